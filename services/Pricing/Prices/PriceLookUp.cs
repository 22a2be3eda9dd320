using Coupling.Contracts.Pricing.V1;
using Coupling.Pricing.Lists;
using Coupling.Pricing.Sample;
using Google.Type;

namespace Coupling.Pricing.Prices;

/// <summary>Prices items from the list that is in force, for the API and the bus alike.</summary>
internal sealed class PriceLookUp(
    PriceListStore store,
    SampleKeeper sample,
    PricingSettings settings,
    TimeProvider clock
)
{
    private const int MaxItems = 1000;
    private const int MaxComponents = 20;
    private const int MaxPiecesPerUnit = 1000;

    public async Task<IReadOnlyList<ListPrice>> PricesOfAsync(
        IReadOnlyList<Item> items,
        string currency,
        Date? priceDate,
        string customerNumber,
        CancellationToken cancellation
    )
    {
        var violations = new Violations();
        violations.Currency("currency_code", currency);
        var day = violations.Day("price_date", priceDate) ?? settings.Seller.DayAt(clock.GetUtcNow());
        violations.Text("customer_number", customerNumber, maxLength: 100);
        Check(items, violations);
        violations.ThrowIfAny();

        // Read before the query, so that a sample stored in between is not missed.
        var sampleIsComing = settings.SampleList && !sample.IsStored;
        currency = currency.Length > 0 ? currency : settings.Seller.Currency;
        var (list, own) = await store.InForceAsync(currency, day, customerNumber, settings.SampleList, cancellation);
        if (list is null && sampleIsComing)
        {
            throw Refusal.Unavailable(
                "SAMPLE_LIST_PENDING",
                $"The sample price list is not stored yet. Try again in a moment."
            );
        }

        string[] articles =
        [
            .. items.SelectMany(item => item.Components).Select(component => component.Article).Distinct(),
        ];
        var book = new PriceBook(list, await RowsOfAsync(list), own, await RowsOfAsync(own));
        return [.. items.Select(book.PriceOf)];

        async Task<List<ListRow>> RowsOfAsync(PriceList? version) =>
            version is null ? [] : await store.RowsOfAsync(version, articles, cancellation);
    }

    private static void Check(IReadOnlyList<Item> items, Violations violations)
    {
        if (!violations.Check(items.Count <= MaxItems, "items", $"must have at most {MaxItems} items"))
        {
            return;
        }

        foreach (var (index, item) in items.Index())
        {
            violations.Check(
                !item.HasQuantity || item.Quantity is >= 1 and <= ListRow.MaxQuantity,
                $"items[{index}].quantity",
                $"must be from 1 to {ListRow.MaxQuantity}"
            );
            violations.Check(
                item.Components.Count is >= 1 and <= MaxComponents,
                $"items[{index}].components",
                $"must have from 1 to {MaxComponents} entries"
            );
            violations.Check(
                item.OtherPieces.Values.All(pieces => pieces is >= 0 and <= ListRow.MaxQuantity),
                $"items[{index}].other_pieces",
                $"must be from 0 to {ListRow.MaxQuantity}"
            );
            foreach (var (place, component) in item.Components.Take(MaxComponents).Index())
            {
                var field = $"items[{index}].components[{place}]";
                violations.Text($"{field}.article", component.Article, maxLength: 200, required: true);
                violations.Check(
                    component.Quantity is >= 1 and <= MaxPiecesPerUnit,
                    $"{field}.quantity",
                    $"must be from 1 to {MaxPiecesPerUnit}"
                );
            }
        }
    }
}
