using Coupling.Audit.Merkle;
using Coupling.Contracts.Audit.V1;
using Coupling.Storage;
using Npgsql;

namespace Coupling.EventLog.Checkpoints;

/// <summary>Lists the log's entries beside the events that are stored now, for a caller who checks both.</summary>
public sealed class LogPages(NpgsqlDataSource database, EventLogPlan plan, StoredTree tree)
{
    private const int DefaultSize = 1000;

    /// <summary>As PostgreSQL keeps the events, compressed. They unpack to at most some tens of times that.</summary>
    private const int StoredBytesInPage = 512 << 10;

    private static readonly string[] EnvelopeMembers =
    [
        "time",
        "actor",
        "requestId",
        "traceId",
        "previousHash",
        "hash",
    ];

    private static readonly string EventJsonColumn =
        "jsonb_build_object('stream', l.stream, 'version', l.version, 'type', l.type, 'data', l.data, "
        + string.Join(
            ", ",
            EnvelopeMembers.Select(name => $"'{name}', coalesce(l.headers -> '{Envelope.Header}' ->> '{name}', '')")
        )
        + ")::text";

    public async Task<ListLogEntriesResponse> ListAsync(ListLogEntriesRequest request, CancellationToken cancellation)
    {
        var (size, _) = await tree.EndAsync(cancellation);
        var violations = new Violations();
        violations.CheckUpTo(request.StartIndex, size, "start_index");
        var pageSize = violations.PageSize(request.PageSize, DefaultSize);
        var resumed = violations.PageNumber(request.PageToken, plan.Schema);
        violations.ThrowIfAny();

        var entries = await ReadAsync(resumed ?? request.StartIndex, pageSize, request.IncludeEvents, cancellation);
        var page = new ListLogEntriesResponse { Entries = { entries } };
        if (entries is [.., var last] && last.Entry.Index + 1 < size)
        {
            page.NextPageToken = PageToken.For(last.Entry.Index + 1, plan.Schema);
        }

        if (resumed is null)
        {
            var before = new LeafRange(0, request.StartIndex);
            page.EarlierHashes.Add(await tree.PathAsync([.. before.Subtrees()], cancellation));
        }

        return page;
    }

    /// <summary>
    /// An event that its stream does not count, or that is archived, is hidden from the service: it is gone.
    /// </summary>
    private Task<List<LoggedEvent>> ReadAsync(long start, int limit, bool withEvents, CancellationToken cancellation) =>
        database.QueryAsync(
            $"""
            select {StoredTree.EntryColumns}, l.stored_hash, {(withEvents ? EventJsonColumn : "''")}
            from (
                select l.*, e.*, coalesce(sum(pg_column_size(e.data)) over earlier, 0) as bytes_before
                from (select * from {plan.Schema}.log_entries where position >= $1 order by position limit $2) l
                left join lateral (
                    select e.type, e.data, e.headers, {LogAppender.StoredHash} as stored_hash
                    from {plan.Schema}.mt_events e join {plan.Schema}.mt_streams s on s.id = e.stream_id
                    where e.stream_id = l.stream and e.version = l.version and e.version <= s.version
                        and not e.is_archived
                    limit 1) e on true
                window earlier as (order by l.position rows between unbounded preceding and 1 preceding)) l
            where l.bytes_before < $3 order by l.position
            """,
            [start, limit, withEvents ? StoredBytesInPage : long.MaxValue],
            Read,
            cancellation
        );

    private static LoggedEvent Read(NpgsqlDataReader row) =>
        row.IsDBNull(4)
            ? new() { Entry = StoredTree.ReadEntry(row) }
            : new()
            {
                Entry = StoredTree.ReadEntry(row),
                StoredHash = row.GetString(4),
                EventJson = row.GetString(5),
            };
}
