using Coupling.Contracts.Catalog.V1;
using Coupling.Portal.Pages.Common;
using Grpc.Core;

namespace Coupling.Portal.Pages.Drawings;

/// <summary>
/// Passes a picture to the browser, which has no bearer token for the API. Unlike a page, it may be cached.
/// </summary>
internal static class SeriesPictureEndpoint
{
    private const string VersionParameter = "catalog_version";

    public static string AddressOf(string series, string version) =>
        $"/series/{Uri.EscapeDataString(series)}/picture"
        + (version.Length > 0 ? QueryString.Create(VersionParameter, version) : QueryString.Empty);

    public static void MapSeriesPictures(this WebApplication app) => app.MapGet("/series/{series}/picture", GetAsync);

    private static async Task<IResult> GetAsync(
        string series,
        HttpContext context,
        DrawingService.DrawingServiceClient drawings
    )
    {
        var request = new GetSeriesPictureRequest
        {
            Name = $"series/{series}",
            CatalogVersion = context.Request.Query[VersionParameter].ToString(),
        };
        try
        {
            var picture = await drawings.GetSeriesPictureAsync(request, cancellationToken: context.RequestAborted);
            var headers = context.Response.Headers;
            var lifetime = request.CatalogVersion is "" or "current" ? TimeSpan.FromMinutes(5) : TimeSpan.FromDays(1);
            context.Response.GetTypedHeaders().CacheControl = new() { Private = true, MaxAge = lifetime };
            headers.ContentSecurityPolicy = "default-src 'none'";
            headers.XContentTypeOptions = "nosniff";
            return Results.Bytes(picture.Data.Memory, picture.ContentType);
        }
        catch (RpcException refusal)
        {
            return Results.StatusCode(Refusals.HttpStatus(refusal));
        }
    }
}
