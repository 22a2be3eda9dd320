namespace Coupling.TableFiles.Reading;

/// <summary>
/// Tells rows of data from filler, and finds rows of a text file whose cells have slipped out of their columns.
/// </summary>
internal sealed class RowShape(string[] columns, char? separator, bool keepsHeaders)
{
    private readonly int named = Array.FindLastIndex(columns, name => name.Length > 0) + 1;
    private int narrowest = int.MaxValue;

    public bool IsBlankOrHeader(Cell[] cells)
    {
        bool blank = true,
            header = !keepsHeaders && cells.Length >= named;
        for (var i = 0; i < cells.Length && (blank || header); i++)
        {
            blank &= cells[i].IsEmpty;
            header &= cells[i].Text == (i < columns.Length ? columns[i] : "");
        }

        return blank || header;
    }

    /// <summary>A row that adds the others up. Its first filled cell says so.</summary>
    public static bool IsTotal(Cell[] cells) =>
        Array.Find(cells, cell => !cell.IsEmpty)
            is { Text: ['T' or 't' or 'S' or 's' or 'G' or 'g' or 'Z' or 'z', ..] and { Length: <= 16 } label }
        && ColumnName.Key(label)
            is "total"
                or "totals"
                or "subtotal"
                or "grandtotal"
                or "sum"
                or "summe"
                or "zwischensumme"
                or "gesamt"
                or "gesamtsumme";

    public void Observe(Cell[] cells) => narrowest = Math.Min(narrowest, cells.Length);

    public Phrase? FaultOf(Cell[] cells)
    {
        if (separator is not { } between)
        {
            return null;
        }

        if (cells.Length > columns.Length && HasSlipped(cells))
        {
            return $"the row has {cells.Length} cells, but the header has {columns.Length}; a cell that contains \"{between}\" needs quotation marks";
        }

        foreach (var cell in cells)
        {
            if (
                named > 2
                && cell.Text.Contains('\n')
                && cell.Text.AsSpan().Count(between) >= named - 1
                && cell.Text.AsSpan().Count(between) > cell.Text.AsSpan().Count($"{between} ")
            )
            {
                return $"a stray quotation mark joins this row and the following ones into one cell";
            }
        }

        return null;
    }

    // An unquoted 7,5 pushes every later cell one column on. If the row's last cell was empty, only its length gives
    // that away.
    private bool HasSlipped(Cell[] cells) =>
        Array.FindLastIndex(cells, cell => !cell.IsEmpty) >= columns.Length
        || (separator == ',' && cells.Length > narrowest);
}
