using Grpc.Core;

namespace Coupling.Messaging;

public static class Outages
{
    /// <summary>
    /// An outage is not a message's fault. Setting it aside would need a person for what mends itself.
    /// </summary>
    public static bool Caused(Exception failure) =>
        failure switch
        {
            RpcException rpc => rpc.StatusCode
                is StatusCode.Unavailable
                    or StatusCode.DeadlineExceeded
                    or StatusCode.Aborted
                    or StatusCode.ResourceExhausted,
            TimeoutException or BrokerUnavailableException => true,
            _ => DatabaseOutage.Caused(failure),
        };
}
