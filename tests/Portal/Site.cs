using System.Security.Cryptography;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.LocalServers;
using Coupling.Portal.Tests;

[assembly: AssemblyFixture(typeof(Site))]
[assembly: NeedsServers]

namespace Coupling.Portal.Tests;

/// <summary>The whole platform with the sample price list, and a browser. All tests share them.</summary>
public sealed class Site() : TestPlatform(AllHosts)
{
    public const string Mixer =
        "power_kw=45&speed_rpm=1485&machine=mixer&motor_frame=225M&driven_shaft_mm=55&ambient_c=50";
    public const string Habix = Habix65;
    public const string MixerSheet = $"/sheet?{Mixer}&coupling={Habix}";

    /// <summary>Without shafts, its bores are open checks.</summary>
    public const string OpenSheet = $"/sheet?power_kw=45&speed_rpm=1485&machine=mixer&coupling={Habix}";

    public const string DieselSheet =
        "/sheet?power_kw=30&speed_rpm=1500&driver=piston-engine&cylinders=4&load_class=uniform&driver_shaft_mm=50&driven_shaft_mm=48&driver_inertia_kgm2=1.2"
        + "&load_inertia_kgm2=0.6&excitation_torque_nm=150&excitation_order=2&excitation_side=driver&coupling=rotex/92sha/65";

    private const int TimeoutMs = 90_000;

    private IPlaywright? playwright;
    private Task<IBrowser>? browser;

    public QuoteService.QuoteServiceClient Quotes => new(Portal.Channel);

    public SizingService.SizingServiceClient Sizings => new(Portal.Channel);

    public static string NewId() => Samples.NewId();

    public static string NewCustomer() => $"Example Works {Guid.NewGuid():N}";

    /// <summary>A page with cookies of its own: by default English, on a desktop, with script.</summary>
    public async Task<Visit> OpenAsync(
        string address,
        string locale = "en-GB",
        int width = 1360,
        bool script = true,
        RunningService? portal = null
    )
    {
        var context = await (await Started(browser)).NewContextAsync(
            new()
            {
                BaseURL = (portal ?? Portal).HttpAddress.ToString(),
                Locale = locale,
                ViewportSize = new() { Width = width, Height = 860 },
                JavaScriptEnabled = script,
            }
        );
        context.SetDefaultTimeout(TimeoutMs);
        var visit = new Visit(await context.NewPageAsync());
        await visit.Page.GotoAsync(address);
        return visit;
    }

    /// <summary>Another replica of the Portal, with some settings changed.</summary>
    public Task<RunningService> StartPortalAsync(params KeyValuePair<string, string?>[] changes) =>
        StartReplicaAsync(new PortalHost(), changes);

    /// <summary>A replica of the Portal for which this service is down.</summary>
    public Task<RunningService> StartPortalWithoutAsync(string service) =>
        StartPortalAsync(
            KeyValuePair.Create(SettingNames.Peer(service), (string?)$"http://127.0.0.1:{FreePorts.Next()}")
        );

    /// <summary>A priced draft of two couplings for the mixer.</summary>
    public async Task<Quote> DraftAsync(string? customer = null, string tag = "M-101")
    {
        var duty = new Duty(MixerDuty)
        {
            Tag = tag,
            MotorFrame = "225M",
            DrivenShaftMm = 55,
        };
        duty.ClearDriverShaftMm();
        var journey = new Journey(Portal.Channel);
        var line = new NewLine { Selection = (await journey.SelectAsync(duty, Habix)).Name, Quantity = 2 };
        return await journey.PricedAsync(await journey.QuoteAsync(customer ?? NewCustomer(), line));
    }

    /// <summary>
    /// An issued quote: a selected coupling, an item, an alternative to the first line, and an option.
    /// </summary>
    public async Task<Quote> OfferAsync()
    {
        var draft = await DraftAsync("Example Process Plant Ltd");
        NewLine[] lines =
        [
            new()
            {
                Item = new()
                {
                    Coupling = "habix/98sha/55",
                    DriverBoreMm = 48,
                    DrivenBoreMm = 50,
                },
                Quantity = 3,
                Reference = "P-7",
            },
            new()
            {
                Item = new()
                {
                    Coupling = "rotex/92sha/65",
                    DriverBoreMm = 60,
                    DrivenBoreMm = 55,
                },
                Quantity = 2,
                AlternativeTo = 1,
            },
            new()
            {
                Selection = draft.Lines[0].Selection,
                SpareElement = true,
                Quantity = 10,
                Optional = true,
            },
        ];
        return await IssueAsync(
            await Quotes.AddLinesAsync(
                new()
                {
                    Parent = draft.Name,
                    Lines = { lines },
                    RequestId = NewId(),
                }
            )
        );
    }

    public async Task<Quote> IssueAsync(Quote draft) =>
        await Quotes.IssueQuoteAsync(new() { Name = (await PricedAsync(draft.Name)).Name, RequestId = NewId() });

    public Task<Quote> PricedAsync(string name) => new Journey(Portal.Channel).PricedAsync(new() { Name = name });

    public async Task<IReadOnlyList<Quote>> QuotesOfAsync(string customer) =>
        (await Quotes.ListQuotesAsync(new() { Customer = customer })).Quotes;

    protected override async Task BeforeStartAsync()
    {
        SetDefaultExpectTimeout(TimeoutMs);
        playwright = await Playwright.CreateAsync();
        browser = SystemBrowser.LaunchAsync(playwright);
        using var signingKey = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        Given["Audit:SigningKey"] = signingKey.ExportPkcs8PrivateKeyPem();
        Given[PortalHost.CookieKeysSetting] = RandomNumberGenerator.GetHexString(64);
    }

    protected override async Task AfterStopAsync()
    {
        if (browser is not null)
        {
            await (await browser).DisposeAsync();
        }

        playwright?.Dispose();
    }
}
