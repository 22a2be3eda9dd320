using System.Net;
using System.Net.Sockets;

namespace Coupling.Peers;

/// <summary>
/// One replica: where to connect, and the configured address, whose host name its certificate must bear.
/// </summary>
internal sealed record Replica(Uri Endpoint, Uri Configured);

/// <summary>
/// A service's replicas. A host name stands for all its addresses, which is how a headless Kubernetes service and a
/// scaled Compose service list theirs.
/// </summary>
internal sealed class Replicas(IReadOnlyList<Uri> addresses, bool resolveNames)
{
    private const long LookUpEveryMs = 5_000;

    private readonly Balancer balancer = new();
    private volatile Task<Replica[]>? known;
    private long lookUpAt;

    /// <summary>Gives a call to a replica, until it is released; null if no name resolves.</summary>
    public async ValueTask<Replica?> TakeAsync(CancellationToken cancellation) =>
        balancer.Take(await Current().WaitAsync(cancellation));

    public void Release(Replica? replica, ReplicaCondition condition)
    {
        if (replica is not null)
        {
            balancer.Release(replica, condition);
        }

        if (condition == ReplicaCondition.Unreachable)
        {
            Interlocked.Exchange(ref lookUpAt, 0);
        }
    }

    /// <summary>Only the caller whose turn it is waits for a new look-up; the others go on with the last.</summary>
    private Task<Replica[]> Current()
    {
        var due = Interlocked.Read(ref lookUpAt);
        var now = Environment.TickCount64;
        bool TakesTurn() => now >= due && Interlocked.CompareExchange(ref lookUpAt, now + LookUpEveryMs, due) == due;
        return known is { } last && !TakesTurn() ? last : LookUpAsync();
    }

    private async Task<Replica[]> LookUpAsync()
    {
        Replica[] found = [.. (await Task.WhenAll(addresses.Select(ResolveAsync))).SelectMany(replicas => replicas)];
        if (found.Length == 0 && known is { } last)
        {
            // A name server's bad moment does not take running replicas away.
            return await last;
        }

        balancer.KeepOnly(found);
        known = Task.FromResult(found);
        return found;
    }

    private async Task<IEnumerable<Replica>> ResolveAsync(Uri address)
    {
        if (!resolveNames || address.IsLoopback || address.HostNameType != UriHostNameType.Dns)
        {
            return [new(address, address)];
        }

        try
        {
            using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(2));
            var found = await Dns.GetHostAddressesAsync(address.IdnHost, timeout.Token);

            // A replica with an IPv4 and an IPv6 address is still one replica.
            var family = found.Any(ip => ip.AddressFamily == AddressFamily.InterNetwork)
                ? AddressFamily.InterNetwork
                : AddressFamily.InterNetworkV6;
            return found
                .Where(ip => ip.AddressFamily == family)
                .Select(ip => new Replica(new Uri($"{address.Scheme}://{new IPEndPoint(ip, address.Port)}"), address))
                .OrderBy(replica => replica.Endpoint.Host, StringComparer.Ordinal);
        }
        catch (Exception failure) when (failure is SocketException or OperationCanceledException)
        {
            return [];
        }
    }
}
