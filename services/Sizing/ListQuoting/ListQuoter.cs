using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.TableFiles;
using Grpc.Core;

namespace Coupling.ListQuoting;

/// <summary>
/// Takes the rows of a drive list to the platform, to be reviewed or quoted, and gives each its answer.
/// </summary>
public sealed class ListQuoter(SizingService.SizingServiceClient sizings, QuoteService.QuoteServiceClient quotes)
{
    /// <summary>The lines that a quote holds.</summary>
    public const int MostRows = 1_000;

    internal const int MostOfALine = 1_000_000;

    /// <summary>Whether a person has said that they have seen this row's holds. Until then it is held back.</summary>
    public Func<DriveRow, bool> IsSeen { get; init; } = _ => false;

    /// <summary>Whether a person has decided not to quote this row. The draft keeps it, as set aside.</summary>
    public Func<DriveRow, bool> IsLeftOut { get; init; } = _ => false;

    /// <exception cref="TableFileException">The list has more drives than a quote holds.</exception>
    public static IReadOnlyList<DriveRow> RowsOf(DriveList list, Func<int, GearboxSide?, RowAnswers>? answers = null)
    {
        // A geared row may give two drives, so the rows of the file are only a lower bound.
        var rows = list.Rows(answers).Take(MostRows + 1).ToList();
        var count = Math.Max(rows.Count, list.RowCount);
        return rows.Count <= MostRows
            ? rows
            : throw new TableFileException(
                list.Name,
                $"the list has at least {count} drives, and a quote holds {MostRows} lines; split it"
            );
    }

    /// <summary>What would become of each row. Nothing is recorded.</summary>
    public async Task<IReadOnlyList<RowOutcome>> ReviewAsync(
        IReadOnlyList<DriveRow> drives,
        CancellationToken cancellation
    )
    {
        var read = drives.Select(RowOutcome.AsRead).ToList();
        var request = new BatchEvaluateDutiesRequest
        {
            Duties = { read.Where(row => row.Faults.Count == 0).Select(row => row.AsListedDuty()) },
        };
        var reply = await sizings.BatchEvaluateDutiesAsync(request, cancellationToken: cancellation);
        var (results, basis) = (new Queue<DutyResult>(reply.Results), (reply.CatalogVersion, reply.RulesVersion));
        return
        [
            .. read.Select(row =>
                (row.Faults.Count > 0 ? row : row.Reviewed(results.Dequeue())) with
                {
                    Basis = basis,
                }
            ),
        ];
    }

    /// <param name="drives">The rows of a list.</param>
    /// <param name="heading">
    /// Without rows. Its request id may be empty; another one makes another quote of the same list.
    /// </param>
    /// <param name="cancellation">Stops the work; what is recorded by then stays, and is found again.</param>
    /// <exception cref="RpcException">The platform is not available, or refuses the caller or the heading.</exception>
    public async Task<QuotedList> QuoteAsync(
        IReadOnlyList<DriveRow> drives,
        CreateQuoteFromListRequest heading,
        CancellationToken cancellation
    )
    {
        // The catalogue and rules are part of the request: after a correction, a list is not answered from before.
        var inForce = await sizings.BatchEvaluateDutiesAsync(new(), cancellationToken: cancellation);
        var basis = (inForce.CatalogVersion, inForce.RulesVersion);
        List<RowOutcome> read = [.. drives.Select(row => RowOutcome.AsRead(row) with { Basis = basis })];
        return await QuoteAsync(read, heading, cancellation);
    }

    /// <summary>Quotes the rows as they were <paramref name="reviewed"/>, and nothing that has come up since.</summary>
    /// <exception cref="RpcException">The platform is not available, or refuses the caller or the heading.</exception>
    public async Task<QuotedList> QuoteAsync(
        IReadOnlyList<RowOutcome> reviewed,
        CreateQuoteFromListRequest heading,
        CancellationToken cancellation
    )
    {
        if (reviewed is not [{ Basis: var (catalog, rules) }, ..])
        {
            return new QuotedList(null, reviewed);
        }

        var reply = await quotes.QuoteAsync(
            new(heading) { CatalogVersion = catalog, RulesVersion = rules },
            reviewed.Select(ListRowOf),
            cancellation
        );
        return new QuotedList(reply.Quote, [.. reviewed.Zip(reply.Results, (row, result) => row.Quoted(result))]);
    }

    private ListRow ListRowOf(RowOutcome outcome) =>
        new(outcome.AsListRow())
        {
            Seen = outcome.Row.Holds.Count > 0 && IsSeen(outcome.Row),
            SetAsideReason = IsLeftOut(outcome.Row) ? Language.Current[$"Left out in the review of the enquiry."] : "",
        };
}
