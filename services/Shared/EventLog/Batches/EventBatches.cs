using Coupling.Storage;
using Marten;
using Npgsql;

namespace Coupling.EventLog.Batches;

/// <summary>Events for one stream. With none, nothing is stored for it, not even the request's id.</summary>
/// <param name="Before">The stream as it was read; empty for a new one.</param>
public sealed record StreamWrite(
    string Stream,
    IReadOnlyList<RecordedEvent> Before,
    EventOrigin Origin,
    IReadOnlyList<object> Events
);

/// <summary>Writes many streams in one transaction, each as <see cref="EventStreams"/> would write it alone.</summary>
public sealed class EventBatches(
    IDocumentStore store,
    NpgsqlDataSource database,
    EventLogPlan plan,
    EventStaging staging,
    EventStreams streams
)
{
    /// <returns>
    /// For each request, the stream that it wrote as that stands now; no events if it was not carried out.
    /// </returns>
    /// <exception cref="Grpc.Core.RpcException">
    /// An id was used for another request, or a stream does not verify.
    /// </exception>
    public async Task<IReadOnlyList<RecordedEvent>[]> FindAsync(
        IReadOnlyList<EventOrigin> origins,
        CancellationToken cancellation
    )
    {
        var claims = await database.QueryAsync(
            $"""
            select asked.n, claim.fingerprint, claim.stream
            from unnest($1, $2) with ordinality as asked(request_id, actor, n)
            cross join lateral (
                select fingerprint, stream from {plan.Schema}.requests
                where request_id = asked.request_id collate "C" and actor = asked.actor collate "C" limit 1) claim
            """,
            [origins.Select(origin => origin.RequestId).ToArray(), origins.Select(origin => origin.Actor).ToArray()],
            row => (At: row.GetInt32(0) - 1, Fingerprint: row.GetFieldValue<byte[]>(1), Stream: row.GetString(2)),
            cancellation
        );
        IReadOnlyList<RecordedEvent>[] found = [.. origins.Select(_ => Array.Empty<RecordedEvent>())];
        if (claims.Count == 0)
        {
            return found;
        }

        var histories = await streams.ReadManyAsync(claims.ConvertAll(claim => claim.Stream), cancellation);
        foreach (var (at, fingerprint, stream) in claims)
        {
            RequestClaims.RefuseReuse(origins[at], fingerprint);
            found[at] = histories.Contains(stream)
                ? [.. histories[stream]]
                : throw Refusal.DataLoss("EVENT_MISSING", $"There is no {stream}.");
        }

        return found;
    }

    /// <returns>
    /// Each stream as it now stands. Null if another writer came first to any of them: nothing is stored then.
    /// </returns>
    public async Task<IReadOnlyList<RecordedEvent>[]?> TryAppendAsync(
        IReadOnlyList<StreamWrite> writes,
        CancellationToken cancellation
    )
    {
        IReadOnlyList<RecordedEvent>[] after = [.. writes.Select(write => write.Before)];
        await using var session = store.LightweightSession();

        // Every batch claims its ids in one order, so two that overlap cannot wait for each other.
        var ordered = writes
            .Index()
            .Where(each => each.Item.Events.Count > 0)
            .OrderBy(each => each.Item.Origin.RequestId, StringComparer.Ordinal);
        foreach (var (at, (stream, before, origin, events)) in ordered)
        {
            var head = before is [.., var last] ? new(last.Version, last.Hash, last.Time) : StreamHead.None;
            var now = staging.Now(head);
            after[at] = staging
                .Stage(session, Fold.History, stream, new([.. before], head), events, origin, now)
                .State!;
        }

        return await EventStaging.TrySaveAsync(session, cancellation) ? after : null;
    }
}
