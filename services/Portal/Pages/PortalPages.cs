using System.Text.Unicode;
using Coupling.Commerce;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Pricing.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Hosting;
using Coupling.Portal.Pages.Catalogs;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Drawings;
using Coupling.Portal.Pages.Prices;
using Coupling.Portal.Pages.Samples;
using Coupling.Portal.Pages.Sheets;
using Microsoft.AspNetCore.Mvc.ApplicationParts;

namespace Coupling.Portal.Pages;

internal static class PortalPages
{
    public static void AddPortalPages(this WebApplicationBuilder builder)
    {
        builder
            .AddPeerClient<CatalogService.CatalogServiceClient>(ServiceNames.Catalog)
            .AddPeerClient<DrawingService.DrawingServiceClient>(ServiceNames.Catalog)
            .AddPeerClient<SizingService.SizingServiceClient>(ServiceNames.Sizing)
            .AddPeerClient<QuoteService.QuoteServiceClient>(ServiceNames.Quote)
            .AddPeerClient<QuoteAuditService.QuoteAuditServiceClient>(ServiceNames.Quote)
            .AddPeerClient<SellerService.SellerServiceClient>(ServiceNames.Quote)
            .AddPeerClient<PricingService.PricingServiceClient>(ServiceNames.Pricing);

        builder
            .Services.AddMemoryCache()
            .AddWebEncoders(encoders => encoders.TextEncoderSettings = new(UnicodeRanges.All))
            .AddSingleton<CatalogCache>()
            .AddSingleton<ListPrices>()
            .AddSingleton<SampleEnquiries>()
            .AddSingleton<SampleQuoteFinder>()
            .AddSingleton(SellerLocale.From(builder.Configuration))
            .AddSingleton<ListQuoting.Parts.PartsReview>()
            .AddScoped<PageLocale>()
            .AddScoped<Form>()
            .AddScoped<Quotes.LineChoice>()
            .AddScoped<QuoteChoice>();

        // The entry assembly may be the command or a test, so the pages are named and not discovered.
        builder
            .Services.AddRazorPages()
            .ConfigureApplicationPartManager(manager =>
            {
                manager.ApplicationParts.Clear();
                manager.ApplicationParts.Add(new CompiledRazorAssemblyPart(typeof(PortalPages).Assembly));
            });
    }

    public static void MapPortalPages(this WebApplication app)
    {
        app.UseStaticFiles(
            new StaticFileOptions
            {
                OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "no-cache",
            }
        );
        app.UseWhen(PageMiddleware.Serves, pages => pages.UseMiddleware<PageMiddleware>());
        app.MapRazorPages();
        app.MapSeriesPictures();
    }
}
