using Coupling.Contracts.Pricing.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Quotes.Prices;
using PartKind = Coupling.Contracts.Catalog.V1.PartKind;

namespace Coupling.Quotes.Tests.Support;

/// <summary>
/// Goods and list prices for a <see cref="Story"/>. A size's name is also its article and its selection.
/// </summary>
public static class Wares
{
    public static Goods Sized(string size, PartKind kind = PartKind.Coupling, int pieces = 1) =>
        new(
            $"sizings/{size.PadLeft(26, '0')}/selections/1",
            "hash",
            $"Habix {size}",
            new() { Id = $"habix/92/{size}" },
            [PartOf(size, kind, pieces)]
        );

    public static Goods Named(string size, PartKind kind = PartKind.Coupling) =>
        new(null, null, $"Habix {size}", null, [PartOf(size, kind, 1)], new() { Coupling = $"habix/92/{size}" });

    public static Goods ElementOf(string size) => Sized(size, PartKind.SpareElement);

    public static Goods NamedElementOf(string size) => Named(size, PartKind.SpareElement);

    public static AddedLine Line(Goods goods, int quantity = 1, string reference = "")
    {
        var sized = goods.Parts[0].Kind == PartKind.SpareElement ? LineKind.SpareElement : LineKind.Coupling;
        return new(0, goods.Item is null ? sized : LineKind.Item, quantity, reference, "", goods);
    }

    /// <summary>Every waiting line costs 100, in the break that begins at <paramref name="from"/> pieces.</summary>
    /// <param name="next">Where the next break begins: 0 if there is none, null if that was not recorded.</param>
    public static Story PricedInBreak(this Story story, int from = 1, int? next = 0)
    {
        var asked = story.History.Select(recorded => recorded.Data).OfType<PricesAsked>().Last();
        var answer = new PricesAnswered { Round = asked.Round, Lines = { asked.Lines.Select(Answer) } };
        return story.Then(quote => PriceRounds.TakeAnswer(quote, answer));

        AnsweredLine Answer(RequestedLine line) =>
            new()
            {
                Position = line.Position,
                Price = new()
                {
                    UnitPrice = 100m.ToMoney("EUR"),
                    Breakdown = { line.Item.Components.Select(component => Share(component, line.Item)) },
                },
            };

        ArticlePrice Share(Component component, Item item)
        {
            var share = new ArticlePrice
            {
                Article = component.Article,
                Quantity = component.Quantity,
                MinQuantity = from,
                OtherPieces = item.OtherPieces.GetValueOrDefault(component.Article),
            };
            return next is { } pieces ? new(share) { NextMinQuantity = pieces } : share;
        }
    }

    private static Part PartOf(string size, PartKind kind, int pieces) =>
        new()
        {
            Kind = kind,
            Article = $"{(kind == PartKind.Coupling ? "coupling" : "element")}/{size}",
            Quantity = pieces,
        };
}
