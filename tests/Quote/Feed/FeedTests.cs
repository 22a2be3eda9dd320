using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using CloudNative.CloudEvents.SystemTextJson;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using Npgsql;
using static Coupling.Quotes.Tests.Support.Desk;

namespace Coupling.Quotes.Tests.Feed;

[NeedsServers]
public sealed class FeedTests(Platform platform) : IAsyncLifetime
{
    private const string Prefix = "coupling.quote.v1.Quote";

    private FeedSite site = null!;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public async ValueTask InitializeAsync()
    {
        site = await FeedSite.CreateAsync(platform);
        await site.StartAsync(("Quote:ExpirySweepSeconds", "1"));
    }

    public ValueTask DisposeAsync() => site.DisposeAsync();

    [Fact]
    public async Task Every_kind_of_message_is_a_cloud_event_with_the_id_and_the_quote_that_the_broker_got()
    {
        string[] steps = ["Issued", "Declined", "Revised", "Withdrawn", "Issued", "Accepted", "Issued", "Expired"];
        string[] types = [.. steps.Select(step => Prefix + step)];
        await using var erp = await Outsider.SubscribeAsync(site.Backing.Broker, [.. types.Distinct()]);
        var start = await site.ReadAsync();
        var lost = await site.IssueAsync();
        await site.Desk.DeclineAsync(lost);
        await site.Desk.ReviseAsync(lost);
        await site.Desk.WithdrawAsync(lost);
        await site.Desk.AcceptAsync(await site.IssueAsync());
        await site.IssueAsync();
        site.Pass(TimeSpan.FromDays(32));
        await Wait.UntilAsync(() => erp.Delivered.Count >= types.Length, "the broker has every message");

        var route = $"/v1/quoteEvents?pageToken={start.NextPageToken}";
        var events = JsonNode.Parse(await site.Replica.Http.GetStringAsync(route, Cancellation))!["events"]!.AsArray();

        Assert.Empty(start.Events);
        Assert.Equal(types, events.Select(json => (string?)json!["type"]));
        Assert.All(events, json =>
        {
            var read = new JsonEventFormatter().DecodeStructuredModeMessage(
                Encoding.UTF8.GetBytes($"{json}"),
                null,
                null
            );
            var message = erp.Delivered.First(delivered => delivered.MessageId == read.Id);
            var quote = Quote.Parser.ParseJson($"{message.Json["quote"]}");
            Assert.Equal((true, message.Exchange, quote.Name), (read.IsValid, read.Type, read.Subject));
            Assert.Equal(quote, QuoteEventData.Parser.ParseJson($"{read.Data}").Quote);
        });
    }

    [Fact]
    public async Task A_commit_that_is_overtaken_comes_later_and_holds_up_nothing()
    {
        var slow = await site.Desk.CreateAsync(Freight());
        await site.Backing.SqlAsync(
            $"""
            create function wait() returns trigger language plpgsql as $$
                begin perform pg_advisory_xact_lock_shared(1); return null; end $$;
            create constraint trigger held after insert on quote.mt_events deferrable initially deferred
                for each row when (new.stream_id = '{slow.Name}') execute function wait()
            """
        );
        await using var gate = new NpgsqlConnection(site.Backing.Database);
        await gate.OpenAsync(Cancellation);
        await gate.ScalarAsync("select pg_advisory_lock(1)", [], Cancellation);
        var held = site.Desk.IssueAsync(slow);
        const string Waiting =
            "select true from pg_stat_activity where datname = current_database() and wait_event = 'advisory'";
        await Wait.UntilAsync(async () => await site.Backing.SqlAsync(Waiting) is true, "the commit is held");

        var fast = await site.IssueAsync();
        var first = await site.ReadAsync();
        await gate.ScalarAsync("select pg_advisory_unlock(1)", [], Cancellation);
        await held;
        var second = await site.ReadAsync(first.NextPageToken);

        const string FirstInTheLog =
            "select stream_id from quote.mt_events where type = 'quote-issued' order by seq_id";
        Assert.Equal(slow.Name, await site.Backing.SqlAsync(FirstInTheLog));
        Assert.Equal(fast.Name, Assert.Single(first.Events).Subject);
        Assert.Equal(slow.Name, Assert.Single(second.Events).Subject);
        Assert.Equal([.. first.Events, .. second.Events], (await site.ReadAsync()).Events);
    }

