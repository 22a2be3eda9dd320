using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace Coupling.TestSupport;

/// <summary>
/// The network between one client and its test servers: a proxy on loopback that can be cut or frozen, while the
/// servers go on serving all others.
/// </summary>
public sealed class Wire : IDisposable
{
    private readonly ConcurrentBag<TcpListener> listeners = [];
    private volatile CancellationTokenSource whole = new();
    private volatile Task thawed = Task.CompletedTask;
    private int connections;

    /// <summary>How many it has taken so far.</summary>
    public int Connections => Volatile.Read(ref connections);

    /// <summary>Puts a wire between a service with these settings and its database.</summary>
    public static Wire ToDatabase(Dictionary<string, string?> settings, string applicationName)
    {
        var wire = new Wire();
        var database = new NpgsqlConnectionStringBuilder(settings[SettingNames.Database]);
        (database.Host, database.Port) = ("127.0.0.1", wire.LeadTo(database.Host!, database.Port));
        database.ApplicationName = applicationName;
        settings[SettingNames.Database] = database.ConnectionString;
        return wire;
    }

    /// <summary>The address by which this wire leads to the broker.</summary>
    public string LeadToBroker(string address)
    {
        var broker = new UriBuilder(address);
        (broker.Host, broker.Port) = ("127.0.0.1", LeadTo(broker.Host, broker.Port));
        return broker.Uri.AbsoluteUri;
    }

    /// <summary>A new port on loopback that leads to the server.</summary>
    public int LeadTo(string host, int port)
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        listeners.Add(listener);
        _ = AcceptAsync(listener, new DnsEndPoint(host, port));
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Closes every connection, and each new one at once.</summary>
    public void Cut() => whole.Cancel();

    public void Mend() => whole = new CancellationTokenSource();

    /// <summary>
    /// Nothing passes, not even the end of a connection. The system still answers TCP's keep-alives, so neither side
    /// learns of it by those.
    /// </summary>
    /// <returns>Disposing it thaws the wire, and all that was held back arrives.</returns>
    public IAsyncDisposable Freeze()
    {
        var thaw = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        thawed = thaw.Task;
        return new Thawing(thaw);
    }

    public void Dispose()
    {
        Cut();
        foreach (var listener in listeners)
        {
            listener.Dispose();
        }
    }

    private async Task AcceptAsync(TcpListener listener, DnsEndPoint server)
    {
        // Ends with an exception when the listener is disposed.
        while (true)
        {
            _ = CarryAsync(await listener.AcceptTcpClientAsync(), server, whole.Token);
            Interlocked.Increment(ref connections);
        }
    }

    private async Task CarryAsync(TcpClient client, DnsEndPoint server, CancellationToken cut)
    {
        using var near = client;
        using var far = new TcpClient { NoDelay = true };
        near.NoDelay = true;
        await thawed.WaitAsync(cut);
        await far.ConnectAsync(server.Host, server.Port, cut);
        var (inward, outward) = (near.GetStream(), far.GetStream());
        await Task.WhenAny(PassAsync(inward, outward, cut), PassAsync(outward, inward, cut));
    }

    private async Task PassAsync(NetworkStream from, NetworkStream to, CancellationToken cut)
    {
        var buffer = new byte[32 * 1024];
        try
        {
            while (await from.ReadAsync(buffer, cut) is > 0 and var count)
            {
                await thawed.WaitAsync(cut);
                await to.WriteAsync(buffer.AsMemory(0, count), cut);
            }
        }
        finally
        {
            await thawed.WaitAsync(cut);
        }
    }

    private sealed class Thawing(TaskCompletionSource thaw) : IAsyncDisposable
    {
        public ValueTask DisposeAsync()
        {
            thaw.TrySetResult();
            return ValueTask.CompletedTask;
        }
    }
}
