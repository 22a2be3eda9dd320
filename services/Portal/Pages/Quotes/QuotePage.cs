using Coupling.Contracts.Quote.V1;
using Coupling.Portal.Pages.Common;

namespace Coupling.Portal.Pages.Quotes;

/// <summary>A page under <c>/quotes/ID</c>.</summary>
public abstract class QuotePage(QuoteService.QuoteServiceClient quotes) : PortalPage
{
    public Quote Quote { get; protected set; } = null!;

    /// <summary>
    /// A form that comes back with an error keeps its etag, until the person has been told of the other change.
    /// </summary>
    public string NextEtag =>
        Form.Has("etag") && Form.IsPosted && Response.StatusCode != StatusCodes.Status409Conflict ? Etag : Quote.Etag;

    protected QuoteService.QuoteServiceClient Quotes => quotes;

    protected string Name => $"quotes/{RouteData.Values["id"]}";

    /// <summary>The quote as the person last saw it, so that a change never overwrites a colleague's.</summary>
    protected string Etag => Form["etag"];

    /// <summary>A text that was left alone is not sent, so that it stays as it is stored, to the last space.</summary>
    protected void IfChanged(string field, Action<string> send)
    {
        if (Form.IsChanged(field))
        {
            send(Form[field]);
        }
    }

    /// <summary>An emptied field would leave the draft's last day in force without a word.</summary>
    protected void KeepLastDay()
    {
        if (Form["valid_until"].Length == 0 && Form.IsChanged("valid_until"))
        {
            Form.Reject("valid_until", L[$"A last day can be changed, but not taken off."]);
        }
    }

    protected async Task LoadAsync() =>
        Quote = await quotes.GetQuoteAsync(new() { Name = Name }, cancellationToken: Aborted);
}
