using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Quotes.Drafts;

namespace Coupling.Quotes.Lists;

/// <summary>
/// Asks Sizing about all rows of a list: once for its items, and once for its duties, which Sizing records.
/// </summary>
internal sealed class ListSupply(SizingService.SizingServiceClient sizing, NamedGoods named)
{
    public async Task<IReadOnlyList<SuppliedRow>> SupplyAsync(
        CreateQuoteFromListRequest request,
        CancellationToken cancellation
    )
    {
        var rows = ListRowFields.Read(request.Rows);
        var readable = rows.Where(row => !row.IsFaulty).ToList();
        var items = await named.SpecifyAsync(readable.Select(row => row.Asked.Item).OfType<NamedItem>(), cancellation);
        var duties = readable.Where(row => row.Asked.Duty is not null).Select(row => row.AsListedDuty());
        var sized = new Queue<DutyResult>(await SizeAsync(duties, request, cancellation));
        return
        [
            .. rows.Select(row =>
                row.IsFaulty ? row
                : row.Asked.Item is { } item ? row.With(items[item])
                : row.With(sized.Dequeue(), request.AcceptOpenChecks)
            ),
        ];
    }

    private async Task<IReadOnlyList<DutyResult>> SizeAsync(
        IEnumerable<ListedDuty> duties,
        CreateQuoteFromListRequest list,
        CancellationToken cancellation
    )
    {
        var request = new BatchCreateSizingsRequest
        {
            Duties = { duties },
            Series = { list.Series },
            EnquiryId = string.IsNullOrWhiteSpace(list.EnquiryId) ? list.RequestId : list.EnquiryId,
            AcceptOpenChecks = list.AcceptOpenChecks,
            Reason = list.Reason,
            CatalogVersion = list.CatalogVersion,
            RulesVersion = list.RulesVersion,
        };
        return request.Duties.Count == 0
            ? []
            : (await sizing.BatchCreateSizingsAsync(request, cancellationToken: cancellation)).Results;
    }
}
