using System.Diagnostics;
using System.Text.Json;
using Coupling.EventLog.Relaying;
using Coupling.Hosting;
using Coupling.TestSupport;
using Npgsql;
using static Coupling.Sizings.Tests.Log.Ledger;

namespace Coupling.Sizings.Tests.Log;

[NeedsServers]
public sealed class RelayTests(TwoLedgers ledgers) : IClassFixture<TwoLedgers>
{
    private RunningService One => ledgers.Replicas[0];

    [Fact]
    public async Task A_plain_client_reads_protobuf_json_in_the_trace_of_the_request()
    {
        await using var outside = await PlainSubscriber.BindAsync(ledgers.Backing, LedgerHost.Notes);
        using var request = new Activity("request").Start();

        var recorded = (await One.OpenAsync(new Entered("plain"))).Head;

        var message = Assert.Single(await outside.WaitForAsync(1, recorded.Stream));
        Assert.True(
            JsonElement.DeepEquals(
                JsonElement.Parse($$"""{"code":"plain","numbers":[1],"terms":["{{recorded.Stream}}"]}"""),
                JsonElement.Parse(message.Body)
            )
        );
        Assert.Equal(
            ("application/json", LedgerHost.Notes, true),
            (message.Properties.ContentType, message.Properties.Type, message.Properties.Persistent)
        );
        Assert.Equal((recorded.Stream, "1"), (message.Header("coupling-stream"), message.Header("coupling-version")));
        Assert.Equal(request.TraceId.ToHexString(), recorded.TraceId);
        Assert.StartsWith($"00-{recorded.TraceId}-", message.Header("traceparent"));
    }

    [Fact]
    public async Task A_consumer_that_starts_late_gets_its_message_in_the_same_trace()
    {
        using (new Activity("request").Start())
        {
            await One.OpenAsync(new Entered("early"));
        }

        var trace = (string)
            (
                await ledgers.Backing.SqlAsync(
                    "select headers->'envelope'->>'traceId' from ledger.mt_events where data->>'text' = 'early'"
                )
            )!;
        await Wait.UntilAsync(
            async () => await One.Get<RelayLag>().MeasureAsync(Cancel) == TimeSpan.Zero,
            "the relay has published it"
        );
        var reader = new ReaderHost();
        await using var running = await StartAsync(reader, ledgers.Backing.Settings);

        await reader.UntilHandledAsync("early");
        Assert.Equal(trace, reader.Handled.Single(handled => handled.Note.Code == "early").TraceId);
    }

    [Fact]
    public async Task Two_replicas_publish_each_event_once_and_a_closing_after_its_entries()
    {
        await using var outside = await PlainSubscriber.BindAsync(
            ledgers.Backing,
            LedgerHost.Notes,
            LedgerHost.Factors
        );

        var written = await Task.WhenAll(
            Enumerable
                .Range(0, 60)
                .Select(n =>
                    ledgers
                        .Replicas[n % 2]
                        .OpenAsync([.. Enumerable.Repeat(new Entered("many"), 9), new Closed("many")])
                )
        );

        var messages = await outside.WaitForAsync(600, "many");
        Assert.Equal(600, messages.Select(message => message.Properties.MessageId).Distinct().Count());
        Assert.All(written, appended =>
            Assert.Equal(
                [.. Enumerable.Repeat(LedgerHost.Notes, 9), LedgerHost.Factors],
                messages
                    .Where(message => message.Header("coupling-stream") == appended.Head.Stream)
                    .Select(message => message.Exchange)
            )
        );
    }

    [Fact]
    public async Task A_leader_whose_position_was_moved_by_a_former_leader_goes_on()
    {
        await using var backing = await Backing.CreateAsync();
        await using var ledger = await StartAsync(new LedgerHost(), backing.Settings);
        Task RelayedAsync() =>
            Wait.UntilAsync(
                async () => await ledger.Get<RelayLag>().MeasureAsync(Cancel) == TimeSpan.Zero,
                "the relay had passed every event"
            );
        await ledger.OpenAsync(new Entered("one"), new Entered("two"));
        await RelayedAsync();

        await backing.SqlAsync("update ledger.mt_event_progression set last_seq_id = 1 where name = 'relay:All'");
        await ledger.OpenAsync(new Entered("three"));

        await RelayedAsync();
    }

