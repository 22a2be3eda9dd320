using Marten;
using Microsoft.Extensions.Hosting;

namespace Coupling.EventLog.Relaying;

/// <summary>Closes the connection on which the daemon listens for appends. Marten leaves it open for the life of the process.</summary>
internal sealed class WakeupCloser(StoreOptions options) : IHostedService
{
    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken)
    {
        (options.Projections.Wakeup as IDisposable)?.Dispose();
        return Task.CompletedTask;
    }
}
