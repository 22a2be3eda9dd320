using System.Runtime.CompilerServices;
using Npgsql;

namespace Coupling.EventLog.Verifying;

/// <summary>
/// Leads walks over their streams' rows: in one statement, so as of one moment, and one row at a time.
/// </summary>
public sealed class ChainRows(EventLogPlan plan)
{
    // Above every xmin, so that a sum of marks counts the rows too.
    private const string Mark = "(xmin::text::bigint + 4294967296)";

    private const string Columns =
        $"version, is_archived is not false as is_archived, {Mark} as mark, type, headers, data";

    // Each array is in a subquery, which hides its length: PostgreSQL would otherwise plan every execution anew.
    private readonly string chains = $"""
        select w.n, s.length, s.marks, e.*, logged.*
        from unnest((select $1::text[]), (select $2::int[]), (select $3::int[])) with ordinality as w(id, first, last, n)
        cross join lateral (
            select (select coalesce(version, 0) from {plan.Schema}.mt_streams where id = w.id) as length,
                case when w.last = 0 then 0 else (
                    select coalesce(sum({Mark}), 0)::bigint from {plan.Schema}.mt_events
                    where stream_id = w.id and version between w.first and w.last) end as marks
            offset 0) s
        left join lateral ({LastLogged(plan)}) logged on true
        left join lateral (
            select {Columns} from {plan.Schema}.mt_events where stream_id = w.id and version > w.last offset 0) e on true
        order by w.n, e.version
        """;

    private readonly string singles = $"""
        select w.n, w.id, w.version, e.*
        from unnest((select $1::text[]), (select $2::int[])) with ordinality as w(id, version, n)
        left join lateral (
            select {Columns} from {plan.Schema}.mt_events where stream_id = w.id and version = w.version limit 1) e on true
        """;

    internal async Task LeadAsync(
        NpgsqlConnection connection,
        IReadOnlyList<ChainWalk> walks,
        CancellationToken cancellation
    )
    {
        await using var command = new NpgsqlCommand(chains, connection);
        command.Parameters.AddWithValue(walks.Select(walk => walk.Stream).ToArray());
        command.Parameters.AddWithValue(walks.Select(walk => walk.Known.First).ToArray());
        command.Parameters.AddWithValue(walks.Select(walk => walk.Known.Last).ToArray());
        await using var rows = await command.ExecuteReaderAsync(cancellation);
        ChainWalk? current = null;
        while (await rows.ReadAsync(cancellation))
        {
            var walk = walks[rows.GetInt32(0) - 1];
            if (walk != current)
            {
                current?.End();
                current = walk;
                var logged = rows.IsDBNull(9) ? default : (rows.GetInt32(9), rows.GetString(10));
                walk.Begin(rows.IsDBNull(1) ? null : int.CreateSaturating(rows.GetInt64(1)), rows.GetInt64(2), logged);
            }

            if (walk.WantsRows && !rows.IsDBNull(3))
            {
                walk.Take(RowOf(rows));
            }
        }

        current?.End();
    }

    /// <summary>Single events. The row of one that is not there is null.</summary>
    internal async IAsyncEnumerable<(string Stream, int Version, StoredRow? Row)> ReadAsync(
        NpgsqlConnection connection,
        IReadOnlyList<(string Stream, int Version)> events,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await using var command = new NpgsqlCommand(singles, connection);
        command.Parameters.AddWithValue(events.Select(one => one.Stream).ToArray());
        command.Parameters.AddWithValue(events.Select(one => one.Version).ToArray());
        await using var rows = await command.ExecuteReaderAsync(cancellation);
        while (await rows.ReadAsync(cancellation))
        {
            yield return (rows.GetString(1), rows.GetInt32(2), rows.IsDBNull(3) ? null : RowOf(rows));
        }
    }

    /// <summary>
    /// The last event of the stream <c>w.id</c> that has joined the Merkle log. Its hash covers all before it.
    /// </summary>
    private static string LastLogged(EventLogPlan plan) =>
        plan.HasMerkleLog
            ? $"select version, hash from {plan.Schema}.log_entries where stream = w.id order by version desc limit 1"
            : "select 0, '' where false";

    private static StoredRow RowOf(NpgsqlDataReader row) =>
        new(
            row.GetInt64(3),
            row.GetBoolean(4),
            row.GetInt64(5),
            row.GetString(6),
            row.IsDBNull(7) ? null : row.GetFieldValue<byte[]>(7),
            row.GetFieldValue<byte[]>(8)
        );
}
