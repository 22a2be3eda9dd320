using Coupling.Catalogs;
using Coupling.CatalogTables;
using Coupling.Hosting;
using Coupling.TestSupport;
using Google.Protobuf;
using Grpc.Core;
using Npgsql;

namespace Coupling.Pricing.Tests;

/// <summary>
/// Two replicas on one store, of which only the first has the sample list switched on. Each test has a currency to
/// itself.
/// </summary>
public sealed class Replicas() : TestPlatform(new CatalogHost(), new PricingHost())
{
    public RunningService WithoutSample { get; private set; } = null!;

    protected override async Task AfterStartAsync() =>
        WithoutSample = await StartReplicaAsync(new PricingHost(), [new(SampleList, "false")]);
}

[NeedsServers]
public class PricingServiceTests(Replicas replicas) : IClassFixture<Replicas>
{
    private const string Habix = "coupling/habix/92sha/65";

    private readonly PricingService.PricingServiceClient pricing = new(replicas.Group[ServiceNames.Pricing].Channel);
    private readonly PricingService.PricingServiceClient withoutSample = new(replicas.WithoutSample.Channel);

    private static CallOptions Options => new(cancellationToken: TestContext.Current.CancellationToken);

    [Fact]
    public async Task The_sample_prices_every_article_says_that_it_is_a_sample_and_yields_to_any_real_list()
    {
        foreach (var articles in CatalogArticles.Of(BuiltInCatalog.Load().Content).Chunk(1000))
        {
            var prices = (
                await pricing.LookUpPricesAsync(
                    new() { Items = { articles.Select(article => ItemOf(article.Id)) } },
                    Options
                )
            ).Prices;
            Assert.Equal(articles.Length, prices.Count(price => price.Sample && price.UnitPrice.ToDecimal() > 0));
        }

        Assert.Null((await PriceAsync(withoutSample, "EUR")).UnitPrice);

        await pricing.CreatePriceListAsync(new(ListOf(100, "EUR")) { ValidFrom = Day(2100, 1, 1) }, Options);
        Assert.True(await PriceAsync(pricing, "EUR", Day(2100, 1, 1)) is { Sample: false, UnitPrice.Units: 100 });
    }

    [Fact]
    public async Task The_newest_version_that_covers_the_day_is_in_force_through_its_last_day()
    {
        var standing = await pricing.CreatePriceListAsync(ListOf(100, "USD"), Options);
        var march = await pricing.CreatePriceListAsync(
            new(ListOf(80, "USD")) { ValidFrom = Day(2100, 3, 1), ValidUntil = Day(2100, 3, 31) },
            Options
        );

        var prices = await Task.WhenAll(
            new[] { Day(2100, 2, 28), Day(2100, 3, 1), Day(2100, 3, 31), Day(2100, 4, 1) }.Select(day =>
                PriceAsync(withoutSample, "USD", day)
            )
        );

        Assert.Equal(
            [(standing.Name, 100), (march.Name, 80), (march.Name, 80), (standing.Name, 100)],
            prices.Select(price => (price.PriceList, price.UnitPrice.Units))
        );
        Assert.Equal(march.ValidUntil, prices[1].ValidUntil);
        Assert.Equal(
            [march, standing],
            (await pricing.ListPriceListsAsync(new() { PageSize = 2 }, Options)).PriceLists
        );
    }

    [Fact]
    public async Task Duplicates_that_race_on_two_replicas_store_one_version_and_the_id_is_then_used_up()
    {
        var request = ListOf(100, "GBP");

        var lists = await Task.WhenAll(
            Enumerable
                .Range(0, 8)
                .Select(caller =>
                    (caller % 2 == 0 ? pricing : withoutSample).CreatePriceListAsync(request, Options).ResponseAsync
                )
        );

        Assert.Equal("local", Assert.Single(lists.Distinct()).Actor);
        var reused = await Assert.ThrowsAsync<RpcException>(async () =>
            await pricing.CreatePriceListAsync(new(request) { Title = "Other" }, Options)
        );
        Assert.Equal("REQUEST_ID_REUSED", reused.Reason());
    }

    [Fact]
    public async Task The_filled_in_template_is_imported_and_its_rows_come_back_in_pages()
    {
        var template = (
            await pricing.GetPriceListTemplateAsync(new() { CurrencyCode = "DKK" }, Options)
        ).Data.ToStringUtf8();

        var list = await pricing.ImportPriceListAsync(
            FileOf(template.Replace(",1,,DKK", ",1,19.75,DKK", StringComparison.Ordinal)),
            Options
        );

        var rows = new List<PriceRow>();
        var request = new ListPriceRowsRequest { Parent = list.Name, PageSize = 700 };
        do
        {
            var page = await pricing.ListPriceRowsAsync(request, Options);
            rows.AddRange(page.Rows);
            request.PageToken = page.NextPageToken;
        } while (request.PageToken.Length > 0);
        Assert.Equal(
            CatalogArticles
                .Of(BuiltInCatalog.Load().Content)
                .Select(article => article.Id)
                .Order(StringComparer.Ordinal),
            rows.Select(row => row.Article)
        );
        Assert.All(rows, row => Assert.Equal(19.75m.ToMoney("DKK"), row.UnitPrice));
    }

