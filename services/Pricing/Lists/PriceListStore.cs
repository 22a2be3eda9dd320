using System.Globalization;
using Coupling.Contracts;
using Coupling.Contracts.Pricing.V1;
using Coupling.Storage;
using Google.Protobuf.WellKnownTypes;
using Npgsql;
using NpgsqlTypes;

namespace Coupling.Pricing.Lists;

/// <summary>Who stored a list, and with which request.</summary>
internal sealed record ListOrigin(string Actor, string RequestId, string Fingerprint);

/// <summary>The versions and their rows, in PostgreSQL. They are only ever added to.</summary>
internal sealed class PriceListStore(NpgsqlDataSource database, TimeProvider clock)
{
    private const string Lists = """
        select version, title, currency, valid_from, valid_until, sample, row_count, article_count, ignored_columns, create_time, actor, fingerprint,
            customer_number
        from pricing.list_versions
        """;

    private const string Rows =
        "select article, min_quantity, unit_price, erp_article, lead_time_days from pricing.price_rows";

    /// <summary>Stores the next version; or, if this request has stored one already, returns that.</summary>
    public async Task<PriceList> AddAsync(
        PriceList list,
        IReadOnlyList<ListRow> rows,
        ListOrigin origin,
        CancellationToken cancellation
    )
    {
        await using (var connection = await database.OpenConnectionAsync(cancellation))
        {
            await using var transaction = await connection.BeginTransactionAsync(cancellation);
            var inserted = await connection.ScalarAsync(
                """
                insert into pricing.list_versions
                    (title, currency, valid_from, valid_until, sample, row_count, article_count, ignored_columns, create_time, actor, request_id, fingerprint,
                    customer_number, customer_key)
                values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14)
                on conflict (actor, request_id) do nothing
                returning version
                """,
                [
                    list.Title,
                    list.CurrencyCode,
                    list.ValidFrom?.ToDay(),
                    list.ValidUntil?.ToDay(),
                    list.Sample,
                    list.RowCount,
                    list.ArticleCount,
                    list.IgnoredColumns.ToArray(),
                    clock.GetUtcNow().ToUniversalTime(),
                    origin.Actor,
                    origin.RequestId,
                    origin.Fingerprint,
                    list.CustomerNumber,
                    CustomerNumbers.Key(list.CustomerNumber),
                ],
                cancellation
            );
            if (inserted is long version)
            {
                await CopyAsync(connection, version, rows, cancellation);
            }

            await transaction.CommitAsync(cancellation);
        }

        return (await FindAsync(origin, cancellation))!;
    }

    /// <summary>The version that this request stored, if it did.</summary>
    public async Task<PriceList?> FindAsync(ListOrigin origin, CancellationToken cancellation) =>
        await database.QueryAsync(
            $"{Lists} where actor = $1 and request_id = $2",
            [origin.Actor, origin.RequestId],
            row => (ListOf(row), row.GetString(11)),
            cancellation
        ) switch
        {
            [] => null,
            [var (list, fingerprint)] when fingerprint == origin.Fingerprint => list,
            _ => throw Refusal.AlreadyExists(
                "REQUEST_ID_REUSED",
                $"This request_id was already used for other content. Give each request an id of its own."
            ),
        };

    public async Task<PriceList?> GetAsync(long version, CancellationToken cancellation) =>
        (await database.QueryAsync($"{Lists} where version = $1", [version], ListOf, cancellation)).SingleOrDefault();

    public Task<List<PriceList>> NewestAsync(long below, int count, bool orCustomers, CancellationToken cancellation) =>
        database.QueryAsync(
            $"{Lists} where version < $1 and ($3 or customer_key = '') order by version desc limit $2",
            [below, count, orCustomers],
            ListOf,
            cancellation
        );

