using Google.Protobuf;

namespace Coupling.Contracts.Quote.V1;

/// <summary>What every write has that is answered with a quote, whether it opens or changes one.</summary>
internal interface IQuoteRequest : IMessage
{
    /// <summary>Makes it safe to send the request again.</summary>
    string RequestId { get; set; }

    /// <summary>How much of the quote to return.</summary>
    QuoteView View { get; set; }
}

public partial class CopyQuoteRequest : IQuoteRequest;
