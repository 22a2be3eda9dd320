using Coupling.EventLog;
using Coupling.Quotes.Listing;
using Grpc.Core;

namespace Coupling.Quotes.Offers;

/// <summary>
/// Records the expiry of quotes whose last day has passed. Every replica sweeps, and the decision lets only one record
/// it. No order waits on this: a lapsed quote is refused by its date.
/// </summary>
internal sealed partial class ExpirySweep(
    QuoteSearch search,
    QuoteStreams quotes,
    QuoteSettings settings,
    TimeProvider clock,
    ILogger<ExpirySweep> log
) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            await TryAsync("the search", ExpireLapsedAsync);

            await Task.Delay(settings.ExpirySweep, stoppingToken)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        async Task ExpireLapsedAsync()
        {
            var today = settings.Locale.DayAt(clock.GetUtcNow());
            foreach (var name in await search.LapsedAsync(today, stoppingToken))
            {
                var origin = EventOrigin.Unrequested(ServiceNames.Quote);
                await TryAsync(name, () => quotes.AppendAsync(name, origin, Decide, Scrutiny.Usual, stoppingToken));
            }
        }

        // Neither one quote that cannot be read nor an outage may end the sweep for all others.
        async Task TryAsync(string subject, Func<Task> work)
        {
            try
            {
                await work();
            }
            catch (RpcException broken) when (broken.StatusCode == StatusCode.DataLoss)
            {
                // The event log has counted and reported it.
            }
            catch (Exception fault) when (!stoppingToken.IsCancellationRequested)
            {
                LogFailure(subject, fault.GetType().Name, fault.Message);
            }
        }
    }

    private IReadOnlyList<object> Decide(FoldedQuote quote, DateTimeOffset now) =>
        Lifecycle.Expire(quote, settings.Locale.DayAt(now)).EventsOrThrow();

    [LoggerMessage(
        LogLevel.Warning,
        "Expiring quotes failed at {Subject}, and will be tried again: {Failure}: {Cause}"
    )]
    private partial void LogFailure(string subject, string failure, string cause);
}
