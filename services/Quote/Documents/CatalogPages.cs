using Coupling.Contracts;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Google.Api;
using Grpc.Core;

namespace Coupling.Quotes.Documents;

/// <summary>
/// Fetches pictures, drawings and installation sheets, each from the catalogue version that its line rests on.
/// </summary>
/// <param name="catalog">
/// Null where the service has no address for Catalog, which only the annexes cannot do without.
/// </param>
internal sealed partial class CatalogPages(
    ILogger<CatalogPages> log,
    DrawingService.DrawingServiceClient? catalog = null
)
{
    /// <summary>Of each kind, so that a PDF is made within a call's deadline.</summary>
    private const int MaxAnnexes = 200;

    private static readonly TimeSpan PicturesWithin = TimeSpan.FromSeconds(10);

    private DrawingService.DrawingServiceClient Catalog =>
        catalog
        ?? throw Refusal.FailedPrecondition(
            "CATALOG_NOT_SET",
            $"Drawings and installation sheets come from the Catalog service. Set Peers__Catalog for the Quote service."
        );

    /// <summary>Null for free text, and for a bush that was named without a coupling.</summary>
    public static string? SeriesOf(Line line) => CouplingOf(line) is { Length: > 0 } id ? id.Split('/')[0] : null;

    /// <summary>
    /// A picture says nothing that the line does not, so a letter goes out without those that cannot be had.
    /// </summary>
    public async Task<Dictionary<string, byte[]>> PicturesAsync(Quote quote, CancellationToken cancellation)
    {
        var pictures = new Dictionary<string, byte[]>();
        if (catalog is null)
        {
            return pictures;
        }

        var options = new CallOptions(deadline: DateTime.UtcNow + PicturesWithin, cancellationToken: cancellation);
        try
        {
            foreach (var line in quote.Lines.Where(line => line.IsWholeCoupling).DistinctBy(SeriesOf))
            {
                var request = new GetSeriesPictureRequest
                {
                    Name = $"series/{SeriesOf(line)}",
                    CatalogVersion = VersionOf(line),
                    Format = DrawingFormat.Pdf,
                };
                pictures[SeriesOf(line)!] = (await catalog.GetSeriesPictureAsync(request, options)).Data.ToByteArray();
            }
        }
        catch (RpcException refusal) when (!cancellation.IsCancellationRequested)
        {
            LogWithoutPictures(quote.Name, refusal.StatusCode, refusal.Status.Detail);
        }

        return pictures;
    }

    public Task<List<Annex>> DrawingsAsync(
        Offer offer,
        IReadOnlyDictionary<string, Selection> selections,
        CancellationToken cancellation
    )
    {
        var language = offer.Words.Language.Tag;
        return AnnexesAsync(offer, RequestFor, request =>
            Catalog.DownloadDrawingAsync(request, cancellationToken: cancellation)
        );

        DownloadDrawingRequest RequestFor(Line line) =>
            line.Item is null
                ? selections[line.Selection].DrawingRequest(DrawingFormat.Pdf, language)
                : new()
                {
                    Name = DrawingRequests.DrawingName(line.Item.Coupling),
                    CatalogVersion = line.Item.CatalogVersion,
                    Bores = BoresOf(line.Item),
                    LanguageCode = language,
                    Format = DrawingFormat.Pdf,
                };
    }

    public Task<List<Annex>> InstallationSheetsAsync(
        Offer offer,
        IReadOnlyDictionary<string, Selection> selections,
        CancellationToken cancellation
    )
    {
        var language = offer.Words.Language.Tag;
        return AnnexesAsync(offer, RequestFor, request =>
            Catalog.DownloadInstallationSheetAsync(request, cancellationToken: cancellation)
        );

        DownloadInstallationSheetRequest RequestFor(Line line) =>
            line.Item is null
                ? selections[line.Selection].InstallationSheetRequest(language)
                : new()
                {
                    Name = DrawingRequests.InstallationSheetName(line.Item.Coupling),
                    CatalogVersion = line.Item.CatalogVersion,
                    Bores = BoresOf(line.Item),
                    LanguageCode = language,
                };
    }

    /// <summary>Lines that would ask the same share the answer.</summary>
    private static async Task<List<Annex>> AnnexesAsync<TRequest>(
        Offer offer,
        Func<Line, TRequest> requestFor,
        Func<TRequest, AsyncUnaryCall<HttpBody>> fetch
    )
    {
        var alike = offer
            .Quote.Lines.Where(line => line.IsWholeCoupling)
            .GroupBy(requestFor, line => line.Position)
            .ToList();
        if (alike.Count > MaxAnnexes)
        {
            throw Refusal.FailedPrecondition(
                "TOO_MANY_ANNEXES",
                $"A PDF takes up to {MaxAnnexes} drawings and as many installation sheets, and this quote needs {alike.Count}."
            );
        }

        List<Annex> annexes = [];
        foreach (var lines in alike)
        {
            try
            {
                annexes.Add(new([.. lines], (await fetch(lines.Key)).Data.ToByteArray()));
            }
            catch (RpcException refusal) when (refusal.Reason() == "FIGURES_MISSING")
            {
                annexes.Add(new([.. lines], null));
            }
        }

        return annexes;
    }

    private static string? CouplingOf(Line line) => line.Coupling?.Id ?? line.Item?.Coupling;

    private static string VersionOf(Line line) => line.Coupling?.CatalogVersion ?? line.Item.CatalogVersion;

    private static Bores BoresOf(QuotedItem item)
    {
        var (driver, driven) = (item.DriverBore ?? new(), item.DrivenBore ?? new());
        var bores = new Bores
        {
            DriverHub = driver.Hub,
            DrivenHub = driven.Hub,
            DriverShaftInch = driver.Inch,
            DrivenShaftInch = driven.Inch,
            BoreTolerance = driver.Tolerance.Length > 0 ? driver.Tolerance : driven.Tolerance,
        };
        if (driver.HasDiameterMm)
        {
            bores.DriverShaftMm = driver.DiameterMm;
        }

        if (driven.HasDiameterMm)
        {
            bores.DrivenShaftMm = driven.DiameterMm;
        }

        return bores;
    }

    [LoggerMessage(LogLevel.Warning, "The PDF of {Quote} lacks pictures: Catalog answered {Code}: {Cause}")]
    private partial void LogWithoutPictures(string quote, StatusCode code, string cause);
}
