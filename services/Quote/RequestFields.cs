using System.Globalization;
using Coupling.Contracts;
using Coupling.Contracts.Quote.V1;
using Coupling.EventLog;
using Coupling.Quotes.Drafts;
using Coupling.Quotes.Enquiries;
using PartKind = Coupling.Contracts.Catalog.V1.PartKind;

namespace Coupling.Quotes;

/// <summary>
/// Checks the fields of one request and turns them into the values of events. A bad field yields a placeholder and a
/// violation.
/// </summary>
internal sealed class RequestFields
{
    public const string Collection = "quotes";
    public const int MaxQuantity = 1_000_000;
    private const int MaxAddressLines = 4;

    private readonly List<(string Field, string Currency)> priceCurrencies = [];

    public Violations Violations { get; } = new();

    public string QuoteName(string field, string name)
    {
        Violations.Check(
            EventStreams.IsName(Collection, name),
            field,
            $"must be the name of a quote, quotes/ID, as it was returned"
        );
        return name;
    }

    public (string Quote, int Position) LineName(string name) =>
        PartName("name", name, "lines", $"must be the name of a line, quotes/ID/lines/POSITION");

    public (string Quote, int Number) RowName(string field, string name) =>
        PartName(field, name, EnquiryRows.Collection, $"must be the name of a row, quotes/ID/enquiryRows/N");

    public string? Reason(string reason) => Prose("reason", reason, 1000).Length > 0 ? reason : null;

    public string Reference(string field, string reference) => Line(field, reference, 100);

    public string Terms(string field, string terms) => Prose(field, terms, 1000);

    public string Note(string note) => Prose("note", note, 4000);

    public string LineText(string field, string text) => Prose(field, text, 2000);

    public string LanguageCode(string code, string field = "language_code")
    {
        Violations.Check(Language.Named(code) is not null, field, $"must be {Language.Tags}");
        return code;
    }

    public void View(QuoteView view) =>
        Violations.Check(Enum.IsDefined(view), "view", $"must be QUOTE_VIEW_BASIC or QUOTE_VIEW_FULL");

    public int Quantity(string field, int quantity)
    {
        Violations.Check(quantity is >= 1 and <= MaxQuantity, field, $"must be from 1 to {MaxQuantity}");
        return quantity;
    }

    public decimal TaxPercent(double percent, string field = "tax_percent") =>
        Percent(field, percent, percent >= 0, $"from 0");

    public Customer Customer(Customer? customer)
    {
        customer ??= new();
        Violations.Name("customer.name", customer.Name, maxLength: 200, required: true);
        Violations.Name("customer.number", customer.Number, 100);
        Violations.Name("customer.tax_id", customer.TaxId, 100);
        if (customer.Address is { } address)
        {
            AddressLines("customer.address.lines", address.Lines);
            Violations.Name("customer.address.postal_code", address.PostalCode, 20);
            Violations.Name("customer.address.city", address.City, 100);
            Violations.Name("customer.address.region", address.Region, 100);
            CountryCode("customer.address.country_code", address.CountryCode);
        }

        return customer;
    }

    public void AddressLines(string field, IReadOnlyList<string> lines)
    {
        Violations.Check(lines.Count <= MaxAddressLines, field, $"may have at most {MaxAddressLines} lines");
        foreach (var (index, line) in lines.Take(MaxAddressLines).Index())
        {
            Violations.Name($"{field}[{index}]", line, 200);
        }
    }

    public void CountryCode(string field, string code) =>
        Violations.Check(
            code is "" or [>= 'A' and <= 'Z', >= 'A' and <= 'Z'],
            field,
            $"must be two capital letters after ISO 3166-1, such as DE"
        );

    /// <summary>The lines without their goods and positions.</summary>
    public IReadOnlyList<AddedLine> Lines(IReadOnlyList<NewLine> lines, int atLeast) =>
        Violations.Check(
            lines.Count >= atLeast && lines.Count <= Drafting.MaxLines,
            "lines",
            $"must have from {atLeast} to {Drafting.MaxLines} lines"
        )
            ? [.. lines.Select((line, index) => NewLine($"lines[{index}].", line))]
            : [];

    public IReadOnlyList<int> Positions(string field, IReadOnlyList<int> positions, int atLeast)
    {
        var count = positions.Distinct().Count();
        Violations.Check(
            count == positions.Count && count >= atLeast && count <= Drafting.MaxLines,
            field,
            $"must have from {atLeast} to {Drafting.MaxLines} lines, each position once"
        );
        return positions;
    }

    public void Placement(string prefix, int alternativeTo, bool optional)
    {
        Violations.Check(alternativeTo >= 0, prefix + "alternative_to", $"must be 0 or more");
        Violations.Check(alternativeTo == 0 || !optional, prefix + "optional", $"cannot be given with alternative_to");
    }

