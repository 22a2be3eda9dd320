using Coupling.Contracts.Quote.V1;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Quotes;
using Coupling.Wording;
using Grpc.Core;

namespace Coupling.Portal.Pages.Sheets;

/// <summary>The part of a form that puts a selection on a new quote or on a draft.</summary>
public sealed class QuoteChoice(QuoteService.QuoteServiceClient quotes, LineChoice inHand, Form form, PageLocale l)
{
    /// <summary>The choice of no quote at all.</summary>
    public const string None = "none";

    private const int RecentDrafts = 30;

    /// <summary>
    /// What an address carries from page to page on the way to a line: the draft, and the row that it is for. That is
    /// either the name of a draft's row, or the quantity and remarks of a row that is on no quote yet.
    /// In their place it may carry a line that is to be swapped, or to get an alternative.
    /// </summary>
    public static IReadOnlyList<string> Carried { get; } = ["quote", "row", "quantity", "remarks", "line", "placement"];

    private string Chosen => form["quote"];

    /// <summary>A new quote, the latest drafts, and the draft that the person came from, however old.</summary>
    public async Task<IReadOnlyList<Choice>> OptionsAsync(CancellationToken cancellation)
    {
        List<Quote> drafts = [];
        try
        {
            drafts.AddRange(
                (
                    await quotes.ListQuotesAsync(
                        new() { State = QuoteState.Draft, PageSize = RecentDrafts },
                        cancellationToken: cancellation
                    )
                ).Quotes
            );
            if (Chosen is not ("" or None) && !drafts.Exists(draft => draft.Name == Chosen))
            {
                var chosen = new GetQuoteRequest { Name = Chosen, View = QuoteView.Basic };
                drafts.Add(await quotes.GetQuoteAsync(chosen, cancellationToken: cancellation));
            }
        }
        catch (RpcException) when (!cancellation.IsCancellationRequested)
        {
            // The calculation is worth showing without them; sending the form says what is wrong.
        }

        return
        [
            new("", l[$"A new quote"]),
            .. drafts.Select(draft => new Choice(draft.Name, $"{draft.Number} · {draft.Customer.Name}")),
        ];
    }

    /// <summary>The row of an enquiry that is being quoted; without a name if it is on no quote yet.</summary>
    public async Task<EnquiryRow?> RowAsync(CancellationToken cancellation)
    {
        if (form["row"] is not { Length: > 0 } name)
        {
            return form["remarks"] is { Length: > 0 } remarks ? new() { Remarks = remarks } : null;
        }

        var quote = await quotes.GetQuoteAsync(new() { Name = QuoteOf(name) }, cancellationToken: cancellation);
        return quote.EnquiryRows.FirstOrDefault(row => row.Name == name);
    }

    /// <summary>Rejects what is missing, before anything is recorded.</summary>
    public void Check()
    {
        if (inHand.IsInHand)
        {
            return;
        }

        if (Chosen != None)
        {
            form.Quantity();
        }

        if (Chosen.Length == 0)
        {
            form.Required("customer.name");
        }
    }

    /// <returns>The name of the quote, or of the selection if it goes on none.</returns>
    public async Task<string> AddAsync(string selection, EnquiryRow? row, CancellationToken cancellation) =>
        Chosen == None
            ? selection
            : await AddAsync(
                new NewLine { Selection = selection, SpareElement = form["spare_element"] == "yes" },
                row,
                cancellation
            );

    /// <returns>The address of the quote, without its first slash.</returns>
    public async Task<string> AddAsync(NewLine line, EnquiryRow? row, CancellationToken cancellation)
    {
        if (inHand.IsInHand)
        {
            return await inHand.PlaceAsync(line, cancellation);
        }

        line.Quantity = form.Quantity();
        if (row is not null)
        {
            Answer(row, line);
        }

        if (Chosen.Length == 0)
        {
            var create = CustomerFields.NewQuote<CreateQuoteRequest>(form, l);
            create.Lines.Add(line);
            form.Identify(create);
            return (await quotes.CreateQuoteAsync(create, cancellationToken: cancellation)).Name;
        }

        var add = new AddLinesRequest { Parent = Chosen, Lines = { line } };
        form.Identify(add);
        return (await quotes.AddLinesAsync(add, cancellationToken: cancellation)).Name;
    }

    private static string QuoteOf(string row) => row.Split("/enquiryRows/")[0];

    /// <summary>
    /// On its own draft the line settles the row. On any other quote it takes a copy, remarks and all.
    /// </summary>
    private void Answer(EnquiryRow row, NewLine line)
    {
        line.Reference = KeptText.ReferenceOf(row.Tag);
        if (row.Name.Length > 0 && QuoteOf(row.Name) == Chosen)
        {
            line.EnquiryRow = row.Name;
            return;
        }

        line.NewEnquiryRow = new(row) { Quantity = row.Quantity > 0 ? row.Quantity : line.Quantity };
    }
}
