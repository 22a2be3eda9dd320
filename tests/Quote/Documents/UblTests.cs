using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using Grpc.Core;
using static Coupling.Quotes.Tests.Support.Desk;

namespace Coupling.Quotes.Tests.Documents;

/// <summary>
/// OASIS's schemas are not part of the repository. Where UBL_SCHEMAS names their folder, each document here is
/// validated too.
/// </summary>
[NeedsServers]
public class UblTests(Platform platform)
{
    private static readonly Lazy<XmlSchemaSet?> Schemas = new(LoadSchemas);

    private readonly Desk desk = platform.Desk;

    [Fact]
    public async Task An_issued_quote_is_a_quotation_whose_figures_add_up()
    {
        var quote = await desk.IssuedAsync(Examples.Order(platform));

        var ubl = await UblAsync(quote);

        Assert.Equal(XName.Get("Quotation", "urn:oasis:names:specification:ubl:schema:xsd:Quotation-2"), ubl.Name);
        (string Path, string Values)[] expected =
        [
            ("ID", quote.Number),
            ("ValidityPeriod/EndDate", $"{quote.ValidUntil.ToDay():O}"),
            ("AdditionalDocumentReference/ID", quote.IssueHash),
            ("RequestForQuotationDocumentReference/ID", "E-4711"),
            ("SellerSupplierParty/Party/PartyName/Name", "Example Drives GmbH"),
            ("BuyerCustomerParty/SupplierAssignedAccountID", "K-17"),
            ("BuyerCustomerParty/Party/PostalAddress/Country/IdentificationCode", "CH"),
            ("TransactionConditions/Description", "30 days net"),
            ("TaxTotal/TaxAmount", "108.64"),
            ("QuotedMonetaryTotal/LineExtensionAmount", "1341.25"),
            ("QuotedMonetaryTotal/PayableAmount", "1449.89"),
            ("QuotationLine/LineItem/Quantity", "4|1|30|1"),
            ("QuotationLine/LineItem/Price/PriceAmount", "250.00|200.00|19.75|45.00"),
            ("QuotationLine/LineItem/AllowanceCharge/Amount", "200.00|296.25"),
            ("QuotationLine/LineItem/LineExtensionAmount", "800.00|200.00|296.25|45.00"),
            ("QuotationLine/LineItem/Item/SellersItemIdentification/ID", "40-065|40-065|41-065"),
            ("QuotationLine/LineItem/Delivery/PromisedDeliveryPeriod/DurationMeasure", "7|5"),
        ];
        Assert.Equal(expected, expected.Select(field => (field.Path, At(ubl, field.Path))));
        Assert.EndsWith("Freight & packing <DAP>", At(ubl, "QuotationLine/LineItem/Item/Name"));
        Assert.Contains("Open check – Bore", At(ubl, "QuotationLine/LineItem/Note"));
        Assert.DoesNotContain("Old stock", ubl.Value);
    }

    [Fact]
    public async Task The_line_items_add_up_to_the_total_and_the_choices_are_their_alternatives()
    {
        var request = Examples.WithChoices(platform);
        request.Lines.Add(
            new NewLine(Named())
            {
                ManualPrice = new() { UnitPrice = 100m.ToMoney(""), Reason = "Test" },
            }
        );
        var quote = await desk.IssuedAsync(request);

        var ubl = await UblAsync(quote);

        (string Path, string Values)[] expected =
        [
            ("LineCountNumeric", "4"),
            ("QuotationLine/ID", "1|3|4|5"),
            ("QuotationLine/LineItem/Quantity", "2|0|1|1"),
            ("QuotationLine/LineItem/LineExtensionAmount", "500.00|0.00|45.00|100.00"),
            ("QuotedMonetaryTotal/LineExtensionAmount", "645.00"),
            ("QuotationLine/AlternativeLineItem/ID", "2|3"),
            ("QuotationLine/AlternativeLineItem/LineExtensionAmount", "400.00|19.75"),
        ];
        Assert.Equal(expected, expected.Select(field => (field.Path, At(ubl, field.Path))));
        Assert.EndsWith("as specified by the customer; not sized", At(ubl, "QuotationLine/LineItem/Note"));
    }

