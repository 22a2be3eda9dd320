using Coupling.Contracts.Quote.V1;
using Coupling.EventLog;
using Coupling.Quotes.Sellers;

namespace Coupling.Quotes.Drafts;

/// <summary>
/// What a new draft says unless its request says otherwise: the seller's defaults, or a known customer's.
/// </summary>
/// <param name="Customer">Null for the seller's.</param>
internal sealed record UsualTerms(
    Customer? Customer,
    string Currency,
    string Language,
    string PaymentTerms,
    string DeliveryTerms,
    decimal? TaxPercent
)
{
    public static UsualTerms Of(SellerInForce seller, string currency) =>
        new(
            Customer: null,
            currency,
            seller.Profile.LanguageCode,
            seller.Profile.PaymentTerms,
            seller.Profile.DeliveryTerms,
            seller.TaxPercent
        );

    /// <summary>Those of the quote that a request's <c>customer_from</c> names; null if it names none.</summary>
    public static async Task<UsualTerms?> FromAsync(string name, QuoteStreams quotes, CancellationToken cancellation)
    {
        if (name.Length == 0)
        {
            return null;
        }

        var found = EventStreams.IsName(RequestFields.Collection, name)
            ? await quotes.FindAsync(name, Scrutiny.Usual, cancellation)
            : null;
        if (found is not { Quote: var quote })
        {
            throw Refusal.Invalid("customer_from", $"must be the name of a quote, quotes/ID, as it was returned");
        }

        var details = quote.Details;
        return new(
            details.Customer,
            quote.Currency,
            details.Language,
            details.PaymentTerms,
            details.DeliveryTerms,
            details.TaxPercent
        );
    }
}
