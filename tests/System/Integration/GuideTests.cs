using System.Diagnostics;
using System.Reflection;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Coupling.LocalServers;
using Coupling.Quotes;
using RabbitMQ.Client;

namespace Coupling.EndToEnd.Tests.Integration;

/// <summary>
/// Runs the examples of the manual's pages for integrators as they are printed. A <c>text</c> block is the output of
/// the code before it.
/// </summary>
public sealed partial class GuideTests(DemoPlatform platform) : IDisposable
{
    private static readonly string Guide = Pages("price-lists", "integration", "clients");
    private static readonly string Events = Pages("events", "webhooks", "bus-messages");
    private static readonly string Contracts = Path.Combine(Repository.Root, "contracts");

    /// <summary>What the build of the contracts restored, and where to.</summary>
    private static readonly JsonNode Restored = JsonNode.Parse(
        File.ReadAllText(Path.Combine(Repository.Root, "artifacts", "obj", "Coupling.Contracts", "project.assets.json"))
    )!;

    private readonly TemporaryFolder folder = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    private static string PackageFolder => Restored["packageFolders"]!.AsObject().First().Key;

    [Fact]
    public async Task The_shell_examples_reach_an_order_and_a_plain_amqp_client_gets_the_message_shown()
    {
        await using var connection = await new ConnectionFactory
        {
            Uri = new Uri(platform.Backing.Broker),
        }.CreateConnectionAsync(Cancellation);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: Cancellation);
        var queue = await channel.QueueDeclareAsync(cancellationToken: Cancellation);
        var exchanges = Exchanges().Matches(Events).Select(row => row.Groups[1].Value).ToList();
        Assert.Equal(8, exchanges.Count);
        foreach (var exchange in exchanges)
        {
            await channel.QueueBindAsync(queue, exchange, "", cancellationToken: Cancellation);
        }

        // The command is given the gRPC port, as the test's two ports are not neighbours.
        var (code, output) = Example(Guide, "sh");
        var preamble =
            "set -euo pipefail; cd \"$1\"; cli=$2; coupling() { COUPLING_SERVER=http://$COUPLING_GRPC \"$cli\" \"$@\"; }\n";
        Assert.Equal(
            output,
            await RunAsync("bash", "-c", preamble + code, "guide", folder.Path, Repository.Executable("Coupling.Cli"))
        );

