using Coupling.Contracts.Quote.V1;

namespace Coupling.Quotes.Feed;

/// <summary>Reads the feed in pages. It needs the database alone, and no broker or relay.</summary>
internal sealed class QuoteFeed(FeedTable table, CloudEvents events)
{
    // So that a page fits the 4 MB that a gRPC client takes by default.
    private const int PageBytes = 3_000_000;

    public async Task<QuoteEventPage> ReadAsync(ReadQuoteEventsRequest request, CancellationToken cancellation)
    {
        var violations = new Violations();
        var size = violations.PageSize(request.PageSize, defaultSize: 100);
        var given = FeedToken.Read(request.PageToken, violations);
        var start = violations.Moment("start_time", request.StartTime);
        violations.ThrowIfAny();

        await table.NumberAsync(cancellation);
        var token = given ?? (start is { } moment ? await table.BeforeAsync(moment, cancellation) : default);
        var page = new QuoteEventPage();
        var bytes = 0;
        var entries = await EntriesAfterAsync(token, size, cancellation);
        await foreach (var (entry, next) in events.OfAsync(entries, cancellation))
        {
            bytes += next.CalculateSize();
            if (bytes > PageBytes && page.Events.Count > 0)
            {
                break;
            }

            page.Events.Add(next);
            token = token.Past(entry.Place);
        }

        page.NextPageToken = token.ToString();
        return page;
    }

    private async Task<List<FeedEntry>> EntriesAfterAsync(FeedToken token, int size, CancellationToken cancellation)
    {
        if (token.After.Number == 0)
        {
            return await table.FromAsync(1, size, cancellation);
        }

        // The token's own entry is read with the page, so that both are of one history.
        var entries = await table.FromAsync(token.After.Number, size + 1, cancellation);
        if (entries is [var last, .. var rest] && last.Place == token.After)
        {
            return rest;
        }

        var shared = await table.SharedWithAsync(token, cancellation);
        throw Refusal.FailedPrecondition(
            "FEED_RESTORED",
            $"The feed does not know this token: the database was restored since, or it is another installation's. Events that you received may be undone. Compare your records with the quotes, then go on with the resumeToken of this error.",
            ("resumeToken", shared.ToString())
        );
    }
}
