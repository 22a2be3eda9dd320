namespace Coupling.TableFiles.Reading;

/// <summary>A row that may be the header, and how many of its cells are known column names.</summary>
internal sealed record Header(int Row, string[] Names, int Known, bool IsComplete = false);

internal static class HeaderSearch
{
    /// <summary>How many rows of titles, logos and remarks may stand above a header.</summary>
    public const int Depth = 100;

    /// <summary>
    /// The first complete header, else the first row with the most known names; null if no row has one.
    /// </summary>
    public static Header? Best(IEnumerable<RawRow> rows, TableOptions options)
    {
        Header? best = null;
        foreach (var row in rows)
        {
            if (row.Number > (options.HeaderRow ?? Depth))
            {
                break;
            }

            if (row.Number < options.HeaderRow)
            {
                continue;
            }

            var known = 0;
            foreach (var cell in row.Cells)
            {
                known += !cell.IsEmpty && !cell.IsNumber && options.IsKnownColumn(cell.Text) ? 1 : 0;
            }

            if (known > 0 && options.IsCompleteHeader?.Invoke(row.Cells.Select(cell => cell.Text)) == true)
            {
                return new Header(row.Number, Array.ConvertAll(row.Cells, cell => cell.Text), known, IsComplete: true);
            }

            if (known > (best?.Known ?? 0))
            {
                best = new Header(row.Number, Array.ConvertAll(row.Cells, cell => cell.Text), known);
            }

            // Three known names are no title, and no row of data below could be a better header.
            if (known >= 3 && known == row.Cells.Length && options.IsCompleteHeader is null)
            {
                break;
            }
        }

        return best;
    }
}
