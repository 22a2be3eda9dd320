using Coupling.Audit.Chains;
using Coupling.Contracts.Audit.V1;
using Coupling.Storage;
using Npgsql;

namespace Coupling.EventLog;

/// <summary>
/// Goes through every stream of a service in pages, so that no call outlasts its deadline however large the log.
/// </summary>
public sealed class StreamWalk(StoredEvents stored, NpgsqlDataSource database, EventLogPlan plan)
{
    // A page is held in memory, so one of long streams ends early.
    private const int MostEvents = 5_000;

    /// <returns>The next streams' names, and the token of the page after them, which is empty at the end.</returns>
    public async Task<(IReadOnlyList<string> Streams, string NextPageToken)> NextAsync(
        int pageSize,
        int defaultSize,
        string pageToken,
        CancellationToken cancellation
    )
    {
        var violations = new Violations();
        var size = violations.PageSize(pageSize, defaultSize);
        var after = violations.PagePosition(pageToken) ?? "";
        violations.ThrowIfAny();

        var names = await stored.ListAsync(after, size + 1, cancellation);
        size = Math.Min(size, await CountFittingAsync(names, cancellation));
        return names.Count > size ? ([.. names.Take(size)], PageToken.For(names[size - 1])) : (names, "");
    }

    /// <summary>
    /// Finds streams that were removed or shortened together with their count: the request ids still know of them.
    /// </summary>
    /// <param name="lastPage">
    /// Those of earlier pages were named there already, if the Merkle log knows of the loss.
    /// </param>
    public async Task<IReadOnlyList<Flaw>> FindLostAsync(IEnumerable<string> lastPage, CancellationToken cancellation)
    {
        var isLogged = plan.HasMerkleLog
            ? $"exists (select from {plan.Schema}.log_entries l where l.stream = s.id and l.version > s.version)"
            : "false";
        var sql = $"""
            select r.stream, coalesce(max(s.version), 0)::int, max(r.version)
            from {plan.Schema}.requests r left join {plan.Schema}.mt_streams s on s.id = r.stream
            where r.version > coalesce(s.version, 0) and (r.stream = any($1) or not {isLogged})
            group by r.stream order by r.stream limit 1000
            """;
        return await database.QueryAsync(sql, [lastPage.ToArray()], Lost, cancellation);
    }

    /// <summary>How many of these streams begin within a page's events; the first always does.</summary>
    private async Task<int> CountFittingAsync(IReadOnlyList<string> names, CancellationToken cancellation)
    {
        var sql = $"""
            select count(*)::int from (
                select sum(greatest(version, 0)) over (order by id) - greatest(version, 0) as before
                from {plan.Schema}.mt_streams where id = any($1)) lengths
            where before < {MostEvents}
            """;
        return Math.Max(
            1,
            (await database.QueryAsync(sql, [names.ToArray()], row => row.GetInt32(0), cancellation))[0]
        );
    }

    private static Flaw Lost(NpgsqlDataReader row)
    {
        var (stream, length, acknowledged) = (row.GetString(0), row.GetInt32(1), row.GetInt32(2));
        return Chain.Flaw(
            length == 0 ? FlawKind.Removed : FlawKind.CutOff,
            stream,
            length + 1,
            $"A request was answered with event {acknowledged}, but the stream has {length} events."
        );
    }
}
