using System.Diagnostics;
using Coupling.Contracts.Quote.V1;

namespace Coupling.Cli.Quotes;

/// <summary>List prices reach a quote a moment after its lines do.</summary>
internal static class ArrivingPrices
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    /// <summary>
    /// The whole quote once Pricing has answered for every line, or as it stands if that takes too long.
    /// </summary>
    /// <param name="quote">In any view.</param>
    public static async Task<Quote> ReadAsync(
        QuoteService.QuoteServiceClient client,
        Quote quote,
        CancellationToken cancellation
    )
    {
        await AwaitAsync(client, quote, cancellation);
        return await client.GetQuoteAsync(new() { Name = quote.Name }, cancellationToken: cancellation);
    }

    /// <summary>The same wait, for a caller who needs no lines.</summary>
    public static async Task<Quote> AwaitAsync(
        QuoteService.QuoteServiceClient client,
        Quote quote,
        CancellationToken cancellation
    )
    {
        var waited = Stopwatch.StartNew();
        var request = new GetQuoteRequest { Name = quote.Name, View = QuoteView.Basic };
        while (quote is { State: QuoteState.Draft, PendingLineCount: > 0 } && waited.Elapsed < LongestWait)
        {
            await Task.Delay(Pause + (waited.Elapsed / 20), cancellation);
            quote = await client.GetQuoteAsync(request, cancellationToken: cancellation);
        }

        return quote;
    }
}
