using Coupling.Contracts.Quote.V1;
using Coupling.Quotes.Drafts;
using Coupling.Quotes.Enquiries;
using Coupling.Wording;
using LocalText = Coupling.Contracts.Catalog.V1.LocalText;

namespace Coupling.Quotes.Copies;

/// <summary>
/// A line's goods by today's catalogue and rules. Without goods, the causes say why they cannot be offered again.
/// </summary>
public sealed record Rechecked(Goods? Goods, IReadOnlyList<LocalText> Causes);

/// <summary>The decision that opens a draft with the lines of another quote's offer.</summary>
public static class Copying
{
    public static bool IsSame(Customer one, Customer other) => (one.Name, one.Number) == (other.Name, other.Number);

    /// <param name="rechecked">By position, for each line of the offer that has goods.</param>
    public static Decision Copy(
        FoldedQuote offer,
        Created created,
        IReadOnlyDictionary<int, Rechecked> rechecked,
        DateOnly today
    )
    {
        var byFate = offer.LinesInOrder.ToLookup(line =>
            line.Goods is null || rechecked[line.Position].Goods is not null
        );
        var (kept, held) = (byFate[true].ToList(), byFate[false]);
        var positions = kept.Index().ToDictionary(entry => entry.Item.Position, entry => entry.Index + 1);
        var keepsDiscounts = IsSame(offer.Details.Customer, created.Details.Customer);

        // What the customer wrote beside a drive, and what is still unanswered, holds for the copy too.
        var unsettled = offer.Rows.All.Where(row => row.State == EnquiryRowState.Unsettled).Select(Fresh);
        var answers = offer
            .Rows.All.Where(row => positions.ContainsKey(row.Position))
            .Select(row => new RowAnswer(positions[row.Position] - 1, NewRow: Fresh(row)));
        var heldRows = held.Select(line => RowOf(line, rechecked[line.Position], offer));
        return Drafting
            .Create(created, kept.ConvertAll(LineOf), today, new Copied(offer.Name, offer.Number, offer.Revision))
            .And(Settling.Begin([.. heldRows, .. unsettled], [.. answers]));

        AddedLine LineOf(QuoteLine line)
        {
            int? main = positions.TryGetValue(line.AlternativeTo ?? 0, out var position) ? position : null;
            return new(
                Position: 0,
                line.Kind,
                line.Quantity,
                line.Reference,
                line.Text,
                rechecked.GetValueOrDefault(line.Position)?.Goods,
                ManualPrice: line.Kind == LineKind.Text ? Again(line.ManualPrice) : null,
                Discount: keepsDiscounts ? Again(line.Discount) : null,
                AlternativeTo: main,
                Optional: main is null && !line.InTotal ? true : null
            );
        }
    }

    private static Adjustment? Again(Attributed? given) => given is null ? null : new(given.Value, given.Reason);

    private static EnquiryRow RowOf(QuoteLine line, Rechecked rechecked, FoldedQuote offer)
    {
        var goods = line.Goods!;
        var title = Phrasebook.Defer(book => book.Title(goods.Parts[0], goods.Designation));
        var written = offer.Rows.All.Where(row => row.Position == line.Position).Select(row => row.Remarks);
        Phrase cause = line.InTotal
            ? Phrase.Of(
                $"Line {line.Position} of {offer.Number}, {title}, needs a new look under today's catalogue and rules."
            )
            : $"Line {line.Position} of {offer.Number}, {title}, was offered outside the total and needs a new look under today's catalogue and rules.";
        return new()
        {
            Tag = goods.Coupling is { Tag: [_, ..] tag } ? tag : line.Reference,
            Quantity = line.Quantity,
            Remarks = string.Join('\n', written.Append(line.Text).Where(text => text.Length > 0)),
            Causes = { Phrasebook.InBoth(cause), rechecked.Causes },
            Sizing = SelectionName.Parse(goods.Selection ?? "")?.Stream ?? "",
            Coupling = goods.Coupling?.Id ?? goods.Item!.Coupling,
            Designation = goods.Item is null ? "" : title.ToString(),
        };
    }

    private static EnquiryRow Fresh(EnquiryRow row) =>
        new(row)
        {
            Name = "",
            State = EnquiryRowState.Unspecified,
            Position = 0,
            Actor = "",
            SettleTime = null,
            Reason = "",
        };
}
