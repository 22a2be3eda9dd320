using Coupling.CatalogTables.Boring;
using Coupling.Contracts.Sizing.V1;
using Coupling.Drawings.Installation;
using Coupling.Engine;
using Coupling.Languages;
using PdfSharp.Pdf.IO;

namespace Coupling.Catalogs.Tests.Drawings;

public sealed class InstallationTests
{
    private const string NotPrinted = "Not in our sources";

    [Theory]
    [InlineData(Habix65, 60, 1485, "gap", "35 mm", "Habix")]
    [InlineData(Habix65, 60, 1485, "radial-offset", "0.42 mm", "Habix")]
    [InlineData(Habix65, 60, 1485, "driver-key", "18 mm JS9 wide and 4.4 mm deep; in the shaft 7 mm", "DIN 6885")]
    [InlineData(Habix65, 47.625, 1485, "driver-key", "1/2 in wide", "ASME B17.1")]
    [InlineData(Habix65, 60, 1485, "spare", "element/habix/92sha/65", "Habix")]
    [InlineData("hadeflex-xw/92sha/65", 60, 1450, "radial-offset", "0.325 mm", "Verlagerungswerte")]
    [InlineData("orpex-wn/standard/162", 40, 2950, "radial-offset", "0.198 mm", "FKV")]
    [InlineData("orpex-wn/standard/162", 40, 2950, "gap", "2 to 5 mm", "Orpex")]
    [InlineData("rotex/92sha/42", 42, 1485, "wear-limit", "exceeds 4 mm", "KTR-N 40210")]
    [InlineData("hexaflex/hub-hub/60", 50, 1485, "screw-torque", "150 Nm", "HexaFlex")]
    [InlineData("tas-w/standard/W070", 70, 100, "screws", "12 × M10 x 55, DIN 931, class 10.9", "Typ W")]
    [InlineData("tas-w/standard/W070", 70, 100, "driver-fit", "H7/h6, clearance up to 0.049 mm", "TAS")]
    [InlineData("din116-c/cast-iron/60", 60, 100, "driver-fit", "N7 on shaft m6", "DIN 116")]
    [InlineData("hrc/standard/110", 40, 1485, "length", "119 mm", "HRC")]
    public void A_printed_figure_stands_with_its_source(
        string id,
        double mm,
        double rpm,
        string topic,
        string text,
        string source
    )
    {
        var entry = Entries(Couplings.Of(id, mm, mm), new() { SpeedRpm = rpm }).Single(entry => entry.Topic == topic);

        Assert.Contains(text, entry.Text.Replace('\u00a0', ' '));
        Assert.Contains(source, string.Join(' ', entry.Sources));
        Assert.False(entry.Open);
    }

    [Theory]
    [InlineData(Habix65, 2950, 30, "radial-offset", "not for this speed")]
    [InlineData(Habix65, 1485, 50, "radial-offset", "Less than 0.42")]
    [InlineData(Habix65, 6000, 30, "speed", "Do not run it")]
    [InlineData(Habix65, 1485, 30, "wear-limit", NotPrinted)]
    [InlineData("hadeflex-xw/92sha/65", 3001, 30, "axial-offset", "not for this speed")]
    [InlineData("gc/standard/65", 1000, 30, "radial-offset", "Never above 0.69")]
    [InlineData("hexaflex/hub-hub/60", 1485, 30, "radial-offset", NotPrinted)]
    [InlineData("tas-wk/standard/WK075", 100, 30, "screw-torque", "12")]
    public void What_is_not_printed_for_this_case_or_is_in_doubt_has_no_figure_to_work_to(
        string id,
        double rpm,
        double celsius,
        string topic,
        string text
    )
    {
        var entry = Entries(Couplings.Of(id), new() { SpeedRpm = rpm, AmbientC = celsius })
            .Single(entry => entry.Topic == topic);

        Assert.Contains(text, entry.Text);
        Assert.Equal((true, false), (entry.Open, entry.HasValue));
    }

    [Fact]
    public void Of_a_rotex_only_the_wear_limit_is_given_since_the_rest_is_printed_for_other_designs()
    {
        var entries = Entries(Couplings.Of("rotex/92sha/38", 38, 38), new() { SpeedRpm = 1485 });

        Assert.Equal(["wear-limit"], entries.Where(entry => entry.HasValue).Select(entry => entry.Topic));
    }

