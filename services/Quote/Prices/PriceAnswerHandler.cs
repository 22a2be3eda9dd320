using Coupling.Contracts;
using Coupling.Contracts.Pricing.V1;
using Coupling.EventLog;
using Coupling.Messaging;

namespace Coupling.Quotes.Prices;

/// <summary>
/// Puts Pricing's answer on the lines that still wait for it. An answer that makes no sense is parked.
/// </summary>
internal sealed class PriceAnswerHandler(EventStreams streams, TimeToPrice timeToPrice)
    : IMessageHandler<PricesAnswered>
{
    // A unit is a few articles, each within Amounts.MaxUnitPrice.
    private const decimal MaxUnitPrice = 10 * Amounts.MaxUnitPrice;

    public async Task HandleAsync(PricesAnswered message, CancellationToken cancellation)
    {
        TimeSpan? waited = null;
        var origin = EventOrigin.Unrequested(ServiceNames.Pricing);
        await streams.AppendAsync(QuoteSoFar.Fold, message.Quote, origin, Decide, Scrutiny.Usual, cancellation);
        if (waited is { } time)
        {
            timeToPrice.Record(time);
        }

        IReadOnlyList<object> Decide(QuoteSoFar? soFar, DateTimeOffset now)
        {
            var quote = soFar?.Quote
                ?? throw new InvalidDataException("The answer is for a quote that does not exist.");
            if (message.Lines.FirstOrDefault(line => !IsUsable(line.Price, quote.Currency)) is { } bad)
            {
                throw new InvalidDataException(
                    $"The answer for line {bad.Position} of {quote.Name} is no price in {quote.Currency}."
                );
            }

            var events = PriceRounds.TakeAnswer(quote, message).EventsOrThrow();
            waited = events is [LinesPriced priced] ? now - quote.Lines[priced.Lines[0].Position].AskTime : null;
            return events;
        }
    }

    private static bool IsUsable(ListPrice? price, string currency) =>
        price is not null
        && (
            price.UnitPrice is not { } money
            || (money.CurrencyCode == currency && money.ToDecimal() is > 0 and <= MaxUnitPrice)
        );
}
