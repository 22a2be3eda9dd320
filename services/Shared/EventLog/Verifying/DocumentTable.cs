using System.Text.Json;
using Marten;
using Marten.Schema;
using Npgsql;

namespace Coupling.EventLog.Verifying;

/// <summary>A read model's table, as Marten lays it out.</summary>
internal sealed class DocumentTable(IDocumentStore store, EventLogPlan plan, ReadModel model)
{
    private readonly IDocumentType mapping = store.Options.FindOrResolveDocumentType(model.Document);

    public ReadModel Model => model;

    public string Name => mapping.TableName.QualifiedName;

    /// <summary>
    /// The columns that repeat a member of the document for searches, each with that member's name in JSON.
    /// </summary>
    public IEnumerable<(string Column, string Member)> Repeated =>
        mapping
            .DuplicatedFields.Where(repeated => !repeated.OnlyForSearching)
            .Select(repeated => (repeated.ColumnName, JsonNamingPolicy.CamelCase.ConvertName(repeated.MemberName)));

    /// <summary>In SQL, the stream of the row <c>d</c>.</summary>
    public static string StreamOfRow => "(split_part(d.id, '/', 1) || '/' || split_part(d.id, '/', 2))";

    /// <summary>In SQL: the row <c>d</c> is of a stream that does not exist.</summary>
    public string IsGhost => $"not exists (select from {plan.Schema}.mt_streams s where s.id = {StreamOfRow})";

    /// <summary>The due documents that belong in this table, by their ids.</summary>
    public Dictionary<string, object> Among(DueOfStream due) =>
        due.Documents.Where(model.Document.IsInstanceOfType).ToDictionary(IdOf);

    /// <summary>The rows of these streams, each as an object of its columns.</summary>
    public async Task<ILookup<string, JsonElement>> ReadAsync(
        NpgsqlConnection connection,
        IEnumerable<string> streams,
        CancellationToken cancellation
    )
    {
        // The range finds the names below a stream in the primary key, under any collation.
        await using var command = new NpgsqlCommand(
            $"""
            select stream, to_jsonb(d) from unnest($1::text[]) stream, lateral (
                select * from {Name} d where id between stream and stream || 'zzz' and {StreamOfRow} = stream offset 0) d
            """,
            connection
        );
        command.Parameters.AddWithValue(streams.ToArray());
        await using var rows = await command.ExecuteReaderAsync(cancellation);
        List<(string Stream, JsonElement Row)> found = [];
        while (await rows.ReadAsync(cancellation))
        {
            found.Add((rows.GetString(0), JsonElement.Parse(rows.GetString(1), new() { MaxDepth = int.MaxValue })));
        }

        return found.ToLookup(one => one.Stream, one => one.Row);
    }

    public static string IdOf(JsonElement row) => row.GetProperty("id").GetString()!;

    private string IdOf(object document) =>
        (string)model.Document.GetProperty(mapping.IdMember.Name)!.GetValue(document)!;
}
