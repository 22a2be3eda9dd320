using Coupling.Contracts.Pricing.V1;
using Coupling.Quotes.Tests.Documents;
using Grpc.Core;
using static Coupling.Quotes.Tests.Support.Desk;

namespace Coupling.Quotes.Tests.Service;

/// <summary>In francs, a bored Habix 65 costs 250, and 230 from ten pieces.</summary>
[NeedsServers]
public class PriceBasisTests(Platform platform)
{
    private readonly Desk desk = platform.Desk;

    [Fact]
    public async Task Lines_count_alone_until_the_quote_counts_across_them()
    {
        var quote = await desk.CreateAsync(Named(4), Named(6));
        await AssertPricesAsync(quote, 250, 250);

        await desk.UpdateAsync(quote, new() { BreaksAcrossLines = true });
        await desk.UpdateAsync(quote, new() { Note = "Still across" });
        await AssertPricesAsync(quote, 230, 230);
        Assert.Equal(4, (await desk.GetAsync(quote)).Lines[0].PriceBreak.MinQuantity);
        await AssertPricesAsync(await desk.CopyAsync(quote, new() { Name = "Another" }), 230, 230);

        await desk.UpdateAsync(quote, new() { BreaksAcrossLines = false });
        await AssertPricesAsync(quote, 250, 250);
    }

    [Fact]
    public async Task Every_change_to_one_line_moves_the_price_of_the_lines_that_share_its_article()
    {
        var quote = await desk.CreateAsync(Across(Named(4), Named(5), Freight()));
        await AssertPricesAsync(quote, 250, 250, 45);

        await desk.ChangeAsync(quote.Lines[1], new() { Quantity = 6 });
        await AssertPricesAsync(quote, 230, 230, 45);
        await desk.ChangeAsync(quote.Lines[1], new() { Optional = true });
        await AssertPricesAsync(quote, 250, 250, 45);
        var added = await desk.AddAsync(quote, Named(6));
        await AssertPricesAsync(quote, 230, 250, 45, 230);
        await desk.RemoveAsync(added.Lines[3]);
        await AssertPricesAsync(quote, 250, 250, 45);
        Assert.Equal(0, (await desk.ChangeAsync(quote.Lines[0], new() { Reference = "10" })).PendingLineCount);
    }

    [Theory]
    [InlineData(6, true)]
    [InlineData(5, false)]
    public async Task The_customer_is_told_where_a_price_needs_the_other_lines(int second, bool isTold)
    {
        const string Notice = "may change for a partial order";
        var quote = await desk.IssuedAsync(Across(Named(4), Named(second)));

        var pages = await desk.PagesAsync(new() { Name = quote.Name }, $"across-lines-{second}");
        var ubl = await desk.Client.GetQuoteUblAsync(new() { Name = quote.Name }, Options);

        Assert.Equal(isTold, string.Join(' ', pages).Contains(Notice, StringComparison.Ordinal));
        Assert.Equal(isTold, ubl.Data.ToStringUtf8().Contains(Notice, StringComparison.Ordinal));
        Assert.DoesNotContain("<cbc:Note></cbc:Note>", ubl.Data.ToStringUtf8());
    }

    [Fact]
    public async Task An_alternative_does_not_count_towards_a_break() =>
        await AssertPricesAsync(
            await desk.CreateAsync(Across(Named(5), new(Named(5)) { AlternativeTo = 1 })),
            250,
            250
        );

