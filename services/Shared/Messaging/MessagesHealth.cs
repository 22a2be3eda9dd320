using System.Diagnostics.Metrics;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;

namespace Coupling.Messaging;

/// <summary>Watches the broker and the parked messages in the background, so that a frozen broker cannot hold up a probe.</summary>
internal sealed class MessagesHealth : BackgroundService, IHealthCheck
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly ParkedMessages _parked;
    private readonly string[] _ownQueues;
    private volatile Dictionary<string, int>? _counts;

    public MessagesHealth(ParkedMessages parked, BusPlan plan, IMeterFactory meters)
    {
        _parked = parked;
        _ownQueues = [.. plan.Subscriptions.Select(subscription => subscription.Queue.Name)];
        meters.Create("Coupling.Messaging").CreateObservableGauge(
            "coupling.messages.parked",
            () => (_counts ?? []).Select(count => new Measurement<int>(count.Value, KeyValuePair.Create<string, object?>("queue", count.Key))),
            unit: "{message}",
            description: "Messages that could not be handled and wait to be replayed.");
    }

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
        Task.FromResult(_counts?.Where(count => count.Value > 0).Select(count => $"{count.Value} parked from {count.Key}").ToList() switch
        {
            null => HealthCheckResult.Degraded("The broker cannot be reached."),
            [] => HealthCheckResult.Healthy("No message is parked."),
            var parked => HealthCheckResult.Degraded($"{string.Join(", ", parked)}. Mend the cause, then run `coupling audit parked replay`."),
        });

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        do
        {
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken);
            limit.CancelAfter(Patience);
            try
            {
                var counts = await _parked.CountAsync(limit.Token).WaitAsync(limit.Token);
                _counts = counts.Where(count => _ownQueues.Contains(count.Key)).ToDictionary();
            }
            catch (Exception exception) when (exception is BrokerUnavailableException || limit.IsCancellationRequested)
            {
                _counts = null;
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }
}
