using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Coupling.Drawings.Outlines;
using Coupling.Languages;

namespace Coupling.Catalogs.Tests.Drawings;

/// <summary>
/// Our CAD files in readers that are not ours. The quick loop, which installs nothing, leaves them out.
/// </summary>
[NeedsServers]
public sealed partial class OtherReadersTests : IDisposable
{
    private const double Accuracy = 1e-3;

    private static readonly string Scripts = Path.Combine(Repository.Root, "tests", "Catalog", "Drawings");
    private static readonly List<Outline> Drawable =
    [
        .. Couplings.All.Select(each => new Outline(each)).Where(each => each.Missing.Count == 0),
    ];

    private readonly TemporaryFolder folder = new();

    [Fact]
    public async Task Open_cascade_reads_every_size_as_valid_closed_named_solids_of_the_printed_extent()
    {
        await WriteAsync(Drawable, DrawingFormat.Step, Language.English);

        var parts = await ReadStepAsync();

        Assert.Equal(Drawable.Count, parts.Count);
        Assert.All(Drawable, outline =>
        {
            var read = parts[FileOf(outline)].ToList();
            var (radius, length) = (outline.Coupling.Size.OuterDiameterMm / 2, outline.Coupling.LengthMm!.Value);
            Assert.Equal(outline.Bodies.Select(body => body.Name.ToString()), read.Select(part => part.Name));
            Assert.All(read, part => Assert.Equal((1, true, true), (part.Solids, part.IsValid, part.IsClosed)));
            Assert.All(read, part => AssertNear([-radius, radius, -radius, radius], part.Box[2..]));
            AssertNear([0, .. read.Select(part => part.Box[1])], [.. read.Select(part => part.Box[0]), length]);
            AssertNear(
                [.. read.Select(_ => 1.0)],
                [.. outline.Bodies.Zip(read, (body, part) => part.Volume / VolumeOf(body))]
            );
        });
    }

    [Fact]
    public async Task Open_cascade_reads_a_habix_65_with_its_bores_and_its_german_names()
    {
        var outline = new Outline(Couplings.Of(Habix65, 60, 55));
        await WriteAsync([outline], DrawingFormat.Step, Couplings.German);

        var parts = (await ReadStepAsync())[FileOf(outline)].ToList();

        static double Hub(double bore) => Math.PI / 4 * ((115 * 115 * 61) + (135 * 135 * 14) - (bore * bore * 75));
        Assert.Equal(["Antriebsnabe", "Element", "Abtriebsnabe"], parts.Select(part => part.Name));
        AssertNear([Hub(60), Math.PI / 4 * 135 * 135 * 35, Hub(55)], [.. parts.Select(part => part.Volume)]);
    }

    [Fact]
    public async Task Ezdxf_finds_no_fault_and_measures_what_each_dimension_says()
    {
        // Sizes of one series differ in their numbers only, and ezdxf is slow.
        List<Outline> ends =
        [
            .. Drawable
                .GroupBy(each => each.Coupling.Variant)
                .SelectMany(sizes => new[] { sizes.First(), sizes.Last() }),
        ];
        await WriteAsync(ends, DrawingFormat.Dxf, Language.English);

        var lines = await RunAsync("/usr/bin/python3", Path.Combine(Scripts, "read-dxf.py"), folder.Path);

        var files = lines
            .Select(line => JsonSerializer.Deserialize<Dxf>(line, JsonSerializerOptions.Web)!)
            .ToDictionary(file => file.File);
        Assert.All(ends, outline =>
        {
            var (file, radius) = (files[FileOf(outline)], outline.Coupling.Size.OuterDiameterMm / 2);
            Assert.Empty(file.Faults);
            Assert.True(file.Millimetres);
            Assert.Contains("Outline: envelope, no production drawing", file.Texts);
            AssertNear([0, outline.Coupling.LengthMm!.Value, -radius, radius], file.Section);
            Assert.InRange(file.Dimensions.Length, 3, 20);
            AssertNear(
                [.. file.Dimensions.Select(each => Number(Figure().Match(each[0].GetString()!).Value))],
                [.. file.Dimensions.Select(each => each[1].GetDouble())]
            );
        });
    }

    public void Dispose() => folder.Dispose();

    private static string FileOf(Outline outline) => outline.Coupling.Id.Replace('/', '_');

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static void AssertNear(double[] expected, double[] actual) =>
        Assert.Equal(expected, actual, (left, right) => Math.Abs(left - right) <= Accuracy);

    /// <summary>From the catalogue's figures, and not from the profile that was written.</summary>
    private static double VolumeOf(Body body)
    {
        static double Disc(double diameter) => Math.PI / 4 * diameter * diameter;
        var hub = body.Side?.Hub ?? new();
        var bossLength = hub.HasFlangeWidthMm ? body.LengthMm - hub.FlangeWidthMm : 0;
        return (Disc(body.DiameterMm) * (body.LengthMm - bossLength))
            + (Disc(hub.DiameterMm) * bossLength)
            - (Disc(body.BoreMm ?? 0) * body.LengthMm);
    }

    [GeneratedRegex(@"[\d.]+")]
    private static partial Regex Figure();

    private async Task WriteAsync(List<Outline> outlines, DrawingFormat format, Language language)
    {
        foreach (var outline in outlines)
        {
            var name = $"{FileOf(outline)}.{format.ToString().ToLowerInvariant()}";
            await File.WriteAllBytesAsync(
                folder[name],
                await outline.FileAsync(format, language),
                TestContext.Current.CancellationToken
            );
        }
    }

    private async Task<ILookup<string, Part>> ReadStepAsync()
    {
        var lines = await RunAsync("occt-draw", "-b", "-f", Path.Combine(Scripts, "read-step.tcl"));
        Assert.DoesNotContain(lines, line =>
            line.Contains("error", StringComparison.OrdinalIgnoreCase) || line.Contains("ERR", StringComparison.Ordinal)
        );
        return lines
            .Select(line => line.Split('|'))
            .Where(cells => cells[0] == "PART")
            .ToLookup(
                cells => cells[1],
                cells => new Part(
                    cells[2],
                    (int)Number(cells[3]),
                    cells[4] == "1",
                    cells[5] == "1",
                    Number(cells[6]),
                    [.. cells[7..].Select(Number)]
                )
            );
    }

    private async Task<string[]> RunAsync(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            Environment = { ["STEP_FOLDER"] = folder.Path },
        };
        using var process = Process.Start(start)!;
        var output = await process.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await process.WaitForExitAsync(TestContext.Current.CancellationToken);
        Assert.True(process.ExitCode == 0, output);
        return output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    private sealed record Part(string Name, int Solids, bool IsValid, bool IsClosed, double Volume, double[] Box);

    private sealed record Dxf(
        string File,
        string[] Faults,
        bool Millimetres,
        double[] Section,
        JsonElement[][] Dimensions,
        string[] Texts
    );
}
