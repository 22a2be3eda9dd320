using Coupling.Quotes.Drafts;
using Coupling.Quotes.Offers;
using Coupling.Quotes.Prices;
using static Coupling.Quotes.Tests.Support.Story;
using static Coupling.Quotes.Tests.Support.Wares;

namespace Coupling.Quotes.Tests.Decisions;

public class PriceBasisTests
{
    private readonly Story story = Draft(
            Line(Sized("65", pieces: 2), 3),
            Line(Sized("65"), 4),
            Line(Sized("75")),
            Text(1, 45),
            Line(Sized("65"), 50) with
            {
                Optional = true,
            }
        )
        .PricedInBreak();

    [Fact]
    public void Counting_across_lines_asks_again_for_the_lines_of_the_total_that_share_an_article()
    {
        var decision = Followed(Across(story.Quote));

        Assert.IsType<DetailsChanged>(decision.Events()[0]);
        Assert.Equal((2, null), (decision.Event<PricesAsked>().Round, decision.Event<PricesAsked>().CustomerNumber));
        Assert.Equal("1: 3 beside 4, 2: 4 beside 6", Asked(decision));
    }

    [Fact]
    public void A_new_quantity_moves_the_lines_that_share_its_article_in_the_same_request()
    {
        story.Then(quote => Followed(Across(quote))).PricedInBreak();

        var decision = Followed(Drafting.ChangeLine(story.Quote, new(2) { Quantity = 9 }, Today));

        Assert.Equal(new LineChanged(2, 9), decision.Events()[0]);
        Assert.Equal("2: 9 beside 6, 1: 3 beside 9", Asked(decision));
    }

    [Fact]
    public void Counted_by_line_a_new_quantity_moves_no_other_line() =>
        Assert.Equal(
            "2: 9 beside 0",
            Asked(Followed(Drafting.ChangeLine(story.Quote, new(2) { Quantity = 9 }, Today)))
        );

    [Fact]
    public void Another_customer_number_leaves_general_prices_as_they_are() =>
        Assert.IsType<DetailsChanged>(Assert.Single(Followed(Numbered("K-7")).Events()));

    [Fact]
    public void Another_customer_number_asks_again_for_a_line_that_still_waits()
    {
        story.Then(quote => Followed(Drafting.ChangeLine(quote, new(2) { Quantity = 9 }, Today)));

        Assert.Equal("2: 9 beside 0", Asked(Followed(Numbered("K-7"))));
    }

    [Fact]
    public void Repricing_for_the_customer_asks_nothing_while_the_number_stays()
    {
        story.Then(_ => Numbered("K-7"));

        Assert.IsType<DetailsChanged>(Assert.Single(Followed(Numbered("k-7", reprice: true)).Events()));
    }

    [Fact]
    public void Repricing_for_another_customer_asks_again_for_all_goods_under_that_number()
    {
        var decision = Followed(Numbered("K-7", reprice: true));

        Assert.Equal("K-7", decision.Event<PricesAsked>().CustomerNumber);
        Assert.Equal([1, 2, 3, 5], decision.Event<PricesAsked>().Lines.Select(line => line.Position));
    }

    [Fact]
    public void Repricing_keeps_its_reason() =>
        Assert.Equal(
            "New list",
            Followed(Drafting.Reprice(story.Quote, "New list", Today)).Event<PricesAsked>().Reason
        );

    [Fact]
    public void A_decision_that_moves_no_price_passes_unchanged()
    {
        Decision[] decisions =
        [
            Drafting.ChangeLine(story.Quote, new(1) { Text = "Blue" }, Today),
            Lifecycle.Withdraw(story.Quote, null, Today),
            Decision.Record(),
            new NoSuchLine(9),
        ];

        Assert.All(decisions, decision => Assert.Same(decision, Followed(decision)));
    }

    [Fact]
    public void An_order_of_other_quantities_asks_for_no_price()
    {
        story.Then(quote => Followed(Across(quote))).PricedInBreak().Issued();
        var order = new Order("PO-1", null, [new() { Position = 1 }]);

        Assert.IsType<Accepted>(Assert.Single(Followed(Ordering.Accept(story.Quote, order, null, Today)).Events()));
    }

    private static Decision Across(FoldedQuote quote) =>
        Drafting.ChangeDetails(quote, quote.Details with { BreaksAcrossLines = true }, null, Today);

    private static string Asked(Decision decision) =>
        string.Join(
            ", ",
            from line in decision.Event<PricesAsked>().Lines
            select $"{line.Position}: {line.Item.Quantity} beside {line.Item.OtherPieces.Values.Sum()}"
        );

    private Decision Numbered(string number, bool reprice = false)
    {
        var details = story.Quote.Details;
        var numbered = details with { Customer = new(details.Customer) { Number = number } };
        return Drafting.ChangeDetails(story.Quote, numbered, null, Today, reprice);
    }

    private Decision Followed(Decision decision) => PriceBasis.Follow(story.Quote, decision, Today);
}
