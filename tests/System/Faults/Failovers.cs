using Coupling.EndToEnd.Tests.Faults.Rig;
using Coupling.LocalServers;
using static Coupling.EndToEnd.Tests.Faults.Rig.Drill;

namespace Coupling.EndToEnd.Tests.Faults;

/// <summary>
/// A server is lost and another takes its work. Each can happen once to a site, which must have spares.
/// </summary>
internal static class Failovers
{
    private const string Redeclared = "quote.coupling.pricing.v1.PricesAnswered_error";

    /// <summary>The old primary never returns, and no service is restarted or told.</summary>
    public static async Task StandbyTakesOverAsync(Drill drill, Load load)
    {
        var (site, erp) = (drill.Site, drill.Erp);
        await site.Spares.StartStandbyAsync();
        await site.ExecuteAsync("alter system set synchronous_standby_names = '*'");
        await site.ExecuteAsync("select pg_reload_conf()");
        await Wait.UntilAsync(
            async () =>
                await site.NumberAsync(
                    "select count(*) from pg_stat_replication where sync_state = 'sync' and state = 'streaming'"
                ) == 1,
            "the standby was synchronous",
            Site.RecoveryTimeout
        );
        await load.GoesOnAsync();

        // Until it is promoted the standby answers, and can store nothing.
        var refusals = erp.DatabaseRefusals;
        await site.Postgres.KillAsync();
        await site.ShowsAsync([.. site[ServiceNames.Sizing], .. site[ServiceNames.Quote]], " database:");
        await Wait.UntilAsync(() => erp.DatabaseRefusals > refusals + 20, "writes were refused", Site.RecoveryTimeout);

        site.Postgres = site.Spares.Standby;
        await site.ExecuteAsync("select pg_promote()");
        await drill.TimeAsync("orders go on from the promotion", load.GoesOnAsync);
    }

    /// <summary>
    /// The node that is killed leads the queues and holds every connection. Quotes must be priced, and all be healthy,
    /// before it is back.
    /// </summary>
    public static async Task OneBrokerOfThreeIsLostAsync(Drill drill, Load load)
    {
        var (site, erp) = (drill.Site, drill.Erp);
        var first = site.Servers.RabbitMq;
        await site.Spares.StartBrokersAsync();

        // A queue that a service declares on a cluster has three members by itself. Older ones must be grown.
        await drill.Subscriber.OnChannelAsync(channel =>
            channel.QueueDeleteAsync(Redeclared, ifUnused: false, ifEmpty: false)
        );
        await Wait.UntilAsync(
            async () => (await QueuesAsync(first)).Exists(queue => queue is { Name: Redeclared, Online: 3 }),
            "a service had declared the queue on three nodes",
            Site.RecoveryTimeout
        );
        foreach (var node in site.Spares.Brokers)
        {
            await Spares.RunAsync(first, "rabbitmq-queues", "grow", node.NodeName, "all");
        }

        var queues = await QueuesAsync(first);
        var led = queues.Count(queue => queue.Leader == first.NodeName);
        Expect(queues.TrueForAll(queue => queue.Online == 3) && led >= 4, string.Join(", ", queues));
        await load.GoesOnAsync();

        await first.KillAsync();
        await drill.TimeAsync("a new quote is priced without it", async () =>
            await erp.PricedAsync(await erp.QuoteAsync())
        );
        await site.IsHealthyAsync();
        await first.StartAsync();
    }

    private static async Task<List<QuorumQueue>> QueuesAsync(LocalRabbitMq node)
    {
        var table = await Spares.RunAsync(
            node,
            "rabbitmqctl",
            "list_queues",
            "name",
            "type",
            "leader",
            "online",
            "--silent"
        );
        return
        [
            .. table
                .Split('\n')
                .Select(line => line.Split('\t'))
                .Where(cells => cells is [_, "quorum", _, _])
                .Select(cells => new QuorumQueue(cells[0], cells[2], Online: cells[3].Count('@'))),
        ];
    }

    private sealed record QuorumQueue(string Name, string Leader, int Online);
}
