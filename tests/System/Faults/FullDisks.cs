using Coupling.Contracts.Quote.V1;
using Coupling.EndToEnd.Tests.Faults.Rig;
using Npgsql;

namespace Coupling.EndToEnd.Tests.Faults;

/// <summary>A server's disk runs full. The site must stand on <see cref="SmallDisks"/>.</summary>
internal static class FullDisks
{
    /// <summary>
    /// First a table cannot grow, which fails a write. Then the write-ahead log cannot, which ends the server.
    /// </summary>
    public static async Task UnderPostgresAsync(Drill drill, Load load)
    {
        var (site, erp) = (drill.Site, drill.Erp);
        var (postgres, refusals) = (site.Postgres, erp.DatabaseRefusals);
        await using (await SmallDisks.FillAsync(postgres.Folder))
        {
            await drill.TimeAsync("writes get UNAVAILABLE", () =>
                Wait.UntilAsync(() => erp.DatabaseRefusals > refusals + 20, "writes were refused", Site.RecoveryTimeout)
            );
        }

        await StartIfItEndedAsync(site);
        await load.GoesOnAsync();

        await using (await SmallDisks.FillAsync(postgres.Folder))
        {
            await Wait.UntilAsync(
                async () => !await BeginsNewLogFileAsync(site),
                "PostgreSQL crashed",
                Site.RecoveryTimeout
            );
            await Task.WhenAny(postgres.Exited, Task.Delay(TimeSpan.FromSeconds(2)));
        }

        await StartIfItEndedAsync(site);
        await load.GoesOnAsync();
    }

    /// <summary>
    /// Below 50 MB RabbitMQ raises its alarm, and confirms nothing until there is room. If the disk runs out altogether
    /// its queues fail, and stay so until it is restarted.
    /// </summary>
    public static async Task UnderRabbitMqAsync(Drill drill, Load load)
    {
        var (site, erp) = (drill.Site, drill.Erp);
        var broker = site.Servers.RabbitMq;
        Quote waiting;
        await using (await SmallDisks.FillAsync(broker.Folder, leaveMegabytes: 48))
        {
            await drill.TimeAsync("health names the alarm", () =>
                Wait.ForAsync(
                    () => site.AilmentsAsync(site.All),
                    ailments => ailments.Contains("low on disk", StringComparison.Ordinal),
                    "the alarm showed",
                    Site.RecoveryTimeout
                )
            );
            waiting = await Outages.GoesOnUnpricedAsync(drill, load);
            await site.ShowsAsync([.. site[ServiceNames.Sizing], .. site[ServiceNames.Quote]], " s behind");
        }

        await drill.TimeAsync("with room again, the waiting line is priced", () => erp.PricedAsync(waiting));

        await using (await SmallDisks.FillAsync(broker.Folder))
        {
            await site.ShowsAsync([.. site[ServiceNames.Sizing], .. site[ServiceNames.Quote]], " s behind");
            await Outages.GoesOnUnpricedAsync(drill, load);
        }

        await broker.StartAsync();
    }

    private static async Task<bool> BeginsNewLogFileAsync(Site site)
    {
        try
        {
            await site.ExecuteAsync("select pg_logical_emit_message(true, 'fault', ''), pg_switch_wal()");
            return true;
        }
        catch (NpgsqlException)
        {
            return false;
        }
    }

    /// <summary>After a crash PostgreSQL starts itself again, unless it finds no room for that either.</summary>
    private static Task StartIfItEndedAsync(Site site) =>
        Wait.UntilAsync(
            async () =>
            {
                if (site.Postgres.Exited.IsCompleted)
                {
                    await site.Postgres.StartAsync();
                }

                Task asking = site.ExecuteAsync("select 1");
                await asking.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                return asking.IsCompletedSuccessfully;
            },
            "PostgreSQL answered",
            Site.RecoveryTimeout
        );
}
