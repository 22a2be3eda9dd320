using Coupling.Storage;
using Npgsql;

namespace Coupling.EventLog.Following;

/// <summary>
/// The row that says which replica leads. It runs out by the database's clock unless it is renewed. A lock would stay
/// with a frozen replica for as long as its connection does, and cannot be held through a pooler.
/// </summary>
internal sealed class Lease(NpgsqlDataSource database, EventLogPlan plan)
{
    public static readonly TimeSpan Term = TimeSpan.FromSeconds(10);

    public static readonly TimeSpan RenewalInterval = TimeSpan.FromSeconds(1);

    private readonly Guid replica = Guid.NewGuid();

    /// <summary>
    /// Unlogged: a renewal waits for no disk or standby, and after a crash or a failover nobody leads.
    /// </summary>
    public static string Table(string schema) =>
        $"""
            create unlogged table if not exists {schema}.leader (
                only_row boolean primary key default true check (only_row),
                replica uuid not null,
                application_name text not null,
                backend_pid integer not null,
                renewed_at timestamptz not null
            )
            """;

    /// <summary>
    /// Renews the lease, or takes it if it is free. A leader that has missed a renewal and whose connection is gone has
    /// died, and its term is not waited out.
    /// </summary>
    public async Task<bool> TryHoldAsync(CancellationToken cancellation)
    {
        var held = await database.QueryAsync(
            $"""
            insert into {plan.Schema}.leader as held (replica, application_name, backend_pid, renewed_at)
            values ($1, current_setting('application_name'), pg_backend_pid(), now())
            on conflict (only_row) do update
            set (replica, application_name, backend_pid, renewed_at) =
                (excluded.replica, excluded.application_name, excluded.backend_pid, excluded.renewed_at)
            where held.replica = $1
                or held.renewed_at not between now() - $2 and now() + $2
                or (held.renewed_at < now() - $3 and not exists (select from pg_stat_get_activity(held.backend_pid)))
            returning true
            """,
            [replica, Term, 1.5 * RenewalInterval],
            row => row.GetBoolean(0),
            cancellation
        );
        return held.Count > 0;
    }

    public Task GiveUpAsync(CancellationToken cancellation) =>
        database.ExecuteAsync($"delete from {plan.Schema}.leader where replica = $1", [replica], cancellation);
}
