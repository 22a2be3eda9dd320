using Coupling.Contracts.Quote.V1;

namespace Coupling.Quotes.Listing;

public enum OutcomeKind
{
    Offered,
    Won,
    Lost,
}

/// <summary>
/// What a quote adds to one month's values. It has either the seller's day, where the events hold that, or a moment.
/// </summary>
public sealed record Outcome(
    OutcomeKind Kind,
    decimal Total,
    bool Sample,
    DateOnly? Day = null,
    DateTimeOffset? Moment = null
)
{
    public static Outcome[] Of(FoldedQuote quote, Issued? offer)
    {
        if (offer is null)
        {
            return [];
        }

        var offered = new Outcome(OutcomeKind.Offered, offer.Total, offer.SamplePrices, offer.Day);
        var closed = quote.Closure?.Time;
        return quote.State switch
        {
            QuoteState.Accepted =>
            [
                offered,
                new(OutcomeKind.Won, quote.Total!.Value, quote.HasSamplePrices, Moment: closed),
            ],
            QuoteState.Declined => [offered, offered with { Kind = OutcomeKind.Lost, Day = null, Moment = closed }],

            // Its expiry is recorded when the service next runs, which may be in a later month.
            QuoteState.Expired => [offered, offered with { Kind = OutcomeKind.Lost, Day = offer.ValidUntil }],
            _ => [offered],
        };
    }
}
