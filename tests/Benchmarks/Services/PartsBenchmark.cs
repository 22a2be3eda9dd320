using System.Diagnostics;
using System.Globalization;
using Coupling.CatalogTables;

namespace Coupling.Benchmarks.Services;

/// <summary>
/// The time to find and to identify, as JSON through the front door, one call after another over every fifth size.
/// </summary>
public static class PartsBenchmark
{
    private const double TargetMs = 50;
    private const int WarmUps = 20;

    public static async Task RunAsync()
    {
        await using var platform = await TestPlatform.StartAsync(TestPlatform.AllHosts);
        using var http = new HttpClient { BaseAddress = platform.Portal.HttpAddress };
        var sizes = CatalogSearch
            .Sizes(BuiltInCatalog.Load().Content, "", new())
            .Where((_, index) => index % 5 == 0)
            .Select(listed => listed.Size)
            .ToList();

        await MeasureAsync("Finding a designation", sizes.Select(size => Find(size.Designation)));
        await MeasureAsync(
            "Finding none, with the price lists searched",
            sizes.Select(size => Find($"Acme {size.Designation}"))
        );
        await MeasureAsync(
            "Identifying",
            from size in sizes
            where size.HasOuterDiameterMm
            select string.Create(
                CultureInfo.InvariantCulture,
                $"v1/couplings:identify?outerDiameterMm={size.OuterDiameterMm}"
            )
        );

        static string Find(string text) => $"v1/couplings:find?query={Uri.EscapeDataString(text)}";

        async Task MeasureAsync(string what, IEnumerable<string> routes)
        {
            List<double> times = [];
            var warmProcessorTime = TimeSpan.Zero;
            foreach (var route in routes)
            {
                warmProcessorTime = times.Count == WarmUps ? Environment.CpuUsage.TotalTime : warmProcessorTime;
                var start = Stopwatch.GetTimestamp();
                await http.GetByteArrayAsync(new Uri(route, UriKind.Relative));
                times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }

            var sorted = times.Skip(WarmUps).Order().ToList();
            Figures.Note(
                $"{what}, {sorted.Count} calls after {WarmUps}: first {times[0]:0} ms, median {sorted[sorted.Count / 2]:0.0} ms"
            );
            var processorMs = (Environment.CpuUsage.TotalTime - warmProcessorTime).TotalMilliseconds / sorted.Count;
            Figures.Note($"Processor time of the client and all services: {processorMs:0.0} ms a call");
            Figures.AtMost($"{what}, 99th percentile", sorted[(sorted.Count * 99 / 100) - 1], TargetMs, "ms");
        }
    }
}
