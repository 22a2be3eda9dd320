using System.Collections.Immutable;
using Coupling.Contracts.Quote.V1;
using Coupling.EventLog;
using Coupling.Quotes.Enquiries;

namespace Coupling.Quotes;

/// <summary>
/// What a quote's events come to: a pure fold. The protobuf messages within are shared, and never changed.
/// </summary>
public sealed record FoldedQuote(
    string Name,
    string Number,
    string Currency,
    int Decimals,
    Details Details,
    DateTimeOffset CreateTime
)
{
    private const int EtagLength = 16;

    public int Revision { get; private init; } = 1;

    public QuoteState State { get; private init; } = QuoteState.Draft;

    /// <summary>By position. Once the quote is accepted, what was ordered.</summary>
    public ImmutableSortedDictionary<int, QuoteLine> Lines { get; private init; } =
        ImmutableSortedDictionary<int, QuoteLine>.Empty;

    /// <summary>Once the quote is accepted, the lines as they were offered.</summary>
    public ImmutableSortedDictionary<int, QuoteLine>? OfferedLines { get; private init; }

    /// <summary>The lines in the order in which they are listed and printed.</summary>
    public IEnumerable<QuoteLine> LinesInOrder => Lines.Values.OrderBy(line => line.Rank);

    public string? CopiedFrom { get; private init; }

    public EnquiryRows Rows { get; private init; } = EnquiryRows.None;

    /// <summary>The highest position ever given out.</summary>
    public int LastPosition { get; private init; }

    /// <summary>The latest round of price requests.</summary>
    public int Round { get; private init; }

    /// <summary>How this revision was issued; null if it was not.</summary>
    public Issuance? Issuance { get; private init; }

    public Closure? Closure { get; private init; }

    public int Version { get; private init; }

    public DateTimeOffset UpdateTime { get; private init; }

    public string Etag { get; private init; } = "";

    public DateOnly? ValidUntil => Issuance?.Terms.ValidUntil ?? Details.ValidUntil;

    public bool HasSamplePrices => Lines.Values.Any(line => line.HasSamplePrice);

    /// <summary>
    /// The sum of the rounded lines that count; null while one has no price, since a part of the sum would pass for the
    /// whole.
    /// </summary>
    public decimal? Total =>
        !Counted.Any() || Counted.Any(line => line.UnitPrice is null)
            ? null
            : Counted.Sum(line => line.Amount(Decimals));

    public decimal? Tax =>
        (Total, Details.TaxPercent) is ({ } total, { } percent)
            ? Rounding.HalfUp(total * percent / 100, Decimals)
            : null;

    private IEnumerable<QuoteLine> Counted => Lines.Values.Where(line => line.InTotal);

    /// <summary>With the lines and totals of the offer, whatever was ordered from it.</summary>
    public FoldedQuote AsOffered() => this with { Lines = OfferedLines ?? Lines, OfferedLines = null };

    /// <summary>
    /// With the details, lines and state that these events would leave, before anyone has recorded them.
    /// </summary>
    public FoldedQuote Supposing(IEnumerable<object> events) =>
        events.Aggregate(this, (quote, data) => quote.Apply(new(Name, 0, "", UpdateTime, "", "", "", data, "", "")));

    /// <summary>The refusal for the first of these positions that has no line; null if all have one.</summary>
    public Decision? Lacks(IEnumerable<int> positions) =>
        positions.Where(at => !Lines.ContainsKey(at)).Select(at => new NoSuchLine(at)).FirstOrDefault();

    /// <summary>The quote after these events, which begin with its first.</summary>
    public static FoldedQuote Of(IEnumerable<RecordedEvent> history) =>
        history.Aggregate((FoldedQuote?)null, (quote, recorded) => (quote ?? Begin(recorded)).After(recorded))
        ?? throw new ArgumentException("A quote has at least one event.", nameof(history));

    /// <summary>This revision once the next has been opened.</summary>
    public FoldedQuote Left() => State == QuoteState.Issued ? this with { State = QuoteState.Superseded } : this;

    internal static FoldedQuote Begin(RecordedEvent first) =>
        first.Data is Created e
            ? new(first.Stream, e.Number, e.Currency, e.Decimals, e.Details, first.Time)
            : throw new InvalidDataException($"{first.Stream} begins with {first.Type}.");

    internal FoldedQuote After(RecordedEvent recorded) =>
        Apply(recorded) with
        {
            Rows = Rows.After(recorded),
            Version = recorded.Version,
            UpdateTime = recorded.Time,

            // Prices arrive on their own time, and must not fail the next edit of a client that has missed nothing
            // else.
            Etag = recorded.Data is LinesPriced ? Etag : recorded.Hash[..EtagLength],
        };

    private FoldedQuote Apply(RecordedEvent recorded) =>
        recorded.Data switch
        {
            Created or RowsNoted or RowQuoted or RowSetAside => this,
            Copied e => this with { CopiedFrom = e.Quote },
            DetailsChanged e => this with { Details = e.Details },
            LinesAdded e => With(e.Lines.Select(line => Begin(line, recorded))) with
            {
                LastPosition = e.Lines[^1].Position,
            },
            LineChanged e => With(e.Position, line =>
                line with
                {
                    Quantity = e.Quantity ?? line.Quantity,
                    Reference = e.Reference ?? line.Reference,
                    Text = e.Text ?? line.Text,
                }
            ),
            LineSwapped e => With(e.Position, line => line with { Kind = e.Kind, Goods = e.Goods }),
            LinePlaced e => With(e.Position, line =>
                line with
                {
                    AlternativeTo = e.AlternativeTo,
                    Optional = e.Optional,
                }
            ),
            LinesReordered e => With(e.Positions.Select((at, index) => Lines[at] with { Rank = index + 1 })),
            LineRemoved e => this with { Lines = Lines.Remove(e.Position) },
            ManualPriceSet e => With(e.Position, line =>
                line with
                {
                    ManualPrice = Attribute(new(e.UnitPrice, e.Reason), recorded),
                }
            ),
            ManualPriceRemoved e => With(e.Position, line => line with { ManualPrice = null }),
            DiscountGiven e => With(e.Position, line =>
                line with
                {
                    Discount = Attribute(new(e.Percent, e.Reason), recorded),
                }
            ),
            DiscountRemoved e => With(e.Position, line => line with { Discount = null }),
            LinesDiscounted e => With(
                e.Positions.Select(at => Lines[at] with { Discount = Attribute(e.Discount, recorded) })
            ),
            PricesAsked e => With(
                e.Lines.Select(asked =>
                    Lines[asked.Position] with
                    {
                        ListPrice = null,
                        AwaitedRound = e.Round,
                        AskTime = recorded.Time,
                    }
                )
            ) with
            {
                Round = e.Round,
            },
            LinesPriced e => With(
                e.Lines.Select(priced => Lines[priced.Position] with { ListPrice = priced.Price, AwaitedRound = null })
            ),
            Issued e => NoLongerWaiting() with
            {
                State = QuoteState.Issued,
                Issuance = new(e, recorded.Time, recorded.Hash),
            },
            Revised e => this with
            {
                State = QuoteState.Draft,
                Revision = e.Revision,
                Details = Details with { ValidUntil = null },
                Issuance = null,
                Closure = null,
            },
            Accepted e => this with
            {
                State = QuoteState.Accepted,
                Lines = (e.Lines?.Select(AsOrdered) ?? Counted).ToImmutableSortedDictionary(
                    line => line.Position,
                    line => line
                ),
                OfferedLines = Lines,
                Closure = new(recorded.Time, e.Reason, e.PurchaseOrderNumber, recorded.Hash),
            },
            Declined e => this with { State = QuoteState.Declined, Closure = new(recorded.Time, e.Reason) },
            Expired => this with { State = QuoteState.Expired, Closure = new(recorded.Time) },
            Withdrawn e => NoLongerWaiting() with
            {
                State = QuoteState.Withdrawn,
                Closure = new(recorded.Time, e.Reason),
            },
            _ => throw new InvalidDataException($"{recorded.Type} is not an event of a quote."),
        };

    private QuoteLine AsOrdered(Ordered order) =>
        Lines[order.Position] with
        {
            Quantity = order.Quantity,
            AlternativeTo = null,
            Optional = false,
        };

    private FoldedQuote NoLongerWaiting() =>
        With(
            Lines.Values.Where(line => line.AwaitedRound is not null).Select(line => line with { AwaitedRound = null })
        );

    private FoldedQuote With(int position, Func<QuoteLine, QuoteLine> change) => With([change(Lines[position])]);

    private FoldedQuote With(IEnumerable<QuoteLine> lines) =>
        this with
        {
            Lines = Lines.SetItems(lines.Select(line => KeyValuePair.Create(line.Position, line))),
        };

    private static QuoteLine Begin(AddedLine line, RecordedEvent recorded) =>
        new(line.Position, line.Kind, line.Quantity, line.Reference, line.Text, line.Goods)
        {
            ManualPrice = Attribute(line.ManualPrice, recorded),
            Discount = Attribute(line.Discount, recorded),
            AlternativeTo = line.AlternativeTo,
            Optional = line.Optional ?? false,
        };

    private static Attributed? Attribute(Adjustment? adjustment, RecordedEvent recorded) =>
        adjustment is null ? null : new(adjustment.Value, adjustment.Reason, recorded.Actor, recorded.Time);
}

/// <param name="Hash">The head of the chain when the revision was issued: the receipt that its documents print.</param>
public sealed record Issuance(Issued Terms, DateTimeOffset Time, string Hash);

/// <param name="OrderHash">The head of the chain when the quote was accepted: the order's receipt.</param>
public sealed record Closure(
    DateTimeOffset Time,
    string? Reason = null,
    string? PurchaseOrderNumber = null,
    string? OrderHash = null
);
