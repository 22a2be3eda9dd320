using Coupling.Contracts.Quote.V1;
using Coupling.TestSupport;

namespace Coupling.Cli.Tests.Quotes;

[Collection(nameof(RunningPlatform))]
[NeedsServers]
public sealed class CustomerCommandTests(RunningPlatform platform)
{
    private readonly Journey journey = new(platform.Portal.Channel);
    private readonly string key = $"x{Guid.NewGuid():N}"[..12];

    [Fact]
    public async Task A_known_customer_is_quoted_once_at_its_own_price_for_all_lines_together()
    {
        using var folder = new TemporaryFolder();
        var (prices, drives) = (Path.Combine(folder.Path, "prices.csv"), Path.Combine(folder.Path, "drives.csv"));
        const string Article = $"coupling/{Samples.Habix65}";
        const string Drive = $"45,1485,mixer,60,60,{Samples.Habix65}\n";
        File.WriteAllText(
            prices,
            $"article,min_quantity,unit_price\n{Article},1,900\n{Article},2,700\nboring/habix/65,1,50\n"
        );
        File.WriteAllText(
            drives,
            $"power_kw,speed_rpm,machine,driver_shaft_mm,driven_shaft_mm,coupling\n{Drive}{Drive}"
        );
        await KnownAsync($"Müller {key}", $"K-{key}");
        string[] create =
        [
            "quote",
            "create",
            drives,
            "--customer",
            $"mueller {key}",
            "--known",
            "--breaks-across-lines",
        ];

        var import = await platform.RunAsync(
            "prices",
            "import",
            prices,
            "--currency",
            "SEK",
            "--customer-number",
            $"K-{key}"
        );
        var (first, again) = (await platform.RunAsync(create), await platform.RunAsync(create));
        var listed = await platform.RunAsync("quote", "list", key, "habix", "--waiting", "mine", "--json");
        var quote = Quote.Parser.ParseJson(listed.Out);
        var byLine = await platform.RunAsync("quote", "breaks", quote.Number, "by-line", "--json");

        Assert.Contains($"for customer K-{key} alone", import.Out);
        Assert.Contains("counted across lines", first.Out);
        Assert.Contains(quote.Number, again.Out);
        Assert.True(quote is { Total: { Units: 1600, CurrencyCode: "SEK" }, PaymentTerms: "60 days" });
        Assert.Equal(2000, Quote.Parser.ParseJson(byLine.Out).Total.Units);
    }

    [Fact]
    public async Task Quotes_are_listed_by_their_last_change()
    {
        var (first, second) = (await KnownAsync(key, "1"), await KnownAsync(key, "2"));
        var changed = await journey.Quotes.WithdrawQuoteAsync(
            new() { Name = first.Name, RequestId = Samples.NewId() },
            journey.Options
        );
        var moment = $"{changed.UpdateTime.ToDateTimeOffset().ToOffset(TimeSpan.FromHours(-7)):O}";

        var since = await platform.RunAsync("quote", "list", key, "--updated-since", moment, "--json");
        var before = await platform.RunAsync("quote", "list", key, "--updated-before", moment, "--json");
        var sorted = await platform.RunAsync(
            "quote",
            "list",
            key,
            "--sort",
            "latest-change",
            "--updated-since",
            "2020-01-01"
        );
        var wrong = await platform.RunAsync("quote", "list", "--updated-since", "01/02/2030");

        Assert.Equal(first.Name, Quote.Parser.ParseJson(since.Out).Name);
        Assert.Equal(second.Name, Quote.Parser.ParseJson(before.Out).Name);
        Assert.Matches($"(?s)Changed.*{first.Number}.*{second.Number}", sorted.Out);
        Assert.Contains("--updated-since must be a day or a time", wrong.Error);
    }

    [Fact]
    public async Task Words_that_find_two_customers_pick_neither()
    {
        var (north, _) = (await KnownAsync($"{key} North", "N-" + key), await KnownAsync($"{key} South", "S-" + key));

        var listed = await platform.RunAsync("quote", "customers", key);
        var unsure = await platform.RunAsync("quote", "copy", north.Number, "--customer", key, "--known");
        var copy = await platform.RunAsync(
            "quote",
            "copy",
            north.Number,
            "--customer",
            "s-" + key,
            "--known",
            "--json"
        );

        Assert.Matches("(?s)South.*SEK.*North", listed.Out);
        Assert.Equal(ExitCode.BadInput, unsure.ExitCode);
        Assert.Contains("2 known customers match", unsure.Error);
        Assert.Equal($"{key} South", Quote.Parser.ParseJson(copy.Out).Customer.Name);
    }

    [Fact]
    public async Task The_day_and_the_months_are_shown_and_a_printed_number_shows_its_revision()
    {
        var quote = await journey.QuoteAsync(await journey.SelectAsync());
        await platform.RunAsync("quote", "issue", quote.Number);
        await journey.Quotes.ReviseQuoteAsync(
            new() { Name = quote.Name, RequestId = Samples.NewId() },
            journey.Options
        );

        Assert.Matches(
            $"(?s)My drafts.*{quote.Number}.*Prices on request",
            (await platform.RunAsync("quote", "today")).Out
        );
        Assert.Matches(
            "(?s)EUR by month.*Offered +Won +Lost",
            (await platform.RunAsync("quote", "values", "--months", "2")).Out
        );
        Assert.Contains("Revision 2", (await platform.RunAsync("quote", "show", $"{quote.Number}-R2")).Out);
        Assert.Equal(ExitCode.BadInput, (await platform.RunAsync("quote", "list", "--stat", "draft")).ExitCode);
    }

    private async Task<Quote> KnownAsync(string name, string number) =>
        await journey.Quotes.CreateQuoteAsync(
            new()
            {
                Customer = new() { Name = name, Number = number },
                CurrencyCode = "SEK",
                PaymentTerms = "60 days",
                RequestId = Samples.NewId(),
            },
            journey.Options
        );
}
