using Coupling.Settings;
using Grpc.Core;
using Grpc.Health.V1;
using Grpc.Net.Client;

namespace Coupling.Cli.Doctor;

/// <summary>One address of another service, asked for its gRPC health.</summary>
internal sealed class PeerTrial(string service, Uri address, Connections connections) : ITrial
{
    public RemoteServer RemoteServer =>
        RemoteServer.Http(
            $"The {service} service at {address.Authority}",
            Finding.Variable(SettingNames.Peer(service))
        );

    public async Task RunAsync(Action<Finding?> report, TimeSpan limit, CancellationToken cancellation)
    {
        // Not the peers' own channel, which would turn the cause of a failure into "cannot be reached".
        using var channel = GrpcChannel.ForAddress(
            address,
            new() { HttpClient = new HttpClient(connections.NewHandler()), DisposeHttpClient = true }
        );
        try
        {
            var health = await new Health.HealthClient(channel).CheckAsync(new(), cancellationToken: cancellation);
            report(
                health.Status == HealthCheckResponse.Types.ServingStatus.Serving
                    ? Finding.Ok($"{RemoteServer.Name} is ready.")
                    : Finding.Problem(
                        "PEER_NOT_READY",
                        $"{RemoteServer.Name} runs, but is not ready.",
                        $"Run the doctor with the settings of the service concerned, and read that service's log."
                    )
            );
        }
        catch (RpcException failure) when (failure.Status.DebugException is { } cause)
        {
            report(RemoteServer.Unreached(cause));
        }
    }
}
