namespace Coupling.Contracts.Quote.V1;

/// <summary>
/// What a request for a new quote says beside its lines. Each member is the request's field of that name.
/// </summary>
internal interface IQuoteHeading : IQuoteRequest
{
    /// <summary>Who it is for.</summary>
    Customer? Customer { get; set; }

    /// <summary>The quote whose customer and terms are the defaults.</summary>
    string CustomerFrom { get; set; }

    /// <summary>The caller's own reference.</summary>
    string Reference { get; set; }

    /// <summary>Empty for the default.</summary>
    string CurrencyCode { get; }

    /// <summary>Empty for the default.</summary>
    string LanguageCode { get; set; }

    /// <summary>Text for the customer.</summary>
    string Note { get; }

    /// <summary>The last day.</summary>
    Google.Type.Date? ValidUntil { get; }

    /// <summary>Whether the lines count together towards quantity breaks.</summary>
    bool BreaksAcrossLines { get; }

    /// <summary>Whether <see cref="PaymentTerms"/> is given.</summary>
    bool HasPaymentTerms { get; }

    /// <summary>When and how to pay.</summary>
    string PaymentTerms { get; }

    /// <summary>Whether <see cref="DeliveryTerms"/> is given.</summary>
    bool HasDeliveryTerms { get; }

    /// <summary>How the goods are delivered.</summary>
    string DeliveryTerms { get; }

    /// <summary>Whether <see cref="TaxPercent"/> is given.</summary>
    bool HasTaxPercent { get; }

    /// <summary>The rate of tax.</summary>
    double TaxPercent { get; }
}

public partial class CreateQuoteRequest : IQuoteHeading;

public partial class CreateQuoteFromListRequest : IQuoteHeading;
