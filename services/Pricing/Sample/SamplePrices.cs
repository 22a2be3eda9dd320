using Coupling.Contracts.Catalog.V1;

namespace Coupling.Pricing.Sample;

/// <summary>
/// Invented prices for a demonstration. They grow with torque and bore so that they look plausible, and mean nothing.
/// </summary>
internal static class SamplePrices
{
    public const string Title = "Sample prices: invented, for demonstration only";

    private static readonly (int MinQuantity, double Share)[] Breaks = [(1, 1), (10, 0.92), (50, 0.85)];

    public static IReadOnlyList<ListRow> For(IEnumerable<Article> articles, int decimals) =>
        [
            .. from article in articles
            from step in Breaks
            let price = decimal.Round((decimal)(BasePrice(article) * step.Share), Math.Min(decimals, 1))
            select new ListRow(article.Id, step.MinQuantity, price),
        ];

    private static double BasePrice(Article article) =>
        article.Kind switch
        {
            PartKind.Coupling => 25 + (2.4 * Math.Pow(article.TorqueNm, 0.66)),
            PartKind.SpareElement => 4 + (0.4 * Math.Pow(article.TorqueNm, 0.66)),
            PartKind.Hub => 11 + Math.Pow(article.TorqueNm, 0.66),
            PartKind.FinishBoring => 9 + (0.3 * article.MaxBoreMm),
            _ => 5 + (0.006 * article.MaxBoreMm * article.MaxBoreMm),
        };
}
