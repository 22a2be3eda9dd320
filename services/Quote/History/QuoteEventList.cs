using Coupling.Contracts.Quote.V1;
using Coupling.EventLog;
using Coupling.EventLog.Batches;

namespace Coupling.Quotes.History;

/// <summary>A quote's events in pages, each beside what it changed. A broken record is shown, with its flaw.</summary>
internal sealed class QuoteEventList(StoredEvents stored, EventPages pages, VerifiedStreams verified)
{
    public async Task<ListQuoteEventsResponse> ListAsync(ListQuoteEventsRequest request, CancellationToken cancellation)
    {
        var fields = new RequestFields();
        fields.QuoteName("parent", request.Parent);
        var size = fields.Violations.PageSize(request.PageSize, defaultSize: 200);
        var after = fields.Violations.PageNumber(request.PageToken, request.Parent) ?? 0;
        fields.Violations.ThrowIfAny();

        var rest = new EventRange(request.Parent, First: int.CreateSaturating(after + 1));
        var (events, hasMore) = await pages.ReadAsync([rest], size, EventPages.UsualBytes, cancellation);
        var flaw = await verified.FindFlawAsync(request.Parent, cancellation);
        if (events.Count == 0 && after == 0 && flaw is null)
        {
            throw QuoteRefusals.NoSuchQuote(request.Parent);
        }

        var first = after == 0 ? events : await stored.ReadAsync(request.Parent, 0, 1, cancellation);
        var created = first.Count > 0 ? stored.DataOf(first[0]) as Created : null;
        var changes = new QuoteChanges(created?.Currency ?? "");
        var page = new ListQuoteEventsResponse { Flaw = flaw };
        var bytes = 0;
        foreach (var next in events)
        {
            var change = changes.Of(stored.DataOf(next));
            bytes += next.CalculateSize() + change.CalculateSize();
            if (bytes > EventPages.UsualBytes && page.Events.Count > 0)
            {
                break;
            }

            page.Events.Add(next);
            page.Changes.Add(change);
        }

        var isLast = !hasMore && page.Events.Count == events.Count;
        page.NextPageToken = isLast ? "" : PageToken.For(page.Events[^1].Version, request.Parent);
        return page;
    }
}
