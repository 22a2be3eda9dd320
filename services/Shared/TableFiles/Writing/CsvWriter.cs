using System.Text;

namespace Coupling.TableFiles.Writing;

/// <summary>RFC 4180 in UTF-8, with the byte-order mark without which Excel garbles umlauts.</summary>
internal sealed class CsvWriter(Stream stream, char separator, DecimalMark decimalMark) : TableWriter
{
    private readonly StreamWriter writer = new(stream, Encoding.UTF8, 16 << 10, leaveOpen: true);
    private readonly StringBuilder line = new();

    public override async ValueTask WriteAsync(IReadOnlyList<Cell> cells)
    {
        line.Clear();
        for (var i = 0; i < cells.Count; i++)
        {
            if (i > 0)
            {
                line.Append(separator);
            }

            Append(cells[i]);
        }

        await writer.WriteAsync(line.Append("\r\n"));
    }

    public override async ValueTask FinishAsync() => await writer.FlushAsync();

    public override ValueTask DisposeAsync() => writer.DisposeAsync();

    private void Append(Cell cell)
    {
        var text = cell.IsNumber ? Spell(cell) : TextGuard.Add(cell.Text);

        // Every usual separator is quoted: a spreadsheet set to another one must not start a cell, and so a formula,
        // there.
        if (text.Contains(separator) || text.AsSpan().ContainsAny(cell.IsNumber ? "\"" : "\",;\t\r\n"))
        {
            line.Append('"').Append(text.Replace("\"", "\"\"", StringComparison.Ordinal)).Append('"');
        }
        else
        {
            line.Append(text);
        }
    }

    private string Spell(Cell number) => decimalMark == DecimalMark.Comma ? number.Text.Replace('.', ',') : number.Text;
}
