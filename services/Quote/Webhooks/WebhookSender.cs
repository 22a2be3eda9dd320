using Coupling.EventLog;
using Coupling.Quotes.Feed;

namespace Coupling.Quotes.Webhooks;

/// <summary>
/// Takes the feed to one webhook. Each webhook has one on every replica, and it waits for nothing but its own receiver.
/// </summary>
internal sealed partial class WebhookSender(
    Webhook webhook,
    FeedTable feed,
    CloudEvents events,
    DeliveryTable deliveries,
    WebhookHealth health,
    EventLogPlan plan,
    Connections connections,
    TimeProvider clock,
    ILogger<WebhookSender> log
) : BackgroundService
{
    private const int AtOnce = 4;
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromSeconds(5);

    /// <summary>Time to read the quote, to post it and to note the outcome, before another replica may try.</summary>
    private static readonly TimeSpan Hold = 4 * WebhookClient.Timeout;

    private readonly DateTimeOffset started = clock.GetUtcNow();
    private readonly string[] types = [.. webhook.Events.Select(type => plan.EventNames[type])];
    private bool isRegistered;
    private volatile bool isGone;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var client = new WebhookClient(webhook, connections, clock);
        List<Task> inFlight = [];
        while (!stoppingToken.IsCancellationRequested)
        {
            inFlight.RemoveAll(delivery => delivery.IsCompleted);
            var pause = Poll;
            try
            {
                var due = await ClaimAsync(AtOnce - inFlight.Count, stoppingToken);
                inFlight.AddRange(due.Select(delivery => DeliverAsync(client, delivery, stoppingToken)));
            }
            catch (Exception failure)
            {
                LogUnlessStopping(failure, stoppingToken);
                pause = PauseAfterFailure;
            }

            await Task.WhenAny([.. inFlight, Task.Delay(pause, stoppingToken)]);
        }

        await Task.WhenAll(inFlight);
    }

    private async Task<List<Delivery>> ClaimAsync(int limit, CancellationToken cancellation)
    {
        await feed.NumberAsync(cancellation);
        if (!isRegistered)
        {
            // A new webhook does not get the orders of past years.
            var start = await feed.BeforeAsync(started, cancellation);
            await deliveries.RegisterAsync(webhook.Name, start.After.Number, cancellation);
            isRegistered = true;
        }

        var now = clock.GetUtcNow();
        await deliveries.QueueAsync(webhook.Name, types, now, cancellation);
        return isGone ? [] : await deliveries.ClaimAsync(webhook.Name, limit, now, now + Hold, cancellation);
    }

    private async Task DeliverAsync(WebhookClient client, Delivery delivery, CancellationToken cancellation)
    {
        try
        {
            var entries = await feed.FromAsync(delivery.Number, limit: 1, cancellation);
            var (entry, quoteEvent) = await events.OfAsync(entries, cancellation).SingleAsync(cancellation);
            if (await client.PostAsync(quoteEvent, cancellation) is { } failure)
            {
                await (
                    failure == DeliveryFailure.Gone
                        ? StopSendingAsync(delivery, cancellation)
                        : RetryLaterAsync(delivery, entry, failure, cancellation)
                );
                return;
            }

            await deliveries.RemoveAsync(delivery, cancellation);
            health.Count(webhook, "delivered");
        }
        catch (Exception failure)
        {
            // It falls due again when the hold ends.
            LogUnlessStopping(failure, cancellation);
        }
    }

    /// <summary>
    /// Nothing is given up: the events wait for a replica that starts later, as one does when the address is changed.
    /// </summary>
    private async Task StopSendingAsync(Delivery delivery, CancellationToken cancellation)
    {
        isGone = true;
        var now = clock.GetUtcNow();
        await deliveries.FailAsync(delivery, DeliveryFailure.Gone.Cause, now, next: now, cancellation);
        health.Count(webhook, "failed");
        LogGone(webhook.Name);
    }

    private async Task RetryLaterAsync(
        Delivery delivery,
        FeedEntry entry,
        DeliveryFailure failure,
        CancellationToken cancellation
    )
    {
        var now = clock.GetUtcNow();
        var next = Retries.NextTime(delivery, now, failure.RetryAfter, Random.Shared.NextDouble());
        await deliveries.FailAsync(delivery, failure.Cause, now, next, cancellation);
        health.Count(webhook, next is null ? "abandoned" : "failed");
        if (next is null)
        {
            var token = await feed.BeforeAsync(entry.Place, cancellation);
            LogAbandoned(webhook.Name, entry.Version, entry.Quote, failure.Cause, token.ToString());
        }
        else if (delivery.Attempt == 1)
        {
            LogFailed(webhook.Name, entry.Version, entry.Quote, failure.Cause);
        }
    }

    private void LogUnlessStopping(Exception failure, CancellationToken stopping)
    {
        if (!stopping.IsCancellationRequested)
        {
            LogInterrupted(DatabaseOutage.Caused(failure) ? LogLevel.Warning : LogLevel.Error, failure, webhook.Name);
        }
    }

    [LoggerMessage(
        LogLevel.Warning,
        "The webhook {Webhook} did not take event {Version} of {Quote}, which will be tried for a day: {Cause}."
    )]
    private partial void LogFailed(string webhook, int version, string quote, string cause);

    [LoggerMessage(
        LogLevel.Warning,
        "The webhook {Webhook} has not taken event {Version} of {Quote} for a day, and it is given up: {Cause}. "
            + "The feed has it on the page {Page}"
    )]
    private partial void LogAbandoned(string webhook, int version, string quote, string cause, string page);

    [LoggerMessage(
        LogLevel.Warning,
        "The webhook {Webhook} answered HTTP 410, so this replica sends it nothing more. Its events wait. "
            + "Correct or remove its settings, and restart."
    )]
    private partial void LogGone(string webhook);

    [LoggerMessage("Deliveries to the webhook {Webhook} were interrupted, and will be tried again.")]
    private partial void LogInterrupted(LogLevel level, Exception failure, string webhook);
}
