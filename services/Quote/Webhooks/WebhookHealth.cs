using System.Diagnostics.Metrics;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Coupling.Quotes.Webhooks;

/// <summary>
/// The webhooks' health check and metrics. What waits is read from the database, so every replica reports the same.
/// </summary>
internal sealed class WebhookHealth : BackgroundService, IHealthCheck
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    /// <summary>A receiver that takes everything, but too slowly, is behind by this much.</summary>
    private static readonly TimeSpan LongestLag = TimeSpan.FromMinutes(5);

    private readonly IReadOnlyList<Webhook> webhooks;
    private readonly DeliveryTable deliveries;
    private readonly TimeProvider clock;
    private readonly Counter<long> attempts;
    private volatile Dictionary<string, Backlog>? latest;

    public WebhookHealth(
        IEnumerable<Webhook> webhooks,
        DeliveryTable deliveries,
        TimeProvider clock,
        IMeterFactory meters
    )
    {
        (this.webhooks, this.deliveries, this.clock) = ([.. webhooks], deliveries, clock);
        var meter = meters.Create("Coupling.Webhooks");
        attempts = meter.CreateCounter<long>(
            "coupling.webhooks.attempts",
            unit: "{attempt}",
            description: "Attempts to deliver an event, by their outcome: delivered, failed or abandoned."
        );
        meter.CreateObservableGauge(
            "coupling.webhooks.lag",
            () => (latest ?? []).Select(each => new Measurement<double>(LagOf(each.Value).TotalSeconds, Tag(each.Key))),
            unit: "s",
            description: "The age of the oldest event that waits for the webhook."
        );
    }

    public void Count(Webhook webhook, string outcome) => attempts.Add(1, Tag(webhook.Name), new("outcome", outcome));

    public Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    )
    {
        var troubles = latest
            ?.Where(each => each.Value.Failure is not null || LagOf(each.Value) > LongestLag)
            .Select(each => Describe(each.Key, each.Value));
        return Task.FromResult(
            troubles?.ToList() switch
            {
                null => HealthCheckResult.Degraded("The deliveries cannot be read from the database."),
                [] => HealthCheckResult.Healthy("No delivery is failing."),
                var some => HealthCheckResult.Degraded(string.Join(' ', some)),
            }
        );
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        do
        {
            try
            {
                Dictionary<string, Backlog> backlogs = [];
                var since = clock.GetUtcNow() - Retries.Period;
                foreach (var webhook in webhooks)
                {
                    backlogs[webhook.Name] = await deliveries.BacklogAsync(webhook.Name, since, stoppingToken);
                }

                latest = backlogs;
            }
            catch (Exception) when (!stoppingToken.IsCancellationRequested)
            {
                // Whatever keeps the database from answering is reported by its own health check.
                latest = null;
            }
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private static KeyValuePair<string, object?> Tag(string webhook) => new("webhook", webhook);

    private static string Describe(string webhook, Backlog backlog)
    {
        var cause = backlog.Failure ?? "it answers too slowly";
        return $"{webhook}: {backlog.Waiting} waiting, {backlog.Abandoned} given up in the last day; {cause}.";
    }

    private TimeSpan LagOf(Backlog backlog) =>
        clock.GetUtcNow() - backlog.Oldest is { Ticks: > 0 } lag ? lag : TimeSpan.Zero;
}
