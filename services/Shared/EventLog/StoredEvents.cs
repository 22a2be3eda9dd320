using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Coupling.Audit.Chains;
using Coupling.Contracts.Audit.V1;
using Coupling.Storage;
using Npgsql;

namespace Coupling.EventLog;

/// <summary>Reads events as they lie in the database, for histories and audits.</summary>
public sealed class StoredEvents(NpgsqlDataSource database, EventLogPlan plan)
{
    /// <summary>
    /// After any failed save, a lost race among them, Marten adds this stream of its own. It is no part of the record.
    /// </summary>
    private const string Tombstones = "mt_tombstone";

    private static readonly JsonSerializerOptions Strict = new(EventJson.Options)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { AllowAbsentNulls } },
    };

    /// <summary>The event in its class. Null if it is unknown or damaged: a history must show those too.</summary>
    public object? DataOf(AuditEvent stored)
    {
        var type = plan.EventNames.FirstOrDefault(pinned => pinned.Value == stored.Type).Key;
        try
        {
            return type is null ? null : JsonSerializer.Deserialize($"{stored.Data}", type, Strict);
        }
        catch (Exception damage) when (damage is JsonException or IOException or FormatException or OverflowException)
        {
            return null;
        }
    }

    /// <summary>A page of one stream's history.</summary>
    public async Task<IReadOnlyList<AuditEvent>> ReadAsync(
        string stream,
        int afterVersion,
        int limit,
        CancellationToken cancellation
    )
    {
        var sql =
            $"select {Columns} from {plan.Schema}.mt_events e "
            + "where stream_id = $1 and version > $2 and not is_archived order by version limit $3";
        return await database.QueryAsync(
            sql,
            [stream, afterVersion, limit],
            row => Read(row).ToMessage(),
            cancellation
        );
    }

    /// <summary>How many events Marten has counted for a stream; null for an unknown one.</summary>
    public async Task<int?> LengthAsync(string stream, CancellationToken cancellation)
    {
        var sql = $"select coalesce(version, 0) from {plan.Schema}.mt_streams where id = $1";
        return await database.QueryAsync(sql, [stream], row => row.GetInt32(0), cancellation) is [var length]
            ? length
            : null;
    }

    /// <summary>
    /// A stream's events between two versions, unverified and one at a time. It holds a connection until it is read to
    /// its end.
    /// </summary>
    public async IAsyncEnumerable<ChainedEvent> StreamAsync(
        string stream,
        int firstVersion,
        int lastVersion,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await using var command = database.CreateCommand(
            $"select {Columns} from {plan.Schema}.mt_events e "
                + "where stream_id = $1 and version between $2 and $3 and not is_archived order by version"
        );
        command.Parameters.AddWithValue(stream);
        command.Parameters.AddWithValue(firstVersion);
        command.Parameters.AddWithValue(lastVersion);
        await using var rows = await command.ExecuteReaderAsync(cancellation);
        while (await rows.ReadAsync(cancellation))
        {
            yield return Read(rows);
        }
    }

    /// <summary>Whole streams in the order of their names, as of one moment. Unknown names are left out.</summary>
    public async Task<IReadOnlyList<StoredChain>> ReadChainsAsync(
        IReadOnlyCollection<string> streams,
        CancellationToken cancellation
    )
    {
        // Marten hides an archived event from the service, so to the audit it must count as removed.
        await using var command = database.CreateCommand(
            $"""
            select {Columns}, s.id, s.version
            from {plan.Schema}.mt_streams s
            left join {plan.Schema}.mt_events e on e.stream_id = s.id and not e.is_archived
            where s.id = any($1) order by s.id, e.version
            """
        );
        command.Parameters.AddWithValue(streams.ToArray());
        await using var rows = await command.ExecuteReaderAsync(cancellation);
        List<StoredChain> found = [];
        List<ChainedEvent> events = [];
        while (await rows.ReadAsync(cancellation))
        {
            var name = rows.GetString(10);
            if (found is not [.., var last] || last.Name != name)
            {
                found.Add(new StoredChain(name, rows.GetInt32(11), events = []));
            }

            if (!await rows.IsDBNullAsync(0, cancellation))
            {
                events.Add(Read(rows));
            }
        }

        return found;
    }

    /// <summary>The names of the streams after <paramref name="after"/>, in order.</summary>
    public async Task<IReadOnlyList<string>> ListAsync(string after, int limit, CancellationToken cancellation)
    {
        var sql =
            $"select id from {plan.Schema}.mt_streams where id > $1 and id <> '{Tombstones}' order by id limit $2";
        return await database.QueryAsync(sql, [after, limit], row => row.GetString(0), cancellation);
    }

    internal static string Columns { get; } =
        "e.stream_id, e.version, e.type, e.data::text, "
        + string.Join(
            ", ",
            new[] { "time", "actor", "requestId", "traceId", "previousHash", "hash" }.Select(member =>
                $"coalesce(e.headers -> '{Envelope.Header}' ->> '{member}', '')"
            )
        );

    internal static ChainedEvent Read(NpgsqlDataReader row) =>
        new(
            Stream: row.GetString(0),
            Version: row.GetInt32(1),
            Type: row.GetString(2),
            Data: JsonElement.Parse(row.GetFieldValue<byte[]>(3)),
            Time: row.GetString(4),
            Actor: row.GetString(5),
            RequestId: row.GetString(6),
            TraceId: row.GetString(7),
            PreviousHash: row.GetString(8),
            Hash: row.GetString(9)
        );

    /// <summary>A member that is null is not stored, so its absence is no damage.</summary>
    private static void AllowAbsentNulls(JsonTypeInfo type)
    {
        foreach (var member in type.Properties.Where(member => member.IsSetNullable))
        {
            member.IsRequired = false;
        }
    }
}

/// <param name="Length">How many events Marten has counted for the stream, which is kept apart from them.</param>
public sealed record StoredChain(string Name, int Length, IReadOnlyList<ChainedEvent> Events)
{
    public IReadOnlyList<Flaw> Check() => Chain.Check(Name, Events, Length);
}
