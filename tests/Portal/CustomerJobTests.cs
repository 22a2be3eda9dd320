using Coupling.Contracts;
using Coupling.Contracts.Quote.V1;

namespace Coupling.Portal.Tests;

/// <summary>The daily jobs around customers and their prices, each within its number of actions.</summary>
public sealed class CustomerJobTests(Site site)
{
    private const string Drive = "45;1485;mixer;60;60";

    /// <summary>A word that no other test's customer has.</summary>
    private readonly string key = $"x{Guid.NewGuid():N}"[..12];

    [Theory]
    [InlineData("new")]
    [InlineData("sheet")]
    [InlineData("list")]
    [InlineData("copy")]
    public async Task A_known_customer_takes_three_letters_and_a_pick_on_every_form(string form)
    {
        var known = await KnownAsync();
        var address = form switch
        {
            "new" => "/quotes/new",
            "sheet" => Site.MixerSheet,
            "list" => "/drive-lists",
            _ => $"/{(await site.DraftAsync()).Name}",
        };
        await using var visit = await site.OpenAsync(address);
        await (form is "list" ? ReviewAsync(visit, drives: 1) : Task.CompletedTask);
        var clerk = new Clerk(visit);

        await clerk.TypeAsync("customer.name", "mue");
        await clerk.ClickAsync(Suggestion(visit));
        Assert.Equal(2, clerk.Actions);
        await Expect(visit["#picked-customer"]).ToBeVisibleAsync();
        await visit.GoAsync(visit["form:has([id='customer.name']) button:is(.primary, .copy > *)"].Last);

        var quote = await site.PricedAsync(visit.Resource);
        Assert.Equal(
            (known.Customer, "60 Tage netto", "de", "SEK"),
            (quote.Customer, quote.PaymentTerms, quote.LanguageCode, quote.CurrencyCode)
        );
    }

    [Fact]
    public async Task A_customer_that_is_picked_by_keyboard_leaves_nothing_behind_under_another_name()
    {
        await KnownAsync();
        await using var visit = await site.OpenAsync("/quotes/new");

        await visit.Field("customer.name").FillAsync(key);
        await Expect(Suggestion(visit)).ToBeVisibleAsync();
        await visit.Page.Keyboard.PressAsync("ArrowDown");
        await visit.Page.Keyboard.PressAsync("Enter");
        await Expect(visit.Field("customer.number")).ToHaveValueAsync($"K-{key}");
        await visit.Field("customer.name").FillAsync("Another firm");
        await visit.PressAsync("Create the draft");

        var quote = await site.PricedAsync(visit.Resource);
        Assert.Equal(
            (new Customer { Name = "Another firm" }, "", "EUR"),
            (quote.Customer, quote.PaymentTerms, quote.CurrencyCode)
        );
    }

    [Fact]
    public async Task Without_script_a_known_customer_is_quoted_from_the_list_of_customers()
    {
        var known = await KnownAsync();
        await using var visit = await site.OpenAsync($"/customers?query={key}", script: false);

        await visit.FollowAsync($"New quote for {known.Customer.Name}");
        await visit.PressAsync("Create the draft");

        var quote = await site.PricedAsync(visit.Resource);
        Assert.Equal(
            (known.Customer, "60 Tage netto", "SEK"),
            (quote.Customer, quote.PaymentTerms, quote.CurrencyCode)
        );
    }

    [Fact]
    public async Task One_box_finds_a_quote_by_its_words_or_its_printed_number()
    {
        var quote = await site.IssueAsync(await site.DraftAsync($"Größer & Söhne {key}", tag: "Rührwerk 7"));
        await site.Quotes.ReviseQuoteAsync(
            new() { Name = quote.Name, RequestId = Site.NewId() },
            cancellationToken: TestContext.Current.CancellationToken
        );
        await using var visit = await site.OpenAsync("/quotes");

        foreach (var query in (string[])[$"groesser {key}", $"{key} ruhrwerk habix 65", $"{quote.Number}-R2"])
        {
            var clerk = new Clerk(visit);
            await clerk.TypeAsync("query", query);
            await clerk.PressAsync("Search");

            await Expect(visit["tbody a"]).ToHaveTextAsync([quote.Number]);
            Assert.Equal(2, clerk.Actions);
        }

        await visit.Page.GotoAsync($"/search?query=sohne+{key}");
        await Expect(visit["#quotes a"]).ToHaveTextAsync([quote.Number]);
        await Expect(visit["#customers th a"]).ToHaveTextAsync([quote.Customer.Name]);
    }

