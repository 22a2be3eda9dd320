using System.Globalization;
using System.Text;
using System.Xml.Linq;
using Coupling.CatalogTables.Boring;
using Coupling.Contracts;
using Coupling.Drawings.Outlines;
using Coupling.Engine;
using Coupling.Engine.Tests;
using Coupling.Languages;
using PdfSharp.Pdf.IO;
using Verdict = Coupling.Contracts.Sizing.V1.Verdict;

namespace Coupling.Catalogs.Tests.Drawings;

public sealed class OutlineTests
{
    [Fact]
    public void Only_rotex_lacks_figures_and_it_names_them()
    {
        var lacking = Couplings
            .All.Select(coupling => new Outline(coupling))
            .Where(outline => outline.Missing.Count > 0);

        Assert.Equal(
            [("rotex", "outer diameter, overall length, hub length", 0)],
            lacking
                .Select(outline =>
                    (outline.Coupling.Series.Id, string.Join(", ", outline.Missing), outline.Bodies.Count)
                )
                .Distinct()
        );
    }

    [Fact]
    public async Task A_habix_65_is_dimensioned_as_its_catalogue_prints_it()
    {
        var texts = await TextsAsync(Couplings.Of(Habix65, 60, 55));

        string[] figures =
        [
            "185",
            "Ø135",
            "75",
            "35",
            "14",
            "Ø115",
            "Ø60 H7",
            "Ø55 H7",
            "18 JS9",
            "64.4",
            "16 JS9",
            "59.3",
        ];
        Assert.All(figures, figure => Assert.Contains(figure, texts));
        Assert.Contains("Outline: envelope, no production drawing", texts);
    }

    [Theory]
    [InlineData("hrc/standard/110", "F", 42, "hub F takes 14 / 16")]
    [InlineData("hrc/standard/110", "F", 27, "27 mm is no bore of HRC 110")]
    [InlineData(Habix65, "", 80, "hub 2 takes over 63 up to 75 mm")]
    [InlineData(Habix65, "9", 40, "must be one of 1, 2, 3, 4")]
    [InlineData(Habix65, "", double.NaN, "must be above 0")]
    [InlineData("pex-b/standard/58", "4", 22, "the two halves differ")]
    [InlineData("hexaflex/hub-flange/60", "", 40, "the driven side is a flange")]
    [InlineData("habix/92sha/66", "", 40, "\"66\" is none of 19, 24")]
    public void What_the_hubs_do_not_take_is_refused_with_its_cause(string id, string hub, double mm, string cause) =>
        Assert.Contains(cause, Assert.Throws<CouplingException>(() => Couplings.Of(id, mm, mm, hub)).Message);

    [Theory]
    [InlineData("flex/natural-rubber/D80", "F", 48, "How far it reaches is not known")]
    [InlineData("flex/natural-rubber/D250", "", 100, "leave 59 mm between the hubs, but the gap is printed as 55 mm")]
    [InlineData("habix/92sha/24", "3", 24, "the flat keyway is not drawn")]
    [InlineData("din116-a/cast-iron/60", "", 58, "the maker has to confirm it")]
    [InlineData("orpex-wn/standard/162", "", 40, "pins stand out")]
    [InlineData("hexaflex/hub-flange/60", "", 40, "printed for this size with two hubs")]
    [InlineData(Habix65, "", 47.6, "no standard key is known")]
    public void An_outline_says_where_it_is_not_the_true_shape(string id, string hub, double mm, string remark) =>
        Assert.Contains(new Outline(Couplings.Of(id, mm, null, hub)).Describe(Language.English).Remarks, said =>
            said.Contains(remark, StringComparison.Ordinal)
        );

    [Fact]
    public void A_version_without_flange_widths_is_drawn_at_the_outer_diameter()
    {
        var older = Couplings.BuiltIn.Content.Clone();
        var hubs = older
            .Series.SelectMany(series => series.Variants)
            .SelectMany(variant => variant.Sizes)
            .SelectMany(size => size.Hubs);
        hubs.ToList().ForEach(hub => hub.ClearFlangeWidthMm());

        var drawing = new Outline(new(new("older", older), Habix65, null)).Describe(Language.English);

        Assert.Equal(
            [(0, 75, false), (75, 110, false), (110, 185, false)],
            drawing.Bodies.Select(body => (body.StartMm, body.EndMm, body.HasBossLengthMm))
        );
    }

