using System.Text;
using Coupling.Hosting;
using Coupling.Messaging;
using Coupling.TestSupport;
using RabbitMQ.Client;
using static Coupling.Sizings.Tests.Log.Ledger;

namespace Coupling.Sizings.Tests.Log;

public sealed class ParkingTests : IAsyncLifetime
{
    private readonly ReaderHost _reader = new();
    private Backing _backing = null!;
    private RunningService _running = null!;
    private PlainSubscriber _outside = null!;

    public async ValueTask InitializeAsync()
    {
        _backing = await Backing.CreateAsync();
        _running = await StartAsync(_reader, _backing.Settings);
        await _running.UntilHealthAsync("messages", "Healthy");
        _outside = await PlainSubscriber.BindAsync(_backing, LedgerHost.Notes);
    }

    public async ValueTask DisposeAsync()
    {
        await _outside.DisposeAsync();
        await _running.DisposeAsync();
        await _backing.DisposeAsync();
    }

    [Fact]
    public async Task A_message_that_fails_is_parked_holds_up_nothing_and_is_replayed_to_its_queue_alone()
    {
        var attempts = 0;
        _reader.BeforeHandling = note => _ = note.Code == "poison" ? throw new InvalidOperationException($"bug {Interlocked.Increment(ref attempts)}") : 0;

        await PublishAsync("""{"code":"poison"}""", """{"code":"sound","fieldOfANewerRelease":1}""");

        await _reader.UntilHandledAsync("sound");
        await _running.UntilHealthAsync("messages", $"Degraded: 1 parked from {LedgerHost.ReaderQueue}");
        Assert.Equal([(1, $"[queue, {LedgerHost.ReaderQueue}]")], await _running.MeasuredAsync("coupling.messages.parked"));

        _reader.BeforeHandling = _ => { };
        var replayed = await _running.Get<ParkedMessages>().ReplayAsync(LedgerHost.ReaderQueue, 10, Cancel);

        Assert.Equal("bug 3", Assert.Single(replayed).Fault);
        await _reader.UntilHandledAsync("poison");
        await _running.UntilHealthAsync("messages", "Healthy");
        Assert.Equal(2, _outside.Messages.Count);
    }

    [Fact]
    public async Task Bodies_that_cannot_be_read_are_parked_and_can_be_given_up()
    {
        string[] bodies = ["not json", "[1]", "null", "", """{"numbers":"many"}"""];

        await PublishAsync(bodies);

        await _running.UntilHealthAsync("messages", "Degraded: 5 parked");
        var discarded = await _running.Get<ParkedMessages>().DiscardAsync(LedgerHost.ReaderQueue, 10, Cancel);
        Assert.Equal(bodies.Order(), discarded.Select(message => message.Body).Order());
        await _running.UntilHealthAsync("messages", "Healthy");
        Assert.Empty(_reader.Handled);
    }

    [Fact]
    public async Task An_outage_parks_nothing_even_if_the_service_stops_during_it()
    {
        var attempts = 0;
        _reader.BeforeHandling = _ => throw new TimeoutException($"down {Interlocked.Increment(ref attempts)}");
        await PublishAsync("""{"code":"patient"}""");
        await Wait.UntilAsync(() => attempts > 4, "it was tried more often than a faulty message");

        await _running.DisposeAsync();
        _reader.BeforeHandling = _ => { };
        _running = await StartAsync(_reader, _backing.Settings);

        await _reader.UntilHandledAsync("patient");
        Assert.Equal(0, (await _running.Get<ParkedMessages>().CountAsync(Cancel))[LedgerHost.ReaderQueue]);
    }

    private async Task PublishAsync(params string[] bodies)
    {
        foreach (var body in bodies)
        {
            await _outside.Channel.BasicPublishAsync(LedgerHost.Notes, "", Encoding.UTF8.GetBytes(body), Cancel);
        }
    }
}
