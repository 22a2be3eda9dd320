using System.Net;

namespace Coupling.Portal.SignIn;

/// <summary>
/// The plain page for someone who is not let in. Their language is not known yet, so it has them all.
/// </summary>
internal static class SignInNotices
{
    public static Task WriteAsync(
        HttpContext context,
        int status,
        Phrase notice,
        bool offerSignOut = false,
        Phrase? cause = null,
        string? goOnTo = null
    )
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = "text/html; charset=utf-8";
        context.Response.Headers.ContentSecurityPolicy =
            "default-src 'none'; form-action 'self'; frame-ancestors 'none'";
        context.Response.Headers.CacheControl = "no-store";
        var label = offerSignOut ? Phrase.Of($"Sign out") : $"Sign in";
        var labels = WebUtility.HtmlEncode(string.Join(" / ", Language.All.Select(label.In)));
        var action = offerSignOut
            ? $"""<form method="post" action="/sign-out"><button>{labels}</button></form>"""
            : $"""<p><a href="/" target="_blank">{labels}</a></p>""";
        var refresh = goOnTo is null
            ? ""
            : $"""<meta http-equiv="refresh" content="0; url={WebUtility.HtmlEncode(goOnTo)}">""";
        var explanation = cause is null ? "" : $"<p>{WebUtility.HtmlEncode(cause.ToString())}</p>";
        var whole = cause is null ? notice : Phrase.Join(" ", [notice, cause]);
        var others = Language
            .All.Skip(1)
            .Select(other => $"""<p lang="{other}">{WebUtility.HtmlEncode(whole.In(other))}</p>""");
        return context.Response.WriteAsync(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            {refresh}
            <title>Couplings</title>
            <main>
            <h1>{WebUtility.HtmlEncode(notice.ToString())}</h1>
            {explanation}
            {string.Concat(others)}
            {action}
            </main>
            </html>
            """
        );
    }
}
