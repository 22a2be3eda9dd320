using System.Collections.Concurrent;
using Coupling.Audit.Merkle;
using Coupling.Contracts.Audit.V1;
using Google.Protobuf.WellKnownTypes;
using Microsoft.Extensions.Logging;

namespace Coupling.EventLog.Checkpoints;

/// <summary>A log as a notary sees it: this service's own, or another's behind its contract.</summary>
/// <param name="ProveAsync">Proves that it has grown from the first size to the second.</param>
public sealed record WitnessedLog(
    string Name,
    Func<CancellationToken, Task<LogHead>> HeadAsync,
    Func<ProveConsistencyRequest, CancellationToken, Task<ConsistencyProof>> ProveAsync
);

/// <summary>
/// Signs a log's head after a proof that it grew from the last one. The last is also kept in memory, out of reach of
/// whoever can rewrite the tables. Without that proof it raises an alarm first: later events need a log too.
/// </summary>
public sealed partial class Notary(StoredHeads stored, RecordKey key, TimeProvider clock, ILogger<Notary> logger)
{
    private readonly ConcurrentDictionary<string, LogHead> remembered = new();
    private readonly ConcurrentDictionary<string, SemaphoreSlim> turns = new();

    /// <summary>The last head that this replica signed of each log.</summary>
    internal IEnumerable<LogHead> Heads => remembered.Values;

    /// <summary>
    /// The log's present head. With no key it is checked and kept all the same, but has no signature.
    /// </summary>
    public async Task<LogHead> SignAsync(WitnessedLog log, CancellationToken cancellation) =>
        Sign(await WitnessAsync(log, cancellation));

    /// <summary>The same, but a head that has not changed keeps its time and signature.</summary>
    internal async Task<LogHead> WitnessAsync(WitnessedLog log, CancellationToken cancellation)
    {
        var turn = turns.GetOrAdd(log.Name, _ => new SemaphoreSlim(1));
        await turn.WaitAsync(cancellation);
        try
        {
            // In this order, so that a head which another replica signs meanwhile is not taken for a lost one.
            var (own, shared) = (
                remembered.GetValueOrDefault(log.Name),
                await stored.LastAsync(log.Name, cancellation)
            );
            var head = await log.HeadAsync(cancellation);
            if (own is not null && head.IsSameTreeAs(own) && head.IsSameTreeAs(shared))
            {
                return own;
            }

            var isBroken = false;
            foreach (var earlier in new[] { own, shared }.OfType<LogHead>().DistinctBy(e => (e.Size, e.RootHash)))
            {
                if (!await HasGrownAsync(log, earlier, head, cancellation))
                {
                    LogBreak(log.Name, earlier.Size, earlier.RootHash, head.Size, head.RootHash);
                    await stored.RaiseAsync(earlier, cancellation);
                    isBroken = true;
                }
            }

            var signed = Sign(head);
            await stored.KeepAsync(signed, isBroken, cancellation);
            return remembered[log.Name] = signed;
        }
        finally
        {
            turn.Release();
        }
    }

    private static async Task<bool> HasGrownAsync(
        WitnessedLog log,
        LogHead earlier,
        LogHead head,
        CancellationToken stop
    )
    {
        if (earlier.Size < 0 || earlier.Size >= head.Size)
        {
            return head.IsSameTreeAs(earlier);
        }

        var proof = await log.ProveAsync(new() { FirstSize = earlier.Size, SecondSize = head.Size }, stop);
        return head.GrewFrom(earlier, proof);
    }

    private LogHead Sign(LogHead head)
    {
        var now = DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());
        var dated = new LogHead(head) { SignTime = now.ToTimestamp(), Signature = null };
        using var signer = key.Exists ? key.Open() : null;
        return signer is null ? dated : dated.SignedWith(signer);
    }

    [LoggerMessage(
        LogLevel.Error,
        "The {Log} log no longer grows from its head of {LostSize} entries, {LostRoot}; it now has {Size} and {Root}. "
            + "It was rewritten, or the database went back in time. Run `coupling audit check --checkpoint`."
    )]
    private partial void LogBreak(string log, long lostSize, string lostRoot, long size, string root);
}
