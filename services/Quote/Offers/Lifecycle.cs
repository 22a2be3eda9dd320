using Coupling.Contracts;
using Coupling.Contracts.Quote.V1;
using Coupling.Quotes.Drafts;
using Coupling.Quotes.Prices;

namespace Coupling.Quotes.Offers;

/// <summary>
/// The decisions that move a quote from state to state. <c>today</c> is the day in the seller's time zone.
/// </summary>
public static class Lifecycle
{
    private const int MostPositionsNamed = 20;

    /// <summary>
    /// An issued quote is expired from the day after its last, whether or not that has been recorded yet.
    /// </summary>
    public static QuoteState StateOn(FoldedQuote quote, DateOnly today) =>
        Lapse(quote, today) is null ? quote.State : QuoteState.Expired;

    public static bool CanBeRevised(QuoteState state) =>
        state is QuoteState.Issued or QuoteState.Declined or QuoteState.Expired;

    public static Decision Issue(
        FoldedQuote quote,
        DateOnly? validUntil,
        int validityDays,
        Firm seller,
        string? reason,
        DateOnly today
    )
    {
        if (quote.State != QuoteState.Draft)
        {
            return Decision.WrongState(quote, StateOn(quote, today), $"only a draft can be issued");
        }

        var lastDay = validUntil ?? quote.Details.ValidUntil ?? today.AddDays(validityDays);
        if ((Drafting.InThePast(lastDay, today) ?? Unpriced(quote, today)) is { } refusal)
        {
            return refusal;
        }

        if (quote.Total is not { } total)
        {
            Phrase empty = quote.Lines.IsEmpty
                ? Phrase.Of($"Quote {quote.Number} is a draft without lines: add one before issuing it.")
                : $"Quote {quote.Number} has only alternatives and options: put a line into its total before issuing it.";
            return new Refused("NO_LINES", empty, quote.State);
        }

        int? unsettled = quote.Rows.UnsettledCount > 0 ? quote.Rows.UnsettledCount : null;
        return Decision.Record(
            new Issued(quote.Revision, today, lastDay, seller, total, quote.HasSamplePrices, reason, unsettled)
        );
    }

    public static Decision Revise(FoldedQuote quote, string? reason, DateOnly today) =>
        CanBeRevised(quote.State)
            ? Decision.Record(
                Lapse(quote, today),
                new Revised(quote.Revision + 1, reason),
                PriceRounds.Ask(quote, quote.Lines.Values, today)
            )
            : Decision.WrongState(quote, quote.State, $"only an issued, declined or expired quote can be revised");

    public static Decision Decline(FoldedQuote quote, string? reason, DateOnly today) =>
        NotOpen(quote, today, $"only an issued quote can be declined") ?? Decision.Record(new Declined(reason));

    public static Decision Withdraw(FoldedQuote quote, string? reason, DateOnly today)
    {
        var state = StateOn(quote, today);
        return state is QuoteState.Draft or QuoteState.Issued
            ? Decision.Record(new Withdrawn(reason))
            : Decision.WrongState(quote, state, $"only a draft or an issued quote can be withdrawn");
    }

    /// <summary>Records nothing unless the quote has lapsed, so that any replica may try at any time.</summary>
    public static Decision Expire(FoldedQuote quote, DateOnly today) => Decision.Record(Lapse(quote, today));

    private static Expired? Lapse(FoldedQuote quote, DateOnly today) =>
        quote is { State: QuoteState.Issued, ValidUntil: { } lastDay } && lastDay < today ? new Expired(lastDay) : null;

    internal static Decision? NotOpen(FoldedQuote quote, DateOnly today, Phrase rule) =>
        StateOn(quote, today) is var state and not QuoteState.Issued ? Decision.WrongState(quote, state, rule) : null;

    private static Refused? Unpriced(FoldedQuote quote, DateOnly today) =>
        Obstacle(
            quote,
            "PRICE_ON_REQUEST",
            line => line.PriceState == PriceState.OnRequest,
            lines => $"No price list prices {lines}: set a manual price, or import a list and reprice."
        )
        ?? Obstacle(
            quote,
            "PRICE_PENDING",
            line => line.PriceState == PriceState.Pending,
            lines => $"Pricing has not yet answered for {lines}: try again in a moment."
        )
        ?? Obstacle(
            quote,
            "PRICE_LIST_ENDED",
            line => line.PriceState == PriceState.Listed && line.ListPrice!.ValidUntil?.ToDay() < today,
            lines => $"The list that priced {lines} has ended: reprice the quote."
        );

    private static Refused? Obstacle(
        FoldedQuote quote,
        string reason,
        Func<QuoteLine, bool> applies,
        Func<Phrase, Phrase> sentence
    )
    {
        var positions = quote.Lines.Values.Where(applies).Select(line => line.Position).ToList();
        var named = string.Join(", ", positions.Take(MostPositionsNamed));
        var more = positions.Count - MostPositionsNamed;
        var lines =
            more > 0
                ? $"lines {named} and {more} more"
                : Phrase.Plural(positions.Count, $"of a quote|line {named}", $"lines {named}");
        return positions.Count == 0
            ? null
            : new Refused(reason, $"Quote {quote.Number} stays a draft. {sentence(lines)}", quote.State);
    }
}
