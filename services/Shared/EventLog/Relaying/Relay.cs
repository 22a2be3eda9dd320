using System.Diagnostics;
using Coupling.EventLog.Following;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Coupling.EventLog.Relaying;

/// <summary>
/// Takes committed events to the broker, page by page. Its position moves only when the broker has confirmed every
/// message of a page: a crash repeats messages, and loses none. A broken record is held back, and tried again.
/// </summary>
internal sealed partial class Relay(
    SettledEvents settled,
    RelayProgress progress,
    RelayPublisher publisher,
    IHostApplicationLifetime lifetime,
    ILogger<Relay> logger
)
{
    private const int PageSize = 500;
    private const int HeldAtOnce = 100;

    /// <summary>How often it tries what it holds back.</summary>
    private static readonly TimeSpan CheckInterval = TimeSpan.FromSeconds(5);

    /// <summary>The least time from one page to the next, so that a page has more than one event under load.</summary>
    private static readonly TimeSpan Gathering = TimeSpan.FromMilliseconds(25);

    /// <summary>How long a service that is stopping works on the page in hand, so as not to repeat it.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    public async Task RunAsync(CancellationToken cancellation)
    {
        using var finishing = new CancellationTokenSource();
        await using var deposed = cancellation.Register(() =>
            finishing.CancelAfter(lifetime.ApplicationStopping.IsCancellationRequested ? Grace : TimeSpan.Zero)
        );

        // Under load each round trip queues behind the callers', so a busy relay makes as few as it can.
        long checkedAt = 0;
        long? position = null;
        while (!cancellation.IsCancellationRequested)
        {
            if (checkedAt == 0 || Stopwatch.GetElapsedTime(checkedAt) > CheckInterval)
            {
                await RetryHeldAsync(finishing.Token);
                (checkedAt, position) = (Stopwatch.GetTimestamp(), null);
            }

            var after = position ?? await progress.PositionAsync(cancellation);
            var through = await settled.ThroughAsync(after, PageSize, cancellation);
            if (through == after)
            {
                position = null;
                await settled.WaitAsync(after, cancellation);
                continue;
            }

            var gathering = through - after < PageSize ? Task.Delay(Gathering, cancellation) : Task.CompletedTask;
            var due = await progress.DueAsync(after, through, cancellation);
            position = await RelayAsync((after, through), due, finishing.Token) ? through : null;
            await gathering;
        }
    }

    private async Task RetryHeldAsync(CancellationToken cancellation)
    {
        if (await progress.HeldAsync(HeldAtOnce, cancellation) is { Count: > 0 } held)
        {
            await RelayAsync(page: default, held, cancellation);
        }
    }

    /// <returns>Whether the position has moved.</returns>
    private async Task<bool> RelayAsync(
        (long After, long Through) page,
        List<DueEvent> events,
        CancellationToken cancellation
    )
    {
        var faults = await publisher.PublishAsync(events, cancellation);
        var moved = await progress.RecordAsync(page, events, faults, cancellation);
        foreach (var first in events.DistinctBy(due => due.Stream))
        {
            if (faults.TryGetValue(first.Stream, out var fault) && !first.WasHeld)
            {
                LogHeld(first.Stream, fault);
            }
        }

        return moved;
    }

    [LoggerMessage(LogLevel.Warning, "The messages of {Stream} are held back until its record is put right: {Fault}")]
    private partial void LogHeld(string stream, string fault);
}
