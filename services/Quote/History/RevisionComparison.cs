using System.Globalization;
using Coupling.Contracts;
using Coupling.Contracts.Quote.V1;
using PartKind = Coupling.Contracts.Catalog.V1.PartKind;

namespace Coupling.Quotes.History;

/// <summary>What differs between two revisions, of all that a customer is offered.</summary>
public static class RevisionComparison
{
    private static readonly (string Field, Func<FoldedQuote, string?> Value)[] QuoteFields =
    [
        ("customer.name", quote => quote.Details.Customer.Name),
        ("customer.number", quote => quote.Details.Customer.Number),
        ("customer.address", quote =>
            quote.Details.Customer.Address is { } address ? string.Join(", ", address.Printed()) : null
        ),
        ("customer.tax_id", quote => quote.Details.Customer.TaxId),
        ("reference", quote => quote.Details.Reference),
        ("language_code", quote => quote.Details.Language),
        ("payment_terms", quote => quote.Details.PaymentTerms),
        ("delivery_terms", quote => quote.Details.DeliveryTerms),
        ("note", quote => quote.Details.Note),
        ("valid_until", quote => quote.ValidUntil?.ToString("O", CultureInfo.InvariantCulture)),
        ("breaks_across_lines", quote => quote.Details.BreaksAcrossLines is true ? "true" : null),
        ("total", quote => Plain(quote.Total, quote.Decimals)),
        ("tax_percent", quote => Plain(quote.Details.TaxPercent)),
        ("tax", quote => Plain(quote.Tax, quote.Decimals)),
    ];

    private static readonly (string Field, Func<QuoteLine, int, string?> Value)[] LineFields =
    [
        ("designation", (line, _) => Offered(line)),
        ("selection", (line, _) => line.Goods?.Selection),
        ("alternative_to", (line, _) => Plain(line.AlternativeTo)),
        ("optional", (line, _) => line.Optional ? "true" : null),
        ("quantity", (line, _) => Plain(line.Quantity)),
        ("reference", (line, _) => line.Reference),
        ("text", (line, _) => line.Text),
        ("unit_price", (line, decimals) => Plain(line.UnitPrice, decimals)),
        ("discount.percent", (line, _) => Plain(line.Discount?.Value)),
        ("amount", (line, decimals) => Plain(line.Amount(decimals), decimals)),
        ("list_price.price_list", (line, _) => line.ListPrice?.PriceList),
        ("erp_article", (line, _) => line.ListPrice?.Breakdown.FirstOrDefault()?.ErpArticle),
        ("lead_time_days", (line, _) =>
            line.ListPrice is { HasLeadTimeDays: true } price ? Plain(price.LeadTimeDays) : null
        ),
    ];

    public static IEnumerable<Difference> Between(FoldedQuote before, FoldedQuote after)
    {
        (before, after) = (before.AsOffered(), after.AsOffered());
        var ofQuote = QuoteFields.Select(field => Of(0, field.Field, field.Value(before), field.Value(after)));
        var positions = before.Lines.Keys.Union(after.Lines.Keys).Order();
        var ofLines = positions.SelectMany(at =>
            Between(at, before.Lines.GetValueOrDefault(at), after.Lines.GetValueOrDefault(at), after.Decimals)
        );
        var order = Of(0, "lines", SharedOrder(before, after), SharedOrder(after, before));
        return ofQuote.Append(order).Concat(ofLines).Where(difference => difference.Before != difference.After);
    }

    private static IEnumerable<Difference> Between(int position, QuoteLine? before, QuoteLine? after, int decimals) =>
        before is null || after is null
            ? [Of(position, "line", Summary(before), Summary(after))]
            : LineFields.Select(field =>
                Of(position, field.Field, field.Value(before, decimals), field.Value(after, decimals))
            );

    private static Difference Of(int position, string field, string? before, string? after) =>
        new()
        {
            Position = position,
            Field = field,
            Before = before ?? "",
            After = after ?? "",
        };

    /// <summary>The positions that both have, in the order of the one.</summary>
    private static string SharedOrder(FoldedQuote one, FoldedQuote other) =>
        string.Join(", ", one.LinesInOrder.Select(line => line.Position).Where(other.Lines.ContainsKey));

    private static string? Summary(QuoteLine? line) =>
        line is null ? null : $"{line.Quantity} × {Offered(line) ?? line.Text}";

    /// <summary>
    /// An element or a hub has the designation of its coupling, so its article has to tell them apart.
    /// </summary>
    private static string? Offered(QuoteLine line) =>
        line.Goods switch
        {
            { Parts: [{ Kind: PartKind.SpareElement } element] } => element.Article,
            { Parts: [{ Kind: PartKind.Hub } hub, ..] } goods => $"{hub.Article} ({goods.Designation})",
            var goods => goods?.Designation,
        };

    private static string? Plain(decimal? number, int decimals = 0) =>
        number?.ToString($"F{Math.Max(decimals, number.Value.Decimals())}", CultureInfo.InvariantCulture);
}
