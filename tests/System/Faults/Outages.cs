using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.EndToEnd.Tests.Faults.Rig;
using Grpc.Core;
using static Coupling.EndToEnd.Tests.Faults.Rig.Drill;

namespace Coupling.EndToEnd.Tests.Faults;

/// <summary>A process or a server is gone for a while. Every kill is SIGKILL.</summary>
internal static class Outages
{
    public static async Task PricingStartsLateAsync(Drill drill, Load load)
    {
        var early = await GoesOnUnpricedAsync(drill, load);
        var pricing = drill.Site[ServiceNames.Pricing][0];
        await pricing.MigrateAsync();
        await pricing.StartAsync();

        // Its first answers must not come before its price list does.
        var priced = await drill.Erp.PricedAsync(early);
        Expect(priced.Lines[0].PriceState == PriceState.Listed, priced.Lines[0].PriceState);
    }

    public static async Task PricingIsKilledAsync(Drill drill, Load load)
    {
        var pricing = drill.Site[ServiceNames.Pricing][0];
        await pricing.KillAsync();
        await GoesOnUnpricedAsync(drill, load);
        await pricing.StartAsync();
    }

    public static async Task CatalogIsKilledAsync(Drill drill, Load load)
    {
        var catalog = drill.Site[ServiceNames.Catalog][0];
        await catalog.KillAsync();
        await drill.Site.ShowsAsync(drill.Site[ServiceNames.Sizing], " catalog:");
        await load.GoesOnAsync();
        await drill.Erp.PricedAsync(await drill.Erp.QuoteAsync());
        await catalog.StartAsync();
    }

    public static async Task PortalIsKilledAsync(Drill drill, Load load)
    {
        var repeats = drill.Erp.Repeats;
        await drill.Site.Portal.KillAsync();
        await Wait.UntilAsync(() => drill.Erp.Repeats > repeats, "the client missed the front door");
        await drill.Site.Portal.StartAsync();
        await load.GoesOnAsync();
    }

    /// <summary>The other replica must relay what is written after the kill, before the killed one is back.</summary>
    public static Fault LeaderIsKilled(string service) =>
        async (drill, load) =>
        {
            var site = drill.Site;
            var leader = await site.LeaderAsync(service);
            await leader.KillAsync();
            await drill.TimeAsync("the other replica leads", () => site.LeaderAsync(service, former: leader));
            await load.GoesOnAsync();
            await RelaysAllSoFarAsync(site, service);
            await leader.StartAsync();
        };

    public static Fault AllReplicasAreKilled(string service) =>
        async (drill, _) =>
        {
            await Task.WhenAll(drill.Site[service].Select(replica => replica.KillAsync()));
            await Task.WhenAll(drill.Site[service].Select(replica => replica.StartAsync()));
        };

    public static async Task DatabaseIsKilledAsync(Drill drill, Load load)
    {
        var quote = await drill.Erp.QuoteAsync();
        await drill.Site.Postgres.KillAsync();
        await RefusesWithoutDatabaseAsync(drill, quote, TimeSpan.FromSeconds(15));
        await drill.Site.Postgres.StartAsync();
        await load.GoesOnAsync();
    }

    /// <summary>A frozen PostgreSQL keeps its connections open, takes new ones, and answers on none.</summary>
    public static async Task DatabaseIsFrozenAsync(Drill drill, Load load)
    {
        var quote = await drill.Erp.QuoteAsync();
        await using (await Frozen.WithChildrenAsync(drill.Site.Postgres.ProcessId))
        {
            await RefusesWithoutDatabaseAsync(drill, quote, TimeSpan.FromSeconds(60));
        }

        await load.GoesOnAsync();
    }

    public static async Task BrokerIsKilledAsync(Drill drill, Load load)
    {
        await drill.Site.Servers.RabbitMq.KillAsync();
        await GoesOnWithoutBrokerAsync(drill, load);
        await drill.Site.Servers.RabbitMq.StartAsync();
    }

    /// <summary>A frozen broker keeps its connections open and answers on none.</summary>
    public static Fault BrokerIsPaused(TimeSpan atLeast) =>
        async (drill, load) =>
        {
            await using var frozen = await Frozen.AloneAsync(drill.Site.Servers.RabbitMq.ProcessId);
            await Task.WhenAll(Task.Delay(atLeast), GoesOnWithoutBrokerAsync(drill, load));
            await load.GoesOnAsync();
        };

    public static Task<long> PositionAsync(Site site, string service) =>
        site.NumberAsync(
            $"select coalesce(max(last_seq_id), 0) from {service}.mt_event_progression where name = 'relay:All'"
        );

    /// <summary>Waits until the relay has passed every event that is stored now.</summary>
    public static async Task RelaysAllSoFarAsync(Site site, string service)
    {
        var written = await site.NumberAsync($"select max(seq_id) from {service}.mt_events");
        await Wait.ForAsync(
            () => PositionAsync(site, service),
            position => position >= written,
            $"the relay passed event {written}",
            Site.RecoveryTimeout
        );
    }

    public static async Task<Quote> GoesOnUnpricedAsync(Drill drill, Load load)
    {
        var quote = await drill.Erp.QuoteAsync();
        await load.GoesOnAsync();
        var later = await drill.Erp.GetAsync(quote);
        Expect(later is { PendingLineCount: 1, Total: null }, later);
        return quote;
    }

    /// <summary>A caller who was left waiting for longer than the deadline would see DEADLINE_EXCEEDED.</summary>
    private static async Task RefusesWithoutDatabaseAsync(Drill drill, Quote quote, TimeSpan deadline)
    {
        var site = drill.Site;
        var sizings = new SizingService.SizingServiceClient(site.Portal.Channel);
        var quotes = new QuoteService.QuoteServiceClient(site.Portal.Channel);
        var soon = new CallOptions(deadline: DateTime.UtcNow + deadline);
        await Task.WhenAll(
            drill.TimeAsync("callers get UNAVAILABLE", () =>
                Task.WhenAll(
                    IsUnavailableAsync(
                        sizings.CreateSizingAsync(new() { Duty = Erp.Mixer(), RequestId = NewId() }, soon).ResponseAsync
                    ),
                    IsUnavailableAsync(quotes.CreateQuoteAsync(Erp.NewQuote(NewId()), soon).ResponseAsync),
                    IsUnavailableAsync(quotes.GetQuoteAsync(new() { Name = quote.Name }, soon).ResponseAsync)
                )
            ),
            site.ShowsAsync(site.All.Where(replica => replica != site.Portal), " database:")
        );
    }

    private static async Task GoesOnWithoutBrokerAsync(Drill drill, Load load)
    {
        var site = drill.Site;
        await GoesOnUnpricedAsync(drill, load);
        await site.ShowsAsync([.. site[ServiceNames.Sizing], .. site[ServiceNames.Quote]], " s behind");
        await site.ShowsAsync(
            [.. site[ServiceNames.Pricing], .. site[ServiceNames.Quote], site.Portal],
            "The broker cannot be reached"
        );
    }

    private static async Task IsUnavailableAsync(Task call)
    {
        await call.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var answer = call.Exception?.InnerException as RpcException;
        Expect(
            answer?.StatusCode == StatusCode.Unavailable && answer.Reason() == "DATABASE_UNAVAILABLE",
            answer?.Status
        );
    }
}
