using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Coupling.EventLog.Checkpoints;

public static class MerkleLogSetup
{
    /// <summary>
    /// Puts the service's events into a Merkle log and signs its head. The service must have an event log, and
    /// publish <see cref="Contracts.Audit.V1.Checkpoint"/>.
    /// </summary>
    public static void AddMerkleLog(this WebApplicationBuilder builder, RecordKey key)
    {
        var plan = builder.Services.Select(service => service.ImplementationInstance).OfType<EventLogPlan>().Single();
        plan.HasMerkleLog = true;
        builder
            .Services.AddSingleton(key)
            .AddSingleton<StoredTree>()
            .AddSingleton<LogAppender>()
            .AddSingleton<StoredHeads>()
            .AddSingleton<Notary>()
            .AddSingleton<MerkleLog>()
            .AddSingleton<LogPages>()
            .AddSingleton<LoggedStreams>()
            .AddSingleton<LogKeeper>()
            .AddHostedService(services => services.GetRequiredService<LogKeeper>())
            .AddHostedService<CheckpointPublisher>();
        builder.Services.AddHealthChecks().AddCheck<LogKeeper>("checkpoints");
    }

    /// <summary>
    /// Creates the log's tables, and puts into it all that was recorded before. Run it after the event log's.
    /// </summary>
    public static async Task MigrateMerkleLogAsync(this IServiceProvider services, CancellationToken cancellation)
    {
        var schema = services.GetRequiredService<EventLogPlan>().Schema;
        var database = services.GetRequiredService<NpgsqlDataSource>();
        await using (var connection = await database.OpenConnectionAsync(cancellation))
        {
            await using var transaction = await connection.BeginTransactionAsync(cancellation);
            await using var create = new NpgsqlCommand(Tables(schema), connection) { CommandTimeout = 600 };
            await create.ExecuteNonQueryAsync(cancellation);
            await transaction.CommitAsync(cancellation);
        }

        // What a slow commit holds up now joins when the service runs.
        await services.GetRequiredService<LogAppender>().TryCoverAllAsync(cancellation);
    }

    private static string Tables(string schema) =>
        $"""
            select pg_advisory_xact_lock({EventLogSetup.LockId(schema, "migration")});

            create table if not exists {schema}.log_entries (
                position bigint primary key,
                seq_id bigint not null,
                version integer not null,
                stream text not null,
                hash text not null,
                subtrees bytea not null
            );
            create index if not exists log_entries_event on {schema}.log_entries (stream, version);
            create or replace trigger permanent before update or delete or truncate on {schema}.log_entries
                for each statement execute function {schema}.refuse_change();
            alter table {schema}.log_entries enable always trigger permanent;

            create table if not exists {schema}.log_heads (
                log text primary key,
                size bigint not null,
                root_hash text not null,
                sign_time timestamptz not null,
                signature bytea
            );

            create table if not exists {schema}.log_breaks (
                log text,
                size bigint,
                root_hash text,
                sign_time timestamptz not null,
                notice_time timestamptz not null default now(),
                primary key (log, size, root_hash)
            );
            """;
}