    [Fact]
    public async Task A_quotation_without_a_seller_is_valid_and_names_none()
    {
        await using var alone = new QuoteAlone(platform);
        await alone.InitializeAsync();

        var ubl = await UblAsync(await alone.Desk.IssuedAsync(Request(Freight())), alone.Desk);

        Assert.Empty(Assert.Single(ubl.Elements(), part => part.Name.LocalName == "SellerSupplierParty").Value);
    }

    [Fact]
    public async Task The_barest_quote_is_valid_too_and_labels_its_sample_prices()
    {
        var ubl = await UblAsync(
            await desk.IssuedAsync(
                new(Request(Line(platform.Mixer)))
                {
                    CurrencyCode = "EUR",
                    PaymentTerms = "",
                    DeliveryTerms = "",
                    Note = "\uFFFF😀",
                }
            )
        );

        Assert.Equal("Sample prices: invented for demonstration. This is no offer.|😀", At(ubl, "Note"));
        Assert.StartsWith("Sample prices", At(ubl, "QuotationLine/LineItem/Note"));
        Assert.DoesNotContain(ubl.Descendants(), element => element.Value.Length == 0);
    }

    [Fact]
    public async Task A_draft_has_none_and_a_later_revision_has_an_id_of_its_own()
    {
        var first = await desk.IssuedAsync(new(Request(Freight(1200))) { CurrencyCode = "JPY" });
        var draft = await desk.ReviseAsync(first);
        Assert.Contains(
            "draft",
            (await RefusalAsync(StatusCode.FailedPrecondition, () => UblAsync(draft))).Status.Detail
        );

        var ubl = await UblAsync(await desk.IssueAsync(draft));

        Assert.Equal(($"{first.Number}-R2", "1200"), (At(ubl, "ID"), At(ubl, "QuotedMonetaryTotal/PayableAmount")));
    }

    private async Task<XElement> UblAsync(Quote quote, Desk? other = null)
    {
        var body = await (other ?? desk).Client.GetQuoteUblAsync(new() { Name = quote.Name }, Options);
        var document = XDocument.Parse(body.Data.ToStringUtf8());
        if (Schemas.Value is { } schemas)
        {
            // A root element that the schemas do not know would only be a warning.
            document.Validate(schemas, (_, finding) => Assert.Fail(finding.Message), addSchemaInfo: true);
            Assert.Equal(XmlSchemaValidity.Valid, document.Root!.GetSchemaInfo()?.Validity);
        }

        return document.Root!;
    }

    private static string At(XElement root, string path) =>
        string.Join(
            '|',
            path.Split('/')
                .Aggregate((IEnumerable<XElement>)[root], (found, name) =>
                    found.Elements().Where(child => child.Name.LocalName == name)
                )
                .Select(element => element.Value)
        );

    private static XmlSchemaSet? LoadSchemas()
    {
        if (Environment.GetEnvironmentVariable("UBL_SCHEMAS") is not { Length: > 0 } folder)
        {
            return null;
        }

        // Each file is added by hand and nothing is resolved, so no schema can make the test fetch anything.
        var schemas = new XmlSchemaSet { XmlResolver = null };
        foreach (
            var file in Directory
                .EnumerateFiles(Path.Combine(folder, "xsd", "common"), "*.xsd")
                .Append(Path.Combine(folder, "xsd", "maindoc", "UBL-Quotation-2.1.xsd"))
        )
        {
            using var reader = XmlReader.Create(file, new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore });
            schemas.Add(null, reader);
        }

        schemas.Compile();
        return schemas;
    }
}
