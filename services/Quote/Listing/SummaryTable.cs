using Coupling.EventLog;
using Coupling.Storage;
using Npgsql;

namespace Coupling.Quotes.Listing;

/// <summary>
/// The table of <see cref="QuoteSummary"/>, and the expressions that its searches share with their indexes. Every write
/// of a quote pays for each index, so a search has its own only where no other narrows it.
/// </summary>
internal sealed class SummaryTable(NpgsqlDataSource database, ReadModels readModels)
{
    public const string Name = "quote.mt_doc_quotesummary";
    public const string Words = "array_to_tsvector(string_to_array(data ->> 'words', ' '))";
    public const string Authors = "(data -> 'authors')";
    public const string OutcomesBy = "(data ->> 'outcomesBy')";
    public const string HasPriceOnRequest = "(state = 'draft' and data #> '{header,onRequestLineCount}' is not null)";

    /// <summary>Tells customers apart. No number starts with a space.</summary>
    public const string Customer = "(coalesce(nullif(customer_number, ''), ' ' || customer_name))";

    /// <summary>A row of release 1.0 whose record is broken stays as it was, and counts as never changed.</summary>
    public const string ChangePlace = "(coalesce(data ->> 'changePlace', place))";

    public const string IsStanding = "(state <> 'withdrawn')";
    public const string HasAddress = "(data #> '{header,customer,address}' is not null)";

    private const string CustomerWords = "array_to_tsvector(string_to_array(data ->> 'customerWords', ' '))";
    private const string IsOutdated = "data -> 'changePlace' is null";
    private const int AtOnce = 100;

    // Every write of a quote enters all its words again. A pending list enters those of many writes at once, and is
    // kept to its least size, eight pages, since every search scans it.
    private const string InBatches = "with (fastupdate = on, gin_pending_list_limit = 64)";

    private static readonly Dictionary<string, string> Indexes = new()
    {
        ["quotes_by_word"] = $"using gin ({Words}) {InBatches}",
        ["quotes_by_customer"] = $"({Customer}, {IsStanding}, {HasAddress}, place)",
        ["quotes_by_author"] = $"using gin ({Authors}) {InBatches} where state = 'draft'",
        ["quotes_on_request"] = $"(place) where {HasPriceOnRequest}",
        ["quotes_by_outcome"] = $"({OutcomesBy}) where {OutcomesBy} is not null",
        ["quotes_by_change"] = $"({ChangePlace})",
    };

    public static IEnumerable<string> IndexNames => Indexes.Keys;

    /// <summary>A customer's words are among the quote's, whose index finds them.</summary>
    public static string CustomerHas(string query) => $"{Words} @@ {query} and {CustomerWords} @@ {query}";

    public async Task MigrateAsync(CancellationToken cancellation)
    {
        await using (var connection = await database.OpenConnectionAsync(cancellation))
        {
            var statements = Indexes
                .Select(index => $"create index if not exists {index.Key} on {Name} {index.Value}")
                .Prepend("select pg_advisory_xact_lock(hashtext('quote.summaries'))");
            await using var command = new NpgsqlCommand(string.Join(';', statements), connection)
            {
                CommandTimeout = 600,
            };
            await command.ExecuteNonQueryAsync(cancellation);
        }

        await CatchUpAsync(cancellation);
    }

    /// <summary>Computes again the summaries that release 1.0 wrote.</summary>
    private async Task CatchUpAsync(CancellationToken cancellation)
    {
        for (var page = await OutdatedAsync(""); page.Count > 0; page = await OutdatedAsync(page[^1]))
        {
            await readModels.RebuildAsync(page, cancellation);
        }

        Task<List<string>> OutdatedAsync(string after) =>
            database.QueryAsync(
                $"select id from {Name} where {IsOutdated} and id > $1 order by id limit {AtOnce}",
                [after],
                row => row.GetString(0),
                cancellation
            );
    }
}
