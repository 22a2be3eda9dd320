using Npgsql;

namespace Coupling.EventLog.Verifying;

/// <summary>
/// Verifies streams, from where this replica left off if their rows are untouched, or else from their start.
/// </summary>
public sealed class ChainReader(
    NpgsqlDataSource database,
    ChainRows rows,
    PrefixCache cache,
    BrokenRecords broken,
    TimeProvider clock
)
{
    /// <param name="owner">What the states are kept under: the same for the same step.</param>
    /// <param name="bytes">The memory that a prefix's state holds.</param>
    /// <returns>A finished walk for each stream, in their order.</returns>
    internal async Task<ChainWalk[]> ResumeAsync(
        object owner,
        IReadOnlyList<string> streams,
        ChainStep step,
        Func<VerifiedPrefix, long> bytes,
        Scrutiny scrutiny,
        CancellationToken cancellation
    )
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        var now = clock.GetTimestamp();
        ChainWalk[] walks = [.. streams.Select(Resumed)];
        try
        {
            await rows.LeadAsync(connection, walks, cancellation);
            var stale = Enumerable.Range(0, walks.Length).Where(at => walks[at].IsStale).ToList();
            foreach (var at in stale)
            {
                cache.Forget(owner, streams[at]);
                walks[at] = FromStart(streams[at], step);
            }

            if (stale.Count > 0)
            {
                await rows.LeadAsync(connection, stale.ConvertAll(at => walks[at]), cancellation);
            }

            return walks;
        }
        finally
        {
            // Also what a broken or cancelled walk reached, so that a stream too long for one deadline is read in two.
            foreach (var walk in walks.Where(walk => walk.IsWorthKeeping))
            {
                cache.Keep(owner, walk.Stream, walk.Reached, bytes(walk.Reached));
            }
        }

        ChainWalk Resumed(string stream)
        {
            if (cache.Find(owner, stream) is not { } prefix)
            {
                return FromStart(stream, step);
            }

            var everyRow = scrutiny == Scrutiny.EveryRow || cache.NeedsEveryRow(prefix);
            return new(stream, everyRow ? prefix with { MarkedAt = now } : prefix, everyRow, step, broken);
        }
    }

    /// <summary>Hashes every row, and neither uses nor keeps anything in memory.</summary>
    /// <param name="connection">For a caller who holds a transaction; null otherwise.</param>
    internal async Task<ChainWalk[]> WalkAsync(
        NpgsqlConnection? connection,
        IEnumerable<string> streams,
        ChainStep step,
        CancellationToken cancellation
    )
    {
        await using var own = connection is null ? await database.OpenConnectionAsync(cancellation) : null;
        ChainWalk[] walks = [.. streams.Select(stream => FromStart(stream, step))];
        await rows.LeadAsync(connection ?? own!, walks, cancellation);
        return walks;
    }

    /// <summary>Hashes single events, each without those before it.</summary>
    internal async Task<ChainWalk[]> HashAsync(
        IEnumerable<(string Stream, int Version)> events,
        ChainStep step,
        CancellationToken cancellation
    )
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        List<ChainWalk> walks = [];
        await foreach (var (stream, version, row) in rows.ReadAsync(connection, [.. events], cancellation))
        {
            walks.Add(FromStart(stream, step));
            walks[^1].TakeAlone(version, row);
        }

        return [.. walks];
    }

    private ChainWalk FromStart(string stream, ChainStep step) =>
        new(stream, VerifiedPrefix.Empty(clock.GetTimestamp()), everyRow: true, step, broken);
}
