using Coupling.Hosting;
using Grpc.Reflection;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Coupling.Portal.FrontDoor;

internal static class FrontDoorEndpoints
{
    public static void AddFrontDoor(this WebApplicationBuilder builder)
    {
        builder.Services.AddHttpForwarder().AddSingleton<CallForwarder>();

        // Answered here, since no one service behind the door knows them all.
        var services = ApiMethod.Services.Append(Grpc.Health.V1.Health.Descriptor).ToList();
        builder
            .Services.AddSingleton(_ => new ReflectionServiceImpl(services))
            .AddSingleton(_ => new ReflectionV1ServiceImpl(services));

        foreach (var service in ServiceNames.Backends)
        {
            builder.AddPeer(service);
            AddCheck(service, peers => new PeerCheck(service, peers));
        }

        AddCheck(HealthTags.Database, peers => new PeersDatabaseCheck(peers));
        AddCheck(PeersMessagesCheck.Name, peers => new PeersMessagesCheck(peers));

        void AddCheck(string name, Func<PeerHandlers, IHealthCheck> check) =>
            builder
                .Services.AddHealthChecks()
                .Add(new(name, provider => check(provider.GetRequiredService<PeerHandlers>()), null, null));
    }

    /// <summary>These are anonymous only to the browser's sign-in: they take a bearer token, never a cookie.</summary>
    public static void MapFrontDoor(this WebApplication app)
    {
        var forwarding = app.Services.GetRequiredService<CallForwarder>();
        app.Map("/v1/{**path}", context => forwarding.SendAsync(context, JsonRoutes.Find(context.Request)))
            .AllowAnonymous()
            .DisableAntiforgery();
        foreach (var method in ApiMethod.All)
        {
            app.MapPost(method.GrpcPath, context => forwarding.SendAsync(context, method)).AllowAnonymous();
        }
    }
}
