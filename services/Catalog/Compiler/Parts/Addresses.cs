using Coupling.CatalogCompiler.Reading;

namespace Coupling.CatalogCompiler.Parts;

/// <summary>
/// Finds the parts that a row is about, and reports a row that is about none. An empty variant means every variant.
/// </summary>
internal static class Addresses
{
    public static List<Variant> Variants(Series series, Row row) =>
        Found(
            series.Variants.Where(variant => !row.Has("variant") || variant.Id == row["variant"]),
            row,
            "variant",
            $"the descriptor"
        );

    public static List<Size> Sizes(Series series, Row row) =>
        Variants(series, row) is { Count: > 0 } variants
            ? Found(
                variants.SelectMany(variant => variant.Sizes).Where(size => size.Id == row["size"]),
                row,
                "size",
                $"the first table of sizes"
            )
            : [];

    public static List<Hub> Hubs(Series series, Row row) =>
        Sizes(series, row) is { Count: > 0 } sizes
            ? Found(
                sizes.SelectMany(size => size.Hubs).Where(hub => hub.Id == row["hub"]),
                row,
                "hub",
                $"the table of hubs"
            )
            : [];

    public static List<T> Found<T>(IEnumerable<T> matching, Row row, string column, Phrase table)
    {
        var parts = matching.ToList();
        if (parts.Count == 0)
        {
            row.Error(column, row.Has(column) ? Phrase.Of($"{row[column]} is not in {table}") : $"needs a value");
        }

        return parts;
    }
}
