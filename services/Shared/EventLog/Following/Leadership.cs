using Coupling.EventLog.Relaying;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Coupling.EventLog.Following;

/// <summary>
/// Runs the relay for as long as this replica holds the lease. A leader that wakes from a freeze may go on for a moment
/// beside its successor, so the relay moves its position by compare-and-set.
/// </summary>
internal sealed partial class Leadership(Lease lease, EventLogPlan plan, Relay relay, ILogger<Leadership> logger)
    : BackgroundService
{
    private static readonly TimeSpan RestartPause = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan GiveUpTimeout = TimeSpan.FromSeconds(2);

    private bool failing;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            if (await TryHoldAsync(stoppingToken) is true)
            {
                await LeadAsync(stoppingToken);
            }

            await PauseAsync(Lease.RenewalInterval, stoppingToken);
        }
    }

    private static async Task PauseAsync(TimeSpan pause, CancellationToken cancellation) =>
        await Task.Delay(pause, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task LeadAsync(CancellationToken stopping)
    {
        LogLeading(plan.Schema);
        using var term = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        term.CancelAfter(Lease.Term);
        var relaying = Task.Run(() => KeepRelayingAsync(term.Token), CancellationToken.None);
        while (!term.IsCancellationRequested)
        {
            await PauseAsync(Lease.RenewalInterval, term.Token);
            switch (await TryHoldAsync(term.Token))
            {
                case true:
                    term.CancelAfter(Lease.Term);
                    break;
                case false:
                    await term.CancelAsync();
                    break;
            }
        }

        await relaying;
        if (stopping.IsCancellationRequested)
        {
            // If this fails, the lease runs out by itself.
            await lease
                .GiveUpAsync(CancellationToken.None)
                .WaitAsync(GiveUpTimeout, CancellationToken.None)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        else
        {
            LogDeposed(plan.Schema);
        }
    }

    /// <returns>Null if the database did not say.</returns>
    private async Task<bool?> TryHoldAsync(CancellationToken cancellation)
    {
        try
        {
            var held = await lease.TryHoldAsync(cancellation).WaitAsync(cancellation);
            failing = false;
            return held;
        }
        catch (Exception failure)
        {
            if (!failing && !cancellation.IsCancellationRequested)
            {
                LogNoLease(failure, plan.Schema);
            }

            failing = true;
            return null;
        }
    }

    private async Task KeepRelayingAsync(CancellationToken term)
    {
        while (!term.IsCancellationRequested)
        {
            try
            {
                await relay.RunAsync(term);
            }
            catch (Exception) when (term.IsCancellationRequested)
            {
                return;
            }
            catch (Exception failure)
            {
                LogRestart(DatabaseOutage.Caused(failure) ? LogLevel.Warning : LogLevel.Error, failure);
            }

            await PauseAsync(RestartPause, term);
        }
    }

    [LoggerMessage(LogLevel.Information, "This replica now leads {Service}.")]
    private partial void LogLeading(string service);

    [LoggerMessage(LogLevel.Warning, "This replica could not renew its lease in time, and no longer leads {Service}.")]
    private partial void LogDeposed(string service);

    [LoggerMessage(LogLevel.Warning, "The lease of {Service} cannot be asked for, and this will be tried again.")]
    private partial void LogNoLease(Exception failure, string service);

    [LoggerMessage(Message = "The relay was interrupted, and will start again.")]
    private partial void LogRestart(LogLevel level, Exception failure);
}
