using System.Net.Http.Json;
using System.Security.Cryptography;
using Coupling.Catalogs;
using Coupling.EndToEnd.Tests.Replicas;
using Coupling.LocalServers;
using Coupling.Portal;
using Coupling.Pricing;
using Coupling.Quotes;
using Coupling.Sizings;
using Npgsql;

namespace Coupling.EndToEnd.Tests.Faults.Rig;

/// <summary>
/// An installation to break: its own PostgreSQL and RabbitMQ, and seven processes, with two each of Sizing and Quote.
/// </summary>
internal sealed class Site : IAsyncDisposable
{
    /// <summary>Only there to end a run that has failed.</summary>
    public static readonly TimeSpan RecoveryTimeout = TimeSpan.FromMinutes(3);

    private readonly Dictionary<string, ServiceProcess> replicas = [];

    private readonly Dictionary<ServiceProcess, Wire> wires = [];
    private readonly Spares? spares;

    private Site(PrivateServers servers, Spares? spares) =>
        (Servers, this.spares, Postgres) = (servers, spares, servers.Postgres);

    /// <summary>The servers that it began with.</summary>
    public PrivateServers Servers { get; }

    /// <summary>The primary: after a failover, what was the standby.</summary>
    public LocalPostgres Postgres { get; set; }

    public Spares Spares => spares ?? throw new InvalidOperationException("This site was started without spares.");

    /// <summary>With spares it names three nodes, whether they run or not.</summary>
    public string BrokerAddress =>
        string.Concat([
            Servers.RabbitMq.ConnectionString.TrimEnd('/'),
            .. (spares?.Brokers ?? []).Select(node => $",127.0.0.1:{node.Port}"),
            "/",
        ]);

    public OtlpReceiver Telemetry { get; } = new();

    public IReadOnlyCollection<ServiceProcess> All => replicas.Values;

    public ServiceProcess Portal => this[ServiceNames.Portal][0];

    public IReadOnlyList<ServiceProcess> this[string service] => [.. All.Where(replica => replica.Name == service)];

    /// <summary>Pricing is neither migrated nor started: it has never run here.</summary>
    /// <param name="withSpares">Whether the services' settings name a standby and two more brokers.</param>
    /// <param name="folder">Where the servers keep their files, if it was prepared.</param>
    public static async Task<Site> StartWithoutPricingAsync(bool withSpares = false, TemporaryFolder? folder = null)
    {
        var servers = await PrivateServers.StartAsync(folder: folder);
        var site = new Site(servers, withSpares ? new Spares(servers) : null);
        try
        {
            await site.ConfigureAsync();
            var first = site.All.Where(replica => replica.Name != ServiceNames.Pricing).ToList();
            await Task.WhenAll(
                first
                    .DistinctBy(replica => replica.Name)
                    .Where(replica => replica != site.Portal)
                    .Select(replica => replica.MigrateAsync())
            );
            await site.ExecuteAsync(Triggers.Sql);
            await Task.WhenAll(first.Select(replica => replica.StartAsync()));
            return site;
        }
        catch
        {
            await site.DisposeAsync();
            throw;
        }
    }

    /// <summary>The network between a replica of Quote and the database. The other services connect directly.</summary>
    public Wire WireOf(ServiceProcess replica) => wires[replica];

    /// <summary>Not pooled, so that none outlives a restart of the server.</summary>
    public async Task<NpgsqlConnection> ConnectAsync()
    {
        var connection = new NpgsqlConnection(
            $"{Postgres.ConnectionString};Pooling=false;Timeout=60;Command Timeout=120"
        );
        await connection.OpenAsync();
        return connection;
    }

    public async Task<List<T>> QueryAsync<T>(string sql, Func<NpgsqlDataReader, T> read, params object[] values)
    {
        await using var connection = await ConnectAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        Array.ForEach(values, value => command.Parameters.AddWithValue(value));
        await using var rows = await command.ExecuteReaderAsync();
        List<T> found = [];
        while (await rows.ReadAsync())
        {
            found.Add(read(rows));
        }

        return found;
    }

    public async Task<long> NumberAsync(string sql, params object[] values) =>
        (await QueryAsync(sql, row => row.GetInt64(0), values)).Single();

    public Task ExecuteAsync(string sql, params object[] values) => QueryAsync(sql, _ => 0, values);

    /// <summary>
    /// Waits until a replica other than <paramref name="former"/> holds the lease of the service's relay.
    /// </summary>
    public async Task<ServiceProcess> LeaderAsync(string service, ServiceProcess? former = null)
    {
        var holders = await Wait.ForAsync(
            () =>
                QueryAsync(
                    $"select application_name from {service}.leader where renewed_at > now() - interval '2 s'",
                    row => replicas[row.GetString(0)]
                ),
            found => found is [var only] && only != former,
            $"one replica of {service} led its relay",
            RecoveryTimeout
        );
        return holders[0];
    }

