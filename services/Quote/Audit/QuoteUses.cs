using System.Runtime.CompilerServices;
using System.Text.Json;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Quotes.Listing;
using Coupling.Storage;
using Npgsql;

namespace Coupling.Quotes.Audit;

/// <summary>
/// From the selections that Sizing finds to the quotes that they went on, and then to those with such an item.
/// </summary>
internal sealed class QuoteUses(
    SizingAuditService.SizingAuditServiceClient sizing,
    SizingService.SizingServiceClient sizings,
    NpgsqlDataSource database,
    ListedQuotes listed
)
{
    // A selection or an item may be on any number of quotes, so a page ends with the one that brings it to this many.
    internal const int MostQuotes = 2_000;

    // The rest of a reply is room for the items that may follow, and for what frames each quote.
    private const int MostBytes = Limits.ReplyBytes - (4 * Limits.Megabyte);

    public async Task<ListQuoteUsesResponse> ListAsync(ListQuoteUsesRequest request, CancellationToken cancellation)
    {
        var filter = request.Filter ?? new();
        var scope = $"items {filter}";

        // Any other token is one of Sizing's, which judges it.
        var after = new Violations().PagePosition(request.PageToken, scope);
        var page = after is null ? await OfSelectionsAsync(request, cancellation) : new();
        if (page.NextPageToken.Length > 0 || filter.AffectedBy.Length > 0)
        {
            return page;
        }

        var size = new Violations().PageSize(request.PageSize, defaultSize: 200);
        var pattern = await PatternAsync(filter, cancellation);
        var found = await WithItemAsync(pattern, after ?? "", size + 1, cancellation);
        var uses = 0;
        size = found.Take(size).TakeWhile(one => (uses += one.Items.Length) - one.Items.Length < MostQuotes).Count();
        page.NextPageToken = found.Count > size ? PageToken.For(found[size - 1].Place, scope) : "";
        var (quotes, damaged) = await listed.HeadersAsync(found.Take(size).Select(one => one.Row), cancellation);
        page.Unreachable.Add(damaged.Except(page.Unreachable).ToList());
        page.ItemUses.Add(
            from quote in quotes
            join one in found on quote.Name equals one.Row.Name
            from item in one.Items
            let slash = item.LastIndexOf('/')
            select new ItemUse
            {
                Coupling = item[..slash],
                CatalogVersion = item[(slash + 1)..],
                Quote = quote,
            }
        );
        return page;
    }

    private async Task<ItemKey> PatternAsync(SelectionFilter filter, CancellationToken cancellation)
    {
        var version =
            filter.CatalogVersion == "current"
                ? (await sizings.SpecifyItemsAsync(new(), cancellationToken: cancellation)).CatalogVersion
                : filter.CatalogVersion;
        return new(Given(filter.Series), Given(filter.Variant), Given(filter.Size), Given(version));

        static string? Given(string id) => id.Length > 0 ? id : null;
    }

    /// <returns>Each quote with its items that match, as <c>series/variant/size/catalogVersion</c>.</returns>
    private Task<List<(string Place, ListedRow Row, string[] Items)>> WithItemAsync(
        ItemKey pattern,
        string after,
        int count,
        CancellationToken cancellation
    ) =>
        database.QueryAsync(
            $"""
            select place, {ListedRow.Sql}, array(
                select concat(item ->> 'series', '/', item ->> 'variant', '/', item ->> 'size', '/', item ->> 'catalogVersion')
                from jsonb_array_elements(data -> 'items') item where item @> $1::jsonb)
            from {SummaryTable.Name} whole
            where data -> 'items' @> jsonb_build_array($1::jsonb) and place > $2 order by place limit $3
            """,
            [JsonSerializer.Serialize(pattern, EventJson.Options), after, count],
            row => (row.GetString(0), ListedRow.Read(row, 1), row.GetFieldValue<string[]>(2)),
            cancellation
        );

    /// <summary>One of Sizing's pages, or the next part of one whose selections are on too many quotes.</summary>
    private async Task<ListQuoteUsesResponse> OfSelectionsAsync(
        ListQuoteUsesRequest request,
        CancellationToken cancellation
    )
    {
        var scope = $"quotes {request.Filter ?? new()}";
        var (token, from) = new Violations().PagePosition(request.PageToken, scope)?.Split('\n')
            is [var ofSizing, var selection, var place]
            ? (ofSizing, new Quoted(selection, place))
            : (request.PageToken, new Quoted("", ""));
        var page = await sizing.ListSelectionUsesAsync(
            new()
            {
                Filter = request.Filter,
                PageSize = request.PageSize,
                PageToken = token,
            },
            cancellationToken: cancellation
        );

        var (shown, rest) = await FillAsync(page, from, cancellation);
        var quotes = shown.Where(one => one.Header is not null).ToLookup(one => one.At.Selection, one => one.Header!);
        var uses = page.Uses.Where(use =>
            string.CompareOrdinal(use.Selection, from.Selection) >= 0
            && (
                rest is null
                || string.CompareOrdinal(use.Selection, rest.Selection) < 0
                || quotes.Contains(use.Selection)
            )
        );
        return new ListQuoteUsesResponse
        {
            Uses = { uses.Select(use => new QuoteUse { Selection = use, Quotes = { quotes[use.Selection] } }) },
            NextPageToken = rest is null
                ? page.NextPageToken
                : PageToken.For($"{token}\n{rest.Selection}\n{rest.Place}", scope),
            ExaminedCount = from.Selection.Length == 0 ? page.ExaminedCount : 0,
            Unreachable = { shown.Where(one => one.Header is null).Select(one => one.Name).Distinct() },
        };
    }

    /// <summary>A selection comes with all its quotes, unless they are more than a reply can hold.</summary>
    /// <returns>Also where the next page begins; null where these selections have no further quote.</returns>
    private async Task<(List<FoundQuote> Shown, Quoted? Next)> FillAsync(
        ListSelectionUsesResponse page,
        Quoted from,
        CancellationToken cancellation
    )
    {
        List<FoundQuote> shown = [];
        long bytes = page.CalculateSize();
        await foreach (var one in QuotesOfAsync([.. page.Uses.Select(use => use.Selection)], from, cancellation))
        {
            bytes += one.Header?.CalculateSize() ?? one.Name.Length;
            var isFull = shown.Count >= MostQuotes && one.At.Selection != shown[^1].At.Selection;
            if (isFull || bytes > MostBytes)
            {
                return (shown, one.At);
            }

            shown.Add(one);
        }

        return (shown, null);
    }

    private async IAsyncEnumerable<FoundQuote> QuotesOfAsync(
        string[] selections,
        Quoted? from,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        while (from is not null)
        {
            var found = await RowsOfAsync(selections, from, cancellation);
            from = found.Count > MostQuotes ? found[^1].At : null;
            var (quotes, _) = await listed.HeadersAsync(found.Take(MostQuotes).Select(one => one.Row), cancellation);
            var headers = quotes.ToDictionary(header => header.Name);
            foreach (var (at, row) in found.Take(MostQuotes))
            {
                yield return new(at, row.Name, headers.GetValueOrDefault(row.Name));
            }
        }
    }

    /// <returns>At most one more than <see cref="MostQuotes"/>.</returns>
    private Task<List<(Quoted At, ListedRow Row)>> RowsOfAsync(
        string[] selections,
        Quoted from,
        CancellationToken cancellation
    ) =>
        database.QueryAsync(
            $"""
            select selection, place, (select {ListedRow.Sql} from {SummaryTable.Name} whole where whole.id = page.id)
            from (
                select d.id, s.name::text collate "C" as selection, d.place::text collate "C" as place
                from {SummaryTable.Name} d cross join unnest(d.selections) as s(name)
                where d.selections && $1::varchar[] and s.name = any($1::varchar[])
                    and (s.name::text collate "C", d.place::text collate "C") >= ($2, $3)
                order by 2, 3 limit {MostQuotes + 1}) page
            order by selection, place
            """,
            [selections, from.Selection, from.Place],
            row => (new Quoted(row.GetString(0), row.GetString(1)), ListedRow.Read(row, 2)),
            cancellation
        );

    /// <summary>A selection on the quote that has this place among all quotes.</summary>
    private sealed record Quoted(string Selection, string Place);

    /// <param name="Header">Null where its record does not verify.</param>
    private sealed record FoundQuote(Quoted At, string Name, Quote? Header);
}
