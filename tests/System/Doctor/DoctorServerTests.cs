using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Coupling.EndToEnd.Tests.Hosting;
using Coupling.EndToEnd.Tests.SignIn;
using Coupling.LocalServers;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Npgsql;

namespace Coupling.EndToEnd.Tests.Doctor;

/// <summary>Each test breaks the settings of a platform that works, for several servers at once.</summary>
[Collection(nameof(SignedInPlatform))]
public sealed class DoctorServerTests(SignedInPlatform platform)
{
    private const string Wrong = "not-the-secret";

    private readonly Dictionary<string, string?> settings = new(platform.Settings)
    {
        [SettingNames.TelemetryExporter] = "",
    };

    [Fact]
    public async Task A_sound_platform_has_no_finding_and_none_of_its_secrets_is_printed()
    {
        var token = await platform.TokenAsync(Role.Audit);
        await using var portal = await StartPortalAsync();

        var run = await DoctorRun.OfAsync(settings, "--server", $"{portal.HttpAddress}", "--token", token);

        Assert.Empty(run.Findings);
        Assert.Equal(0, run.ExitCode);
        Assert.Equal(
            ["settings", "database", "broker", "sign-in", "server"],
            run.Lines.Select(line => line.Check).Distinct()
        );
        Assert.Contains("Actor: system-audit. Roles: read, audit.", run.Printed);
        Assert.Contains("It answers a call over gRPC.", run.Printed);
        string?[] secrets = [token, Database().Password, Broker().Password, settings[SignInSettings.ClientSecretName]];
        Assert.All(secrets, secret => Assert.DoesNotContain(secret!, run.Printed));
    }

    [Fact]
    public async Task Wrong_passwords_are_told_from_other_failures()
    {
        settings[SettingNames.Database] += $";Password={Wrong}";
        settings[SettingNames.Broker] = $"amqp://{Broker().UserName}:{Wrong}@{Broker().Uri.Authority}{Broker().Path}";
        settings[SignInSettings.ClientSecretName] = Wrong;

        var run = await DoctorRun.OfAsync(settings);

        Assert.Equal(["database PASSWORD_WRONG", "broker PASSWORD_WRONG", "sign-in CLIENT_REFUSED"], run.Findings);
        Assert.Equal(1, run.ExitCode);
        Assert.DoesNotContain(Wrong, run.Printed);
    }

    [Fact]
    public async Task A_database_a_virtual_host_and_a_realm_that_are_not_there_are_named()
    {
        settings[SettingNames.Database] += ";Database=absent";
        settings[SettingNames.Broker] += "-absent";
        settings[SignInSettings.AuthorityName] += "/realms/absent";

        var run = await DoctorRun.OfAsync(settings);

        Assert.Equal(
            ["database DATABASE_MISSING", "broker VIRTUAL_HOST_MISSING", "sign-in DISCOVERY_FAILED"],
            run.Findings
        );
    }

    [Theory]
    [InlineData(true, "NO_ANSWER")]
    [InlineData(false, "CONNECTION_REFUSED")]
    public async Task A_frozen_server_is_told_from_one_that_is_down(bool listens, string reason)
    {
        // The system takes a frozen process's connections, as it does this listener's.
        var port = FreePorts.Next();
        using var silent = new TcpListener(IPAddress.Loopback, port);
        if (listens)
        {
            silent.Start();
        }

        settings[SettingNames.Database] = $"Host=127.0.0.1;Port={port}";
        settings[SettingNames.Broker] = $"amqp://127.0.0.1:{port}";
        settings[SignInSettings.AuthorityName] = settings["Peers:Catalog"] = $"http://127.0.0.1:{port}";

        var run = await DoctorRun.OfAsync(
            settings,
            ["--service", "sizing", "--server", $"http://127.0.0.1:{port}", "--timeout", listens ? "1" : "90"]
        );

        string[] checks = ["database", "broker", "sign-in", "peers", "server"];
        Assert.Equal(
            checks.Select(check => $"{check} {reason}"),
            run.Findings.Where(finding => finding != "settings NO_SIGNING_KEY")
        );
    }

