using Coupling.Contracts.Quote.V1;
using Coupling.Quotes.Drafts;

namespace Coupling.Quotes.Enquiries;

/// <summary>
/// The row of the enquiry that a new line answers: one that the quote has, or one that comes with the line.
/// </summary>
/// <param name="LineIndex">The line's place among the new ones, from 0.</param>
public sealed record RowAnswer(int LineIndex, int? Number = null, EnquiryRow? NewRow = null);

/// <summary>The decisions that note the rows of an enquiry and settle them.</summary>
public static class Settling
{
    // A row outlives its line, and every whole quote that is returned has them all.
    private const int MostBytes = 16 << 20;
    private const int RowBytes = 200;

    /// <summary>What a new quote notes: the rows that were held back, then those that come with its lines.</summary>
    public static Decision Begin(IReadOnlyList<EnquiryRow> held, IReadOnlyList<RowAnswer> answers) =>
        Decision.Record(Note([.. held, .. NewRows(answers, lastPosition: 0)]));

    /// <summary>What follows from adding the lines that give these answers to the quote as it stands.</summary>
    public static Decision Answer(FoldedQuote quote, IReadOnlyList<RowAnswer> answers)
    {
        List<RowQuoted> quoted = [];
        foreach (var answer in answers.Where(answer => answer.Number is not null))
        {
            var number = answer.Number!.Value;
            if (quote.Rows.Find(number) is not { } row)
            {
                return new NoSuchRow(number);
            }

            if (row.State == EnquiryRowState.Quoted)
            {
                return AlreadySettled(quote, row);
            }

            quoted.Add(new(number, quote.LastPosition + answer.LineIndex + 1));
        }

        List<EnquiryRow> added = [.. NewRows(answers, quote.LastPosition)];
        return
            added.Count > 0 && quote.Rows.All.Concat(added).Sum(row => (long)row.CalculateSize() + RowBytes) > MostBytes
            ? new Refused(
                "TOO_MANY_ROWS",
                $"Quote {quote.Number} has no room for further rows of an enquiry. Add the lines without them, or copy the quote.",
                quote.State
            )
            : Decision.Record([.. quoted, Note(added)]);
    }

    public static Decision SetAside(FoldedQuote quote, int number, string reason, DateOnly today) =>
        Drafting.NotADraft(quote, today)
        ?? quote.Rows.Find(number) switch
        {
            null => new NoSuchRow(number),
            { State: EnquiryRowState.Unsettled } => Decision.Record(new RowSetAside(number, reason)),
            var row => AlreadySettled(quote, row),
        };

    /// <summary>Null unless the quote is a draft with a row that nobody has settled.</summary>
    public static Decision? Outstanding(FoldedQuote quote) =>
        quote is { State: QuoteState.Draft, Rows.UnsettledCount: > 0 and var count }
            ? new Refused(
                "ROWS_UNSETTLED",
                $"Quote {quote.Number} stays a draft. Unsettled rows of its enquiry: {count}. Quote each, or set it aside.",
                quote.State
            )
            : null;

    private static RowsNoted? Note(List<EnquiryRow> rows) => rows.Count > 0 ? new(rows) : null;

    private static IEnumerable<EnquiryRow> NewRows(IReadOnlyList<RowAnswer> answers, int lastPosition) =>
        from answer in answers
        where answer.NewRow is not null
        select new EnquiryRow(answer.NewRow) { Position = lastPosition + answer.LineIndex + 1 };

    private static Refused AlreadySettled(FoldedQuote quote, EnquiryRow row) =>
        new(
            "ROW_SETTLED",
            row.State == EnquiryRowState.Quoted
                ? Phrase.Of($"This row of the enquiry is already on line {row.Position} of quote {quote.Number}.")
                : $"This row of the enquiry was already set aside by {row.Actor}.",
            quote.State
        );
}
