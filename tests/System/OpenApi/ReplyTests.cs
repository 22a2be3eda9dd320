using System.Net;
using System.Text.RegularExpressions;

namespace Coupling.EndToEnd.Tests.OpenApi;

/// <summary>
/// Every reply in the system tests is held against the document. These tests see to it that there are many.
/// </summary>
public sealed partial class ReplyTests(DemoPlatform platform)
{
    [Theory]
    [InlineData(200, """{"total": {"units": 5, "nanos": 0}, "state": "QUOTE_STATE_DRAFT"}""", true)]
    [InlineData(200, """{"total": {"units": "5"}}""", false)]
    [InlineData(200, """{"lines": [{"colour": "red"}]}""", false)]
    [InlineData(200, """{"state": 1}""", false)]
    [InlineData(200, """{"state": "QUOTE_STATE_LOST"}""", false)]
    [InlineData(200, """{"taxPercent": "NaN"}""", false)]
    [InlineData(200, """{"taxPercent": null}""", false)]
    [InlineData(200, """{"version": 3000000000}""", false)]
    [InlineData(200, """{"createTime": "yesterday"}""", false)]
    [InlineData(404, """{"code": 5, "details": [{"@type": "x", "reason": "GONE"}]}""", true)]
    [InlineData(404, """{"code": 5, "details": [{"@type": "x", "retryDelay": "1s"}]}""", false)]
    [InlineData(404, """{"name": "quotes/1"}""", false)]
    public async Task The_check_tells_a_reply_that_fits_from_one_that_does_not(int status, string body, bool fits)
    {
        var faults = (await ReplySchemas.Served).FaultsIn("GET", "/v1/quotes/1", status, "application/json", body);

        Assert.True(fits == (faults.Count == 0), string.Join('\n', faults));
    }

    [Fact]
    public async Task Every_route_that_reads_answers_as_the_document_says()
    {
        var journey = new Journey(platform.Portal.Channel);
        var selection = await journey.SelectAsync();
        var quote = await journey.PricedAsync(await journey.QuoteAsync(selection));
        await journey.Quotes.IssueQuoteAsync(new() { Name = quote.Name, RequestId = NewId() }, journey.Options);
        var lists = await JsonAnswer.OfAsync(platform.Portal.Http, "GET", "/v1/priceLists");
        Dictionary<string, string> names = new()
        {
            ["sizings/*/selections/*"] = selection.Name,
            ["sizings/*"] = selection.Name.Split("/selections")[0],
            ["quotes/*"] = quote.Name,
            ["series/*"] = "series/habix",
            ["couplings/*/*/*"] = $"couplings/{Habix65}",
            ["catalogVersions/*"] = "catalogVersions/current",
            ["priceLists/*"] = (string)lists.Json["priceLists"]![0]!["name"]!,
            ["{catalog_version}"] = selection.CatalogVersion,
        };
        Dictionary<string, string> queries = new()
        {
            ["FindCouplings"] = "query=habix+65",
            ["IdentifyCouplings"] = "outerDiameterMm=95&lengthMm=126",
            ["GetCatalogVersion"] = "view=CATALOG_VERSION_VIEW_FULL",
            ["DiffCatalogVersions"] = $"baseVersion={selection.CatalogVersion}",
            ["LookUpErpArticle"] = "erpArticle=40-065",
            ["ListQuoteUses"] = "filter.series=habix",
        };

        List<string> refused = [];
        foreach (var method in ApiMethod.All.Where(method => method.Descriptor.OutputType.Name != "HttpBody"))
        {
            foreach (var route in method.Routes.Where(route => route.Verb == "GET"))
            {
                var path = names.Aggregate(Variable().Replace(route.Template, "$1"), (text, name) =>
                    text.Replace(name.Key, name.Value, StringComparison.Ordinal)
                );
                var query = queries.GetValueOrDefault(method.Descriptor.Name);
                var answer = await JsonAnswer.OfAsync(platform.Portal.Http, "GET", $"{path}?{query}");
                refused.AddRange(
                    answer.Status == HttpStatusCode.OK ? [] : [$"{method.Descriptor.Name} {answer.Reason}"]
                );
            }
        }

        // This platform has no signing key.
        Assert.Equal("GetSigningKey NO_SIGNING_KEY\nGetCheckpoint NO_SIGNING_KEY", string.Join('\n', refused));
    }

    [Theory]
    [InlineData("duties:evaluate", """{"duty": {"powerKw": 0.01, "speedRpm": 30000, "ambientC": -60}}""")]
    [InlineData("duties:evaluate", """{"duty": {"torqueNm": 900000, "speedRpm": 1, "driverShaftMm": 900}}""")]
    [InlineData("couplings:replace", """{"coupling": "habix/92sha/65"}""")]
    [InlineData("enquiries:read", """{"text": "A coupling for a mixer, 45 kW at 1485 rpm, and a pump of 3/4 kW"}""")]
    [InlineData("items:specify", """{"items": [{"coupling": "habix/92sha/65", "driverBoreMm": 600}, {}]}""")]
    [InlineData("prices:lookUp", """{"items": [{"components": [{"article": "boring/habix/65", "quantity": 1}]}]}""")]
    public async Task A_question_that_is_posted_is_answered_as_the_document_says(string route, string body)
    {
        var answer = await JsonAnswer.OfAsync(platform.Portal.Http, "POST", $"/v1/{route}", body);

        Assert.True(answer.Status == HttpStatusCode.OK, answer.Text);
    }

    [Fact]
    public async Task A_null_in_a_request_is_a_field_that_was_left_out()
    {
        var lines = """
            [{"text": "Crate \"ä\"", "quantity": 1, "item": null, "newEnquiryRow": {"tag": "M-1"}, "enquiryRow": null,
              "manualPrice": {"unitPrice": {"units": "45", "nanos": null}}}]
            """;
        var body = $$"""
            {"requestId": "{{NewId()}}", "customer": {"name": "Example Nulls", "address": null}, "taxPercent": null,
             "heldRows": null, "lines": {{lines}}}
            """;

        var quote = await JsonAnswer.OfAsync(platform.Portal.Http, "POST", "/v1/quotes", body);

        Assert.True(quote.Status == HttpStatusCode.OK, quote.Text);
        Assert.Equal("M-1", (string?)quote.Json["enquiryRows"]![0]!["tag"]);
        Assert.Equal(
            ("Crate \"ä\"", 45),
            ((string?)quote.Json["lines"]![0]!["text"], (int?)quote.Json["total"]!["units"])
        );
        Assert.Null(quote.Json["taxPercent"]);
    }

    [GeneratedRegex(@"\{\w+=([^}]+)\}")]
    private static partial Regex Variable();
}
