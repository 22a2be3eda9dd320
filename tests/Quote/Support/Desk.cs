using Coupling.Contracts.Audit.V1;
using Coupling.Contracts.Sizing.V1;
using Grpc.Core;

namespace Coupling.Quotes.Tests.Support;

/// <summary>
/// A client of one Quote replica, with a request id for each write and the test's cancellation on each call.
/// </summary>
public sealed class Desk(RunningService service)
{
    public QuoteService.QuoteServiceClient Client { get; } = new(service.Channel);

    public static CallOptions Options => new(cancellationToken: TestContext.Current.CancellationToken);

    public static string NewId() => Samples.NewId();

    public static NewLine Line(Selection selection, int quantity = 1) =>
        new() { Selection = selection.Name, Quantity = quantity };

    /// <summary>A Habix 65 by name, with both bores.</summary>
    public static NewLine Named(int quantity = 1, string coupling = Samples.Habix65) =>
        new()
        {
            Item = new()
            {
                Coupling = coupling,
                DriverBoreMm = 60,
                DrivenBoreMm = 55,
            },
            Quantity = quantity,
        };

    public static NewLine Freight(decimal price = 45) =>
        new()
        {
            Text = "Freight",
            Quantity = 1,
            ManualPrice = new() { UnitPrice = price.ToMoney("") },
        };

    public static CreateQuoteRequest Request(params NewLine[] lines) =>
        new()
        {
            Customer = new() { Name = "Example Pumps AG" },
            CurrencyCode = "CHF",
            Lines = { lines },
            RequestId = NewId(),
        };

    public static async Task<RpcException> RefusalAsync(StatusCode code, Func<Task> call)
    {
        var refusal = await Assert.ThrowsAsync<RpcException>(call);
        Assert.True(refusal.StatusCode == code, refusal.Message);
        return refusal;
    }

    public Task<Quote> CreateAsync(CreateQuoteRequest request) =>
        Client.CreateQuoteAsync(request, Options).ResponseAsync;

    public Task<Quote> CreateAsync(params NewLine[] lines) => CreateAsync(Request(lines));

    public Task<Quote> GetAsync(GetQuoteRequest request) => Client.GetQuoteAsync(request, Options).ResponseAsync;

    public Task<Quote> GetAsync(Quote quote) => GetAsync(new GetQuoteRequest { Name = quote.Name });

    public Task<Quote> PricedAsync(Quote quote) =>
        Wait.ForAsync(() => GetAsync(quote), read => read.PendingLineCount == 0, "every line is answered");

    public async Task<Quote> IssuedAsync(CreateQuoteRequest request) =>
        await IssueAsync(await PricedAsync(await CreateAsync(request)));

    public Task<Quote> ChangeAsync(Line line, UpdateLineRequest change) =>
        Client.UpdateLineAsync(new(change) { Name = line.Name, RequestId = NewId() }, Options).ResponseAsync;

    public Task<Quote> UpdateAsync(Quote quote, UpdateQuoteRequest change) =>
        Client.UpdateQuoteAsync(new(change) { Name = quote.Name, RequestId = NewId() }, Options).ResponseAsync;

    public Task<Quote> AddAsync(Quote quote, params NewLine[] lines) =>
        Client
            .AddLinesAsync(
                new()
                {
                    Parent = quote.Name,
                    Lines = { lines },
                    RequestId = NewId(),
                },
                Options
            )
            .ResponseAsync;

    /// <summary>Sends any write to the quote or line of this name.</summary>
    internal static Task<Quote> SendAsync<T>(Func<T, CallOptions, AsyncUnaryCall<Quote>> method, string name, T request)
        where T : IQuoteWrite
    {
        (request.Name, request.RequestId) = (name, NewId());
        return method(request, Options).ResponseAsync;
    }

    public Task<Quote> CopyAsync(Quote quote, Customer? customer = null) =>
        Client
            .CopyQuoteAsync(
                new()
                {
                    Name = quote.Name,
                    Customer = customer,
                    RequestId = NewId(),
                },
                Options
            )
            .ResponseAsync;

    public Task<Quote> RemoveAsync(Line line) =>
        Client.RemoveLineAsync(new() { Name = line.Name, RequestId = NewId() }, Options).ResponseAsync;

    public Task<Quote> RepriceAsync(Quote quote) =>
        Client.RepriceQuoteAsync(new() { Name = quote.Name, RequestId = NewId() }, Options).ResponseAsync;

    public Task<Quote> IssueAsync(Quote quote) =>
        Client.IssueQuoteAsync(new() { Name = quote.Name, RequestId = NewId() }, Options).ResponseAsync;

    public Task<Quote> ReviseAsync(Quote quote, string reason = "") =>
        Client
            .ReviseQuoteAsync(
                new()
                {
                    Name = quote.Name,
                    Reason = reason,
                    RequestId = NewId(),
                },
                Options
            )
            .ResponseAsync;

    public Task<Quote> AcceptAsync(Quote quote, string order = "") =>
        Client
            .AcceptQuoteAsync(
                new()
                {
                    Name = quote.Name,
                    PurchaseOrderNumber = order,
                    RequestId = NewId(),
                },
                Options
            )
            .ResponseAsync;

    public Task<Quote> DeclineAsync(Quote quote, string reason = "") =>
        Client
            .DeclineQuoteAsync(
                new()
                {
                    Name = quote.Name,
                    Reason = reason,
                    RequestId = NewId(),
                },
                Options
            )
            .ResponseAsync;

    public Task<Quote> WithdrawAsync(Quote quote) =>
        Client.WithdrawQuoteAsync(new() { Name = quote.Name, RequestId = NewId() }, Options).ResponseAsync;

    public Task<ListQuotesResponse> ListAsync(ListQuotesRequest request) =>
        Client.ListQuotesAsync(request, Options).ResponseAsync;

    public async Task<IReadOnlyList<AuditEvent>> EventsAsync(Quote quote) =>
        (await Client.ListQuoteEventsAsync(new() { Parent = quote.Name }, Options)).Events;
}
