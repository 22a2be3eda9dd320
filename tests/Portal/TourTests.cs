using Coupling.Contracts.Quote.V1;
using Deque.AxeCore.Commons;

namespace Coupling.Portal.Tests;

/// <summary>
/// Walks over every page. With <c>COUPLING_SCREENSHOTS</c> set to a folder, it leaves a picture of each there.
/// </summary>
public sealed class TourTests(Site site)
{
    private const int Phone = 360;
    private const int Desktop = 1360;

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    [Theory]
    [InlineData("en-GB", Desktop)]
    [InlineData("de-DE", Phone)]
    [InlineData("de-DE", Desktop, Explicit = true)]
    [InlineData("en-GB", Phone, Explicit = true)]
    public async Task Every_page_passes_axe_and_fits_the_screen(string locale, int width)
    {
        await using var visit = await site.OpenAsync("/", locale, width);
        List<string> faults = [];
        async Task InspectAsync(string name)
        {
            if (Environment.GetEnvironmentVariable("COUPLING_SCREENSHOTS") is { } folder)
            {
                await visit.Page.ScreenshotAsync(
                    new() { Path = Path.Combine(folder, $"{name}-{locale[..2]}-{width}.png"), FullPage = true }
                );
            }

            Assert.Equal(locale[..2], await visit["html"].GetAttributeAsync("lang"));
            if (await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth") is var used && used > width)
            {
                faults.Add($"{name} is {used} px wide");
            }

            // axe is slow, and a phone gets the same markup: there it looks at one page of each layout.
            if (width == Desktop || name is "start" or "compare" or "sheet-vibration" or "quote")
            {
                faults.AddRange((await ViolationsAsync(visit.Page)).Select(violation => $"{name} breaks {violation}"));
            }
        }

        foreach (var (name, address, status) in await PagesAsync())
        {
            Assert.Equal((name, status), (name, (await visit.Page.GotoAsync(address))!.Status));
            await InspectAsync(name);
        }

        await visit.Page.GotoAsync("/drive-lists");
        await visit.ChooseFileAsync("enquiry.csv", UploadTests.MixedList);
        await visit.GoAsync(visit[".upload button"]);
        await InspectAsync("drive-list-review");
        await visit.Field("customer.name").FillAsync(Site.NewCustomer());
        await visit.GoAsync(visit["button.primary"]);
        await visit.GoAsync(visit[".note.good a"]);
        await InspectAsync("quote-held-rows");
        await visit.GoAsync(visit[".links a"].Last);
        await InspectAsync("quote-set-aside");
        await visit.Page.GotoAsync("/parts-lists");
        await visit.Field("text").FillAsync(ByNameTests.Parts);
        await visit.GoAsync(visit[".upload button"]);
        await InspectAsync("parts-list-review");
        await visit.Page.GotoAsync("/priceLists");
        await visit.ChooseFileAsync("prices.csv", "article,unit_price,currency\nbush/2517,19.75,CHF\n");
        await visit.GoAsync(visit[".side button"]);
        await InspectAsync("price-list-check");

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public async Task The_catalogue_shows_a_size_as_printed_and_its_corrections()
    {
        await using var visit = await site.OpenAsync("/series");

        await visit.GoAsync(visit["a[href='/series/habix']"]);
        await Expect(visit["tr:has(th a:text-is('65'))"].First.Locator("td").First).ToHaveTextAsync("625");
        await visit.FollowAsync("Corrections");
        await Expect(visit["th[scope=rowgroup]"]).ToContainTextAsync("Habix");
        await visit.FollowAsync("Versions");
        await Expect(visit["tbody tr"]).ToContainTextAsync("current");
    }

    [Fact]
    public async Task Axe_finds_a_field_without_a_label()
    {
        await using var visit = await site.OpenAsync("/nothing");
        await visit["main"].EvaluateAsync("main => main.append(document.createElement('input'))");

        Assert.Equal(["label at <input>"], await ViolationsAsync(visit.Page));
    }

    /// <summary>
    /// Only the violations leave the browser: the whole report of a long table takes seconds to pass through
    /// Playwright.
    /// </summary>
    private static async Task<string[]> ViolationsAsync(IPage page)
    {
        await page.EvaluateAsync(Axe);
        return await page.EvaluateAsync<string[]>(
            """
            async () => (await axe.run({ resultTypes: ["violations"], iframes: false })).violations.map(found => `${found.id} at ${found.nodes[0].html}`)
            """
        );
    }

    private async Task<(string Name, string Address, int Status)[]> PagesAsync()
    {
        var quote = await RevisedQuoteAsync();
        var selection = quote.Lines[0].Selection;
        var (offer, order) = (await site.OfferAsync(), await site.OfferAsync());
        var copy = await site.Quotes.CopyQuoteAsync(new() { Name = offer.Name, RequestId = Site.NewId() });
        await site.Quotes.AcceptQuoteAsync(
            new()
            {
                Name = order.Name,
                Lines =
                {
                    new OrderedLine { Position = 3, Quantity = 4 },
                },
                RequestId = Site.NewId(),
            }
        );
        return
        [
            ("start", "/", 200),
            ("results", $"/?{Site.Mixer}", 200),
            ("questions", "/?power_kw=30&speed_rpm=1470&machine=pump", 200),
            ("errors", "/?power_kw=lots&speed_rpm=1485&requires=atex&radial_offset_mm=x", 400),
            (
                "compare",
                $"/compare?{Site.Mixer}&compare={Site.Habix}&compare=rotex/92sha/65&compare=habix/92sha/55",
                200
            ),
            ("sheet", Site.MixerSheet, 200),
            ("sheet-open", Site.OpenSheet, 200),
            ("sheet-vibration", Site.DieselSheet, 200),
            ("sizing", $"/{selection.Split("/selections")[0]}", 200),
            ("selection", $"/{selection}", 200),
            ("quotes", "/quotes?customer=Example+Process", 200),
            ("quotes-today", "/quotes", 200),
            ("customers", "/customers?query=Example+Process", 200),
            ("quote-new", "/quotes/new", 200),
            ("quote", $"/{quote.Name}", 200),
            ("quote-details", $"/{quote.Name}/details", 200),
            ("quote-line", $"/{quote.Name}/lines/1", 200),
            ("quote-issue", $"/{quote.Name}/issue", 200),
            ("quote-with-alternatives", $"/{copy.Name}", 200),
            ("quote-size-again", $"/{copy.Name}/lines/1/goods", 200),
            ("item", "/item?query=HRC+180+F/B+55/60&article=coupling/hrc/standard/180", 200),
            ("quote-accept", $"/{offer.Name}/accept", 200),
            ("quote-ordered", $"/{order.Name}", 200),
            ("quote-history", $"/{quote.Name}/history", 200),
            ("quote-changes", $"/{quote.Name}/changes", 200),
            ("drive-lists", "/drive-lists", 200),
            ("enquiry-review", "/drive-lists?sample=enquiry", 200),
            ("search", "/search?query=HRC+180+F/B+55/60", 200),
            ("search-no-match", "/search?query=Habix+50", 200),
            ("search-customer", "/search?query=Example+Process", 200),
            ("identify", "/identify?outer_diameter_mm=95&length_mm=126", 200),
            ("replace", "/replace?coupling=Habix+42+92+ShA&driver_shaft_mm=38&driven_shaft_mm=38", 200),
            ("replace-duty", $"/replace?coupling=HRC+150&{Site.Mixer}", 200),
            ("catalogue", "/series", 200),
            ("series", "/series/flex", 200),
            (
                "drawing",
                "/drawing?coupling=orpex-wn/standard/162&driver_shaft_mm=48&driven_shaft_mm=55&speed_rpm=1480",
                200
            ),
            ("machines", "/machines", 200),
            ("corrections", "/corrections?series=habix", 200),
            ("versions", "/catalogVersions", 200),
            ("price-lists", "/priceLists", 200),
            ("price-list", "/priceLists/1", 200),
            ("not-found", "/nothing", 404),
        ];
    }

    private async Task<Quote> RevisedQuoteAsync()
    {
        var name = (await site.DraftAsync("Example Process Plant Ltd")).Name;
        var sizing = await site.Sizings.CreateSizingAsync(
            new()
            {
                Duty = new()
                {
                    Tag = "P-401",
                    PowerKw = 11,
                    SpeedRpm = 1460,
                    MotorFrame = "160M",
                },
                RequestId = Site.NewId(),
            }
        );
        var open = await site.Sizings.CreateSelectionAsync(
            new()
            {
                Parent = sizing.Name,
                Coupling = sizing.Evaluation.Candidates[0].Coupling,
                AcceptOpenChecks = true,
                Reason = "The customer bores the pump's hub.",
                RequestId = Site.NewId(),
            }
        );
        await site.Quotes.IssueQuoteAsync(new() { Name = name, RequestId = Site.NewId() });
        await site.Quotes.ReviseQuoteAsync(
            new()
            {
                Name = name,
                Reason = "A pump was added.",
                RequestId = Site.NewId(),
            }
        );
        await site.Quotes.AddLinesAsync(
            new()
            {
                Parent = name,
                Lines =
                {
                    new NewLine { Selection = open.Name, Quantity = 3 },
                },
                RequestId = Site.NewId(),
            }
        );
        return await site.PricedAsync(name);
    }
}
