using System.Globalization;
using Coupling.Contracts;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Google.Type;
using Grpc.Core;

namespace Coupling.Cli.Up;

/// <summary>
/// Takes the worked example of Tecnamic's Habix chapter through the front door, as an order-entry system would. Its
/// request ids are fixed, so a later start shows the same quote again. Then it issues the <see cref="SampleQuote"/>.
/// </summary>
internal sealed class Demo(ChannelBase frontDoor, Terminal terminal)
{
    private static readonly TimeSpan PricedWithin = TimeSpan.FromMinutes(2);

    private readonly SizingService.SizingServiceClient sizings = new(frontDoor);
    private readonly QuoteService.QuoteServiceClient quotes = new(frontDoor);

    /// <returns>The names of the example's draft and of the sample quote.</returns>
    public async Task<(string Draft, string Offer)> RunAsync(CancellationToken stop)
    {
        await SampleSeller.SaveUnlessSetAsync(frontDoor, stop);
        var duty = new Duty
        {
            Tag = "Mixer drive",
            PowerKw = 45,
            SpeedRpm = 1485,
            Machine = "mixer",
            AmbientC = 50,
            DriverShaftMm = 60,
            DrivenShaftMm = 60,
        };
        var sizing = await sizings.CreateSizingAsync(
            new() { Duty = duty, RequestId = "demo-sizing" },
            cancellationToken: stop
        );
        var habix = sizing.Evaluation.Candidates.FirstOrDefault(candidate =>
            candidate is { Series: "habix", Variant: "92sha" }
        )
            ?? throw new CommandException(
                $"the demo needs Habix 92 ShA, which the current catalogue version does not offer for its duty: start without --demo.",
                ExitCode.Refused
            );
        var selection = await sizings.CreateSelectionAsync(
            new()
            {
                Parent = sizing.Name,
                Coupling = habix.Coupling,
                RequestId = "demo-selection",
            },
            cancellationToken: stop
        );
        var quote = await quotes.CreateQuoteAsync(
            new()
            {
                Customer = new() { Name = "Example Mixing Works" },
                Lines =
                {
                    new NewLine { Selection = selection.Name, Quantity = 2 },
                },
                RequestId = "demo-quote",
            },
            cancellationToken: stop
        );

        quote = await WaitForPricesAsync(quotes, quote.Name, stop);
        if (!terminal.Json)
        {
            Print(duty, sizing, habix);
            Print(quote);
            Print(await quotes.ListQuoteEventsAsync(new() { Parent = quote.Name }, cancellationToken: stop));
        }

        return (quote.Name, await new SampleQuote(quotes).IssueUnlessThereAsync(stop));
    }

    /// <summary>Says where a newcomer can go from here.</summary>
    public void PrintTour(string address, string offer)
    {
        terminal.WriteHeading(Say($"Try it in a browser"));
        (string What, string Path)[] stops =
        [
            (Say($"Size a drive"), "/"),
            (Say($"Read an e-mail"), "/drive-lists?sample=enquiry"),
            (Say($"Quote a drive list"), "/drive-lists?sample=list"),
            (Say($"A quote and its PDF"), $"/{offer}"),
        ];
        var width = stops.Max(place => place.What.Length);
        foreach (var (what, path) in stops)
        {
            terminal.Out.WriteLine($"  {what.PadRight(width)}  {address}{path}");
        }
    }

    public static async Task<Quote> WaitForPricesAsync(
        QuoteService.QuoteServiceClient quotes,
        string name,
        CancellationToken stop
    )
    {
        var started = TimeProvider.System.GetTimestamp();
        while (TimeProvider.System.GetElapsedTime(started) < PricedWithin)
        {
            if (
                await quotes.GetQuoteAsync(new() { Name = name }, cancellationToken: stop) is
                { PendingLineCount: 0 } priced
            )
            {
                return priced;
            }

            await Task.Delay(100, stop);
        }

        throw new CommandException(
            $"Pricing did not answer for {name}: check that RabbitMQ runs and has disk space.",
            ExitCode.Unavailable
        );
    }

    private static string Price(Money? amount, bool sample) =>
        amount is null
            ? Say($"price on request")
            : $"{amount.Format(Language.Current.Culture)} {amount.CurrencyCode}{(sample ? " " + Say($"(sample)") : "")}";

    private void Print(Duty duty, Sizing sizing, Candidate selected)
    {
        terminal.WriteHeading(
            Say(
                $"Sized: {duty.PowerKw} kW, {duty.SpeedRpm} rpm, {duty.Machine}, {duty.AmbientC} °C, {duty.DriverShaftMm} mm shafts ({sizing.Name})"
            )
        );
        terminal.Out.WriteLine(
            Say(
                $"Selected {selected.Coupling} of {sizing.Evaluation.Candidates.Count} candidates: {Book.Say(selected.Verdict)}."
            )
        );
        foreach (var check in selected.Checks.Where(check => check.HasRequired && check.HasPermitted))
        {
            terminal.WriteText($"{Book.Say(check.Status)}  {Book.Explain(check)}", "  ");
        }
    }

    private void Print(Quote quote)
    {
        terminal.WriteHeading(
            Say(
                $"Quote {quote.Number} for {Terminal.Printable(quote.Customer.Name)}, {Book.Say(quote.State)} ({quote.Name})"
            )
        );
        var lines = new TextTable(
            ">" + Say($"Line"),
            Say($"Designation"),
            ">" + Say($"Quantity"),
            ">" + Say($"Unit price"),
            ">" + Say($"Amount")
        );
        foreach (var line in quote.Lines)
        {
            lines.Add(
                $"{line.Position}",
                line.Designation.Length > 0 ? line.Designation : line.Text,
                $"{line.Quantity}",
                Price(line.UnitPrice, line.SamplePrice),
                Price(line.Amount, line.SamplePrice)
            );
        }

        lines.Add("", Say($"Total, net"), "", "", Price(quote.Total, quote.SamplePrices));
        lines.WriteTo(terminal);
        if (quote.SamplePrices)
        {
            terminal.Out.WriteLine(Say($"Sample prices are invented: the catalogues print none."));
        }
    }

    private void Print(ListQuoteEventsResponse history)
    {
        terminal.WriteHeading(Say($"History"));
        var events = new TextTable(
            ">" + Say($"Version"),
            Say($"Time (UTC)"),
            Say($"Event"),
            Say($"Actor"),
            Say($"Hash")
        );
        foreach (var recorded in history.Events)
        {
            events.Add(
                $"{recorded.Version}",
                recorded.Time.ToDateTime().ToString("yyyy-MM-dd HH:mm:ss.fff", CultureInfo.InvariantCulture),
                recorded.Type,
                recorded.Actor,
                recorded.Hash[..12]
            );
        }

        events.WriteTo(terminal);
        terminal.Out.WriteLine();
    }
}
