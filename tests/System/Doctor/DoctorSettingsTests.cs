using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using Coupling.EndToEnd.Tests.Hosting;
using Coupling.LocalServers;

namespace Coupling.EndToEnd.Tests.Doctor;

public sealed class DoctorSettingsTests
{
    [Fact]
    public async Task Every_wrong_and_misspelt_setting_is_named_in_one_run_and_no_secret_is()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var pem = key.ExportPkcs8PrivateKeyPem();

        var run = await DoctorRun.OfAsync(
            StandIn.Settings(
                ("ConnectionStrings:Databse", "Host=db;Password=first-secret"),
                ("ConnectionStrings:Broker", "amqp://coupling:12/second-secret@127.0.0.1"),
                ("Seller_Currency", "USD"),
                ("Seller:Colour", "blue"),
                ("Seller:TimeZone", "Berlin"),
                ("Seller:Prefer", "habix"),
                ("Listen:HostNames", "couplings"),
                ("Limits:CallSeconds", "soon"),
                ("Relay:MaxLagSeconds", "0"),
                ("Audit:SigningKeyFile", pem),
                ("Logging:LogLevel:Npgsql", "Debug"),
                ("Logging:LogLevel:Marten", "Warn"),
                ("Quote:FontFolder", "no-such-folder"),
                ("Another:Program", "yes")
            )
        );

        string[] expected =
        [
            "Did you mean ConnectionStrings__Database?",
            "Did you mean Seller__Currency?",
            "No service reads Seller__Colour.",
            "The setting Seller__TimeZone must",
            "The setting Limits__CallSeconds must",
            "The setting Relay__MaxLagSeconds must",
            "The setting Audit__SigningKeyFile leads to no signing key",
            "The setting Logging__LogLevel__Marten must",
            "or set Quote__FontFolder to their folder",
            "Write / as %2F",
        ];
        Assert.Equal(1, run.ExitCode);
        Assert.All(expected, words => Assert.Contains(words, run.Printed));
        Assert.Equal(expected.Length, run.Findings.Length);
        Assert.DoesNotContain("-secret", run.Printed);
        Assert.DoesNotContain(pem.Split('\n')[1][..20], run.Printed);
    }

    [Fact]
    public async Task A_service_that_runs_by_itself_needs_what_coupling_up_would_supply()
    {
        var run = await DoctorRun.OfAsync(StandIn.Settings(("Portal:CookieKeys", "too short")), "--service", "quote");

        var missing = run
            .Lines.Where(line => line.Reason == "SETTING_MISSING")
            .Select(line => line.Message.Split(' ')[2]);
        Assert.Equal(["ConnectionStrings__Broker", "ConnectionStrings__Database", "Peers__Sizing"], missing.Order());
        Assert.Contains("settings NO_SIGNING_KEY", run.Findings);
        Assert.DoesNotContain("CookieKeys", run.Printed);
    }

    [Fact]
    public async Task A_setting_that_cannot_be_set_aside_is_said_to_hide_the_rest()
    {
        var run = await DoctorRun.OfAsync(
            StandIn.Settings(("Webhooks:erp:Url", "https://erp.example.com"), ("Webhooks:erp:Secrit", "x"))
        );

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("The setting Webhooks__erp__Secrit is unknown", run.Printed);
        Assert.Contains("it could not try all the settings of quote.", run.Printed);
    }

    [Fact]
    public async Task A_data_folder_that_has_lost_a_password_and_a_key_is_reported_and_left_as_it_is()
    {
        using var folder = new TemporaryFolder();
        Directory.CreateDirectory(folder["postgres/cluster"]);
        Directory.CreateDirectory(folder["keys/audit"]);
        await File.WriteAllTextAsync(
            folder[DataFolderState.SigningKey],
            "damaged",
            TestContext.Current.CancellationToken
        );
        var before = Directory.GetFileSystemEntries(folder.Path, "*", SearchOption.AllDirectories);
        using var taken = new TcpListener(IPAddress.Loopback, FreePorts.Next());
        taken.Start();
        string[] args = ["--data", folder.Path, "--port", $"{((IPEndPoint)taken.LocalEndpoint).Port}"];

        var stopped = await DoctorRun.OfAsync([], args);
        Assert.Equal(before, Directory.GetFileSystemEntries(folder.Path, "*", SearchOption.AllDirectories));
        using var held = DataFolder.Open(folder.Path);
        var running = await DoctorRun.OfAsync([], args);

        Assert.Equal(["settings SIGNING_KEY_UNUSABLE", "up FILE_MISSING", "up PORT_TAKEN"], stopped.Findings);
        Assert.Equal(["settings SIGNING_KEY_UNUSABLE", "up FILE_MISSING", "up FOLDER_IN_USE"], running.Findings);
    }

    [Theory]
    [InlineData("# A comment\r\n\r\nexport A=1\r\nmy secret\r\n", 4)]
    [InlineData("A='two\nlines'\nB=\"my secret\n", 3)]
    public async Task A_line_that_is_no_setting_is_named_by_its_number_only(string text, int line)
    {
        using var folder = new TemporaryFolder();
        await File.WriteAllTextAsync(folder["bad.env"], text, TestContext.Current.CancellationToken);

        var run = await DoctorRun.RawAsync("--env-file", folder["bad.env"]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains($"line {line} does not read like NAME=value", run.Printed);
        Assert.DoesNotContain("my secret", run.Printed);
    }
}
