using System.Net;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Coupling.LocalServers;
using Coupling.TestSupport;

namespace Coupling.Cli.Tests;

[NeedsServers]
public sealed partial class InstalledToolTests
{
    private static readonly string Dotnet = Path.GetFullPath(
        Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet")
    );

    [Fact]
    public async Task The_packed_tool_sizes_and_runs_the_platform_outside_the_checkout()
    {
        using var folder = new TemporaryFolder();
        var tool = await InstallAsync(folder);
        Assert.Equal(
            PrecompiledTests.CopiesIn(PrecompiledTests.BuiltFolder).Count,
            PrecompiledTests.CopiesIn(folder["tool"]).Count
        );

        Assert.Contains(
            "habix/92sha/65",
            await RunAsync(
                folder,
                tool,
                "size",
                "--power",
                "45kW",
                "--speed",
                "1485",
                "--machine",
                "mixer",
                "--ambient",
                "50",
                "--series",
                "habix"
            )
        );

        await using var backing = await Backing.CreateAsync();
        await using var up = Start(
            folder,
            tool,
            ["up", "--demo", "--data", folder["data"], "--port", $"{FreePorts.Next()}"],
            backing.Settings
        );
        await up.WaitForOutputAsync("Ready at ");
        var address = up.Output.Split("Ready at ")[1].Split(' ')[0];

        using var http = new HttpClient { BaseAddress = new Uri(address) };
        var cancellation = TestContext.Current.CancellationToken;
        var stylesheet = Stylesheet().Match(await http.GetStringAsync("/", cancellation)).Groups[1].Value;
        Assert.Equal(
            "text/css",
            (await http.GetAsync(stylesheet, cancellation)).Content.Headers.ContentType?.MediaType
        );
        Assert.Equal(HttpStatusCode.OK, (await http.GetAsync("/readyz", cancellation)).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await http.GetAsync("/openapi.json", cancellation)).StatusCode);

        // The address is the one that `up` prints: the command finds gRPC beside it.
        Assert.Contains("sample", await RunAsync(folder, tool, "quote", "list", "--server", address));

        await up.SignalAsync("TERM");
        Assert.Equal(ExitCode.Done, await up.ExitAsync());
    }

    /// <summary>Packs what is already built, and installs it from a feed that holds nothing else.</summary>
    private static async Task<string> InstallAsync(TemporaryFolder folder)
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Name == "release" ? "Release" : "Debug";
        await RunAsync(
            folder,
            Dotnet,
            "pack",
            Path.Combine(Repository.Root, "services", "Cli"),
            "--no-build",
            "--configuration",
            configuration,
            "--output",
            folder["feed"],
            "--disable-build-servers"
        );
        File.WriteAllText(
            folder["nuget.config"],
            """<configuration><packageSources><clear /><add key="local" value="feed" /></packageSources></configuration>"""
        );
        await RunAsync(
            folder,
            Dotnet,
            "tool",
            "install",
            "Coupling.Cli",
            "--tool-path",
            folder["tool"],
            "--configfile",
            folder["nuget.config"]
        );
        return Path.Combine(folder["tool"], "coupling");
    }

    private static ChildProcess Start(
        TemporaryFolder folder,
        string program,
        string[] args,
        IEnumerable<KeyValuePair<string, string?>>? settings = null
    ) => new("/bin/sh", ["-c", "cd \"$0\" && exec \"$@\"", folder.Path, program, .. args], settings);

    private static async Task<string> RunAsync(TemporaryFolder folder, string program, params string[] args)
    {
        await using var process = Start(folder, program, args);
        Assert.True(await process.ExitAsync() == 0, $"{program} {args[0]} failed:\n{process.Output}\n{process.Errors}");
        return process.Output;
    }

    [GeneratedRegex("href=\"([^\"]+\\.css[^\"]*)\"")]
    private static partial Regex Stylesheet();
}
