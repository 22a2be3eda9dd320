using System.Globalization;
using Coupling.Contracts.Quote.V1;
using Marten;
using Marten.Schema;
using Weasel.Postgresql.Tables;

namespace Coupling.Quotes.Listing;

/// <summary>
/// The read model behind lists and searches: one small document for each quote, derived from its events alone.
/// </summary>
public sealed record QuoteSummary
{
    /// <summary>
    /// The member that may honestly differ from what the events give: it may be that of an earlier key.
    /// </summary>
    internal const string SealMember = "seal";

    public required string Id { get; init; }

    /// <summary>The time of creation and then the name, so that one column orders, pages and filters by date.</summary>
    public required string Place { get; init; }

    public required string State { get; init; }

    public required string CustomerName { get; init; }

    public required string CustomerNumber { get; init; }

    /// <summary>The last day of an issued quote, as a day number; null in every other state.</summary>
    public int? OpenUntil { get; init; }

    /// <summary>Every number and reference under which the quote can be found.</summary>
    public required string[] SearchKeys { get; init; }

    /// <summary>Every selection that was ever on one of its lines.</summary>
    public required string[] Selections { get; init; }

    /// <summary>Every coupling that was ever on one of its lines by name, whole or in part.</summary>
    public ItemKey[] Items { get; init; } = [];

    public required Quote Header { get; init; }

    /// <summary>
    /// Like <see cref="Place"/>, with the time of the last change. Null in a summary that release 1.0 wrote, as is all
    /// that follows, until the migration has computed it again.
    /// </summary>
    public string? ChangePlace { get; init; }

    /// <summary>Its <see cref="SearchWords"/>.</summary>
    public string? Words { get; init; }

    public string? CustomerWords { get; init; }

    /// <summary>While it is a draft, who opened or changed this revision.</summary>
    public string[]? Authors { get; init; }

    public Outcome[]? Outcomes { get; init; }

    /// <summary>
    /// Once it has an outcome, the time of its last event, written as a place: none of them is later.
    /// </summary>
    public string? OutcomesBy { get; init; }

    /// <summary>Its <see cref="HeaderSeal"/>.</summary>
    public string? Seal { get; init; }

    public static QuoteSummary Of(QuoteSoFar soFar)
    {
        var quote = soFar.Quote;
        var id = quote.Name[(quote.Name.IndexOf('/', StringComparison.Ordinal) + 1)..];
        var (customer, outcomes) = (quote.Details.Customer, Outcome.Of(quote, soFar.Offer));
        string?[] ofCustomer = [customer.Name, customer.Number, customer.Address?.City];
        string?[] references =
        [
            quote.Number,
            .. Enumerable.Range(2, quote.Revision - 1).Select(revision => $"{quote.Number}-R{revision}"),
            quote.Details.Reference,
            quote.Closure?.PurchaseOrderNumber,
            .. quote.AsOffered().Lines.Values.Select(line => line.Reference),
        ];
        return new()
        {
            Id = quote.Name,
            Place = PlaceOf(quote.CreateTime) + id,
            ChangePlace = PlaceOf(quote.UpdateTime) + id,
            State = Decision.Word(quote.State),
            CustomerName = Key(quote.Details.Customer.Name),
            CustomerNumber = Key(quote.Details.Customer.Number),
            OpenUntil = quote.State == QuoteState.Issued ? quote.ValidUntil?.DayNumber : null,
            SearchKeys =
            [
                .. references.Select(reference => Key(reference ?? "")).Where(key => key.Length > 0).Distinct(),
            ],
            Selections = [.. soFar.Selections],
            Items = [.. soFar.Items],
            Header = quote.Header(),
            Words = SearchWords.Of([.. ofCustomer, .. references, .. Contents(quote)]),
            CustomerWords = SearchWords.Of(ofCustomer),
            Authors = quote.State == QuoteState.Draft ? [.. soFar.Authors] : null,
            Outcomes = outcomes,
            OutcomesBy = outcomes.Length > 0 ? PlaceOf(quote.UpdateTime) : null,
        };
    }

    internal static QuoteSummary Sealed(QuoteSoFar soFar, HeaderSeal seal)
    {
        var summary = Of(soFar);
        return summary with { Seal = seal.Of(summary.Header, soFar.Hash) };
    }

    /// <summary>A text as it is searched: without case and outer spaces.</summary>
    internal static string Key(string text) => text.Trim().ToUpperInvariant();

    /// <summary>Sorts before the place of every quote created at or after the moment.</summary>
    internal static string PlaceOf(DateTimeOffset moment) =>
        moment.UtcDateTime.ToString("yyyyMMddHHmmssffffff", CultureInfo.InvariantCulture);

    /// <summary>A column and an index for each filter.</summary>
    internal static void Index(StoreOptions options)
    {
        var summaries = options.Schema.For<QuoteSummary>();
        summaries.Duplicate(summary => summary.Place);
        summaries.Duplicate(summary => summary.State);
        summaries.Duplicate(summary => summary.CustomerNumber);

        // Unless the database sorts by bytes, a plain index cannot find a name by its beginning.
        summaries.Duplicate(summary => summary.CustomerName, configure: index => index.Mask = "? varchar_pattern_ops");
        summaries.Duplicate(
            summary => summary.OpenUntil!,
            configure: index => index.Predicate = "open_until is not null"
        );
        summaries.Duplicate(summary => summary.SearchKeys, configure: AsSet);
        summaries.Duplicate(summary => summary.Selections, configure: AsSet);
        foreach (var name in SummaryTable.IndexNames)
        {
            summaries.IgnoreIndex(name);
        }
    }

    private static IEnumerable<string?> Contents(FoldedQuote quote)
    {
        var lines = quote.AsOffered().Lines.Values.ToList();
        return
        [
            .. lines.Select(line => line.Goods?.Coupling?.Tag),
            .. quote.Rows.All.Select(row => row.Tag),
            .. lines.Select(line => line.Goods?.Designation),
            .. lines.Where(line => line.Goods is null).Select(line => line.Text),
        ];
    }

    // Without a pending list, which every search would have to scan.
    private static void AsSet(DocumentIndex index)
    {
        index.Method = IndexMethod.gin;
        index.StorageParameters["fastupdate"] = "off";
    }
}
