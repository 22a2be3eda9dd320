using System.Globalization;
using System.Net;
using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.LocalServers;
using Coupling.Messaging;
using Coupling.Sizings;
using Coupling.Sizings.Selections;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Npgsql;

namespace Coupling.Benchmarks.Floors;

/// <summary>
/// The <see cref="FloorService"/> as a process of its own, with the Sizing service's store, relay and runtime settings.
/// </summary>
internal sealed class Floor(ChildProcess process, GrpcChannel channel) : IAsyncDisposable
{
    public const string Flag = "--serve-floor";

    private const string Schema = "floor";
    private const string Ready = "The floor is ready.";

    public SizingService.SizingServiceClient Client { get; } = new(channel);

    public static async Task<Floor> StartAsync(IEnumerable<KeyValuePair<string, string?>> settings)
    {
        var port = FreePorts.Next().ToString(CultureInfo.InvariantCulture);
        var sizingRuntime = Repository.Executable(typeof(SizingHost).Assembly.GetName().Name!) + ".runtimeconfig.json";
        var process = new ChildProcess(
            "dotnet",
            ["exec", "--runtimeconfig", sizingRuntime, typeof(Floor).Assembly.Location, Flag, port],
            settings
        );
        await process.WaitForOutputAsync(Ready);
        return new Floor(process, Channels.To($"http://127.0.0.1:{port}"));
    }

    public static async Task ServeAsync(string port)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.Configuration.AddEnvironmentVariables();
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
                kestrel.Listen(IPAddress.Loopback, int.Parse(port, CultureInfo.InvariantCulture), listener =>
                    listener.Protocols = HttpProtocols.Http2
                )
            );
        builder
            .Services.AddSingleton(TimeProvider.System)
            .AddSingleton(Connections.Default)
            .AddSingleton<FloorService>()
            .AddGrpc();
        builder.AddDatabase();
        builder.AddMessaging(Schema, bus => bus.Publishes<SelectionMade>());
        builder.AddEventLog(Schema, log =>
        {
            log.Event<SizingRecorded>("sizing-recorded");
            log.Event<SelectionRecorded>("selection-made");
            log.Relay<SelectionAnnouncer>(typeof(SelectionRecorded));
        });

        await using var app = builder.Build();
        app.MapGrpcService<FloorService>();
        await app.Services.MigrateEventLogAsync(CancellationToken.None);
        await using var table = app
            .Services.GetRequiredService<NpgsqlDataSource>()
            .CreateCommand($"create table {Schema}.raw (name text primary key, data jsonb)");
        await table.ExecuteNonQueryAsync();
        await app.StartAsync();
        Console.WriteLine(Ready);
        await app.WaitForShutdownAsync();
    }

    public ValueTask DisposeAsync()
    {
        channel.Dispose();
        return process.DisposeAsync();
    }
}
