using Coupling.TableFiles.Reading;

namespace Coupling.TableFiles;

/// <summary>
/// A table in a text file, a workbook or JSON. Opening goes through the whole file once, to refuse a broken or
/// oversized one and to settle the decimal mark; <see cref="Rows"/> then streams it, so memory does not grow with the
/// number of rows.
/// </summary>
public sealed class TableFile : IDisposable
{
    private const int MostTotalsNamed = 50;

    private readonly RowSource source;
    private readonly Stream? ownStream;
    private readonly RowShape shape;

    private TableFile(string name, RowSource source, Stream? ownStream, TableOptions options)
    {
        Name = name;
        this.source = source;
        this.ownStream = ownStream;
        Columns = source.Columns;
        shape = new RowShape(
            source.Columns,
            source.Layout.Separator,
            keepsHeaders: options.IsCompleteHeader is not null
        );

        List<int> totalRows = [];
        var survey = new DecimalSurvey(source.Columns, options);
        foreach (var row in source.Body())
        {
            if (shape.IsBlankOrHeader(row.Cells))
            {
                continue;
            }

            if (RowShape.IsTotal(row.Cells))
            {
                totalRows.AddRange(totalRows.Count < MostTotalsNamed ? [row.Number] : []);
                continue;
            }

            if (++RowCount > options.Limits.Rows)
            {
                throw new TableFileException(name, Refusals.TooManyRows(options.Limits.Rows));
            }

            shape.Observe(row.Cells);
            survey.Observe(row);
        }

        Layout = survey.Settle(source.Layout) with { TotalRows = totalRows };
        Top = options.IsCompleteHeader is null
            ? []
            : [.. source.Top().Select(row => new TableRow(row.Number, row.Cells, Layout.DecimalMark, null))];
    }

    /// <summary>What messages call the file.</summary>
    public string Name { get; }

    /// <summary>The header's cells as written, trimmed. One may be empty.</summary>
    public IReadOnlyList<string> Columns { get; }

    public TableLayout Layout { get; }

    /// <summary>
    /// With <see cref="TableOptions.IsCompleteHeader"/>: every row above the header, and then the header. JSON has
    /// none.
    /// </summary>
    public IReadOnlyList<TableRow> Top { get; }

    /// <summary>
    /// With <see cref="TableOptions.IsCompleteHeader"/>: the first lines of the visible sheets that hold no table.
    /// </summary>
    public IReadOnlyList<(string Sheet, string Text)> OtherText => source.OtherText;

    /// <summary>How many rows <see cref="Rows"/> gives.</summary>
    public int RowCount { get; }

    /// <exception cref="TableFileException">
    /// The file is missing, is no table with a known column, or is beyond a limit.
    /// </exception>
    public static TableFile Open(string path, TableOptions options)
    {
        var file = InputStreams.OpenFile(path);
        if (file.CanSeek)
        {
            return Open(file, file, path, options);
        }

        using (file)
        {
            return Open(file, path, options);
        }
    }

    /// <summary>The bytes of a file that need not be a table.</summary>
    /// <exception cref="TableFileException">It cannot be opened.</exception>
    public static Stream OpenStream(string path) => InputStreams.OpenFile(path);

    /// <summary>Reads a stream, which stays open. One that cannot seek is first copied to a temporary file.</summary>
    /// <exception cref="TableFileException">
    /// The stream holds no table with a known column, or is beyond a limit.
    /// </exception>
    public static TableFile Open(Stream stream, string name, TableOptions options)
    {
        var copy = stream.CanSeek ? null : InputStreams.Spool(stream, name, options.Limits);
        return Open(copy ?? stream, copy, name, options);
    }

    /// <summary>
    /// The column that has one of these names, compared by <see cref="ColumnName.Key"/>; -1 if there is none.
    /// </summary>
    /// <exception cref="TableFileException">Two columns match.</exception>
    public int IndexOf(params string[] names)
    {
        var keys = Array.ConvertAll(names, name => ColumnName.Key(name));
        var found = -1;
        for (var i = 0; i < Columns.Count; i++)
        {
            if (Array.IndexOf(keys, ColumnName.Key(Columns[i])) >= 0)
            {
                found =
                    found < 0
                        ? i
                        : throw new TableFileException(Name, Refusals.SameColumnTwice(Columns[found], Columns[i]));
            }
        }

        return found;
    }

    /// <summary>
    /// The rows below the header, without empty ones, totals and repeats of the header. One enumeration at a time.
    /// </summary>
    public IEnumerable<TableRow> Rows()
    {
        foreach (var row in source.Body())
        {
            if (!shape.IsBlankOrHeader(row.Cells) && !RowShape.IsTotal(row.Cells))
            {
                yield return new TableRow(row.Number, row.Cells, Layout.DecimalMark, shape.FaultOf(row.Cells))
                {
                    IsHidden = row.IsHidden,
                };
            }
        }
    }

    public void Dispose()
    {
        source.Dispose();
        ownStream?.Dispose();
    }

    private static TableFile Open(Stream stream, Stream? ownStream, string name, TableOptions options)
    {
        RowSource? source = null;
        try
        {
            source = RowSource.Open(stream, name, options);
            source = TransposedSource.WhereNeeded(source, options);
            return new TableFile(name, source, ownStream, options);
        }
        catch
        {
            source?.Dispose();
            ownStream?.Dispose();
            throw;
        }
    }
}
