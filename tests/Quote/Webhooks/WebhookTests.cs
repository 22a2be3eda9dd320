using System.Text.Json.Nodes;
using Coupling.Quotes.Tests.Feed;

namespace Coupling.Quotes.Tests.Webhooks;

/// <summary>
/// The signatures are checked in the system tests, by the manual's receiver and the standard's verifier.
/// </summary>
[NeedsServers]
public sealed class WebhookTests(Platform platform) : IAsyncLifetime
{
    private FeedSite site = null!;
    private Receiver erp = null!;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public async ValueTask InitializeAsync() =>
        (site, erp) = (await FeedSite.CreateAsync(platform), await Receiver.StartAsync());

    public async ValueTask DisposeAsync()
    {
        await site.DisposeAsync();
        await erp.DisposeAsync();
    }

    [Fact]
    public async Task Two_replicas_post_each_new_event_once_as_the_feed_has_it()
    {
        await using var orders = await Receiver.StartAsync();
        (string, string)[] settings =
        [
            .. erp.As("erp"),
            .. orders.As("orders"),
            ("Webhooks:orders:Types", "coupling.quote.v1.QuoteAccepted"),
        ];
        await site.StartAsync();
        await site.IssueAsync();
        var earlier = await site.ReadAsync();
        await site.StartAsync(settings);
        await site.StartAsync(settings);

        var request = Desk.Request(Desk.Freight(12.5m), new(Desk.Freight()) { Text = "Kühlung \"<&>\" 𝄞" });
        var quotes = Enumerable
            .Range(0, 10)
            .Select(_ => site.Desk.IssuedAsync(new(request) { RequestId = Desk.NewId() }));
        await Task.WhenAll((await Task.WhenAll(quotes)).Select(quote => site.Desk.AcceptAsync(quote)));
        await Task.WhenAll(erp.HasAsync(20), orders.HasAsync(10));
        await SettledAsync("true");

        var route = $"/v1/quoteEvents?pageToken={earlier.NextPageToken}";
        var feed = JsonNode.Parse(await site.Replica.Http.GetStringAsync(route, Cancellation))!["events"]!.AsArray();
        Assert.Equal(20, erp.Posted.Count);
        Assert.All(feed, json =>
        {
            var posted = erp.Posted.Single(each => each.Id == (string?)json!["id"]);
            Assert.True(JsonNode.DeepEquals(json, posted.Body), $"{json} is not {posted.Body}");
            Assert.Equal("application/cloudevents+json", posted.ContentType);
        });
        Assert.Equal(Enumerable.Repeat("Accepted", 10), orders.Posted.Select(posted => posted.Step));
    }

    [Fact]
    public async Task A_refused_event_holds_back_its_own_quote_only_and_is_tried_again_after_a_restart()
    {
        await site.StartAsync(erp.As("erp"));
        var refused = await site.Desk.CreateAsync(Desk.Freight());
        erp.Answer = (posted, response) =>
        {
            response.Headers.RetryAfter = "1800";
            return Receiver.Status(posted.Quote == refused.Name ? 503 : 200)(posted, response);
        };
        await site.Desk.AcceptAsync(await site.Desk.IssueAsync(refused));
        await site.Desk.AcceptAsync(await site.IssueAsync());
        await HealthAsync("Degraded", "erp: 2 waiting, 0 given up in the last day; HTTP 503.");
        await erp.HasAsync(3);

        await site.StopAsync();
        erp.Answer = Receiver.Status(200);
        site.Pass(TimeSpan.FromMinutes(34));
        await site.StartAsync(erp.As("erp"));
        await erp.HasAsync(5);

        var ofRefused = erp.Posted.Where(posted => posted.Quote == refused.Name).ToList();
        Assert.Equal(["Issued", "Issued", "Accepted"], ofRefused.Select(posted => posted.Step));
        Assert.Equal(ofRefused[0].Id, ofRefused[1].Id);
        await HealthAsync("Healthy", "No delivery is failing.");
    }

    [Fact]
    public async Task A_receiver_that_answers_gone_gets_nothing_more_and_its_events_wait_for_a_new_address()
    {
        await using var successor = await Receiver.StartAsync();
        await site.StartAsync(erp.As("erp"));
        erp.Answer = Receiver.Status(410);
        await site.IssueAsync();
        await SettledAsync("failure is null");

        site.Pass(TimeSpan.FromDays(2));
        await site.IssueAsync();

        const string Cause = "HTTP 410, so nothing more is sent until the service restarts";
        await HealthAsync("Degraded", $"erp: 2 waiting, 0 given up in the last day; {Cause}.");
        await site.StopAsync();
        await site.StartAsync(successor.As("erp"));
        await successor.HasAsync(2);
        Assert.Contains(Assert.Single(erp.Posted).Id, successor.Posted.Select(posted => posted.Id));
    }

