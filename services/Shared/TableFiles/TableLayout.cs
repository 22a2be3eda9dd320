namespace Coupling.TableFiles;

public enum TableFormat
{
    /// <summary>Text with a separator between cells, whichever it is.</summary>
    Csv,
    Xlsx,
    Xls,
    Json,
}

public enum DecimalMark
{
    /// <summary>Not settled: <c>7,5</c> and <c>7.5</c> are read, <c>1,250</c> and <c>1.250</c> are refused.</summary>
    Unknown,
    Point,
    Comma,
}

/// <summary>How a file was understood.</summary>
public sealed record TableLayout(TableFormat Format)
{
    /// <summary>Of a text file, such as <c>utf-8</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>Of a text file.</summary>
    public char? Separator { get; init; }

    /// <summary>Of a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>Sheets that also have a header with known columns, and were not read.</summary>
    public IReadOnlyList<string> OtherSheets { get; init; } = [];

    /// <summary>From 1; 0 for JSON, which has no header.</summary>
    public int HeaderRow { get; init; }

    /// <summary>
    /// The names run down a column, as on a data sheet. Rows and columns are swapped, and so are their numbers.
    /// </summary>
    public bool IsTransposed { get; init; }

    /// <summary>Rows that were left out because they are labelled as a total; at most the first 50.</summary>
    public IReadOnlyList<int> TotalRows { get; init; } = [];

    public DecimalMark DecimalMark { get; init; }

    /// <summary>What settled the decimal mark or left it open; absent where no number has a mark.</summary>
    public Phrase? DecimalReason { get; init; }

    /// <summary>All of this in a few short lines.</summary>
    public IReadOnlyList<Phrase> Describe()
    {
        List<Phrase> lines = [DescribeFormat()];
        if (IsTransposed)
        {
            lines.Add($"a data sheet with its names down a column: each column counts as a row");
        }

        if (OtherSheets.Count > 0)
        {
            var names = string.Join(", ", OtherSheets.Select(sheet => Phrase.Quote(sheet)));
            lines.Add($"sheets that also hold such a table and were not read: {names}");
        }

        if (TotalRows.Count > 0)
        {
            lines.Add($"left out as a total: row {string.Join(", ", TotalRows)}");
        }

        if (DecimalReason is { } why)
        {
            lines.Add(
                DecimalMark switch
                {
                    DecimalMark.Point => $"decimal point ({why})",
                    DecimalMark.Comma => $"decimal comma ({why})",
                    _ => $"decimal mark not settled ({why})",
                }
            );
        }

        return lines;
    }

    private Phrase DescribeFormat()
    {
        if (Format == TableFormat.Json)
        {
            return $"JSON";
        }

        if (Format != TableFormat.Csv)
        {
            var sheet = Phrase.Quote(Sheet);
            return $"workbook, sheet {sheet}, header in row {HeaderRow}";
        }

        Phrase separator = Separator switch
        {
            ',' => $"commas",
            ';' => $"semicolons",
            '\t' => $"tabs",
            _ => $"\"{Separator}\"",
        };
        return $"{Encoding} text separated by {separator}, header in row {HeaderRow}";
    }
}