    [Fact]
    public async Task A_slow_commit_that_is_overtaken_is_not_passed_over()
    {
        await using var outside = await PlainSubscriber.BindAsync(ledgers.Backing, LedgerHost.Notes);
        var stream = (await One.OpenAsync(new Entered("open"))).Head.Stream;

        // The append draws its sequence number, and then waits for this lock on its read model.
        await using var holder = new NpgsqlConnection(ledgers.Backing.Database);
        await holder.OpenAsync(Cancel);
        await using var hold = new NpgsqlCommand(
            $"begin; select from ledger.mt_doc_balance where id = '{stream}' for update",
            holder
        );
        await hold.ExecuteNonQueryAsync(Cancel);
        var slow = One.EnterAsync(stream, Request(), new Entered("tortoise"));
        await Wait.UntilAsync(
            async () =>
                await ledgers.Backing.SqlAsync(
                    "select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"
                )
                    is not null,
            "the append waits"
        );
        await One.OpenAsync(new Entered("hare"));
        await Wait.UntilAsync(
            async () => (await One.Get<RelayLag>().MeasureAsync(Cancel)).TotalSeconds > 3,
            "the relay has long stood at the gap"
        );
        hold.CommandText = "rollback";
        await hold.ExecuteNonQueryAsync(Cancel);
        await slow;

        Assert.Single(await outside.WaitForAsync(1, "tortoise"));
        Assert.Single(await outside.WaitForAsync(1, "hare"));
    }

    [Fact]
    public async Task A_gap_that_a_failed_commit_left_is_passed()
    {
        await using var outside = await PlainSubscriber.BindAsync(ledgers.Backing, LedgerHost.Notes);
        await ledgers.Backing.SqlAsync("select nextval('ledger.mt_events_sequence')");

        await One.OpenAsync(new Entered("beyond"));

        Assert.Single(await outside.WaitForAsync(1, "beyond"));
    }

    [Fact]
    public async Task A_queue_that_the_broker_lost_is_declared_again_before_its_message_counts_as_sent()
    {
        await using var outside = await PlainSubscriber.BindAsync(ledgers.Backing, LedgerHost.Factors);
        await One.OpenAsync(new Entered("before"), new Closed("before"));
        await outside.WaitForAsync(1, "before");
        await outside.Channel.QueueDeleteAsync(
            LedgerHost.ReaderQueue,
            ifUnused: false,
            ifEmpty: false,
            cancellationToken: Cancel
        );

        await One.OpenAsync(new Entered("after"), new Closed("after"));

        await outside.WaitForAsync(1, "after");
        await Wait.UntilAsync(
            async () => await outside.Channel.MessageCountAsync(LedgerHost.ReaderQueue, Cancel) == 1,
            "the message is in its queue"
        );
    }
}

[NeedsServers]
public sealed class OutageTests
{
    [Fact]
    public async Task A_service_migrates_starts_writes_and_stops_without_its_broker_and_loses_nothing()
    {
        await using var backing = await Backing.CreateAsync();
        using var wire = new Wire();
        var broker = wire.LeadToBroker(backing.Broker);
        var settings = backing.Settings;
        (settings[SettingNames.Broker], settings["Relay:MaxLagSeconds"]) = (broker, "1");
        wire.Cut();

        await using (var first = await StartAsync(new LedgerHost(), settings))
        {
            await first.OpenAsync(new Entered("unsent at the stop"));
            await first.UntilHealthAsync("relay", "Degraded: The relay is");
            await first.UntilHealthAsync("messages", "Degraded: The broker cannot be reached");
            Assert.True(Assert.Single(await first.MeasuredAsync("coupling.relay.lag")).Value > 1);
            Assert.True((await first.Http.GetAsync("/readyz", Cancel)).IsSuccessStatusCode);
        }

        await using var second = await StartAsync(new LedgerHost(), settings);
        wire.Mend();
        await second.UntilHealthAsync("relay", "Healthy");
        wire.Cut();
        await second.OpenAsync(new Entered("unsent at the cut"));
        await second.UntilHealthAsync("relay", "Degraded: The relay is");
        wire.Mend();
        await second.UntilHealthAsync("relay", "Healthy");

        var reader = new ReaderHost();
        await using var running = await StartAsync(reader, backing.Settings);
        await reader.UntilHandledAsync("unsent at the stop");
        await reader.UntilHandledAsync("unsent at the cut");
    }
}
