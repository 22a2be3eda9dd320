using Coupling.Contracts.Catalog.V1;
using Coupling.Portal.Pages.Common;
using Grpc.Core;
using Microsoft.Extensions.Caching.Memory;

namespace Coupling.Portal.Pages.Catalogs;

/// <summary>
/// Catalogue versions as the Catalog service gives them. A version never changes, so a copy is never stale.
/// </summary>
public sealed class CatalogCache(CatalogService.CatalogServiceClient catalogs, IMemoryCache cache)
{
    private static readonly MemoryCacheEntryOptions WhileUsed = new() { SlidingExpiration = TimeSpan.FromHours(1) };

    /// <param name="version">A version's id; empty for the current one.</param>
    /// <param name="cancellation">The request's.</param>
    public async Task<CatalogIndex> GetAsync(string version, CancellationToken cancellation)
    {
        if (cache.Get<CatalogIndex>(version) is { } known)
        {
            return known;
        }

        var request = new GetCatalogVersionRequest
        {
            Name = $"catalogVersions/{(version.Length > 0 ? version : "current")}",
        };
        var head = await catalogs.GetCatalogVersionAsync(request, cancellationToken: cancellation);
        if (cache.Get<CatalogIndex>(head.Id) is { } named)
        {
            return named;
        }

        var whole = await catalogs.GetCatalogVersionAsync(
            new() { Name = head.Name, View = CatalogVersionView.Full },
            cancellationToken: cancellation
        );
        return cache.Set(head.Id, new CatalogIndex(head.Id, whole.Content), WhileUsed);
    }

    /// <summary>
    /// For a page that needs the catalogue only for names and lists, and so outlives the Catalog service.
    /// </summary>
    public async Task<CatalogIndex> GetOrEmptyAsync(string version, CancellationToken cancellation)
    {
        try
        {
            return await GetAsync(version, cancellation);
        }
        catch (RpcException refusal) when (Refusals.IsOutage(refusal))
        {
            return CatalogIndex.Empty;
        }
    }
}
