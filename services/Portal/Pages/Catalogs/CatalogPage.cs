using Coupling.Portal.Pages.Common;
using Microsoft.AspNetCore.Mvc;

namespace Coupling.Portal.Pages.Catalogs;

/// <summary>
/// A page that shows part of one catalogue version: the current one, or the one that its address names.
/// </summary>
public sealed class CatalogPage(CatalogCache catalogs) : PortalPage
{
    public CatalogIndex Catalog { get; private set; } = CatalogIndex.Empty;

    /// <summary>Keeps a link within the same version.</summary>
    public QueryString Version =>
        Form["catalog_version"].Length > 0 ? QueryString.Create("catalog_version", Catalog.Version) : QueryString.Empty;

    public async Task<IActionResult> OnGetAsync()
    {
        Catalog = await catalogs.GetAsync(Form["catalog_version"], Aborted);
        return RouteData.Values["series"] is string id && Catalog.Series(id) is null ? NotFound() : Page();
    }
}
