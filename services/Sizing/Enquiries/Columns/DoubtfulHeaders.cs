using Coupling.TableFiles;

namespace Coupling.Enquiries.Columns;

/// <summary>
/// "Antrieb" may hold the kind of driver or the drive's name, and "Load" a class or a percentage: the cells tell.
/// </summary>
internal static class DoubtfulHeaders
{
    /// <summary>What the column means after all; null if it is not to be read.</summary>
    public static HeaderMeaning? Confirm(HeaderMeaning meaning, string[] names, int column, List<TableRow> sample)
    {
        var cells = sample.Select(row => row[column]).Where(text => !Spellings.IsBlank(text)).ToList();
        bool Fits(string text) =>
            meaning.Field.Read(text, new Notation(DecimalMark.Point)).Problem is null
            || meaning.Field.Read(text, new Notation(DecimalMark.Comma)).Problem is null;
        var isConfirmed = meaning.Field.Name switch
        {
            "coupling" => cells.Exists(text => text.AsSpan().Count('/') == 2),

            // Under "Duty", S is a standby machine.
            "load_class" => cells.Exists(text => text.Length > 1 && Fits(text))
                || (cells.Count > 0 && cells.TrueForAll(Fits) && ColumnName.Key(names[column]) != "duty"),
            "ambient_c" => cells.Exists(text => text.Any(char.IsDigit)) && !names.Any(UnreadColumn.NamesFluid),
            "ex_zone" => cells.Exists(text =>
                text is "0" or "1" or "2" or "20" or "21" or "22"
                || Mentions.In(text).All.Any(mention => mention.Topic is Topic.Explosion or Topic.Zone)
            ),
            _ => cells.Exists(Fits),
        };
        return meaning.UnknownUnit is null && isConfirmed ? meaning
            : meaning.Field.Name is "driver" ? new HeaderMeaning(ListFields.Named("tag"), Doubt: int.MaxValue)
            : meaning.Field.Name is "position"
                ? new HeaderMeaning(ListFields.Named("tag"), Doubt: Synonyms.Find("pos")!.Doubt)
            : null;
    }
}
