using System.Diagnostics;
using Coupling.Benchmarks.Load;
using Coupling.Contracts.Sizing.V1;
using RabbitMQ.Client;

namespace Coupling.Benchmarks.Services;

/// <summary>
/// The rate at which each relay saturates: whole jobs are stored flat out, and the relay is set back to send them
/// again.
/// </summary>
internal static class RelayBenchmark
{
    private const int Rounds = 3;

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan Filling = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan Idling = TimeSpan.FromSeconds(10);

    public static async Task RunAsync()
    {
        await using var rig = await Rig.StartAsync(TestPlatform.Backends);
        await SubscribeToSelectionsAsync(rig);
        var jobs = 0;
        async Task JobAsync(int number)
        {
            await rig.Jobs.QuoteAsync(number, await rig.Jobs.SelectAsync(number));
            Interlocked.Increment(ref jobs);
        }

        await Traffic.FlatOutAsync(WarmUp, JobAsync);
        var fullLoad = await Traffic.FlatOutAsync(Filling, JobAsync);
        await rig.AllPricedAsync();
        Figures.Note($"Full load: {fullLoad:0} jobs/s; the backlog has {jobs} jobs");

        var beforeIdling = rig.ProcessorSeconds();
        await Task.Delay(Idling);
        Figures.Note($"An idle second costs: {rig.Spent(beforeIdling, Idling.TotalSeconds)}");

        // Its answers would take the processor from what is measured.
        await rig[ServiceNames.Pricing].Process.SignalAsync("STOP");
        foreach (var service in (string[])[ServiceNames.Sizing, ServiceNames.Quote])
        {
            var before = rig.ProcessorSeconds();
            List<double> rates = [];
            while (rates.Count < Rounds)
            {
                rates.Add(jobs / await DrainSecondsAsync(rig, service));
            }

            var rate = Traffic.Percentile(rates, 50);
            Figures.AtLeast(
                FormattableString.Invariant($"The {service} relay drains {rate:0} jobs/s"),
                rate / fullLoad,
                10,
                "times the full load"
            );
            Figures.Note($"Relaying one job costs: {rig.Spent(before, jobs * Rounds)}");
        }
    }

    /// <summary>Timed from the end of the first page, since the relay takes up to a second to notice.</summary>
    private static async Task<double> DrainSecondsAsync(Rig rig, string schema)
    {
        var last = await rig.NumberAsync($"select max(seq_id) from {schema}.mt_events");
        await ReachesAsync(last);
        await rig.NumberAsync($"update {schema}.mt_event_progression set last_seq_id = 0 returning 0");
        var first = await ReachesAsync(1);
        if (first >= last)
        {
            throw new InvalidOperationException("The backlog is too short to time: the machine is too busy.");
        }

        var clock = Stopwatch.StartNew();
        await ReachesAsync(last);
        return clock.Elapsed.TotalSeconds * last / (last - first);

        async Task<double> ReachesAsync(double sequence)
        {
            using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(2));
            var sql = $"select last_seq_id from {schema}.mt_event_progression where name = 'relay:All'";
            double position;
            while ((position = await rig.NumberAsync(sql)) < sequence)
            {
                await Task.Delay(10, timeout.Token);
            }

            return position;
        }
    }

    /// <summary>With no queue, the broker would confirm a selection without storing it.</summary>
    private static async Task SubscribeToSelectionsAsync(Rig rig)
    {
        var factory = new ConnectionFactory { Uri = new(rig.Servers.RabbitMq.ConnectionString) };
        await using var connection = await factory.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync();
        var quorum = new Dictionary<string, object?> { ["x-queue-type"] = "quorum" };
        await channel.QueueDeclareAsync("subscriber", durable: true, exclusive: false, autoDelete: false, quorum);
        await channel.QueueBindAsync("subscriber", SelectionMade.Descriptor.FullName, routingKey: "");
    }
}
