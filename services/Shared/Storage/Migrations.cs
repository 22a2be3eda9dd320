using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Coupling.Storage;

public enum SchemaState
{
    Absent,

    /// <summary>The user may not read and append to all of its tables.</summary>
    Forbidden,

    /// <summary>An earlier release migrated it, or this release's migration did not finish.</summary>
    Outdated,
    Current,
}

/// <summary>
/// Each schema lists the releases whose migration has finished, so that anyone can tell whether one is due without
/// knowing the service's tables.
/// </summary>
public static class Migrations
{
    public static readonly string Release = typeof(Migrations).Assembly.GetName().Version!.ToString(3);

    /// <summary>Only reads. The schema is a service's name.</summary>
    public static async Task<SchemaState> StateOfAsync(
        NpgsqlConnection connection,
        string schema,
        CancellationToken cancellation
    )
    {
        const string MayUse = """
            select has_schema_privilege(n.oid, 'usage') and not exists (
                select from pg_class c
                where c.relnamespace = n.oid and c.relkind = 'r' and c.relname <> 'migrations'
                    and not (has_table_privilege(c.oid, 'select') and has_table_privilege(c.oid, 'insert')))
            from pg_namespace n where n.nspname = $1
            """;
        if (await connection.ScalarAsync(MayUse, [schema], cancellation) is not bool mayUse)
        {
            return SchemaState.Absent;
        }

        if (!mayUse)
        {
            return SchemaState.Forbidden;
        }

        var isCurrent =
            await connection.ScalarAsync("select to_regclass($1) is not null", [$"{schema}.migrations"], cancellation)
                is true
            && await connection.ScalarAsync(
                $"select true from {schema}.migrations where release = $1",
                [Release],
                cancellation
            )
                is true;
        return isCurrent ? SchemaState.Current : SchemaState.Outdated;
    }

    /// <summary>This release's migration would undo what a later one has added.</summary>
    internal static async Task RefuseDowngradeAsync(
        IServiceProvider services,
        string schema,
        CancellationToken cancellation
    )
    {
        await using var connection = await services
            .GetRequiredService<NpgsqlDataSource>()
            .OpenConnectionAsync(cancellation);
        var table = $"{schema}.migrations";
        if (await connection.ScalarAsync("select to_regclass($1) is null", [table], cancellation) is true)
        {
            return;
        }

        var later = await connection.ScalarAsync(
            $"select release from {table} where string_to_array(release, '.')::int[] > string_to_array($1, '.')::int[]",
            [Release],
            cancellation
        );
        if (later is not null)
        {
            throw new SettingException(
                SettingNames.Database,
                $"names a database that release {later} has upgraded, and this is {Release}: run that release, or restore a backup"
            );
        }
    }

    internal static async Task NoteAsync(IServiceProvider services, string schema, CancellationToken cancellation)
    {
        await using var connection = await services
            .GetRequiredService<NpgsqlDataSource>()
            .OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        if (
            await connection.ScalarAsync("select true from pg_namespace where nspname = $1", [schema], cancellation)
            is null
        )
        {
            return;
        }

        await connection.ScalarAsync(
            "select pg_advisory_xact_lock(hashtext($1))::text",
            [$"{schema}.migrations"],
            cancellation
        );
        await connection.ScalarAsync(
            $"""
            create table if not exists {schema}.migrations (
                release text primary key,
                finish_time timestamptz not null default now()
            )
            """,
            [],
            cancellation
        );
        await connection.ScalarAsync(
            $"insert into {schema}.migrations (release) values ($1) on conflict do nothing",
            [Release],
            cancellation
        );
        await transaction.CommitAsync(cancellation);
    }
}
