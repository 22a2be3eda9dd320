using System.Data.Common;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Coupling.Storage;

public static partial class Database
{
    private const string AutoPrepare = "Max Auto Prepare";

    /// <summary>Registers the <see cref="NpgsqlDataSource"/>; the service is ready only while it answers.</summary>
    public static WebApplicationBuilder AddDatabase(this WebApplicationBuilder builder)
    {
        var connection = WithDefaults(builder.Configuration.Required(SettingNames.Database));
        connection.ApplicationName ??= builder.Environment.ApplicationName;

        builder.Services.AddSingleton(services =>
            Open(connection, services.GetRequiredService<ILogger<DatabaseCheck>>())
        );
        builder.Services.AddSingleton<DatabaseCheck>();
        builder.Services.AddHealthChecks().AddCheck<DatabaseCheck>(HealthTags.Database, tags: [HealthTags.Readiness]);
        builder.Services.AddSingleton<BeforeMigration>(Migrations.RefuseDowngradeAsync);
        builder.Services.AddSingleton<AfterMigration>(Migrations.NoteAsync);
        return builder;
    }

    private static NpgsqlDataSource Open(NpgsqlConnectionStringBuilder connection, ILogger logger)
    {
        // Parsing and planning the same few statements anew was a third of PostgreSQL's work. But behind a pooler, the
        // next transaction runs in a session that lacks the prepared statement, or has another of its name.
        if (!Gives(connection, AutoPrepare))
        {
            var isDirect = Pooler.IsAbsent(connection);
            connection[AutoPrepare] = isDirect is true ? 64 : 0;
            if (isDirect is null)
            {
                LogUnprepared(logger);
            }
        }

        // Unnamed, the pool would appear in metrics under its connection string.
        return new NpgsqlDataSourceBuilder(connection.ConnectionString) { Name = connection.ApplicationName }.Build();
    }

    private static bool Gives(NpgsqlConnectionStringBuilder connection, string keyword) =>
        new DbConnectionStringBuilder { ConnectionString = connection.ConnectionString }.ContainsKey(keyword);

    /// <summary>The setting as the services use it.</summary>
    public static NpgsqlConnectionStringBuilder WithDefaults(string connectionString)
    {
        try
        {
            var connection = new NpgsqlConnectionStringBuilder(connectionString);
            void Default(string keyword, object value)
            {
                if (!Gives(connection, keyword))
                {
                    connection[keyword] = value;
                }
            }

            // A caller should hear within seconds that the database is gone.
            Default("Timeout", 5);
            Default("Command Timeout", 15);
            // Npgsql's 100 is all that a stock PostgreSQL allows for every replica together.
            Default("Maximum Pool Size", 20);
            // No service leaves state in a session.
            Default("No Reset On Close", true);
            // Probing for Kerberos needs a library that slim images lack, and complains on standard error.
            Default("GSS Encryption Mode", GssEncryptionMode.Disable);
            if (connection.Host?.Contains(',', StringComparison.Ordinal) is true)
            {
                // Npgsql would take a standby too, and would not look at a promoted one again for 10 s.
                Default("Target Session Attributes", "primary");
                Default("Host Recheck Seconds", 2);
            }

            return connection;
        }
        catch (Exception failure) when (failure is ArgumentException or FormatException or KeyNotFoundException)
        {
            // The parser's message may quote the password.
            throw new SettingException(
                SettingNames.Database,
                "must read like Host=db;Database=coupling;Username=coupling;Password=PASSWORD"
            );
        }
    }

    [LoggerMessage(
        LogLevel.Warning,
        "The database did not answer at the start. In case it is behind a pooler, this replica prepares no statements."
    )]
    private static partial void LogUnprepared(ILogger logger);
}
