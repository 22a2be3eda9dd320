using Coupling.Contracts.Audit.V1;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.EventLog.Checkpoints;
using Coupling.Hosting;
using Coupling.Messaging;
using Coupling.Peers;
using Coupling.Sizings.Audit;
using Coupling.Sizings.Catalogs;
using Coupling.Sizings.Evaluations;
using Coupling.Sizings.History;
using Coupling.Sizings.Lists;
using Coupling.Sizings.Selections;
using Coupling.Storage;

namespace Coupling.Sizings;

public sealed class SizingHost : ServiceHost
{
    public override string Name => ServiceNames.Sizing;

    protected override void AddServices(WebApplicationBuilder builder)
    {
        builder.AddDatabase();
        builder.AddPeerClient<CatalogService.CatalogServiceClient>(ServiceNames.Catalog, CallAs.Service);
        builder.AddPeerClient<DrawingService.DrawingServiceClient>(ServiceNames.Catalog, CallAs.Service);
        builder.AddMessaging(Name, bus =>
        {
            bus.Publishes<SelectionMade>();
            bus.Publishes<Checkpoint>();
        });
        builder.AddEventLog(Name, log =>
        {
            log.Event<SizingRecorded>("sizing-recorded");
            log.Event<SelectionRecorded>("selection-made");
            log.EventReadModel(SelectionRow.Of);
            log.Marten(SelectionRow.Index);
            log.Relay<SelectionAnnouncer>(typeof(SelectionRecorded));
        });
        builder.AddMerkleLog(RecordKey.IfUsable(builder.Configuration));

        builder
            .Services.AddSingleton<CatalogVersions>()
            .AddHostedService(services => services.GetRequiredService<CatalogVersions>());
        builder.Services.AddHealthChecks().AddCheck<CatalogVersions>("catalog", tags: [HealthTags.Readiness]);
        builder
            .Services.AddSingleton<SellerPreference>()
            .AddSingleton<DutyEvaluator>()
            .AddSingleton<SizingWriter>()
            .AddSingleton<SizingReader>()
            .AddSingleton<SizingList>()
            .AddSingleton<SizingMetrics>()
            .AddSingleton<SelectionWriter>()
            .AddSingleton<SelectionReader>()
            .AddSingleton<SelectionDrawings>()
            .AddSingleton<DutyBatches>()
            .AddSingleton<ListRecorder>()
            .AddSingleton<SelectionEvents>()
            .AddSingleton<SelectionSearch>();
    }

    protected override void MapEndpoints(WebApplication app)
    {
        app.MapGrpcService<SizingApi>();
        app.MapGrpcService<SizingAuditApi>();
        app.MapGrpcService<SizingLogApi>();
    }

    protected override async Task MigrateAsync(IServiceProvider services, CancellationToken cancellation)
    {
        await services.MigrateEventLogAsync(cancellation);
        await services.MigrateMerkleLogAsync(cancellation);
        await services.DeclareQueuesAsync(cancellation);
    }
}
