namespace Coupling.Portal.Pages;

internal static class PortalPages
{
    public static void AddPortalPages(this WebApplicationBuilder builder) => builder.Services.AddRazorPages();

    public static void MapPortalPages(this WebApplication app)
    {
        app.UseStaticFiles();
        app.MapRazorPages();
    }
}
