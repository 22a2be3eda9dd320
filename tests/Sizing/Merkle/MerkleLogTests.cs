using Coupling.Audit.Merkle;
using Coupling.Contracts.Audit.V1;
using Coupling.EventLog.Checkpoints;
using Coupling.Sizings.Tests.Log;
using Coupling.Sizings.Tests.Service;
using Grpc.Core;
using Npgsql;
using LogClient = Coupling.Contracts.Sizing.V1.SizingLogService.SizingLogServiceClient;

namespace Coupling.Sizings.Tests.Merkle;

/// <summary>Sizing with the settings of release 1.0, which give it no key.</summary>
[NeedsServers]
public sealed class MerkleLogTests(RunningSizing sizing) : IClassFixture<RunningSizing>
{
    private LogClient Log => new(sizing.Service.Channel);

    [Fact]
    public async Task Replicas_that_append_at_once_build_one_log_whose_heads_each_grew_from_the_one_before()
    {
        await using var second = await sizing.StartReplicaAsync(new SizingHost());
        LogClient[] replicas = [Log, new(second.Channel)];

        var heads = await Task.WhenAll(
            Enumerable
                .Range(0, 24)
                .Select(async turn =>
                {
                    var name = (await sizing.SizeAsync()).Name;
                    var head = await HeadAsync(replicas[turn % 2]);
                    var proved = await Log.ProveInclusionAsync(
                        new()
                        {
                            Size = head.Size,
                            Events =
                            {
                                new EventName { Stream = name, Version = 1 },
                            },
                        }
                    );
                    Assert.True(head.Holds(Assert.Single(proved.Proofs)));
                    return head;
                })
        );

        var last = await HeadAsync(Log);
        foreach (var head in heads)
        {
            var proof = await Log.ProveConsistencyAsync(
                new() { FirstSize = head.Size, SecondSize = last.Size },
                cancellationToken: Cancel
            );
            Assert.True(last.GrewFrom(head, proof));
        }

        Assert.Equal(await sizing.CountEventsAsync(), last.Size);
        Assert.Empty(await AuditAsync(heads, _ => { }));
        Assert.Empty((await Log.GetLogCheckpointAsync(new(), cancellationToken: Cancel)).Breaks);
    }

    [Fact]
    public async Task A_checkpoint_waits_for_a_slow_commit_before_the_events_that_it_must_cover()
    {
        await using var slow = new NpgsqlConnection(sizing.Backing.Database);
        await slow.OpenAsync(Cancel);
        await using var transaction = await slow.BeginTransactionAsync(Cancel);
        await using var draw = new NpgsqlCommand("select nextval('sizing.mt_events_sequence')", slow);
        await draw.ExecuteScalarAsync(Cancel);
        await sizing.SizeAsync();

        var asked = HeadAsync(Log);
        await Wait.UntilAsync(
            async () =>
                await sizing.Backing.SqlAsync(
                    "select count(*) from pg_stat_activity where datname = current_database() and query like 'select virtualtransaction%'"
                )
                    is > 0L,
            "the log waits at the gap"
        );

        Assert.False(asked.IsCompleted);
        await transaction.RollbackAsync(Cancel);
        Assert.Equal(await sizing.CountEventsAsync(), (await asked).Size);
    }

    [Fact]
    public async Task An_audit_hashes_each_event_itself_whatever_hash_the_service_claims()
    {
        var name = (await sizing.SizeAsync()).Name;

        var flaws = await AuditAsync([await HeadAsync(Log)], logged =>
            logged.EventJson = logged.Entry.Stream == name ? logged.EventJson.Replace("1485", "985") : logged.EventJson
        );

        Assert.Equal([(FlawKind.Spliced, name, 1)], flaws.Select(flaw => (flaw.Kind, flaw.Stream, flaw.Version)));
    }

    [Fact]
    public async Task Sizes_beyond_the_log_are_refused_and_its_rows_cannot_be_changed()
    {
        await sizing.SizeAsync();
        var size = (await HeadAsync(Log)).Size;
        Func<Task>[] calls =
        [
            async () => await Log.ProveConsistencyAsync(new() { SecondSize = size + 1 }),
            async () => await Log.ProveConsistencyAsync(new() { FirstSize = size + 1, SecondSize = size }),
            async () => await Log.ProveInclusionAsync(new() { Size = -1 }),
            async () => await Log.ListLogEntriesAsync(new() { StartIndex = long.MaxValue }),
        ];

        foreach (var call in calls)
        {
            await RefusedAsync(StatusCode.InvalidArgument, call);
        }

        await Assert.ThrowsAsync<PostgresException>(() => sizing.Backing.SqlAsync("delete from sizing.log_entries"));
    }

    [Fact]
    public async Task Earlier_records_join_on_migration_and_the_log_goes_on_without_a_broker_or_a_readable_key()
    {
        await using var own = new RunningSizing();
        await own.InitializeAsync();
        await own.SelectAsync(await own.SizeAsync());
        var before = await HeadAsync(new(own.Service.Channel));
        await own.Service.DisposeAsync();
        await own.Backing.SqlAsync("drop table sizing.log_entries, sizing.log_heads, sizing.log_breaks");

        await new SizingHost().MigrateAsync(own.Settings, cancellation: Cancel);

        Assert.Equal(2L, await own.Backing.SqlAsync("select count(*) from sizing.log_entries"));
        using var wire = new Wire();
        var broker = wire.LeadToBroker(own.Backing.Broker);
        wire.Cut();
        using var empty = new TemporaryFolder();
        await using var replica = await own.StartReplicaAsync(
            new SizingHost(),
            new(SettingNames.Broker, broker),
            new(RecordKey.FileSetting, empty["key.pem"]),
            new(SettingNames.LogLevel, "None")
        );
        Assert.True(before.IsSameTreeAs(await HeadAsync(new(replica.Channel))));
        await new Journey(replica.Channel).SizeAsync(MixerDuty);
        await Wait.UntilAsync(
            async () => await own.Backing.SqlAsync("select size from sizing.log_heads") is 3L,
            "the head covers the new sizing"
        );
        await replica.UntilHealthAsync("checkpoints", "Healthy: The log's head is kept unsigned");
    }

    private static async Task<LogHead> HeadAsync(LogClient log) =>
        (await log.GetLogCheckpointAsync(new())).Heads.Single();

    private async Task<IReadOnlyList<Flaw>> AuditAsync(IEnumerable<LogHead> heads, Action<LoggedEvent> onTheWay)
    {
        var audit = new LogAudit("sizing", heads.Select(head => (head, (LogExcerpt?)null)), hashesEvents: true);
        var request = new ListLogEntriesRequest { IncludeEvents = true, PageSize = 7 };
        do
        {
            var page = await Log.ListLogEntriesAsync(request);
            foreach (var logged in page.Entries)
            {
                onTheWay(logged);
                audit.Add(logged);
            }

            request.PageToken = page.NextPageToken;
        } while (request.PageToken.Length > 0);

        return audit.Flaws();
    }
}