    /// <summary>
    /// The catalogues' own drawings are lost, so the printed masses have to bear out which column is the flange.
    /// </summary>
    [Theory]
    [InlineData("habix")]
    [InlineData("hadeflex-xw")]
    [InlineData("hrc")]
    [InlineData("pex-b")]
    [InlineData("orpex-wn")]
    [InlineData("orpex-ws")]
    [InlineData("din116-a")]
    [InlineData("din116-c")]
    public void Hubs_weigh_about_what_is_printed_and_would_not_if_flange_and_boss_were_swapped(string series)
    {
        static double Kg(Size size, Hub hub, double flangeMm)
        {
            var density = hub.Material == Material.Steel ? 7.85e-6 : 7.2e-6;
            var boreMm = (Math.Max(hub.MinBoreMm, hub.PilotBoreMm) + hub.MaxBoreMm) / 2;
            var boss = (Math.Pow(hub.DiameterMm, 2) - Math.Pow(boreMm, 2)) * hub.LengthMm;
            var flange = (Math.Pow(size.OuterDiameterMm, 2) - Math.Pow(hub.DiameterMm, 2)) * flangeMm;
            return density * Math.PI / 4 * (boss + flange);
        }

        List<double> SharesOfPrinted(Func<Hub, double> flangeOf) =>
            [
                .. (
                    from each in Couplings.Sizes
                    where each.Id.StartsWith($"{series}/", StringComparison.Ordinal)
                    from hub in each.Size.Hubs
                    where hub.HasFlangeWidthMm && (hub.HasMassKg || each.Size.HasMassKg)
                    select Kg(each.Size, hub, flangeOf(hub)) / (hub.HasMassKg ? hub.MassKg : each.Size.MassKg / 2)
                ).Order(),
            ];

        var asRead = SharesOfPrinted(hub => hub.FlangeWidthMm);
        var swapped = SharesOfPrinted(hub => hub.LengthMm - hub.FlangeWidthMm);

        // Jaws and element add to the printed mass; pockets and holes take from it.
        Assert.InRange(asRead[asRead.Count / 2], 0.75, 1.15);
        Assert.InRange(swapped[^1], asRead[^1] + 0.2, double.MaxValue);
    }

    [Fact]
    public void Whatever_a_sizing_seats_is_bored_alike_and_has_the_same_length()
    {
        var engine = new SizingEngine(Couplings.BuiltIn.Content, Couplings.BuiltIn.Version);
        var sized = (
            from duty in Enumerable.Range(0, 150).Select(VariedDuties.From)
            from candidate in engine.Evaluate(duty).Candidates
            where candidate.Verdict != Verdict.Unsuitable
            select (duty, candidate)
        ).ToList();

        Assert.InRange(sized.Count, 500, int.MaxValue);
        Assert.All(sized, each =>
        {
            var coupling = new BoredCoupling(
                Couplings.BuiltIn,
                each.candidate.Coupling,
                each.candidate.Bores(each.duty)
            );
            var seats = new[] { each.candidate.DriverSeat, each.candidate.DrivenSeat }.Where(seat => seat is not null);
            Assert.Equal(
                seats.Select(seat => new Contracts.Sizing.V1.Seat(seat) { Material = default }),
                coupling.Hubs.Select(hub => hub.Seat)
            );
            Assert.Equal(each.candidate.LengthMm, coupling.LengthMm ?? 0);
        });
    }

    [Fact]
    public async Task Everything_on_every_sheet_lies_within_its_frame()
    {
        foreach (var outline in Couplings.All.Select(each => new Outline(each)).Where(each => each.Missing.Count == 0))
        {
            var svg = XElement.Parse(
                Encoding.UTF8.GetString(await outline.FileAsync(DrawingFormat.Svg, Couplings.German))
            );

            var points = svg.Descendants().Attributes("points").Skip(1).SelectMany(list => list.Value.Split(' '));
            var places = points.Select(point =>
                Array.ConvertAll(point.Split(','), number => double.Parse(number, CultureInfo.InvariantCulture))
            );
            Assert.True(places.All(place => place is [>= 10 and <= 287, >= 10 and <= 200]), outline.Coupling.Id);
        }
    }

    [Fact]
    public async Task The_pdf_is_one_a4_page_on_its_side()
    {
        var pdf = await new Outline(Couplings.Of(Habix65, 60, 55)).FileAsync(DrawingFormat.Pdf, Couplings.German);

        using var document = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);

        Assert.Equal(
            (1, 297, 210),
            (
                document.PageCount,
                Math.Round(document.Pages[0].Width.Millimeter),
                Math.Round(document.Pages[0].Height.Millimeter)
            )
        );
        Assert.Contains("keine Fertigungszeichnung", document.Info.Title);
    }

    [Fact]
    public async Task A_designation_cannot_break_out_of_its_text_in_any_format()
    {
        var content = Couplings.BuiltIn.Content.Clone();
        content.Series.Single(series => series.Id == "habix").Variants[0].Sizes[0].Designation = "A');\\<b>Ä";
        var outline = new Outline(new(new("edited", content), "habix/92sha/19", null));

        Assert.Contains("A');\\<b>Ä", await TextsAsync(outline.Coupling));
        Assert.Contains(
            @"FILE_NAME('A'');\\<b>\X2\00C4\X0\',",
            Encoding.ASCII.GetString(await outline.FileAsync(DrawingFormat.Step))
        );
    }

    private static async Task<List<string>> TextsAsync(BoredCoupling coupling)
    {
        var svg = XElement.Parse(Encoding.UTF8.GetString(await new Outline(coupling).FileAsync(DrawingFormat.Svg)));
        return [.. svg.Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value)];
    }
}
