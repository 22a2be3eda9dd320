using System.Data;
using System.Text.Json;
using Coupling.Audit.Chains;
using Coupling.Contracts.Audit.V1;
using Coupling.EventLog.Verifying;
using Coupling.Languages;
using Coupling.Storage;
using Marten;
using Npgsql;

namespace Coupling.EventLog;

/// <summary>
/// Compares the read models with what the events give: every member, and every column that repeats one.
/// </summary>
public sealed class ReadModelCheck(
    IDocumentStore store,
    NpgsqlDataSource database,
    DueDocuments documents,
    EventLogPlan plan
)
{
    private const int MostGhosts = 1000;

    private readonly DocumentTable[] tables =
    [
        .. plan.ReadModels.Select(model => new DocumentTable(store, plan, model)),
    ];

    /// <summary>A stream whose chain is broken is passed over: that flaw is the chain's.</summary>
    public async Task<IReadOnlyList<Flaw>> FlawsAsync(IReadOnlyList<string> streams, CancellationToken cancellation)
    {
        // Events and documents as of one moment, or a write between the two reads would look like a flaw.
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await using var moment = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);
        var all = await documents.ComputeAsync(connection, streams, cancellation);
        List<Flaw> flaws =
        [
            .. all.Where(due => due.Failure?.Reason() == BrokenRecords.UnreadableReason)
                .Select(due => BrokenRecords.FlawOf(due.Failure!)),
        ];
        var sound = all.FindAll(due => due.Failure is null);
        foreach (var table in tables)
        {
            var rows = await table.ReadAsync(connection, sound.Select(due => due.Stream), cancellation);
            flaws.AddRange(sound.SelectMany(due => Compare(table, due, rows[due.Stream])));
        }

        await moment.CommitAsync(cancellation);
        return flaws;
    }

    /// <summary>The documents whose streams have vanished.</summary>
    public async Task<IReadOnlyList<Flaw>> GhostsAsync(CancellationToken cancellation)
    {
        List<Flaw> flaws = [];
        foreach (var table in tables)
        {
            var sql =
                $"select {DocumentTable.StreamOfRow}, id from {table.Name} d where {table.IsGhost} limit {MostGhosts}";
            flaws.AddRange(
                await database.QueryAsync(sql, [], row => Surplus(row.GetString(0), row.GetString(1)), cancellation)
            );
        }

        return flaws;
    }

    private static IEnumerable<Flaw> Compare(DocumentTable table, DueOfStream due, IEnumerable<JsonElement> rows)
    {
        var expected = table.Among(due);
        foreach (var row in rows)
        {
            var id = DocumentTable.IdOf(row);
            if (!expected.Remove(id, out var document))
            {
                yield return Surplus(due.Stream, id);
            }
            else if (Differences(table, document, row).Distinct().ToList() is [_, ..] members)
            {
                yield return Flaw(
                    due.Stream,
                    $"The list's row for {id} differs from the events in: {string.Join(", ", members)}."
                );
            }
        }

        foreach (var id in expected.Keys)
        {
            yield return Flaw(due.Stream, $"The list has no row for {id}.");
        }
    }

    private static IEnumerable<string> Differences(DocumentTable table, object document, JsonElement row)
    {
        var stored = row.GetProperty("data");
        var due = JsonSerializer.SerializeToElement(document, table.Model.Document, EventJson.Options);
        if (stored.ValueKind != JsonValueKind.Object)
        {
            return ["data"];
        }

        var columns = table.Repeated.Where(one => !AreEqual(Member(due, one.Member), Member(row, one.Column)));
        return Differences(due, stored, "").Concat(columns.Select(one => one.Member)).Except(table.Model.MayDiffer);
    }

    /// <summary>The paths of the members that differ, such as <c>header.total.units</c>.</summary>
    private static IEnumerable<string> Differences(JsonElement? due, JsonElement? stored, string path) =>
        (due, stored) is ({ ValueKind: JsonValueKind.Object } left, { ValueKind: JsonValueKind.Object } right)
            ? left.EnumerateObject()
                .Concat(right.EnumerateObject())
                .Select(member => member.Name)
                .Distinct()
                .SelectMany(name =>
                    Differences(Member(left, name), Member(right, name), $"{path}.{name}".TrimStart('.'))
                )
        : AreEqual(due, stored) ? []
        : [path];

    private static JsonElement? Member(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var member) && member.ValueKind != JsonValueKind.Null ? member : null;

    private static bool AreEqual(JsonElement? due, JsonElement? stored) =>
        (due, stored) is ({ } left, { } right) ? JsonElement.DeepEquals(left, right) : due is null && stored is null;

    private static Flaw Surplus(string stream, string id) =>
        Flaw(stream, $"The list has a row for {id}, which no stored event gives.");

    private static Flaw Flaw(string stream, Phrase detail) => Chain.Flaw(FlawKind.ReadModel, stream, 0, detail);
}
