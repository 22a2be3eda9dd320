using Coupling.Contracts.Pricing.V1;
using Coupling.Quotes.Drafts;
using Coupling.Quotes.Offers;
using Coupling.Quotes.Prices;
using static Coupling.Quotes.Tests.Support.Story;
using static Coupling.Quotes.Tests.Support.Wares;

namespace Coupling.Quotes.Tests.Decisions;

/// <summary>Seeded histories of edits, late answers, revisions and orders, held against a price list.</summary>
public class RandomHistoryTests
{
    private const string FavouredCustomer = "K-7";

    private static readonly (int From, decimal Price)[] Breaks = [(1, 100), (5, 90), (12, 80)];

    [Fact]
    public void Whatever_led_to_an_offer_its_prices_are_those_of_its_lines_as_they_stand()
    {
        var offers = Enumerable.Range(0, 50).Select(seed => new Clerk(seed).Offer()).ToList();

        Assert.All(offers, offer =>
        {
            var counted = offer.Lines.Values.Where(line => line.InTotal).ToList();
            Assert.All(offer.Lines.Values, line => Assert.Equal(DuePrice(offer, line), line.UnitPrice));
            Assert.Equal(counted.Sum(line => line.Amount(2)), offer.Issuance!.Terms.Total);
            Assert.All(offer.Lines.Values.Select(line => line.AlternativeTo).OfType<int>(), main =>
                Assert.Null(offer.Lines[main].AlternativeTo)
            );
        });
        Assert.Contains(offers, offer => offer.Revision > 1 && offer.Whole().Lines.Any(line => line.NeedsOtherLines));
    }

    [Fact]
    public void No_order_is_taken_below_what_the_list_asks_for_its_quantities()
    {
        var orders = Enumerable.Range(0, 50).SelectMany(seed => new Clerk(seed).Orders()).ToList();

        Assert.All(orders, order =>
        {
            Assert.All(order.Lines.Values, line => Assert.InRange(line.UnitPrice!.Value, DuePrice(order, line), 1000));
            Assert.Equal(order.Lines.Values.Sum(line => line.Amount(2)), order.Total);
        });
        Assert.Contains(orders, order =>
            order.Details.BreaksAcrossLines is true && order.Total != order.AsOffered().Total
        );
    }

    private static decimal DuePrice(FoldedQuote quote, QuoteLine line)
    {
        if (line.Goods?.Parts[0] is not { } part)
        {
            return line.ManualPrice!.Value;
        }

        var isPooled = quote.Details.BreaksAcrossLines is true && line.InTotal;
        var pieces = quote
            .Lines.Values.Where(other => other.Position == line.Position || (isPooled && other.InTotal))
            .Where(other => other.Goods?.Parts[0].Article == part.Article)
            .Sum(other => other.Quantity * other.Goods!.Parts[0].Quantity);
        return part.Quantity * PriceOf(pieces, quote.Details.Customer.Number);
    }

    private static decimal PriceOf(int pieces, string? customer) =>
        Breaks.Last(step => step.From <= pieces).Price - (customer == FavouredCustomer ? 5 : 0);

    private static AnsweredLine Answer(RequestedLine asked, string? customer)
    {
        var part = asked.Item.Components[0];
        var others = asked.Item.OtherPieces.GetValueOrDefault(part.Article);
        var pieces = (part.Quantity * asked.Item.Quantity) + others;
        var share = new ArticlePrice
        {
            Article = part.Article,
            Quantity = part.Quantity,
            OtherPieces = others,
            MinQuantity = Breaks.Last(step => step.From <= pieces).From,
            NextMinQuantity = Breaks.FirstOrDefault(step => step.From > pieces).From,
        };
        var unitPrice = (part.Quantity * PriceOf(pieces, customer)).ToMoney("EUR");
        return new()
        {
            Position = asked.Position,
            Price = new() { UnitPrice = unitPrice, Breakdown = { share } },
        };
    }

