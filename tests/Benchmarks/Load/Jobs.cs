using Coupling.CatalogTables;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.Engine.Tests;
using Grpc.Core;
using Grpc.Net.Client;

namespace Coupling.Benchmarks.Load;

/// <summary>What an order-entry system asks of the platform, over a seeded mix of duties.</summary>
internal sealed class Jobs(GrpcChannel toSizing, GrpcChannel toQuote)
{
    private const int Mix = 1000;

    public static SizingEngine Engine { get; } =
        BuiltInCatalog.Load() switch
        {
            var (version, content) => new(content, version),
        };

    /// <summary>Each carries its place in the mix as its tag.</summary>
    public static Duty[] Duties { get; } =
    [
        .. Enumerable
            .Range(0, Mix)
            .Select(seed => new Duty(VariedDuties.From(seed)) { Tag = FormattableString.Invariant($"{seed}") }),
    ];

    private static Duty[] Sizable { get; } = [.. Duties.Where(duty => Engine.Verdicts(duty).Count > 0)];

    public SizingService.SizingServiceClient Sizing { get; } = new(toSizing);

    public QuoteService.QuoteServiceClient Quotes { get; } = new(toQuote);

    public static CreateSizingRequest NewSizing(int number) =>
        new() { Duty = Duties[number % Mix], RequestId = NewId() };

    /// <summary>
    /// The numbers of the jobs that this service finds a coupling for. Under release 1.0, not all are.
    /// </summary>
    public async Task<int[]> SizableNumbersAsync()
    {
        List<int> numbers = [];
        foreach (var (number, duty) in Sizable.Index())
        {
            try
            {
                var evaluation = await Sizing.EvaluateDutyAsync(new() { Duty = duty });
                numbers.AddRange(evaluation.Candidates.Count > 0 ? [number] : []);
            }
            catch (RpcException refusal) when (refusal.StatusCode == StatusCode.InvalidArgument)
            {
                // The duty rests on a field that this service does not know.
            }
        }

        return [.. numbers];
    }

    /// <summary>Records a sizing and selects its first candidate.</summary>
    public async Task<string> SelectAsync(int number)
    {
        var sizing = await Sizing.CreateSizingAsync(
            new() { Duty = Sizable[number % Sizable.Length], RequestId = NewId() }
        );
        var selection = await Sizing.CreateSelectionAsync(
            new()
            {
                Parent = sizing.Name,
                Coupling = sizing.Evaluation.Candidates[0].Coupling,
                AcceptOpenChecks = true,
                Reason = "Benchmark",
                RequestId = NewId(),
            }
        );
        return selection.Name;
    }

    /// <summary>A new quote with that selection as its line.</summary>
    public async Task<Quote> QuoteAsync(int number, string selection) =>
        await Quotes.CreateQuoteAsync(
            new()
            {
                Customer = new()
                {
                    Name = FormattableString.Invariant($"Example {number % 40:00} GmbH"),
                    Number = FormattableString.Invariant($"C{number % 40:00}"),
                },
                Reference = FormattableString.Invariant($"RFQ-{number}"),
                Lines =
                {
                    new NewLine { Selection = selection, Quantity = 1 + (number % 12) },
                },
                RequestId = NewId(),
            }
        );

    public async Task<Quote> PricedAsync(Quote quote)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (quote.PendingLineCount > 0)
        {
            await Task.Delay(20, timeout.Token);
            quote = await Quotes.GetQuoteAsync(new() { Name = quote.Name });
        }

        return quote;
    }
}
