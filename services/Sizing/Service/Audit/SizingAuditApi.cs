using Coupling.Audit.Chains;
using Coupling.Audit.Merkle;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.EventLog.Checkpoints;
using Coupling.Replays;
using Coupling.Sizings.Catalogs;
using Coupling.Sizings.Selections;
using Grpc.Core;

namespace Coupling.Sizings.Audit;

internal sealed class SizingAuditApi(
    CatalogVersions catalogs,
    SelectionReader selections,
    SelectionSearch search,
    SelectionEvents events,
    StoredEvents stored,
    LoggedStreams logged,
    StreamWalk walk,
    ReadModelCheck rows,
    ReadModels readModels
) : SizingAuditService.SizingAuditServiceBase
{
    [Requires(Role.Read)]
    public override async Task<Replay> ReplaySelection(ReplaySelectionRequest request, ServerCallContext context)
    {
        var selection = await selections.GetAsync(request.Name, context.CancellationToken);
        var catalog =
            request.CatalogVersion.Length == 0
                ? await catalogs.GetAsync(selection.CatalogVersion, context.CancellationToken)
                : await catalogs.GetNamedAsync(request.CatalogVersion, "catalog_version", context.CancellationToken);
        return Replaying.Replay(selection, catalog.Engine, catalog.Version);
    }

    [Requires(Role.Audit)]
    public override Task<ListSelectionUsesResponse> ListSelectionUses(
        ListSelectionUsesRequest request,
        ServerCallContext context
    ) => search.ListAsync(request, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<BatchGetSelectionEventsResponse> BatchGetSelectionEvents(
        BatchGetSelectionEventsRequest request,
        ServerCallContext context
    ) => events.ReadAsync(request, context.CancellationToken);

    [Requires(Role.Read)]
    public override async Task<Catalog> GetSizingTables(GetSizingTablesRequest request, ServerCallContext context) =>
        (await catalogs.GetNamedAsync(request.CatalogVersion, "catalog_version", context.CancellationToken)).Content;

    [Requires(Role.Audit)]
    public override async Task<CheckSizingsResponse> CheckSizings(
        CheckSizingsRequest request,
        ServerCallContext context
    )
    {
        var (names, next) = await walk.NextAsync(
            request.PageSize,
            defaultSize: 500,
            request.PageToken,
            context.CancellationToken
        );
        var chains = await stored.ReadChainsAsync(names, context.CancellationToken);
        var lost = next.Length == 0 ? await walk.FindLostAsync(names, context.CancellationToken) : [];
        var ofLog = await logged.FlawsOfPageAsync(names, isLast: next.Length == 0, context.CancellationToken);
        var ofRows = await rows.FlawsAsync(names, context.CancellationToken);
        var ghosts = next.Length == 0 ? await rows.GhostsAsync(context.CancellationToken) : [];
        return new CheckSizingsResponse
        {
            Report = Chain.Report(
                chains.Count,
                chains.Sum(chain => chain.Events.Count),
                [.. chains.SelectMany(chain => chain.Check()).Concat(lost).With(ofLog), .. ofRows, .. ghosts]
            ),
            NextPageToken = next,
        };
    }

    [Requires(Role.Audit)]
    public override async Task<RebuildSizingsResponse> RebuildSizings(
        RebuildSizingsRequest request,
        ServerCallContext context
    )
    {
        var (names, next) = await walk.NextAsync(
            request.PageSize,
            defaultSize: 200,
            request.PageToken,
            context.CancellationToken
        );
        await readModels.RebuildPageAsync(names, isLast: next.Length == 0, context.CancellationToken);
        return new RebuildSizingsResponse { StreamCount = names.Count, NextPageToken = next };
    }
}
