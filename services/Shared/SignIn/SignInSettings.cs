using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Configuration;

namespace Coupling.SignIn;

/// <summary>The section <c>SignIn</c>. Sign-in is on when it names an authority.</summary>
public sealed class SignInSettings
{
    public const string AuthorityName = "SignIn:Authority";
    public const string ClientIdName = "SignIn:ClientId";
    public const string ClientSecretName = "SignIn:ClientSecret";
    private const string AudienceName = "SignIn:Audience";
    private const string AuthenticationName = "SignIn:ClientAuthentication";

    /// <summary>The parameters that the protocol itself sets, or another setting does.</summary>
    private static readonly string[] Reserved =
    [
        "client_id",
        "client_secret",
        "code_challenge",
        "code_challenge_method",
        "grant_type",
        "nonce",
        "redirect_uri",
        "resource",
        "response_mode",
        "response_type",
        "scope",
        "state",
    ];

    /// <summary>The provider's issuer address, under which its discovery document lies.</summary>
    public Uri? Authority { get; private init; }

    /// <summary>A token's <c>aud</c> must have one of these.</summary>
    public IReadOnlyList<string> Audiences { get; private init; } = [];

    /// <summary>The claims that list the roles; dots lead into an object.</summary>
    public IReadOnlyList<string> RolesClaims { get; private init; } = [];

    /// <summary>
    /// What stands before each role's name, where the provider's names are shared with other programs.
    /// </summary>
    public string RolePrefix { get; private init; } = "";

    /// <summary>The first of these that a token has names its actor.</summary>
    public IReadOnlyList<string> ActorClaims { get; private init; } = [];

    /// <summary>This service's own registration with the provider.</summary>
    public string? ClientId { get; private init; }

    public string? ClientSecret { get; private init; }

    /// <summary>The secret goes into a token request's form, and not into its Authorization header.</summary>
    public bool PostsSecret { get; private init; }

    /// <summary>Scopes to ask for when a person signs in, separated by spaces.</summary>
    public string? Scope { get; private init; }

    /// <summary>Scopes to ask for when a service wants a token of its own.</summary>
    public string? ServiceScope { get; private init; }

    /// <summary>Added to the address at which a person signs in.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> AuthorizeParameters { get; private init; } = [];

    /// <summary>Added to a service's request for a token of its own.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> ServiceParameters { get; private init; } = [];

    /// <summary>The <c>resource</c> to ask for (RFC 8707), with providers that choose the audience by it.</summary>
    public string? Resource { get; private init; }

    public bool IsOn => Authority is not null;

    public static SignInSettings From(IConfiguration settings)
    {
        if (settings.Optional(AuthorityName) is not { } text)
        {
            // Half a configuration must not leave the service open.
            return settings.GetSection("SignIn").GetChildren().Any(setting => !string.IsNullOrWhiteSpace(setting.Value))
                ? throw new SettingException(AuthorityName, "is required when any other SignIn setting is given")
                : new();
        }

        if (
            !Uri.TryCreate(text, UriKind.Absolute, out var authority)
            || !(authority.Scheme == "https" || (authority.Scheme == "http" && authority.IsLoopback))
        )
        {
            throw new SettingException(AuthorityName, "must be an https address, or an http address on loopback");
        }

        var scope = settings.Optional("SignIn:Scope");
        return new()
        {
            Authority = authority,
            Audiences = settings.List(AudienceName) is [_, ..] audiences
                ? audiences
                : throw new SettingException(AudienceName, "is required"),
            RolesClaims = settings.List("SignIn:RolesClaim") is [_, ..] roles ? roles : ["roles"],
            RolePrefix = settings.Optional("SignIn:RolePrefix") ?? "",
            ActorClaims = settings.List("SignIn:ActorClaim") is [_, ..] actors ? actors : ["sub"],
            ClientId = settings.Optional(ClientIdName),
            ClientSecret = settings.Optional(ClientSecretName),
            PostsSecret = settings.Optional(AuthenticationName) switch
            {
                null or "client_secret_basic" => false,
                "client_secret_post" => true,
                _ => throw new SettingException(
                    AuthenticationName,
                    "must be client_secret_basic or client_secret_post"
                ),
            },
            Scope = scope,
            ServiceScope = settings.Optional("SignIn:ServiceScope") ?? scope,
            AuthorizeParameters = Parameters(settings, "SignIn:AuthorizeParameters"),
            ServiceParameters = Parameters(settings, "SignIn:ServiceParameters"),
            Resource = settings.Optional("SignIn:Resource"),
        };
    }

    private static List<KeyValuePair<string, string>> Parameters(IConfiguration settings, string name)
    {
        List<KeyValuePair<string, string>> parameters = [];
        foreach (var (key, values) in QueryHelpers.ParseQuery(settings.Optional(name)))
        {
            if (key.Length == 0 || values is not [{ Length: > 0 } value])
            {
                throw new SettingException(name, "must read like name=value&other=value, with each name once");
            }

            parameters.Add(
                Reserved.Contains(key, StringComparer.OrdinalIgnoreCase)
                    ? throw new SettingException(name, $"may not set {key}, which the platform sets itself")
                    : new(key, value)
            );
        }

        return parameters;
    }
}
