using Coupling.EventLog.Relaying;
using Npgsql;
using static Coupling.Sizings.Tests.Log.Ledger;

namespace Coupling.Sizings.Tests.Log;

[NeedsServers]
public sealed class FrozenLeaderTests
{
    [Fact]
    public async Task A_leader_cut_off_in_a_write_loses_the_relay_and_its_locks_and_does_no_harm_when_it_is_back()
    {
        await using var backing = await Backing.CreateAsync();
        var settings = backing.Settings;
        using var wire = Wire.ToDatabase(settings, "first");
        await using var first = await StartAsync(new LedgerHost(), settings);
        await using var outside = await PlainSubscriber.BindAsync(backing, LedgerHost.Notes);
        var stream = (await first.OpenAsync(new Entered("before"))).Head.Stream;
        await outside.WaitForAsync(1, "before");
        await using var second = await StartAsync(new LedgerHost(), backing.Settings);

        // An administrator's session, as silent as the replica's and in another's way for as long.
        await using var administrator = await backing.BeginAsync(
            "lock ledger.requests in row exclusive mode; select pg_advisory_xact_lock(7)"
        );
        var waiting = backing.SqlAsync("begin; select pg_advisory_xact_lock(7); commit");

        // The append draws its number and waits for its read model, and the wire freezes before it can commit.
        Task unanswered;
        IAsyncDisposable frost;
        await using (await backing.BeginAsync($"select from ledger.mt_doc_balance where id = '{stream}' for update"))
        {
            unanswered = first.EnterAsync(stream, Request(), new Entered("never acknowledged"));
            await backing.UntilAsync("application_name = 'first' and wait_event_type = 'Lock'");
            frost = wire.Freeze();
        }

        await second.OpenAsync(new Entered("beyond the gap"));

        await outside.WaitForAsync(1, "beyond the gap");
        Assert.NotEqual("first", await backing.SqlAsync("select application_name from ledger.leader"));
        Assert.Equal(2, (await second.EnterAsync(stream, Request(), new Entered("unlocked"))).Head.Version);
        await first.UntilHealthAsync("database", "Unhealthy: The database does not answer.");
        Assert.True(DatabaseOutage.Caused(await Record.ExceptionAsync(() => unanswered)));
        Assert.False(waiting.IsCompleted);
        await administrator.CloseAsync();
        await waiting;

        await frost.DisposeAsync();
        await first.UntilHealthAsync("database", "Healthy");
        await first.OpenAsync(new Entered("after"));
        await outside.WaitForAsync(1, "after");
        Assert.Equal(4, outside.Messages.DistinctBy(message => message.Properties.MessageId).Count());
        Assert.NotEqual("first", await backing.SqlAsync("select application_name from ledger.leader"));
    }
}

[NeedsServers]
public sealed class LeadershipTests
{
    [Fact]
    public async Task A_long_transaction_that_appends_nothing_does_not_hold_the_relay_at_a_gap()
    {
        await using var backing = await Backing.CreateAsync();
        await using var ledger = await StartAsync(new LedgerHost(), backing.Settings);
        await using var outside = await PlainSubscriber.BindAsync(backing, LedgerHost.Notes);
        await using var dump = await backing.BeginAsync("select from ledger.mt_events, ledger.mt_events_sequence");
        await backing.SqlAsync("select nextval('ledger.mt_events_sequence')");

        await ledger.OpenAsync(new Entered("beyond"));

        Assert.Single(await outside.WaitForAsync(1, "beyond"));
    }

    [Fact]
    public async Task A_leader_that_stops_gives_its_lease_up()
    {
        await using var backing = await Backing.CreateAsync();
        await using (await StartAsync(new LedgerHost(), backing.Settings))
        {
            await Wait.UntilAsync(async () => await backing.SqlAsync("select 1 from ledger.leader") is 1, "it leads");
        }

        Assert.Null(await backing.SqlAsync("select 1 from ledger.leader"));
    }
}

internal static class Sessions
{
    /// <summary>A session of the services' user, but not of a replica, that leaves its transaction open.</summary>
    public static async Task<NpgsqlConnection> BeginAsync(this Backing backing, string sql)
    {
        var connection = new NpgsqlConnection($"{backing.Database};Pooling=false;Application Name=psql");
        await connection.OpenAsync(Cancel);
        await using var command = new NpgsqlCommand($"begin; {sql}", connection);
        await command.ExecuteNonQueryAsync(Cancel);
        return connection;
    }

    public static Task UntilAsync(this Backing backing, string session) =>
        Wait.UntilAsync(
            async () =>
                await backing.SqlAsync(
                    $"select 1 from pg_stat_activity where datname = current_database() and {session}"
                )
                    is 1,
            $"a session has {session}"
        );
}