    /// <summary>Every check of every replica that is not healthy, a line each.</summary>
    public async Task<string> AilmentsAsync(params IEnumerable<ServiceProcess> of)
    {
        var reports = await Task.WhenAll(
            of.Select(async replica =>
            {
                using var response = await replica.Http.GetAsync("/healthz");
                return (await response.Content.ReadFromJsonAsync<Health>())!
                    .Checks.Where(check => check.Value.Status != "Healthy")
                    .Select(check => $"{NameOf(replica)} {check.Key}: {check.Value.Description}");
            })
        );
        return string.Join('\n', reports.SelectMany(lines => lines));
    }

    public Task IsHealthyAsync() =>
        Wait.ForAsync(() => AilmentsAsync(All), ailments => ailments.Length == 0, "all was healthy", RecoveryTimeout);

    /// <summary>Waits until the health of each of these replicas holds the text.</summary>
    public Task ShowsAsync(IEnumerable<ServiceProcess> of, string text) =>
        Task.WhenAll(
            of.Select(replica =>
                Wait.ForAsync(
                    () => AilmentsAsync(replica),
                    ailments => ailments.Contains(text, StringComparison.Ordinal),
                    $"{NameOf(replica)} showed \"{text}\"",
                    RecoveryTimeout
                )
            )
        );

    /// <summary>Runs <c>coupling</c> against the front door, as an operator would.</summary>
    public async Task<(int ExitCode, string Output)> CommandAsync(params string[] arguments)
    {
        await using var command = new ChildProcess(
            Repository.Executable("Coupling.Cli"),
            [.. arguments, "--server", Portal.HttpAddress.AbsoluteUri]
        );
        await Wait.UntilAsync(() => command.HasExited, "the command had ended", TimeSpan.FromMinutes(30));
        return (await command.ExitAsync(), $"{command.Output}\n{command.Errors}");
    }

    /// <summary>The end of each replica's and each server's log.</summary>
    public string LastWords()
    {
        static IEnumerable<string> Tail(ServiceProcess replica)
        {
            try
            {
                return replica.Process.Output.Split('\n').TakeLast(12);
            }
            catch (InvalidOperationException neverStarted)
            {
                return [neverStarted.Message];
            }
        }

        var ofServers = new[]
        {
            Path.Combine(Postgres.Folder, "postgres.log"),
            Path.Combine(Servers.RabbitMq.Folder, "rabbitmq.log"),
        }
            .Where(File.Exists)
            .SelectMany(log => File.ReadLines(log).TakeLast(12).Select(line => $"[{Path.GetFileName(log)}] {line}"));
        var ofReplicas = All.SelectMany(replica => Tail(replica).Select(line => $"[{NameOf(replica)}] {line}"));
        return string.Join('\n', ofReplicas.Concat(ofServers));
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(All.Select(replica => replica.DisposeAsync().AsTask()));
        await Telemetry.DisposeAsync();
        wires.Values.ToList().ForEach(wire => wire.Dispose());
        await (spares?.DisposeAsync() ?? ValueTask.CompletedTask);
        await Servers.DisposeAsync();
    }

    private string NameOf(ServiceProcess replica) => replicas.First(named => named.Value == replica).Key;

    /// <summary>Each replica connects under a name of its own, by which PostgreSQL tells who holds a lock.</summary>
    private async Task ConfigureAsync()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        Dictionary<string, string?> common = new([.. Servers.Settings, .. await Telemetry.StartAsync()])
        {
            [SettingNames.Broker] = BrokerAddress,
            ["Audit:SigningKey"] = key.ExportPkcs8PrivateKeyPem(),
            [TestPlatform.SampleList] = "true",
            ["Relay:MaxLagSeconds"] = "3",
            ["OTEL_TRACES_SAMPLER"] = "always_off",
            // Seven processes share few cores and live for a minute: spinning and profiling would only take time from
            // the others.
            ["DOTNET_ThreadPool_UnfairSemaphoreSpinLimit"] = "0",
            ["DOTNET_TieredPGO"] = "0",
        };
        ServiceHost[] hosts =
        [
            new CatalogHost(),
            new SizingHost(),
            new SizingHost(),
            new PricingHost(),
            new QuoteHost(),
            new QuoteHost(),
            new PortalHost(),
        ];
        foreach (var replica in new ProcessGroup(hosts, common).All)
        {
            var name = $"{replica.Name}-{this[replica.Name].Count + 1}";
            replicas[name] = replica;
            replica.OwnSettings[SettingNames.Database] = $"{DatabaseFor(replica)};Application Name={name}";
        }
    }

    private string DatabaseFor(ServiceProcess replica)
    {
        int[] ports = spares is null ? [Postgres.Port] : [Postgres.Port, spares.Standby.Port];
        if (replica.Name == ServiceNames.Quote)
        {
            wires[replica] = new Wire();
            ports = [.. ports.Select(port => wires[replica].LeadTo("127.0.0.1", port))];
        }

        var connection = new NpgsqlConnectionStringBuilder(Postgres.ConnectionString) { Port = ports[0] };
        if (ports.Length > 1)
        {
            connection.Host = string.Join(',', ports.Select(port => $"127.0.0.1:{port}"));
        }

        return connection.ConnectionString;
    }

    private sealed record Health(Dictionary<string, Check> Checks);

    private sealed record Check(string Status, string? Description);
}