        var seen = new Dictionary<string, JsonNode>();
        await Wait.UntilAsync(
            async () =>
            {
                while (await channel.BasicGetAsync(queue, autoAck: true, Cancellation) is { } message)
                {
                    var body = JsonNode.Parse(message.Body.Span)!;
                    if (
                        (string?)(body["quote"]?["reference"] ?? body["selection"]?["duty"]!["tag"])
                        is "E-4711"
                            or "M-101"
                    )
                    {
                        seen[message.Exchange] = body;
                    }
                }

                return seen.Count == 4;
            },
            "the selection, the issue, the revision and the order are announced"
        );
        Assert.Equal(
            "habix/92sha/65",
            (string?)seen["coupling.sizing.v1.SelectionMade"]["selection"]!["candidate"]!["coupling"]
        );
        AssertExcerpt(JsonNode.Parse(Example(Events, "json").Code)!, seen["coupling.quote.v1.QuoteAccepted"]);
    }

    [Fact]
    public async Task An_order_reaches_the_feed_the_stream_and_the_receiver_that_has_a_right_secret()
    {
        var (receiver, received) = Example(Events, "cjs");
        var script = await WriteAsync("receiver.cjs", receiver);
        var (old, renewed, port, strangersPort) = (NewSecret(), NewSecret(), FreePorts.Next(), FreePorts.Next());
        await using var erp = await ReceiveAsync(port, renewed);
        await using var stranger = await ReceiveAsync(strangersPort, NewSecret());
        await using var sender = await platform.StartReplicaAsync(
            new QuoteHost(),
            new("Webhooks:erp:Url", $"http://127.0.0.1:{port}/"),
            new("Webhooks:erp:Secret", $"{old},{renewed}"),
            new("Webhooks:stranger:Url", $"http://127.0.0.1:{strangersPort}/"),
            new("Webhooks:stranger:Secret", old),
            new(SettingNames.LogLevel, "Error")
        );
        var (shell, read) = Example(Events, "sh");
        var (stream, streamed) = Example(Events, "js");

        Assert.Equal(read, await RunAsync("bash", "-c", $"set -euo pipefail; cd \"$0\"\n{shell}", folder.Path));
        Assert.Equal(streamed, await RunAsync("node", await WriteAsync("stream.cjs", stream)));

        // Other tests' quotes are posted too.
        await erp.WaitForOutputAsync(received.Split('\n')[^1]);
        Assert.Equal(received.Split('\n'), erp.Output.Split('\n').Where(received.Split('\n').Contains));
        await Wait.ForAsync(
            () => sender.Http.GetStringAsync("/healthz", Cancellation),
            health => Regex.IsMatch(health, "stranger: [^.]*HTTP 401"),
            "the stranger has refused the signature"
        );
        Assert.Equal("Listening", stranger.Output);

        static string NewSecret() => $"whsec_{Convert.ToBase64String(RandomNumberGenerator.GetBytes(32))}";

        async Task<ChildProcess> ReceiveAsync(int onPort, string secret)
        {
            var modules = Path.Combine(Repository.Root, "node_modules");
            var node = new ChildProcess(
                "node",
                [script],
                [new("PORT", $"{onPort}"), new("WEBHOOK_SECRET", secret), new("NODE_PATH", modules)]
            );
            await node.WaitForOutputAsync("Listening");
            return node;
        }
    }

    [Fact]
    public async Task The_examples_of_a_list_quote_it_in_one_call()
    {
        var (code, output) = Example(Pages("lists"), "sh");

        Assert.Equal(
            output,
            await RunAsync("bash", "-c", "set -euo pipefail; cd \"$1\"\n" + code, "lists", folder.Path)
        );
    }

    [Fact]
    public async Task The_node_example_issues_a_quote_over_grpc()
    {
        var (code, output) = Example(Guide, "js");

        Assert.Equal(output, await RunAsync("node", await WriteAsync("example.cjs", code)));
    }

    [Fact]
    public async Task The_dotnet_example_builds_against_the_packed_contracts_alone_and_runs()
    {
        var (code, output) = Example(Guide, "csharp");
        var feed = Path.Combine(folder.Path, "feed");
        var configuration = Assembly
            .GetExecutingAssembly()
            .GetCustomAttribute<AssemblyConfigurationAttribute>()!
            .Configuration;
        var grpcVersion = FileVersionInfo
            .GetVersionInfo(typeof(Grpc.Net.Client.GrpcChannel).Assembly.Location)
            .ProductVersion!.Split('+')[0];
        await WriteAsync("Program.cs", code);
        var project = await WriteAsync(
            "Example.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <UseAppHost>false</UseAppHost>
                <NuGetAudit>false</NuGetAudit>
                <RestoreSources>feed;{PackageFolder}</RestoreSources>
                <RestorePackagesPath>packages</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup>
                <FrameworkReference Include="Microsoft.AspNetCore.App" />
                <PackageReference Include="Coupling.Contracts" Version="*" />
                <PackageReference Include="Grpc.Net.Client" Version="{grpcVersion}" />
              </ItemGroup>
            </Project>
            """
        );

        await RunAsync(
            "dotnet",
            "pack",
            Contracts,
            "--no-build",
            "-c",
            configuration,
            "-o",
            feed,
            "--disable-build-servers"
        );
        await RunAsync("dotnet", "build", project, "-o", Path.Combine(folder.Path, "out"), "--disable-build-servers");

        Assert.Equal(output, await RunAsync("dotnet", Path.Combine(folder.Path, "out", "Example.dll")));
        var package = Directory.GetDirectories(Path.Combine(folder.Path, "packages", "coupling.contracts")).Single();
        Assert.Equal(ProtosUnder(Contracts), ProtosUnder(Path.Combine(package, "protos")));
    }

    public void Dispose() => folder.Dispose();

    private static string Pages(params string[] names) =>
        string.Concat(names.Select(name => File.ReadAllText(Path.Combine(Repository.Root, "docs", $"{name}.md"))));

    /// <summary>All code in one language, and all output that follows it.</summary>
    private static (string Code, string Output) Example(string page, string language)
    {
        var (code, output, current) = ("", "", "");
        foreach (
            var (kind, body) in Blocks().Matches(page).Select(block => (block.Groups[1].Value, block.Groups[2].Value))
        )
        {
            current = kind == "text" ? current : kind;
            code += kind == language ? body : "";
            output += kind == "text" && current == language ? body : "";
        }

        Assert.NotEmpty(code);
        return (code, output.TrimEnd());
    }

    private static void AssertExcerpt(JsonNode shown, JsonNode? actual)
    {
        Assert.True(actual is not null, $"The message has no {shown.GetPath()}.");
        switch (shown)
        {
            case JsonObject members:
                Assert.All(members, member => AssertExcerpt(member.Value!, actual[member.Key]));
                break;
            case JsonArray items:
                Assert.All(items, (item, index) => AssertExcerpt(item!, actual[index]));
                break;
            default:
                Assert.True(JsonNode.DeepEquals(shown, actual), $"{shown.GetPath()} is {actual}, and not {shown}.");
                break;
        }
    }

    private static IEnumerable<string> ProtosUnder(string root) =>
        Directory
            .GetFiles(root, "*.proto", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(root, file))
            .Order();

    private async Task<string> WriteAsync(string name, string content)
    {
        var path = Path.Combine(folder.Path, name);
        await File.WriteAllTextAsync(path, content, Cancellation);
        return path;
    }

    private async Task<string> RunAsync(string program, params string[] arguments)
    {
        var googleProtos = Restored["libraries"]!
            .AsObject()
            .Single(library => library.Key.StartsWith("Google.Api.CommonProtos/", StringComparison.Ordinal));
        await using var child = new ChildProcess(
            program,
            arguments,
            new Dictionary<string, string?>
            {
                ["COUPLING_SERVER"] = platform.Portal.HttpAddress.GetLeftPart(UriPartial.Authority),
                ["COUPLING_GRPC"] = platform.Portal.GrpcAddress.Authority,
                ["COUPLING_PROTOS"] = Contracts,
                ["GOOGLE_PROTOS"] = Path.Combine(
                    PackageFolder,
                    (string)googleProtos.Value!["path"]!,
                    "content",
                    "protos"
                ),
                ["NODE_PATH"] = Path.Combine(Repository.Root, "node_modules"),
                ["no_proxy"] = platform.Portal.HttpAddress.Host,
            }
        );
        Assert.True(await child.ExitAsync() == 0, $"{program} failed.\n{child.Output}\n{child.Errors}");
        return child.Output;
    }

    [GeneratedRegex(@"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Blocks();

    [GeneratedRegex(@"^\| `(coupling\.\w+\.v1\.\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex Exchanges();
}
