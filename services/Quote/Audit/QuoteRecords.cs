using System.Diagnostics;
using System.Runtime.CompilerServices;
using Coupling.Audit.Chains;
using Coupling.Audit.Merkle;
using Coupling.Contracts.Audit.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.EventLog.Checkpoints;
using Coupling.RecordFiles;

namespace Coupling.Quotes.Audit;

/// <summary>Goes through a quote's events and those that it rests on, with few of them in memory at a time.</summary>
public sealed class QuoteRecords(
    StoredEvents stored,
    LoggedStreams logged,
    StreamWalk walk,
    ReadModelCheck rows,
    SizingAuditService.SizingAuditServiceClient sizing
)
{
    /// <summary>About what a page of 3 MB holds.</summary>
    private const int SizingEventsAtOnce = 200;

    private static readonly TimeSpan PageBudget = TimeSpan.FromSeconds(5);

    public async Task<ChainReport> CheckAsync(string quote, CancellationToken cancellation)
    {
        var streams = await ReadQuoteAsync(quote, _ => { }, cancellation);
        var flaws = RecordCheck.Flaws(quote, streams).With(await logged.FlawsAsync([quote], cancellation));
        var ofRows = await rows.FlawsAsync([quote], cancellation);
        return Chain.Report(streams.Count, streams.Sum(chain => chain.Events.Count), [.. flaws, .. ofRows]);
    }

    public async Task<CheckQuotesResponse> CheckPageAsync(CheckQuotesRequest request, CancellationToken cancellation)
    {
        var (names, next) = await walk.NextAsync(request.PageSize, defaultSize: 100, request.PageToken, cancellation);
        var (started, events) = (Stopwatch.GetTimestamp(), 0);
        List<string> walked = [];
        List<Flaw> flaws = [];
        List<Flaw> ofRows = [];
        foreach (var name in names)
        {
            var streams = await ReadAsync(name, _ => { }, cancellation);
            flaws.AddRange(RecordCheck.Flaws(name, streams));
            ofRows.AddRange(await rows.FlawsAsync([name], cancellation));
            events += streams[0].Events.Count;
            walked.Add(name);
            if (name != names[^1] && Stopwatch.GetElapsedTime(started) > PageBudget)
            {
                next = PageToken.For(name);
                break;
            }
        }

        flaws.AddRange(next.Length == 0 ? await walk.FindLostAsync(walked, cancellation) : []);
        var all = flaws.With(await logged.FlawsOfPageAsync(walked, isLast: next.Length == 0, cancellation));
        var ghosts = next.Length == 0 ? await rows.GhostsAsync(cancellation) : [];

        // The seller and its logos have chains too, which are checked like a quote's.
        var quotes = walked.Count(name => EventStreams.IsName(RequestFields.Collection, name));
        return new CheckQuotesResponse
        {
            Report = Chain.Report(quotes, events, [.. all, .. ofRows, .. ghosts]),
            NextPageToken = next,
        };
    }

    /// <summary>
    /// The quote's chain, then those of its sizings. One that only the log still knows has no events.
    /// </summary>
    /// <param name="see">Is shown every event, while it has its data.</param>
    internal async Task<List<ChainLinks>> ReadQuoteAsync(string quote, Action<ChainedEvent> see, CancellationToken stop)
    {
        if (!EventStreams.IsName(RequestFields.Collection, quote))
        {
            throw Refusal.Invalid("name", $"must be the name of a quote: quotes/ID");
        }

        var streams = await ReadAsync(quote, see, stop);
        return streams[0] is { Length: 0, Events: [] }
            ? throw Refusal.NotFound("QUOTE_NOT_FOUND", $"There is no {quote}.")
            : streams;
    }

    /// <summary>
    /// A sizing's later selections are left out: they may be for other customers, and nothing here rests on them.
    /// </summary>
    /// <returns>Each sizing's last selection on the quote, and the events up to it.</returns>
    internal async IAsyncEnumerable<(SelectionName Last, IAsyncEnumerable<ChainedEvent> Events)> SizingsAsync(
        ChainLinks quote,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var lastSelections = quote
            .Bindings.Select(binding => binding.Selection)
            .GroupBy(name => name.Stream, (_, names) => names.MaxBy(name => name.Version)!);
        foreach (var batch in Batches(lastSelections))
        {
            // Several come back in the order of their names, so they are gathered. One alone passes through.
            var events = EventsBehindAsync(batch, cancellation);
            var gathered = batch is [_]
                ? null
                : await events.ToLookupAsync(chained => chained.Stream, cancellationToken: cancellation);
            foreach (var last in batch)
            {
                yield return (last, gathered?[last.Stream].ToAsyncEnumerable() ?? events);
            }
        }
    }

    /// <summary>A sizing with more events than a batch is to have stands alone.</summary>
    private static IEnumerable<List<SelectionName>> Batches(IEnumerable<SelectionName> lastSelections)
    {
        var (batch, events) = (new List<SelectionName>(), 0L);
        foreach (var last in lastSelections)
        {
            if (batch.Count > 0 && events + last.Version > SizingEventsAtOnce)
            {
                yield return batch;
                (batch, events) = ([], 0);
            }

            batch.Add(last);
            events += last.Version;
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }

    private async IAsyncEnumerable<ChainedEvent> EventsBehindAsync(
        List<SelectionName> selections,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var request = new BatchGetSelectionEventsRequest
        {
            Names = { selections.Select(name => name.ToString()) },
            PageSize = SizingEventsAtOnce,
        };
        do
        {
            var page = await sizing.BatchGetSelectionEventsAsync(request, cancellationToken: cancellation);
            request.PageToken = page.NextPageToken;
            foreach (var message in page.Events)
            {
                yield return ChainedEvent.From(message);
            }
        } while (request.PageToken.Length > 0);
    }

    private async Task<List<ChainLinks>> ReadAsync(
        string name,
        Action<ChainedEvent> see,
        CancellationToken cancellation
    )
    {
        var own = new ChainLinks(name);
        var lengthInLog = await logged.LengthAsync(name, cancellation);
        var lengthBefore = await stored.LengthAsync(name, cancellation) ?? 0;
        await foreach (var chained in stored.StreamAsync(name, int.MinValue, int.MaxValue, cancellation))
        {
            see(chained);
            own.Add(chained);
        }

        // The quote may have grown between the two readings.
        var last = own.Events is [.., var newest] ? newest.Version : 0;
        own.Length =
            last > lengthBefore && last >= lengthInLog
                ? Math.Min(last, await stored.LengthAsync(name, cancellation) ?? 0)
                : Math.Max(lengthBefore, lengthInLog);

        List<ChainLinks> streams = [own];
        await foreach (var (selection, events) in SizingsAsync(own, cancellation))
        {
            var links = new ChainLinks(selection.Stream) { Length = selection.Version };
            await foreach (var chained in events)
            {
                see(chained);
                links.Add(chained);
            }

            streams.Add(links);
        }

        return streams;
    }
}
