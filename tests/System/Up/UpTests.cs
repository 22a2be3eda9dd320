using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Coupling.Contracts.Quote.V1;
using Coupling.LocalServers;

namespace Coupling.EndToEnd.Tests.Up;

/// <summary>Runs the built command as a user does.</summary>
public sealed partial class UpTests : IDisposable
{
    private static readonly string Command = Repository.Executable("Coupling.Cli");

    private readonly TemporaryFolder folder = new();
    private readonly int port = FreePorts.Next();

    // A space, an apostrophe and an umlaut, as a home folder may have.
    private string Data => folder["Jörg's data"];

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_demo_prices_a_quote_that_outlasts_a_stop_and_a_kill_and_nothing_is_left_running()
    {
        string quote;
        await using (var first = await StartAsync("--demo"))
        {
            quote = QuoteName().Match(first.Output).Value;
            Assert.Matches(
                @"(?s)Selected habix/92sha/65.*Quote Q-.*EUR \(sample\).*History.*quote-created.*lines-priced.*Ready at",
                first.Output
            );
            Assert.Equal("", first.Errors);
            Assert.Equal(HttpStatusCode.OK, (await GetAsync("/healthz")).Status);
            await FollowTheTourAsync(first);

            await using var intruder = Up(["--port", $"{FreePorts.Next()}"]);
            Assert.Equal(4, await intruder.ExitAsync());
            Assert.Matches(@"\A.*is in use: .*--data\.\z", intruder.Errors);

            await StopAsync(first, "TERM");
        }

        await using (var second = await StartAsync("--demo", "--json"))
        {
            Assert.Equal(quote, (string?)JsonNode.Parse(second.Output)!["demoQuote"]);
            Assert.Equal(2, (await GetAsync("/v1/quotes")).Json["quotes"]!.AsArray().Count);

            // As in a power cut: nothing gets the chance to tidy up.
            foreach (var id in ServerIds().Prepend(second.Id).ToList())
            {
                await ChildProcess.SignalAsync(id, "KILL");
            }

            await second.ExitAsync();
        }

        await using var third = await StartAsync();
        using var channel = Channels.To($"http://127.0.0.1:{port + 1}");
        var journey = new Journey(channel);
        Assert.NotNull((await GetAsync($"/v1/{quote}")).Json["total"]);
        Assert.Equal(
            PriceState.OnRequest,
            (await journey.PricedAsync(await journey.QuoteAsync(await journey.SelectAsync()))).Lines[0].PriceState
        );

        // Killed alone, the command takes its servers with it.
        var servers = ServerIds();
        await third.SignalAsync("KILL");
        await Wait.UntilAsync(() => !servers.Any(IsRunning), "the servers had ended");
    }

