using Grpc.Core;
using static Coupling.Quotes.Tests.Support.Desk;

namespace Coupling.Quotes.Tests.Service;

/// <summary>In francs a Habix 65 with its bores costs 250, and 230 from ten on.</summary>
[NeedsServers]
public class OrderTests(Platform platform)
{
    private readonly Desk desk = platform.Desk;

    [Fact]
    public async Task A_comparison_warns_of_sample_prices_on_lines_that_were_offered_and_not_ordered()
    {
        var first = await desk.IssuedAsync(new(Request(Freight())) { CurrencyCode = "EUR" });
        var draft = await desk.AddAsync(
            await desk.ReviseAsync(first),
            new NewLine(Line(platform.Mixer)) { Optional = true }
        );
        var order = await desk.AcceptAsync(await desk.IssueAsync(await desk.PricedAsync(draft)));

        var comparison = await desk.Client.CompareQuoteRevisionsAsync(new() { Name = order.Name }, Options);

        Assert.Equal((false, true), (order.SamplePrices, comparison.SamplePrices));
    }

    [Fact]
    public async Task Alternatives_and_options_are_priced_outside_the_total_and_a_plain_order_leaves_them_out()
    {
        var offer = await OfferAsync();
        Assert.Equal([500m, 45m, 2300m, 39.5m], offer.Lines.Select(line => line.Amount.ToDecimal()));
        Assert.Equal(545m, offer.Total.ToDecimal());

        var order = await desk.AcceptAsync(offer);

        Assert.Equal([1, 2], order.Lines.Select(line => line.Position));
        Assert.Equal([3, 4], order.UnorderedLines.Select(line => line.Position));
        Assert.True(order is { LineCount: 2, OfferedTotal: null, Total.Units: 545 });
    }

    [Fact]
    public async Task Every_route_and_message_has_what_was_ordered_and_the_documents_stay_the_offer()
    {
        await using var erp = await Outsider.SubscribeAsync(platform.Backing.Broker, "coupling.quote.v1.QuoteAccepted");
        var offer = await OfferAsync();

        var order = await OrderAsync(offer, new() { Position = 3, Quantity = 12 }, new() { Position = 4 });

        Assert.Equal(
            [(3, 12, 10, true), (4, 2, 0, true)],
            order.Lines.Select(line => (line.Position, line.Quantity, line.OfferedQuantity, line.InTotal))
        );
        Assert.Equal((2799.5m, 545m), (order.Total.ToDecimal(), order.OfferedTotal.ToDecimal()));
        Assert.Equal([1, 2], order.UnorderedLines.Select(line => line.Position));
        var message = await erp.ReceiveAsync("coupling.quote.v1.QuoteAccepted", order);
        Assert.Equal(order, QuoteAccepted.Parser.ParseJson(message.Json.ToJsonString()).Quote);
        Assert.Equal(order, await desk.GetAsync(new GetQuoteRequest { Name = order.Name, Revision = 1 }));
        var listed = Assert.Single((await desk.ListAsync(new() { Reference = order.Number })).Quotes);
        Assert.Equal((order.Total, 2), (listed.Total, listed.LineCount));
        Assert.Contains(
            ">545.00<",
            (await desk.Client.GetQuoteUblAsync(new() { Name = order.Name }, Options)).Data.ToStringUtf8()
        );
    }

    [Theory]
    [InlineData(1, 1, true)]
    [InlineData(1, 9, true)]
    [InlineData(1, 10, false)]
    [InlineData(3, 9, false)]
    [InlineData(3, 5000, true)]
    [InlineData(2, 70, true)]
    public async Task A_quantity_is_taken_only_within_its_price_break(int position, int quantity, bool isTaken)
    {
        var offer = await OfferAsync();
        Task<Quote> Order() => OrderAsync(offer, new OrderedLine { Position = position, Quantity = quantity });

        if (isTaken)
        {
            Assert.Equal(quantity * offer.Lines[position - 1].UnitPrice.ToDecimal(), (await Order()).Total.ToDecimal());
            return;
        }

        Assert.Equal("PRICE_BREAK_LEFT", (await RefusalAsync(StatusCode.FailedPrecondition, Order)).Reason());
    }

    [Fact]
    public async Task An_order_from_a_replaced_revision_is_refused()
    {
        var first = await OfferAsync();
        var second = await desk.IssueAsync(await desk.PricedAsync(await desk.ReviseAsync(first)));

        var refusal = await RefusalAsync(StatusCode.FailedPrecondition, () => OrderAsync(first));

        Assert.Equal("REVISION_SUPERSEDED", refusal.Reason());
        Assert.Equal(QuoteState.Accepted, (await OrderAsync(second)).State);
    }

    [Fact]
    public async Task An_order_names_lines_that_exist_once_and_not_beside_their_alternative()
    {
        var offer = await OfferAsync();

        await RefusalAsync(StatusCode.NotFound, () => OrderAsync(offer, new OrderedLine { Position = 9 }));
        await RefusalAsync(StatusCode.InvalidArgument, () =>
            OrderAsync(offer, new OrderedLine { Position = 1, Quantity = 0 })
        );
        await RefusalAsync(StatusCode.InvalidArgument, () =>
            OrderAsync(offer, new() { Position = 1 }, new() { Position = 1 })
        );
        await RefusalAsync(StatusCode.InvalidArgument, () =>
            OrderAsync(offer, new() { Position = 1 }, new() { Position = 3 })
        );
        Assert.Equal(QuoteState.Issued, (await desk.GetAsync(offer)).State);
    }

    private Task<Quote> OfferAsync() =>
        desk.IssuedAsync(
            Request(
                Line(platform.Mixer, 2),
                Freight(),
                new(Named(10)) { AlternativeTo = 1 },
                new(Line(platform.Mixer, 2)) { SpareElement = true, Optional = true }
            )
        );

    private Task<Quote> OrderAsync(Quote offer, params OrderedLine[] lines) =>
        SendAsync(
            desk.Client.AcceptQuoteAsync,
            offer.Name,
            new AcceptQuoteRequest { Revision = offer.Revision, Lines = { lines } }
        );
}
