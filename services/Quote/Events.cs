using Coupling.Contracts.Pricing.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;

namespace Coupling.Quotes;

// These records are the stored format: a member may be added with a default, but never renamed or removed.
// Who and when are in each event's envelope.

/// <param name="Decimals">
/// The currency's minor unit, kept so that a later change to ISO 4217 cannot alter an amount.
/// </param>
public sealed record Created(string Number, string Currency, int Decimals, Details Details);

/// <summary>Follows <see cref="Created"/> where the draft was made from this revision of another quote.</summary>
public sealed record Copied(string Quote, string Number, int Revision);

public sealed record DetailsChanged(Details Details, string? Reason = null);

public sealed record LinesAdded(IReadOnlyList<AddedLine> Lines, string? Reason = null);

/// <summary>What is null stayed as it was.</summary>
public sealed record LineChanged(
    int Position,
    int? Quantity = null,
    string? Reference = null,
    string? Text = null,
    string? Reason = null
);

/// <summary>The line offers other goods, or the same by a new sizing.</summary>
public sealed record LineSwapped(int Position, LineKind Kind, Goods Goods, string? Reason = null);

/// <summary>The line is an alternative, an option, or with neither in the total.</summary>
public sealed record LinePlaced(int Position, int? AlternativeTo, bool Optional, string? Reason = null);

/// <param name="Positions">Of all the lines, in their new order.</param>
public sealed record LinesReordered(IReadOnlyList<int> Positions, string? Reason = null);

public sealed record LineRemoved(int Position, string? Reason = null);

/// <summary>Rows of the enquiry, numbered on from those before. One that has a position came with that line.</summary>
public sealed record RowsNoted(IReadOnlyList<EnquiryRow> Rows);

public sealed record RowQuoted(int Number, int Position);

public sealed record RowSetAside(int Number, string Reason);

public sealed record ManualPriceSet(int Position, decimal UnitPrice, string Reason);

public sealed record ManualPriceRemoved(int Position, string? Reason = null);

public sealed record DiscountGiven(int Position, decimal Percent, string Reason);

public sealed record DiscountRemoved(int Position, string? Reason = null);

/// <param name="Discount">Null where they lose theirs.</param>
public sealed record LinesDiscounted(IReadOnlyList<int> Positions, Adjustment? Discount, string? Reason = null);

/// <summary>These lines lose their list price, and take a new one from the answer to this round alone.</summary>
public sealed record PricesAsked(
    int Round,
    string Currency,
    DateOnly Day,
    IReadOnlyList<RequestedLine> Lines,
    string? Reason = null,
    string? CustomerNumber = null
);

/// <summary>The part of Pricing's answer that was still wanted.</summary>
public sealed record LinesPriced(int Round, IReadOnlyList<AnsweredLine> Lines);

/// <param name="UnsettledRows">How many rows of the enquiry were neither quoted nor set aside; null for none.</param>
public sealed record Issued(
    int Revision,
    DateOnly Day,
    DateOnly ValidUntil,
    Firm Seller,
    decimal Total,
    bool SamplePrices,
    string? Reason = null,
    int? UnsettledRows = null
);

/// <param name="Revision">The revision that was opened.</param>
public sealed record Revised(int Revision, string? Reason = null);

/// <param name="Lines">What was ordered; null for every line in the total, as offered.</param>
public sealed record Accepted(string PurchaseOrderNumber, string? Reason = null, IReadOnlyList<Ordered>? Lines = null);

public sealed record Ordered(int Position, int Quantity);

public sealed record Declined(string? Reason = null);

public sealed record Expired(DateOnly ValidUntil);

public sealed record Withdrawn(string? Reason = null);

/// <summary>All that a draft's author sets beside the lines.</summary>
/// <param name="BreaksAcrossLines">
/// True or null, so that a quote that counts by line is stored as it always was.
/// </param>
public sealed record Details(
    Customer Customer,
    string Reference,
    string Language,
    string PaymentTerms,
    string DeliveryTerms,
    string Note,
    DateOnly? ValidUntil = null,
    decimal? TaxPercent = null,
    bool? BreaksAcrossLines = null
);

/// <param name="Optional">True or null, so that a line in the total is stored as it always was.</param>
public sealed record AddedLine(
    int Position,
    LineKind Kind,
    int Quantity,
    string Reference,
    string Text,
    Goods? Goods = null,
    Adjustment? ManualPrice = null,
    Adjustment? Discount = null,
    int? AlternativeTo = null,
    bool? Optional = null
);

/// <summary>
/// What a line copies from its selection or from the catalogue, so that the quote reads the same whatever happens
/// elsewhere.
/// </summary>
/// <param name="SelectionHash">
/// The hash of the selection's event, which binds this quote's chain to the sizing's.
/// </param>
/// <param name="Item">
/// For goods that were asked for by name, which have no selection, hash or selected coupling.
/// </param>
public sealed record Goods(
    string? Selection,
    string? SelectionHash,
    string Designation,
    SelectedCoupling? Coupling,
    IReadOnlyList<Part> Parts,
    QuotedItem? Item = null
);

/// <summary>A unit price or a percentage that someone chose, and why.</summary>
public sealed record Adjustment(decimal Value, string Reason);

/// <summary>The seller as a party to the offer.</summary>
/// <param name="Logo">The SHA-256 of its logo, which has a stream of its own.</param>
public sealed record Firm(
    string Name,
    Address Address,
    string TaxId,
    string Footer,
    string? Logo = null,
    SellerContact? Contact = null
);

public sealed record SellerContact(string Email, string Phone, string Website)
{
    public static SellerContact None { get; } = new("", "", "");
}