    [Fact]
    public async Task A_list_with_two_thousand_bad_rows_is_refused_whole_and_each_is_named()
    {
        var file = FileOf(
            $"article,unit_price,currency\n{Habix},5,PLN\n"
                + string.Concat(Enumerable.Range(3, 2000).Select(row => $"unknown/{row},5,PLN\n"))
        );

        var refusal = await Assert.ThrowsAsync<RpcException>(async () =>
            await pricing.ImportPriceListAsync(file, Options)
        );
        var check = await pricing.CheckPriceListAsync(new() { PriceList = file }, Options);

        Assert.StartsWith("row 3, article:", refusal.FieldViolations()[0].Description);
        Assert.Equal("1880 more faults, in row 123 to row 2002", refusal.FieldViolations()[^1].Description);
        Assert.Equal(Enumerable.Range(3, 2000), check.Faults.Select(fault => fault.Row));
        Assert.Null((await PriceAsync(pricing, "PLN")).UnitPrice);
    }

    [Fact]
    public async Task Bad_fields_are_named()
    {
        var rows = new CreatePriceListRequest(ListOf(-1, "CZK"))
        {
            Rows =
            {
                new PriceRow
                {
                    Article = Habix,
                    MinQuantity = 0,
                    UnitPrice = 5m.ToMoney("HUF"),
                },
            },
        };
        var header = new CreatePriceListRequest
        {
            CurrencyCode = "Euro",
            ValidFrom = Day(2100, 2, 2),
            ValidUntil = Day(2100, 2, 1),
        };
        var lookUp = new LookUpPricesRequest
        {
            Items =
            {
                new Item(),
                new Item(ItemOf("")) { Quantity = 0 },
            },
        };

        Assert.Equal(
            ["rows[0].unit_price", "rows[1].unit_price", "rows[1].min_quantity"],
            await BadFieldsAsync(pricing.CreatePriceListAsync(rows, Options))
        );
        Assert.Equal(
            ["request_id", "rows", "currency_code", "valid_until"],
            await BadFieldsAsync(pricing.CreatePriceListAsync(header, Options))
        );
        Assert.Equal(
            ["items[0].components", "items[1].quantity", "items[1].components[0].article"],
            await BadFieldsAsync(pricing.LookUpPricesAsync(lookUp, Options))
        );
    }

    [Fact]
    public async Task The_database_refuses_to_change_a_stored_price()
    {
        await using var database = NpgsqlDataSource.Create(replicas.Backing.Database);
        await using var change = database.CreateCommand("update pricing.price_rows set unit_price = 1");

        Assert.Contains(
            "never changes",
            (
                await Assert.ThrowsAsync<PostgresException>(() =>
                    change.ExecuteNonQueryAsync(TestContext.Current.CancellationToken)
                )
            ).Message
        );
    }

    private static async Task<IEnumerable<string>> BadFieldsAsync<T>(AsyncUnaryCall<T> call) =>
        (await Assert.ThrowsAsync<RpcException>(() => call.ResponseAsync))
            .FieldViolations()
            .Select(violation => violation.Field);

    private static async Task<ListPrice> PriceAsync(
        PricingService.PricingServiceClient client,
        string currency,
        Google.Type.Date? day = null
    ) =>
        (
            await client.LookUpPricesAsync(
                new()
                {
                    Items = { ItemOf(Habix) },
                    CurrencyCode = currency,
                    PriceDate = day,
                },
                Options
            )
        ).Prices.Single();

    private static Item ItemOf(string article) =>
        new()
        {
            Components =
            {
                new Component { Article = article, Quantity = 1 },
            },
        };

    private static CreatePriceListRequest ListOf(decimal price, string currency) =>
        new()
        {
            RequestId = NewId(),
            Rows =
            {
                new PriceRow { Article = Habix, UnitPrice = price.ToMoney(currency) },
            },
        };

    private static ImportPriceListRequest FileOf(string text) =>
        new() { RequestId = NewId(), Content = ByteString.CopyFromUtf8(text) };

    private static Google.Type.Date Day(int year, int month, int day) => new DateOnly(year, month, day).ToDate();
}
