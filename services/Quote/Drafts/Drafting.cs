using Coupling.Contracts.Quote.V1;
using Coupling.Quotes.Offers;
using Coupling.Quotes.Prices;

namespace Coupling.Quotes.Drafts;

/// <summary>A change to one line. What is null stays as it is.</summary>
public sealed record LineEdit(int Position)
{
    public int? Quantity { get; init; }

    public string? Reference { get; init; }

    public string? Text { get; init; }

    public Adjustment? ManualPrice { get; init; }

    public Adjustment? Discount { get; init; }

    public bool RemoveManualPrice { get; init; }

    public bool RemoveDiscount { get; init; }

    /// <summary>0 makes it no longer an alternative.</summary>
    public int? AlternativeTo { get; init; }

    public bool? Optional { get; init; }

    public string? Reason { get; init; }
}

/// <summary>The decisions that make and change a draft. New lines get their positions here.</summary>
public static class Drafting
{
    public const int MaxLines = 1000;

    public static Decision Create(
        Created created,
        IReadOnlyList<AddedLine> lines,
        DateOnly today,
        Copied? copied = null
    )
    {
        var numbered = Numbered(lines, after: 0);
        var decision = InThePast(created.Details.ValidUntil, today)
            ?? Placing.Misplaced(numbered, beside: [])
            ?? Decision.Record(
                created,
                copied,
                numbered.Count > 0 ? new LinesAdded(numbered) : null,
                PriceRounds.Ask(round: 1, created.Currency, today, numbered)
            );
        var empty = new FoldedQuote("", created.Number, created.Currency, created.Decimals, created.Details, default);
        return PriceBasis.Follow(empty, decision, today);
    }

    public static Decision ChangeDetails(
        FoldedQuote quote,
        Details details,
        string? reason,
        DateOnly today,
        bool repriceForCustomer = false
    )
    {
        var isOtherCustomer =
            CustomerNumbers.Key(details.Customer.Number) != CustomerNumbers.Key(quote.Details.Customer.Number);
        return NotADraft(quote, today)
            ?? (details.ValidUntil == quote.Details.ValidUntil ? null : InThePast(details.ValidUntil, today))
            ?? Decision.Record(
                details == quote.Details ? null : new DetailsChanged(details, reason),
                repriceForCustomer && isOtherCustomer ? PriceRounds.Ask(quote, quote.Lines.Values, today) : null
            );
    }

    public static Decision AddLines(FoldedQuote quote, IReadOnlyList<AddedLine> lines, string? reason, DateOnly today)
    {
        if (NotADraft(quote, today) is { } refusal)
        {
            return refusal;
        }

        if (quote.Lines.Count + lines.Count > MaxLines)
        {
            return new BadField(
                "lines",
                $"a quote holds at most {MaxLines} lines, and this one has {quote.Lines.Count}"
            );
        }

        var numbered = Numbered(lines, quote.LastPosition);
        return Placing.Misplaced(numbered, quote.Lines.Values)
            ?? Decision.Record(
                new LinesAdded(numbered, reason),
                PriceRounds.Ask(quote.Round + 1, quote.Currency, today, numbered)
            );
    }

    public static Decision ChangeLine(FoldedQuote quote, LineEdit edit, DateOnly today)
    {
        if (NotADraft(quote, today) is { } refusal)
        {
            return refusal;
        }

        if (!quote.Lines.TryGetValue(edit.Position, out var line))
        {
            return new NoSuchLine(edit.Position);
        }

        var isText = line.Kind == LineKind.Text;
        return edit switch
        {
            { RemoveManualPrice: true } when isText => new BadField(
                "remove_manual_price",
                $"a free-text line has no list price to go back to"
            ),
            { Text: { } text } when isText && string.IsNullOrWhiteSpace(text) => new BadField(
                "text",
                $"a free-text line needs a text"
            ),
            { ManualPrice.Reason: "" } when !isText => new BadField(
                "manual_price.reason",
                $"is required: say why the list price does not apply"
            ),
            _ => Decision
                .Record([.. Changes(line, edit), PriceRounds.Ask(quote, Requantified(line, edit), today)])
                .And(Placing.Place(quote, line, edit)),
        };
    }

