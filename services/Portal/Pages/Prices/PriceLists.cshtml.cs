using Coupling.Contracts.Pricing.V1;
using Coupling.Portal.Pages.Common;
using Google.Protobuf;
using Microsoft.AspNetCore.Mvc;

namespace Coupling.Portal.Pages.Prices;

[RequestFormLimits(ValueLengthLimit = Upload.MostCharacters)]
public sealed class PriceListsModel(PricingService.PricingServiceClient pricing) : PortalPage
{
    public ListPriceListsResponse Listed { get; private set; } = null!;

    public Upload? Upload { get; private set; }

    /// <summary>What importing the file would come to.</summary>
    public CheckPriceListResponse? Checked { get; private set; }

    /// <summary>
    /// Changes with the file and with every field, so that only what was checked and shown is stored.
    /// </summary>
    public string Fingerprint { get; private set; } = "";

    public async Task OnGetAsync() =>
        Listed = await pricing.ListPriceListsAsync(
            new() { PageToken = Form["page_token"], ShowCustomerLists = true },
            cancellationToken: Aborted
        );

    public async Task<IActionResult> OnGetTemplateAsync()
    {
        var format = Form["format"] == "xlsx" ? "xlsx" : "csv";
        return await pricing
            .GetPriceListTemplateAsync(new() { Format = format }, cancellationToken: Aborted)
            .DownloadAsync();
    }

    /// <summary>A list can never be taken back, so it is checked and shown before it is stored.</summary>
    public async Task OnPostAsync()
    {
        var import = await ReadAsync();
        Fingerprint = Form.IdOf(import);
        Checked = await TryAsync(
            () => pricing.CheckPriceListAsync(new() { PriceList = import }, cancellationToken: Aborted).ResponseAsync,
            FieldOf
        );
        foreach (var fault in Checked?.Faults.Where(fault => fault.Row == 0) ?? [])
        {
            Form.Reject(FieldOf(fault.Field), L[Phrase.Relayed(fault.Cause, fault.LocalizedCause)]);
        }
    }

    public async Task<IActionResult> OnPostStoreAsync()
    {
        var import = await ReadAsync();
        import.RequestId = Form.IdOf(import);
        if (import.RequestId != Form["checked"])
        {
            await OnPostAsync();
            Form.Problem = L[
                $"The file or its details changed after the check, so nothing was stored. Look at the list again, then store it."
            ];
            return Page();
        }

        return await SubmitAsync(
            async () => (await pricing.ImportPriceListAsync(import, cancellationToken: Aborted)).Name,
            FieldOf
        );
    }

    private static string FieldOf(string path) =>
        path.Split('.')[^1]
            is ("title" or "customer_number" or "currency_code" or "valid_from" or "valid_until" or "decimal_mark")
                and var field
            ? field
            : Upload.Field;

    private async Task<ImportPriceListRequest> ReadAsync()
    {
        await OnGetAsync();
        Upload = await Upload.ReadAsync(Request, Form, L);
        return new()
        {
            Title = Form["title"],
            CustomerNumber = Form["customer_number"],
            CurrencyCode = Form["currency_code"].ToUpperInvariant(),
            ValidFrom = Form.Day("valid_from"),
            ValidUntil = Form.Day("valid_until"),
            DecimalMark = Form["decimal_mark"],
            Content = ByteString.CopyFrom(Upload?.Content ?? []),
        };
    }
}
