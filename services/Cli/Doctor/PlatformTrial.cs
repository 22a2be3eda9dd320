using System.CommandLine;
using System.Text.Json;
using Coupling.Errors;
using Coupling.Settings;
using Grpc.Core;

namespace Coupling.Cli.Doctor;

/// <summary>A running platform: its own health checks, and one call as the other commands would make it.</summary>
internal sealed class PlatformTrial(ParseResult parse, Uri address, Connections connections) : ITrial
{
    public RemoteServer RemoteServer => RemoteServer.Http($"The platform at {address.Authority}", "--server");

    public async Task RunAsync(Action<Finding?> report, TimeSpan limit, CancellationToken cancellation)
    {
        using var http = new HttpClient(connections.NewHandler()) { Timeout = limit };
        var asked = DateTimeOffset.UtcNow;
        using var response = await http.GetAsync(new Uri(address, "healthz"), cancellation);
        var health = Read(await response.Content.ReadAsStringAsync(cancellation));
        if (health?.Checks is not { } checks)
        {
            report(
                Finding.Problem(
                    "NO_PLATFORM",
                    $"{address}healthz answers HTTP {(int)response.StatusCode}, and not with a platform's health.",
                    health?.Message is { } refusal
                        ? Phrase.Verbatim(refusal)
                        : $"Give the address of the Portal's pages. If a proxy answers, look at its log."
                )
            );
            return;
        }

        report(response.Headers.Date is { } date ? RemoteServer.ClockSkew(date, asked, Severity.Warning) : null);
        foreach (var (name, check) in checks.Where(check => check.Value.Status != "Healthy"))
        {
            report(
                check.Status == "Degraded"
                    ? Finding.Warning("CHECK_DEGRADED", $"Its check {name} is degraded. {check.Description}")
                    : Finding.Problem(
                        "CHECK_UNHEALTHY",
                        $"Its check {name} fails. {check.Description}",
                        $"Run the doctor with the settings of the service concerned, and read that service's log."
                    )
            );
        }

        var healthy = string.Join(
            ", ",
            checks.Where(check => check.Value.Status == "Healthy").Select(check => check.Key)
        );
        report(healthy.Length > 0 ? Finding.Ok($"Healthy at {address}: {healthy}.") : null);
        if (response.IsSuccessStatusCode && checks.ContainsKey(Contracts.Platform.ServiceNames.Quote))
        {
            report(await TryCallAsync(cancellation));
        }
    }

    private static Health? Read(string text)
    {
        try
        {
            return JsonSerializer.Deserialize<Health>(text, JsonSerializerOptions.Web);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<Finding> TryCallAsync(CancellationToken cancellation)
    {
        using var platform = await PlatformConnection.OpenAsync(parse, cancellation);
        try
        {
            await platform.Catalogs.ListSeriesAsync(new(), cancellationToken: cancellation);
            return Finding.Ok($"It answers a call over gRPC.");
        }
        catch (RpcException refusal) when (refusal.Reason() == "TOKEN_MISSING")
        {
            return Finding.Skipped($"It has sign-in. Give --token to try a call.");
        }
        catch (RpcException refusal)
            when (refusal.StatusCode is StatusCode.Unauthenticated or StatusCode.PermissionDenied)
        {
            return Finding.Problem(refusal.Reason() ?? "TOKEN_INVALID", $"It refuses your call. {refusal.Said()}");
        }
        catch (RpcException failure)
        {
            return Finding.Problem(
                "GRPC_FAILED",
                $"A call over gRPC fails: {Finding.Words(failure.Status.Detail)}.",
                $"The command needs gRPC: without TLS on the port after the pages', and with TLS on the same one."
            );
        }
    }

    private sealed record Health(Dictionary<string, Check>? Checks, string? Message);

    private sealed record Check(string? Status, string? Description);
}
