using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Coupling.InProcess;

/// <summary>
/// Several services in one process, each with its own ports, speaking gRPC to each other as they do when apart.
/// </summary>
public sealed class ServiceGroup : IAsyncDisposable
{
    private static readonly TimeSpan ReadyWithin = TimeSpan.FromSeconds(90);

    private readonly OrderedDictionary<string, RunningService> running = [];
    private readonly Dictionary<string, string?> settings = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The settings given, and each service's address as <c>Peers:*</c>.</summary>
    public IReadOnlyDictionary<string, string?> Settings => settings;

    public RunningService this[string name] => running[name];

    /// <summary>Migrates all, starts each after those that it calls, and returns when all are ready.</summary>
    /// <param name="hosts">The services.</param>
    /// <param name="settings">
    /// Given to all. Address, ports and certificate are for the last service, which is the Portal if it is there; the
    /// rest stay on loopback.
    /// </param>
    /// <param name="customize">Runs after a service has added its own services.</param>
    /// <param name="cancellation">Stops what has started so far.</param>
    public static async Task<ServiceGroup> StartAsync(
        IEnumerable<ServiceHost> hosts,
        IEnumerable<KeyValuePair<string, string?>> settings,
        Action<ServiceHost, WebApplicationBuilder>? customize = null,
        CancellationToken cancellation = default
    )
    {
        var ordered = hosts
            .OrderBy(host => ServiceNames.Backends.TakeWhile(name => name != host.Name).Count())
            .ToList();
        var group = new ServiceGroup();
        foreach (var (name, value) in settings)
        {
            group.settings[name] = value;
        }

        group.settings[SettingNames.TelemetryExporter] = ordered[0].Name;
        group.settings.Remove(SettingNames.HttpPort, out var httpPort);
        group.settings.Remove(SettingNames.GrpcPort, out var grpcPort);
        try
        {
            foreach (var host in ordered)
            {
                await host.MigrateAsync(group.settings, builder => customize?.Invoke(host, builder), cancellation);
            }

            foreach (var host in ordered)
            {
                var own = new Dictionary<string, string?>(group.settings);
                if (host == ordered[^1])
                {
                    own[SettingNames.HttpPort] = httpPort ?? "0";
                    own[SettingNames.GrpcPort] = grpcPort ?? "0";
                }
                else
                {
                    own[SettingNames.Address] = "127.0.0.1";
                    own[SettingNames.Certificate] = "";
                }

                var service = await RunningService.StartAsync(
                    host,
                    own,
                    builder => customize?.Invoke(host, builder),
                    cancellation
                );
                group.running.Add(host.Name, service);
                group.Announce(host.Name, service.GrpcAddress.ToString());
            }

            await Task.WhenAll(
                group.running.Select(service => WaitUntilReadyAsync(service.Key, service.Value, cancellation))
            );
            return group;
        }
        catch
        {
            await group.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var service in running.Values.Reverse())
        {
            await service.DisposeAsync();
        }
    }

    /// <summary>
    /// Also to those that run already: Catalog starts before Pricing, and can do without it until then.
    /// </summary>
    private void Announce(string name, string address)
    {
        settings[SettingNames.Peer(name)] = address;
        foreach (var service in running.Values)
        {
            service.Services.GetRequiredService<IConfiguration>()[SettingNames.Peer(name)] = address;
        }
    }

    private static async Task WaitUntilReadyAsync(string name, RunningService service, CancellationToken cancellation)
    {
        var health = service.Services.GetRequiredService<HealthCheckService>();
        var started = TimeProvider.System.GetTimestamp();
        while (
            await health.CheckHealthAsync(check => check.Tags.Contains(HealthTags.Readiness), cancellation)
                is { Status: HealthStatus.Unhealthy } report
        )
        {
            if (TimeProvider.System.GetElapsedTime(started) > ReadyWithin)
            {
                var findings = string.Join(" ", report.Entries.Values.Select(entry => entry.Description));
                throw new TimeoutException($"The {name} service did not become ready. {findings}");
            }

            await Task.Delay(100, cancellation);
        }
    }
}
