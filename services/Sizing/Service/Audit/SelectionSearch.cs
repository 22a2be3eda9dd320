using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.EventLog;
using Coupling.Replays;
using Coupling.Sizings.Catalogs;
using Marten;
using Marten.Linq.MatchesSql;

namespace Coupling.Sizings.Audit;

/// <summary>From a series, size or catalogue version to the selections that used it. The rows only find them.</summary>
internal sealed class SelectionSearch(IDocumentStore store, CatalogVersions catalogs, VerifiedStreams verified)
{
    private const int EventsAtOnce = 100;

    public async Task<ListSelectionUsesResponse> ListAsync(
        ListSelectionUsesRequest request,
        CancellationToken cancellation
    )
    {
        var filter = request.Filter ?? new SelectionFilter();
        var violations = new Violations();
        var size = violations.PageSize(request.PageSize, defaultSize: 200);
        var after = violations.PagePosition(request.PageToken, filter.ToString()) ?? "";
        violations.ThrowIfAny();

        var judge =
            filter.AffectedBy.Length == 0
                ? null
                : await catalogs.GetNamedAsync(filter.AffectedBy, "filter.affected_by", cancellation);
        await using var session = store.QuerySession();
        var query = await OfCouplingAsync(session, filter, cancellation);
        if (filter.CatalogVersion.Length > 0)
        {
            var version = (
                await catalogs.GetNamedAsync(filter.CatalogVersion, "filter.catalog_version", cancellation)
            ).Version;
            query = query.Where(row => row.CatalogVersion == version);
        }

        var rows = await query
            .Where(row => row.MatchesSql("d.id > ?", after))
            .OrderBy(row => row.Id)
            .Take(size + 1)
            .ToListAsync(cancellation);
        List<SelectionUse> uses = [];
        foreach (var some in rows.Take(size).Chunk(EventsAtOnce))
        {
            var (events, _) = await verified.VerifyAsync([.. some.Select(PlaceOf)], cancellation);
            uses.AddRange(some.Select(row => UseOf(row, events.GetValueOrDefault(PlaceOf(row)), judge?.Engine)));
        }

        return new ListSelectionUsesResponse
        {
            Uses = { uses.Where(use => judge is null || use.Impact is not null) },
            ExaminedCount = uses.Count,
            NextPageToken = rows.Count > size ? PageToken.For(rows[size - 1].Id, filter.ToString()) : "",
        };
    }

    private static (string Stream, int Version) PlaceOf(SelectionRow row) =>
        SelectionName.Parse(row.Id) is { } name ? (name.Stream, name.Version) : (row.Id, 1);

    /// <summary>
    /// A selection whose record is broken stays on the list: whoever recalls a coupling must not miss it.
    /// </summary>
    private static SelectionUse UseOf(SelectionRow row, RecordedEvent? recorded, SizingEngine? judge)
    {
        if (recorded?.Data is not SelectionRecorded)
        {
            var refusal = "Its record does not verify, so what is listed of it is not confirmed.";
            return new(row.ToUse()) { Impact = new() { Refusal = refusal } };
        }

        var use = SelectionRow.Of(recorded)!.ToUse();
        use.Impact = judge is null ? null : Replaying.Impact(SizingViews.Selection(recorded), judge);
        return use;
    }

    private async Task<IQueryable<SelectionRow>> OfCouplingAsync(
        IQuerySession session,
        SelectionFilter filter,
        CancellationToken cancellation
    )
    {
        IQueryable<SelectionRow> query = session.Query<SelectionRow>();
        query = filter.Series.Length == 0 ? query : query.Where(row => row.Series == filter.Series);
        query = filter.Variant.Length == 0 ? query : query.Where(row => row.Variant == filter.Variant);
        query = filter.Size.Length == 0 ? query : query.Where(row => row.Size == filter.Size);
        return IsIn(catalogs.Current.Content, filter) || await query.AnyAsync(cancellation)
            ? query
            : throw Refusal.Invalid(
                "filter",
                $"must name a series, variant and size by their ids in the catalogue, such as habix, 92sha and 65"
            );
    }

    private static bool IsIn(Catalog catalog, SelectionFilter filter) =>
        catalog
            .Series.Where(series => Matches(filter.Series, series.Id))
            .SelectMany(series => series.Variants.Where(variant => Matches(filter.Variant, variant.Id)))
            .Any(variant => variant.Sizes.Any(size => Matches(filter.Size, size.Id)));

    private static bool Matches(string wanted, string id) => wanted.Length == 0 || wanted == id;
}
