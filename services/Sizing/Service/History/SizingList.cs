using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.Storage;
using Npgsql;

namespace Coupling.Sizings.History;

/// <summary>Lists sizings by their names, which sort by time, so it needs no read model.</summary>
internal sealed class SizingList(NpgsqlDataSource database, VerifiedStreams verified)
{
    private const string Filter = "sizings";

    // So that a page fits the 4 MB that a gRPC client takes by default.
    private const int PageBytes = 3_000_000;

    public async Task<ListSizingsResponse> ListAsync(ListSizingsRequest request, CancellationToken cancellation)
    {
        var violations = new Violations();
        var size = violations.PageSize(request.PageSize, maxSize: 200);
        var last = violations.PagePosition(request.PageToken, Filter);
        violations.Text("page_token", last, maxLength: 100);
        violations.ThrowIfAny();

        // No id starts with a letter before the year 10889.
        var names = await database.QueryAsync(
            "select id from sizing.mt_streams where id < $1 and id like 'sizings/%' order by id desc limit $2",
            [last ?? "sizings/z", size + 1],
            row => row.GetString(0),
            cancellation
        );
        var sound = await verified.FoldManyAsync(Fold.History, names.Take(size), cancellation);
        var page = new ListSizingsResponse();
        var (listed, bytes) = (0, 0);
        for (; listed < Math.Min(size, names.Count); listed++)
        {
            if (!sound.States.TryGetValue(names[listed], out var history))
            {
                page.Unreachable.Add(names[listed]);
                continue;
            }

            var sizing = SizingViews.Listed(history);
            if ((bytes += sizing.CalculateSize()) > PageBytes && listed > 0)
            {
                break;
            }

            page.Sizings.Add(sizing);
        }

        page.NextPageToken = listed < names.Count ? PageToken.For(names[listed - 1], Filter) : "";
        return page;
    }
}