    public static Decision ChangeQuantities(FoldedQuote quote, IReadOnlyList<LineEdit> edits, DateOnly today)
    {
        if ((NotADraft(quote, today) ?? quote.Lacks(edits.Select(edit => edit.Position))) is { } refusal)
        {
            return refusal;
        }

        var changes = edits.SelectMany(edit => Changes(quote.Lines[edit.Position], edit));
        var toPrice = edits.SelectMany(edit => Requantified(quote.Lines[edit.Position], edit));
        return Decision.Record([.. changes, PriceRounds.Ask(quote, toPrice, today)]);
    }

    public static Decision RemoveLine(FoldedQuote quote, int position, string? reason, DateOnly today) =>
        NotADraft(quote, today) ?? quote.Lacks([position]) ?? Decision.Record([.. Removal(quote, position, reason)]);

    public static Decision Reprice(FoldedQuote quote, string? reason, DateOnly today) =>
        NotADraft(quote, today)
        ?? (
            PriceRounds.Ask(quote, quote.Lines.Values, today) is { } asked
                ? Decision.Record(asked with { Reason = reason })
                : new Refused(
                    "NOTHING_TO_PRICE",
                    $"Quote {quote.Number} has no line that a price list could price.",
                    quote.State
                )
        );

    /// <summary>
    /// A line's alternatives outlive it as options, so that neither they nor the total change unasked.
    /// </summary>
    internal static IEnumerable<object> Removal(FoldedQuote quote, int position, string? reason) =>
        [
            .. quote
                .Lines.Values.Where(line => line.AlternativeTo == position)
                .Select(line => new LinePlaced(line.Position, AlternativeTo: null, Optional: true)),
            new LineRemoved(position, reason),
        ];

    internal static Decision? InThePast(DateOnly? validUntil, DateOnly today) =>
        validUntil < today ? new BadField("valid_until", $"must be {today:O} or later") : null;

    /// <summary>Only what differs from the line, so that the history holds no change that did not happen.</summary>
    private static IEnumerable<object> Changes(QuoteLine line, LineEdit edit)
    {
        var quantity = edit.Quantity == line.Quantity ? null : edit.Quantity;
        var reference = edit.Reference == line.Reference ? null : edit.Reference;
        var text = edit.Text == line.Text ? null : edit.Text;
        if (quantity is not null || reference is not null || text is not null)
        {
            yield return new LineChanged(line.Position, quantity, reference, text, edit.Reason);
        }

        var price = edit.ManualPrice is { Reason: "" }
            ? edit.ManualPrice with
            {
                Reason = edit.Text ?? line.Text,
            }
            : edit.ManualPrice;
        if (price is not null && !price.Repeats(line.ManualPrice))
        {
            yield return new ManualPriceSet(line.Position, price.Value, price.Reason);
        }

        if (edit.RemoveManualPrice && line.ManualPrice is not null)
        {
            yield return new ManualPriceRemoved(line.Position, edit.Reason);
        }

        if (edit.Discount is { } discount && !discount.Repeats(line.Discount))
        {
            yield return new DiscountGiven(line.Position, discount.Value, discount.Reason);
        }

        if (edit.RemoveDiscount && line.Discount is not null)
        {
            yield return new DiscountRemoved(line.Position, edit.Reason);
        }
    }

    internal static bool Repeats(this Adjustment adjustment, Attributed? standing) =>
        adjustment.Value == standing?.Value && adjustment.Reason == standing.Reason;

    /// <summary>The line with its new quantity, which needs a new list price; nothing if the quantity stays.</summary>
    private static QuoteLine[] Requantified(QuoteLine line, LineEdit edit) =>
        edit.Quantity is { } quantity && quantity != line.Quantity ? [line with { Quantity = quantity }] : [];

    internal static Decision? NotADraft(FoldedQuote quote, DateOnly today) =>
        Lifecycle.StateOn(quote, today) switch
        {
            QuoteState.Draft => null,
            var state when Lifecycle.CanBeRevised(state) => Decision.WrongState(
                quote,
                state,
                $"only a draft can be changed, so revise it first"
            ),
            var state => Decision.WrongState(quote, state, $"only a draft can be changed"),
        };

    private static List<AddedLine> Numbered(IReadOnlyList<AddedLine> lines, int after) =>
        [.. lines.Select((line, index) => line with { Position = after + index + 1 })];
}
