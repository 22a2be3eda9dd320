using System.Net;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;

namespace Coupling.EndToEnd.Tests.Stored;

/// <summary>What people kept from release 1.0, beside its records: bookmarks, and a catalogue of their own.</summary>
[Collection(nameof(DatabaseOfRelease10))]
public sealed class Release10Tests(DatabaseOfRelease10 platform) : IDisposable
{
    private const string Sizing = "sizings/01macphhd9e4xvg4y9pvggsywr";
    private const string Duty = "power_kw=45&speed_rpm=1485&machine=mixer";

    private readonly Journey journey = new(platform.Portal.Channel);
    private readonly HttpClient http = new(Connections.Default.NewHandler())
    {
        BaseAddress = platform.Portal.HttpAddress,
    };

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => http.Dispose();

    [Fact]
    public async Task Every_page_address_answers()
    {
        var (draft, order) = (await FindAsync(QuoteState.Draft), await FindAsync(QuoteState.Accepted));
        string[] addresses =
        [
            $"?{Duty}",
            $"sheet?{Duty}&coupling=habix/92sha/65",
            $"compare?{Duty}&compare=habix/92sha/65&compare=habix/98sha/55",
            $"series/habix?catalog_version={DatabaseOfRelease10.Catalog}",
            $"catalogVersions/{DatabaseOfRelease10.Catalog}",
            .. "drive-lists series corrections machines priceLists priceLists/1 quotes quotes/new".Split(' '),
            Sizing,
            order,
            .. "history changes pdf ubl".Split(' ').Select(page => $"{order}/{page}"),
            .. "details lines/1 issue withdraw".Split(' ').Select(page => $"{draft}/{page}"),
        ];

        foreach (var address in addresses)
        {
            using var page = await http.GetAsync(address, Cancellation);
            Assert.Equal((address, HttpStatusCode.OK), (address, page.StatusCode));
        }

        var selection = await http.GetStringAsync($"{Sizing}/selections/1", Cancellation);
        Assert.Contains("was made under version 1 of the sizing rules", selection);
    }

    [Fact]
    public async Task Its_catalogue_files_keep_their_id_and_serve_without_the_newer_tables()
    {
        var catalogs = new CatalogService.CatalogServiceClient(platform.Portal.Channel);
        var stored = await catalogs.GetCatalogVersionAsync(
            new() { Name = $"catalogVersions/{DatabaseOfRelease10.Catalog}", View = CatalogVersionView.Files },
            journey.Options
        );
        var published = await catalogs.PublishCatalogVersionAsync(
            new()
            {
                Files = { stored.Files },
                Reason = "As before",
                RequestId = NewId(),
            },
            journey.Options
        );
        Assert.Equal(DatabaseOfRelease10.Catalog, published.CatalogVersion.Id);

        var found = await catalogs.FindCouplingsAsync(new() { Query = "Habix 65 92 ShA" }, journey.Options);
        Assert.Equal(Habix65, found.Matches[0].Coupling);
        Assert.Contains("<svg", await http.GetStringAsync($"v1/couplings/{Habix65}/drawing/file", Cancellation));
        Assert.Equal(Verdict.Suitable, (await EvaluateAsync(MixerDuty)).Verdict);

        var inches = MixerDuty.Clone();
        inches.DriverShaftMm = inches.DrivenShaftMm = 60.325;
        var keys = (await EvaluateAsync(inches)).Checks.Where(check => check.Kind == "key-pressure");
        Assert.Equal([CheckStatus.Open], keys.Select(check => check.Status).Distinct());
    }

    private async Task<Candidate> EvaluateAsync(Duty duty)
    {
        var evaluation = await journey.Sizings.EvaluateDutyAsync(
            new()
            {
                Duty = duty,
                Coupling = Habix65,
                CatalogVersion = DatabaseOfRelease10.Catalog,
            },
            journey.Options
        );
        return evaluation.Candidates[0];
    }

    // The oldest, which is the fixture's.
    private async Task<string> FindAsync(QuoteState state) =>
        (await journey.Quotes.ListQuotesAsync(new() { State = state }, journey.Options)).Quotes[^1].Name;
}

[CollectionDefinition(nameof(DatabaseOfRelease10))]
public sealed class SharingRelease10 : ICollectionFixture<DatabaseOfRelease10>;
