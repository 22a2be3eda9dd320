using Coupling.EventLog.Verifying;
using Coupling.Storage;
using Marten;
using Marten.Services;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Coupling.EventLog;

/// <summary>Computes the documents for lists and searches again from the events.</summary>
public sealed partial class ReadModels(
    IDocumentStore store,
    NpgsqlDataSource database,
    StoredEvents stored,
    DueDocuments documents,
    EventLogPlan plan,
    ILogger<ReadModels> logger
)
{
    private const int StreamsAtOnce = 100;

    private readonly DocumentTable[] tables =
    [
        .. plan.ReadModels.Select(model => new DocumentTable(store, plan, model)),
    ];

    /// <summary>Computes every document again. The service may go on working meanwhile.</summary>
    /// <returns>The number of streams.</returns>
    public async Task<int> RebuildAsync(CancellationToken cancellation)
    {
        var count = 0;
        for (
            var page = await stored.ListAsync("", StreamsAtOnce, cancellation);
            page.Count > 0;
            page = await stored.ListAsync(page[^1], StreamsAtOnce, cancellation)
        )
        {
            await RebuildAsync(page, cancellation);
            count += page.Count;
        }

        await RemoveGhostsAsync(cancellation);
        return count;
    }

    /// <summary>
    /// One page of a <see cref="StreamWalk"/>. The last also removes the documents of vanished streams.
    /// </summary>
    public async Task RebuildPageAsync(IReadOnlyList<string> names, bool isLast, CancellationToken cancellation)
    {
        await RebuildAsync(names, cancellation);
        if (isLast)
        {
            await RemoveGhostsAsync(cancellation);
        }
    }

    /// <summary>
    /// Gives these streams the documents that their events call for, and no others. One that does not verify keeps
    /// those that it has.
    /// </summary>
    public async Task RebuildAsync(IReadOnlyList<string> names, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);

        // Appends to these streams wait, so that none has its newer document overwritten from an older history.
        await connection.ScalarAsync(
            $"select id from {plan.Schema}.mt_streams where id = any($1) order by id for share",
            [names.ToArray()],
            cancellation
        );

        // All on this one connection: the appends that wait may hold the rest of the pool.
        var sound = (await documents.ComputeAsync(connection, names, cancellation)).FindAll(due => due.Failure is null);
        foreach (var table in tables)
        {
            var rows = await table.ReadAsync(connection, sound.Select(due => due.Stream), cancellation);
            string[] surplus =
            [
                .. sound.SelectMany(due => rows[due.Stream].Select(DocumentTable.IdOf).Except(table.Among(due).Keys)),
            ];
            await connection.ScalarAsync($"delete from {table.Name} where id = any($1)", [surplus], cancellation);
            Array.ForEach(surplus, LogRemoved);
        }

        await using var session = store.LightweightSession(SessionOptions.ForTransaction(transaction));
        session.StoreObjects(sound.SelectMany(due => due.Documents));
        await session.SaveChangesAsync(cancellation);
        await transaction.CommitAsync(cancellation);
    }

    private async Task RemoveGhostsAsync(CancellationToken cancellation)
    {
        foreach (var table in tables)
        {
            var sql = $"delete from {table.Name} d where {table.IsGhost} returning id";
            (await database.QueryAsync(sql, [], row => row.GetString(0), cancellation)).ForEach(LogRemoved);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The rebuild removed {Document} from a read model: no stored event gives it")]
    private partial void LogRemoved(string document);
}
