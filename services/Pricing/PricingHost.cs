using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Pricing.V1;
using Coupling.Hosting;
using Coupling.Messaging;
using Coupling.Peers;
using Coupling.Pricing.Lists;
using Coupling.Pricing.Prices;
using Coupling.Pricing.Sample;
using Coupling.Storage;
using Npgsql;

namespace Coupling.Pricing;

/// <summary>The Pricing service: it keeps the price lists, and answers Quote's requests over the bus.</summary>
public sealed class PricingHost : ServiceHost
{
    public override string Name => ServiceNames.Pricing;

    protected override void AddServices(WebApplicationBuilder builder)
    {
        var settings = PricingSettings.From(builder.Configuration);
        builder.AddDatabase();
        builder.AddPeerClient<CatalogService.CatalogServiceClient>(ServiceNames.Catalog, CallAs.Service);
        builder.AddMessaging(Name, bus =>
        {
            bus.Consumes<PricesRequested, PriceRequestHandler>();
            bus.Publishes<PricesAnswered>(ServiceNames.Quote);
        });
        builder
            .Services.AddSingleton(settings)
            .AddSingleton<CurrentArticles>()
            .AddSingleton<PriceListStore>()
            .AddSingleton<PriceListIntake>()
            .AddSingleton<PriceLookUp>()
            .AddSingleton<SampleKeeper>();
        if (settings.SampleList)
        {
            builder.Services.AddHostedService(services => services.GetRequiredService<SampleKeeper>());
            builder.Services.AddHealthChecks().AddCheck<SampleKeeper>("sample-list", tags: [HealthTags.Readiness]);
        }
    }

    protected override void MapEndpoints(WebApplication app) => app.MapGrpcService<PricingApi>();

    protected override async Task MigrateAsync(IServiceProvider services, CancellationToken cancellation)
    {
        await PricingSchema.MigrateAsync(services.GetRequiredService<NpgsqlDataSource>(), cancellation);
        await services.DeclareQueuesAsync(cancellation);
    }
}
