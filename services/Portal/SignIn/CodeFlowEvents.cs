using Grpc.Core;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;

namespace Coupling.Portal.SignIn;

/// <summary>What the Portal adds to the framework's code flow.</summary>
internal sealed partial class CodeFlowEvents(SignInSettings settings, SignInProvider provider, ILogger log)
    : OpenIdConnectEvents
{
    private const string Nonce = "nonce";

    /// <summary>
    /// The nonce rides in the encrypted state, which the correlation cookie binds to this browser. In a cookie of its
    /// own for each tab, a dozen restored tabs would exceed the 8 kB that nginx takes in a request's header.
    /// </summary>
    public override Task RedirectToIdentityProvider(RedirectContext context)
    {
        context.ProtocolMessage.Nonce = context.Properties.Items[Nonce] =
            context.Options.ProtocolValidator.GenerateNonce();
        foreach (var (name, value) in settings.AuthorizeParameters)
        {
            context.ProtocolMessage.SetParameter(name, value);
        }

        return Task.CompletedTask;
    }

    public override Task AuthorizationCodeReceived(AuthorizationCodeReceivedContext context)
    {
        provider.Complete(context.TokenEndpointRequest!);
        return Task.CompletedTask;
    }

    public override Task TokenResponseReceived(TokenResponseReceivedContext context) =>
        provider.LearnKeyOfAsync(context.TokenEndpointResponse.IdToken ?? "", context.HttpContext.RequestAborted);

    /// <summary>
    /// The framework then compares it with the ID token's. A sign-in begun by release 1.0 has its cookie.
    /// </summary>
    public override Task TokenValidated(TokenValidatedContext context)
    {
        context.Nonce = context.Properties?.GetString(Nonce) ?? context.Nonce;
        if (context.Nonce is null)
        {
            context.Fail("The sign-in has no nonce.");
        }

        return Task.CompletedTask;
    }

    public override Task RemoteFailure(RemoteFailureContext context)
    {
        LogFailed(log, context.Failure);
        context.HandleResponse();
        return SignInNotices.WriteAsync(
            context.HttpContext,
            StatusCodes.Status401Unauthorized,
            $"The sign-in did not succeed.",
            cause: CauseOf(context.Failure)
        );
    }

    private static Phrase? CauseOf(Exception? failure) =>
        failure switch
        {
            _ when failure?.Data["error"] is string { Length: > 0 } error => Phrase.Of(
                $"The sign-in provider answered {Phrase.Quote(error)}. The Portal's log has its explanation."
            ),
            RpcException or HttpRequestException or OperationCanceledException => Phrase.Of(
                $"The sign-in provider cannot be reached."
            ),
            SecurityTokenInvalidIssuerException => Phrase.Of(
                $"The ID token has another issuer than the provider publishes."
            ),
            SecurityTokenInvalidAudienceException => Phrase.Of($"The ID token was issued for another client."),
            SecurityTokenExpiredException or SecurityTokenNotYetValidException => Phrase.Of(
                $"The ID token is not good at this time: the Portal's clock or the provider's is wrong."
            ),
            SecurityTokenInvalidSignatureException => Phrase.Of(
                $"The ID token's signature fits none of the provider's keys."
            ),
            AuthenticationFailureException { Message: "Correlation failed." } => Phrase.Of(
                $"It took too long, was begun at another address, or cookies are blocked."
            ),
            _ => null,
        };

    [LoggerMessage(LogLevel.Warning, "A sign-in failed.")]
    private static partial void LogFailed(ILogger log, Exception? failure);
}
