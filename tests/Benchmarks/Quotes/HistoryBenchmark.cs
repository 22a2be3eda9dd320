using System.Diagnostics;
using System.Globalization;
using Coupling.Benchmarks.Load;
using Coupling.Contracts.Quote.V1;
using Coupling.EventLog;
using Coupling.Quotes;
using Microsoft.Extensions.DependencyInjection;

namespace Coupling.Benchmarks.Quotes;

/// <summary>
/// What a quote's past costs: a write after many edits, and a read of a large quote after many repricings.
/// </summary>
internal static class HistoryBenchmark
{
    private const int Edits = 20_000;
    private const int Lines = 1000;
    private const int Repricings = 60;
    private const int WritesInARound = 20;

    public static async Task RunAsync()
    {
        await using var rig = await Rig.StartAsync(TestPlatform.Backends);
        await WritingAsync(rig);
        await ReadingAsync(rig);
    }

    /// <summary>
    /// Each write changes a quantity, so the relay and the answer with the price are part of the load.
    /// </summary>
    private static async Task WritingAsync(Rig rig)
    {
        var (jobs, selection, written) = (rig.Jobs, await rig.Jobs.SelectAsync(0), 0);
        var edited = await NewQuoteAsync();
        await EditAsync(rig, edited);
        var first = await MillisecondsAsync(() => ChangeAsync(edited));

        var times = await Traffic.InTurnAsync(
            15,
            async () => await RoundAsync(await NewQuoteAsync()),
            () => RoundAsync(edited)
        );
        Figures.AtMost(
            FormattableString.Invariant($"A write after {Edits} edits, {times[1]:0.0} ms against {times[0]:0.0} ms"),
            times[1] / times[0],
            1.3,
            "times"
        );
        Figures.Note($"  a replica's first call on that quote, which hashes all its events: {first:0} ms");

        async Task<Quote> NewQuoteAsync() => await jobs.PricedAsync(await jobs.QuoteAsync(0, selection));

        async Task<Quote> ChangeAsync(Quote quote) =>
            await jobs.Quotes.UpdateLineAsync(
                new()
                {
                    Name = quote.Lines[0].Name,
                    Quantity = 2 + (written++ % 50),
                    RequestId = NewId(),
                }
            );

        async Task<double> RoundAsync(Quote quote)
        {
            var time = await MillisecondsAsync(async () =>
            {
                for (var write = 0; write < WritesInARound; write++)
                {
                    quote = await ChangeAsync(quote);
                }
            });
            await jobs.PricedAsync(quote);
            return time / WritesInARound;
        }
    }

    /// <summary>
    /// Through the service's own event log, a thousand in a transaction: as calls they would take minutes.
    /// </summary>
    private static async Task EditAsync(Rig rig, Quote quote)
    {
        await using var unstarted = new QuoteHost().Build(rig.Services.Settings);
        var streams = unstarted.Services.GetRequiredService<EventStreams>();
        foreach (var some in Enumerable.Range(0, Edits).Chunk(1000))
        {
            object[] edits =
            [
                .. some.Select(edit => new LineChanged(1, Reference: edit.ToString(CultureInfo.InvariantCulture))),
            ];
            var origin = EventOrigin.Unrequested("benchmark");
            await streams.AppendAsync(QuoteSoFar.Fold, quote.Name, origin, (_, _) => edits, Scrutiny.Usual, default);
        }
    }

    private static async Task ReadingAsync(Rig rig)
    {
        var (quotes, service) = (rig.Jobs.Quotes, rig[ServiceNames.Quote]);
        var selections = new string[Lines];
        await Parallel.ForAsync(0, Lines, async (number, _) => selections[number] = await rig.Jobs.SelectAsync(number));
        var (fresh, repriced) = (await CreateAsync(), await CreateAsync());
        for (var round = 0; round < Repricings; round++)
        {
            await PricedAsync(await quotes.RepriceQuoteAsync(new() { Name = repriced.Name, RequestId = NewId() }));
        }

        var times = await Traffic.InTurnAsync(15, () => ReadAsync(fresh), () => ReadAsync(repriced));
        Figures.AtMost(
            FormattableString.Invariant(
                $"A read of {Lines} lines after {Repricings} repricings, {times[1]:0} ms against {times[0]:0} ms"
            ),
            times[1] / times[0],
            1.5,
            "times"
        );
        Figures.AtMost("  most memory of the replica that did all this", PeakMegabytes(service), 400, "MB");

        await service.StopAsync();
        await service.StartAsync();
        Figures.Note(
            $"  a new replica's first read, which hashes and folds every event: {await ReadAsync(repriced):0} ms"
        );
        Figures.AtMost("  most memory of that replica", PeakMegabytes(service), 400, "MB");

        Task<double> ReadAsync(Quote quote) =>
            MillisecondsAsync(async () => await quotes.GetQuoteAsync(new() { Name = quote.Name }));

        async Task<Quote> CreateAsync()
        {
            var lines = selections.Select(
                (selection, at) => new NewLine { Selection = selection, Quantity = 1 + (at % 60) }
            );
            var quote = await quotes.CreateQuoteAsync(
                new()
                {
                    Customer = new() { Name = "Example Pumps" },
                    Lines = { lines },
                    RequestId = NewId(),
                }
            );
            await PricedAsync(quote);
            return quote;
        }

        Task PricedAsync(Quote quote) =>
            Wait.UntilAsync(
                async () =>
                    (await quotes.ListQuotesAsync(new() { Reference = quote.Number })).Quotes[0].PendingLineCount == 0,
                "the quote is priced"
            );
    }

    private static double PeakMegabytes(ServiceProcess service)
    {
        using var process = Process.GetProcessById(service.Process.Id);
        return process.PeakWorkingSet64 / 1e6;
    }

    private static async Task<double> MillisecondsAsync(Func<Task> work)
    {
        var clock = Stopwatch.StartNew();
        await work();
        return clock.Elapsed.TotalMilliseconds;
    }
}
