using Coupling.Contracts;
using Coupling.Contracts.Sizing.V1;
using Google.Api;
using Grpc.Core;
using DrawingService = Coupling.Contracts.Catalog.V1.DrawingService;

namespace Coupling.Sizings.Selections;

/// <summary>Has the Catalog service draw a selected coupling, with its hubs and bores.</summary>
internal sealed class SelectionDrawings(SelectionReader selections, DrawingService.DrawingServiceClient drawings)
{
    public async Task<HttpBody> DrawingAsync(DownloadSelectionDrawingRequest request, ServerCallContext context)
    {
        var selection = await selections.GetAsync(request.Name, context.CancellationToken);
        var drawing = selection.DrawingRequest(request.Format, request.LanguageCode);
        return await context.RelayAsync(
            drawings.DownloadDrawingAsync(drawing, cancellationToken: context.CancellationToken)
        );
    }

    public async Task<HttpBody> InstallationSheetAsync(
        DownloadSelectionInstallationSheetRequest request,
        ServerCallContext context
    )
    {
        var selection = await selections.GetAsync(request.Name, context.CancellationToken);
        var sheet = selection.InstallationSheetRequest(request.LanguageCode);
        return await context.RelayAsync(
            drawings.DownloadInstallationSheetAsync(sheet, cancellationToken: context.CancellationToken)
        );
    }
}
