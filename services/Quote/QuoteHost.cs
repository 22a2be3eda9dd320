using Coupling.Contracts.Audit.V1;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Pricing.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.EventLog.Checkpoints;
using Coupling.Hosting;
using Coupling.Messaging;
using Coupling.Quotes.Audit;
using Coupling.Quotes.Copies;
using Coupling.Quotes.Documents;
using Coupling.Quotes.Drafts;
using Coupling.Quotes.Enquiries;
using Coupling.Quotes.Feed;
using Coupling.Quotes.History;
using Coupling.Quotes.Listing;
using Coupling.Quotes.Lists;
using Coupling.Quotes.Offers;
using Coupling.Quotes.Prices;
using Coupling.Quotes.Sellers;
using Coupling.Quotes.Webhooks;
using Coupling.Storage;

namespace Coupling.Quotes;

/// <summary>The Quote service: quotes as events, their documents, and their messages.</summary>
public sealed class QuoteHost : ServiceHost
{
    public override string Name => ServiceNames.Quote;

    protected override void AddServices(WebApplicationBuilder builder)
    {
        builder.AddDatabase();
        builder.AddPeerClient<SizingService.SizingServiceClient>(ServiceNames.Sizing, CallAs.Caller);
        if (builder.Configuration.Optional(SettingNames.Peer(ServiceNames.Catalog)) is not null)
        {
            builder.AddPeerClient<DrawingService.DrawingServiceClient>(ServiceNames.Catalog, CallAs.Caller);
        }

        builder.AddMessaging(Name, bus =>
        {
            bus.Publishes<PricesRequested>(ServiceNames.Pricing);
            bus.Consumes<PricesAnswered, PriceAnswerHandler>();
            bus.Publishes<QuoteIssued>();
            bus.Publishes<QuoteAccepted>();
            bus.Publishes<QuoteDeclined>();
            bus.Publishes<QuoteExpired>();
            bus.Publishes<QuoteWithdrawn>();
            bus.Publishes<QuoteRevised>();
            bus.Publishes<Checkpoint>();
        });
        var seal = new HeaderSeal(RecordKey.From(builder.Configuration));
        builder.AddEventLog(Name, log =>
        {
            EventNames.Pin(log);
            EventNames.PinSellers(log);
            log.ReadModel(
                RequestFields.Collection,
                QuoteSoFar.Fold,
                soFar => QuoteSummary.Sealed(soFar, seal),
                mayDiffer: QuoteSummary.SealMember
            );
            log.Marten(QuoteSummary.Index);
            log.Relay<QuoteAnnouncer>(QuoteAnnouncer.Announced);
        });
        builder.AddQuoteAudit();
        builder.AddFeed();
        builder.AddWebhooks();
        builder
            .Services.AddSingleton(QuoteSettings.From(builder.Configuration))
            .AddSingleton<QuoteStreams>()
            .AddSingleton<SellerReader>()
            .AddSingleton<QuoteNumbers>()
            .AddSingleton<SelectedGoods>()
            .AddSingleton<NamedGoods>()
            .AddSingleton<GoodsSupply>()
            .AddSingleton<Rechecking>()
            .AddSingleton<CopyWriter>()
            .AddSingleton<ReworkWriter>()
            .AddSingleton<QuoteWriter>()
            .AddSingleton<DraftWriter>()
            .AddSingleton<DraftHeadings>()
            .AddSingleton<ListWriter>()
            .AddSingleton<ListSupply>()
            .AddSingleton<ListResults>()
            .AddSingleton<EnquiryRowWriter>()
            .AddSingleton<OfferWriter>()
            .AddSingleton<QuoteReader>()
            .AddSingleton<QuoteEventList>()
            .AddSingleton(seal)
            .AddSingleton<ListedQuotes>()
            .AddSingleton<QuoteSearch>()
            .AddSingleton<CatalogPages>()
            .AddSingleton<SummaryTable>()
            .AddSingleton<KnownCustomers>()
            .AddSingleton<WaitingQuotes>()
            .AddSingleton<MonthlyValues>()
            .AddSingleton<QuoteDocuments>()
            .AddSingleton<TimeToPrice>()
            .AddHostedService<ExpirySweep>();
    }

    protected override void MapEndpoints(WebApplication app)
    {
        app.MapGrpcService<QuoteApi>();
        app.MapGrpcService<QuoteFeedApi>();
        app.MapGrpcService<SellerApi>();
        app.MapGrpcService<QuoteAuditApi>();
        app.MapGrpcService<QuoteLogApi>();
    }

    protected override async Task MigrateAsync(IServiceProvider services, CancellationToken cancellation)
    {
        await services.MigrateEventLogAsync(cancellation);
        await services.GetRequiredService<ListResults>().MigrateAsync(cancellation);
        await services.MigrateMerkleLogAsync(cancellation);
        await services.GetRequiredService<QuoteNumbers>().MigrateAsync(cancellation);
        await services.GetRequiredService<SummaryTable>().MigrateAsync(cancellation);
        await services.MigrateFeedAsync(cancellation);
        await services.MigrateAsync(DeliveryTable.Schema, cancellation);
        await services.DeclareQueuesAsync(cancellation);
    }
}
