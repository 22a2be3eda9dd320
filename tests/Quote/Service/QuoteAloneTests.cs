using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using Coupling.Contracts.Pricing.V1;
using Coupling.EventLog;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using static Coupling.Quotes.Tests.Support.Desk;

namespace Coupling.Quotes.Tests.Service;

/// <summary>
/// What needs the clock, the store or Pricing's part to itself. The tests of one class run one at a time.
/// </summary>
[NeedsServers]
public class QuoteAloneTests(Platform platform, QuoteAlone alone) : IClassFixture<QuoteAlone>
{
    private const string Answers = "coupling.pricing.v1.PricesAnswered";

    private readonly Desk desk = alone.Desk;

    [Fact]
    public async Task A_quote_is_valid_to_the_sellers_midnight_then_expires_by_itself_and_says_so()
    {
        await using var erp = await Outsider.SubscribeAsync(alone.Backing.Broker, "coupling.quote.v1.QuoteExpired");
        var lastDay = new DateOnly(2091, 7, 10);
        var midnightInAuckland = new DateTimeOffset(2091, 7, 11, 0, 0, 0, TimeSpan.FromHours(12));
        alone.TurnTo(midnightInAuckland.AddHours(-20));
        var ordered = await desk.IssuedAsync(new(Request(Freight())) { ValidUntil = lastDay.ToDate() });
        var forgotten = await desk.IssuedAsync(new(Request(Freight())) { ValidUntil = lastDay.ToDate() });

        alone.TurnTo(midnightInAuckland.AddMinutes(-5));
        Assert.Equal(QuoteState.Accepted, (await desk.AcceptAsync(ordered)).State);
        alone.TurnTo(midnightInAuckland);
        Assert.Contains(
            "expired",
            (await RefusalAsync(StatusCode.FailedPrecondition, () => desk.AcceptAsync(forgotten))).Status.Detail
        );

        Assert.Equal(
            "QUOTE_STATE_EXPIRED",
            (string?)(await erp.ReceiveAsync("coupling.quote.v1.QuoteExpired", forgotten)).Json["quote"]!["state"]
        );
        Assert.Equal(
            "quote",
            Assert.Single(await desk.EventsAsync(forgotten), entry => entry.Type == "quote-expired").Actor
        );
        Assert.Equal(QuoteState.Accepted, (await desk.GetAsync(ordered)).State);
    }

    [Fact]
    public async Task The_date_filter_follows_the_sellers_days()
    {
        var midnightInAuckland = new DateTimeOffset(2085, 7, 11, 0, 0, 0, TimeSpan.FromHours(12));
        alone.TurnTo(midnightInAuckland.AddMinutes(-5));
        var tenth = await desk.CreateAsync();
        alone.TurnTo(midnightInAuckland);
        var eleventh = await desk.CreateAsync();

        Assert.Equal(
            tenth,
            Assert.Single(
                (await desk.ListAsync(new() { CreatedFrom = "2085-07-10", CreatedUntil = "2085-07-10" })).Quotes
            )
        );
        Assert.Equal(
            eleventh,
            Assert.Single(
                (await desk.ListAsync(new() { CreatedFrom = "2085-07-11", CreatedUntil = "2085-07-11" })).Quotes
            )
        );
    }

    [Fact]
    public async Task Late_and_repeated_answers_have_no_effect_a_senseless_one_is_parked_and_the_wait_is_measured_once()
    {
        var waits = new ConcurrentQueue<double>();
        using var listener = ListenTo("coupling.quote.time_to_price", waits);
        await using var pricing = await Outsider.SubscribeAsync(alone.Backing.Broker);
        alone.TurnTo(new(2080, 1, 1, 0, 0, 0, TimeSpan.Zero));
        var quote = await desk.CreateAsync(Line(platform.Mixer, 10));
        await desk.ChangeAsync(quote.Lines[0], new() { Quantity = 1 });
        alone.TurnTo(new(2080, 1, 1, 1, 0, 0, TimeSpan.Zero));

        await pricing.PublishAsync(Answers, Answer(quote, round: 2, 250m.ToMoney("CHF")));
        var priced = await desk.PricedAsync(quote);
        await pricing.PublishAsync(Answers, Answer(quote, round: 1, 230m.ToMoney("CHF")));
        await pricing.PublishAsync(Answers, Answer(quote, round: 2, 260m.ToMoney("CHF")));
        await pricing.PublishAsync(Answers, Answer(quote, round: 2, 0m.ToMoney("CHF")));
        await Wait.UntilAsync(
            async () => await pricing.CountAsync($"quote.{Answers}_error") == 1,
            "the price of zero is parked"
        );

        Assert.Equal(250, priced.Total.Units);
        Assert.Equal(priced, await desk.GetAsync(quote));
        Assert.InRange(Assert.Single(waits), 3500, 3700);
    }

    [Fact]
    public async Task The_read_model_is_rebuilt_equal_from_the_events()
    {
        var quote = await desk.CreateAsync(
            new CreateQuoteRequest(Request(Line(platform.Mixer), Freight(19.9m)))
            {
                Reference = "E-1",
                TaxPercent = 7.7,
            }
        );
        await desk.AcceptAsync(await desk.IssueAsync(await desk.RemoveAsync(quote.Lines[0])), "PO-1");
        await using var database = NpgsqlDataSource.Create(alone.Backing.Database);
        const string AllRows =
            "select jsonb_agg(to_jsonb(s) - 'mt_version' - 'mt_last_modified' order by id)::text from quote.mt_doc_quotesummary s";
        var before = await ScalarAsync(database, AllRows);

        await ScalarAsync(database, "delete from quote.mt_doc_quotesummary");
        Assert.Empty((await desk.ListAsync(new())).Quotes);
        await alone
            .Service.Services.GetRequiredService<ReadModels>()
            .RebuildAsync(TestContext.Current.CancellationToken);

        Assert.Contains(platform.Mixer.Name, (string)before!);
        Assert.Equal(before, await ScalarAsync(database, AllRows));
    }

    private static string Answer(Quote quote, int round, Google.Type.Money price) =>
        new PricesAnswered
        {
            Quote = quote.Name,
            Round = round,
            Lines =
            {
                new AnsweredLine
                {
                    Position = 1,
                    Price = new() { UnitPrice = price },
                },
            },
        }.ToString();

    private static async Task<object?> ScalarAsync(NpgsqlDataSource database, string sql)
    {
        await using var command = database.CreateCommand(sql);
        return await command.ExecuteScalarAsync(TestContext.Current.CancellationToken);
    }

    private MeterListener ListenTo(string name, ConcurrentQueue<double> values)
    {
        var meters = alone.Service.Services.GetRequiredService<IMeterFactory>();
        var listener = new MeterListener
        {
            InstrumentPublished = (instrument, self) =>
            {
                if (instrument.Name == name && instrument.Meter.Scope == meters)
                {
                    self.EnableMeasurementEvents(instrument);
                }
            },
        };
        listener.SetMeasurementEventCallback<double>((_, value, _, _) => values.Enqueue(value));
        listener.Start();
        return listener;
    }
}
