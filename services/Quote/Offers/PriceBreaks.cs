using Coupling.Contracts.Pricing.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Quotes.Prices;

namespace Coupling.Quotes.Offers;

/// <summary>
/// The quantities for which a line's list price holds: those that keep each of its articles in its break.
/// </summary>
internal static class PriceBreaks
{
    /// <summary>Null without a list price, and for one that was recorded without its next break.</summary>
    public static QuantityRange? Of(QuoteLine line) =>
        line is { PriceState: PriceState.Listed, ListPrice.Breakdown: [{ HasNextMinQuantity: true }, ..] }
            ? Known(line)
            : null;

    /// <summary>
    /// The quantities that are known to keep the list price. Without a record of the next break, none above the line's
    /// own.
    /// </summary>
    public static QuantityRange Known(QuoteLine line)
    {
        var shares = line.ListPrice!.Breakdown;
        return new()
        {
            MinQuantity = shares.Select(share => UnitsFor(share.MinQuantity, share)).Append(1).Max(),
            MaxQuantity = shares.Select(share => Most(share, line)).Append(RequestFields.MaxQuantity).Min(),
        };
    }

    /// <summary>
    /// Where breaks count across lines: why the first of the ordered lines loses its price; null if none does. A line
    /// that is ordered as offered keeps it even where the others reach the next break.
    /// </summary>
    public static Phrase? LeftAcrossLines(FoldedQuote quote, IReadOnlyList<Ordered> order)
    {
        var pieces = PriceBasis.PiecesIn(
            order.Select(one => quote.Lines[one.Position] with { Quantity = one.Quantity })
        );
        var listed = order.Where(one => quote.Lines[one.Position].PriceState == PriceState.Listed);
        foreach (var (position, quantity) in listed)
        {
            var line = quote.Lines[position];
            foreach (var share in line.ListPrice!.Breakdown)
            {
                var ordered = pieces[share.Article];
                if (ordered < share.MinQuantity)
                {
                    return Phrase.Of(
                        $"The price of line {position} holds from {share.MinQuantity} pieces of {share.Article} over all lines. For {ordered}, revise the quote."
                    );
                }

                if (quantity > line.Quantity && share.NextMinQuantity > 0 && ordered >= share.NextMinQuantity)
                {
                    return Phrase.Of(
                        $"The price of line {position} holds below {share.NextMinQuantity} pieces of {share.Article} over all lines. For {ordered}, revise the quote."
                    );
                }
            }
        }

        return null;
    }

    private static int Most(ArticlePrice share, QuoteLine line) =>
        share switch
        {
            { HasNextMinQuantity: false } => line.Quantity,
            { NextMinQuantity: 0 } => RequestFields.MaxQuantity,
            _ => UnitsFor(share.NextMinQuantity, share) - 1,
        };

    /// <summary>The fewest units that come to this many pieces of the article, with those on other lines.</summary>
    private static int UnitsFor(int pieces, ArticlePrice share) =>
        (int)Math.Ceiling((double)(pieces - share.OtherPieces) / share.Quantity);
}
