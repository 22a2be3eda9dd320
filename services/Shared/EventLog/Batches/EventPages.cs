using Coupling.Contracts.Audit.V1;
using Npgsql;

namespace Coupling.EventLog.Batches;

/// <param name="HasMore">Further events follow.</param>
public sealed record EventPage(IReadOnlyList<AuditEvent> Events, bool HasMore);

/// <summary>A stretch of one stream, with both ends.</summary>
public sealed record EventRange(string Stream, int First, int Last = int.MaxValue);

/// <summary>Reads stored events, unverified, and holds no more of them than a page is to have.</summary>
public sealed class EventPages(NpgsqlDataSource database, EventLogPlan plan)
{
    /// <summary>A page of this size fits the 4 MB that a gRPC client takes by default.</summary>
    public const int UsualBytes = 3_000_000;

    /// <summary>
    /// The first events of these ranges, in their order: at least one, and then as many as both limits allow.
    /// </summary>
    public async Task<EventPage> ReadAsync(
        IReadOnlyList<EventRange> ranges,
        int mostEvents,
        int mostBytes,
        CancellationToken cancellation
    )
    {
        // Stored sizes are known without reading an event, and keep the database from sending far more than will fit.
        await using var command = database.CreateCommand(
            $"""
            select {StoredEvents.Columns}, has_next from (
                select e.stream_id, e.version, e.type, e.data, e.headers, r.n, lead(true, 1, false) over w as has_next,
                    sum(pg_column_size(e.data)) over w - pg_column_size(e.data) as bytes_before
                from unnest($1, $2, $3) with ordinality as r(id, first, last, n)
                cross join lateral (
                    select * from {plan.Schema}.mt_events
                    where stream_id = r.id and version between r.first and r.last and not is_archived
                    order by version limit $4 + 1) e
                window w as (order by r.n, e.version rows unbounded preceding)
                order by r.n, e.version limit $4) e
            where bytes_before <= $5 order by n, version
            """
        );
        command.Parameters.AddWithValue(ranges.Select(range => range.Stream).ToArray());
        command.Parameters.AddWithValue(ranges.Select(range => range.First).ToArray());
        command.Parameters.AddWithValue(ranges.Select(range => range.Last).ToArray());
        command.Parameters.AddWithValue((long)mostEvents);

        // Uncompressed, an event may take more room in the database than in a reply.
        command.Parameters.AddWithValue(3L * mostBytes);

        await using var rows = await command.ExecuteReaderAsync(cancellation);
        var (events, bytes, hasMore) = (new List<AuditEvent>(), 0L, false);
        while (await rows.ReadAsync(cancellation))
        {
            var next = StoredEvents.Read(rows).ToMessage();
            bytes += next.CalculateSize();
            if (bytes > mostBytes && events.Count > 0)
            {
                return new(events, HasMore: true);
            }

            events.Add(next);
            hasMore = rows.GetBoolean(rows.FieldCount - 1);
        }

        return new(events, hasMore);
    }
}
