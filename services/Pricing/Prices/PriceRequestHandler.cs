using Coupling.Contracts.Pricing.V1;
using Coupling.Messaging;

namespace Coupling.Pricing.Prices;

/// <summary>
/// Answers Quote. It stores nothing, so a repeated request only repeats the answer, which Quote takes once.
/// </summary>
internal sealed class PriceRequestHandler(PriceLookUp lookUp, MessagePublisher publisher)
    : IMessageHandler<PricesRequested>
{
    public async Task HandleAsync(PricesRequested message, CancellationToken cancellation)
    {
        if (message is { Quote: "" } or { Round: < 1 } or { CurrencyCode: "" } or { Lines: [] })
        {
            throw new InvalidDataException("A request for prices names its quote, round and currency, and has a line.");
        }

        var prices = await lookUp.PricesOfAsync(
            [.. message.Lines.Select(line => line.Item ?? new())],
            message.CurrencyCode,
            message.PriceDate,
            message.CustomerNumber,
            cancellation
        );
        await publisher.PublishAsync(
            new PricesAnswered
            {
                Quote = message.Quote,
                Round = message.Round,
                Lines =
                {
                    message.Lines.Zip(prices, (line, price) =>
                        new AnsweredLine { Position = line.Position, Price = price }
                    ),
                },
            },
            cancellation
        );
    }
}
