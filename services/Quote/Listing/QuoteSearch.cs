using System.Globalization;
using Coupling.Contracts.Quote.V1;
using Coupling.Storage;
using Npgsql;

namespace Coupling.Quotes.Listing;

/// <summary>
/// Finds quotes in the read model. The SQL is written out, because each condition has to meet its index.
/// </summary>
internal sealed class QuoteSearch(
    NpgsqlDataSource database,
    WaitingQuotes waiting,
    ListedQuotes listed,
    QuoteSettings settings
)
{
    private const string Table = SummaryTable.Name;

    public async Task<ListQuotesResponse> ListAsync(
        ListQuotesRequest request,
        string actor,
        CancellationToken cancellation
    )
    {
        var violations = new Violations();
        var filter = string.Join(
            '\n',
            request.Customer,
            request.State,
            request.Reference,
            request.CreatedFrom,
            request.CreatedUntil
        );

        // Left out where they are not given, so that a token of release 1.0 still fits its request.
        filter += request is { Query: "", Waiting: Waiting.Unspecified } ? "" : $"\n{request.Query}\n{request.Waiting}";
        filter += request is { UpdatedSince: null, UpdatedBefore: null, OrderBy: "" }
            ? ""
            : $"\n{request.UpdatedSince}\n{request.UpdatedBefore}\n{request.OrderBy}";
        var size = violations.PageSize(request.PageSize);
        var last = violations.PagePosition(request.PageToken, filter);
        violations.Text("page_token", last, maxLength: 100);
        violations.Text("customer", request.Customer, maxLength: 200);
        violations.Text("reference", request.Reference, maxLength: 100);
        violations.Text("query", request.Query, maxLength: 200);
        violations.Check(Enum.IsDefined(request.Waiting), "waiting", $"must be a Waiting, such as WAITING_MY_DRAFT");
        violations.Check(Enum.IsDefined(request.State), "state", $"must be a QuoteState, such as QUOTE_STATE_ISSUED");
        var (from, until) = (
            Day("created_from", request.CreatedFrom, violations),
            Day("created_until", request.CreatedUntil, violations)
        );
        var since = violations.Moment("updated_since", request.UpdatedSince);
        var before = violations.Moment("updated_before", request.UpdatedBefore);
        var order = QuoteOrder.Read(request.OrderBy, violations);
        violations.ThrowIfAny();

        var values = new SqlValues();
        var (customer, reference) = (QuoteSummary.Key(request.Customer), QuoteSummary.Key(request.Reference));
        var hasWords = !string.IsNullOrWhiteSpace(request.Query);
        string?[] conditions =
        [
            waiting.Condition(request.Waiting, actor, values),
            last is null ? null : order.After(values.Add(last)),
            since is null ? null : $"{SummaryTable.ChangePlace} >= {values.Add(QuoteSummary.PlaceOf(since.Value))}",
            before is null ? null : $"{SummaryTable.ChangePlace} < {values.Add(QuoteSummary.PlaceOf(before.Value))}",
            from is null ? null : $"place >= {values.Add(StartOf(from.Value))}",
            until is null ? null : $"place < {values.Add(StartOf(until.Value.AddDays(1)))}",
            request.State == QuoteState.Unspecified ? null : $"state = {values.Add(Decision.Word(request.State))}",
            customer.Length == 0
                ? null
                : $"(customer_number = {values.Add(customer)} or starts_with(customer_name, {values.Add(customer)}))",
            reference.Length == 0 ? null : $"search_keys @> array[{values.Add(reference)}]::varchar[]",
            hasWords ? $"{SummaryTable.Words} @@ {values.Add(SearchWords.Query(request.Query))}::tsquery" : null,
        ];

        // The planner takes a reference or a word for a common value, and would walk all quotes in order to find it.
        // An order that no index gives makes it look the value up.
        var isLookedUp = reference.Length > 0 || hasWords || request.Waiting != Waiting.Unspecified;
        var sorting = isLookedUp ? $"{order.Place} || ''" : order.Place;
        var matches = string.Join(" and ", conditions.OfType<string>());
        var sql = $"""
            select place, (select {ListedRow.Sql} from {Table} whole where whole.id = page.id)
            from (
                select id, {order.Place} as place from {Table} where {matches}
                order by {sorting} {order.Direction} limit {size + 1}) page
            order by place {order.Direction}
            """;
        var found = await database.QueryAsync(
            sql,
            values.All,
            row => (Place: row.GetString(0), Row: ListedRow.Read(row, 1)),
            cancellation
        );
        var (quotes, damaged) = await listed.HeadersAsync(found.Take(size).Select(one => one.Row), cancellation);
        return new()
        {
            Quotes = { quotes },
            Unreachable = { damaged },
            NextPageToken = found.Count > size ? PageToken.For(found[size - 1].Place, filter) : "",
        };
    }

    /// <summary>The issued quotes whose last day is before <paramref name="today"/>.</summary>
    public async Task<IReadOnlyList<string>> LapsedAsync(DateOnly today, CancellationToken cancellation)
    {
        await using var command = database.CreateCommand(
            $"select array(select id::text from {Table} where open_until < $1)"
        );
        command.Parameters.AddWithValue(today.DayNumber);
        return (string[])(await command.ExecuteScalarAsync(cancellation))!;
    }

    private string StartOf(DateOnly day) => QuoteSummary.PlaceOf(settings.Locale.StartOf(day));

    private static DateOnly? Day(string field, string text, Violations violations) =>
        text.Length > 0
        && violations.Check(
            DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
                && day.Year is >= 1900 and <= 2999,
            field,
            $"must be a day as YYYY-MM-DD, in the years 1900 to 2999"
        )
            ? day
            : null;
}
