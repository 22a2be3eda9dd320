using Grpc.Core;
using Grpc.Health.V1;
using static Grpc.Health.V1.HealthCheckResponse.Types;

namespace Coupling.Portal.FrontDoor;

internal static class PeerHealth
{
    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(10);

    /// <summary>Asks a replica for its readiness, or by name for a part of it.</summary>
    /// <returns>Null if none answers, or it does not know the name.</returns>
    public static async Task<ServingStatus?> HealthAsync(
        this PeerHandlers peers,
        string service,
        string part,
        CancellationToken cancellation
    )
    {
        using var channel = Channels.Over(PeerHandlers.AddressOf(service), peers[service]);
        try
        {
            var health = await new Health.HealthClient(channel).CheckAsync(
                new() { Service = part },
                deadline: DateTime.UtcNow + Timeout,
                cancellationToken: cancellation
            );
            return health.Status;
        }
        catch (RpcException)
        {
            return null;
        }
    }
}
