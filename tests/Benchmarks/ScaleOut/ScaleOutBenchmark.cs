using System.Diagnostics;
using Coupling.Benchmarks.Load;

namespace Coupling.Benchmarks.ScaleOut;

/// <summary>
/// Whole jobs through the Portal with 4, 2 and 1 replicas each of Sizing and Quote, each held to SCALEOUT_PERCENT of a
/// core and measured for SCALEOUT_SECONDS. Then a new replica of each joins.
/// </summary>
internal sealed class ScaleOutBenchmark(Fleet fleet, Governor governor, double share, TimeSpan round)
{
    private const int CallersPerReplica = 8;
    private const double LinearTarget = 0.85;

    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(5);

    public static async Task RunAsync()
    {
        var share = Setting.Number("SCALEOUT_PERCENT", 8, 1, 100) / 100.0;
        var round = TimeSpan.FromSeconds(Setting.Number("SCALEOUT_SECONDS", 25, 1, 600));
        await using var fleet = await Fleet.StartAsync();
        using var governor = new Governor(share);
        await new ScaleOutBenchmark(fleet, governor, share, round).MeasureAsync();
    }

    private async Task MeasureAsync()
    {
        await fleet.WarmUpAsync();
        await Traffic.FlatOutAsync(round, JobAsync);
        await fleet.Rig.AllPricedAsync();
        await TellIdleCostAsync();
        fleet.First(Fleet.Most).ForEach(governor.Hold);
        Figures.Note($"Each replica is held to {share:0%} of a core.");

        Dictionary<int, double> rates = [];
        var running = Fleet.Most;
        for (var count = Fleet.Most; count >= 1; count /= 2)
        {
            var leaving = fleet.First(running).Except(fleet.First(count)).ToList();
            leaving.ForEach(governor.Free);
            await Task.WhenAll(leaving.Select(replica => replica.StopAsync()));
            (rates[count], running) = (await RateAsync(count), count);
        }

        foreach (var count in rates.Keys.Order().Skip(1))
        {
            Figures.AtLeast(
                $"{count} replicas against 1",
                rates[count] / (count * rates[1]),
                LinearTarget,
                "of linear"
            );
        }

        await JoinAsync();
    }

    private async Task JobAsync(int number) =>
        await fleet.Jobs.QuoteAsync(number, await fleet.Jobs.SelectAsync(number));

    /// <summary>
    /// What a replica spends on polling comes out of its share. The first of each service leads its relay.
    /// </summary>
    private async Task TellIdleCostAsync()
    {
        var before = await Reading.OfAsync(fleet, Fleet.Most);
        await Task.Delay(Settling);
        var idle = (await Reading.OfAsync(fleet, Fleet.Most)).Since(before);
        foreach (var service in Fleet.Scaled)
        {
            Figures.Note($"Idle, each replica of {service} uses {idle.Cores(service)} of a core");
        }
    }

    /// <returns>Jobs a second: those taken or those priced, whichever are fewer.</returns>
    private async Task<double> RateAsync(int count)
    {
        var load = Traffic.FlatOutAsync(Settling + round, JobAsync, CallersPerReplica * count);
        await Task.Delay(Settling);
        var before = await Reading.OfAsync(fleet, count);
        await Task.Delay(round);
        var used = (await Reading.OfAsync(fleet, count)).Since(before);
        await load;

        var (taken, priced) = (used.Writes(ServiceNames.Quote).Sum() / used.Seconds, used.Priced / used.Seconds);
        Figures.Note($"{count} of each: {taken:0.0} jobs/s taken, {priced:0.0} priced");
        foreach (var service in Fleet.Scaled)
        {
            Figures.Note(
                $"    {service}: {used.Spread(service)} of the writes; used {used.Cores(service)} of a core, {used.Processor(service).Sum() * 1000 / (taken * used.Seconds):0.0} ms a job"
            );
        }

        Figures.Note(
            $"    the rest, not held: {used.Others()} of a core; all together {used.AllCores:0.00} of {Environment.ProcessorCount} cores"
        );
        await fleet.Rig.AllPricedAsync();
        return Math.Min(taken, priced);
    }

    /// <summary>
    /// The newcomers start cold, with the services' usual settings. They are not held, since compiling at that share
    /// would take them minutes: this times how soon the callers find a replica and give it work.
    /// </summary>
    private async Task JoinAsync()
    {
        var joined = Task.WhenAll(fleet.First(2).Except(fleet.First(1)).Select(JoinsAsync));
        await Traffic.FlatOutAsync(TimeSpan.FromMinutes(3), JobAsync, 2 * CallersPerReplica, until: joined);
        await joined;
    }

    private async Task JoinsAsync(ServiceProcess newcomer)
    {
        const double Window = 1;
        var (clock, veteran) = (Stopwatch.StartNew(), fleet.First(1).Single(replica => replica.Name == newcomer.Name));
        newcomer.OwnSettings.Remove(Fleet.CompileOnce);
        await newcomer.StartAsync();
        var ready = clock.Elapsed;
        await Wait.UntilAsync(
            async () =>
                await fleet.WritesAsync(newcomer, Window) >= Math.Max(await fleet.WritesAsync(veteran, Window), 2),
            $"the new replica of {newcomer.Name} had half the writes of a second",
            TimeSpan.FromMinutes(2)
        );
        Figures.AtMost(
            FormattableString.Invariant(
                $"A new replica of {newcomer.Name} is ready in {ready.TotalSeconds:0.0} s, and has its share after another"
            ),
            (clock.Elapsed - ready).TotalSeconds,
            10,
            "s"
        );
    }
}
