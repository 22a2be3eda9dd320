namespace Coupling.Contracts.Quote.V1;

/// <summary>The fields that every write on an existing quote has.</summary>
internal interface IQuoteWrite : IQuoteRequest
{
    /// <summary>The quote, or the line or row of it, that is written to.</summary>
    string Name { get; set; }

    /// <summary>If given, the write is refused once the quote has changed.</summary>
    string Etag { get; set; }

    /// <summary>Why, for the history.</summary>
    string Reason { get; set; }
}

public partial class AddLinesRequest : IQuoteWrite
{
    string IQuoteWrite.Name
    {
        get => Parent;
        set => Parent = value;
    }
}

public partial class UpdateQuoteRequest : IQuoteWrite;

public partial class UpdateLineRequest : IQuoteWrite;

public partial class SetQuantitiesRequest : IQuoteWrite;

public partial class SetDiscountRequest : IQuoteWrite;

public partial class ReorderLinesRequest : IQuoteWrite;

public partial class AddSpareElementsRequest : IQuoteWrite;

public partial class SwapLineRequest : IQuoteWrite;

public partial class SetEnquiryRowAsideRequest : IQuoteWrite;

public partial class RemoveLineRequest : IQuoteWrite;

public partial class RepriceQuoteRequest : IQuoteWrite;

public partial class IssueQuoteRequest : IQuoteWrite;

public partial class ReviseQuoteRequest : IQuoteWrite;

public partial class AcceptQuoteRequest : IQuoteWrite;

public partial class DeclineQuoteRequest : IQuoteWrite;

public partial class WithdrawQuoteRequest : IQuoteWrite;
