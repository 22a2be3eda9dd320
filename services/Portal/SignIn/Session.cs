using System.Globalization;
using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Coupling.Portal.SignIn;

/// <summary>The one replica that renews a session, and where the other replicas find it.</summary>
internal sealed record Renewer(Guid Id, Uri Address);

/// <summary>
/// A person's sign-in. A token is absent if the provider gave none, or the cookie had no room for it.
/// </summary>
internal sealed record Session
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(10);

    /// <summary>A page's calls must still be made with a token that it has accepted.</summary>
    private static readonly TimeSpan RenewalMargin = TimeSpan.FromSeconds(30);

    /// <summary>
    /// Forms are bound to the subject, pages show the name, and the provider signs out by the session id.
    /// </summary>
    private static readonly string[] KeptClaims = ["sub", "name", "sid"];

    public required Guid Id { get; init; }

    /// <summary>Set at sign-in. No renewal moves it.</summary>
    public required DateTimeOffset End { get; init; }

    public required IReadOnlyList<Claim> Claims { get; init; }

    public required DateTimeOffset TokenExpiry { get; init; }

    public int Renewals { get; init; }

    public Renewer? Renewer { get; init; }

    public string? AccessToken { get; init; }

    public string? RefreshToken { get; init; }

    public string? IdToken { get; init; }

    public static Session Of(Guid id, ClaimsPrincipal person, AuthenticationProperties tokens, DateTimeOffset end)
    {
        var accessToken = tokens.GetTokenValue(OpenIdConnectParameterNames.AccessToken);
        var stated = tokens.GetTokenValue("expires_at");
        var own = UncheckedToken.Read(accessToken)?.ValidTo ?? default;
        return new()
        {
            Id = id,
            End = end,
            Claims = [.. KeptClaims.Select(person.FindFirst).OfType<Claim>().Where(claim => claim.Value.Length <= 255)],
            TokenExpiry =
                stated is not null ? DateTimeOffset.Parse(stated, CultureInfo.InvariantCulture)
                : own != default ? new(own, TimeSpan.Zero)
                : end,
            AccessToken = accessToken,
            RefreshToken = tokens.GetTokenValue(OpenIdConnectParameterNames.RefreshToken),
            IdToken = tokens.GetTokenValue(OpenIdConnectParameterNames.IdToken),
        };
    }

    public bool HasTokenAt(DateTimeOffset time) => AccessToken is not null && TokenExpiry > time;

    public bool IsDueAt(DateTimeOffset time) => !HasTokenAt(time + RenewalMargin);

    /// <summary>Itself, and then without its tokens one by one, the least needed first.</summary>
    public IEnumerable<Session> FromFullToBare()
    {
        yield return this;
        yield return this with
        {
            IdToken = null,
        };
        yield return this with
        {
            IdToken = null,
            RefreshToken = null,
        };
        yield return this with
        {
            IdToken = null,
            RefreshToken = null,
            AccessToken = null,
        };
    }
}
