using Coupling.Contracts.Quote.V1;
using Coupling.Storage;
using Npgsql;
using static Coupling.Quotes.Listing.SummaryTable;

namespace Coupling.Quotes.Listing;

/// <summary>The customers of earlier quotes. Nothing is kept for them: each is read from its latest quote.</summary>
internal sealed class KnownCustomers(NpgsqlDataSource database, ListedQuotes listed)
{
    public async Task<ListCustomersResponse> ListAsync(ListCustomersRequest request, CancellationToken cancellation)
    {
        var violations = new Violations();
        var size = violations.PageSize(request.PageSize);
        var before = violations.PagePosition(request.PageToken, request.Query);
        violations.Text("page_token", before, maxLength: 100);
        violations.Text("query", request.Query, maxLength: 200);
        violations.ThrowIfAny();

        var values = new SqlValues();
        var matches = string.IsNullOrWhiteSpace(request.Query)
            ? "true"
            : CustomerHas($"{values.Add(SearchWords.Query(request.Query))}::tsquery");
        var isOnPage = before is null ? "true" : $"newest < {values.Add(before)}";

        // A name that was once typed without its number is no second customer.
        var sql = $"""
            with firms as (
                select {SummaryTable.Customer} as firm, max(place) as newest, max(customer_name) as firm_name,
                    bool_or(customer_number <> '') as numbered
                from {Name} where {matches} group by 1),
            page as (
                select firm, newest from firms
                where {isOnPage} and (numbered or not exists (
                    select from {Name} where customer_name = firm_name and customer_number <> ''))
                order by newest desc limit {size + 1})
            select newest, (
                select {ListedRow.Sql} from {Name} whole where {SummaryTable.Customer} = firm
                order by {IsStanding} desc, {HasAddress} desc, place desc limit 1)
            from page order by newest desc
            """;
        var found = await database.QueryAsync(
            sql,
            values.All,
            row => (Place: row.GetString(0), Latest: ListedRow.Read(row, 1)),
            cancellation
        );
        var (latest, _) = await listed.HeadersAsync(found.Take(size).Select(firm => firm.Latest), cancellation);
        return new()
        {
            Customers = { latest.Select(KnownFrom) },
            NextPageToken = found.Count > size ? PageToken.For(found[size - 1].Place, request.Query) : "",
        };
    }

    private static KnownCustomer KnownFrom(Quote latest)
    {
        var known = new KnownCustomer
        {
            Name = latest.Customer.Name,
            Number = latest.Customer.Number,
            Address = latest.Customer.Address,
            TaxId = latest.Customer.TaxId,
            PaymentTerms = latest.PaymentTerms,
            DeliveryTerms = latest.DeliveryTerms,
            LanguageCode = latest.LanguageCode,
            CurrencyCode = latest.CurrencyCode,
            LatestQuote = latest.Name,
        };
        if (latest.HasTaxPercent)
        {
            known.TaxPercent = latest.TaxPercent;
        }

        return known;
    }
}
