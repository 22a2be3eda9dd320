using Coupling.Contracts.Quote.V1;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Quotes;

namespace Coupling.Portal.Pages.Lists;

/// <summary>A page on which a list is reviewed, and then quoted as it was shown.</summary>
public abstract class ReviewPage : PortalPage
{
    public Upload? Upload { get; protected set; }

    /// <summary>Changes with what the rows come to, so that nothing is quoted or accepted that nobody saw.</summary>
    public string Fingerprint { get; protected set; } = "";

    /// <summary>
    /// What was entered for the quote, which the form carries on while there are no rows to show it under.
    /// </summary>
    public virtual string[] KeptFields =>
        [
            "customer.name",
            CustomerFields.From,
            CustomerFields.PickedName,
            BreakCounting.Field,
            "reference",
            "language_code",
        ];

    /// <summary>The form comes from a page that showed the rows as they are now.</summary>
    protected bool IsAsReviewed => Form["reviewed"] == Fingerprint;

    /// <summary>
    /// The request for the quote, without its rows. The form is rejected unless they are as reviewed.
    /// </summary>
    protected CreateQuoteFromListRequest ReadHeading()
    {
        if (!IsAsReviewed)
        {
            Form.Problem = L[
                $"The list is now read differently, or the catalogue or rules have changed. Review its rows, then make the quote."
            ];
        }

        return new(CustomerFields.NewQuote<CreateQuoteFromListRequest>(Form, L))
        {
            Reference = Form["reference"],
            BreaksAcrossLines = BreakCounting.IsAcross(Form[BreakCounting.Field]),
            RequestId = Form.Id,
        };
    }
}