    [Fact]
    public async Task It_runs_for_an_ordinary_user_and_starts_a_private_server_again_that_dies()
    {
        await using var backing = await Backing.CreateAsync();
        await using var up = await StartAsOrdinaryUserAsync([
            new(SettingNames.Broker, backing.Broker),
            new(SettingNames.Database, ""),
        ]);
        var postgres = Assert.Single(ServerIds());

        await ChildProcess.SignalAsync(postgres, "KILL");

        await Wait.UntilAsync(
            () => up.Errors.Contains("PostgreSQL has ended; starting it again.", StringComparison.Ordinal),
            "it noticed"
        );
        await Wait.ForAsync(
            () => GetAsync("/v1/quotes"),
            answer => answer.Status == HttpStatusCode.OK,
            "it served again"
        );
        await StopAsync(up, "TERM");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public async Task A_taken_port_gets_one_line_that_says_what_to_do(int offset)
    {
        using var other = new TcpListener(IPAddress.Loopback, port + offset);
        other.Start();

        await using var up = Up(["--port", $"{port}"]);

        Assert.Equal(4, await up.ExitAsync());
        Assert.Matches($@"\A.*port {port + offset} is taken: .*--port.*\z", up.Errors);
    }

    [Fact]
    public async Task A_missing_server_gets_one_line_that_says_what_to_install()
    {
        Directory.CreateDirectory(Path.Combine(Data, "postgres", "cluster"));
        await File.WriteAllTextAsync(
            Path.Combine(Data, "postgres", "cluster", "PG_VERSION"),
            "99\n",
            TestContext.Current.CancellationToken
        );

        await using var up = Up(["--port", $"{port}"], [new("PATH", folder.Path)]);

        Assert.Equal(4, await up.ExitAsync());
        Assert.Matches(@"\A.*PostgreSQL 99 is not installed: .*apt-get install postgresql-99.*\z", up.Errors);
    }

    [Theory]
    [InlineData(
        SettingNames.Database,
        "Host=127.0.0.1;Port=PORT;Username=app;Password=hunter2",
        "PostgreSQL cannot be used"
    )]
    [InlineData(SettingNames.Broker, "amqp://app:hunter2@127.0.0.1:PORT/", "RabbitMQ cannot be used")]
    public async Task A_configured_server_that_does_not_answer_gets_one_line_without_its_password(
        string setting,
        string value,
        string message
    )
    {
        await using var backing = await Backing.CreateAsync();
        var settings = new Dictionary<string, string?>(backing.Settings)
        {
            [setting] = value.Replace("PORT", $"{FreePorts.Next()}", StringComparison.Ordinal),
        };

        await using var up = Up(["--port", $"{port}"], settings);

        Assert.Equal(4, await up.ExitAsync());
        Assert.Matches($@"\A.*{message}.*{setting.Replace(":", "__", StringComparison.Ordinal)}\.\z", up.Errors);
        Assert.DoesNotContain("hunter2", up.Errors + up.Output);
    }

    private static bool IsRunning(int id)
    {
        using var ps = System.Diagnostics.Process.Start(
            new System.Diagnostics.ProcessStartInfo("ps", ["-o", "stat=", "-p", $"{id}"])
            {
                RedirectStandardOutput = true,
            }
        )!;
        return ps.StandardOutput.ReadToEnd().Trim() is [not 'Z', ..];
    }

    [GeneratedRegex(@"quotes/\w+")]
    private static partial Regex QuoteName();

    /// <summary>Every address that the demo prints opens, and the first page leads to its issued quote's PDF.</summary>
    private async Task FollowTheTourAsync(ChildProcess up)
    {
        var cancellation = TestContext.Current.CancellationToken;
        await up.WaitForOutputAsync($"{port}/quotes/");
        var addresses = Regex.Matches(up.Output, $@"http://localhost:{port}/\S*").Select(match => match.Value).ToList();
        using var http = new HttpClient(Connections.Default.NewHandler());
        var pages = await Task.WhenAll(addresses.Select(address => http.GetStringAsync(address, cancellation)));
        var offer = QuoteName().Match(addresses[3]).Value;

        Assert.Contains("2 suitable, 0 to review", pages[1]);
        Assert.Contains("5 suitable, 2 to review", pages[2]);
        var issued = (await GetAsync($"/v1/{offer}")).Json;
        Assert.Equal(("QUOTE_STATE_ISSUED", 4), ((string?)issued["state"], issued["lines"]!.AsArray().Count));

        var link = Regex.Match(await http.GetStringAsync(addresses[0], cancellation), $"{offer}/pdf[^\"]*");
        Assert.True(link.Success, "The first page has no link to the PDF.");
        var pdf = await http.GetByteArrayAsync(addresses[0] + WebUtility.HtmlDecode(link.Value), cancellation);
        Assert.Equal("%PDF"u8.ToArray(), pdf[..4]);
    }

    private ChildProcess Up(string[] arguments, IEnumerable<KeyValuePair<string, string?>>? settings = null) =>
        new(
            Command,
            ["up", "--data", Data, .. arguments],
            [new(SettingNames.Database, ""), new(SettingNames.Broker, ""), .. settings ?? []]
        );

    private Task<ChildProcess> StartAsync(params string[] arguments) =>
        ReadyAsync(Up(["--port", $"{port}", .. arguments]));

    /// <summary>Under root, that is the user nobody, with a copy of the command that it can read.</summary>
    private async Task<ChildProcess> StartAsOrdinaryUserAsync(KeyValuePair<string, string?>[] settings)
    {
        if (!Environment.IsPrivilegedProcess)
        {
            return await ReadyAsync(Up(["--port", $"{port}"], settings));
        }

        await using var copy = new ChildProcess(
            "/bin/sh",
            ["-c", """cp -R "$0" "$1/bin" && chown -R nobody "$1" """, Path.GetDirectoryName(Command)!, folder.Path]
        );
        Assert.Equal(0, await copy.ExitAsync());
        return await ReadyAsync(
            new ChildProcess(
                "setpriv",
                [
                    "--reuid",
                    "nobody",
                    "--regid",
                    "65534",
                    "--clear-groups",
                    folder[$"bin/{Path.GetFileName(Command)}"],
                    "up",
                    "--data",
                    Data,
                    "--port",
                    $"{port}",
                ],
                [.. settings, new("HOME", folder.Path)]
            )
        );
    }

    private async Task<ChildProcess> ReadyAsync(ChildProcess up)
    {
        try
        {
            await up.WaitForOutputAsync($"http://localhost:{port}");
            return up;
        }
        catch
        {
            await up.DisposeAsync();
            throw;
        }
    }

    private async Task StopAsync(ChildProcess up, string signal)
    {
        var servers = ServerIds();
        Assert.NotEmpty(servers);
        await up.SignalAsync(signal);
        Assert.Equal(0, await up.ExitAsync());
        Assert.DoesNotContain(servers, IsRunning);
    }

    /// <summary>The private servers that the command has started in this test's folder.</summary>
    private List<int> ServerIds() =>
        [
            .. new[] { "postgres/postgres.pid", "rabbitmq/rabbitmq.pid", "rabbitmq/epmd.pid" }
                .Select(file => Path.Combine(Data, file))
                .Where(File.Exists)
                .Select(file => int.Parse(File.ReadAllText(file).Split(' ')[0], CultureInfo.InvariantCulture)),
        ];

    private async Task<JsonAnswer> GetAsync(string path)
    {
        using var http = new HttpClient(Connections.Default.NewHandler())
        {
            BaseAddress = new($"http://localhost:{port}"),
        };
        return await JsonAnswer.OfAsync(http, "GET", path);
    }
}
