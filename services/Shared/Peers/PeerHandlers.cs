using System.Collections.Concurrent;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;

namespace Coupling.Peers;

/// <summary>The connections to each peer, shared by all that call it.</summary>
public sealed partial class PeerHandlers(IConfiguration settings, Connections connections, ILogger<PeerHandlers> log)
    : IDisposable
{
    private readonly ConcurrentDictionary<string, ReplicaHandler> handlers = new();

    /// <summary>A stand-in for a client's base address: the handler puts a replica's in its place.</summary>
    public static Uri AddressOf(string service) => new($"http://{service}");

    public ReplicaHandler this[string service] =>
        handlers.GetOrAdd(service, name => new ReplicaHandler(
            $"The {name} service",
            new Replicas(Addresses(settings, name), resolveNames: true),
            new ReleaseCheck(connections.NewHandler()),
            failure => LogUnreachable(failure, name)
        ));

    public void Dispose()
    {
        foreach (var handler in handlers.Values)
        {
            handler.Dispose();
        }
    }

    internal static Uri[] Addresses(IConfiguration settings, string service) =>
        [
            .. settings
                .List(SettingNames.Peer(service))
                .Select(text =>
                    Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
                        ? address
                        : throw new SettingException(
                            SettingNames.Peer(service),
                            $"must list gRPC addresses such as http://{service}:8081, separated by commas"
                        )
                ),
        ];

    [LoggerMessage(LogLevel.Warning, "The {Service} service cannot be reached.")]
    private partial void LogUnreachable(Exception failure, string service);
}
