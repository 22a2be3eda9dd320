using Coupling.Hosting;
using Coupling.Portal.FrontDoor;
using Coupling.Portal.Pages;
using Coupling.Portal.Reference;
using Coupling.Portal.SignIn;
using Microsoft.Extensions.FileProviders;

namespace Coupling.Portal;

/// <summary>
/// The one front door: it serves the pages, and forwards API calls to the services' replicas. It stores nothing.
/// </summary>
public sealed class PortalHost : ServiceHost
{
    /// <summary>The setting with the secrets that protect cookies and forms.</summary>
    public const string CookieKeysSetting = "Portal:CookieKeys";

    /// <summary>The first page links to a quote with this reference and sample prices.</summary>
    public const string SampleQuoteReference = "SAMPLE-RFQ-1";

    public override string Name => ServiceNames.Portal;

    protected override void AddServices(WebApplicationBuilder builder)
    {
        builder.Environment.WebRootFileProvider = new EmbeddedFileProvider(
            typeof(PortalHost).Assembly,
            "Coupling.Portal.wwwroot"
        );
        builder.AddFrontDoor();
        builder.AddCookieKeys();
        builder.AddBrowserSignIn();
        builder.AddPortalPages();
    }

    protected override void MapEndpoints(WebApplication app)
    {
        app.MapFrontDoor();
        app.MapApiReference();
        app.UseBrowserSignIn();
        app.MapPortalPages();
    }
}
