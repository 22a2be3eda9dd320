using Coupling.Contracts.Quote.V1;
using PartKind = Coupling.Contracts.Catalog.V1.PartKind;

namespace Coupling.Quotes.Drafts;

/// <summary>
/// Which spare element belongs to which coupling of a quote, and the decision that adds those that lack.
/// </summary>
public static class Spares
{
    public static bool IsWholeCoupling(this QuoteLine line) => line.Goods?.Parts[0].Kind == PartKind.Coupling;

    public static bool IsElement(this QuoteLine line) => line.Goods?.Parts[0].Kind == PartKind.SpareElement;

    /// <summary>
    /// What a coupling and its spare have in common: their selection, or the named coupling and the reference.
    /// </summary>
    public static (string? Source, string Reference) Kinship(this QuoteLine line) =>
        line.Goods?.Item is { } item ? (item.Coupling, line.Reference) : (line.Goods?.Selection, "");

    /// <summary>The couplings on these lines, or on all in the total, for which the quote has no spare.</summary>
    public static List<QuoteLine> Wanting(FoldedQuote quote, IReadOnlyList<int> positions)
    {
        var served = quote.Lines.Values.Where(IsElement).Select(Kinship).ToHashSet();
        return
        [
            .. quote
                .LinesInOrder.Where(line => positions.Count > 0 ? positions.Contains(line.Position) : line.InTotal)
                .Where(line => line.IsWholeCoupling() && !served.Contains(line.Kinship())),
        ];
    }

    /// <param name="elements">
    /// For the source of each coupling that wants one, its element; null where it has none.
    /// </param>
    public static Decision Add(
        FoldedQuote quote,
        SpareOrder order,
        IReadOnlyDictionary<string, Goods?> elements,
        string? reason,
        DateOnly today
    )
    {
        if ((Drafting.NotADraft(quote, today) ?? quote.Lacks(order.Positions)) is { } refusal)
        {
            return refusal;
        }

        var wanting = Wanting(quote, order.Positions);
        if (!wanting.TrueForAll(line => elements.ContainsKey(line.Kinship().Source!)))
        {
            return new Overtaken();
        }

        List<AddedLine> spares =
        [
            .. from line in wanting
            let element = elements[line.Kinship().Source!]
            where element is not null
            select new AddedLine(
                Position: 0,
                element.Item is null ? LineKind.SpareElement : LineKind.Item,
                order.Quantity ?? line.Quantity,
                line.Reference,
                Text: "",
                element,
                Optional: order.Optional || !line.InTotal ? true : null
            ),
        ];
        return spares.Count > 0
            ? Drafting.AddLines(quote, spares, reason, today)
            : new Refused(
                "NO_SPARES_TO_ADD",
                $"Each of these couplings has its spare already, or has no element.",
                quote.State
            );
    }
}

/// <param name="Positions">Empty for every line in the total.</param>
/// <param name="Quantity">Null for as many as there are couplings.</param>
public sealed record SpareOrder(IReadOnlyList<int> Positions, int? Quantity, bool Optional);
