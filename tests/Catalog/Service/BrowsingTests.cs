using System.Net;
using System.Text.Json.Nodes;
using Coupling.CatalogTables;

namespace Coupling.Catalogs.Tests.Service;

[NeedsServers]
public class BrowsingTests(RunningCatalog catalog) : IClassFixture<RunningCatalog>
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("v1/series?maker=ktr", "series", "id", "rotex")]
    [InlineData("v1/series?kind=SERIES_KIND_GEAR", "series", "id", "gc gc-eco")]
    [InlineData("v1/series?feature=taper-bush", "series", "id", "habix hrc hadeflex-tx flex")]
    [InlineData("v1/series?feature=atex", "series", "id", "rotex flex hexaflex")]
    [InlineData(
        "v1/series/habix/sizes?variant=92sha&minTorqueNm=625&minSpeedRpm=4000",
        "sizes",
        "coupling",
        "habix/92sha/65 habix/92sha/75"
    )]
    [InlineData("v1/series/-/sizes?boreMm=900", "sizes", "coupling", "gc/standard/900 gc/standard/1000")]
    [InlineData("v1/series/hadeflex-tx/sizes?boreMm=26", "sizes", "coupling", "")]
    [InlineData("v1/machines?query=MUEHLE%20steine", "machines", "id", "hammer-mill ball-mill tube-mill beater-mill")]
    [InlineData("v1/machines?query=pump&loadClass=LOAD_CLASS_UNIFORM", "machines", "id", "centrifugal-pump-thin-fluid")]
    [InlineData("v1/couplings:find?query=habix%2055%20rot", "matches", "coupling", "habix/98sha/55")]
    [InlineData(
        "v1/couplings:identify?outerDiameterMm=95&lengthMm=126&elementColour=white",
        "matches",
        "coupling",
        "habix/92sha/42"
    )]
    [InlineData("v1/corrections?series=habix", "corrections", "series", "habix habix")]
    public async Task Lists_are_filtered(string route, string list, string field, string expected)
    {
        var body = JsonNode.Parse(await catalog.Http.GetStringAsync(route, Cancellation))!;

        Assert.Equal(expected, string.Join(' ', body[list]?.AsArray().Select(item => (string?)item![field]) ?? []));
    }

    [Theory]
    [InlineData("v1/series?maker=acme", HttpStatusCode.BadRequest, "maker: must be one of tecnamic, ktr")]
    [InlineData("v1/series?pageToken=abc", HttpStatusCode.BadRequest, "page_token")]
    [InlineData(
        "v1/series?catalogVersion=abc",
        HttpStatusCode.BadRequest,
        "catalog_version: must be current, or 8 to 64"
    )]
    [InlineData("v1/series?catalogVersion=00000000", HttpStatusCode.NotFound, "CATALOG_VERSION_NOT_FOUND")]
    [InlineData("v1/couplings:find", HttpStatusCode.BadRequest, "query: is required")]
    [InlineData("v1/couplings:identify?lengthMm=-1", HttpStatusCode.BadRequest, "length_mm: must be above 0")]
    [InlineData("v1/series/acme", HttpStatusCode.NotFound, "SERIES_NOT_FOUND")]
    [InlineData("v1/series/-/sizes?boreMm=0", HttpStatusCode.BadRequest, "bore_mm: must be above 0")]
    [InlineData("v1/catalogVersions/current:diff", HttpStatusCode.BadRequest, "base_version: is required")]
    public async Task A_bad_request_is_refused_by_name(string route, HttpStatusCode status, string expected)
    {
        using var response = await catalog.Http.GetAsync(route, Cancellation);

        Assert.Equal(status, response.StatusCode);
        Assert.Contains(expected, await response.Content.ReadAsStringAsync(Cancellation), StringComparison.Ordinal);
    }

    [Fact]
    public async Task All_28_series_come_on_one_page_and_each_can_be_read_by_its_name()
    {
        var page = await catalog.Client.ListSeriesAsync(new(), cancellationToken: Cancellation);
        var habix = await catalog.Client.GetSeriesAsync(
            new() { Name = page.Series[0].Name },
            cancellationToken: Cancellation
        );

        Assert.Equal((28, ""), (page.Series.Count, page.NextPageToken));
        Assert.Equal(BuiltInCatalog.Load().Content.Series[0], habix);
    }

    [Fact]
    public async Task The_current_version_is_the_built_in_one_and_brings_its_content_only_when_asked()
    {
        var basic = await catalog.Client.GetCatalogVersionAsync(
            new() { Name = "catalogVersions/current" },
            cancellationToken: Cancellation
        );
        var full = await catalog.Client.GetCatalogVersionAsync(
            new() { Name = basic.Name, View = CatalogVersionView.Full },
            cancellationToken: Cancellation
        );

        Assert.Equal(
            (BuiltInCatalog.Load().Version, true, true, 710, null),
            (basic.Id, basic.Current, basic.BuiltIn, basic.SizeCount, basic.Content)
        );
        Assert.Equal(basic.Id, CompiledCatalog.VersionOf(full.Content));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_pages_of_articles_add_up_to_all_of_them_with_hubs_only_where_asked(bool showHubs)
    {
        var articles = new List<Article>();
        var request = new ListArticlesRequest { PageSize = 400, ShowHubs = showHubs };
        do
        {
            var page = await catalog.Client.ListArticlesAsync(request, cancellationToken: Cancellation);
            articles.AddRange(page.Articles);
            request.PageToken = page.NextPageToken;
        } while (request.PageToken.Length > 0);

        var all = CatalogArticles.Of(BuiltInCatalog.Load().Content);
        Assert.Equal(all.Where(article => showHubs || article.Kind != PartKind.Hub), articles);
        Assert.Equal(showHubs, articles.Exists(article => article.Kind == PartKind.Hub));
    }
}
