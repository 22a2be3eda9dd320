using System.Diagnostics;
using Grpc.Core;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Coupling.Portal.Pages.Common;

/// <summary>A page that stands in for one that cannot be shown.</summary>
/// <param name="Status">The HTTP status.</param>
/// <param name="Title">What happened.</param>
/// <param name="Text">What to do.</param>
/// <param name="CanRetry">The same request may work later.</param>
public sealed record Notice(int Status, string Title, string Text, bool CanRetry = false);

/// <summary>
/// What every page's answer has: the content security policy, the remembered language, and a notice in place of a
/// failure.
/// </summary>
internal sealed partial class PageMiddleware(RequestDelegate next, ILogger<PageMiddleware> log)
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /// <summary>A page, or a browser's request for an address that nothing serves. API calls are left alone.</summary>
    public static bool Serves(HttpContext context) =>
        context.GetEndpoint() is { } endpoint
            ? endpoint.Metadata.GetMetadata<PageActionDescriptor>() is not null
            : context.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);

    public async Task InvokeAsync(HttpContext context, PageLocale l)
    {
        // The services that the page calls are asked for the same language.
        Language.Current = l.Language;
        context.Response.OnStarting(() => AddHeaders(context, l));
        if (await RunAsync(context, l) is { } notice)
        {
            context.Response.Clear();
            var view = new PartialViewResult
            {
                ViewName = "/Pages/Shared/Notice.cshtml",
                ViewData = new ViewDataDictionary<Notice>(new EmptyModelMetadataProvider(), new()) { Model = notice },
                StatusCode = notice.Status,
            };
            await view.ExecuteResultAsync(new ActionContext(context, context.GetRouteData(), new ActionDescriptor()));
        }
    }

    private static Task AddHeaders(HttpContext context, PageLocale l)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "same-origin";
        headers.CacheControl = "no-cache, no-store";
        if (context.Request.Query.ContainsKey(PageLocale.Parameter))
        {
            context.Response.Cookies.Append(
                PageLocale.Parameter,
                l.Language.Tag,
                new()
                {
                    HttpOnly = true,
                    Secure = context.Request.IsHttps,
                    SameSite = SameSiteMode.Lax,
                    MaxAge = TimeSpan.FromDays(365),
                }
            );
        }

        return Task.CompletedTask;
    }

    private static Notice NotFound(PageLocale l) =>
        new(StatusCodes.Status404NotFound, l[$"Not found"], l[$"There is nothing at this address."]);

    private static Notice Refused(RpcException refusal, PageLocale l) =>
        refusal.StatusCode switch
        {
            // What a page reads without a form is named by its address.
            StatusCode.NotFound or StatusCode.InvalidArgument => NotFound(l),
            StatusCode.PermissionDenied => new(
                StatusCodes.Status403Forbidden,
                l[$"Not allowed"],
                Refusals.Say(refusal, l)
            ),
            _ when Refusals.IsOutage(refusal) => new(
                Refusals.HttpStatus(refusal),
                l[$"Not available just now"],
                Refusals.Say(refusal, l),
                CanRetry: true
            ),
            _ => new(Refusals.HttpStatus(refusal), l[$"That did not work"], Refusals.Say(refusal, l)),
        };

    /// <summary>
    /// The form was refused before the page saw it: it is too large, or its token is from before a restart.
    /// </summary>
    private static Notice FormRefused(HttpContext context, PageLocale l) =>
        new(
            StatusCodes.Status400BadRequest,
            l[$"The form was not taken"],
            context.Features.Get<IFormFeature>()?.Form is null
                ? l[$"It is too large or incomplete. Go back and choose a smaller file."]
                : l[$"It was open for too long, or cookies are blocked. Nothing was changed."],
            CanRetry: true
        );

    private async Task<Notice?> RunAsync(HttpContext context, PageLocale l)
    {
        try
        {
            await next(context);
            return context.Response switch
            {
                { HasStarted: true } or { ContentType: not null } => null,
                { StatusCode: StatusCodes.Status404NotFound } => NotFound(l),
                { StatusCode: StatusCodes.Status400BadRequest } => FormRefused(context, l),
                _ => null,
            };
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // Live results drop a request whenever the next key is pressed.
            return null;
        }
        catch (RpcException refusal) when (!context.Response.HasStarted)
        {
            return Refused(refusal, l);
        }
        catch (Exception failure) when (!context.Response.HasStarted)
        {
            LogFailure(failure);
            var trace = Activity.Current?.TraceId.ToString() ?? context.TraceIdentifier;
            return new(
                StatusCodes.Status500InternalServerError,
                l[$"That did not work"],
                l[$"The page failed. The log has the cause, under trace {trace}."]
            );
        }
    }

    [LoggerMessage(LogLevel.Error, "A page failed.")]
    private partial void LogFailure(Exception failure);
}
