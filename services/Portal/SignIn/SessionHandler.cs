using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace Coupling.Portal.SignIn;

/// <summary>
/// The scheme to which OpenID Connect hands a person. It leaves their <see cref="Session"/> as a feature.
/// </summary>
internal sealed class SessionHandler(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder,
    SessionCookie cookie,
    OwnSessions own
) : SignInAuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string SchemeName = "Session";

    protected override Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (cookie.Read(Context) is not { } session || session.End <= TimeProvider.GetUtcNow())
        {
            return Task.FromResult(AuthenticateResult.NoResult());
        }

        Context.Features.Set(session);
        var person = new ClaimsPrincipal(new ClaimsIdentity(session.Claims, SchemeName, "name", null));
        return Task.FromResult(AuthenticateResult.Success(new(person, SchemeName)));
    }

    protected override Task HandleSignInAsync(ClaimsPrincipal user, AuthenticationProperties? properties)
    {
        var session = Session.Of(
            Guid.NewGuid(),
            user,
            properties ?? new(),
            TimeProvider.GetUtcNow() + Session.Lifetime
        );
        cookie.Write(Context, own.Adopt(session, Context));
        return Task.CompletedTask;
    }

    protected override Task HandleSignOutAsync(AuthenticationProperties? properties)
    {
        cookie.Delete(Context);
        return Task.CompletedTask;
    }
}