    [Fact]
    public async Task A_missing_migration_is_found_and_not_made()
    {
        await using var empty = await Backing.CreateAsync();
        await empty.SqlAsync("create schema pricing");
        settings[SettingNames.Database] = empty.Database;
        settings["SignIn:Audience"] = "another";

        var alone = await DoctorRun.OfAsync(settings, "--service", "pricing");
        var together = await DoctorRun.OfAsync(settings);

        Assert.Equal(["database MIGRATION_MISSING", "sign-in TOKEN_WRONG_AUDIENCE"], alone.Findings);
        Assert.Equal("problem", alone.Lines.Single(line => line.Reason == "MIGRATION_MISSING").Status);
        Assert.Contains(alone.Lines, line => line is { Check: "peers", Status: "ok" });
        Assert.Contains(together.Lines, line => line is { Reason: "MIGRATION_MISSING", Status: "warning" });
        Assert.Contains("no tables yet for: catalog, sizing, quote.", together.Printed);
        Assert.Equal(0L, await empty.SqlAsync("select count(*) from pg_stat_user_tables"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(Wrong)]
    public async Task The_portals_client_is_tried_without_a_person(string? secret)
    {
        settings[SignInSettings.ClientIdName] = "portal";
        settings[SignInSettings.ClientSecretName] = secret ?? settings[SignInSettings.ClientSecretName];
        settings["Portal:CookieKeys"] = platform.CookieKey;

        var run = await DoctorRun.OfAsync(settings, "--service", "portal");

        Assert.Equal(secret is null ? [] : ["sign-in CLIENT_REFUSED"], run.Findings);
    }

    [Fact]
    public async Task An_issuer_that_differs_and_a_wrong_clock_are_found()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        await using var proxy = builder.Build();
        using var http = new HttpClient(Connections.Default.NewHandler());
        proxy.Run(async context =>
        {
            context.Response.Headers.Date = $"{DateTimeOffset.UtcNow.AddMinutes(-10):R}";
            await context.Response.WriteAsync(await http.GetStringAsync(platform.Authority + context.Request.Path));
        });
        await proxy.StartAsync(TestContext.Current.CancellationToken);
        settings[SignInSettings.AuthorityName] = proxy.Urls.Single();
        settings[SettingNames.Database] += ";Options=-c default_transaction_read_only=on";

        var run = await DoctorRun.OfAsync(settings);

        Assert.Equal(["database DATABASE_READ_ONLY", "sign-in CLOCK_SKEW", "sign-in ISSUER_DIFFERS"], run.Findings);
        Assert.Contains(" s behind this machine's", run.Printed);
    }

    [Fact]
    public async Task A_certificate_that_is_untrusted_or_about_to_expire_is_found()
    {
        using var folder = new TemporaryFolder();
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var certificate = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256).CreateSelfSigned(
            DateTimeOffset.UtcNow.AddDays(-1),
            DateTimeOffset.UtcNow.AddDays(1)
        );
        string[] pems = [certificate.ExportCertificatePem(), key.ExportPkcs8PrivateKeyPem()];
        await File.WriteAllLinesAsync(folder["tls.pem"], pems, TestContext.Current.CancellationToken);
        await using var server = await new StandIn().StartAsync((SettingNames.Certificate, folder["tls.pem"]));
        var address = $"https://localhost:{server.HttpAddress.Port}";
        settings[SignInSettings.AuthorityName] = address;
        settings[SettingNames.Certificate] = folder["tls.pem"];

        var run = await DoctorRun.OfAsync(settings, "--server", address);

        Assert.Equal(
            ["settings CERTIFICATE_EXPIRES", "sign-in CERTIFICATE_UNTRUSTED", "server CERTIFICATE_UNTRUSTED"],
            run.Findings
        );
    }

    [Fact]
    public async Task A_running_platform_names_the_service_that_is_down()
    {
        await using var portal = await platform.StartPortalAsync(
            platform.CookieKey,
            null,
            new("Peers:Pricing", $"http://127.0.0.1:{FreePorts.Next()}"),
            new(SettingNames.LogLevel, "Error")
        );

        var run = await DoctorRun.OfAsync([], "--server", $"{portal.HttpAddress}");

        Assert.Equal(["server CHECK_UNHEALTHY"], run.Findings);
        Assert.Contains("The pricing service cannot be reached.", run.Printed);
    }

    /// <summary>On neighbouring ports, as the command expects them.</summary>
    private Task<RunningService> StartPortalAsync()
    {
        var port = FreePorts.Next();
        return platform.StartPortalAsync(
            platform.CookieKey,
            null,
            new(SettingNames.HttpPort, $"{port}"),
            new(SettingNames.GrpcPort, $"{port + 1}")
        );
    }

    private NpgsqlConnectionStringBuilder Database() => new(platform.Backing.Database);

    private UriBuilder Broker() => new(platform.Backing.Broker);
}
