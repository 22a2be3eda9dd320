using Coupling.Contracts.Quote.V1;
using Coupling.Quotes.Copies;
using Coupling.Quotes.Documents;
using Coupling.Quotes.Drafts;
using Coupling.Quotes.Enquiries;
using Coupling.Quotes.History;
using Coupling.Quotes.Listing;
using Coupling.Quotes.Lists;
using Coupling.Quotes.Offers;
using Google.Api;
using Grpc.Core;

namespace Coupling.Quotes;

internal sealed class QuoteApi(
    QuoteWriter writer,
    DraftWriter drafts,
    ListWriter lists,
    ReworkWriter rework,
    CopyWriter copies,
    EnquiryRowWriter rows,
    OfferWriter offers,
    QuoteReader reader,
    QuoteEventList events,
    QuoteSearch search,
    KnownCustomers customers,
    WaitingQuotes waiting,
    MonthlyValues values,
    QuoteDocuments documents
) : QuoteService.QuoteServiceBase
{
    [Requires(Role.Quote)]
    [ChecksOwnInput]
    public override Task<Quote> CreateQuote(CreateQuoteRequest request, ServerCallContext context) =>
        drafts.CreateAsync(request, context);

    [Requires(Role.Quote)]
    [ChecksOwnInput]
    public override Task<CreateQuoteFromListResponse> CreateQuoteFromList(
        CreateQuoteFromListRequest request,
        ServerCallContext context
    ) => lists.CreateAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> UpdateQuote(UpdateQuoteRequest request, ServerCallContext context) =>
        drafts.UpdateAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> AddLines(AddLinesRequest request, ServerCallContext context) =>
        drafts.AddLinesAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> UpdateLine(UpdateLineRequest request, ServerCallContext context) =>
        drafts.UpdateLineAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> SetQuantities(SetQuantitiesRequest request, ServerCallContext context) =>
        drafts.SetQuantitiesAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> SetDiscount(SetDiscountRequest request, ServerCallContext context) =>
        rework.SetDiscountAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> ReorderLines(ReorderLinesRequest request, ServerCallContext context) =>
        rework.ReorderAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> AddSpareElements(AddSpareElementsRequest request, ServerCallContext context) =>
        rework.AddSparesAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> SwapLine(SwapLineRequest request, ServerCallContext context) =>
        rework.SwapAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> CopyQuote(CopyQuoteRequest request, ServerCallContext context) =>
        copies.CopyAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> SetEnquiryRowAside(SetEnquiryRowAsideRequest request, ServerCallContext context) =>
        rows.SetAsideAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> RemoveLine(RemoveLineRequest request, ServerCallContext context) =>
        drafts.RemoveLineAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> IssueQuote(IssueQuoteRequest request, ServerCallContext context) =>
        offers.IssueAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> AcceptQuote(AcceptQuoteRequest request, ServerCallContext context) =>
        offers.AcceptAsync(request, context);

    [Requires(Role.Quote)]
    public override Task<Quote> RepriceQuote(RepriceQuoteRequest request, ServerCallContext context) =>
        writer.StepAsync(request, new(), context, Drafting.Reprice);

    [Requires(Role.Quote)]
    public override Task<Quote> ReviseQuote(ReviseQuoteRequest request, ServerCallContext context) =>
        writer.StepAsync(request, new(), context, Lifecycle.Revise);

    [Requires(Role.Quote)]
    public override Task<Quote> DeclineQuote(DeclineQuoteRequest request, ServerCallContext context) =>
        writer.StepAsync(request, new(), context, Lifecycle.Decline);

    [Requires(Role.Quote)]
    public override Task<Quote> WithdrawQuote(WithdrawQuoteRequest request, ServerCallContext context) =>
        writer.StepAsync(request, new(), context, Lifecycle.Withdraw);

    [Requires(Role.Read)]
    public override Task<Quote> GetQuote(GetQuoteRequest request, ServerCallContext context) =>
        reader.GetAsync(request, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<ListQuotesResponse> ListQuotes(ListQuotesRequest request, ServerCallContext context) =>
        search.ListAsync(request, context.Caller().ActorId, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<ListCustomersResponse> ListCustomers(
        ListCustomersRequest request,
        ServerCallContext context
    ) => customers.ListAsync(request, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<Agenda> GetAgenda(GetAgendaRequest request, ServerCallContext context) =>
        waiting.AgendaAsync(context.Caller().ActorId, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<QuoteValues> GetQuoteValues(GetQuoteValuesRequest request, ServerCallContext context) =>
        values.GetAsync(request, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<ListQuoteRevisionsResponse> ListQuoteRevisions(
        ListQuoteRevisionsRequest request,
        ServerCallContext context
    ) => reader.ListRevisionsAsync(request, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<CompareQuoteRevisionsResponse> CompareQuoteRevisions(
        CompareQuoteRevisionsRequest request,
        ServerCallContext context
    ) => reader.CompareAsync(request, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<ListQuoteEventsResponse> ListQuoteEvents(
        ListQuoteEventsRequest request,
        ServerCallContext context
    ) => events.ListAsync(request, context.CancellationToken);

    [Requires(Role.Read)]
    public override Task<HttpBody> GetQuotePdf(GetQuotePdfRequest request, ServerCallContext context) =>
        documents.PdfAsync(request, context);

    [Requires(Role.Read)]
    public override Task<HttpBody> GetQuoteUbl(GetQuoteUblRequest request, ServerCallContext context) =>
        documents.UblAsync(request, context);
}
