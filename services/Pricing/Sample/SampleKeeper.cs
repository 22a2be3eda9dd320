using Coupling.Contracts;
using Coupling.Contracts.Pricing.V1;
using Coupling.Pricing.Lists;
using Grpc.Core;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Npgsql;

namespace Coupling.Pricing.Sample;

/// <summary>
/// Stores a sample list for each catalogue version that becomes current, so that it always covers every article.
/// </summary>
internal sealed partial class SampleKeeper(
    PriceListStore store,
    CurrentArticles articles,
    PricingSettings settings,
    ILogger<SampleKeeper> log
) : BackgroundService, IHealthCheck
{
    private static readonly TimeSpan UntilStored = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan OnceStored = TimeSpan.FromSeconds(15);

    private volatile string? coveredVersion;

    public bool IsStored => coveredVersion is not null;

    public Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    ) =>
        Task.FromResult(
            IsStored
                ? HealthCheckResult.Healthy("Invented sample prices apply where no real list does.")
                : HealthCheckResult.Unhealthy("Waiting for Catalog's articles.")
        );

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await CoverCurrentCatalogAsync(stoppingToken);
            }
            catch (Exception fault) when (fault is RpcException or NpgsqlException or TimeoutException)
            {
                LogWaiting(fault.Message);
            }

            await Task.Delay(IsStored ? OnceStored : UntilStored, stoppingToken)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task CoverCurrentCatalogAsync(CancellationToken cancellation)
    {
        var version = await articles.CurrentVersionAsync(cancellation);
        if (version == coveredVersion)
        {
            return;
        }

        // The same for every replica and every start, so that one of them stores it.
        var currency = settings.Seller.Currency;
        var origin = new ListOrigin("pricing", $"sample/{currency}/{version}", Fingerprint: "sample");
        if (await store.FindAsync(origin, cancellation) is null)
        {
            var rows = SamplePrices.For(
                await articles.OfAsync(version, cancellation),
                Currencies.MinorUnit(currency)!.Value
            );
            await store.AddAsync(
                new PriceList
                {
                    Title = SamplePrices.Title,
                    CurrencyCode = currency,
                    Sample = true,
                }.Counting(rows),
                rows,
                origin,
                cancellation
            );
        }

        coveredVersion = version;
    }

    [LoggerMessage(LogLevel.Debug, "The sample price list has to wait: {Cause}")]
    private partial void LogWaiting(string cause);
}