    [Fact]
    public void Without_a_speed_a_limit_is_given_for_each_printed_one() =>
        Assert.Equal(
            "0.4 mm up to 600 rpm; 0.32 mm up to 1000 rpm; 0.26 mm up to 1500 rpm; 0.2 mm up to 3000 rpm",
            Entries(Couplings.Of("hrc/standard/130"), new())
                .Single(entry => entry.Topic == "radial-offset")
                .Text.Replace('\u00a0', ' ')
        );

    [Fact]
    public void A_lowered_screw_torque_is_given_as_lowered_and_refused_below_what_the_class_allows()
    {
        var sleeve = Couplings.Of("tas-w/standard/W080", 80, 80);

        Assert.Equal(
            80,
            Entries(sleeve, new() { ScrewTorqueShare = 0.8 }).Single(entry => entry.Topic == "screw-torque").Value
        );
        Assert.Equal(
            "must be from 0.7 to 1",
            Assert.Throws<CouplingException>(() => Entries(sleeve, new() { ScrewTorqueShare = 0.6 })).Message
        );
    }

    [Fact]
    public void Every_line_of_every_size_has_a_source_or_is_open() =>
        Assert.All(Couplings.All, coupling =>
            Assert.DoesNotContain(Entries(coupling, new() { SpeedRpm = 300 }), entry =>
                entry is { Open: false, Sources.Count: 0 }
            )
        );

    [Theory]
    [InlineData(350)]
    [InlineData(1000)]
    [InlineData(2950)]
    public void An_offset_on_the_sheet_is_the_most_that_the_sizing_passes(double rpm)
    {
        var engine = new SizingEngine(Couplings.BuiltIn.Content, Couplings.BuiltIn.Version);
        var allowed = (
            from coupling in Couplings.All
            from entry in Entries(coupling, new() { SpeedRpm = rpm })
            where entry.HasValue && (entry.Topic, entry.Unit) is ("radial-offset" or "axial-offset", _) or (_, "°")
            select (coupling.Id, entry.Topic, entry.Value)
        ).ToList();

        CheckStatus StatusAt(string coupling, string topic, double offset)
        {
            var duty = new Duty
            {
                TorqueNm = 1,
                SpeedRpm = rpm,
                RadialOffsetMm = topic == "radial-offset" ? offset : 0,
                AxialOffsetMm = topic == "axial-offset" ? offset : 0,
                AngularOffsetDeg = topic == "angular-offset" ? offset : 0,
            };
            return engine
                .Evaluate(duty, coupling)
                .Candidates[0]
                .Checks.Single(check => check.Kind == "misalignment")
                .Status;
        }

        Assert.InRange(allowed.Count, 300, int.MaxValue);
        Assert.All(allowed, each =>
        {
            Assert.Equal(CheckStatus.Pass, StatusAt(each.Id, each.Topic, each.Value));
            Assert.Equal(CheckStatus.Fail, StatusAt(each.Id, each.Topic, each.Value + 0.0011));
        });
    }

    [Fact]
    public async Task The_longest_sheet_of_every_series_fits_one_page_in_german()
    {
        var operation = new Operation { Tag = string.Join(' ', Enumerable.Repeat("Walzwerk 12", 16)) };
        var sheets =
            from each in Couplings.Sizes
            from hub in each.Size.Hubs.Select(hub => hub.Id).Distinct()
            let bored = TryBoth(each.Id, each.Size.Hubs.First(known => known.Id == hub))
            select (bored.Series, Sheet: InstallationSheets.Of(bored, operation, Couplings.German));

        foreach (
            var (series, sheet) in sheets
                .GroupBy(each => each.Series.Id)
                .Select(all => all.MaxBy(each => each.Sheet.CalculateSize()))
        )
        {
            var pdf = await InstallationPdf.WriteAsync(
                sheet,
                series,
                Couplings.German,
                Couplings.Press,
                TestContext.Current.CancellationToken
            );

            using var document = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);
            Assert.Equal((sheet.Name, 1), (sheet.Name, document.PageCount));
        }
    }

    /// <summary>
    /// With this hub at its largest bore on the driver, and the same bore on the other side where there is one.
    /// </summary>
    private static BoredCoupling TryBoth(string id, Hub hub)
    {
        try
        {
            return Couplings.Of(id, hub.MaxBoreMm, hub.MaxBoreMm, hub.Id);
        }
        catch (CouplingException)
        {
            return Couplings.Of(id);
        }
    }

    private static List<InstallationEntry> Entries(BoredCoupling coupling, Operation operation) =>
        [
            .. InstallationSheets
                .Of(coupling, operation, Language.English)
                .Sections.SelectMany(section => section.Entries),
        ];
}
