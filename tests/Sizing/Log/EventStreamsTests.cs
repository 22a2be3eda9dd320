using Coupling.Audit.Chains;
using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.Hosting;
using Coupling.TestSupport;
using Grpc.Core;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using static Coupling.Sizings.Tests.Log.Ledger;

namespace Coupling.Sizings.Tests.Log;

[NeedsServers]
public sealed class EventStreamsTests(TwoLedgers ledgers) : IClassFixture<TwoLedgers>
{
    private RunningService One => ledgers.Replicas[0];

    private RunningService Other => ledgers.Replicas[1];

    [Fact]
    public async Task What_jsonb_rewrites_still_reads_the_same_and_gives_its_hash()
    {
        var duty = new Duty
        {
            AmbientC = 0,
            Requires = { "atex", "fail-safe" },
            LoadCases = { new LoadCase { TorqueNm = 1e21 } },
        };
        object[] awkward =
        [
            new Entered("Größe \"65\" \\ \t\u2028 😀 <b>", 1234567890123456789.123456780m, long.MaxValue, 1e-7, duty),
            new Entered("2026-01-01T00:00:00Z", 19.750m, Ratio: 0.1 + 0.2),
            new Entered("", Ratio: double.MaxValue),
            new Entered("", Ratio: double.Epsilon),
            new Entered("", Ratio: -0.0),
        ];
        var stream = EventStreams.NewName("ledgers");

        var written = await One.Streams()
            .StartAsync(stream, Request("2026-01-01T00:00:00+01:00"), _ => awkward, Cancel);

        Assert.Equal(written.History, await Other.Streams().ReadAsync(stream, Cancel));
        var served = await Other.Get<StoredEvents>().ReadAsync(stream, 0, 10, Cancel);
        Assert.Empty(Chain.Check(stream, [.. served.Select(ChainedEvent.From)], awkward.Length));
        Assert.Equal(
            ["", .. served.SkipLast(1).Select(message => message.Hash)],
            served.Select(message => message.PreviousHash)
        );
        Assert.Equal("1234567890123456789.123456780", served[0].Data.Fields["amount"].StringValue);
    }

    [Fact]
    public async Task Twins_that_race_on_two_replicas_start_one_stream_and_leave_no_gap()
    {
        var cause = Request();
        var drawn = await SequenceAsync();

        var results = await Task.WhenAll(
            Enumerable
                .Range(0, 12)
                .Select(n =>
                    ledgers
                        .Replicas[n % 2]
                        .Streams()
                        .StartAsync(EventStreams.NewName("ledgers"), cause, _ => [new Entered("once")], Cancel)
                )
        );

        Assert.Single(results.Select(result => result.Head).Distinct());
        Assert.Single(results, result => !result.Repeated);
        Assert.Equal(drawn + 1, await SequenceAsync());
    }

    [Fact]
    public async Task Twins_that_race_on_a_step_that_is_allowed_once_all_succeed()
    {
        var stream = (await One.OpenAsync(new Entered("open"))).Head.Stream;
        var cause = Request();

        var results = await Task.WhenAll(
            Enumerable
                .Range(0, 12)
                .Select(n =>
                    ledgers
                        .Replicas[n % 2]
                        .Streams()
                        .AppendAsync(
                            stream,
                            cause,
                            (history, _) =>
                                history[^1].Data is Closed
                                    ? throw Refusal.FailedPrecondition("CLOSED", $"It is closed.")
                                    : [new Closed("end")],
                            Cancel
                        )
                )
        );

        Assert.Equal(2, Assert.Single(results.Select(result => result.Head).Distinct()).Version);
    }

    [Fact]
    public async Task A_repeated_request_gets_the_stream_as_it_left_it_even_if_it_did_nothing()
    {
        var stream = (await One.OpenAsync(new Entered("open"))).Head.Stream;
        var (idle, busy) = (Request(), Request());
        await One.EnterAsync(stream, idle);
        var first = await One.EnterAsync(stream, busy, new Entered("second"));
        await One.EnterAsync(stream, Request(), new Entered("third"));

        Assert.Equal(first.History, (await Other.EnterAsync(stream, busy, new Entered("again"))).History);
        Assert.Single((await Other.EnterAsync(stream, idle, new Entered("late"))).History);
        Assert.Equal(3, (await One.Streams().ReadAsync(stream, Cancel)).Count);
    }

    [Fact]
    public async Task An_id_is_refused_with_other_content_but_is_free_for_another_actor()
    {
        var (stream, id) = ((await One.OpenAsync(new Entered("open"))).Head.Stream, NewId());
        await One.EnterAsync(stream, Request(id, "this"), new Entered("this"));

        var onAppend = await RefusedAsync(StatusCode.AlreadyExists, () =>
            Other.EnterAsync(stream, Request(id, "that"), new Entered("that"))
        );
        var onStart = await RefusedAsync(StatusCode.AlreadyExists, () =>
            Other
                .Streams()
                .StartAsync(EventStreams.NewName("ledgers"), Request(id, "that"), _ => [new Entered("that")], Cancel)
        );

        Assert.All([onAppend, onStart], refusal => Assert.Equal("REQUEST_ID_REUSED", refusal.Reason()));
        Assert.Equal(
            3,
            (await Other.EnterAsync(stream, Request(id, "that", actor: "bob"), new Entered("that"))).Head.Version
        );
    }

