using Microsoft.AspNetCore.Mvc;

namespace Coupling.Portal.Pages.Common;

public static class Links
{
    /// <summary>This page's address with one parameter set.</summary>
    public static string With(this HttpRequest request, string name, string value) =>
        QueryString.Create(request.Query.Where(pair => pair.Key != name).Append(new(name, value))).ToString();

    /// <summary>A document from a service, to be saved under this name.</summary>
    public static FileContentResult Download(this Google.Api.HttpBody body, string fileName) =>
        new(body.Data.ToByteArray(), body.ContentType) { FileDownloadName = fileName };
}
