using System.Collections.Concurrent;
using System.CommandLine;
using Coupling.Contracts.Platform;
using Coupling.Hosting;
using Coupling.LocalServers;
using Coupling.Settings;
using Coupling.SignIn;
using Microsoft.Extensions.Configuration;

namespace Coupling.Cli.Doctor;

/// <summary>Decides what there is to try, and tries the servers side by side, each within the time limit.</summary>
/// <param name="given">The settings.</param>
/// <param name="service">The one service that they are for; null for <c>coupling up</c>.</param>
/// <param name="limit">The time for each server.</param>
internal sealed class Examination(Dictionary<string, string?> given, string? service, TimeSpan limit)
{
    private const string SigningKey = "Audit:SigningKey";
    private const string SigningKeyFile = "Audit:SigningKeyFile";

    private readonly IConfiguration settings = new ConfigurationBuilder().AddInMemoryCollection(given).Build();
    private readonly SettingsTrial reading = new(given, service);

    /// <summary>Where this machine is to run <c>coupling up</c>.</summary>
    public LocalTrial? Up { get; init; }

    public Uri? Server { get; init; }

    public string? Token { get; init; }

    /// <summary>The checks in the order in which they are shown, all begun.</summary>
    public async Task<(string Check, Task<List<Finding>> Findings)[]> BeginAsync(
        IEnumerable<ServiceHost> hosts,
        ParseResult parse,
        CancellationToken cancellation
    ) =>
        [
            ("settings", Found(await TrySettingsAsync(hosts, cancellation))),
            ("database", TryDatabaseAsync(cancellation)),
            ("broker", TryBrokerAsync(cancellation)),
            ("sign-in", TryProviderAsync(cancellation)),
            ("peers", TryPeersAsync(cancellation)),
            ("up", Found(Up?.TryFolder() ?? [])),
            ("server", TryPlatformAsync(parse, cancellation)),
        ];

    private static Task<List<Finding>> Found(params IEnumerable<Finding?> findings) =>
        Task.FromResult(findings.OfType<Finding>().ToList());

    private async Task<List<Finding?>> TrySettingsAsync(IEnumerable<ServiceHost> hosts, CancellationToken cancellation)
    {
        // The key that coupling up keeps is judged as a given one would be.
        var hasKey = (settings.Optional(SigningKey) ?? settings.Optional(SigningKeyFile)) is not null;
        var keptKey = hasKey || Up is null ? null : Path.Combine(Up.Folder, DataFolderState.SigningKey);
        if (File.Exists(keptKey))
        {
            given[SigningKeyFile] = keptKey;
        }

        List<Finding?> findings = [.. await reading.RunAsync(hosts, cancellation)];
        if (!hasKey && findings.Remove(reading.FaultOf(SigningKeyFile)))
        {
            findings.Add(
                Finding.Problem(
                    "SIGNING_KEY_UNUSABLE",
                    $"{keptKey} is no key that can sign records.",
                    $"Put it back from a backup of this folder."
                )
            );
        }

        if (!hasKey && service is not null && reading.Used.Contains(SigningKey))
        {
            findings.Add(
                Finding.Warning(
                    "NO_SIGNING_KEY",
                    $"Without Audit__SigningKey or Audit__SigningKeyFile, no record can be signed."
                )
            );
        }

        var files = new FilesTrial(settings, reading);
        var runsHere = Up is not null || service is not null;
        return [.. findings, files.TryCertificate(), .. runsHere ? files.TryFonts() : []];
    }

    private Task<List<Finding>> TryDatabaseAsync(CancellationToken cancellation)
    {
        string[] schemas = service is null ? [.. ServiceNames.Backends] : [service];
        return settings.Optional(SettingNames.Database) switch
        {
            null => Found(Up?.TryPostgres()),
            _ when !reading.Used.Contains(SettingNames.Database) => Found(),
            var text => TryAsync(() => new DatabaseTrial(text, schemas, migratesItself: service is null), cancellation),
        };
    }

    private Task<List<Finding>> TryBrokerAsync(CancellationToken cancellation) =>
        settings.Optional(SettingNames.Broker) switch
        {
            null => Found(Up is null ? null : LocalTrial.TryRabbitMq()),
            _ when !reading.Used.Contains(SettingNames.Broker) => Found(),
            var text when BrokerTrial.FaultIn(text) is { } fault => Found(fault),
            var text => TryAsync(() => new BrokerTrial(text), cancellation),
        };

    private Task<List<Finding>> TryProviderAsync(CancellationToken cancellation) =>
        settings.Optional(SignInSettings.AuthorityName) is not null || reading.IsWrong(SignInSettings.AuthorityName)
            ? TryAsync(
                () => new ProviderTrial(SignInSettings.From(settings), Connections.From(settings), service, Token),
                cancellation
            )
            : Found(Server is null ? Finding.Ok($"It is off, so whoever reaches a service has every role.") : null);

    /// <summary>Under <c>coupling up</c>, the services find each other.</summary>
    private async Task<List<Finding>> TryPeersAsync(CancellationToken cancellation)
    {
        var trials =
            from peer in ServiceNames.Backends
            let setting = SettingNames.Peer(peer)
            where service is not null && reading.Used.Contains(setting) && !reading.IsWrong(setting)
            from address in settings.List(setting)
            select TryAsync(() => new PeerTrial(peer, new Uri(address), Connections.From(settings)), cancellation);
        return [.. (await Task.WhenAll(trials)).SelectMany(findings => findings)];
    }

    private Task<List<Finding>> TryPlatformAsync(ParseResult parse, CancellationToken cancellation) =>
        Server is null
            ? Found()
            : TryAsync(() => new PlatformTrial(parse, Server, Connections.From(settings)), cancellation);

    private async Task<List<Finding>> TryAsync(Func<ITrial> prepare, CancellationToken cancellation)
    {
        ITrial trial;
        try
        {
            trial = prepare();
        }
        catch (Exception wrong) when (wrong is SettingException or ArgumentException or FormatException)
        {
            return [Finding.NotTried()];
        }

        var findings = new ConcurrentQueue<Finding?>();
        using var timeIsUp = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeIsUp.CancelAfter(limit);
        try
        {
            // A library that waits for a frozen server may not heed the token.
            var token = timeIsUp.Token;
            await Task.Run(() => trial.RunAsync(Report, limit, token), token).WaitAsync(token);
            token.ThrowIfCancellationRequested();
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            // A library's own timeout may have come a moment sooner.
            var unreached = trial.RemoteServer.Unreached(
                timeIsUp.IsCancellationRequested ? new TimeoutException() : failure
            );
            findings.Enqueue(findings.Any(found => found?.Reason == unreached.Reason) ? null : unreached);
        }

        return [.. findings.OfType<Finding>()];

        // What a trial makes of being cut short would say the same a second time.
        void Report(Finding? finding) => findings.Enqueue(timeIsUp.IsCancellationRequested ? null : finding);
    }
}
