using Grpc.Core;
using Microsoft.AspNetCore.Authentication;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Coupling.Portal.SignIn;

/// <summary>Keeps a request's session supplied with an access token, and ends it.</summary>
internal sealed class Sessions(
    SessionCookie cookie,
    Renewers renewers,
    OwnSessions own,
    SignInProvider provider,
    SignInSettings settings,
    TimeProvider time
)
{
    /// <summary>Checks the access token in a session's cookie as a service would.</summary>
    public const string TokenScheme = "SessionToken";

    /// <summary>It travels in an address, of which the provider's own proxy takes only so much.</summary>
    private const int MaxHintLength = 6000;

    public static string? AccessTokenOf(HttpContext context) =>
        context.Features.Get<Session>() is { } session
        && session.HasTokenAt(context.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow())
            ? session.AccessToken
            : null;

    /// <summary>Only such a request can pass through the provider: a script cannot, and a form would be lost.</summary>
    public static bool IsNavigation(HttpRequest request) =>
        HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Mode"] is not [not "navigate"];

    /// <summary>
    /// Replaces an access token that is about to expire, or fetches one that the cookie had no room for.
    /// </summary>
    /// <exception cref="RpcException">The token has expired, and the provider cannot be reached.</exception>
    public async Task RenewAsync(HttpContext context)
    {
        var now = time.GetUtcNow();
        if (context.Features.Get<Session>() is not { } shown || !shown.IsDueAt(now))
        {
            return;
        }

        try
        {
            var latest = await renewers.RenewAsync(shown, context) ?? await TakeOverAsync(shown, context);
            context.Features.Set(latest);
            if (latest.Renewals != shown.Renewals || latest.Renewer != shown.Renewer)
            {
                cookie.Write(context, latest);
            }
        }
        catch (RpcException) when (shown.HasTokenAt(now))
        {
            // The next request tries again.
        }
    }

    /// <summary>
    /// A session that has just begun, and whose token is with a renewer out of reach. Signing in again could go round
    /// in circles.
    /// </summary>
    public bool IsStranded(HttpContext context) =>
        context.Features.Get<Session>() is { AccessToken: null } session
        && time.GetUtcNow() < session.End - Session.Lifetime + TimeSpan.FromSeconds(15);

    /// <summary>Ends the session here, and then at the provider if it offers that.</summary>
    public async Task EndAsync(HttpContext context)
    {
        await context.SignOutAsync();
        var atProvider = context.Features.Get<Session>() is { } session
            ? await EndAtProviderAsync(await renewers.EndAsync(session, context) ?? session, context.RequestAborted)
            : null;

        // Not a redirect: the pages' content security policy lets no form end up at another host.
        await SignInNotices.WriteAsync(context, StatusCodes.Status200OK, $"You are signed out.", goOnTo: atProvider);
    }

    /// <summary>
    /// With the renewer gone, nothing stops two replicas from spending the refresh token. So it is spent only for a
    /// request that has no other way.
    /// </summary>
    private async Task<Session> TakeOverAsync(Session session, HttpContext context) =>
        session.RefreshToken is null || session.HasTokenAt(time.GetUtcNow()) || IsNavigation(context.Request)
            ? session
            : await own.RenewAsync(own.Adopt(session, context));

    private async Task<string?> EndAtProviderAsync(Session session, CancellationToken cancellation)
    {
        try
        {
            var hint = session.IdToken?.Length <= MaxHintLength ? session.IdToken : null;
            var request = new OpenIdConnectMessage
            {
                IssuerAddress = (await provider.DiscoverAsync(cancellation)).EndSessionEndpoint ?? "",
                IdTokenHint = hint,
                ClientId = hint is null ? settings.ClientId : null,
            };
            return request.IssuerAddress.Length > 0 ? request.BuildRedirectUrl() : null;
        }
        catch (RpcException)
        {
            // The cookie must go all the same.
            return null;
        }
    }
}
