namespace Coupling.CatalogTables.Finding;

/// <summary>What may have been meant by a text that names nothing.</summary>
internal static class Suggestions
{
    private const int Most = 30;

    // Shorter words are one letter away from too many others.
    private const int ShortestMisspelt = 4;

    public static IEnumerable<PartMatch> For(TypedOrder order, string query, CatalogNames names)
    {
        var named = order.Named;
        if (named.Series.Count == 0)
        {
            return
                Respelt(query, names) is { } text && new TypedOrder(text, names) is { Named.Series.Count: > 0 } respelt
                ? PartMatches.Of(respelt, respelt.Sizes.Count > 0 ? respelt.Sizes : Near(respelt, names)).Take(Most)
                : [];
        }

        return PartMatches.Of(order, Near(order, names)).Take(Most);
    }

    /// <summary>
    /// This size in other variants; else its neighbours, and this size in a sister series; without a size, all.
    /// </summary>
    private static IEnumerable<CatalogSize> Near(TypedOrder order, CatalogNames names)
    {
        var named = order.Named;
        var inSisters = names.Sizes.Where(size =>
            named.IsSize(size)
            && named.IsVariant(size)
            && named.Family.Exists(series => series.Id == size.Series.Id)
            && !named.Series.Exists(series => series.Id == size.Series.Id)
        );
        if (order.InSeries.FindAll(named.IsSize) is [_, ..] otherVariants)
        {
            return [.. inSisters, .. otherVariants];
        }

        var sizes = order.InSeries.FindAll(named.IsVariant) is [_, ..] fitting ? fitting : order.InSeries;
        if (named.Size.Length == 0)
        {
            return sizes.DistinctBy(size => (size.Series.Id, size.Size.Id));
        }

        var number = NamedSize.NumberOf(named.Size);
        var neighbours = sizes
            .GroupBy(size => (size.Series.Id, size.Variant.Id))
            .SelectMany(variant =>
                new[]
                {
                    variant.LastOrDefault(size => NamedSize.NumberOf(size.Size.Id) <= number),
                    variant.FirstOrDefault(size => NamedSize.NumberOf(size.Size.Id) > number),
                }
            )
            .OfType<CatalogSize>();
        return [.. inSisters, .. neighbours.OrderBy(size => Math.Abs(NamedSize.NumberOf(size.Size.Id) - number))];
    }

    /// <summary>The text with its first word that is one slip away from a series' name put right.</summary>
    private static string? Respelt(string query, CatalogNames names)
    {
        var text = new TypedText(query);
        return (
            from at in text.Unread
            where text[at] is { IsWord: true, Text.Length: >= ShortestMisspelt }
            from name in names.Series.Keys
            where IsOneSlipApart(text[at].Text, name)
            select query[..text[at].Start] + name + query[text[at].End..]
        ).FirstOrDefault();
    }

    /// <summary>A letter is missing, added or wrong, or two have changed places.</summary>
    private static bool IsOneSlipApart(string a, string b)
    {
        var same = a.AsSpan().CommonPrefixLength(b);
        var (restA, restB) = (a[same..], b[same..]);
        return (restA, restB) switch
        {
            ("", _) or (_, "") => restA.Length + restB.Length == 1,
            ([var a0, var a1, ..], [var b0, var b1, ..]) when a0 == b1 && a1 == b0 && restA[2..] == restB[2..] => true,
            _ => restA[1..] == restB[1..] || restA[1..] == restB || restA == restB[1..],
        };
    }
}
