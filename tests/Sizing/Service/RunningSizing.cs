using System.Collections.Concurrent;
using Coupling.CatalogTables;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Grpc.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Coupling.Sizings.Tests.Service;

/// <summary>The Sizing service on real servers, beside a Catalog whose versions and outages the test decides.</summary>
public sealed class RunningSizing : TestPlatform
{
    public RunningSizing()
        : this(new StandInCatalog()) { }

    private RunningSizing(StandInCatalog catalog)
        : base(catalog, new SizingHost()) => Catalog = catalog;

    public StandInCatalog Catalog { get; }

    public RunningService Service => Group[ServiceNames.Sizing];

    public SizingService.SizingServiceClient Client => new(Service.Channel);

    public SizingAuditService.SizingAuditServiceClient Audit => new(Service.Channel);

    public static Duty Mixer => MixerDuty;

    public static Duty WithoutShafts =>
        new()
        {
            PowerKw = 45,
            SpeedRpm = 1485,
            Machine = "mixer",
            AmbientC = 50,
        };

    public static string[] SortedFields(RpcException refusal) =>
        [.. refusal.FieldViolations().Select(violation => violation.Field).Order(StringComparer.Ordinal)];

    public async Task<Sizing> SizeAsync(Duty? duty = null, string? requestId = null) =>
        await Client.CreateSizingAsync(new() { Duty = duty ?? Mixer, RequestId = requestId ?? NewId() });

    public async Task<Selection> SelectAsync(
        Sizing sizing,
        string coupling = Habix65,
        Action<CreateSelectionRequest>? change = null
    )
    {
        var request = new CreateSelectionRequest
        {
            Parent = sizing.Name,
            Coupling = coupling,
            RequestId = NewId(),
        };
        change?.Invoke(request);
        return await Client.CreateSelectionAsync(request);
    }

    /// <summary>Publishes the built-in catalogue with a change to Habix, and waits until Sizing uses it.</summary>
    public async Task<string> PublishAsync(Action<Series> changeHabix)
    {
        var catalog = BuiltInCatalog.Load().Content.Clone();
        changeHabix(catalog.Series.Single(series => series.Id == "habix"));
        var version = Catalog.Publish(catalog);
        await Service.UntilHealthAsync("catalog", $"Healthy: Sizing with version {version}");
        return version;
    }

    public Task<object?> CountEventsAsync() => Backing.SqlAsync("select count(*) from sizing.mt_events");
}

public sealed class StandInCatalog : ServiceHost
{
    private readonly ConcurrentDictionary<string, Catalog> versions = new();
    private volatile string current = "";

    public StandInCatalog() => Publish(BuiltInCatalog.Load().Content);

    public override string Name => ServiceNames.Catalog;

    public string Publish(Catalog catalog)
    {
        var version = CompiledCatalog.VersionOf(catalog);
        versions[version] = catalog;
        return current = version;
    }

    protected override void AddServices(WebApplicationBuilder builder) => builder.Services.AddSingleton(new Api(this));

    protected override void MapEndpoints(WebApplication app) => app.MapGrpcService<Api>();

    private sealed class Api(StandInCatalog host) : CatalogService.CatalogServiceBase
    {
        [Requires(Role.Read)]
        public override Task<CatalogVersion> GetCatalogVersion(
            GetCatalogVersionRequest request,
            ServerCallContext context
        )
        {
            var id = request.Name == "catalogVersions/current" ? host.current : request.Name.Split('/')[1];
            return host.versions.TryGetValue(id, out var content)
                ? Task.FromResult(
                    new CatalogVersion { Id = id, Content = request.View == CatalogVersionView.Full ? content : null }
                )
                : throw Refusal.NotFound("VERSION_NOT_FOUND", $"There is no such version.");
        }
    }
}
