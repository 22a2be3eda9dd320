using Coupling.Audit.Chains;
using Coupling.Contracts.Audit.V1;
using Coupling.EventLog.Verifying;
using Grpc.Core;

namespace Coupling.EventLog;

/// <summary>
/// Reads streams whose hashes, links and length have been checked on the stored JSON. A stream that does not verify is
/// DATA_LOSS as a whole: a state folded from a part of it would be a guess.
/// </summary>
public sealed class VerifiedStreams(ChainReader reader, BrokenRecords broken, EventLogPlan plan)
{
    /// <exception cref="RpcException">DATA_LOSS.</exception>
    public async Task<Folded<TState>> FoldAsync<TState>(
        Fold<TState> fold,
        string stream,
        Scrutiny scrutiny,
        CancellationToken cancellation
    )
        where TState : class
    {
        var walk = (await ResumeAsync(fold, [stream], scrutiny, cancellation))[0];
        return walk.Failure is null ? new((TState?)walk.Reached.State, walk.Reached.Head) : throw walk.Failure;
    }

    /// <summary>Many streams at once, of which a broken one costs the others nothing.</summary>
    public async Task<FoldedStreams<TState>> FoldManyAsync<TState>(
        Fold<TState> fold,
        IEnumerable<string> streams,
        CancellationToken cancellation
    )
        where TState : class
    {
        var walks = await ResumeAsync(fold, [.. streams.Distinct()], Scrutiny.Usual, cancellation);
        var sound = walks.Where(walk => walk is { Failure: null, Reached.State: not null });
        return new(sound.ToDictionary(walk => walk.Stream, walk => (TState)walk.Reached.State!), FailuresOf(walks));
    }

    /// <summary>
    /// An earlier state: that before the first event which is not wanted. The rest of the stream is verified all the
    /// same, so the cost grows with its length.
    /// </summary>
    /// <exception cref="RpcException">DATA_LOSS.</exception>
    public async Task<TState?> FoldWhileAsync<TState>(
        Fold<TState> fold,
        string stream,
        Func<RecordedEvent, bool> isWanted,
        CancellationToken cancellation
    )
        where TState : class
    {
        var isPast = false;
        var walk = (await reader.WalkAsync(null, [stream], Step, cancellation))[0];
        return walk.Failure is null ? (TState?)walk.Reached.State : throw walk.Failure;

        object? Step(object? state, ChainedEvent chained)
        {
            var recorded = isPast ? null : plan.Read(chained);
            isPast = recorded is null || !isWanted(recorded);
            return isPast ? state : fold.After((TState?)state, recorded!);
        }
    }

    /// <summary>The state at a version that is known to have been stored.</summary>
    /// <exception cref="RpcException">DATA_LOSS, also where the stream has become shorter than that.</exception>
    public async Task<TState?> FoldAtAsync<TState>(
        Fold<TState> fold,
        string stream,
        int version,
        CancellationToken cancellation
    )
        where TState : class
    {
        var (state, head) = await FoldAsync(fold, stream, Scrutiny.Usual, cancellation);
        return head.Version < version ? throw broken.Missing(stream, head.Version + 1)
            : head.Version == version ? state
            : await FoldWhileAsync(fold, stream, recorded => recorded.Version <= version, cancellation);
    }

    /// <summary>
    /// Those of these events whose streams verify, for whoever follows the log. No other event is read into its class,
    /// and the cost does not grow with a stream's history.
    /// </summary>
    public Task<VerifiedPage> VerifyAsync(
        IReadOnlyCollection<(string Stream, int Version)> events,
        CancellationToken cancellation
    ) => ReadAsync(events, mustExist: true, cancellation);

    /// <summary>
    /// The same for events that a caller names: one beyond the end of its stream is absent, and no loss.
    /// </summary>
    public Task<VerifiedPage> FindAsync(
        IReadOnlyCollection<(string Stream, int Version)> events,
        CancellationToken cancellation
    ) => ReadAsync(events, mustExist: false, cancellation);

