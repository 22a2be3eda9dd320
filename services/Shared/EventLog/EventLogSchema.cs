using JasperFx;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Coupling.EventLog;

public static class EventLogSchema
{
    /// <summary>
    /// Creates or updates the service's schema. A running service never changes it. Safe to run twice, also at once.
    /// </summary>
    public static async Task MigrateEventLogAsync(this IServiceProvider services, CancellationToken cancellation)
    {
        var schema = services.GetRequiredService<EventLogPlan>().Schema;
        await using var connection = await services
            .GetRequiredService<NpgsqlDataSource>()
            .OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);

        // Marten gives up when its own lock is taken; this one is waited for.
        await ExecuteAsync($"select pg_advisory_xact_lock({EventLogSetup.LockId(schema, "migration")})");
        await services
            .GetRequiredService<IDocumentStore>()
            .Storage.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate);

        // Marten has made the schema in another session. This one may remember its absence until it reads a table.
        await ExecuteAsync("select from pg_namespace limit 1");
        await ExecuteAsync(
            $"""
            create table if not exists {schema}.requests (
                actor text collate "C" not null,
                request_id text collate "C" not null,
                fingerprint bytea not null,
                stream text not null,
                version integer not null,
                constraint {RequestClaim.Constraint} primary key (request_id, actor)
            );

            create or replace function {schema}.refuse_change() returns trigger language plpgsql as $$
            begin
                raise exception '%.% is a permanent record: % is refused', tg_table_schema, tg_table_name, tg_op
                    using errcode = 'insufficient_privilege';
            end $$;
            """
        );

        await ExecuteAsync(Following.Lease.Table(schema));
        await ExecuteAsync(Following.AbandonedTransactions.Table(schema));
        await ExecuteAsync(Relaying.RelayProgress.Table(schema));

        // In the order in which an append locks them, so that a migration beside running replicas cannot deadlock.
        (string, string)[] guarded =
        [
            ("requests", "update or delete"),
            ("mt_streams", "delete"),
            ("mt_events", "update or delete"),
        ];
        foreach (var (table, changes) in guarded)
        {
            await ExecuteAsync(
                $"""
                create or replace trigger permanent before {changes} or truncate on {schema}.{table}
                    for each statement execute function {schema}.refuse_change();
                alter table {schema}.{table} enable always trigger permanent;
                """
            );
        }

        await ExecuteAsync(await EventLogFence.SqlAsync(connection, schema, cancellation));
        await ExecuteAsync(CompactEvents(schema));
        await transaction.CommitAsync(cancellation);

        async Task ExecuteAsync(string sql)
        {
            await using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 600 };
            await command.ExecuteNonQueryAsync(cancellation);
        }
    }

    /// <summary>
    /// New events stay in their rows where they fit, compressed by lz4 if the server has it. The default is slower,
    /// and puts a selection into a second table. Stored events are not touched.
    /// </summary>
    private static string CompactEvents(string schema) =>
        $"""
            do $$ begin
                if (select attstorage <> 'm' from pg_attribute
                    where attrelid = '{schema}.mt_events'::regclass and attname = 'data') then
                    alter table {schema}.mt_events alter data set storage main;
                    alter table {schema}.mt_events alter data set compression lz4;
                end if;
            exception when feature_not_supported then null;
            end $$
            """;
}
