using Coupling.Contracts.Quote.V1;

namespace Coupling.ListQuoting.Parts;

/// <summary>Makes one draft of a reviewed parts list. A second run finds the first one's quote.</summary>
public static class PartsQuoter
{
    /// <summary>
    /// The rows that are ready become lines, and the draft keeps all others until someone settles them.
    /// </summary>
    /// <param name="quotes">The Quote service.</param>
    /// <param name="rows">As they were reviewed; at least one.</param>
    /// <param name="heading">
    /// Without rows. Its request id may be empty; another one makes another quote of the same list.
    /// </param>
    /// <param name="cancellation">Stops the call.</param>
    /// <returns>The quote without its lines, if one was made, and the rows as the platform took them.</returns>
    public static async Task<(Quote? Quote, IReadOnlyList<PartOutcome> Rows)> QuoteAsync(
        QuoteService.QuoteServiceClient quotes,
        IReadOnlyList<PartOutcome> rows,
        CreateQuoteFromListRequest heading,
        CancellationToken cancellation
    )
    {
        var reply = await quotes.QuoteAsync(heading, rows.Select(row => row.AsListRow()), cancellation);
        return (reply.Quote, [.. rows.Zip(reply.Results, (row, result) => row.Quoted(result))]);
    }
}