    public IReadOnlyList<LineEdit> Quantities(IReadOnlyList<LineQuantity> quantities)
    {
        Positions("quantities", [.. quantities.Select(line => line.Position)], atLeast: 1);
        return
        [
            .. quantities.Select(
                (line, index) =>
                    new LineEdit(line.Position) { Quantity = Quantity($"quantities[{index}].quantity", line.Quantity) }
            ),
        ];
    }

    public Adjustment? ManualPrice(string field, ManualPrice? price, bool needsReason)
    {
        if (price is null)
        {
            return null;
        }

        var money = price.UnitPrice ?? new();
        var amount = money.ToDecimal();
        Violations.Check(
            money.IsWellFormed()
                && amount is > 0 and <= Amounts.MaxUnitPrice
                && amount.Decimals() <= Amounts.MaxDecimals,
            $"{field}.unit_price",
            $"must be above 0 and at most {Amounts.MaxUnitPrice}, with at most {Amounts.MaxDecimals} decimals; for a free item, give a discount of 100"
        );
        Violations.Text($"{field}.reason", price.Reason, maxLength: 1000, required: needsReason, multiline: true);
        priceCurrencies.Add(($"{field}.unit_price.currency_code", money.CurrencyCode));
        return new(amount, price.Reason.Trim());
    }

    public Adjustment? Discount(string field, Discount? discount)
    {
        if (discount is null)
        {
            return null;
        }

        Violations.Text($"{field}.reason", discount.Reason, maxLength: 1000, required: true, multiline: true);
        return new(
            Percent($"{field}.percent", discount.Percent, discount.Percent > 0, $"above 0 and up"),
            discount.Reason.Trim()
        );
    }

    /// <summary>
    /// Refuses a manual price in another currency. An existing quote's currency is known only once it has been read.
    /// </summary>
    public void CheckCurrencies(string currency)
    {
        foreach (var (field, code) in priceCurrencies)
        {
            Violations.Check(code.Length == 0 || code == currency, field, $"must be the quote's currency, {currency}");
        }
    }

    private (string Quote, int Number) PartName(string field, string name, string parts, Phrase rule)
    {
        if (
            name.Split($"/{parts}/") is [var quote, var digits]
            && EventStreams.IsName(Collection, quote)
            && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        )
        {
            return (quote, number);
        }

        Violations.Add(field, rule);
        return default;
    }

    private AddedLine NewLine(string prefix, NewLine line)
    {
        var kind = line switch
        {
            { Item: not null } => LineKind.Item,
            { Selection: "" } => LineKind.Text,
            { SpareElement: true } => LineKind.SpareElement,
            _ => LineKind.Coupling,
        };
        if (kind == LineKind.Text)
        {
            var hasText = Violations.Check(
                !string.IsNullOrWhiteSpace(line.Text),
                prefix + "selection",
                $"is required, unless the line is free text with text and manual_price"
            );
            Violations.Check(
                !hasText || line.ManualPrice is not null,
                prefix + "manual_price",
                $"is required on a free-text line"
            );
            Violations.Check(!line.SpareElement, prefix + "spare_element", $"needs a selection");
        }

        Line(prefix + "selection", line.Selection, 100);
        Violations.Check(
            line is not { Item: not null, Selection: not "" },
            prefix + "item",
            $"cannot be given with selection"
        );
        Violations.Check(
            line is not { SpareElement: true, Item.Part: not (PartKind.Unspecified or PartKind.SpareElement) },
            prefix + "spare_element",
            $"cannot be given with another item.part"
        );
        Placement(prefix, line.AlternativeTo, line.Optional);
        var price = ManualPrice(prefix + "manual_price", line.ManualPrice, needsReason: kind != LineKind.Text);
        return new AddedLine(
            Position: 0,
            kind,
            Quantity(prefix + "quantity", line.Quantity),
            Reference(prefix + "reference", line.Reference),
            LineText(prefix + "text", line.Text),
            ManualPrice: price is { Reason: "" } ? price with { Reason = line.Text } : price,
            Discount: Discount(prefix + "discount", line.Discount),
            AlternativeTo: line.AlternativeTo > 0 ? line.AlternativeTo : null,
            Optional: line.Optional ? true : null
        );
    }

    // The conversion keeps 15 digits, so the double nearest to 7.7 becomes exactly 7.7.
    private decimal Percent(string field, double percent, bool highEnough, Phrase from) =>
        Violations.Check(
            highEnough
                && percent <= 100
                && (percent == 0 || percent >= 0.0001)
                && ((decimal)percent).Decimals() <= Amounts.MaxDecimals,
            field,
            $"must be {from} to 100, with at most {Amounts.MaxDecimals} decimals"
        )
            ? (decimal)percent
            : 0;

    private string Line(string field, string text, int maxLength)
    {
        Violations.Text(field, text, maxLength);
        return text;
    }

    private string Prose(string field, string text, int maxLength)
    {
        Violations.Text(field, text, maxLength, multiline: true);
        return text;
    }
}
