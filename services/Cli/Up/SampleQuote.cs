using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Portal;
using Grpc.Core;

namespace Coupling.Cli.Up;

/// <summary>The demo's finished offer: three drives of an invented firm, with a spare element as an option.</summary>
internal sealed class SampleQuote(QuoteService.QuoteServiceClient quotes)
{
    /// <summary>Once it is there, it is left as it stands, since someone may have worked on it.</summary>
    /// <returns>The quote's name.</returns>
    public async Task<string> IssueUnlessThereAsync(CancellationToken stop)
    {
        var newestFirst = await quotes.ListQuotesAsync(
            new() { Reference = PortalHost.SampleQuoteReference },
            cancellationToken: stop
        );
        if (newestFirst.Quotes is [.., var earlier])
        {
            return earlier.Name;
        }

        var draft = (await quotes.CreateQuoteFromListAsync(Enquiry(), cancellationToken: stop)).Quote;
        try
        {
            await FinishAsync(draft.Name, stop);
        }
        catch (RpcException refusal)
            when (refusal.StatusCode is StatusCode.FailedPrecondition or StatusCode.InvalidArgument)
        {
            // Under a catalogue or a price list of the user's own it may stay a draft, which is no reason not to start.
        }

        return draft.Name;
    }

    private static CreateQuoteFromListRequest Enquiry() =>
        new()
        {
            Customer = new()
            {
                Name = "Sample Minerals Ltd",
                Address = new()
                {
                    Lines = { "2 Sample Road" },
                    PostalCode = "00000",
                    City = "Sampletown",
                },
            },
            Reference = PortalHost.SampleQuoteReference,
            Rows =
            {
                Row("M-101", 2, "mixer", kw: 45, rpm: 1485, shaftsMm: (60, 55), series: "habix"),
                Row("C-201", 4, "belt conveyor", kw: 22, rpm: 975, shaftsMm: (55, 50), series: "flex"),
                Row("K-301", 1, "ball mill", kw: 250, rpm: 740, shaftsMm: (100, 110), series: "gc"),
            },
            RequestId = "demo-offer",
        };

    private static ListRow Row(
        string tag,
        int quantity,
        string machine,
        double kw,
        double rpm,
        (double Driver, double Driven) shaftsMm,
        string series
    ) =>
        new()
        {
            Quantity = quantity,
            Duty = new Duty
            {
                Tag = tag,
                Machine = machine,
                PowerKw = kw,
                SpeedRpm = rpm,
                DriverShaftMm = shaftsMm.Driver,
                DrivenShaftMm = shaftsMm.Driven,
                Prefer = { series },
            },
        };

    private async Task FinishAsync(string name, CancellationToken stop)
    {
        var spare = new AddSpareElementsRequest
        {
            Name = name,
            Positions = { 1 },
            Optional = true,
            RequestId = "demo-offer-spare",
        };
        await quotes.AddSpareElementsAsync(spare, cancellationToken: stop);

        // An invented firm gets no offer at real prices.
        if (await Demo.WaitForPricesAsync(quotes, name, stop) is { SamplePrices: true })
        {
            await quotes.IssueQuoteAsync(
                new() { Name = name, RequestId = "demo-offer-issue" },
                cancellationToken: stop
            );
        }
    }
}
