using Coupling.Contracts.Quote.V1;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Quotes;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Microsoft.AspNetCore.Mvc;

namespace Coupling.Portal.Pages.Sellers;

public sealed class SellerModel(SellerService.SellerServiceClient sellers) : PortalPage
{
    public Seller Seller { get; private set; } = null!;

    /// <summary>
    /// A form that comes back with an error keeps its etag, until the person has been told of the other change.
    /// </summary>
    public string NextEtag =>
        Form.IsPosted && Response.StatusCode != StatusCodes.Status409Conflict ? Form["etag"] : Seller.Etag;

    public string ValueOf(SellerInput input) =>
        AccessorOf(input) is var field && field.HasValue(Seller.Profile)
            ? field.GetValue(Seller.Profile) switch
            {
                double number => L.Exact((decimal)number),
                int count => L.Exact(count),
                var text => (string)text,
            }
            : "";

    public Choice[]? ChoicesOf(SellerInput input) => input.Name == "language_code" ? CustomerFields.Languages(L) : null;

    public async Task OnGetAsync() => Seller = await sellers.GetSellerAsync(new(), cancellationToken: Aborted);

    public async Task<IActionResult> OnGetLogoAsync() =>
        await sellers.GetSellerLogoAsync(new(), cancellationToken: Aborted).DownloadAsync();

    public async Task<IActionResult> OnPostAsync()
    {
        var change = new UpdateSellerRequest
        {
            Etag = Form["etag"],
            Profile = new(),
            RemoveLogo = Form["remove_logo"] == "yes",
        };
        foreach (var input in SellerInputs.Letterhead.Concat(SellerInputs.Defaults))
        {
            if (Form.IsChanged(input.Field))
            {
                Read(input, change);
            }
        }

        if (Request.Form.Files["logo"] is { } file)
        {
            await using var content = file.OpenReadStream();
            (change.Logo, change.RemoveLogo) = (await ByteString.FromStreamAsync(content, Aborted), false);
        }

        change.RequestId = Form.IdOf(change);
        if (
            await TryAsync(() => sellers.UpdateSellerAsync(change, cancellationToken: Aborted).ResponseAsync)
            is not null
        )
        {
            return LocalRedirect("/seller?saved=yes");
        }

        if (Response.StatusCode == StatusCodes.Status409Conflict)
        {
            Form.Problem = L[
                $"Someone changed the seller meanwhile, so nothing was done. Look at it, then save again."
            ];
        }

        if (change.HasLogo)
        {
            // A browser forgets the file when the form comes back.
            Form.Reject("logo", L[$"Nothing was saved. Choose the file again."]);
        }

        await OnGetAsync();
        return Page();
    }

    private static IFieldAccessor AccessorOf(SellerInput input) => SellerProfile.Descriptor.Fields[input.Name].Accessor;

    private void Read(SellerInput input, UpdateSellerRequest change)
    {
        switch (input.Name)
        {
            case "tax_percent" when Form.Number(input.Field) is { } percent:
                change.Profile.TaxPercent = (double)percent;
                break;
            case "tax_percent":
                change.RemoveTax = true;
                break;
            case "validity_days":
                Form.Required(input.Field);
                change.Profile.ValidityDays = Form.WholeNumber(input.Field) ?? 0;
                break;
            case "country_code":
                change.Profile.CountryCode = Form[input.Field].ToUpperInvariant();
                break;
            default:
                AccessorOf(input).SetValue(change.Profile, Form[input.Field]);
                break;
        }
    }
}