    private async Task<VerifiedPage> ReadAsync(
        IReadOnlyCollection<(string Stream, int Version)> events,
        bool mustExist,
        CancellationToken cancellation
    )
    {
        var wanted = events.ToHashSet();
        Dictionary<(string Stream, int Version), RecordedEvent> found = [];
        if (wanted.Count == 0)
        {
            return new(found, FailuresOf([]));
        }

        string[] streams = [.. wanted.Select(one => one.Stream).Distinct()];
        var walks = await reader.ResumeAsync(this, streams, Collect, _ => 0, Scrutiny.Usual, cancellation);
        var (failures, lengths) = (
            FailuresOf(walks),
            walks.ToDictionary(walk => walk.Stream, walk => walk.Reached.Head.Version)
        );
        wanted.RemoveWhere(one => !mustExist && one.Version > lengths[one.Stream]);

        // These lie in the part of a large stream that had been verified before.
        var passed = wanted.Where(one => !found.ContainsKey(one) && !failures.ContainsKey(one.Stream)).ToList();
        foreach (
            var (stream, failure) in FailuresOf(
                passed.Count > 0 ? await reader.HashAsync(passed, Collect, cancellation) : []
            )
        )
        {
            failures.Add(stream, failure);
        }

        return new(found.Where(entry => !failures.ContainsKey(entry.Key.Stream)).ToDictionary(), failures);

        object? Collect(object? none, ChainedEvent chained)
        {
            if (wanted.Contains((chained.Stream, chained.Version)))
            {
                found[(chained.Stream, chained.Version)] = plan.Read(chained);
            }

            return none;
        }
    }

    /// <summary>The refusal of each of these streams that does not verify.</summary>
    public async Task<IReadOnlyDictionary<string, RpcException>> FindBrokenAsync(
        IReadOnlyList<string> streams,
        Scrutiny scrutiny,
        CancellationToken cancellation
    ) => FailuresOf(await reader.ResumeAsync(this, streams, (none, _) => none, _ => 0, scrutiny, cancellation));

    /// <summary>Where a stream first fails to verify; null if it does not.</summary>
    public async Task<Flaw?> FindFlawAsync(string stream, CancellationToken cancellation) =>
        (await FindBrokenAsync([stream], Scrutiny.EveryRow, cancellation))
            .Values.Select(BrokenRecords.FlawOf)
            .FirstOrDefault();

    private static Dictionary<string, RpcException> FailuresOf(ChainWalk[] walks) =>
        walks
            .Where(walk => walk.Failure is not null)
            .DistinctBy(walk => walk.Stream)
            .ToDictionary(walk => walk.Stream, walk => walk.Failure!);

    private Task<ChainWalk[]> ResumeAsync<TState>(
        Fold<TState> fold,
        string[] streams,
        Scrutiny scrutiny,
        CancellationToken cancellation
    )
        where TState : class =>
        reader.ResumeAsync(
            fold,
            streams,
            (state, chained) => fold.After((TState?)state, plan.Read(chained)),
            prefix => fold.Bytes((TState)prefix.State!, prefix.Bytes),
            scrutiny,
            cancellation
        );
}

/// <param name="States">Of the streams that exist and verify.</param>
/// <param name="Broken">The DATA_LOSS of each stream that does not verify.</param>
public sealed record FoldedStreams<TState>(
    IReadOnlyDictionary<string, TState> States,
    IReadOnlyDictionary<string, RpcException> Broken
);

/// <param name="Events">Read from the JSON that was hashed. None is of a broken stream.</param>
/// <param name="Broken">The DATA_LOSS of each stream that does not verify.</param>
public sealed record VerifiedPage(
    IReadOnlyDictionary<(string Stream, int Version), RecordedEvent> Events,
    IReadOnlyDictionary<string, RpcException> Broken
);