    [Fact]
    public async Task Readers_of_two_replicas_see_one_order_while_many_write()
    {
        RunningService[] replicas = [site.Replica, await site.StartAsync()];
        var writers = Enumerable
            .Range(0, 20)
            .Select(async number =>
            {
                var desk = new Desk(replicas[number % 2]);
                await desk.AcceptAsync(await desk.IssuedAsync(Request(Freight())));
            });

        var readings = Task.WhenAll(PollAsync(replicas[0]), WatchAsync(replicas[1]), WatchAsync(replicas[0]));
        await Task.WhenAll(writers);

        var whole = (await site.ReadAsync()).Events;
        Assert.All(await readings, reading => Assert.Equal(whole, reading));
        Assert.All(whole.GroupBy(each => each.Subject), quote =>
            Assert.Equal([Prefix + "Issued", Prefix + "Accepted"], quote.Select(each => each.Type))
        );

        static async Task<List<QuoteEvent>> PollAsync(RunningService replica)
        {
            var feed = new QuoteFeedService.QuoteFeedServiceClient(replica.Channel);
            var (request, read) = (new ReadQuoteEventsRequest { PageSize = 3 }, new List<QuoteEvent>());
            await Wait.UntilAsync(
                async () =>
                {
                    var page = await feed.ReadQuoteEventsAsync(request, Options);
                    request.PageToken = page.NextPageToken;
                    read.AddRange(page.Events);
                    return read.Count >= 40;
                },
                "every event was read"
            );
            return read;
        }

        static async Task<List<QuoteEvent>> WatchAsync(RunningService replica)
        {
            var feed = new QuoteFeedService.QuoteFeedServiceClient(replica.Channel);
            using var call = feed.WatchQuoteEvents(new(), Options.WithDeadline(DateTime.UtcNow.AddMinutes(2)));
            var pages = call.ResponseStream.ReadAllAsync(Cancellation);
            return await pages.SelectMany(page => page.Events).Take(40).ToListAsync(Cancellation);
        }
    }

    [Fact]
    public async Task It_goes_on_without_a_broker_and_can_start_at_a_moment()
    {
        await site.IssueAsync();
        await site.StopAsync();
        using var deaf = new Socket(SocketType.Stream, ProtocolType.Tcp);
        deaf.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        await site.StartAsync((SettingNames.Broker, $"amqp://127.0.0.1:{((IPEndPoint)deaf.LocalEndPoint!).Port}"));
        var between = DateTimeOffset.UtcNow.ToTimestamp();

        var late = await site.IssueAsync();
        var since = await site.Feed.ReadQuoteEventsAsync(new() { StartTime = between }, Options);
        var fromNow = await site.Feed.ReadQuoteEventsAsync(
            new() { StartTime = DateTimeOffset.UtcNow.ToTimestamp() },
            Options
        );

        Assert.Equal(late, Assert.Single(since.Events).Data.Quote);
        Assert.Equal(new QuoteEventPage { NextPageToken = since.NextPageToken }, fromNow);
        Assert.Equal(fromNow, await site.ReadAsync(since.NextPageToken));
    }

    [Fact]
    public async Task A_token_from_before_a_restore_is_refused_with_the_token_to_go_on_from()
    {
        await site.IssueAsync();
        await site.ReadAsync();
        await site.Backing.SqlAsync($"update quote.feed set given = given - {TimeSpan.MicrosecondsPerDay}");
        var shared = await site.ReadAsync();
        var unread = await site.IssueAsync();
        await site.StopAsync();
        await using var restored = await CopyAsync(site);
        await site.StartAsync();
        await site.IssueAsync();
        var ahead = (await site.ReadAsync(shared.NextPageToken)).NextPageToken;

        await restored.StartAsync();
        var whileShorter = await RefusalAsync(StatusCode.FailedPrecondition, () => restored.ReadAsync(ahead));
        Quote[] later = [await restored.IssueAsync(), await restored.IssueAsync()];
        var onceLonger = await RefusalAsync(StatusCode.FailedPrecondition, () => restored.ReadAsync(ahead));

        Assert.All([whileShorter, onceLonger], refusal =>
            Assert.Equal(("FEED_RESTORED", shared.NextPageToken), (refusal.Reason(), ResumeTokenIn(refusal)))
        );
        Assert.Equal([unread, .. later], (await restored.ReadAsync(shared.NextPageToken)).Events.Select(QuoteIn));
    }

    [Fact]
    public async Task A_token_that_is_not_this_feeds_is_refused()
    {
        await site.IssueAsync();
        await site.ReadAsync();
        await site.Backing.SqlAsync($"update quote.feed set given = given - {TimeSpan.MicrosecondsPerDay}");
        var own = await site.ReadAsync();
        await using var other = await FeedSite.CreateAsync(platform);
        await other.StartAsync();
        await other.IssueAsync();
        var foreign = (await other.ReadAsync()).NextPageToken;

        var refusal = await RefusalAsync(StatusCode.FailedPrecondition, () => site.ReadAsync(foreign));

        Assert.Equal(own, await site.ReadAsync(ResumeTokenIn(refusal)));
        foreach (var token in new[] { "hello", own.NextPageToken[..^2], PageToken.For("1.2", "quoteEvents") })
        {
            var wrong = await RefusalAsync(StatusCode.InvalidArgument, () => site.ReadAsync(token));
            Assert.Equal("page_token", Assert.Single(wrong.FieldViolations()).Field);
        }

        using var call = site.Feed.WatchQuoteEvents(new() { StartTime = new() { Nanos = -1 } }, Options);
        await RefusalAsync(StatusCode.InvalidArgument, () => call.ResponseStream.MoveNext(Cancellation));
    }

