using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Coupling.Contracts;
using Coupling.Contracts.Quote.V1;
using Google.Type;

namespace Coupling.Quotes.Documents;

/// <summary>
/// An issued revision as a Quotation of OASIS UBL 2.1. The schema fixes the order of the elements; empty ones are left
/// out.
/// </summary>
internal static class UblQuotation
{
    private static readonly XNamespace Root = "urn:oasis:names:specification:ubl:schema:xsd:Quotation-2";
    private static readonly XNamespace Cac = "urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2";
    private static readonly XNamespace Cbc = "urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2";

    public static byte[] Write(Offer offer)
    {
        var (quote, seller) = (offer.Quote, offer.Seller);
        var lines = quote.Lines.Where(line => line.AlternativeTo == 0).ToList();
        var document = new XElement(
            Root + "Quotation",
            new XAttribute(XNamespace.Xmlns + "cac", Cac),
            new XAttribute(XNamespace.Xmlns + "cbc", Cbc),
            Value("UBLVersionID", "2.1"),
            Value("ID", offer.Id),
            Day("IssueDate", quote.IssueDate),
            Value("Note", offer.Standing.Mark?.In(offer.Words.Language)),
            Value("Note", quote.SamplePrices ? offer.SampleWarning : null),
            Value("Note", quote.Note),
            Value("Note", offer.BreakNotice),
            Value("PricingCurrencyCode", quote.CurrencyCode),
            Number("LineCountNumeric", lines.Count),
            Group("ValidityPeriod", Day("StartDate", quote.IssueDate), Day("EndDate", quote.ValidUntil)),
            Group("RequestForQuotationDocumentReference", Value("ID", quote.Reference)),
            Group(
                "AdditionalDocumentReference",
                Value("ID", quote.IssueHash, ("schemeID", "SHA-256")),
                Value("DocumentType", "Record hash")
            ),
            Group(
                "AdditionalDocumentReference",
                Value("ID", quote.OrderHash, ("schemeID", "SHA-256")),
                Value("DocumentType", quote.OrderHash.Length > 0 ? "Order hash" : null)
            ),
            // The schema asks for this element even where no seller is set.
            new XElement(Cac + "SellerSupplierParty", Party(seller.Name, seller.Address, seller.TaxId, offer.Contact)),
            Group(
                "BuyerCustomerParty",
                Value("SupplierAssignedAccountID", quote.Customer.Number),
                Party(quote.Customer.Name, quote.Customer.Address, quote.Customer.TaxId, null)
            ),
            Group("DeliveryTerms", Value("SpecialTerms", quote.DeliveryTerms)),
            Group("TransactionConditions", Value("Description", quote.PaymentTerms)),
            TaxTotal(offer),
            Group(
                "QuotedMonetaryTotal",
                Amount("LineExtensionAmount", quote.Total, offer),
                Amount("TaxExclusiveAmount", quote.Total, offer),
                Amount("TaxInclusiveAmount", quote.TotalWithTax, offer),
                Amount("PayableAmount", quote.TotalWithTax ?? quote.Total, offer)
            ),
            lines.Select(line => QuotationLine(line, offer))
        );

        using var bytes = new MemoryStream();
        using (
            var writer = XmlWriter.Create(
                bytes,
                new XmlWriterSettings { Indent = true, Encoding = new UTF8Encoding(false) }
            )
        )
        {
            document.Save(writer);
        }

        return bytes.ToArray();
    }

    private static XElement? Party(string name, Address? address, string taxId, SellerContact? contact) =>
        Group(
            "Party",
            Value("WebsiteURI", contact?.Website),
            Group("PartyName", Value("Name", name)),
            address is null
                ? null
                : Group(
                    "PostalAddress",
                    [
                        Value("CityName", address.City),
                        Value("PostalZone", address.PostalCode),
                        Value("CountrySubentity", address.Region),
                        .. address.Lines.Select(line => Group("AddressLine", Value("Line", line))),
                        Group("Country", Value("IdentificationCode", address.CountryCode)),
                    ]
                ),
            taxId.Length == 0 ? null : Group("PartyTaxScheme", Value("CompanyID", taxId), TaxScheme()),
            Group("Contact", Value("Telephone", contact?.Phone), Value("ElectronicMail", contact?.Email))
        );

    private static XElement? TaxTotal(Offer offer) =>
        offer.Facts.Details.TaxPercent is not { } percent
            ? null
            : Group(
                "TaxTotal",
                Amount("TaxAmount", offer.Quote.Tax, offer),
                Group(
                    "TaxSubtotal",
                    Amount("TaxableAmount", offer.Quote.Total, offer),
                    Amount("TaxAmount", offer.Quote.Tax, offer),
                    Group("TaxCategory", Number("Percent", percent), TaxScheme())
                )
            );

    private static XElement? TaxScheme() => Group("TaxScheme", Value("ID", "VAT"));

    /// <summary>
    /// A reader adds up the line items and passes over the alternatives. UBL has no options, so an option is the
    /// alternative to none of it.
    /// </summary>
    private static XElement? QuotationLine(Line line, Offer offer)
    {
        var alternatives = offer.Quote.Lines.Where(other => other.AlternativeTo == line.Position);
        return Group(
            "QuotationLine",
            [
                Number("ID", line.Position),
                Value("RequestForQuotationLineID", line.Reference),
                line.Optional ? NoneOf(line, offer) : LineItem("LineItem", line, offer),
                .. (line.Optional ? alternatives.Prepend(line) : alternatives).Select(other =>
                    LineItem("AlternativeLineItem", other, offer)
                ),
            ]
        );
    }

