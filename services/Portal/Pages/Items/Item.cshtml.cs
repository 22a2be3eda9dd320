using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Duties;
using Coupling.Enquiries.Values;
using Coupling.ListQuoting.Parts;
using Coupling.Portal.Pages.Catalogs;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Duties;
using Coupling.Portal.Pages.Sheets;
using Microsoft.AspNetCore.Mvc;

namespace Coupling.Portal.Pages.Items;

/// <summary>
/// Puts one thing that a search found on a quote: the article in the address, with what its query says of the bores.
/// </summary>
public sealed class ItemModel(CatalogService.CatalogServiceClient catalog, CatalogCache catalogs, QuoteChoice quote)
    : PortalPage
{
    public PartMatch Match { get; private set; } = null!;

    public NamedItem Item => Match.AsItem();

    public Size? Size { get; private set; }

    public IReadOnlyList<string> Unread { get; private set; } = [];

    public IReadOnlyList<Choice> Quotes { get; private set; } = [];

    public EnquiryRow? Row { get; private set; }

    public async Task<IActionResult> OnGetAsync() => await FindAsync() ? Page() : BackToTheSearch();

    public async Task<IActionResult> OnPostAsync()
    {
        if (!await FindAsync())
        {
            return BackToTheSearch();
        }

        var item = Entered();
        quote.Check();
        return await SubmitAsync(
            () => quote.AddAsync(new NewLine { Item = item }, Row, Aborted),
            field => field == "parent" ? "quote" : field.Replace("item.", "", StringComparison.Ordinal)
        );
    }

    private LocalRedirectResult BackToTheSearch() =>
        LocalRedirect($"/search{QueryString.Create("query", Form["query"]).For(Form)}");

    private async Task<bool> FindAsync()
    {
        var found = Form["query"] is ""
            ? new()
            : await catalog.FindCouplingsAsync(new() { Query = Form["query"] }, cancellationToken: Aborted);
        if (
            found.Matches.Concat(found.Suggestions).FirstOrDefault(match => match.Article == Form["article"])
            is not { } chosen
        )
        {
            return false;
        }

        (Match, Unread) = (chosen, found.Unread);
        Size = (await catalogs.GetOrEmptyAsync(found.CatalogVersion, Aborted)).Size(chosen.Coupling);
        Row = await quote.RowAsync(Aborted);
        Quotes = await quote.OptionsAsync(Aborted);
        if (found.HasQuantity && !Form.Has("quantity") && Row is not { Quantity: > 0 })
        {
            Form.Respell("quantity", L.Exact(found.Quantity));
        }

        return true;
    }

    /// <summary>The hub of a hub alone and the number of a bush are what was found, and have no field.</summary>
    private NamedItem Entered()
    {
        var item = new NamedItem
        {
            Coupling = Match.Coupling,
            Part = Match.Kind,
            DriverHub = Match.Kind == PartKind.Coupling ? Form["driver_hub"] : Item.DriverHub,
            DrivenHub = Form["driven_hub"],
            BoreTolerance = Form["bore_tolerance"],
        };
        if (Bore("driver_bore_mm") is { } first)
        {
            (item.DriverBoreMm, item.DriverBoreInch) = (first.Value, first.WrittenUnit == Dimension.Inch);
        }

        if (Bore("driven_bore_mm") is { } second)
        {
            (item.DrivenBoreMm, item.DrivenBoreInch) = (second.Value, second.WrittenUnit == Dimension.Inch);
        }

        return item;
    }

    private Quantity? Bore(string field)
    {
        var bore = Form[field] is [_, ..] text
            ? Quantity.Parse(text, Dimension.Length, Notation.Typed(text, L.Language))
            : null;
        if (bore?.Problem is { } problem)
        {
            Form.Reject(field, L[problem]);
        }

        return bore;
    }
}
