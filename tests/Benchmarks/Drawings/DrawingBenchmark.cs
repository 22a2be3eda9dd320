using System.Diagnostics;
using Coupling.Catalogs;
using Coupling.Contracts;
using Coupling.Contracts.Catalog.V1;

namespace Coupling.Benchmarks.Drawings;

/// <summary>
/// Every tenth size that can be drawn, in each format, from the Catalog service over gRPC, one call at a time.
/// </summary>
internal static class DrawingBenchmark
{
    private const double TargetMs = 200;

    public static async Task RunAsync()
    {
        await using var platform = await TestPlatform.StartAsync([new CatalogHost()], samplePrices: false);
        var channel = platform.Group[ServiceNames.Catalog].Channel;
        var drawings = new DrawingService.DrawingServiceClient(channel);
        var listed = await new CatalogService.CatalogServiceClient(channel).ListSizesAsync(
            new() { Parent = "series/-", PageSize = 1000 }
        );
        List<ListedSize> sizes =
        [
            .. listed.Sizes.Where(each => each.Size.HasOuterDiameterMm).Where((_, index) => index % 10 == 0),
        ];

        foreach (var format in Enum.GetValues<DrawingFormat>().Skip(1))
        {
            await MeasureAsync($"{format} drawing", sizes, size => drawings
                    .DownloadDrawingAsync(
                        new()
                        {
                            Name = DrawingRequests.DrawingName(size.Coupling),
                            Bores = Largest(size),
                            Format = format,
                        }
                    )
                    .ResponseAsync);
        }

        await MeasureAsync("Installation sheet", sizes, size =>
            drawings
                .DownloadInstallationSheetAsync(
                    new() { Name = DrawingRequests.InstallationSheetName(size.Coupling), Bores = Largest(size) }
                )
                .ResponseAsync
        );
    }

    private static Bores Largest(ListedSize listed) => new() { DriverShaftMm = listed.Size.Hubs[0].MaxBoreMm };

    private static async Task MeasureAsync(string what, List<ListedSize> sizes, Func<ListedSize, Task> call)
    {
        List<double> times = [];
        foreach (var size in sizes.Prepend(sizes[0]))
        {
            var watch = Stopwatch.StartNew();
            await call(size);
            times.Add(watch.Elapsed.TotalMilliseconds);
        }

        List<double> warm = [.. times.Skip(1).Order()];
        Figures.AtMost($"{what}, slowest of {warm.Count}", warm[^1], TargetMs, "ms");
        Figures.Note($"  median: {warm[warm.Count / 2]:0.0} ms; the first after the start: {times[0]:0} ms");
    }
}
