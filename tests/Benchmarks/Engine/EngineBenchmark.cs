using System.Diagnostics;
using Coupling.Benchmarks.Load;
using Coupling.CatalogTables;
using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.Engine.Tests;

namespace Coupling.Benchmarks.Engine;

/// <summary>One duty against every size, on one core, as the mean over a seeded mix of duties.</summary>
internal static class EngineBenchmark
{
    private const int Mix = 1000;

    private static readonly Duty[] Duties = [.. Enumerable.Range(0, Mix).Select(VariedDuties.From)];

    public static async Task RunAsync()
    {
        var engine = WithCopies(1);
        Func<int, object> verdicts = number => engine.Verdicts(Duties[number]);
        Func<int, object> working = number => engine.Evaluate(Duties[number]);
        if (Release.FolderOf("Coupling.Cli") is { } folder)
        {
            var released = new ReleasedEngine(folder);
            await CompareAsync("Verdicts over release 1.0", verdicts, released.Call("Verdicts", Duties), 1, rounds: 41);
            await CompareAsync("Working over release 1.0", working, released.Call("Evaluate", Duties), 1.3, rounds: 31);
        }

        var tenfold = WithCopies(10);
        await CompareAsync(
            "Verdicts, ten times the catalogue",
            number => tenfold.Verdicts(Duties[number]),
            verdicts,
            11,
            rounds: 11
        );
        await CompareAsync(
            "Working, ten times the catalogue",
            number => tenfold.Evaluate(Duties[number]),
            working,
            11,
            rounds: 5
        );

        await CompareWithTenEnginesAsync(tenfold);

        Func<int, object> summary = number => engine.Summarise(Duties[number]);
        var times = await InTurnAsync(summary, working, rounds: 11);
        Figures.Note($"A summary takes {times[0] / times[1]:0.00} of the working's time.");
        Figures.Note($"The working allocates {Kilobytes(working):0} kB, a summary {Kilobytes(summary):0} kB.");
    }

    /// <summary>
    /// Ten engines have as much to keep in the processor's cache, so this shows whether the work itself is linear.
    /// </summary>
    private static async Task CompareWithTenEnginesAsync(SizingEngine tenfold)
    {
        SizingEngine[] ten = [.. Enumerable.Repeat(1, 10).Select(WithCopies)];
        var times = await InTurnAsync(
            number => tenfold.Verdicts(Duties[number]),
            number => Array.ConvertAll(ten, engine => engine.Verdicts(Duties[number])),
            rounds: 5
        );
        Figures.Note(
            $"Verdicts, ten times the catalogue over ten engines with one each: {times[0] / times[1]:0.00} times"
        );
    }

    private static async Task CompareAsync(
        string what,
        Func<int, object> call,
        Func<int, object> basis,
        double target,
        int rounds
    )
    {
        var times = await InTurnAsync(call, basis, rounds);
        Figures.AtMost(
            FormattableString.Invariant($"{what} ({times[0]:0} µs against {times[1]:0})"),
            times[0] / times[1],
            target,
            "times"
        );
    }

    private static Task<double[]> InTurnAsync(Func<int, object> one, Func<int, object> other, int rounds) =>
        Traffic.InTurnAsync(
            rounds,
            () => Task.FromResult(Microseconds(one)),
            () => Task.FromResult(Microseconds(other))
        );

    private static double Microseconds(Func<int, object> call)
    {
        var start = Stopwatch.GetTimestamp();
        Run(call);
        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / Mix;
    }

    private static double Kilobytes(Func<int, object> call)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Run(call);
        return (GC.GetAllocatedBytesForCurrentThread() - before) / 1000.0 / Mix;
    }

    private static void Run(Func<int, object> call)
    {
        for (var number = 0; number < Mix; number++)
        {
            GC.KeepAlive(call(number));
        }
    }

    private static SizingEngine WithCopies(int copies)
    {
        var (version, catalog) = BuiltInCatalog.Load();
        for (var copy = 1; copy < copies; copy++)
        {
            foreach (var series in BuiltInCatalog.Load().Content.Series)
            {
                series.Id = $"{series.Id}-{copy}";
                catalog.Series.Add(series);
            }
        }

        return new SizingEngine(catalog, version);
    }
}
