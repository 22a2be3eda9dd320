using Coupling.Contracts.Quote.V1;
using Coupling.Quotes.Sellers;

namespace Coupling.Quotes;

/// <param name="Seller">
/// Only what the settings hold of it. <see cref="SellerReader"/> gives the seller in force.
/// </param>
internal sealed record QuoteSettings(
    SellerLocale Locale,
    SellerProfile Seller,
    TimeSpan ExpirySweep,
    string? FontFolder
)
{
    public static QuoteSettings From(IConfiguration configuration) =>
        new(
            SellerLocale.From(configuration),
            SellerSettings.From(configuration),
            TimeSpan.FromSeconds(configuration.Number("Quote:ExpirySweepSeconds", fallback: 30, min: 1, max: 3600)),
            configuration.Optional("Quote:FontFolder")
        );
}
