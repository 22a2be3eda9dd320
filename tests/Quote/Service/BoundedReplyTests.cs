using Coupling.Quotes.Audit;
using Coupling.Quotes.Enquiries;
using Coupling.Quotes.Tests.Lists;

namespace Coupling.Quotes.Tests.Service;

[NeedsServers]
public sealed class BoundedReplyTests(Platform platform)
{
    [Fact]
    public void A_quote_keeps_a_thousand_rows_with_the_longest_remarks_but_not_any_number()
    {
        var details = new Details(new() { Name = "Example" }, "", "en", "", "", "");
        var quote = new FoldedQuote("quotes/a", "Q-1", "EUR", 2, details, default);
        var row = new EnquiryRow { Remarks = new('x', 10_000) };
        Decision Adding(int rows) =>
            Settling.Answer(quote, [.. Enumerable.Range(0, rows).Select(at => new RowAnswer(at, NewRow: row))]);

        Assert.IsType<Agreed>(Adding(1000));
        Assert.Equal("TOO_MANY_ROWS", Assert.IsType<Refused>(Adding(1700)).Reason);
    }

    [Fact]
    public async Task A_page_of_uses_ends_between_selections_so_that_each_comes_once_with_all_its_quotes()
    {
        const string Size75 = "habix/92sha/75";
        const int Quotes = 21;
        const int Selections = 100;
        var rows = Enumerable
            .Range(0, Selections)
            .Select(row => new ListRow(GivenList.Mixer($"{row}")) { Coupling = Size75 });
        var (list, names) = (GivenList.ListOf(rows), new List<string>());
        list.View = QuoteView.Basic;
        var first = await platform.Desk.QuoteAsync(list);
        var lines = first
            .Results.Select(result => new NewLine { Selection = result.Selection, Quantity = 1 })
            .ToArray();
        for (names.Add(first.Quote.Name); names.Count < Quotes; )
        {
            names.Add((await platform.Desk.CreateAsync(Desk.Request(lines))).Name);
        }

        var audit = new QuoteAuditService.QuoteAuditServiceClient(platform.Group[ServiceNames.Quote].Channel);
        var request = new ListQuoteUsesRequest
        {
            Filter = new()
            {
                Series = "habix",
                Variant = "92sha",
                Size = "75",
            },
        };
        List<ListQuoteUsesResponse> pages = [];
        do
        {
            pages.Add(await audit.ListQuoteUsesAsync(request, Desk.Options));
            request.PageToken = pages[^1].NextPageToken;
        } while (request.PageToken.Length > 0);

        var found = pages
            .SelectMany(page => page.Uses)
            .ToDictionary(use => use.Selection.Selection, use => use.Quotes.Select(quote => quote.Name));
        var onFirstPage = pages[0].Uses.Sum(use => use.Quotes.Count);
        Assert.InRange(onFirstPage, QuoteUses.MostQuotes, QuoteUses.MostQuotes + Quotes - 1);
        Assert.All(first.Results, result => Assert.Equal(names, found[result.Selection]));
        Assert.Equal(pages[0].ExaminedCount, pages.Sum(page => page.ExaminedCount));
    }
}
