namespace Coupling.TableFiles.Reading;

/// <summary>A data sheet, whose names run down a column, turned into a table.</summary>
internal sealed class TransposedSource : RowSource
{
    private const int MostRows = 300;
    private const int LastColumnOfNames = 3;

    private readonly RowSource source;
    private readonly List<RawRow> top = [];
    private readonly List<RawRow> body = [];

    private TransposedSource(RowSource source, List<RawRow> rows, int names, TableOptions options)
    {
        this.source = source;
        Layout = source.Layout with { IsTransposed = true, HeaderRow = names + 1 };

        var others = Enumerable.Range(names + 1, rows.Max(row => row.Cells.Length) - names - 1).ToList();
        var units = others
            .Where(column => rows.Count(row => options.IsUnit(At(row, column).Text)) >= 2)
            .Take(1)
            .ToList();
        var values = others.Except(units).Where(column => rows.Exists(row => IsFigure(row, column))).ToList();

        // A line without a value is a title, or heads the lines below it as the upper row of a header would.
        List<RawRow> lines = [];
        List<Cell> headings = [];
        var heading = Cell.Empty;
        foreach (var row in rows)
        {
            var rest = row
                .Cells.Where((cell, i) => !cell.IsEmpty && i > names && !units.Contains(i) && !values.Contains(i))
                .ToList();
            var hasValue = !At(row, names).IsEmpty && values.Exists(column => !At(row, column).IsEmpty);
            if (hasValue)
            {
                lines.Add(row);
                headings.Add(names > 0 && At(row, names - 1) is { Text: [> '9', ..] } beside ? beside : heading);
            }

            if (!hasValue || rest.Count > 0)
            {
                top.Add(new RawRow(row.Number, hasValue ? [.. rest] : row.Cells));
            }

            heading = !hasValue && row.Cells.Where(cell => !cell.IsEmpty).ToList() is [var only] ? only : Cell.Empty;
        }

        Columns = [.. lines.Select(row => At(row, names).Text)];
        top.Add(new RawRow(names, [.. headings]));
        top.Add(new RawRow(names + 1, [.. lines.Select(row => At(row, names))]));
        body.AddRange(
            units.Concat(values).Select(column => new RawRow(column + 1, [.. lines.Select(row => At(row, column))]))
        );

        bool IsFigure(RawRow row, int column) =>
            At(row, column).Text is [>= '0' and <= '9', ..] && options.IsKnownColumn(At(row, names).Text);
    }

    public override TableLayout Layout { get; }

    public override string[] Columns { get; }

    public override IReadOnlyList<(string Sheet, string Text)> OtherText => source.OtherText;

    /// <summary>
    /// The source turned, if it has no complete header and one of its first columns is one; else the source.
    /// </summary>
    public static RowSource WhereNeeded(RowSource source, TableOptions options)
    {
        if (
            options is not { IsCompleteHeader: { } isComplete, HeaderRow: null }
            || source.Layout.Format == TableFormat.Json
            || isComplete(source.Columns)
        )
        {
            return source;
        }

        var rows = source.Top().ToList();
        rows.AddRange(source.Body().Where(row => Array.Exists(row.Cells, cell => !cell.IsEmpty)).Take(MostRows));
        for (var names = 0; names <= LastColumnOfNames && rows.Count < MostRows; names++)
        {
            if (isComplete(rows.Select(row => At(row, names).Text)))
            {
                return new TransposedSource(source, rows, names, options);
            }
        }

        return source;
    }

    public override IEnumerable<RawRow> Top() => top;

    public override IEnumerable<RawRow> Body() => body;

    public override void Dispose()
    {
        source.Dispose();
        base.Dispose();
    }

    private static Cell At(RawRow row, int column) => column < row.Cells.Length ? row.Cells[column] : Cell.Empty;
}
