using System.Text;
using Coupling.Hosting;
using Coupling.Messaging;
using Coupling.TestSupport;
using RabbitMQ.Client;
using static Coupling.Sizings.Tests.Log.Ledger;

namespace Coupling.Sizings.Tests.Log;

[NeedsServers]
public sealed class ParkingTests : IAsyncLifetime
{
    private readonly ReaderHost reader = new();
    private Backing backing = null!;
    private RunningService running = null!;
    private PlainSubscriber outside = null!;

    public async ValueTask InitializeAsync()
    {
        backing = await Backing.CreateAsync();
        running = await StartAsync(reader, backing.Settings);
        await running.UntilHealthAsync("messages", "Healthy");
        outside = await PlainSubscriber.BindAsync(backing, LedgerHost.Notes);
    }

    public async ValueTask DisposeAsync()
    {
        await outside.DisposeAsync();
        await running.DisposeAsync();
        await backing.DisposeAsync();
    }

    [Fact]
    public async Task A_message_that_fails_is_parked_holds_up_nothing_and_is_replayed_to_its_queue_alone()
    {
        var attempts = 0;
        reader.BeforeHandling = note =>
            _ =
                note.Code == "poison"
                    ? throw new InvalidOperationException($"bug {Interlocked.Increment(ref attempts)}")
                    : 0;

        await PublishAsync("""{"code":"poison"}""", """{"code":"sound","fieldOfANewerRelease":1}""");

        await reader.UntilHandledAsync("sound");
        await running.UntilHealthAsync("messages", $"Degraded: 1 parked from {LedgerHost.ReaderQueue}");
        Assert.Equal(
            [(1, $"[queue, {LedgerHost.ReaderQueue}]")],
            await running.MeasuredAsync("coupling.messages.parked")
        );

        reader.BeforeHandling = _ => { };
        var replayed = await running.Get<ParkedMessages>().ReplayAsync(LedgerHost.ReaderQueue, 10, Cancel);

        Assert.Equal("bug 3", Assert.Single(replayed).Fault);
        await reader.UntilHandledAsync("poison");
        await running.UntilHealthAsync("messages", "Healthy");
        Assert.Equal(2, outside.Messages.Count);
    }

    [Fact]
    public async Task Bodies_that_cannot_be_read_are_parked_and_can_be_given_up()
    {
        string[] bodies = ["not json", "[1]", "null", "", """{"numbers":"many"}"""];

        await PublishAsync(bodies);

        await running.UntilHealthAsync("messages", "Degraded: 5 parked");
        var discarded = await running.Get<ParkedMessages>().DiscardAsync(LedgerHost.ReaderQueue, 10, Cancel);
        Assert.Equal(bodies.Order(), discarded.Select(message => message.Body).Order());
        Assert.All(discarded, message => Assert.NotEmpty(message.Fault));
        await running.UntilHealthAsync("messages", "Healthy");
        Assert.Empty(reader.Handled);
    }

    [Fact]
    public async Task An_outage_parks_nothing_even_if_the_service_stops_during_it()
    {
        var attempts = 0;
        reader.BeforeHandling = _ => throw new TimeoutException($"down {Interlocked.Increment(ref attempts)}");
        await PublishAsync("""{"code":"patient"}""");
        await Wait.UntilAsync(() => attempts > 4, "it was tried more often than a faulty message");

        await running.DisposeAsync();
        reader.BeforeHandling = _ => { };
        running = await StartAsync(reader, backing.Settings);

        await reader.UntilHandledAsync("patient");
        Assert.Equal(0, (await running.Get<ParkedMessages>().CountAsync(Cancel))[LedgerHost.ReaderQueue]);
    }

    /// <summary>
    /// RabbitMQ 4 has a limit of 20 by default. A lower one, by policy, bites sooner and on RabbitMQ 3.
    /// </summary>
    [Fact]
    public async Task A_message_that_waits_through_an_outage_outlasts_the_brokers_delivery_limit()
    {
        await backing.SetQueuePolicyAsync("Note$", "delivery-limit", 1);
        var attempts = 0;
        reader.BeforeHandling = _ => throw new TimeoutException($"down {Interlocked.Increment(ref attempts)}");
        await PublishAsync("""{"code":"patient"}""");

        for (var restart = 0; restart < 2; restart++)
        {
            await Wait.UntilAsync(() => attempts > 2, "it is waiting");
            await running.DisposeAsync();
            attempts = 0;
            running = await StartAsync(reader, backing.Settings);
        }

        reader.BeforeHandling = _ => { };
        await reader.UntilHandledAsync("patient");
        Assert.Equal(0, (await running.Get<ParkedMessages>().CountAsync(Cancel))[LedgerHost.ReaderQueue]);
        Assert.Single(outside.Messages);
    }

    [Fact]
    public async Task A_message_that_the_broker_gave_up_says_so()
    {
        await backing.SetQueuePolicyAsync("Note$", "delivery-limit", 1);
        await running.DisposeAsync();
        await PublishAsync("""{"code":"fatal"}""");

        // As a consumer that dies of the message would.
        await Wait.UntilAsync(
            async () =>
            {
                await using var dying = await PlainSubscriber.BindAsync(backing);
                await dying.Channel.BasicGetAsync(LedgerHost.ReaderQueue, autoAck: false, Cancel);
                return await dying.Channel.MessageCountAsync($"{LedgerHost.ReaderQueue}_error", Cancel) == 1;
            },
            "the broker has parked it"
        );

        running = await StartAsync(reader, backing.Settings);
        var replayed = await running.Get<ParkedMessages>().ReplayAsync(LedgerHost.ReaderQueue, 10, Cancel);
        Assert.StartsWith("The broker gave it up at the queue's delivery limit", Assert.Single(replayed).Fault);
        await reader.UntilHandledAsync("fatal");
    }

    private async Task PublishAsync(params string[] bodies)
    {
        foreach (var body in bodies)
        {
            await outside.Channel.BasicPublishAsync(LedgerHost.Notes, "", Encoding.UTF8.GetBytes(body), Cancel);
        }
    }
}
