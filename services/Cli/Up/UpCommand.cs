using System.CommandLine;
using System.Net;
using static System.Environment;

namespace Coupling.Cli.Up;

public static class UpCommand
{
    private const int DefaultPort = 8080;

    internal static Option<string> Data =>
        Flag.Taking<string>(
            "--data",
            "DIR",
            $"Where the private servers keep their data. Default: coupling, in your local application data folder."
        );

    internal static Option<int?> Port =>
        Flag.Taking<int?>("--port", "N", $"Pages and JSON are served on N, and gRPC on N+1. Default: {DefaultPort}.");

    public static Command Create()
    {
        var demo = Flag.Switch(
            "--demo",
            $"Load invented prices, take one duty through to a priced draft, and issue a sample quote."
        );
        var up = new Command(
            "up",
            Say(
                $"Runs the whole platform on this machine, until Ctrl-C. It uses the servers in ConnectionStrings__Database and ConnectionStrings__Broker, "
                    + $"and starts a private PostgreSQL or RabbitMQ for each that is not set."
            )
        )
        {
            demo,
            Data,
            Port,
            CommonOptions.Json,
        };
        up.WithExample("coupling up --demo");
        up.SetAction(
            (parse, cancel) =>
                new LocalPlatform(Terminal.Of(parse), FolderOf(parse), PortOf(parse), parse.GetValue(demo)).RunAsync(
                    cancel
                )
        );
        return up;
    }

    internal static int PortOf(ParseResult parse) =>
        (parse.GetValue<int?>("--port") ?? DefaultPort) is >= 1 and < IPEndPoint.MaxPort and var port
            ? port
            : throw new CommandException($"--port must be from 1 to {IPEndPoint.MaxPort - 1}.");

    internal static string FolderOf(ParseResult parse)
    {
        var home = GetFolderPath(SpecialFolder.LocalApplicationData, SpecialFolderOption.DoNotVerify);
        var folder = parse.GetValue<string>("--data") ?? Path.Combine(home, "coupling");
        return string.IsNullOrWhiteSpace(folder) ? throw new CommandException($"--data must name a folder.") : folder;
    }
}
