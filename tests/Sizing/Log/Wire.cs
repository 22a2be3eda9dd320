using System.Net;
using System.Net.Sockets;

namespace Coupling.Sizings.Tests.Log;

/// <summary>A connection to a test server that can be cut, so that one test loses its server while the others keep it.</summary>
internal sealed class Wire : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly DnsEndPoint _server;
    private volatile CancellationTokenSource _whole = new();

    public Wire(string host, int port)
    {
        _server = new DnsEndPoint(host, port);
        _listener.Start();
        _ = AcceptAsync();
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    public void Cut() => _whole.Cancel();

    public void Mend() => _whole = new CancellationTokenSource();

    public void Dispose()
    {
        Cut();
        _listener.Dispose();
    }

    private async Task AcceptAsync()
    {
        // Ends with an exception when the listener is disposed.
        while (true)
        {
            _ = CarryAsync(await _listener.AcceptTcpClientAsync(), _whole.Token);
        }
    }

    private async Task CarryAsync(TcpClient client, CancellationToken cut)
    {
        using var near = client;
        using var far = new TcpClient { NoDelay = true };
        near.NoDelay = true;
        await far.ConnectAsync(_server.Host, _server.Port, cut);
        await Task.WhenAny(near.GetStream().CopyToAsync(far.GetStream(), cut), far.GetStream().CopyToAsync(near.GetStream(), cut));
    }
}