    /// <summary>Tries steps at random on one quote, and passes over those that are refused.</summary>
    private sealed class Clerk(int seed)
    {
        private readonly Random random = new(seed);
        private readonly Story story = Draft(Line(Sized("65"), 3), Line(Sized("65", pieces: 2), 2), Text(1, 45));

        public FoldedQuote Offer()
        {
            for (var revisions = random.Next(1, 3); revisions > 0; revisions--)
            {
                Try(quote => Lifecycle.Revise(quote, null, Today));
                for (var step = 0; step < 10; step++)
                {
                    Try(AnyStep);
                }

                Try(quote => Drafting.AddLines(quote, [AnyLine()], null, Today));
                Rounds().OrderBy(_ => random.Next()).ToList().ForEach(round => Try(quote => Answered(quote, round)));
                story.Issued();
            }

            return story.Quote;
        }

        public IEnumerable<FoldedQuote> Orders()
        {
            var offer = Offer();
            return Enumerable
                .Range(0, 10)
                .Select(_ => Ordering.Accept(offer, new("PO-1", null, AnyOrderedLines(offer)), null, Today))
                .OfType<Agreed>()
                .Select(order => offer.Supposing(order.Events));
        }

        private static Decision Answered(FoldedQuote quote, PricesAsked round)
        {
            var lines = round.Lines.Select(line => Answer(line, round.CustomerNumber));
            return PriceRounds.TakeAnswer(quote, new() { Round = round.Round, Lines = { lines } });
        }

        private void Try(Func<FoldedQuote, Decision> decide) =>
            story.Then(quote => PriceBasis.Follow(quote, decide(quote), Today) as Agreed ?? Decision.Record());

        private PricesAsked[] Rounds() => [.. story.History.Select(recorded => recorded.Data).OfType<PricesAsked>()];

        private Decision AnyStep(FoldedQuote quote)
        {
            var (one, other) = (random.Next(quote.LastPosition) + 1, random.Next(quote.LastPosition + 1));
            var customer = new Customer(quote.Details.Customer) { Number = Either(FavouredCustomer, "") };
            var size = Either("65", "75");
            return random.Next(10) switch
            {
                0 => Drafting.AddLines(quote, [AnyLine(), Line(ElementOf(size))], null, Today),
                1 => Drafting.ChangeLine(quote, new(one) { Quantity = random.Next(1, 9) }, Today),
                2 => Drafting.ChangeLine(quote, new(one) { AlternativeTo = other }, Today),
                3 => Drafting.ChangeLine(quote, new(one) { Optional = Either(true, false) }, Today),
                4 => Drafting.RemoveLine(quote, one, null, Today),
                5 => Swapping.Swap(quote, one, Sized(size), Either(ElementOf(size), null), null, Today),
                6 => Discounting.Set(quote, [], new(12.5m, "Agreed"), null, Today),
                7 => Drafting.ChangeDetails(
                    quote,
                    quote.Details with
                    {
                        Customer = customer,
                    },
                    null,
                    Today,
                    repriceForCustomer: true
                ),
                8 => Drafting.ChangeDetails(
                    quote,
                    quote.Details with
                    {
                        BreaksAcrossLines = quote.Details.BreaksAcrossLines is true ? null : true,
                    },
                    null,
                    Today
                ),
                _ => Answered(quote, random.GetItems(Rounds(), 1)[0]),
            };
        }

        private AddedLine AnyLine() => Line(Sized(Either("65", "75")), random.Next(1, 9));

        private List<OrderedLine> AnyOrderedLines(FoldedQuote offer) =>
            [
                .. from line in offer.Lines.Values
                where Either(true, false)
                select new OrderedLine
                {
                    Position = line.Position,
                    Quantity = Either(line.Quantity, random.Next(1, 14)),
                },
            ];

        private T Either<T>(T one, T other) => random.Next(2) == 0 ? one : other;
    }
}
