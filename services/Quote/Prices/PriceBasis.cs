using Coupling.Contracts.Pricing.V1;
using Coupling.Contracts.Quote.V1;

namespace Coupling.Quotes.Prices;

/// <summary>
/// What a line's list price rests on beyond the line: the customer's number, and the pieces on other lines. Every
/// decision passes through <see cref="Follow"/>, so that none has to think of it.
/// </summary>
public sealed class PriceBasis
{
    private readonly FoldedQuote quote;
    private readonly Dictionary<string, long> pooled;

    private PriceBasis(FoldedQuote quote)
    {
        this.quote = quote;
        pooled = PiecesIn(quote.Lines.Values.Where(IsPooled));
    }

    private string Customer => CustomerNumbers.Key(quote.Details.Customer.Number);

    /// <summary>
    /// Puts the basis into the decision's request for prices, and adds each line whose basis the decision changes.
    /// </summary>
    public static Decision Follow(FoldedQuote quote, Decision decision, DateOnly today)
    {
        if (decision is not Agreed { Events: [_, ..] events })
        {
            return decision;
        }

        var draft = quote.Supposing(events);
        var (before, after) = (new PriceBasis(quote), new PriceBasis(draft));
        var asked = events.OfType<PricesAsked>().SingleOrDefault();
        var named = asked?.Lines.Select(line => line.Position).ToList() ?? [];
        var moved = draft.Lines.Keys.Except(named).Where(position => after.Differs(before, position));
        List<RequestedLine> lines = [.. named.Concat(moved).Select(after.RequestFor)];
        if (lines.Count == 0 || draft.State != QuoteState.Draft)
        {
            return decision;
        }

        var customer = after.Customer.Length > 0 ? draft.Details.Customer.Number : null;
        var whole = new PricesAsked(quote.Round + 1, quote.Currency, today, lines, asked?.Reason, customer);
        return new Agreed(
            asked is null ? [.. events, whole] : [.. events.Select(data => data is PricesAsked ? whole : data)]
        );
    }

    /// <summary>By article, over all these lines.</summary>
    internal static Dictionary<string, long> PiecesIn(IEnumerable<QuoteLine> lines) =>
        lines
            .SelectMany(
                line => line.Goods?.Parts ?? [],
                (line, part) => (part.Article, Pieces: (long)line.Quantity * part.Quantity)
            )
            .AggregateBy(share => share.Article, 0L, (sum, share) => sum + share.Pieces)
            .ToDictionary();

    /// <summary>An answer that is on its way may come from the customer's own list too.</summary>
    private static bool MayBeTheCustomers(QuoteLine line) =>
        line.ListPrice is null || line.ListPrice.CustomerNumber.Length > 0;

    private bool IsPooled(QuoteLine line) => quote.Details.BreaksAcrossLines is true && line.InTotal;

    private bool Differs(PriceBasis before, int position) =>
        quote.Lines[position] is { Goods: not null } line
        && (
            (Customer != before.Customer && MayBeTheCustomers(line))
            || !OtherPieces(line).SequenceEqual(before.OtherPieces(before.quote.Lines[position]))
        );

    private RequestedLine RequestFor(int position)
    {
        var line = quote.Lines[position];
        var item = PriceRounds.ItemOf(line.Goods!, line.Quantity);
        item.OtherPieces.Add(OtherPieces(line).ToDictionary());
        return new() { Position = position, Item = item };
    }

    /// <summary>No break lies above the largest quantity, so more pieces than that need not be told.</summary>
    private IEnumerable<(string Article, int Pieces)> OtherPieces(QuoteLine line) =>
        IsPooled(line)
            ? PiecesIn([line])
                .Where(own => pooled[own.Key] > own.Value)
                .Select(own => (own.Key, (int)Math.Min(pooled[own.Key] - own.Value, RequestFields.MaxQuantity)))
            : [];
}
