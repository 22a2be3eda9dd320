using Coupling.Storage;
using Npgsql;

namespace Coupling.EventLog.Relaying;

/// <summary>An event whose messages have not gone out.</summary>
/// <param name="Sequence">Its number in the log.</param>
/// <param name="Stream">The stream that its row names.</param>
/// <param name="Version">Its place in that stream.</param>
/// <param name="Span">The span id and trace flags of the request that stored it.</param>
/// <param name="WasHeld">The relay's position has passed it already.</param>
internal sealed record DueEvent(long Sequence, string Stream, int Version, string? Span, bool WasHeld);

/// <summary>What the relay has sent: every event up to its position, except those that it holds back.</summary>
internal sealed class RelayProgress(NpgsqlDataSource database, EventLogPlan plan)
{
    /// <summary>
    /// Release 1.0 keeps its position under this name. Under another, every event would be sent again.
    /// </summary>
    public const string Name = "relay:All";

    private const string Columns = $"e.seq_id, e.stream_id, e.version, {Envelope.SpanId}";

    /// <summary>The types to pass over. One that is unknown may be a damaged one, or a newer release's.</summary>
    private readonly string[] unannounced = plan.Announcer is (_, { Length: > 0 } announced)
        ? [.. plan.EventNames.Where(pinned => !announced.Contains(pinned.Key)).Select(pinned => pinned.Value)]
        : [];

    public static string Table(string schema) =>
        $"""
            create table if not exists {schema}.relay_held (
                seq_id bigint primary key,
                stream text not null,
                reason text not null,
                tried_at timestamptz not null
            );
            create index if not exists relay_held_stream on {schema}.relay_held (stream)
            """;

    public async Task<long> PositionAsync(CancellationToken cancellation)
    {
        var sql = $"select last_seq_id from {plan.Schema}.mt_event_progression where name = '{Name}'";
        return (await database.QueryAsync(sql, [], row => row.GetInt64(0), cancellation)).SingleOrDefault();
    }

    /// <summary>A page's events, after those that are held back of the same streams.</summary>
    public Task<List<DueEvent>> DueAsync(long after, long through, CancellationToken cancellation) =>
        database.QueryAsync(
            $"""
            with page as (
                select {Columns} from {plan.Schema}.mt_events e
                where seq_id > $1 and seq_id <= $2 and type <> all($3) and stream_id <> 'mt_tombstone'
            )
            select *, false from page
            union all
            select {Columns}, true from {plan.Schema}.relay_held held join {plan.Schema}.mt_events e using (seq_id)
            where held.stream in (select stream_id from page) and seq_id <= $1
            order by 1
            """,
            [after, through, unannounced],
            Read,
            cancellation
        );

    /// <summary>The held events of the streams that have waited longest for another try.</summary>
    public Task<List<DueEvent>> HeldAsync(int events, CancellationToken cancellation) =>
        database.QueryAsync(
            $"""
            with held as (
                select held.stream, held.tried_at, {Columns}
                from {plan.Schema}.relay_held held join {plan.Schema}.mt_events e using (seq_id)
            )
            select seq_id, stream_id, version, span, true
            from held as held (stream, tried_at, seq_id, stream_id, version, span)
            where stream in (select stream from held order by tried_at limit $1)
            order by seq_id
            """,
            [events],
            Read,
            cancellation
        );

    /// <summary>
    /// Notes which of the events are held back and that the others are sent, and moves the position unless another
    /// leader has. It is one statement, so a leader that freezes leaves no lock behind. Its commit does not wait for
    /// the disk: if a crash undoes it, messages are repeated.
    /// </summary>
    /// <returns>Whether the position has moved.</returns>
    public async Task<bool> RecordAsync(
        (long After, long Through) page,
        List<DueEvent> events,
        IReadOnlyDictionary<string, string> faults,
        CancellationToken cancellation
    )
    {
        var held = events.FindAll(due => faults.ContainsKey(due.Stream));
        var moved = await database.QueryAsync(
            $"""
            with held as (
                insert into {plan.Schema}.relay_held select *, now() from unnest($3, $4, $5)
                on conflict (seq_id) do update
                set (stream, reason, tried_at) = (excluded.stream, excluded.reason, excluded.tried_at)
            ), sent as (
                delete from {plan.Schema}.relay_held where seq_id = any($6)
            ), moved as (
                insert into {plan.Schema}.mt_event_progression as stored (name, last_seq_id, last_updated)
                select '{Name}', $2, now() where $2 > $1
                on conflict (name) do update set (last_seq_id, last_updated) = ($2, now()) where stored.last_seq_id = $1
                returning true
            )
            select exists (select from moved), set_config('synchronous_commit', 'off', true)
            """,
            [
                page.After,
                page.Through,
                held.Select(due => due.Sequence).ToArray(),
                held.Select(due => due.Stream).ToArray(),
                held.Select(due => faults[due.Stream]).ToArray(),
                events.Except(held).Select(due => due.Sequence).ToArray(),
            ],
            row => row.GetBoolean(0),
            cancellation
        );
        return moved[0];
    }

    private static DueEvent Read(NpgsqlDataReader row) =>
        new(
            row.GetInt64(0),
            row.GetString(1),
            row.GetInt32(2),
            row.IsDBNull(3) ? null : row.GetString(3),
            row.GetBoolean(4)
        );
}
