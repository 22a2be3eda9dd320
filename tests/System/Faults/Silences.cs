using Coupling.Contracts.Quote.V1;
using Coupling.EndToEnd.Tests.Faults.Rig;
using static Coupling.EndToEnd.Tests.Faults.Rig.Drill;

namespace Coupling.EndToEnd.Tests.Faults;

/// <summary>
/// The relay's leader falls silent without closing a connection. PostgreSQL runs with its default settings, under which
/// it would wait for hours.
/// </summary>
internal static class Silences
{
    private static readonly TimeSpan Handover = TimeSpan.FromSeconds(30);

    public static async Task SizingLeaderIsFrozenAsync(Drill drill, Load load)
    {
        var leader = await drill.Site.LeaderAsync(ServiceNames.Sizing);
        await using (await Frozen.AloneAsync(leader.Process.Id))
        {
            await LosesTheRelayAsync(drill, leader);
        }

        await load.GoesOnAsync();
    }

    public static Task QuoteLeaderIsFrozenAsync(Drill drill, Load load) =>
        FallsSilentInAWriteAsync(drill, load, leader => Frozen.AloneAsync(leader.Process.Id), _ => Task.CompletedTask);

    /// <summary>Unlike a frozen one, it still takes calls and messages, and can still publish.</summary>
    public static Task QuoteLeaderIsCutOffAsync(Drill drill, Load load) =>
        FallsSilentInAWriteAsync(
            drill,
            load,
            leader => Task.FromResult(drill.Site.WireOf(leader).Freeze()),
            leader => drill.Site.ShowsAsync([leader], " database:")
        );

    /// <summary>
    /// The worst moment: its transaction is open, holds the request's id, and leaves a gap at which any relay waits.
    /// </summary>
    private static async Task FallsSilentInAWriteAsync(
        Drill drill,
        Load load,
        Func<ServiceProcess, Task<IAsyncDisposable>> silence,
        Func<ServiceProcess, Task> meanwhile
    )
    {
        var (site, erp) = (drill.Site, drill.Erp);
        var request = Erp.NewQuote(Triggers.StalledId(), Erp.Line(await erp.SelectAsync()));
        var leader = await site.LeaderAsync(ServiceNames.Quote);
        Task<Quote> first;
        IAsyncDisposable silent;
        await using (await site.HoldCommitsAsync())
        {
            first = new QuoteService.QuoteServiceClient(leader.Channel).CreateQuoteAsync(request).ResponseAsync;
            await site.CommitIsHeldAsync();
            silent = await silence(leader);
        }

        Task<Quote> repeated;
        await using (silent)
        {
            var other = new QuoteService.QuoteServiceClient(
                site[ServiceNames.Quote].Single(replica => replica != leader).Channel
            );
            repeated = erp.CreateAsync(request, other);
            await Task.WhenAll(
                LosesTheRelayAsync(drill, leader),
                drill.TimeAsync("its write is repeated on the other", () => repeated),
                meanwhile(leader)
            );
        }

        // Once it is back it may answer the first attempt after all, but with no other quote.
        await ((Task)first).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var stored = await erp.PricedAsync(await repeated);
        Expect(!first.IsCompletedSuccessfully || first.Result.Name == stored.Name, stored.Name);
        await load.GoesOnAsync();
    }

    /// <summary>The relay must pass every sequence number that was drawn when the leader fell silent.</summary>
    private static async Task LosesTheRelayAsync(Drill drill, ServiceProcess leader)
    {
        var (site, service) = (drill.Site, leader.Name);
        var drawn = await site.NumberAsync($"select last_value from {service}.mt_events_sequence");
        await Task.WhenAll(
            drill.TimeAsync("the other replica leads", () => site.LeaderAsync(service, former: leader), Handover),
            drill.TimeAsync(
                "it relays what was written since",
                () =>
                    Wait.ForAsync(
                        () => Outages.PositionAsync(site, service),
                        position => position > drawn,
                        $"the relay passed event {drawn}",
                        Site.RecoveryTimeout
                    ),
                Handover
            )
        );
    }
}