    [Theory]
    [InlineData("update quote.mt_events set data = replace(data::text, 'Freight', 'Gift')::jsonb where true")]
    [InlineData("delete from quote.mt_events where type = 'quote-issued'")]
    public async Task A_broken_quote_is_named_but_not_given_out_until_it_is_mended(string damage)
    {
        Quote[] quotes = [await site.IssueAsync(), await site.IssueAsync(), await site.IssueAsync()];
        var ofIt = $"stream_id = '{quotes[1].Name}'";
        await site.Backing.TamperAsync(
            "quote",
            $"create table kept as select * from quote.mt_events where {ofIt}; {damage} and {ofIt}"
        );
        await site.StopAsync();
        await site.StartAsync();

        var events = (await site.ReadAsync()).Events;

        Assert.Equal([quotes[0], null, quotes[2]], events.Select(QuoteIn));
        Assert.Equal((Prefix + "EventWithheld", quotes[1].Name), (events[1].Type, events[1].Subject));
        var withheld = events[1].Data.Withheld;
        Assert.Equal((Prefix + "Issued", quotes[1].Version), (withheld.Type, withheld.Version));
        Assert.Contains(site.Log, line => line.Contains($"{quotes[1].Name} is withheld", StringComparison.Ordinal));

        await site.Backing.TamperAsync(
            "quote",
            $"delete from quote.mt_events where {ofIt}; insert into quote.mt_events select * from kept"
        );
        var mended = (await site.ReadAsync(withheld.PageToken)).Events;
        Assert.Equal(quotes[1..], mended.Select(QuoteIn));
        Assert.NotEqual(events[1].Id, mended[0].Id);
    }

    [Fact]
    public async Task Large_quotes_come_in_pages_that_a_plain_grpc_client_takes()
    {
        var wordy = new NewLine(Freight()) { Text = new string('ä', 1000) };
        var quote = await site.Desk.IssuedAsync(Request([.. Enumerable.Repeat(wordy, 300)]));
        await site.Desk.DeclineAsync(quote);
        await site.Desk.ReviseAsync(quote);

        var first = await site.ReadAsync(size: 1000);
        var second = await site.ReadAsync(first.NextPageToken, size: 1000);

        Assert.Equal((2, 1), (first.Events.Count, second.Events.Count));
        Assert.InRange(first.CalculateSize(), 2_000_000, 3_001_000);
    }

    [Fact]
    public async Task Events_from_before_the_feed_join_it_once_however_often_it_is_migrated()
    {
        await site.Backing.SqlAsync("drop table quote.feed; drop function quote.note_in_feed cascade");
        var early = await site.IssueAsync();

        await site.MigrateAsync();
        var first = await site.ReadAsync();
        await site.MigrateAsync();
        var late = await site.IssueAsync();

        Assert.Equal([early], first.Events.Select(QuoteIn));
        Assert.Equal([late], (await site.ReadAsync(first.NextPageToken)).Events.Select(QuoteIn));
    }

    [Fact]
    public async Task A_quiet_stream_shows_that_it_is_alive_and_ends_when_its_replica_stops()
    {
        using var channel = Channels.To(site.Replica.GrpcAddress);
        using var call = new QuoteFeedService.QuoteFeedServiceClient(channel).WatchQuoteEvents(new(), Options);
        Assert.True(await call.ResponseStream.MoveNext(Cancellation));
        var first = call.ResponseStream.Current;

        site.Pass(TimeSpan.FromSeconds(15));
        Assert.True(await call.ResponseStream.MoveNext(Cancellation));
        Assert.Equal(first, call.ResponseStream.Current);

        await site.StopAsync();
        var end = await RefusalAsync(StatusCode.Unavailable, () => call.ResponseStream.MoveNext(Cancellation));
        Assert.Equal("SERVICE_UNAVAILABLE", end.Reason());
    }

    private static Quote? QuoteIn(QuoteEvent each) => each.Data.Quote;

    private static string ResumeTokenIn(RpcException refusal) => refusal.ErrorInfo()!.Metadata["resumeToken"];

    /// <summary>A site whose database is a backup of a stopped one's.</summary>
    private async Task<FeedSite> CopyAsync(FeedSite original)
    {
        var copy = new FeedSite(await Backing.CreateAsync(), platform);
        await original.Backing.SqlAsync($"drop database {NameOf(copy)}");
        await original.Backing.SqlAsync($"create database {NameOf(copy)} template {NameOf(original)}");
        await copy.MigrateAsync();
        return copy;

        static string? NameOf(FeedSite site) => new NpgsqlConnectionStringBuilder(site.Backing.Database).Database;
    }
}
