using Coupling.Contracts.Catalog.V1;
using Coupling.TableFiles;

namespace Coupling.PriceFiles;

/// <summary>A price list as a spreadsheet: the blank template, and reading it back.</summary>
public static class PriceListFile
{
    private static readonly HashSet<string> NumberColumns =
    [
        .. new[] { PriceColumns.MinQuantity, PriceColumns.UnitPrice, PriceColumns.LeadTimeDays }.Select(name =>
            ColumnName.Key(name)
        ),
    ];

    public static TableOptions Options { get; } =
        TableOptions.For([.. PriceColumns.All]) with
        {
            IsNumberColumn = header => NumberColumns.Contains(ColumnName.Key(header)),
            Limits = new TableLimits { Rows = ListDraft.MaxRows, UnpackedBytes = 128L << 20 },
        };

    public static async Task WriteTemplateAsync(
        Stream stream,
        TableFormat format,
        IEnumerable<Article> articles,
        string currency
    )
    {
        await using var writer = await TableWriter.CreateAsync(
            stream,
            format,
            PriceColumns.All,
            widths: [38, 60, 14, 12, 10, 18, 16]
        );
        foreach (var article in articles)
        {
            await writer.WriteAsync([
                new(article.Id),
                new(article.Description?.En ?? ""),
                Cell.Of(1m),
                Cell.Empty,
                new(currency),
                Cell.Empty,
                Cell.Empty,
            ]);
        }

        await writer.FinishAsync();
    }

    public static void Read(Stream content, TableOptions options, ListDraft draft)
    {
        try
        {
            using var table = TableFile.Open(content, "the file", options);
            var places = PriceColumns.All.ToDictionary(column => column, column => table.IndexOf(column));
            if (
                new[] { PriceColumns.Article, PriceColumns.UnitPrice }.FirstOrDefault(column => places[column] < 0) is
                { } missing
            )
            {
                draft.Refuse(0, "content", $"the file has no column {missing}");
                return;
            }

            draft.IgnoredColumns =
            [
                .. table.Columns.Where((header, index) => header.Length > 0 && !places.ContainsValue(index)),
            ];
            foreach (var row in table.Rows())
            {
                ReadRow(row, places, table.Layout.DecimalMark, draft);
            }

            draft.Finish("content");
        }
        catch (TableFileException unreadable)
        {
            draft.Refuse(0, "content", $"the file: {unreadable.Problem}");
        }
    }

    private static void ReadRow(TableRow row, Dictionary<string, int> places, DecimalMark mark, ListDraft draft)
    {
        if (row.Fault is { } fault)
        {
            draft.Refuse(row.Number, "", fault);
            return;
        }

        string Text(string column) => row[places[column]];

        // A row of the template that was left as it came says nothing, and may repeat one that was filled in.
        if (
            Text(PriceColumns.UnitPrice) + Text(PriceColumns.ErpArticle) + Text(PriceColumns.LeadTimeDays) == ""
            && Text(PriceColumns.MinQuantity) is "" or "1"
        )
        {
            return;
        }

        decimal? Number(string column, string text)
        {
            if (text.Length == 0)
            {
                return null;
            }

            if (
                NumberText
                    .Read(text, row.Cell(places[column]).IsNumber ? DecimalMark.Point : mark)
                    .TryDecimal(out var number, out var problem)
            )
            {
                return number;
            }

            draft.Refuse(row.Number, column, problem);
            return null;
        }

        draft.NoteCurrency(row.Number, PriceColumns.Currency, Text(PriceColumns.Currency).ToUpperInvariant());
        draft.Add(
            row.Number,
            Text(PriceColumns.Article),
            Number(PriceColumns.MinQuantity, Text(PriceColumns.MinQuantity)),
            Number(
                PriceColumns.UnitPrice,
                WithoutCurrency(row.Number, row.Cell(places[PriceColumns.UnitPrice]), draft)
            ),
            Text(PriceColumns.ErpArticle),
            Number(PriceColumns.LeadTimeDays, Text(PriceColumns.LeadTimeDays))
        );
    }

    /// <summary>
    /// Cuts the currency off "19,75 €" or "USD 5", and holds the list to it. Other words stay, and so are refused.
    /// </summary>
    private static string WithoutCurrency(int row, Cell price, ListDraft draft)
    {
        var number = NumberText.Find(price.Text);
        var mark = (price.Text[..number.Start] + price.Text[number.End..]).Trim();
        if (
            price.Text[number].Length == 0
            || CurrencyOf(mark.Length > 0 ? mark : price.Unit, draft.Currency) is not { } code
        )
        {
            return price.Text;
        }

        draft.NoteCurrency(row, PriceColumns.UnitPrice, code);
        return price.Text[number];
    }

    private static string? CurrencyOf(string mark, string listCurrency) =>
        mark.ToUpperInvariant() switch
        {
            "€" => "EUR",
            "£" => "GBP",
            "$" => listCurrency is "CAD" or "AUD" or "NZD" or "SGD" or "HKD" or "MXN" ? listCurrency : "USD",
            var code when Contracts.Currencies.MinorUnit(code) is not null => code,
            _ => null,
        };
}
