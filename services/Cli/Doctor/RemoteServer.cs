using System.Net.Sockets;
using System.Security.Authentication;
using Coupling.SignIn;

namespace Coupling.Cli.Doctor;

/// <summary>A server that the settings name, and what can go wrong on the way to any server.</summary>
/// <param name="Name">Its kind and address.</param>
/// <param name="Setting">The variable or flag that names it.</param>
/// <param name="Trust">How to make its certificate trusted.</param>
internal sealed record RemoteServer(Phrase Name, string Setting, Phrase Trust)
{
    public static RemoteServer Http(Phrase name, string setting) =>
        new(name, setting, $"For a private authority, name its PEM file in Tls__CertificateAuthorities.");

    public Finding Unreached(Exception failure)
    {
        var causes = CausesOf(failure).ToList();
        var socket = causes.OfType<SocketException>().FirstOrDefault()?.SocketErrorCode;
        var tls = causes.OfType<AuthenticationException>().FirstOrDefault();
        if (socket is SocketError.HostNotFound or SocketError.TryAgain or SocketError.NoData)
        {
            return Finding.Problem(
                "HOST_NOT_FOUND",
                $"{Name}: no address is known for that host name.",
                $"Check the name in {Setting}. The name of a container or a Service is known only inside its network."
            );
        }

        if (socket is SocketError.ConnectionRefused)
        {
            return Finding.Problem(
                "CONNECTION_REFUSED",
                $"{Name}: nothing listens there.",
                $"Start it, or correct the host and port in {Setting}."
            );
        }

        if (tls?.Message.Contains("certificate", StringComparison.OrdinalIgnoreCase) == true)
        {
            return Finding.Problem(
                "CERTIFICATE_UNTRUSTED",
                $"{Name}: its certificate is not trusted ({Finding.Words(tls.Message)}).",
                $"It must be in date and bear that host name. {Trust}"
            );
        }

        return
            socket is SocketError.TimedOut
            || causes.Exists(cause => cause is TimeoutException or OperationCanceledException)
            ? Finding.Problem(
                "NO_ANSWER",
                $"{Name}: no answer came in time.",
                $"It is frozen or overloaded, a firewall drops the packets, or {Setting} names another program's port."
            )
            : Finding.Problem(
                "CONNECTION_FAILED",
                $"{Name}: the connection failed ({Finding.Words(failure)}).",
                $"Check that {Setting} names the right port, and asks for TLS only if the server has it."
            );
    }

    /// <summary>Null where the server's clock, read between the two times, is near enough to this machine's.</summary>
    public Finding? ClockSkew(DateTimeOffset theirs, DateTimeOffset asked, Severity severity)
    {
        var (ahead, behind) = (theirs - DateTimeOffset.UtcNow, asked - theirs);
        Phrase? message =
            ahead > BearerTokens.ClockSkew
                ? Phrase.Of($"{Name}: its clock is {ahead.TotalSeconds:N0} s ahead of this machine's.")
            : behind > BearerTokens.ClockSkew
                ? Phrase.Of($"{Name}: its clock is {behind.TotalSeconds:N0} s behind this machine's.")
            : null;
        return message is null
            ? null
            : new(
                severity,
                "CLOCK_SKEW",
                message,
                $"Set both clocks by NTP. Tokens and the times of events depend on them."
            );
    }

    public static IEnumerable<Exception> CausesOf(Exception? failure) =>
        failure switch
        {
            null => [],
            AggregateException several => several.InnerExceptions.SelectMany(CausesOf),
            _ => CausesOf(failure.InnerException).Prepend(failure),
        };
}
