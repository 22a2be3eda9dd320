using System.Collections.Immutable;
using Coupling.Contracts.Quote.V1;
using Coupling.EventLog;
using Coupling.Quotes.Listing;

namespace Coupling.Quotes;

/// <summary>
/// A quote as it stands, with the little of its past that lists, messages and its revisions need. Nothing here grows
/// with edits or repricings, so no usual call has to go through a quote's history.
/// </summary>
public sealed record QuoteSoFar(FoldedQuote Quote)
{
    // Enough for the relay to fall a whole revision behind.
    private const int MilestonesKept = 4;

    public static Fold<QuoteSoFar> Fold { get; } =
        new(
            (soFar, recorded) => (soFar ?? new(FoldedQuote.Begin(recorded))).After(recorded),
            (soFar, _) => soFar.Bytes
        );

    /// <summary>Of its last event.</summary>
    public string Hash { get; private init; } = "";

    /// <summary>Their headers.</summary>
    public ImmutableList<Quote> EarlierRevisions { get; private init; } = [];

    /// <summary>The latest steps from state to state.</summary>
    public ImmutableArray<Milestone> Milestones { get; private init; } = [];

    /// <summary>The latest issue, of whichever revision.</summary>
    public Issued? Offer { get; private init; }

    /// <summary>Every selection that was ever on one of its lines.</summary>
    public ImmutableArray<string> Selections { get; private init; } = [];

    /// <summary>Every coupling that was ever on one of its lines by name, whole or in part.</summary>
    public ImmutableArray<ItemKey> Items { get; private init; } = [];

    /// <summary>Who opened or changed this revision.</summary>
    public ImmutableArray<string> Authors { get; private init; } = [];

    /// <summary>Each revision's header as it last stood, oldest first.</summary>
    public IEnumerable<Quote> Revisions => EarlierRevisions.Append(Quote.Header());

    /// <summary>An estimate. A milestone shares its lines' goods, but may have prices of its own.</summary>
    private long Bytes =>
        (6000L * (Quote.OfferedLines ?? Quote.Lines).Count)
        + (1500L * Milestones.Sum(milestone => milestone.Quote.Lines.Count))
        + (1500L * (1 + EarlierRevisions.Count + Quote.Rows.All.Count))
        + (200L * (Selections.Length + Items.Length));

    /// <summary>The quote as a step from state to state left it; null where that step is too long ago.</summary>
    public FoldedQuote? AfterStep(int version) =>
        Milestones.FirstOrDefault(milestone => milestone.Version == version)?.Quote;

    /// <summary>The quote at a version; null where that takes its events.</summary>
    public FoldedQuote? AtHand(int version) =>
        Milestones.Select(milestone => milestone.Quote).Append(Quote).FirstOrDefault(quote => quote.Version == version);

    private static IEnumerable<Goods> GoodsIn(object data) =>
        data switch
        {
            LinesAdded added => added.Lines.Select(line => line.Goods).OfType<Goods>(),
            LineSwapped swapped => [swapped.Goods],
            _ => [],
        };

    private QuoteSoFar After(RecordedEvent recorded)
    {
        var (quote, data) = (Quote.After(recorded), recorded.Data);
        var isNoAuthor = data is LinesPriced || Authors.Contains(recorded.Actor);
        var next = this with
        {
            Quote = quote,
            Hash = recorded.Hash,
            EarlierRevisions = data is Revised ? EarlierRevisions.Add(Quote.Left().Header()) : EarlierRevisions,
            Milestones = MilestonesAfter(data, quote),
            Offer = data as Issued ?? Offer,
            Authors =
                data is Revised ? [recorded.Actor]
                : isNoAuthor ? Authors
                : Authors.Add(recorded.Actor),
        };
        return GoodsIn(data).ToList() is [_, ..] goods ? next.With(goods) : next;
    }

    private ImmutableArray<Milestone> MilestonesAfter(object data, FoldedQuote quote) =>
        data switch
        {
            Issued or Accepted or Declined or Expired or Withdrawn or Revised =>
            [
                .. Milestones.TakeLast(MilestonesKept - 1),
                new(quote.Version, quote),
            ],

            // A revision asks for its prices in the same step, and without that request would seem to keep the old
            // ones.
            PricesAsked when Milestones is [.. var earlier, var last] && last.Version == Quote.Version =>
            [
                .. earlier,
                last with
                {
                    Quote = quote,
                },
            ],
            _ => Milestones,
        };

    private QuoteSoFar With(List<Goods> goods)
    {
        var items = goods.Select(one => one.Item).Where(item => item is { Coupling: not "" });
        return this with
        {
            Selections = [.. Selections.Union(goods.Select(one => one.Selection).OfType<string>())],
            Items = [.. Items.Union(items.Select(item => ItemKey.Of(item!)))],
        };
    }
}

/// <param name="Version">Of the event that changed the state.</param>
public sealed record Milestone(int Version, FoldedQuote Quote);
