using System.Text.Json;
using Grpc.Core;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Coupling.Portal.FrontDoor;

/// <summary>
/// What the services say of the broker and their parked messages. They stay ready without it, while no line is priced.
/// </summary>
internal sealed class PeersMessagesCheck(PeerHandlers peers) : IHealthCheck
{
    public const string Name = "messages";

    private static readonly string[] Services = [ServiceNames.Sizing, ServiceNames.Quote, ServiceNames.Pricing];

    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    )
    {
        var answers = await Task.WhenAll(Services.Select(service => TroubleOfAsync(service, cancellationToken)));
        var troubles = answers.OfType<string>().Distinct().ToList();
        return troubles.Count > 0
            ? HealthCheckResult.Degraded(string.Join(' ', troubles))
            : HealthCheckResult.Healthy();
    }

    /// <summary>From the service's <c>/healthz</c>, since gRPC health knows no "degraded".</summary>
    private async Task<string?> TroubleOfAsync(string service, CancellationToken cancellation)
    {
        using var http = new HttpClient(peers[service], disposeHandler: false) { Timeout = PeerHealth.Timeout };
        try
        {
            using var reply = await http.GetAsync(new Uri(PeerHandlers.AddressOf(service), "healthz"), cancellation);
            var report = await reply.Content.ReadFromJsonAsync<Report>(cancellation);
            return report?.Checks?.GetValueOrDefault(Name) is { Status: not "Healthy" } check
                ? check.Description
                : null;
        }
        catch (Exception failure)
            when (failure is RpcException or HttpRequestException or JsonException or TaskCanceledException)
        {
            // A service that does not answer is named by its own check.
            return null;
        }
    }

    private sealed record Report(Dictionary<string, Check>? Checks);

    private sealed record Check(string? Status, string? Description);
}
