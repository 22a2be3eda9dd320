using System.Security.Cryptography;
using Coupling.Contracts.Quote.V1;
using Coupling.Wording;
using Google.Protobuf;

namespace Coupling.ListQuoting;

/// <summary>The one call for a list, as the Portal and the command make it.</summary>
internal static class ListRequests
{
    /// <summary>
    /// Its ids are hashes of what is asked. So a second run, after an interruption or a double click, finds what the
    /// first recorded, and a corrected list finds its unchanged rows.
    /// </summary>
    /// <param name="heading">
    /// Without rows. Its request id may be empty; another one makes another quote of the same list.
    /// </param>
    /// <returns>With the quote in its basic view, as the first of such calls left it.</returns>
    public static async Task<CreateQuoteFromListResponse> QuoteAsync(
        this QuoteService.QuoteServiceClient quotes,
        CreateQuoteFromListRequest heading,
        IEnumerable<ListRow> rows,
        CancellationToken cancellation
    )
    {
        var enquiry = new CreateQuoteFromListRequest
        {
            Customer = heading.Customer,
            Reference = heading.Reference,
            RequestId = heading.RequestId,
        };
        var request = new CreateQuoteFromListRequest(heading) { Rows = { rows }, EnquiryId = IdOf(enquiry) };
        (request.RequestId, request.View) = (IdOf(request), QuoteView.Basic);
        return await quotes.CreateQuoteFromListAsync(request, cancellationToken: cancellation);
    }

    /// <summary>
    /// The row with these causes. A cell of any length is made to fit, so that its length cannot hold it back.
    /// </summary>
    public static ListRow Fitted(
        this ListRow row,
        IEnumerable<Phrase> faults,
        IEnumerable<Phrase> holds,
        Phrase? note = null
    )
    {
        // There is always room for the note, and for one hold.
        const int Room = KeptText.MostCauses - 1;
        row.Tag = KeptText.OnOneLine(row.Tag, KeptText.LongestTag);
        row.Remarks = KeptText.Fitted(row.Remarks, KeptText.LongestRemarks);
        row.Designation = KeptText.OnOneLine(row.Designation, KeptText.LongestDesignation);
        row.Faults.Add(faults.Distinct().Take(Room - 1).Select(KeptText.Cause));
        row.Holds.Add(holds.Distinct().Take(Room - row.Faults.Count).Select(KeptText.Cause));
        row.Notes.Add(note is null ? [] : [KeptText.Cause(note)]);
        return row;
    }

    private static string IdOf(IMessage request) =>
        "list-" + Convert.ToHexStringLower(SHA256.HashData(request.ToByteArray()));
}