    [Fact]
    public async Task A_redirect_is_not_followed_and_after_a_day_the_event_is_given_up_aloud_without_a_secret()
    {
        await site.StartAsync([.. erp.As("erp"), (SettingNames.LogLevel, "Trace")]);
        erp.Answer = (_, response) =>
        {
            (response.Headers.Location, response.Headers.RetryAfter) = ("/elsewhere", "3600");
            return Task.FromResult(response.StatusCode = 307);
        };

        var quote = await site.Desk.CreateAsync(Desk.Freight());
        var attempts = await site.Replica.MeasuredAsync("coupling.webhooks.attempts", async () =>
        {
            quote = await site.Desk.IssueAsync(quote);
            await SettledAsync("failure is null");
            site.Pass(TimeSpan.FromHours(23));
            await SettledAsync("failure_time < first_attempt_time + interval '1 hour'");
            site.Pass(TimeSpan.FromHours(2));
            await Wait.UntilAsync(() => site.Log.Any(IsFarewell), "it is given up");
        });

        const string Cause = "HTTP 307, a redirect, which is not followed";
        await HealthAsync("Degraded", $"erp: 0 waiting, 1 given up in the last day; {Cause}.");
        Assert.Equal([Receiver.Path, Receiver.Path, Receiver.Path], erp.Posted.Select(posted => posted.Path));
        string[] outcomes = ["failed", "failed", "abandoned"];
        Assert.Equal(outcomes.Select(outcome => (1.0, $"[webhook, erp][outcome, {outcome}]")), attempts);
        var farewell = site.Log.Single(IsFarewell);
        Assert.Equal(quote, (await site.ReadAsync(farewell.Split(' ')[^1])).Events[0].Data.Quote);
        Assert.All(site.Log, line => Assert.DoesNotContain(erp.Secret["whsec_".Length..], line));
        Assert.All(site.Log, line => Assert.DoesNotContain(Receiver.Path, line));

        erp.Answer = Receiver.Status(200);
        await site.Desk.AcceptAsync(quote);
        await erp.HasAsync(4);
        Assert.Equal("Accepted", erp.Posted.Last().Step);

        static bool IsFarewell(string line) => line.Contains("it is given up", StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_receiver_that_hangs_or_talks_without_end_holds_up_neither_another_nor_the_broker()
    {
        await using var hanging = await Receiver.StartAsync();
        hanging.Answer = (_, response) => Task.Delay(Timeout.Infinite, response.HttpContext.RequestAborted);
        erp.Answer = async (_, response) =>
        {
            await response.Body.WriteAsync(new byte[100_000], response.HttpContext.RequestAborted);
            await Task.Delay(Timeout.Infinite, response.HttpContext.RequestAborted);
        };
        await site.StartAsync([.. hanging.As("crm"), .. erp.As("erp")]);
        await using var broker = await Outsider.SubscribeAsync(site.Backing.Broker, "coupling.quote.v1.QuoteIssued");

        await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => site.IssueAsync()));

        await Task.WhenAll(erp.HasAsync(10), hanging.HasAsync(1));
        await SettledAsync("webhook = 'erp'");
        await Wait.UntilAsync(() => broker.Delivered.Count == 10, "the broker has every message");
        Assert.Equal(10, erp.Posted.Count);
        Assert.Equal(10L, await site.Backing.SqlAsync("select count(*) from quote.webhook_deliveries"));
        site.Pass(TimeSpan.FromMinutes(90));
        await Wait.ForAsync(
            () => site.Replica.MeasuredAsync("coupling.webhooks.lag"),
            lags => lags is [(>= 5400 and < 6000, "[webhook, crm]"), (0, "[webhook, erp]")],
            "the lag shows who is behind"
        );
    }

    /// <summary>Waits until there has been a delivery, and none that meets the condition is left.</summary>
    private Task SettledAsync(string condition) =>
        Wait.UntilAsync(
            async () =>
                erp.Posted.Count > 0
                && await site.Backing.SqlAsync($"select 1 from quote.webhook_deliveries where {condition}") is null,
            $"no delivery is left where {condition}"
        );

    private async Task HealthAsync(string status, string description) =>
        await Wait.ForAsync(
            async () =>
                JsonNode.Parse(await site.Replica.Http.GetStringAsync("/healthz", Cancellation))!["checks"]![
                    "webhooks"
                ]!,
            check => ((string?)check["status"], (string?)check["description"]) == (status, description),
            $"the health says: {description}"
        );
}
