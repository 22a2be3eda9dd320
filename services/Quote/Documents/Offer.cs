using Coupling.Contracts.Quote.V1;
using Coupling.Wording;

namespace Coupling.Quotes.Documents;

/// <summary>
/// One revision in one language, as it was offered: what the PDF and the UBL document both say.
/// Reasons, actors and the enquiry's rows are the seller's own, and stay off them.
/// </summary>
internal sealed record Offer(FoldedQuote Facts, Standing Standing, Firm Seller, SellerContact Contact, Words Words)
{
    public Quote Quote { get; } = Facts.Whole();

    /// <summary>The quote's number, and from the second revision on that too: no two offers share it.</summary>
    public string Id => Quote.Revision == 1 ? Quote.Number : $"{Quote.Number}-R{Quote.Revision}";

    public string Title => Words[$"Quotation {Id}"];

    public string SampleWarning => Words[$"Sample prices: invented for demonstration. This is no offer."];

    /// <summary>What whoever holds any one page must know; empty for an offer that stands.</summary>
    public string Warning =>
        string.Join(' ', Standing.Mark is { } mark ? Words[mark] : "", Quote.SamplePrices ? SampleWarning : "").Trim();

    /// <summary>
    /// Empty unless a line's price needs the quantities of others, which a partial order would not have.
    /// </summary>
    public string BreakNotice =>
        Quote.Lines.Any(line => line.NeedsOtherLines)
            ? Words[$"Quantity prices count equal articles on all lines together, and may change for a partial order."]
            : "";

    /// <summary>So that a draft is not sent, or an old revision filed, in place of the offer.</summary>
    public string FileName(string extension) =>
        Standing.IsOpenOrOrdered ? $"{Id}.{extension}" : $"{Id}-{Words.Phrases.Say(Standing.State)}.{extension}";

    public string TitleOf(Line line) => Words.Phrases.Title(line);

    /// <summary>That the line is outside the total, or was not sized.</summary>
    public IEnumerable<string> NoticesOf(Line line) =>
        new[]
        {
            line.AlternativeTo > 0 ? Words[$"Alternative to line {line.AlternativeTo}, not in the total"] : "",
            line.Optional ? Words[$"Option, not in the total"] : "",
            Words.Phrases.Say(line.Item?.Notice),
        }.Where(notice => notice.Length > 0);

    public IEnumerable<(string Side, string Text)> BoresOf(Line line) =>
        new (string Side, Bore? Bore)[]
        {
            (line.IsWholeCoupling ? Words[$"Driver side"] : Words[$"Bore"], line.DriverBore),
            (Words[$"Driven side"], line.DrivenBore),
        }
            .Where(side => side.Bore is not null)
            .Select(side => (side.Side, Words.Phrases.Say(side.Bore!.Text)));

    public IEnumerable<string> ConditionsOf(Line line) =>
        line.Coupling?.Conditions.Select(condition => Words.Phrases.Say(condition.Text)) ?? [];

    public IEnumerable<string> OpenChecksOf(Line line) =>
        line.OpenChecks.Select(check => Words.Phrases.WithoutAdvice(Words.Phrases.Say(check.Text)));

    public IEnumerable<string> CaveatsOf(Line line) =>
        line.Coupling?.Caveats.Select(caveat => Words.Phrases.Say(caveat.Text)) ?? [];
}
