using Coupling.Contracts.Pricing.V1;
using Coupling.Quotes.Tests.Feed;
using Grpc.Core;
using static Coupling.Quotes.Tests.Support.Desk;

namespace Coupling.Quotes.Tests.Stored;

/// <summary>The work that no caller asks for goes on beside a quote whose record is broken.</summary>
[NeedsServers]
public sealed class BrokenNeighbourTests(Platform platform) : IAsyncLifetime
{
    private const string Answers = "coupling.pricing.v1.PricesAnswered";

    private FeedSite site = null!;

    public async ValueTask InitializeAsync()
    {
        site = await FeedSite.CreateAsync(platform);
        await site.StartAsync(("Quote:ExpirySweepSeconds", "1"));
    }

    public ValueTask DisposeAsync() => site.DisposeAsync();

    [Fact]
    public async Task Its_price_answer_is_parked_and_counts_when_it_is_replayed_after_the_record_was_put_right()
    {
        await using var pricing = await Outsider.SubscribeAsync(site.Backing.Broker);
        var broken = await site.Desk.CreateAsync(Line(platform.Mixer));
        var sound = await site.Desk.CreateAsync(Line(platform.Mixer));
        await BreakAsync(broken);

        await pricing.PublishAsync(Answers, Answer(broken, 250));
        await pricing.PublishAsync(Answers, Answer(sound, 260));

        Assert.Equal(260, (await site.Desk.PricedAsync(sound)).Total.Units);
        await Wait.UntilAsync(async () => await pricing.CountAsync($"quote.{Answers}_error") == 1, "it is parked");
        await MendAsync(broken);
        Assert.Equal(1, (await site.Desk.GetAsync(broken)).PendingLineCount);
        var audit = new QuoteAuditService.QuoteAuditServiceClient(site.Replica.Channel);
        await audit.ReplayParkedMessagesAsync(new() { Queue = $"quote.{Answers}", Count = 1 }, Options);
        Assert.Equal(250, (await site.Desk.PricedAsync(broken)).Total.Units);
    }

    [Fact]
    public async Task Others_expire_and_it_follows_once_its_record_was_put_right()
    {
        var (before, broken, after) = (await site.IssueAsync(), await site.IssueAsync(), await site.IssueAsync());
        await BreakAsync(broken);

        site.Pass(TimeSpan.FromDays(40));

        await Task.WhenAll(ExpiredAsync(before), ExpiredAsync(after));
        Assert.DoesNotContain(await site.Desk.EventsAsync(broken), entry => entry.Type == "quote-expired");
        await MendAsync(broken);
        await ExpiredAsync(broken);
        Assert.DoesNotContain(site.Log, line => line.Contains("Expiring quotes failed", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_log_names_it_once_an_hour_however_often_it_is_read()
    {
        var broken = await site.Desk.CreateAsync(Freight());
        await BreakAsync(broken);

        Assert.Equal(1, await WarningsAfterReadsAsync());
        site.Pass(TimeSpan.FromMinutes(61));
        Assert.Equal(2, await WarningsAfterReadsAsync());

        async Task<int> WarningsAfterReadsAsync()
        {
            await RefusalAsync(StatusCode.DataLoss, () => site.Desk.GetAsync(broken));
            await RefusalAsync(StatusCode.DataLoss, () => site.Desk.GetAsync(broken));
            return site.Log.Count(line => line.StartsWith($"Warning: {broken.Name} does", StringComparison.Ordinal));
        }
    }

    private static string Answer(Quote quote, decimal price)
    {
        var line = new AnsweredLine
        {
            Position = 1,
            Price = new() { UnitPrice = price.ToMoney("CHF") },
        };
        return new PricesAnswered
        {
            Quote = quote.Name,
            Round = 1,
            Lines = { line },
        }.ToString();
    }

    private Task ExpiredAsync(Quote quote) =>
        Wait.UntilAsync(async () => (await site.Desk.GetAsync(quote)).State == QuoteState.Expired, "it has expired");

    private Task BreakAsync(Quote quote) => ChangeFirstEventAsync(quote, """data || '{"added": 1}'""");

    private Task MendAsync(Quote quote) => ChangeFirstEventAsync(quote, "data - 'added'");

    private Task ChangeFirstEventAsync(Quote quote, string data) =>
        site.Backing.TamperAsync(
            "quote",
            $"update quote.mt_events set data = {data} where stream_id = '{quote.Name}' and version = 1"
        );
}
