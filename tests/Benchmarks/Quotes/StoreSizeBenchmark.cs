using System.Diagnostics;
using System.Globalization;
using Coupling.Contracts.Quote.V1;
using Npgsql;

namespace Coupling.Benchmarks.Quotes;

/// <summary>
/// The same reads against a store of 10,000 quote events and one of 1,000,000, taking turns so that both meet the same machine.
/// The stores are filled in SQL with copies of one real quote, which differ in name, day, state, customer and reference.
/// </summary>
[Lengthy]
internal static class StoreSizeBenchmark
{
    private const int EventsInAQuote = 5;
    private const int Rounds = 400;

    // Each store has 100 quotes a day and 100 for each customer, so that a page is as full in one as in the other.
    // Negative sequence numbers keep the copies from the relay.
    private const string Fill = """
        create temporary table copies as
            select n, 'quotes/' || lpad(md5(n::text), 26) as id from generate_series(1, @quotes) n;
        insert into quote.mt_streams
            select copy.* from quote.mt_streams original, copies,
                jsonb_populate_record(original, jsonb_build_object('id', copies.id)) copy;
        insert into quote.mt_events
            select copy.* from (select * from copies order by n) copies, quote.mt_events original,
                jsonb_populate_record(original, jsonb_build_object('seq_id', -(n * 10 + original.version), 'id', gen_random_uuid(), 'stream_id', copies.id)) copy;
        insert into quote.mt_doc_quotesummary
            select copy.* from quote.mt_doc_quotesummary original, copies,
                jsonb_populate_record(original, jsonb_build_object(
                    'id', copies.id,
                    'place', to_char(timestamp '2010-01-01' + n * interval '864 seconds', 'YYYYMMDDHH24MISSUS') || substr(copies.id, 8),
                    'state', (array['accepted', 'accepted', 'declined', 'expired', 'draft'])[n % 5 + 1],
                    'open_until', null,
                    'customer_number', 'K-' || n % (@quotes / 100),
                    'customer_name', 'EXAMPLE ' || n % (@quotes / 100) || ' LTD',
                    'search_keys', array['E-' || n])) copy;
        """;

    private static readonly (string What, Func<Store, int, Task<int>> Read)[] Reads =
    [
        ("Reading a quote", async (store, n) => (await store.Rig.Quotes.GetQuoteAsync(new() { Name = store.Names[n] })).LineCount),
        ("The newest page", (store, _) => store.ListAsync(new())),
        ("A page by state", (store, _) => store.ListAsync(new() { State = QuoteState.Declined })),
        ("A page by customer number", (store, n) => store.ListAsync(new() { Customer = $"K-{n % store.Customers}" })),
        ("A page by customer name", (store, n) => store.ListAsync(new() { Customer = $"Example {n % store.Customers} L" })),
        ("A page by reference", (store, n) => store.ListAsync(new() { Reference = $"E-{n + 1}" })),
        ("A page by day", (store, n) => store.ListAsync(new() { CreatedFrom = Day(n), CreatedUntil = Day(n) })),
    ];

    public static async Task RunAsync()
    {
        await using var smallRig = await QuotingRig.StartAsync();
        await using var largeRig = await QuotingRig.StartAsync();
        Store[] stores = [await FillAsync(smallRig, 10_000), await FillAsync(largeRig, 1_000_000)];
        var random = new Random(9);
        foreach (var (what, read) in Reads)
        {
            var times = Array.ConvertAll(stores, _ => new List<double>());
            for (var round = 0; round < Rounds; round++)
            {
                foreach (var (store, milliseconds) in stores.Zip(times))
                {
                    var watch = Stopwatch.StartNew();
                    var found = await read(store, random.Next(store.Names.Length));
                    milliseconds.Add(found > 0 ? watch.Elapsed.TotalMilliseconds : throw new InvalidOperationException($"{what} found nothing."));
                }
            }

            var medians = Array.ConvertAll(times, milliseconds => milliseconds.Order().ElementAt(Rounds / 2));
            Figures.AtMost(FormattableString.Invariant($"{what}, {medians[1]:0.00} ms against {medians[0]:0.00} ms"), medians[1] / medians[0], 1.5, "times");
        }
    }

    private static async Task<Store> FillAsync(QuotingRig rig, int events)
    {
        var quote = await rig.CreatePricedAsync(await rig.SelectAsync(1));
        quote = await rig.Quotes.IssueQuoteAsync(new() { Name = quote.Name, RequestId = "issue" });
        if (quote.Version != EventsInAQuote)
        {
            throw new InvalidOperationException($"The quote to copy has {quote.Version} events.");
        }

        await using var connection = new NpgsqlConnection(new NpgsqlConnectionStringBuilder(rig.Database) { CommandTimeout = 1200 }.ConnectionString);
        await connection.OpenAsync();
        await using var fill = new NpgsqlCommand(Fill, connection) { Parameters = { new("quotes", events / EventsInAQuote) } };
        await fill.ExecuteNonQueryAsync();
        await using var vacuum = new NpgsqlCommand("vacuum analyze", connection);
        await vacuum.ExecuteNonQueryAsync();
        await using var names = new NpgsqlCommand("select array(select id from copies order by n)", connection);
        return new Store(rig, (string[])(await names.ExecuteScalarAsync())!);
    }

    private static string Day(int quote) => new DateOnly(2010, 1, 1).AddDays(quote / 100).ToString("O", CultureInfo.InvariantCulture);

    private sealed record Store(QuotingRig Rig, string[] Names)
    {
        public int Customers => Names.Length / 100;

        public async Task<int> ListAsync(ListQuotesRequest request) => (await Rig.Quotes.ListQuotesAsync(request)).Quotes.Count;
    }
}
