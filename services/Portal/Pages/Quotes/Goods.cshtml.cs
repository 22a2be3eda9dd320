using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Duties;
using Microsoft.AspNetCore.Mvc;

namespace Coupling.Portal.Pages.Quotes;

/// <summary>The way from a line to other goods for it and back. It shows nothing itself.</summary>
public sealed class GoodsModel(SizingService.SizingServiceClient sizings, LineChoice choice) : PortalPage
{
    private string LineName => $"quotes/{RouteData.Values["id"]}/lines/{RouteData.Values["position"]}";

    /// <summary>Leads to the couplings for the line's duty, or for an item to the search.</summary>
    public async Task<IActionResult> OnGetAsync()
    {
        var (_, line) = await choice.ReadAsync(LineName, Aborted);
        var carried = QueryString.Create("line", line.Name).For(Form);
        if (line.Selection.Length == 0)
        {
            return LocalRedirect($"/search{carried.Add("query", L.Title(line))}");
        }

        var selection = await sizings.GetSelectionAsync(new() { Name = line.Selection }, cancellationToken: Aborted);
        return LocalRedirect($"/{DutyAddress.Query(selection.Duty) + carried}");
    }

    /// <summary>
    /// Selects a suitable coupling for the duty in the address. One with open checks takes its sheet, and is refused
    /// here.
    /// </summary>
    public async Task<IActionResult> OnPostAsync()
    {
        var sizing = new CreateSizingRequest { Duty = DutyAddress.Read(Form, L) };
        if (!Form.IsValid || choice.Name != LineName)
        {
            return BadRequest();
        }

        sizing.RequestId = Form.IdOf(sizing);
        var recorded = await sizings.CreateSizingAsync(sizing, cancellationToken: Aborted);
        var select = new CreateSelectionRequest { Parent = recorded.Name, Coupling = Form["coupling"] };
        select.RequestId = Form.IdOf(select);
        var selection = await sizings.CreateSelectionAsync(select, cancellationToken: Aborted);
        return LocalRedirect($"/{await choice.PlaceAsync(new NewLine { Selection = selection.Name }, Aborted)}");
    }
}