    [Fact]
    public async Task A_writer_whose_reading_is_out_of_date_decides_again_on_the_whole_stream()
    {
        var read = (await One.OpenAsync(new Entered("open"))).History;
        await One.Streams().AppendAfterAsync(read, Request(), Count, Cancel);

        var late = await Other.Streams().AppendAfterAsync(read, Request(), Count, Cancel);

        Assert.Equal([0m, 1m, 2m], late.History.Select(recorded => ((Entered)recorded.Data).Amount));
        Assert.Equal(late.History, await One.Streams().ReadAsync(late.Head.Stream, Cancel));

        static object[] Count(IReadOnlyList<RecordedEvent> history, DateTimeOffset _) =>
            [new Entered("next", history.Count)];
    }

    [Fact]
    public async Task Writers_that_race_each_decide_on_all_that_came_before_also_during_a_rebuild()
    {
        var stream = (await One.OpenAsync(new Entered("open"))).Head.Stream;
        var drawn = await SequenceAsync();

        var writing = Task.WhenAll(
            Enumerable
                .Range(0, 40)
                .Select(n =>
                    ledgers
                        .Replicas[n % 2]
                        .Streams()
                        .AppendAsync(stream, Request(), (history, _) => [new Entered("next", history.Count)], Cancel)
                )
        );
        while (!writing.IsCompleted)
        {
            await One.Get<ReadModels>().RebuildAsync([stream], Cancel);
        }

        await writing;
        var history = await One.Streams().ReadAsync(stream, Cancel);
        Assert.Equal(Enumerable.Range(0, 41), history.Select(recorded => (int)((Entered)recorded.Data).Amount));
        Assert.Empty(Assert.Single(await One.Get<StoredEvents>().ReadChainsAsync([stream], Cancel)).Check());
        Assert.Equal(drawn + 40, await SequenceAsync());
        await using var session = One.Get<IDocumentStore>().QuerySession();
        Assert.Equal(new Balance(stream, 820, 41), await session.LoadAsync<Balance>(stream, Cancel));
    }

    [Fact]
    public async Task Time_does_not_run_backwards_on_a_replica_whose_clock_is_slow()
    {
        var first = (await One.OpenAsync(new Entered("open"))).Head;
        var slow = ActivatorUtilities.CreateInstance<EventStreams>(
            Other.Services,
            new EventStaging(Other.Get<EventLogPlan>(), new SlowClock())
        );

        var second = await slow.AppendAsync(first.Stream, Request(), (_, _) => [new Entered("later")], Cancel);

        Assert.Equal(first.Time, second.Head.Time);
    }

    [Fact]
    public async Task An_event_without_a_pinned_name_is_not_stored()
    {
        var drawn = await SequenceAsync();

        await Assert.ThrowsAsync<InvalidOperationException>(() =>
            One.OpenAsync(new Entered("fine"), new Balance("no event", 0, 0))
        );

        Assert.Equal(drawn, await SequenceAsync());
    }

    [Theory]
    [InlineData("update ledger.mt_events set data = '{}'")]
    [InlineData("update ledger.mt_events set is_archived = true")]
    [InlineData("delete from ledger.mt_events")]
    [InlineData("truncate ledger.mt_events")]
    [InlineData("delete from ledger.mt_streams")]
    [InlineData("truncate ledger.mt_streams cascade")]
    [InlineData("delete from ledger.requests")]
    public async Task The_database_refuses_to_change_the_record(string sql)
    {
        var written = await One.OpenAsync(new Entered("for good"));

        var refusal = await Assert.ThrowsAsync<PostgresException>(() => ledgers.Backing.SqlAsync(sql));

        Assert.Contains("is a permanent record", refusal.MessageText);
        Assert.Equal(written.History, await One.Streams().ReadAsync(written.Head.Stream, Cancel));
    }

    [Fact]
    public async Task A_stream_that_lacks_an_event_is_neither_served_nor_added_to()
    {
        var stream = (await One.OpenAsync(new Entered("first"), new Entered("second"), new Entered("third")))
            .Head
            .Stream;

        await ledgers.Backing.TamperAsync(
            LedgerHost.Schema,
            $"delete from ledger.mt_events where stream_id = '{stream}' and version = 2"
        );

        await RefusedAsync(StatusCode.DataLoss, () => One.Streams().ReadAsync(stream, Cancel));
        await RefusedAsync(StatusCode.DataLoss, () => One.EnterAsync(stream, Request(), new Entered("fourth")));
    }

    [Fact]
    public async Task The_walk_leaves_out_the_stream_that_marten_adds_after_a_failed_save()
    {
        var cause = Request();
        var first = await One.Streams()
            .StartAsync(EventStreams.NewName("ledgers"), cause, _ => [new Entered("once")], Cancel);
        await One.Streams().StartAsync(EventStreams.NewName("ledgers"), cause, _ => [new Entered("once")], Cancel);
        await Wait.UntilAsync(
            async () =>
                await ledgers.Backing.SqlAsync("select 1 from ledger.mt_streams where id not like 'ledgers/%'")
                    is not null,
            "Marten has added its stream"
        );

        var (names, _) = await One.Get<StreamWalk>().NextAsync(0, 1000, "", Cancel);

        Assert.Contains(first.Head.Stream, names);
        Assert.All(names, name => Assert.StartsWith("ledgers/", name));
    }

    [Fact]
    public async Task A_second_migration_finds_nothing_to_change()
    {
        var changes = await One.Get<IDocumentStore>().Storage.CreateMigrationAsync();

        Assert.Equal(Weasel.Core.SchemaPatchDifference.None, changes.Difference);
    }

    private async Task<long> SequenceAsync() =>
        (long)
            (
                await ledgers.Backing.SqlAsync(
                    "select case when is_called then last_value else 0 end from ledger.mt_events_sequence"
                )
            )!;

    private sealed class SlowClock : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => base.GetUtcNow().AddHours(-1);
    }
}
