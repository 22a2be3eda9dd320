namespace Coupling.TableFiles;

/// <summary>What the caller knows about a table, and what its user has overridden.</summary>
/// <param name="IsKnownColumn">Recognises a header cell. The row with the most of them is the header.</param>
public sealed record TableOptions(Func<string, bool> IsKnownColumn)
{
    /// <summary>The columns whose cells decide the decimal mark. Default: every known column.</summary>
    public Func<string, bool>? IsNumberColumn { get; init; }

    /// <summary>
    /// Whether these names are enough for a table. With it, the file is read as people lay it out: the first such row
    /// is the header, the names may run down a column, later headers are rows too, and the text around the table is
    /// kept.
    /// </summary>
    public Func<IEnumerable<string>, bool>? IsCompleteHeader { get; init; }

    /// <summary>Recognises a unit, which a data sheet may have in a column of its own.</summary>
    public Func<string, bool> IsUnit { get; init; } = _ => false;

    /// <summary>A few column names, for the message about a file that has none of them.</summary>
    public string ExpectedColumns { get; init; } = "";

    /// <summary>Default: decided from the whole file.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>A workbook's sheet, by name. Default: the visible one with the best header.</summary>
    public string? Sheet { get; init; }

    /// <summary>Default: the one of comma, semicolon, tab and bar that gives the best header.</summary>
    public char? Separator { get; init; }

    /// <summary>A name such as <c>windows-1250</c>. A byte-order mark wins over it. Default: detected.</summary>
    public string? Encoding { get; init; }

    /// <summary>The header's row, from 1. Default: the best of the first 100.</summary>
    public int? HeaderRow { get; init; }

    public TableLimits Limits { get; init; } = TableLimits.Default;

    /// <summary>A table known by these column names, in any case and punctuation.</summary>
    public static TableOptions For(params string[] columns)
    {
        var keys = new HashSet<string>(StringComparer.Ordinal);
        foreach (var column in columns)
        {
            keys.Add(ColumnName.Key(column));
        }

        return new(header => keys.Contains(ColumnName.Key(header))) { ExpectedColumns = string.Join(", ", columns) };
    }
}

/// <summary>A file beyond these is refused before its first row is handed out.</summary>
public sealed record TableLimits
{
    /// <summary>Cells in a row.</summary>
    public const int Columns = 1_000;

    /// <summary>Characters in a cell, as in Excel.</summary>
    public const int CellLength = 32_767;

    public static TableLimits Default { get; } = new();

    /// <summary>Rows below the header, empty ones not counted.</summary>
    public int Rows { get; init; } = 1_000_000;

    public long FileBytes { get; init; } = 256L << 20;

    /// <summary>All parts of an xlsx workbook, unpacked.</summary>
    public long UnpackedBytes { get; init; } = 1_024L << 20;
}
