using System.Globalization;
using System.Text;
using Coupling.TableFiles;

namespace Coupling.Enquiries.Parts;

/// <summary>
/// A list of designations and quantities, as a table or as plain lines. What a designation names is for the catalogue
/// to say.
/// </summary>
public static class PartsList
{
    /// <summary>The lines that a quote holds.</summary>
    public const int MostRows = 1_000;

    /// <summary>A table with a column of designations.</summary>
    /// <exception cref="TableFileException">It is none, or has more rows than a quote holds.</exception>
    public static IReadOnlyList<PartRow> Read(Func<TableOptions, TableFile> open)
    {
        using var file = open(PartColumns.Options with { Limits = new() { Rows = MostRows } });
        var columns = new PartColumns(file.Columns);
        if (columns.Designation < 0)
        {
            throw new TableFileException(file.Name, $"there is no column for the designation");
        }

        // A title such as "all for zone 1" bears on every row.
        List<Phrase> notes =
        [
            .. file
                .Top.SkipLast(1)
                .SelectMany(row => row.Cells.Select(cell => cell.Text))
                .Concat(file.OtherText.Select(other => other.Text))
                .Where(text => Mentions.In(text).HasTopic)
                .Select(text => Phrase.Of($"The list says: {text}")),
        ];
        return [.. file.Rows().Select(row => RowOf(row, file, columns, notes))];
    }

    /// <summary>Typed or pasted: a table with its header, or else one designation a line.</summary>
    /// <exception cref="TableFileException">It has more lines than a quote holds.</exception>
    public static IReadOnlyList<PartRow> Read(string text, string name)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        var first = lines.FirstOrDefault(line => !string.IsNullOrWhiteSpace(line)) ?? "";
        if (new PartColumns(first.Split('\t', ';', ',').Select(cell => cell.Trim())).Designation >= 0)
        {
            return Read(options => TableFile.Open(new MemoryStream(Encoding.UTF8.GetBytes(text)), name, options));
        }

        List<PartRow> rows =
        [
            .. lines.Select((line, index) => RowOf(line, index + 1)).Where(row => row.Designation.Length > 0),
        ];
        return rows.Count <= MostRows
            ? rows
            : throw new TableFileException(
                name,
                $"the list has {rows.Count} rows, and a quote holds {MostRows} lines; split it"
            );
    }

    /// <summary>
    /// Two cells from a spreadsheet are a designation and a quantity. Any more could be bores, positions or prices.
    /// </summary>
    private static PartRow RowOf(string line, int number) =>
        line.Split(['\t', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) switch
        {
            [] => new(number, ""),
            [var only] => new(number, only),
            [var name, var count] when Count(count) is { } quantity => new(number, name) { Quantity = quantity },
            [var count, var name] when Count(count) is { } quantity => new(number, name) { Quantity = quantity },
            var cells => new(number, string.Join(' ', cells))
            {
                Faults = [$"Without a header, a line may have a designation and a quantity only."],
            },
        };

    private static int? Count(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : null;

    private static PartRow RowOf(TableRow row, TableFile file, PartColumns columns, List<Phrase> notes)
    {
        var cell = row.Cell(columns.Quantity);
        var notation = new Notation(cell.IsNumber ? DecimalMark.Point : file.Layout.DecimalMark);
        var count = cell.IsEmpty ? null : Spellings.WholeNumber(cell.Text, notation);
        var others = row.Cells.Index().Where(entry => !entry.Item.IsEmpty && !columns.IsRead(entry.Index)).ToList();
        var remarks = others
            .Select(entry => $"{file.Columns.ElementAtOrDefault(entry.Index)}: {entry.Item.Text}".TrimStart(':', ' '))
            .Concat(row.Cells.Select(each => each.Comment).Where(comment => comment.Length > 0));
        Phrase?[] faults = [row.Fault, count?.Problem is { } problem ? Phrase.Of($"Quantity: {problem}") : null];
        Phrase?[] holds =
        [
            others.Exists(entry => !columns.IsHarmless(entry.Index)) || row.Cells.Any(each => each.Comment.Length > 0)
                ? Phrase.Of($"The row says more than its designation. Read its remarks.")
                : null,
            row.IsHidden || row.Cells.Any(each => each.IsStruck)
                ? Phrase.Of($"The row is hidden or struck through.")
                : null,
            .. notes,
        ];
        return new(row.Number, Spellings.OneLine(row[columns.Designation] + BoresOf(row, columns)))
        {
            Quantity = count?.Value as int?,
            BoreCount = new[] { columns.FirstBore, columns.SecondBore }.Count(bore => row[bore].Any(char.IsNumber)),
            Reference = Spellings.OneLine(row[columns.Reference]),
            Remarks = string.Join('\n', remarks),
            Faults = [.. faults.OfType<Phrase>()],
            Holds = [.. holds.OfType<Phrase>()],
        };
    }

    /// <summary>As a designation writes them, so that they are read in one way.</summary>
    private static string BoresOf(TableRow row, PartColumns columns)
    {
        static string Side(string bore) => bore is [>= '0' and <= '9', ..] ? $"Ø{bore}" : bore;
        string Bore(int column) => Spellings.IsBlank(row[column]) ? "" : row[column];
        return (Bore(columns.FirstBore), Bore(columns.SecondBore)) switch
        {
            ("", "") => "",
            (var first, "") => $", {Side(first)}",
            ("", var second) => $", – / {Side(second)}",
            var (first, second) => $", {Side(first)} / {Side(second)}",
        };
    }
}
