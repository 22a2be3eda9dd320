using Coupling.Storage;
using Npgsql;

namespace Coupling.EventLog;

/// <summary>
/// The <see cref="Fence"/> around an event log. Release 1.0 cannot read a stream that has a later release's event,
/// since it expects a text where the envelope has a <see cref="StoredSpan"/>. Here it loses the right to append and to
/// migrate.
/// </summary>
internal static class EventLogFence
{
    /// <summary>
    /// An empty index that a constraint holds. Marten's migration drops the indexes that it does not know, and fails at
    /// this one with its name as the reason.
    /// </summary>
    public const string Index = "upgraded_so_release_1_0_must_not_migrate";

    /// <summary>Call it while appends are locked out.</summary>
    public static async Task<string> SqlAsync(
        NpgsqlConnection connection,
        string schema,
        CancellationToken cancellation
    )
    {
        // Rows that are put back from a backup keep their numbers, and pass.
        var last = await connection.ScalarAsync(
            $"select coalesce(max(seq_id), 0)::text from {schema}.mt_events",
            [],
            cancellation
        );
        var isOfRelease10 = $"""
            new.seq_id > {last} and new.headers ? '{Envelope.Header}'
                and jsonb_typeof(new.headers -> '{Envelope.Header}' -> 'span') is distinct from 'object'
            """;

        // Marten migrates the read models' tables before the log's, so nothing has changed when it fails.
        return $"""
            {Fence.Around(schema, "mt_events", isOfRelease10)}
            do $$
            declare
                documents text = (
                    select min(tablename) from pg_tables where schemaname = '{schema}' and starts_with(tablename, 'mt_doc_'));
            begin
                if documents is not null and to_regclass('{schema}.{Index}') is null then
                    execute format('alter table {schema}.%I add constraint {Index} exclude (id with =) where (false)', documents);
                end if;
            end $$;
            """;
    }
}
