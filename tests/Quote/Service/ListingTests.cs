using System.Globalization;
using Coupling.Quotes.Listing;
using Grpc.Core;
using static Coupling.Quotes.Tests.Support.Desk;

namespace Coupling.Quotes.Tests.Service;

[NeedsServers]
public class ListingTests(Platform platform)
{
    private readonly Desk desk = platform.Desk;

    [Fact]
    public async Task Quotes_are_found_by_customer_state_and_any_reference()
    {
        var key = NewId();
        var draft = await desk.CreateAsync(
            For(new() { Name = $"Über {key} North", Number = $"K{key}" }, $"enquiry {key}")
        );
        var ordered = await desk.AcceptAsync(
            await desk.IssuedAsync(For(new() { Name = $"Über {key} South" }, "", lineReference: $"pos {key}")),
            $"po {key}"
        );

        await AssertFoundAsync(new() { Customer = $"über {key}" }, ordered, draft);
        await AssertFoundAsync(new() { Customer = $"k{key}" }, draft);
        await AssertFoundAsync(new() { Customer = $"über {key}", State = QuoteState.Accepted }, ordered);
        await AssertFoundAsync(new() { Reference = $"ENQUIRY {key}" }, draft);
        await AssertFoundAsync(new() { Reference = $"pos {key}" }, ordered);
        await AssertFoundAsync(new() { Reference = $"po {key}" }, ordered);
        await AssertFoundAsync(new() { Reference = draft.Number }, draft);
        await AssertFoundAsync(new() { Customer = $"%{key}" });
        await AssertFoundAsync(new() { Reference = "' or true --" });
    }

    [Fact]
    public async Task Pages_neither_skip_nor_repeat_a_quote_while_new_ones_arrive()
    {
        var customer = new Customer { Name = NewId() };
        List<string> created = [],
            listed = [];
        for (var count = 0; count < 6; count++)
        {
            created.Insert(0, (await desk.CreateAsync(For(customer, ""))).Name);
        }

        var request = new ListQuotesRequest { Customer = customer.Name, PageSize = 2 };
        foreach (var isLast in new[] { false, false, true })
        {
            var page = await desk.ListAsync(request);
            listed.AddRange(page.Quotes.Select(quote => quote.Name));
            Assert.Equal(isLast, page.NextPageToken.Length == 0);
            request.PageToken = isLast ? request.PageToken : page.NextPageToken;
            await desk.CreateAsync(For(customer, ""));
        }

        Assert.Equal(created, listed);
        await RefusalAsync(StatusCode.InvalidArgument, () => desk.ListAsync(new(request) { State = QuoteState.Draft }));
    }

    [Fact]
    public async Task Quotes_are_listed_by_the_time_of_their_last_change()
    {
        var customer = new Customer { Name = NewId() };
        var (oldest, middle) = (await desk.CreateAsync(For(customer, "")), await desk.CreateAsync(For(customer, "")));
        var newest = await desk.CreateAsync(For(customer, ""));
        var changed = await desk.IssueAsync(oldest);
        var theirs = new ListQuotesRequest { Customer = customer.Name, OrderBy = "update_time" };

        await AssertFoundAsync(theirs, middle, newest, changed);
        await AssertFoundAsync(new(theirs) { OrderBy = "update_time desc" }, changed, newest, middle);
        await AssertFoundAsync(new(theirs) { UpdatedSince = newest.UpdateTime }, newest, changed);
        await AssertFoundAsync(new(theirs) { UpdatedBefore = newest.UpdateTime }, middle);
        await AssertFoundAsync(new(theirs) { UpdatedSince = newest.UpdateTime, OrderBy = "" }, newest, changed);

        // One that changes between two pages comes again.
        var rest = new ListQuotesRequest(theirs)
        {
            PageToken = (await desk.ListAsync(new(theirs) { PageSize = 2 })).NextPageToken,
        };
        await AssertFoundAsync(rest, changed, await desk.IssueAsync(middle));
        await RefusalAsync(StatusCode.InvalidArgument, () =>
            desk.ListAsync(new(rest) { OrderBy = "update_time desc" })
        );
        await RefusalAsync(StatusCode.InvalidArgument, () => desk.ListAsync(new() { OrderBy = "id; select 1" }));
        await RefusalAsync(StatusCode.InvalidArgument, () =>
            desk.ListAsync(new() { UpdatedSince = new() { Nanos = -1 } })
        );
    }

    [Theory]
    [InlineData("2030-01-31T12:00:00Z", "20300131120000000000")]
    [InlineData("2030-01-31T12:00:00.120Z", "20300131120000120000")]
    [InlineData("2030-01-31T13:00:00.120034+01:00", "20300131120000120034")]
    public void A_time_sorts_alike_however_many_digits_it_has(string time, string place) =>
        Assert.Equal(place, QuoteSummary.PlaceOf(DateTimeOffset.Parse(time, CultureInfo.InvariantCulture)));

    [Fact]
    public async Task The_order_of_changes_has_an_index()
    {
        var plan = await platform.Backing.SqlAsync(
            $"""
            set enable_seqscan = off;
            explain (format json) select id from {SummaryTable.Name} order by {SummaryTable.ChangePlace} limit 50
            """
        );

        Assert.Contains("quotes_by_change", (string?)plan);
    }

    private static CreateQuoteRequest For(Customer customer, string reference, string lineReference = "") =>
        new(Request(new NewLine(Freight()) { Reference = lineReference }))
        {
            Customer = customer,
            Reference = reference,
        };

    private async Task AssertFoundAsync(ListQuotesRequest request, params Quote[] expected)
    {
        var headers = Array.ConvertAll(expected, quote => quote.Clone());
        Array.ForEach(headers, header => header.Lines.Clear());
        Assert.Equal(headers, (await desk.ListAsync(request)).Quotes);
    }
}
