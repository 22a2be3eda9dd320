using Coupling.TableFiles.Writing;

namespace Coupling.TableFiles;

/// <summary>Writes a table row by row. Text stays text, even where it starts like a formula.</summary>
public abstract class TableWriter : IAsyncDisposable
{
    /// <summary>The format that a file's name asks for.</summary>
    /// <exception cref="TableFileException">It is none that can be written.</exception>
    public static TableFormat FormatOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XLSX" => TableFormat.Xlsx,
            ".CSV" => TableFormat.Csv,
            _ => throw new TableFileException(path, $"the name must end in .csv or .xlsx"),
        };

    /// <summary>Starts a table with its header. The stream stays open.</summary>
    /// <param name="stream">Where the file goes.</param>
    /// <param name="format">CSV or xlsx.</param>
    /// <param name="columns">The header.</param>
    /// <param name="separator">Between the cells of CSV.</param>
    /// <param name="decimalMark">Of the numbers in CSV.</param>
    /// <param name="widths">
    /// Of a workbook's columns, in characters. A column of width 0 is folded away. Default: a little more than each
    /// header's.
    /// </param>
    /// <param name="sheet">The name of a workbook's first sheet.</param>
    public static async Task<TableWriter> CreateAsync(
        Stream stream,
        TableFormat format,
        IReadOnlyList<string> columns,
        char separator = ',',
        DecimalMark decimalMark = DecimalMark.Point,
        IReadOnlyList<int>? widths = null,
        string sheet = "Sheet1"
    )
    {
        if (format == TableFormat.Xlsx)
        {
            return await XlsxWriter.StartAsync(stream, sheet, columns, widths);
        }

        ArgumentOutOfRangeException.ThrowIfNotEqual((int)format, (int)TableFormat.Csv, nameof(format));
        var writer = new CsvWriter(stream, separator, decimalMark);
        await writer.WriteAsync([.. columns.Select(column => new Cell(column))]);
        return writer;
    }

    public abstract ValueTask WriteAsync(IReadOnlyList<Cell> cells);

    /// <summary>Goes on in a further sheet of a workbook.</summary>
    /// <exception cref="NotSupportedException">CSV holds one table.</exception>
    public virtual ValueTask StartSheetAsync(string name, IReadOnlyList<string> columns, IReadOnlyList<int>? widths) =>
        throw new NotSupportedException("Only a workbook has sheets.");

    /// <summary>Completes the file. Without this, it is not valid.</summary>
    public abstract ValueTask FinishAsync();

    public abstract ValueTask DisposeAsync();
}
