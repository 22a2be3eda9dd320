using Coupling.Contracts.Sizing.V1;
using Coupling.Sizings.Catalogs;
using Coupling.Sizings.Enquiries;
using Coupling.Sizings.Evaluations;
using Coupling.Sizings.History;
using Coupling.Sizings.Lists;
using Coupling.Sizings.Selections;
using Google.Api;
using Grpc.Core;

namespace Coupling.Sizings;

internal sealed class SizingApi(
    CatalogVersions catalogs,
    DutyEvaluator evaluator,
    DutyBatches batches,
    SizingWriter writer,
    SizingReader reader,
    SizingList sizings,
    SelectionWriter selectionWriter,
    SelectionReader selections,
    SelectionDrawings drawings
) : SizingService.SizingServiceBase
{
    [Requires(Role.Read)]
    [ChecksOwnInput]
    public override Task<Evaluation> EvaluateDuty(EvaluateDutyRequest request, ServerCallContext context) =>
        evaluator.EvaluateAsync(request, context.CancellationToken);

    [Requires(Role.Read)]
    [ChecksOwnInput]
    public override Task<ReplaceCouplingResponse> ReplaceCoupling(
        ReplaceCouplingRequest request,
        ServerCallContext context
    ) => evaluator.ReplaceAsync(request, context.CancellationToken);

    [Requires(Role.Read)]
    [ChecksOwnInput]
    public override Task<EnquiryReading> ReadEnquiry(ReadEnquiryRequest request, ServerCallContext context) =>
        Task.FromResult(EnquiryReadings.Of(request, catalogs.Current.Engine));

    [Requires(Role.Quote)]
    [ChecksOwnInput]
    public override Task<Sizing> CreateSizing(CreateSizingRequest request, ServerCallContext context) =>
        writer.CreateAsync(request, context.Caller(), context.CancellationToken);

    [Requires(Role.Read)]
    [ChecksOwnInput]
    public override Task<BatchEvaluateDutiesResponse> BatchEvaluateDuties(
        BatchEvaluateDutiesRequest request,
        ServerCallContext context
    ) => batches.EvaluateAsync(request, context.CancellationToken);

    [Requires(Role.Quote)]
    [ChecksOwnInput]
    public override Task<BatchCreateSizingsResponse> BatchCreateSizings(
        BatchCreateSizingsRequest request,
        ServerCallContext context
    ) => batches.CreateAsync(request, context.Caller(), context.CancellationToken);

    [Requires(Role.Read)]
    [ChecksOwnInput]
    public override Task<SpecifyItemsResponse> SpecifyItems(SpecifyItemsRequest request, ServerCallContext context) =>
        Task.FromResult(evaluator.Specify(request));

    [Requires(Role.Read)]
    public override Task<Sizing> GetSizing(GetSizingRequest request, ServerCallContext context) =>
        reader.GetAsync(request.Name, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<ListSizingsResponse> ListSizings(ListSizingsRequest request, ServerCallContext context) =>
        sizings.ListAsync(request, context.CancellationToken);

    [Requires(Role.Quote)]
    public override Task<Selection> CreateSelection(CreateSelectionRequest request, ServerCallContext context) =>
        selectionWriter.CreateAsync(request, context.Caller(), context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<Selection> GetSelection(GetSelectionRequest request, ServerCallContext context) =>
        selections.GetAsync(request.Name, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<HttpBody> DownloadSelectionDrawing(
        DownloadSelectionDrawingRequest request,
        ServerCallContext context
    ) => drawings.DrawingAsync(request, context);

    [Requires(Role.Read)]
    public override Task<HttpBody> DownloadSelectionInstallationSheet(
        DownloadSelectionInstallationSheetRequest request,
        ServerCallContext context
    ) => drawings.InstallationSheetAsync(request, context);

    [Requires(Role.Read)]
    public override Task<BatchGetSelectionsResponse> BatchGetSelections(
        BatchGetSelectionsRequest request,
        ServerCallContext context
    ) => selections.BatchGetAsync(request, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<ListSizingEventsResponse> ListSizingEvents(
        ListSizingEventsRequest request,
        ServerCallContext context
    ) => reader.ListEventsAsync(request, context.CancellationToken);
}