    /// <summary>Of each kind, the newest version that covers the day; a real list before any sample.</summary>
    /// <param name="orSample">Whether the general list may be a sample. A customer's own never is.</param>
    public async Task<(PriceList? General, PriceList? Own)> InForceAsync(
        string currency,
        DateOnly day,
        string customerNumber,
        bool orSample,
        CancellationToken cancellation
    )
    {
        const string Covering = $"{Lists} where currency = $1 and daterange(valid_from, valid_until, '[]') @> $2";
        const string Sql = $"""
            ({Covering} and customer_key = '' and ($3 or not sample) order by sample, version desc limit 1)
            union all
            ({Covering} and customer_key = nullif($4, '') and not sample order by version desc limit 1)
            """;
        var customer = CustomerNumbers.Key(customerNumber);
        var lists = await database.QueryAsync(Sql, [currency, day, orSample, customer], ListOf, cancellation);
        return (lists.Find(IsGeneral), lists.Find(list => !IsGeneral(list)));

        static bool IsGeneral(PriceList list) => CustomerNumbers.Key(list.CustomerNumber).Length == 0;
    }

    public Task<List<ListRow>> RowsOfAsync(PriceList list, string[] articles, CancellationToken cancellation) =>
        database.QueryAsync(
            $"{Rows} where version = $1 and article = any($2)",
            [list.Version(), articles],
            RowOf,
            cancellation
        );

    /// <summary>From each currency's general, real list that is in force. A sample has no numbers of an ERP.</summary>
    public Task<List<string>> ArticlesNumberedAsync(string erpArticle, DateOnly day, CancellationToken cancellation) =>
        database.QueryAsync(
            """
            select distinct article from pricing.price_rows
            where lower(erp_article) = lower($1) and version = any(array(
                select max(version) from pricing.list_versions
                where not sample and customer_key = '' and daterange(valid_from, valid_until, '[]') @> $2 group by currency))
            order by article limit 20
            """,
            [erpArticle, day],
            row => row.GetString(0),
            cancellation
        );

    public Task<List<ListRow>> PageOfAsync(PriceList list, long skip, int count, CancellationToken cancellation) =>
        database.QueryAsync(
            $"{Rows} where version = $1 order by article, min_quantity offset $2 limit $3",
            [list.Version(), skip, count],
            RowOf,
            cancellation
        );

    private static async Task CopyAsync(
        NpgsqlConnection connection,
        long version,
        IReadOnlyList<ListRow> rows,
        CancellationToken cancellation
    )
    {
        await using var copy = await connection.BeginBinaryImportAsync(
            "copy pricing.price_rows (version, article, min_quantity, unit_price, erp_article, lead_time_days) from stdin (format binary)",
            cancellation
        );
        foreach (var row in rows)
        {
            await copy.StartRowAsync(cancellation);
            await copy.WriteAsync(version, NpgsqlDbType.Bigint, cancellation);
            await copy.WriteAsync(row.Article, NpgsqlDbType.Text, cancellation);
            await copy.WriteAsync(row.MinQuantity, NpgsqlDbType.Integer, cancellation);
            await copy.WriteAsync(row.UnitPrice, NpgsqlDbType.Numeric, cancellation);
            await copy.WriteAsync(row.ErpArticle, NpgsqlDbType.Text, cancellation);
            await copy.WriteAsync(row.LeadTimeDays, NpgsqlDbType.Integer, cancellation);
        }

        await copy.CompleteAsync(cancellation);
    }

    private static PriceList ListOf(NpgsqlDataReader row) =>
        new()
        {
            Name = PriceLists.Prefix + row.GetInt64(0).ToString(CultureInfo.InvariantCulture),
            Title = row.GetString(1),
            CurrencyCode = row.GetString(2),
            ValidFrom = row.GetFieldValue<DateOnly?>(3)?.ToDate(),
            ValidUntil = row.GetFieldValue<DateOnly?>(4)?.ToDate(),
            Sample = row.GetBoolean(5),
            RowCount = row.GetInt32(6),
            ArticleCount = row.GetInt32(7),
            IgnoredColumns = { row.GetFieldValue<string[]>(8) },
            CreateTime = row.GetDateTime(9).ToTimestamp(),
            Actor = row.GetString(10),
            CustomerNumber = row.GetString(12),
        };

    private static ListRow RowOf(NpgsqlDataReader row) =>
        new(
            row.GetString(0),
            row.GetInt32(1),
            row.GetFieldValue<decimal?>(2),
            row.GetString(3),
            row.GetFieldValue<int?>(4)
        );
}