    [Theory]
    [InlineData(6, "1=4", "holds from 10 pieces")]
    [InlineData(6, "1=4 2=5", "holds from 10 pieces")]
    [InlineData(6, "1=10", null)]
    [InlineData(6, "1=7 2=3", null)]
    [InlineData(5, "1=5 2=5", "holds below 10 pieces")]
    [InlineData(5, "1=4 2=5 3=3", null)]
    public async Task An_order_is_counted_as_a_whole(int second, string order, string? refused)
    {
        var quote = await desk.IssuedAsync(Across(Named(4), Named(second), new(Named(3)) { Optional = true }));
        var lines = order.Split(' ').Select(line => Array.ConvertAll(line.Split('='), int.Parse));
        var request = new AcceptQuoteRequest
        {
            Lines = { lines.Select(line => new OrderedLine { Position = line[0], Quantity = line[1] }) },
        };

        var accepting = SendAsync(desk.Client.AcceptQuoteAsync, quote.Name, request);

        if (refused is null)
        {
            Assert.Equal(QuoteState.Accepted, (await accepting).State);
            return;
        }

        Assert.Contains(refused, (await RefusalAsync(StatusCode.FailedPrecondition, () => accepting)).Message);
    }

    [Fact]
    public async Task A_customers_list_prices_its_quotes_and_never_stays_on_anothers()
    {
        var customer = new Customer { Name = "Example Mills", Number = $"k-{NewId()}" };
        var list = await platform.Pricing.CreatePriceListAsync(
            new()
            {
                CustomerNumber = customer.Number.ToUpperInvariant(),
                RequestId = NewId(),
                Rows =
                {
                    new PriceRow { Article = $"coupling/{Platform.Habix65}", UnitPrice = 150m.ToMoney("CHF") },
                },
            },
            Options
        );

        var quote = await desk.PricedAsync(
            await desk.CreateAsync(new CreateQuoteRequest(Request(Named())) { Customer = customer })
        );

        Assert.True(quote.Lines[0] is { UnitPrice.Units: 200, ErpArticle: "40-065", LeadTimeDays: 7 });
        Assert.Equal(
            (list.Name, platform.Francs.Name),
            (quote.Lines[0].ListPrice.PriceList, quote.Lines[0].ListPrice.Breakdown[1].PriceList)
        );
        await AssertPricesAsync(await desk.CreateAsync(Named()), 250);
        await AssertPricesAsync(await desk.CopyAsync(quote), 200);
        await AssertPricesAsync(await desk.CopyAsync(quote, new() { Name = customer.Name }), 250);
        var moved = await desk.UpdateAsync(quote, new() { Customer = new(customer) { Number = "other" } });
        Assert.Null(moved.Lines[0].UnitPrice);
        await AssertPricesAsync(quote, 250);
        var unasked = await desk.UpdateAsync(quote, new() { Customer = new(customer) { Number = "third" } });
        Assert.Equal((0, 250L), (unasked.PendingLineCount, unasked.Lines[0].UnitPrice.Units));
        await desk.UpdateAsync(quote, new() { Customer = customer, RepriceForCustomer = true });
        await AssertPricesAsync(quote, 200);
        await AssertPricesAsync(await desk.ReviseAsync(await desk.IssueAsync(await desk.PricedAsync(quote))), 200);

        var (general, all) = (new ListPriceListsRequest(), new ListPriceListsRequest { ShowCustomerLists = true });
        Assert.DoesNotContain(list, (await platform.Pricing.ListPriceListsAsync(general, Options)).PriceLists);
        Assert.Contains(list, (await platform.Pricing.ListPriceListsAsync(all, Options)).PriceLists);
    }

    [Fact]
    public async Task A_customer_number_of_spaces_makes_no_general_list()
    {
        var row = new PriceRow { Article = $"coupling/{Platform.Habix65}", UnitPrice = 1m.ToMoney("PLN") };
        var request = new CreatePriceListRequest
        {
            CustomerNumber = " ",
            RequestId = NewId(),
            Rows = { row },
        };

        await RefusalAsync(StatusCode.InvalidArgument, () =>
            platform.Pricing.CreatePriceListAsync(request, Options).ResponseAsync
        );
    }

    private static CreateQuoteRequest Across(params NewLine[] lines) =>
        new(Request(lines)) { BreaksAcrossLines = true };

    private async Task AssertPricesAsync(Quote quote, params decimal[] prices) =>
        Assert.Equal(prices, (await desk.PricedAsync(quote)).Lines.Select(line => line.UnitPrice.ToDecimal()));
}
