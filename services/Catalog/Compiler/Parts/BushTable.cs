using System.Globalization;
using Coupling.CatalogCompiler.Reading;
using Coupling.TableFiles;

namespace Coupling.CatalogCompiler.Parts;

/// <summary>
/// Reads taper bushes. The stock bores stand in one cell as the catalogues print them: <c>22 24* 25*</c>, a star for
/// the flat keyway.
/// </summary>
internal static class BushTable
{
    private static readonly TableShape Shape = new(["bush", "bores_mm", "source"], ["cut_off"]);

    public static IEnumerable<TaperBush> Read(Section tables, Origins origins) =>
        tables.OptionalTable("bushes", Shape).Select(row => origins.Note(ReadBush(row), row));

    private static TaperBush ReadBush(Row row)
    {
        var bush = new TaperBush
        {
            Id = row.Name("bush"),
            CutOff = row.Flag("cut_off"),
            Source = row.Text("source"),
        };
        foreach (var word in row.Text("bores_mm").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            // No bush has a bore of a metre, so a comma or point can only be a decimal mark.
            if (
                !double.TryParse(
                    word.TrimEnd('*').Replace(',', '.'),
                    NumberStyles.AllowDecimalPoint,
                    CultureInfo.InvariantCulture,
                    out var bore
                ) || bore is not (> 0 and < 1000)
            )
            {
                row.Error(
                    "bores_mm",
                    $"{Phrase.Quote(word)} is no bore: write numbers below 1000 with spaces between them"
                );
            }
            else if (bore <= bush.BoresMm.LastOrDefault())
            {
                row.Error("bores_mm", $"{word} is out of order: the bores ascend");
            }

            bush.BoresMm.Add(bore);
            if (word.EndsWith('*'))
            {
                bush.FlatKeywayBoresMm.Add(bore);
            }
        }

        return bush;
    }
}
