using Coupling.Contracts;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Pricing.V1;

namespace Coupling.PriceFiles;

/// <summary>
/// A price list on its way in. It holds the rules for a row, and collects every fault instead of stopping at the first.
/// </summary>
public sealed class ListDraft(IEnumerable<Article> catalog, string currency)
{
    public const int MaxRows = 50_000;
    private const int MaxErpArticleLength = 100;

    // A spreadsheet's autocorrection capitalises the first letter of a cell.
    private readonly Dictionary<string, Article> articles = catalog
        .DistinctBy(article => article.Id, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(article => article.Id, StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<(string Article, int MinQuantity), int> firstRows = [];
    private readonly List<ListRow> rows = [];
    private readonly List<Fault> faults = [];

    /// <summary>Empty until the request or a row has named it.</summary>
    public string Currency { get; private set; } = currency;

    public IReadOnlyList<ListRow> Rows => rows;

    public IReadOnlyList<Fault> Faults => faults;

    public IReadOnlyList<string> IgnoredColumns { get; set; } = [];

    /// <summary>How a cause names a row: in a file by its number, in a request by its index.</summary>
    public Func<int, Phrase> RowName { get; init; } = row => $"row {row}";

    public void Refuse(int row, string field, Phrase cause) =>
        faults.Add(
            new Fault
            {
                Row = row,
                Field = field,
                Cause = cause.ToString(),
                LocalizedCause = cause.Localized(),
            }
        );

    public void NoteCurrency(int row, string field, string code)
    {
        if (code.Length == 0 || code == Currency)
        {
            return;
        }

        if (Currencies.MinorUnit(code) is null)
        {
            Refuse(row, field, $"{Phrase.Quote(code)} is not an ISO 4217 code such as EUR");
        }
        else if (Currency.Length > 0)
        {
            Refuse(row, field, $"is {code}, but the list is in {Currency}; each currency needs a list of its own");
        }
        else
        {
            Currency = code;
        }
    }

    /// <summary>
    /// Checks a row and keeps it. Its numbers come as decimals, so that "2.5 pieces" is named as what it is.
    /// </summary>
    public void Add(
        int row,
        string id,
        decimal? minQuantity,
        decimal? unitPrice,
        string erpArticle,
        decimal? leadTimeDays
    )
    {
        var article = articles.GetValueOrDefault(id);
        if (article is null)
        {
            Refuse(
                row,
                PriceColumns.Article,
                id.Length == 0
                    ? Phrase.Of($"is missing")
                    : $"{Phrase.Quote(id)} is not an article of the catalogue; the template lists them all"
            );
        }

        if (unitPrice is { } price && PriceFault(price, article) is { } cause)
        {
            Refuse(row, PriceColumns.UnitPrice, cause);
        }

        if (erpArticle.Length > MaxErpArticleLength || erpArticle.Any(char.IsControl))
        {
            Refuse(row, PriceColumns.ErpArticle, $"must be one line of at most {MaxErpArticleLength} characters");
        }

        var days = leadTimeDays is null
            ? null
            : Whole(row, PriceColumns.LeadTimeDays, leadTimeDays.Value, 0, ListRow.MaxLeadTimeDays);
        if (
            Whole(row, PriceColumns.MinQuantity, minQuantity ?? 1, 1, ListRow.MaxQuantity) is not { } from
            || article is null
        )
        {
            return;
        }

        if (!firstRows.TryAdd((article.Id, from), row))
        {
            Refuse(
                row,
                PriceColumns.Article,
                $"{article.Id} from quantity {from} is already in {RowName(firstRows[(article.Id, from)])}"
            );
        }

        rows.Add(new ListRow(article.Id, from, unitPrice, erpArticle, days));
    }

    /// <summary>Checks what only the whole list can show.</summary>
    public void Finish(string rowsField)
    {
        if (faults.Count == 0 && rows.All(row => row.UnitPrice is null))
        {
            Refuse(0, rowsField, $"no row has a {PriceColumns.UnitPrice}");
        }
        else if (Currency.Length == 0 && rows.Any(row => row.UnitPrice is not null))
        {
            Refuse(0, "currency_code", $"is required where no row names the currency");
        }
    }

    private static Phrase? PriceFault(decimal price, Article? article) =>
        price switch
        {
            0 when article?.Kind != PartKind.FinishBoring =>
                $"must be above 0; leave it empty for \"price on request\"",
            < 0 => $"must not be negative",
            > Amounts.MaxUnitPrice => $"must be at most {Amounts.MaxUnitPrice}",
            _ when price.Decimals() > Amounts.MaxDecimals => $"has more than {Amounts.MaxDecimals} decimals; round it",
            _ => null,
        };

    private int? Whole(int row, string column, decimal number, int min, int max)
    {
        if (decimal.IsInteger(number) && number >= min && number <= max)
        {
            return (int)number;
        }

        Refuse(row, column, $"must be a whole number from {min} to {max}");
        return null;
    }
}
