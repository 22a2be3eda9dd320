using System.Globalization;
using Coupling.LocalServers;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using static Coupling.Sizings.Tests.Log.Ledger;

namespace Coupling.Sizings.Tests.Log;

[NeedsServers]
public sealed class DatabaseTests
{
    [Fact]
    public async Task A_read_only_database_is_named_in_health_and_a_write_to_it_is_an_outage()
    {
        await using var backing = await Backing.CreateAsync();
        await new LedgerHost().MigrateAsync(backing.Settings, cancellation: Cancel);
        var name = new NpgsqlConnectionStringBuilder(backing.Database).Database;
        await backing.SqlAsync($"alter database {name} set default_transaction_read_only = on");
        var settings = backing.Settings;
        settings[SettingNames.LogLevel] = "None";
        await using var ledger = await RunningService.StartAsync(new LedgerHost(), settings, cancellation: Cancel);

        var failure = await Record.ExceptionAsync(() => ledger.OpenAsync(new Entered("refused")));

        Assert.True(DatabaseOutage.Caused(failure), $"{failure}");
        await ledger.UntilHealthAsync("database", "Degraded: The database is read-only");
    }

    [Fact]
    public async Task Of_several_hosts_the_one_that_answers_is_used_and_statements_are_prepared()
    {
        await using var backing = await Backing.CreateAsync();
        var database = new NpgsqlConnectionStringBuilder(backing.Database);
        database.Host = string.Create(
            CultureInfo.InvariantCulture,
            $"127.0.0.1:{FreePorts.Next()},{database.Host}:{database.Port}"
        );
        var settings = backing.Settings;
        settings[SettingNames.Database] = database.ConnectionString;
        await using var ledger = await StartAsync(new LedgerHost(), settings);
        await using var outside = await PlainSubscriber.BindAsync(backing, LedgerHost.Notes);

        await ledger.OpenAsync(new Entered("second host"));

        await outside.WaitForAsync(1, "second host");
        var used = new NpgsqlConnectionStringBuilder(ledger.Get<NpgsqlDataSource>().ConnectionString);
        Assert.Equal(("primary", 64), (used.TargetSessionAttributes, used.MaxAutoPrepare));
    }

    [Fact]
    public async Task A_read_from_a_frozen_database_is_not_repeated_after_its_timeout()
    {
        await using var backing = await Backing.CreateAsync();
        var settings = backing.Settings;
        settings[SettingNames.Database] += ";Command Timeout=2;Timeout=2";
        await new LedgerHost().MigrateAsync(backing.Settings, cancellation: Cancel);
        using var wire = Wire.ToDatabase(settings, "frozen");
        await using var unstarted = new LedgerHost().Build(settings);
        await using var session = unstarted.Services.GetRequiredService<Marten.IDocumentStore>().QuerySession();
        await session.LoadAsync<Balance>("none", Cancel);
        await using var frost = wire.Freeze();
        var connections = wire.Connections;

        var failure = await Record.ExceptionAsync(() =>
            session.LoadAsync<Balance>("none", Cancel).WaitAsync(TimeSpan.FromSeconds(60), Cancel)
        );

        Assert.True(DatabaseOutage.Caused(failure), $"{failure}");

        // One more carries the request to cancel.
        Assert.InRange(wire.Connections - connections, 0, 1);
    }
}