    [Fact]
    public async Task The_quotes_page_starts_the_day_with_what_waits_and_a_plot_for_each_currency()
    {
        var today = DateOnly.FromDateTime(DateTime.UtcNow);
        var won = await OfferAsync(1200, today.AddDays(30));
        await site.Quotes.AcceptQuoteAsync(
            new() { Name = won.Name, RequestId = Site.NewId() },
            cancellationToken: TestContext.Current.CancellationToken
        );
        var expiring = await OfferAsync(300, today.AddDays(1));
        var line = new NewLine
        {
            Item = new() { Coupling = Site.Habix },
            Quantity = 1,
        };
        var unpriced = await site.PricedAsync(
            (await CreateAsync(new() { CurrencyCode = "NZD", Lines = { line } })).Name
        );
        await using var visit = await site.OpenAsync("/quotes");

        await Expect(visit["#mydraft tr"].First).ToBeVisibleAsync();
        await Expect(visit[$"#expiring a[href='/{expiring.Name}']"]).ToBeVisibleAsync();
        await Expect(visit["#priceonrequest tr"].First).ToContainTextAsync("on request");
        await Expect(visit["#values-NZD rect.won"]).ToContainTextAsync("1,200.00");
        await Expect(visit["#values-NZD rect.offered"]).ToContainTextAsync("1,500.00");
        await Expect(visit["#values-NZD rect.lost"]).ToHaveCountAsync(0);
        await visit.Page.GotoAsync($"/quotes?waiting=priceonrequest&query={key}");
        await Expect(visit["tbody a"]).ToHaveTextAsync([unpriced.Number]);

        async Task<Quote> OfferAsync(decimal total, DateOnly lastDay)
        {
            var freight = new NewLine
            {
                Text = "Freight",
                Quantity = 1,
                ManualPrice = new() { UnitPrice = total.ToMoney("NZD") },
            };
            return await site.IssueAsync(
                await CreateAsync(
                    new()
                    {
                        CurrencyCode = "NZD",
                        ValidUntil = lastDay.ToDate(),
                        Lines = { freight },
                    }
                )
            );
        }
    }

    [Fact]
    public async Task A_drive_list_gets_its_customers_price_for_all_its_lines_together_until_that_is_changed()
    {
        await KnownAsync();
        await using var visit = await site.OpenAsync("/priceLists");
        const string Article = $"coupling/{Site.Habix}";
        await visit.ChooseFileAsync(
            "agreed.csv",
            $"article,min_quantity,unit_price,currency\n{Article},1,900,SEK\n{Article},3,700,SEK\nboring/habix/65,1,50,SEK\n"
        );
        await visit.Field("customer_number").FillAsync($"K-{key}");
        await visit.PressAsync("Check the list");
        await visit.PressAsync("Store this list");
        await Expect(visit[".facts"]).ToContainTextAsync($"K-{key}");

        await visit.Page.GotoAsync("/drive-lists");
        await ReviewAsync(visit, drives: 3);
        await visit.Field("customer.name").FillAsync(key);
        await Suggestion(visit).ClickAsync();
        await visit.PressAsync("Make the quote");

        await Expect(visit["#total"]).ToContainTextAsync("2,400.00");
        await Expect(visit["#price-1"]).ToContainTextAsync("from the customer’s list break reached with other lines");
        await Expect(visit[".facts"]).ToContainTextAsync("counted across lines");
        var clerk = new Clerk(visit);
        await clerk.FollowAsync("Edit details");
        await clerk.ChooseAsync("breaks_across_lines", "no");
        await clerk.PressAsync("Save");
        await Expect(visit["#total"]).ToContainTextAsync("3,000.00");
        Assert.Equal(3, clerk.Actions);

        Assert.Equal("", await PricedForAsync("other"));
        Assert.Equal($"K-{key}", await PricedForAsync($"K-{key}"), ignoreCase: true);

        async Task<string> PricedForAsync(string number)
        {
            var quote = visit.Resource;
            await visit.Page.GotoAsync($"/{quote}/details");
            await visit.Field("customer.number").FillAsync(number);
            await visit.PressAsync("Save");
            return (await site.PricedAsync(quote)).Lines[0].ListPrice.CustomerNumber;
        }
    }

    private static async Task ReviewAsync(Visit visit, int drives)
    {
        var rows = Enumerable.Range(1, drives).Select(number => $"M-{number};{Drive};{Site.Habix}\n");
        await visit.ChooseFileAsync(
            "drives.csv",
            $"tag;power_kw;speed_rpm;machine;driver_shaft_mm;driven_shaft_mm;coupling\n{string.Concat(rows)}"
        );
        await visit.PressAsync("Read the list");
    }

    private ILocator Suggestion(Visit visit) => visit["#known-customers button"].Filter(new() { HasText = key });

    private Task<Quote> KnownAsync() =>
        CreateAsync(
            new()
            {
                Customer = new()
                {
                    Name = $"Müller <Pumpen> {key}",
                    Number = $"K-{key}",
                    Address = new()
                    {
                        Lines = { "Werk 2", "Hafenstraße 1" },
                        City = "Ulm",
                        CountryCode = "DE",
                    },
                },
                PaymentTerms = "60 Tage netto",
                LanguageCode = "de",
                CurrencyCode = "SEK",
            }
        );

    private Task<Quote> CreateAsync(CreateQuoteRequest request)
    {
        request.Customer ??= new() { Name = key };
        request.RequestId = Site.NewId();
        return site.Quotes.CreateQuoteAsync(request).ResponseAsync;
    }
}
