using Coupling.Contracts.Platform;
using Coupling.Errors;
using Coupling.Settings;
using Coupling.SignIn;
using Grpc.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Coupling.Cli.Doctor;

/// <summary>Asks the provider for a token as a service would, and has the services' own code check it.</summary>
/// <param name="settings">With an authority.</param>
/// <param name="connections">Whose certificates are trusted.</param>
/// <param name="service">The one service that the settings are for, if any.</param>
/// <param name="token">One of the operator's, to check too.</param>
internal sealed class ProviderTrial(SignInSettings settings, Connections connections, string? service, string? token)
    : ITrial
{
    private static readonly string Setting = Finding.Variable(SignInSettings.AuthorityName);

    public RemoteServer RemoteServer =>
        RemoteServer.Http($"The sign-in provider at {settings.Authority!.Authority}", Setting);

    public async Task RunAsync(Action<Finding?> report, TimeSpan limit, CancellationToken cancellation)
    {
        var parts = new ServiceCollection().AddLogging().AddSingleton(TimeProvider.System).AddSingleton(connections);
        parts.AddSignIn(settings);
        await using var services = parts.BuildServiceProvider();
        var provider = services.GetRequiredService<SignInProvider>();
        provider.Http.Timeout = limit;
        if (!await DiscoverAsync(provider, report, cancellation))
        {
            return;
        }

        if (settings is { ClientId: not null, ClientSecret: not null })
        {
            report(await TryClientAsync(services, provider, cancellation));
        }

        if (token is not null)
        {
            report(await TryTokenAsync(services, token, $"Your token", cancellation));
        }
    }

    private static async Task<Finding> TryTokenAsync(
        ServiceProvider services,
        string token,
        Phrase whose,
        CancellationToken cancellation
    )
    {
        await using var scope = services.CreateAsyncScope();
        var call = new DefaultHttpContext { RequestServices = scope.ServiceProvider, RequestAborted = cancellation };
        call.Request.Headers.Authorization = $"Bearer {token}";
        try
        {
            var caller = await call.IdentifyAsync();
            caller.Require(Role.Read);
            var roles = string.Join(", ", Enum.GetValues<Role>().Where(caller.Has).Select(role => role.TokenName()));
            return Finding.Ok($"{whose} is accepted. Actor: {caller.ActorId}. Roles: {roles}.");
        }
        catch (RpcException refusal)
        {
            return Finding.Problem(
                refusal.Reason() ?? "TOKEN_INVALID",
                $"{whose} is refused. {refusal.Said()}",
                refusal.ErrorInfo()?.Metadata.GetValueOrDefault("part") switch
                {
                    "audience" => Phrase.Of(
                        $"Correct SignIn__Audience, or ask for the right one with the scope or the parameters."
                    ),
                    "roles" => Phrase.Of(
                        $"Assign the role at the provider, and check SignIn__RolesClaim and SignIn__RolePrefix."
                    ),
                    "issuer" => Phrase.Of(
                        $"Correct SignIn__Authority. With Entra ID, set the API's requestedAccessTokenVersion to 2."
                    ),
                    _ => null,
                }
            );
        }
    }

    private async Task<bool> DiscoverAsync(
        SignInProvider provider,
        Action<Finding?> report,
        CancellationToken cancellation
    )
    {
        var asked = DateTimeOffset.UtcNow;
        using var response = await provider.Http.GetAsync(provider.DiscoveryAddress, cancellation);
        if (response.Headers.Date is { } date)
        {
            // A cache may keep the date on which it fetched the document, and then tells its age.
            var isKept = date + response.Headers.Age <= DateTimeOffset.UtcNow + BearerTokens.ClockSkew;
            report(RemoteServer.ClockSkew(isKept ? date + response.Headers.Age!.Value : date, asked, Severity.Problem));
        }

        var address = Finding.Words(provider.DiscoveryAddress);
        var text = await response.Content.ReadAsStringAsync(cancellation);
        if (!response.IsSuccessStatusCode || IssuerIn(text) is not { Length: > 0 } issuer)
        {
            report(
                Finding.Problem(
                    "DISCOVERY_FAILED",
                    $"{address} answers HTTP {(int)response.StatusCode}, and not with a discovery document.",
                    $"{Setting} must be the issuer's address, with its realm, tenant or server, and without /.well-known."
                )
            );
            return false;
        }

        if (issuer.TrimEnd('/') != settings.Authority!.AbsoluteUri.TrimEnd('/'))
        {
            report(
                Finding.Warning(
                    "ISSUER_DIFFERS",
                    $"The provider calls itself {issuer}, and {Setting} is {Finding.Words(settings.Authority.AbsoluteUri)}.",
                    $"Only tokens of the first are accepted. Use that address, or set the provider's public host name."
                )
            );
        }

        var keys = await TryKeysAsync(provider, issuer, cancellation);
        report(keys);
        return keys.Severity == Severity.Ok;
    }

    private static string? IssuerIn(string document)
    {
        try
        {
            return new OpenIdConnectConfiguration(document).Issuer;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static async Task<Finding> TryKeysAsync(
        SignInProvider provider,
        string issuer,
        CancellationToken cancellation
    )
    {
        try
        {
            return await provider.FetchAsync(cancellation) is { SigningKeys.Count: > 0 }
                ? Finding.Ok($"The issuer {issuer} publishes its keys.")
                : Finding.Problem(
                    "PROVIDER_KEYS_MISSING",
                    $"The issuer {issuer} publishes no signing key.",
                    $"Have it sign with a key pair, such as RS256, and not with a shared secret."
                );
        }
        catch (Exception failure)
            when (failure is IOException or ArgumentException && !cancellation.IsCancellationRequested)
        {
            return Finding.Problem(
                "PROVIDER_KEYS_MISSING",
                $"The keys of {issuer} cannot be read ({Finding.Words(failure)}).",
                $"The services must reach the jwks_uri that its discovery document names."
            );
        }
    }

    private async Task<Finding?> TryClientAsync(
        ServiceProvider services,
        SignInProvider provider,
        CancellationToken cancellation
    )
    {
        if (service is ServiceNames.Catalog or ServiceNames.Quote)
        {
            return null;
        }

        // The Portal's client gets tokens only for people. A code that is none shows whether the secret is right.
        var isPortal = service == ServiceNames.Portal;
        var noCode = new OpenIdConnectMessage
        {
            GrantType = OpenIdConnectGrantTypes.AuthorizationCode,
            Code = "coupling-doctor",
            RedirectUri = "http://localhost/signin-oidc",
        };
        OpenIdConnectMessage answer;
        try
        {
            answer = await (
                isPortal
                    ? provider.RequestTokenAsync(noCode, cancellation)
                    : provider.RequestServiceTokenAsync(cancellation)
            );
        }
        catch (RpcException)
        {
            return Finding.Problem(
                "SIGN_IN_UNAVAILABLE",
                $"The provider's token endpoint cannot be reached, or fails.",
                $"The services must reach the token_endpoint that its discovery document names."
            );
        }

        if (answer.AccessToken is { } issued)
        {
            return await TryTokenAsync(services, issued, $"The token of the client {settings.ClientId}", cancellation);
        }

        var words = Finding.Words($"{answer.Error}. {answer.ErrorDescription}");
        return isPortal && answer.Error == "invalid_grant"
            ? Finding.Skipped(
                $"The provider does not object to the client {settings.ClientId}. Only a person's sign-in tries the rest."
            )
            : Finding.Problem(
                "CLIENT_REFUSED",
                $"The provider gives the client {settings.ClientId} no token: {words}.",
                answer.Error == "invalid_client"
                    ? Phrase.Of(
                        $"Check SignIn__ClientId, SignIn__ClientSecret and SignIn__ClientAuthentication. Secrets expire."
                    )
                    : $"Check that the client may use the grant, and SignIn__ClientSecret, SignIn__ServiceScope and SignIn__ServiceParameters."
            );
    }
}