    private static XElement? NoneOf(Line option, Offer offer) =>
        Group(
            "LineItem",
            [
                Number("ID", option.Position),
                .. offer.NoticesOf(option).Select(notice => Value("Note", notice)),
                Number("Quantity", 0, ("unitCode", "C62")),
                Amount("LineExtensionAmount", 0m.ToMoney(offer.Facts.Currency), offer),
                Item(option, offer),
            ]
        );

    private static IEnumerable<string> NotesOf(Line line, Offer offer)
    {
        var words = offer.Words;
        return
        [
            line.SamplePrice ? offer.SampleWarning : "",
            line.Kind == LineKind.Text ? "" : line.Text,
            .. offer.NoticesOf(line),
            .. offer.ConditionsOf(line).Select(condition => $"{words[$"Condition"]}: {condition}"),
            .. offer.OpenChecksOf(line).Select(check => $"{words[$"Open check"]} – {check}"),
            .. offer.CaveatsOf(line).Select(caveat => words[$"Note: {caveat}"]),
        ];
    }

    // C62 is "one piece" and DAY a day, after UN/ECE Recommendation 20.
    private static XElement? LineItem(string element, Line line, Offer offer) =>
        Group(
            element,
            [
                Number("ID", line.Position),
                .. NotesOf(line, offer).Select(note => Value("Note", note)),
                Number("Quantity", line.Quantity, ("unitCode", "C62")),
                Amount("LineExtensionAmount", line.Amount, offer),
                line.HasLeadTimeDays
                    ? Group(
                        "Delivery",
                        Group(
                            "PromisedDeliveryPeriod",
                            Number("DurationMeasure", line.LeadTimeDays, ("unitCode", "DAY"))
                        )
                    )
                    : null,
                Allowance(offer.Facts.Lines[line.Position], offer),
                Group(
                    "Price",
                    Amount("PriceAmount", line.UnitPrice, offer),
                    Number("BaseQuantity", 1, ("unitCode", "C62"))
                ),
                Item(line, offer),
            ]
        );

    /// <summary>
    /// The allowance is the difference of two rounded amounts, so that a reader's sum comes to the printed line.
    /// </summary>
    private static XElement? Allowance(QuoteLine line, Offer offer)
    {
        if (line.Discount is null)
        {
            return null;
        }

        var (decimals, currency) = (offer.Facts.Decimals, offer.Facts.Currency);
        var full = (line with { Discount = null }).Amount(decimals);
        return Group(
            "AllowanceCharge",
            Value("ChargeIndicator", "false"),
            Value("AllowanceChargeReason", offer.Words[$"Discount"]),
            Number("MultiplierFactorNumeric", line.Discount.Value / 100),
            Amount("Amount", (full - line.Amount(decimals))?.ToMoney(currency), offer),
            Amount("BaseAmount", full?.ToMoney(currency), offer)
        );
    }

    private static XElement? Item(Line line, Offer offer) =>
        Group(
            "Item",
            [
                .. line.Parts.Select(part =>
                    Value("Description", $"{part.Quantity} × {offer.Words.Phrases.Say(part)}")
                ),
                Value("Name", offer.TitleOf(line)),
                Group(
                    "SellersItemIdentification",
                    Value("ID", line.ErpArticle.Length > 0 ? line.ErpArticle : line.Parts.FirstOrDefault()?.Article)
                ),
                Group("ManufacturersItemIdentification", Value("ID", line.IsWholeCoupling ? line.Designation : null)),
                .. offer
                    .BoresOf(line)
                    .Select(bore =>
                        Group("AdditionalItemProperty", Value("Name", bore.Side), Value("Value", bore.Text))
                    ),
                Group("ManufacturerParty", Group("PartyName", Value("Name", line.Maker))),
            ]
        );

    private static XElement? Group(string name, params XElement?[] children) =>
        children.Any(child => child is not null) ? new(Cac + name, children) : null;

    // XML has no way to write U+FFFE, U+FFFF or most control characters.
    private static XElement? Value(string name, string? text, params (string Name, string Value)[] attributes) =>
        string.IsNullOrWhiteSpace(text)
            ? null
            : new(
                Cbc + name,
                attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)),
                string.Concat(text.Where(c => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c)))
            );

    private static XElement? Number(string name, decimal number, params (string Name, string Value)[] attributes) =>
        Value(name, number.ToString($"F{number.Decimals()}", CultureInfo.InvariantCulture), attributes);

    private static XElement? Day(string name, Date date) =>
        Value(name, date.ToDay()!.Value.ToString("O", CultureInfo.InvariantCulture));

    private static XElement? Amount(string name, Money? money, Offer offer) =>
        money?.ToDecimal() is not { } amount
            ? null
            : Value(
                name,
                amount.ToString($"F{Math.Max(offer.Facts.Decimals, amount.Decimals())}", CultureInfo.InvariantCulture),
                ("currencyID", money.CurrencyCode)
            );
}
