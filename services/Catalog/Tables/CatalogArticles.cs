using Coupling.Contracts;
using Coupling.Wording;

namespace Coupling.CatalogTables;

/// <summary>Every part that a selection or an item from a catalogue can name.</summary>
public static class CatalogArticles
{
    public static IReadOnlyList<Article> Of(Catalog catalog)
    {
        var sized =
            from series in catalog.Series
            from variant in series.Variants
            from size in variant.Sizes
            from article in OfSize(series, variant, size)
            select article;
        var bushes = catalog
            .Series.SelectMany(series => series.Bushes)
            .GroupBy(bush => bush.Id)
            .Select(same => new Article(OfBush(same.Key)) { MaxBoreMm = same.Max(bush => bush.BoresMm[^1]) });
        var byKind = sized.DistinctBy(article => article.Id).ToLookup(article => article.Kind == PartKind.Hub);

        // Hubs come last, after all that a selection can name.
        return [.. byKind[false], .. bushes, .. byKind[true]];
    }

    internal static Article OfBush(string bush) =>
        new()
        {
            Id = Articles.TaperBush(bush),
            Kind = PartKind.TaperBush,
            Description = Phrasebook.InBoth($"Taper bush {bush}"),
        };

    internal static IEnumerable<Article> OfSize(Series series, Variant variant, Size size)
    {
        yield return Describe(
            Articles.Coupling(series.Id, variant.Id, size.Id),
            PartKind.Coupling,
            $"Coupling {size.Designation}"
        );
        if (size.Hubs.Any(hub => hub.Kind != HubKind.TaperBush))
        {
            yield return Describe(
                Articles.FinishBoring(series.Id, size.Id),
                PartKind.FinishBoring,
                $"Finish boring, {Phrasebook.Defer(book => book.Say(series.Title))}, size {size.Id}"
            );
        }

        if (series.Element is { } element)
        {
            yield return Describe(
                Articles.SpareElement(series.Id, variant.Id, size.Id),
                PartKind.SpareElement,
                $"Spare {Phrasebook.Defer(book => book.Say(element))} for {size.Designation}"
            );
        }

        foreach (var hub in size.Hubs.Where(_ => series.Kind != SeriesKind.Rigid))
        {
            yield return Describe(
                Articles.Hub(series.Id, variant.Id, size.Id, hub.Id),
                PartKind.Hub,
                size.Hubs.Count == 1 ? Phrase.Of($"Hub for {size.Designation}") : $"Hub {hub.Id} for {size.Designation}"
            );
        }

        Article Describe(string id, PartKind kind, Phrase description)
        {
            var article = new Article
            {
                Id = id,
                Kind = kind,
                Description = Phrasebook.InBoth(description),
                Maker = series.Maker,
                Series = series.Id,
                TorqueNm = size.ListedTorqueNm(),
                MaxBoreMm = size.LargestBoreMm(),
            };
            if (size.HasMassKg && kind != PartKind.Hub)
            {
                article.MassKg = size.MassKg;
            }

            return article;
        }
    }
}
