using System.Globalization;
using System.Text.Json;
using Coupling.Catalogs;
using Coupling.Contracts.Platform;
using Coupling.Hosting;
using Coupling.InProcess;
using Coupling.LocalServers;
using Coupling.Messaging;
using Coupling.Portal;
using Coupling.Pricing;
using Coupling.Quotes;
using Coupling.Settings;
using Coupling.SignIn;
using Coupling.Sizings;
using Microsoft.Extensions.Configuration;
using RabbitMQ.Client.Exceptions;

namespace Coupling.Cli.Up;

/// <summary>All five services in this process, over the configured servers or private ones.</summary>
internal sealed class LocalPlatform(Terminal terminal, string folder, int port, bool demo)
{
    private readonly IConfiguration environment = new ConfigurationBuilder().AddEnvironmentVariables().Build();

    public static ServiceHost[] Hosts =>
        [new CatalogHost(), new SizingHost(), new PricingHost(), new QuoteHost(), new PortalHost()];

    /// <summary>With <c>--json</c>, standard output has only the one line that says it is ready.</summary>
    private TextWriter Progress => terminal.Json ? terminal.Error : terminal.Out;

    public async Task<int> RunAsync(CancellationToken stop)
    {
        try
        {
            await ServeAsync(stop);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            // Being told to stop is how this command ends, also while it starts.
        }
        catch (SettingException wrong)
        {
            throw new CommandException(Phrase.Verbatim(wrong.Message), ExitCode.BadInput, wrong);
        }
        catch (LocalServerException failure)
        {
            throw new CommandException(Phrase.Verbatim(failure.Message), ExitCode.Unavailable, failure);
        }

        Progress.WriteLine(Say($"Stopped."));
        return ExitCode.Done;
    }

    private async Task ServeAsync(CancellationToken stop)
    {
        if (demo && environment.Optional(SignInSettings.AuthorityName) is not null)
        {
            throw new CommandException(
                $"--demo has no account to sign in with: leave it out, or unset SignIn__Authority."
            );
        }

        using var data = DataFolder.Open(folder);
        CheckPorts();
        if (environment.Optional(SettingNames.Broker) is { } broker)
        {
            await CheckBrokerAsync(broker, stop);
        }

        await using var postgres = environment.Optional(SettingNames.Database) is null ? new LocalPostgres(data) : null;
        await using var rabbit = environment.Optional(SettingNames.Broker) is null ? new LocalRabbitMq(data) : null;
        LocalServer[] servers = [.. new LocalServer?[] { postgres, rabbit }.OfType<LocalServer>()];
        Progress.WriteLine(
            servers.Length == 0
                ? Say($"Starting.")
                : Say($"Starting, with a private {Phrase.Each(servers.Select(server => server.Name))} in {data.Path}.")
        );
        await Task.WhenAll(servers.Select(server => server.StartAsync(stop)));

        await using var services = await StartServicesAsync(Settings(data, postgres, rabbit), stop);
        var portal = services[ServiceNames.Portal];
        var samples = new Demo(portal.Channel, terminal);
        var (demoQuote, sampleOffer) = demo ? await samples.RunAsync(stop) : default;
        var address = $"{portal.HttpAddress.Scheme}://localhost";
        if (terminal.Json)
        {
            terminal.Out.WriteLine(
                JsonSerializer.Serialize(
                    new
                    {
                        address = $"{address}:{port}",
                        grpcAddress = $"{address}:{port + 1}",
                        data = data.Path,
                        demoQuote,
                    }
                )
            );
        }

        Progress.WriteLine(
            Say($"Ready at {address}:{port} (API reference at /api, gRPC on port {port + 1}). Ctrl-C stops it.")
        );
        if (demo && !terminal.Json)
        {
            samples.PrintTour($"{address}:{port}", sampleOffer);
        }

        await KeepRunningAsync(servers, stop);
    }

    /// <summary>
    /// The services would start without their broker and wait for it, and nothing would ever be priced.
    /// </summary>
    private static async Task CheckBrokerAsync(string address, CancellationToken stop)
    {
        try
        {
            await using var connection = await BrokerAddress.Parse(address).NewFactory().CreateConnectionAsync(stop);

            // Only this fails where the virtual host is refused.
            await using var channel = await connection.CreateChannelAsync(cancellationToken: stop);
        }
        catch (Exception failure)
            when (failure
                    is BrokerUnreachableException
                        or OperationInterruptedException
                        or SettingException
                        or ArgumentException
            )
        {
            throw new CommandException(
                $"RabbitMQ cannot be used ({FailureText.Of(failure.GetBaseException())}): check that it runs, and the setting ConnectionStrings__Broker.",
                ExitCode.Unavailable
            );
        }
    }

    private void CheckPorts()
    {
        foreach (var wanted in new[] { port, port + 1 })
        {
            if (!FreePorts.IsFree(wanted))
            {
                Phrase problem =
                    wanted < 1024 && !Environment.IsPrivilegedProcess
                        ? Phrase.Of($"port {wanted} is taken, or reserved for root")
                        : $"port {wanted} is taken";
                throw new CommandException(
                    $"{problem}: stop what uses it, or choose another with --port (it needs N and N+1).",
                    ExitCode.Unavailable
                );
            }
        }
    }

    private Dictionary<string, string?> Settings(DataFolder data, LocalPostgres? postgres, LocalRabbitMq? rabbit)
    {
        var settings = new Dictionary<string, string?>
        {
            [SettingNames.Database] = postgres?.ConnectionString ?? environment[SettingNames.Database],
            [SettingNames.Broker] = rabbit?.ConnectionString ?? environment[SettingNames.Broker],
            [SettingNames.HttpPort] = port.ToString(CultureInfo.InvariantCulture),
            [SettingNames.GrpcPort] = (port + 1).ToString(CultureInfo.InvariantCulture),
            [SettingNames.DataFolder] = data.Subfolder("keys"),
            [PortalHost.CookieKeysSetting] = environment.Optional(PortalHost.CookieKeysSetting)
                ?? data.Secret("cookie-key"),
        };
        if (demo)
        {
            settings["Pricing:SampleList"] = "true";
        }

        return settings;
    }

    private static async Task<ServiceGroup> StartServicesAsync(
        Dictionary<string, string?> settings,
        CancellationToken stop
    )
    {
        try
        {
            return await ServiceGroup.StartAsync(Hosts, settings, cancellation: stop);
        }
        catch (Exception failure) when (failure is not SettingException)
        {
            throw new CommandException($"{FailureText.AtStart(failure)}", ExitCode.Unavailable, failure);
        }
    }

    /// <summary>Nobody else looks after a private server, so one that dies is started again.</summary>
    private async Task KeepRunningAsync(LocalServer[] servers, CancellationToken stop)
    {
        var stopped = Task.Delay(Timeout.Infinite, stop);
        while (await Task.WhenAny([stopped, .. servers.Select(server => server.Exited)]) != stopped)
        {
            var server = servers.First(server => server.Exited.IsCompleted);
            await Task.Delay(TimeSpan.FromSeconds(1), stop);
            await terminal.Error.WriteLineAsync(Say($"coupling: {server.Name} has ended; starting it again."));
            await server.StartAsync(stop);
        }
    }
}
