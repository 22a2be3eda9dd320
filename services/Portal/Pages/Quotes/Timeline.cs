using Coupling.Contracts.Quote.V1;
using Coupling.Portal.Pages.Common;
using Coupling.Wording;
using Kind = Coupling.Contracts.Quote.V1.QuoteChange.KindOneofCase;

namespace Coupling.Portal.Pages.Quotes;

/// <summary>What happened to a quote, in plain words.</summary>
public sealed class Timeline(PageLocale l, Quote quote)
{
    private const int MostNamed = 5;

    /// <summary>Null for a kind of change that is not known here.</summary>
    public string? Say(QuoteChange change) =>
        change.KindCase switch
        {
            Kind.Created => l[$"opened as a draft for {change.Created.Name}"],
            Kind.Copied => l[$"copied from {change.Copied.Number}, revision {change.Copied.Revision}"],
            Kind.DetailsChanged => l[$"customer, terms or references were changed"],
            Kind.LinesAdded => l[$"added: {Some(change.LinesAdded.Lines.Select(Added), "; ")}"],
            Kind.LineChanged => Changed(change.LineChanged),
            Kind.LineSwapped => l[$"{Named(change.LineSwapped)} became {Offered(change.LineSwapped)}"],
            Kind.LinePlaced => Placed(change.LinePlaced),
            Kind.LinesReordered => l[$"the lines were reordered: {Positions(change.LinesReordered)}"],
            Kind.LinesDiscounted => Discounted(change.LinesDiscounted),
            Kind.LineRemoved => l[$"{Named(change.LineRemoved)} was removed"],
            Kind.RowsNoted => l[$"rows of the enquiry were noted, {change.RowsNoted} in all"],
            Kind.RowQuoted => l[$"quoted as {Named(change.RowQuoted.Position)}: {Title(change.RowQuoted)}"],
            Kind.RowSetAside => l[$"set aside: {Title(change.RowSetAside)}"],
            Kind.ManualPriceSet => Priced(change.ManualPriceSet),
            Kind.ManualPriceRemoved => l[$"{Named(change.ManualPriceRemoved)} went back to its list price"],
            Kind.DiscountGiven => Discounted(change.DiscountGiven),
            Kind.DiscountRemoved => l[$"the discount on {Named(change.DiscountRemoved)} was taken off"],
            Kind.PricesRequested => l[$"list prices were asked for {Positions(change.PricesRequested)}"],
            Kind.LinesPriced => l[$"pricing answered for {Positions(change.LinesPriced)}"],
            Kind.Issued => Issued(change.Issued),
            Kind.Revised => l[$"revision {change.Revised} was opened as a draft"],
            Kind.Accepted when change.Accepted.Lines.Count > 0 => Ordered(change.Accepted),
            Kind.Accepted when change.Accepted.PurchaseOrderNumber is "" => l[$"the customer accepted"],
            Kind.Accepted => l[$"the customer accepted, with order {change.Accepted.PurchaseOrderNumber}"],
            Kind.Declined => l[$"the customer declined"],
            Kind.Expired => l[$"it expired after {l.Day(change.Expired)}"],
            Kind.Withdrawn => l[$"it was withdrawn"],
            _ => null,
        };

    private string Named(ChangedLine line) => Named(line.Position);

    private string Named(int position) => l[$"line {position}"];

    private string Title(SettledRow row) => l.Title(quote.EnquiryRows.ElementAtOrDefault(row.Number - 1) ?? new());

    private string Offered(ChangedLine line) =>
        line.MainPart is null ? line.Text : l.Book.Title(line.MainPart, line.Designation);

    private string Added(ChangedLine line)
    {
        var what = $"{line.Quantity} × {Offered(line)}";
        what = line.Kind == LineKind.Item ? l[$"{what} (not sized)"] : what;
        return line switch
        {
            { AlternativeTo: > 0 } => l[$"{what}, as an alternative to line {line.AlternativeTo}"],
            { Optional: true } => l[$"{what}, as an option"],
            _ => what,
        };
    }

    private string Placed(ChangedLine line) =>
        line switch
        {
            { AlternativeTo: > 0 } => l[$"{Named(line)} became an alternative to line {line.AlternativeTo}"],
            { Optional: true } => l[$"{Named(line)} became an option"],
            _ => l[$"{Named(line)} went into the total"],
        };

    private string Discounted(ChangedLines changed) =>
        changed.Lines[0].Discount is { } discount
            ? l[$"a discount of {l.Percent(discount.Percent)} was given on {Positions(changed)}"]
            : l[$"the discount on {Positions(changed)} was taken off"];

    private string Ordered(Acceptance order)
    {
        var lines = Some(order.Lines.Select(line => $"{line.Quantity} × {Named(line)}"), ", ");
        return order.PurchaseOrderNumber is ""
            ? l[$"the customer ordered {lines}"]
            : l[$"the customer ordered {lines}, with order {order.PurchaseOrderNumber}"];
    }

    private string Changed(ChangedLine line) =>
        !line.HasQuantity ? l[$"the text or reference of {Named(line)} was changed"]
        : !line.HasText && !line.HasReference ? l[$"the quantity of {Named(line)} became {line.Quantity}"]
        : l[$"the quantity of {Named(line)} became {line.Quantity}, and its text or reference was set"];

    private string Priced(ChangedLine line) =>
        l[$"the price of {Named(line)} was set by hand to {l.Amount(line.ManualPrice.UnitPrice)}"];

    private string Discounted(ChangedLine line) =>
        l[$"{Named(line)} got a discount of {l.Percent(line.Discount.Percent)}"];

    private string Issued(IssuedRevision issued)
    {
        var (number, day, rows) = (issued.Revision, l.Day(issued.ValidUntil), issued.UnsettledRowCount);
        var total = issued.SamplePrices ? l[$"{l.Amount(issued.Total)} (sample prices)"] : l.Amount(issued.Total);
        return rows > 0
            ? l[$"revision {number} was issued at {total}, valid until {day}. Unsettled rows of the enquiry: {rows}"]
            : l[$"revision {number} was issued at {total}, valid until {day}"];
    }

    private string Positions(ChangedLines changed)
    {
        var named = Some(changed.Lines.Select(line => $"{line.Position}"), ", ");
        return l[Phrase.Plural(changed.Lines.Count, $"of a quote|line {named}", $"lines {named}")];
    }

    private string Some(IEnumerable<string> items, string separator)
    {
        var all = items.ToList();
        var more = all.Count - MostNamed;
        var first = string.Join(separator, all.Take(MostNamed));

        // "And 1 more" is no shorter than naming it.
        return more > 1 ? l[$"{first} and {more} more"] : string.Join(separator, all);
    }
}
