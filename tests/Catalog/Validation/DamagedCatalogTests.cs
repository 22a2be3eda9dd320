using System.Text.RegularExpressions;
using Coupling.CatalogTables;
using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;

namespace Coupling.Catalogs.Tests.Validation;

/// <summary>
/// The validator stands between an upload and the engine: it never throws, and the engine can size with whatever it
/// lets through.
/// </summary>
public partial class DamagedCatalogTests
{
    private const int EditsPerSeries = 60;

    private static readonly string[] Replacements =
    [
        "",
        "",
        "0",
        "1",
        "2",
        "-1",
        "1e300",
        "0.001",
        "99999",
        "yes",
        "no",
        "x",
        "\"",
        "[",
        "{",
        "*a",
        "\0",
        "\U0001F600",
        ": ",
        "\n",
        "friction",
        "taper-bush",
        "sleeve",
        "hub-table",
        "motor-table",
        "reducible-bore",
        "din-740",
        "three-factors",
        "sum",
        "rigid",
        "hubs.csv",
    ];

    [Theory]
    [InlineData("tecnamic/habix-hpk", 1)]
    [InlineData("tecnamic/hrc", 2)]
    [InlineData("tecnamic/pex-a", 3)]
    [InlineData("tecnamic/din115-c", 4)]
    [InlineData("ktr/rotex", 5)]
    [InlineData("moenninghoff/hexaflex", 6)]
    [InlineData("tas-schaefer/tas-wla", 7)]
    public void A_random_edit_is_refused_or_can_be_sized_with(string series, int seed)
    {
        var random = new Random(seed);
        var accepted = 0;
        for (var i = 0; i < EditsPerSeries; i++)
        {
            var draft = Draft.OfSeries(series);
            var paths = draft
                .Contents.Keys.Where(path => path.StartsWith(series + "/", StringComparison.Ordinal))
                .ToList();
            var path = random.Next(3) == 0 ? $"{series}/series.yaml" : paths[random.Next(paths.Count)];
            var pieces = (random.Next(4) == 0 ? Line() : Value()).Matches(draft[path]);
            var piece = pieces[random.Next(pieces.Count)];
            draft[path] = draft[path]
                .Remove(piece.Index, piece.Length)
                .Insert(piece.Index, piece.Value.EndsWith('\n') ? "" : Replacements[random.Next(Replacements.Length)]);

            if (draft.Compile() is { Succeeded: true } compilation)
            {
                accepted++;
                SizeWith(compilation.Content);
            }
        }

        Assert.InRange(accepted, 1, EditsPerSeries - 1);
    }

    private static void SizeWith(Catalog catalog)
    {
        var engine = new SizingEngine(catalog, "draft");
        var duty = new Duty
        {
            PowerKw = 4,
            SpeedRpm = 1450,
            Driver = Driver.PistonEngine,
            Cylinders = 1,
            Machine = "rolling mill",
            DriverShaftMm = 30,
            DrivenShaftMm = 30,
            RadialOffsetMm = 0.05,
            AngularOffsetDeg = 0.05,
            DriverInertiaKgm2 = 0.1,
            LoadInertiaKgm2 = 0.4,
            ExcitationTorqueNm = 10,
            ExcitationOrder = 2,
            ExcitationSide = ExcitationSide.Driver,
        };
        Assert.NotEmpty(CatalogArticles.Of(catalog));
        foreach (var size in CatalogSearch.Sizes(catalog, "", new()).Where((_, index) => index % 4 == 0))
        {
            var checks = Assert.Single(engine.Evaluate(duty, size.Coupling).Candidates).Checks;
            Assert.All(checks, check =>
                Assert.True(
                    double.IsFinite(check.Required) && double.IsFinite(check.Permitted),
                    $"{size.Coupling}: {check}"
                )
            );
        }
    }

    [GeneratedRegex(@".*\n")]
    private static partial Regex Line();

    [GeneratedRegex(@"[\w.-]+")]
    private static partial Regex Value();
}
