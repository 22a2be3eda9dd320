using Coupling.Contracts.Quote.V1;
using Microsoft.AspNetCore.Mvc;

namespace Coupling.Portal.Pages.Quotes;

public sealed class DetailsModel(QuoteService.QuoteServiceClient quotes) : QuotePage(quotes)
{
    public Task OnGetAsync() => LoadAsync();

    public async Task<IActionResult> OnPostAsync()
    {
        await LoadAsync();
        var tax = Form.Number("tax_percent");
        var change = new UpdateQuoteRequest
        {
            Name = Name,
            Etag = Etag,
            Customer = CustomerFields.IsChanged(Form) ? CustomerFields.Read(Form) : null,
            ValidUntil = Form.Day("valid_until"),
            RemoveTax = tax is null,
            RepriceForCustomer = true,
        };
        IfChanged("reference", text => change.Reference = text);
        IfChanged("language_code", text => change.LanguageCode = text);
        IfChanged("payment_terms", text => change.PaymentTerms = text);
        IfChanged("delivery_terms", text => change.DeliveryTerms = text);
        IfChanged("note", text => change.Note = text);
        IfChanged(BreakCounting.Field, text => change.BreaksAcrossLines = BreakCounting.IsAcross(text));
        if (tax is not null)
        {
            change.TaxPercent = (double)tax;
        }

        KeepLastDay();
        Form.Identify(change);
        return await SubmitAsync(async () => (await Quotes.UpdateQuoteAsync(change, cancellationToken: Aborted)).Name);
    }
}
