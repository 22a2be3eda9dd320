using Coupling.Contracts.Catalog.V1;

namespace Coupling.Pricing;

/// <summary>Asks Catalog what can be priced.</summary>
internal sealed class CurrentArticles(CatalogService.CatalogServiceClient catalog)
{
    public async Task<string> CurrentVersionAsync(CancellationToken cancellation) =>
        (
            await catalog.GetCatalogVersionAsync(
                new() { Name = "catalogVersions/current" },
                cancellationToken: cancellation
            )
        ).Id;

    public async Task<IReadOnlyList<Article>> CurrentAsync(CancellationToken cancellation) =>
        await OfAsync(await CurrentVersionAsync(cancellation), cancellation);

    public async Task<IReadOnlyList<Article>> OfAsync(string version, CancellationToken cancellation)
    {
        var articles = new List<Article>();
        var request = new ListArticlesRequest
        {
            CatalogVersion = version,
            PageSize = 5000,
            ShowHubs = true,
        };
        do
        {
            var page = await catalog.ListArticlesAsync(request, cancellationToken: cancellation);
            articles.AddRange(page.Articles);
            request.PageToken = page.NextPageToken;
        } while (request.PageToken.Length > 0);
        return articles;
    }
}
