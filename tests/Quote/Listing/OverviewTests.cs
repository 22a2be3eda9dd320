using System.Globalization;
using Coupling.EventLog;
using Coupling.Quotes.Listing;
using Coupling.Storage;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using static Coupling.Quotes.Tests.Support.Desk;

namespace Coupling.Quotes.Tests.Listing;

/// <summary>Each test has a year of its own, so that none sees another's quotes. The seller is in Auckland.</summary>
[NeedsServers]
public class OverviewTests(QuoteAlone alone) : IClassFixture<QuoteAlone>
{
    private readonly Desk desk = alone.Desk;

    [Fact]
    public async Task Values_are_added_by_the_sellers_month_and_never_across_currencies()
    {
        TurnTo("2031-01-31T10:00Z");
        var (won, declined, revised) = (await OfferAsync(100), await OfferAsync(20), await OfferAsync(3));
        await OfferAsync(4000, lastDay: new(2031, 2, 28));
        await desk.WithdrawAsync(await OfferAsync(0.5m));
        await desk.CreateAsync(Freight(999));

        // It is February in Auckland.
        TurnTo("2031-01-31T12:00Z");
        var order = new AcceptQuoteRequest
        {
            Lines =
            {
                new OrderedLine { Position = 1, Quantity = 2 },
            },
        };
        await SendAsync(desk.Client.AcceptQuoteAsync, won.Name, order);
        await desk.DeclineAsync(declined);
        await desk.IssueAsync(
            await desk.AddAsync(await desk.ReviseAsync(await desk.DeclineAsync(revised)), Freight(4))
        );
        await OfferAsync(50, "EUR");
        TurnTo("2031-03-01T00:00Z");
        await Wait.ForAsync(
            () => ValuesAsync(2),
            values => values.Currencies[1].Months[0].Lost.QuoteCount == 2,
            "the offer has expired"
        );

        Assert.Equal(
            [
                "EUR 2031-01 0/0 0/0 0/0",
                "EUR 2031-02 50/1 0/0 0/0",
                "EUR 2031-03 0/0 0/0 0/0",
                "CHF 2031-01 4120.5/4 0/0 0/0",
                "CHF 2031-02 7/1 200/1 4020/2",
                "CHF 2031-03 0/0 0/0 0/0",
            ],
            (await ValuesAsync(3)).Currencies.SelectMany(currency =>
                currency.Months.Select(month =>
                    $"{currency.CurrencyCode} {month.Month} {Say(month.Offered)} {Say(month.Won)} {Say(month.Lost)}"
                )
            )
        );
        Assert.Empty((await ValuesAsync(1)).Currencies);
        await RefusalAsync(StatusCode.InvalidArgument, () => ValuesAsync(0));

        static string Say(QuoteSum sum) =>
            FormattableString.Invariant($"{sum.Total.ToDecimal():0.##}/{sum.QuoteCount}");
    }

    [Fact]
    public async Task The_agenda_has_the_offers_of_the_next_seven_days_soonest_first()
    {
        TurnTo("2029-05-31T13:00Z");
        var today = await OfferAsync(1, lastDay: new(2029, 6, 1));
        var nextWeek = await OfferAsync(1, lastDay: new(2029, 6, 8));
        await OfferAsync(1, lastDay: new(2029, 6, 9));
        await desk.AcceptAsync(await OfferAsync(1, lastDay: new(2029, 6, 2)));

        var expiring = (await desk.Client.GetAgendaAsync(new(), Options)).Lists[2];

        Assert.Equal((Waiting.Expiring, 2), (expiring.Waiting, expiring.QuoteCount));
        Assert.Equal([today.Name, nextWeek.Name], expiring.Quotes.Select(quote => quote.Name));
        Assert.Equal(expiring.Quotes.Reverse(), (await desk.ListAsync(new() { Waiting = Waiting.Expiring })).Quotes);
    }

    [Fact]
    public async Task The_migration_computes_again_a_summary_of_release_1_0()
    {
        var word = $"x{Guid.NewGuid():N}";
        var quote = await desk.CreateAsync(new CreateQuoteRequest(Request()) { Reference = word });
        await using var database = NpgsqlDataSource.Create(alone.Backing.Database);
        await using var outdate = database.CreateCommand(
            "update quote.mt_doc_quotesummary set data = data - 'words' - 'changePlace' where id = $1"
        );
        outdate.Parameters.AddWithValue(quote.Name);

        Assert.Equal(1, await outdate.ExecuteNonQueryAsync(TestContext.Current.CancellationToken));
        Assert.Empty((await desk.ListAsync(new() { Query = word })).Quotes);
        Assert.Single((await desk.ListAsync(new() { Reference = word, OrderBy = "update_time" })).Quotes);

        var summaries = alone.Service.Services.GetRequiredService<SummaryTable>();
        await summaries.MigrateAsync(TestContext.Current.CancellationToken);

        var found = await desk.ListAsync(new() { Query = word });
        Assert.Equal(quote.Name, Assert.Single(found.Quotes).Name);
    }

    [Fact]
    public async Task Each_search_has_an_index_that_a_further_migration_leaves_standing()
    {
        var cancellation = TestContext.Current.CancellationToken;
        var connection = new NpgsqlConnectionStringBuilder(alone.Backing.Database)
        {
            Options = "-c enable_seqscan=off",
        };
        await using var database = NpgsqlDataSource.Create(connection);
        const string Indexes =
            $"select indexrelid::oid::text from pg_index where indrelid = '{SummaryTable.Name}'::regclass order by 1";
        (string Index, string Condition)[] searches =
        [
            ("quotes_by_word", $"{SummaryTable.Words} @@ 'mul:*'::tsquery"),
            ("quotes_by_word", SummaryTable.CustomerHas("'mul:*'::tsquery")),
            ("mt_doc_quotesummary_idx_customer_name", "starts_with(customer_name, 'MUL')"),
            ("quotes_by_customer", $"{SummaryTable.Customer} = 'K-17'"),
            ("quotes_by_outcome", $"{SummaryTable.OutcomesBy} >= '2027'"),
        ];
        var before = await LinesAsync(Indexes);

        await alone.Service.Services.MigrateEventLogAsync(cancellation);
        await alone.Service.Services.GetRequiredService<SummaryTable>().MigrateAsync(cancellation);

        Assert.Equal(before, await LinesAsync(Indexes));
        foreach (var (index, condition) in searches)
        {
            var plan = await LinesAsync($"explain select data from {SummaryTable.Name} where {condition}");
            Assert.Contains($" {index} ", string.Join(' ', plan));
        }

        Task<List<string>> LinesAsync(string sql) =>
            database.QueryAsync(sql, [], row => row.GetString(0), cancellation);
    }

    private void TurnTo(string moment) => alone.TurnTo(DateTimeOffset.Parse(moment, CultureInfo.InvariantCulture));

    private Task<QuoteValues> ValuesAsync(int months) =>
        desk.Client.GetQuoteValuesAsync(new() { MonthCount = months }, Options).ResponseAsync;

    private Task<Quote> OfferAsync(decimal total, string currency = "CHF", DateOnly? lastDay = null) =>
        desk.IssuedAsync(new(Request(Freight(total))) { CurrencyCode = currency, ValidUntil = lastDay?.ToDate() });
}
