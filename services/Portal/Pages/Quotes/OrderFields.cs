using Coupling.Contracts.Quote.V1;
using Coupling.Portal.Pages.Common;

namespace Coupling.Portal.Pages.Quotes;

/// <summary>The fields of <c>_Order.cshtml</c>.</summary>
internal static class OrderFields
{
    /// <summary>Tells a form with nothing ticked from one that was not sent yet.</summary>
    public const string Marker = "order_shown";

    /// <summary>Holds the position that is ordered, of a line and its alternatives.</summary>
    public static string Choice(Line main) => $"choice-{main.Position}";

    public static string Quantity(Line line) => $"quantity-{line.Position}";

    public static string? Say(this PageLocale l, QuantityRange? range) =>
        range switch
        {
            null or { MinQuantity: 1, MaxQuantity: Form.MostOfALine } => null,
            { MaxQuantity: Form.MostOfALine } => l[$"holds from {range.MinQuantity}"],
            _ => l[$"holds for {range.MinQuantity} to {range.MaxQuantity}"],
        };

    /// <summary>
    /// From what was sent alone, so that a double click asks the same twice, although the first has changed the quote.
    /// </summary>
    public static AcceptQuoteRequest Read(Form form, Quote quote, PageLocale l)
    {
        var order = new AcceptQuoteRequest { PurchaseOrderNumber = form["purchase_order_number"] };
        if (form.WholeNumber("revision") is { } revision)
        {
            order.Revision = revision;
        }

        var chosen = form
            .PostedNames.Where(name => name.StartsWith("choice-", StringComparison.Ordinal))
            .Select(name => form[name])
            .ToHashSet();
        foreach (var line in quote.Lines.Concat(quote.UnorderedLines).OrderBy(line => line.Position))
        {
            if (chosen.Contains($"{line.Position}"))
            {
                order.Lines.Add(new OrderedLine { Position = line.Position, Quantity = form.Quantity(Quantity(line)) });
            }
            else if (form[Quantity(line)] is not ("" or "0") && form.IsChanged(Quantity(line)))
            {
                form.Reject(Quantity(line), l[$"Tick this line to order it, or clear its quantity."]);
            }
        }

        if (form.Has(Marker) && order.Lines.Count == 0)
        {
            form.Problem = l[$"Tick at least one line. If the customer orders nothing, decline the quote."];
        }

        return order;
    }
}
