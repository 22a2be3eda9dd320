using Coupling.Contracts.Quote.V1;

namespace Coupling.Quotes.Offers;

/// <summary>A customer's order, as it came.</summary>
/// <param name="Revision">The one that the customer holds; null for the latest.</param>
/// <param name="Lines">Empty for every line in the total.</param>
public sealed record Order(string Number, int? Revision, IReadOnlyList<OrderedLine> Lines);

/// <summary>
/// The decision that takes an order: only from the offer that stands, and only at the prices that it holds.
/// </summary>
public static class Ordering
{
    public static Decision Accept(FoldedQuote quote, Order order, string? reason, DateOnly today)
    {
        var refusal = OtherRevision(quote, order.Revision)
            ?? Lifecycle.NotOpen(quote, today, $"only an issued quote can be accepted")
            ?? quote.Lacks(order.Lines.Select(line => line.Position));
        if (refusal is not null)
        {
            return refusal;
        }

        List<Ordered> ordered =
        [
            .. order.Lines.Select(line => new Ordered(
                line.Position,
                line.HasQuantity ? line.Quantity : quote.Lines[line.Position].Quantity
            )),
        ];
        return Rivals(quote, ordered)
            ?? OutsideABreak(quote, ordered)
            ?? Decision.Record(new Accepted(order.Number, reason, IsAsOffered(quote, ordered) ? null : ordered));
    }

    private static Refused? OtherRevision(FoldedQuote quote, int? held)
    {
        if (held < quote.Revision)
        {
            return new(
                "REVISION_SUPERSEDED",
                $"Revision {held} of quote {quote.Number} is no longer the offer: revision {quote.Revision} has replaced it. Have the customer confirm that one.",
                quote.State
            );
        }

        Phrase latest = $"The latest revision of quote {quote.Number} is {quote.Revision}.";
        return held > quote.Revision ? new("REVISION_NOT_FOUND", latest, quote.State) : null;
    }

    private static BadField? Rivals(FoldedQuote quote, List<Ordered> ordered)
    {
        var byMainLine = ordered.GroupBy(
            line => quote.Lines[line.Position].AlternativeTo ?? line.Position,
            line => line.Position
        );
        var rivals = byMainLine.FirstOrDefault(positions => positions.Count() > 1)?.ToList();
        return rivals is [var one, var other, ..]
            ? new("lines", $"lines {one} and {other} are alternatives: order one of them, or revise the quote")
            : null;
    }

    private static Refused? OutsideABreak(FoldedQuote quote, List<Ordered> ordered)
    {
        var isAcross = quote.Details.BreaksAcrossLines is true;
        if (isAcross && PriceBreaks.LeftAcrossLines(quote, ordered) is { } cause)
        {
            return new("PRICE_BREAK_LEFT", cause, quote.State);
        }

        // A price that was recorded without its next break can only be judged by its own line.
        return ordered
            .Where(line => !isAcross || PriceBreaks.Of(quote.Lines[line.Position]) is null)
            .Select(line => OutsideItsBreak(quote, line))
            .FirstOrDefault(found => found is not null);
    }

    private static Refused? OutsideItsBreak(FoldedQuote quote, Ordered order)
    {
        var line = quote.Lines[order.Position];
        if (line.PriceState != PriceState.Listed || order.Quantity == line.Quantity)
        {
            return null;
        }

        var range = PriceBreaks.Known(line);
        Phrase holds =
            range.MaxQuantity == RequestFields.MaxQuantity
                ? Phrase.Of($"The price of line {line.Position} holds from a quantity of {range.MinQuantity}.")
                : $"The price of line {line.Position} holds for quantities from {range.MinQuantity} to {range.MaxQuantity}.";
        return order.Quantity >= range.MinQuantity && order.Quantity <= range.MaxQuantity
            ? null
            : new Refused("PRICE_BREAK_LEFT", $"{holds} For {order.Quantity}, revise the quote.", quote.State);
    }

    private static bool IsAsOffered(FoldedQuote quote, List<Ordered> ordered) =>
        ordered.Count == 0
        || ordered
            .ToHashSet()
            .SetEquals(
                quote.Lines.Values.Where(line => line.InTotal).Select(line => new Ordered(line.Position, line.Quantity))
            );
}
