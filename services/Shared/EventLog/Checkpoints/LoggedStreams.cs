using Coupling.Audit.Merkle;
using Coupling.Contracts.Audit.V1;
using Coupling.Storage;
using Npgsql;

namespace Coupling.EventLog.Checkpoints;

/// <summary>
/// Holds streams against the log, which knows of events even after their chain was cut or hashed anew.
/// </summary>
public sealed class LoggedStreams(NpgsqlDataSource database, EventLogPlan plan, StoredTree tree, StoredHeads heads)
{
    /// <summary>The first flaw of each of these streams.</summary>
    public async Task<IReadOnlyList<Flaw>> FlawsAsync(IEnumerable<string> streams, CancellationToken cancellation)
    {
        // The leaf is hashed again, so that mending an entry's text is not enough to hide which one it was.
        var sql = $"""
            select distinct on (stream) stream, version, flaw from (
                select l.stream, l.version, case when e.seq_id is null then 'gone' else 'replaced' end as flaw
                from {plan.Schema}.log_entries l
                left join {plan.Schema}.mt_events e
                    on e.stream_id = l.stream and e.stream_id = any($1) and e.version = l.version and not e.is_archived
                where l.stream = any($1) and (e.seq_id is null or {LogAppender.StoredHash} <> l.hash
                    or substring(l.subtrees for {MerkleTree.HashBytes})
                        <> sha256('\x00'::bytea || convert_to(concat_ws(' ', l.stream, l.version, l.hash), 'UTF8')))
                union all
                select e.stream_id, e.version, 'not logged' from {plan.Schema}.mt_events e
                where e.stream_id = any($1) and e.seq_id <= {tree.LastSequence} and not exists (
                    select from {plan.Schema}.log_entries l where l.stream = e.stream_id and l.version = e.version)
            ) flaws order by stream, version
            """;
        return await database.QueryAsync(sql, [streams.ToArray()], Read, cancellation);
    }

    /// <summary>
    /// For a page of a walk through all streams. The last also has those that vanished, and the open alarms.
    /// </summary>
    public async Task<IReadOnlyList<Flaw>> FlawsOfPageAsync(
        IEnumerable<string> streams,
        bool isLast,
        CancellationToken cancellation
    )
    {
        var flaws = await FlawsAsync(streams, cancellation);
        if (!isLast)
        {
            return flaws;
        }

        var sql = $"""
            select distinct stream from {plan.Schema}.log_entries l
            where not exists (select from {plan.Schema}.mt_streams s where s.id = l.stream) order by stream limit 1000
            """;
        var vanished = await database.QueryAsync(sql, [], row => LogFlaws.Gone(row.GetString(0), 1), cancellation);
        return [.. flaws, .. vanished, .. (await heads.BreaksAsync(cancellation)).Select(LogFlaws.Of)];
    }

    /// <summary>The last version of a stream that joined the log; 0 if none did.</summary>
    public async Task<int> LengthAsync(string stream, CancellationToken cancellation)
    {
        var sql = $"select coalesce(max(version), 0) from {plan.Schema}.log_entries where stream = $1";
        return (await database.QueryAsync(sql, [stream], row => row.GetInt32(0), cancellation))[0];
    }

    private static Flaw Read(NpgsqlDataReader row)
    {
        var (stream, version) = (row.GetString(0), row.GetInt32(1));
        return row.GetString(2) switch
        {
            "gone" => LogFlaws.Gone(stream, version),
            "replaced" => LogFlaws.Replaced(stream, version),
            _ => LogFlaws.NotLogged(stream, version),
        };
    }
}
