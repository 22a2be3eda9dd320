using Coupling.Settings;
using Coupling.Storage;
using Npgsql;

namespace Coupling.Cli.Doctor;

/// <summary>Connects as the services would, and only reads.</summary>
/// <param name="connectionString">The setting, which a service has accepted.</param>
/// <param name="schemas">Those of the services that the settings are for.</param>
/// <param name="migratesItself">The settings are for <c>coupling up</c>.</param>
internal sealed class DatabaseTrial(string connectionString, string[] schemas, bool migratesItself) : ITrial
{
    /// <summary>The first that has <c>create or replace trigger</c>.</summary>
    private const int OldestVersion = 14;

    private static readonly string Setting = Finding.Variable(SettingNames.Database);

    private readonly NpgsqlConnectionStringBuilder settings = Database.WithDefaults(connectionString);

    public RemoteServer RemoteServer =>
        new(
            $"PostgreSQL at {Address}",
            Setting,
            $"For a private authority, add Root Certificate=FILE to the connection string."
        );

    private string Address =>
        settings.Host?.Contains(':', StringComparison.Ordinal) == true
            ? settings.Host
            : $"{settings.Host}:{settings.Port}";

    private string User => settings.Username ?? Environment.UserName;

    private string Name => settings.Database ?? User;

    public async Task RunAsync(Action<Finding?> report, TimeSpan limit, CancellationToken cancellation)
    {
        if (string.IsNullOrWhiteSpace(settings.Host))
        {
            report(Finding.Problem("SETTING_WRONG", $"{Setting} names no Host."));
            return;
        }

        settings.Pooling = false;
        settings.MaxAutoPrepare = 0;
        settings.Timeout = settings.CommandTimeout = (int)limit.TotalSeconds;
        try
        {
            await using var source = NpgsqlDataSource.Create(settings.ConnectionString);
            await using var connection = await source.OpenConnectionAsync(cancellation);
            var version = connection.PostgreSqlVersion;
            report(
                version.Major >= OldestVersion
                    ? Finding.Ok($"PostgreSQL {version.ToString(2)} at {Address} lets {User} into the database {Name}.")
                    : Finding.Problem(
                        "DATABASE_TOO_OLD",
                        $"PostgreSQL {version.Major} is too old: the platform needs {OldestVersion} or later."
                    )
            );
            await TryServerAsync(connection, report, cancellation);
            await TrySchemasAsync(connection, report, cancellation);
        }
        catch (Exception failure)
            when (RemoteServer.CausesOf(failure).OfType<PostgresException>().FirstOrDefault() is { } refusal)
        {
            report(Explain(refusal));
        }
        catch (NpgsqlException failure) when (failure.Message.StartsWith("No password", StringComparison.Ordinal))
        {
            report(
                Finding.Problem("PASSWORD_WRONG", $"PostgreSQL wants a password for {User}, and {Setting} has none.")
            );
        }
    }

    private Finding Explain(PostgresException refusal) =>
        refusal.SqlState switch
        {
            PostgresErrorCodes.InvalidPassword => Finding.Problem(
                "PASSWORD_WRONG",
                $"PostgreSQL refuses the password of {User}, or has no such user.",
                $"Correct Username and Password in {Setting}. Put a password with a semicolon in quotation marks."
            ),
            PostgresErrorCodes.InvalidCatalogName => Finding.Problem(
                "DATABASE_MISSING",
                $"PostgreSQL at {Address} has no database {Name}.",
                $"Create it with createdb --owner {User} {Name}, or correct Database in {Setting}."
            ),
            _ => Finding.Problem(
                "DATABASE_REFUSES",
                $"PostgreSQL at {Address} refuses: {Finding.Words(refusal.MessageText)}.",
                refusal.SqlState switch
                {
                    PostgresErrorCodes.TooManyConnections => Phrase.Of(
                        $"Raise its max_connections, or lower Maximum Pool Size in {Setting}."
                    ),
                    PostgresErrorCodes.CannotConnectNow => Phrase.Of(
                        $"It is starting, stopping or recovering. Try again in a minute."
                    ),
                    _ => Phrase.Of($"Check the user's password and rights, and the server's pg_hba.conf."),
                }
            ),
        };

    private async Task TryServerAsync(
        NpgsqlConnection connection,
        Action<Finding?> report,
        CancellationToken cancellation
    )
    {
        var asked = DateTimeOffset.UtcNow;
        var now = (DateTime)(await connection.ScalarAsync("select clock_timestamp()", [], cancellation))!;
        report(RemoteServer.ClockSkew(now, asked, Severity.Warning));
        if (await connection.ScalarAsync("show transaction_read_only", [], cancellation) is "on")
        {
            report(
                Finding.Problem(
                    "DATABASE_READ_ONLY",
                    $"The database {Name} takes no writes: it is a standby, or is set to read only.",
                    $"Name the primary in {Setting}, or all the servers, separated by commas."
                )
            );
        }

        if (await connection.ScalarAsync("show server_encoding", [], cancellation) is string encoding and not "UTF8")
        {
            report(
                Finding.Problem(
                    "DATABASE_ENCODING",
                    $"The database {Name} stores text as {encoding}, which lacks letters that the catalogue and customers use.",
                    $"Create it with createdb --encoding UTF8 --template template0."
                )
            );
        }
    }

    private async Task TrySchemasAsync(
        NpgsqlConnection connection,
        Action<Finding?> report,
        CancellationToken cancellation
    )
    {
        List<(string Schema, SchemaState State)> found = [];
        foreach (var schema in schemas)
        {
            found.Add((schema, await Migrations.StateOfAsync(connection, schema, cancellation)));
        }

        const string MayCreate = "select has_database_privilege(current_database(), 'create')";
        var mayCreate = await connection.ScalarAsync(MayCreate, [], cancellation) is true;
        foreach (var alike in found.GroupBy(schema => schema.State, schema => schema.Schema))
        {
            var names = string.Join(", ", alike);
            report(
                alike.Key switch
                {
                    SchemaState.Current => Finding.Ok($"Migrated for this release: {names}."),
                    SchemaState.Forbidden => Finding.Problem(
                        "PERMISSION_MISSING",
                        $"The user {User} may not read and write the tables of: {names}.",
                        $"Connect as the user who migrated them, or grant the rights to those schemas and their tables."
                    ),
                    SchemaState.Absent when !mayCreate => Finding.Problem(
                        "PERMISSION_MISSING",
                        $"The user {User} may not create the schemas that are missing: {names}.",
                        $"Make that user the owner of the database {Name}, or grant CREATE on it."
                    ),
                    SchemaState.Absent => Unmigrated($"The database {Name} has no tables yet for: {names}."),
                    _ => Unmigrated($"Not migrated for this release: {names}."),
                }
            );
        }
    }

    private Finding Unmigrated(Phrase message) =>
        migratesItself
            ? Finding.Warning(
                "MIGRATION_MISSING",
                message,
                $"coupling up migrates when it starts. Where the services run by themselves, run each once with --migrate."
            )
            : Finding.Problem("MIGRATION_MISSING", message, $"Run the service once with --migrate.");
}
