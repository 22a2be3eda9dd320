using Coupling.Contracts.Quote.V1;
using Grpc.Core;

namespace Coupling.Portal.Pages.Samples;

/// <summary>Finds the quote that <c>coupling up --demo</c> issues.</summary>
public sealed class SampleQuoteFinder(QuoteService.QuoteServiceClient quotes)
{
    // It is an extra: the first page does not wait long for it.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(3);

    /// <returns>Null where no demo has run, or Quote does not answer.</returns>
    public async Task<Quote?> FindAsync(CancellationToken cancellation)
    {
        try
        {
            var newestFirst = await quotes.ListQuotesAsync(
                new() { Reference = PortalHost.SampleQuoteReference },
                deadline: DateTime.UtcNow + LongestWait,
                cancellationToken: cancellation
            );
            return newestFirst.Quotes.LastOrDefault(quote => quote.SamplePrices);
        }
        catch (RpcException) when (!cancellation.IsCancellationRequested)
        {
            return null;
        }
    }
}
