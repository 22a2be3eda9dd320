using Coupling.Contracts.Quote.V1;
using Coupling.Portal.Pages.Common;
using Microsoft.AspNetCore.Mvc;

namespace Coupling.Portal.Pages.Quotes;

/// <summary>
/// A quote's files. They pass through a page because the API takes a bearer token, which a browser's link has not.
/// </summary>
public sealed class DocumentModel(
    QuoteService.QuoteServiceClient quotes,
    QuoteAuditService.QuoteAuditServiceClient audit
) : QuotePage(quotes)
{
    public async Task<IActionResult> OnGetAsync()
    {
        await LoadAsync();
        var revision = Form.WholeNumber("revision") ?? Quote.Revision;
        return RouteData.Values["document"] switch
        {
            "pdf" => await Quotes.GetQuotePdfAsync(PdfRequest(revision), cancellationToken: Aborted).DownloadAsync(),
            "ubl" => await Quotes
                .GetQuoteUblAsync(new() { Name = Name, Revision = revision }, cancellationToken: Aborted)
                .DownloadAsync(),
            "record" => await StreamedFile.OfAsync(
                audit.StreamQuoteRecord(
                    new() { Name = Name },
                    deadline: DateTime.UtcNow.AddHours(1),
                    cancellationToken: Aborted
                )
            ),
            _ => NotFound(),
        };
    }

    /// <summary>
    /// With <c>annexes</c> in the address it has those that are ticked, and without it the service's default.
    /// </summary>
    private GetQuotePdfRequest PdfRequest(int revision) =>
        new()
        {
            Name = Name,
            Revision = revision,
            LanguageCode = Form["language_code"],
            CalculationSheets = !Form.Has("annexes") || Form["calculation_sheets"] == "yes",
            Drawings = Form["drawings"] == "yes",
            InstallationSheets = Form["installation_sheets"] == "yes",
        };
}
