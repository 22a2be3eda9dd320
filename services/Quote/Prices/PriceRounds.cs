using Coupling.Contracts.Pricing.V1;

namespace Coupling.Quotes.Prices;

/// <summary>
/// The exchange with Pricing. Each request is a numbered round, and a line takes the answer to its latest round once.
/// So an answer may come late, twice or out of order without harm.
/// </summary>
public static class PriceRounds
{
    public static Decision TakeAnswer(FoldedQuote quote, PricesAnswered answer)
    {
        var wanted = answer
            .Lines.Where(line => quote.Lines.GetValueOrDefault(line.Position)?.AwaitedRound == answer.Round)
            .DistinctBy(line => line.Position)
            .ToList();
        return Decision.Record(wanted.Count > 0 ? new LinesPriced(answer.Round, wanted) : null);
    }

    internal static PricesAsked? Ask(FoldedQuote quote, IEnumerable<QuoteLine> lines, DateOnly today) =>
        Ask(quote.Round + 1, quote.Currency, today, lines.Select(line => (line.Position, line.Quantity, line.Goods)));

    internal static PricesAsked? Ask(int round, string currency, DateOnly today, IEnumerable<AddedLine> lines) =>
        Ask(round, currency, today, lines.Select(line => (line.Position, line.Quantity, line.Goods)));

    /// <summary>
    /// Null if all the lines are free text. A line with a manual price is asked for too: it needs its ERP number and
    /// lead time.
    /// </summary>
    private static PricesAsked? Ask(
        int round,
        string currency,
        DateOnly today,
        IEnumerable<(int Position, int Quantity, Goods? Goods)> lines
    )
    {
        var requested = lines
            .Where(line => line.Goods is not null)
            .Select(line => new RequestedLine { Position = line.Position, Item = ItemOf(line.Goods!, line.Quantity) })
            .ToList();
        return requested.Count > 0 ? new PricesAsked(round, currency, today, requested) : null;
    }

    internal static Item ItemOf(Goods goods, int quantity) =>
        new()
        {
            Quantity = quantity,
            Components =
            {
                goods.Parts.Select(part => new Component { Article = part.Article, Quantity = part.Quantity }),
            },
        };
}
