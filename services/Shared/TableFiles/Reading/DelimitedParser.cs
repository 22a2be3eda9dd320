namespace Coupling.TableFiles.Reading;

/// <summary>
/// Splits text into rows and cells as a spreadsheet does. A quotation mark quotes only at the start of a cell: strict
/// CSV libraries take the inch sign of <c>2 3/8"</c> for an opening quote, and swallow the rows that follow.
/// </summary>
internal sealed class DelimitedParser(TextReader reader, char separator, string name)
{
    private const int End = -1;

    private readonly char[] buffer = new char[4096];
    private readonly List<Cell> cells = [];
    private char[] cell = new char[256];
    private int cellLength;
    private int position;
    private int filled;
    private int rowNumber;

    /// <summary>The next row; null at the end.</summary>
    public RawRow? Read()
    {
        if (Peek() == End)
        {
            return null;
        }

        rowNumber++;
        cells.Clear();
        int stop;
        do
        {
            stop = ReadCell();
            var read = Cell.Trimmed(TextGuard.Remove(cell.AsSpan(0, cellLength)));
            if (cells.Count < TableLimits.Columns)
            {
                cells.Add(read);
            }
            else if (!read.IsEmpty)
            {
                throw new TableFileException(name, Refusals.TooManyColumns(rowNumber));
            }
        } while (stop == separator);

        if (stop == '\r' && Peek() == '\n')
        {
            position++;
        }

        return new RawRow(rowNumber, [.. cells]);
    }

    /// <summary>Reads one cell, and returns the character that ended it.</summary>
    private int ReadCell()
    {
        cellLength = 0;
        var c = Next();
        while (c != separator && c is ' ' or '\uFEFF')
        {
            c = Next();
        }

        if (c == '"')
        {
            ReadQuoted();
            c = Next();
        }

        for (; c != separator && c is not (End or '\r' or '\n'); c = Next())
        {
            Append((char)c);
        }

        return c;
    }

    private void ReadQuoted()
    {
        while (true)
        {
            var c = Next();
            if (c == End)
            {
                throw new TableFileException(name, Refusals.OpenQuote(rowNumber));
            }

            if (c == '"' && Peek() != '"')
            {
                return;
            }

            // A doubled quotation mark stands for one, and a line break is one character whatever the file's line ends
            // are.
            position += c == '"' || (c == '\r' && Peek() == '\n') ? 1 : 0;
            Append(c == '\r' ? '\n' : (char)c);
        }
    }

    private void Append(char c)
    {
        if (cellLength == TableLimits.CellLength)
        {
            throw new TableFileException(name, Refusals.CellTooLong(rowNumber));
        }

        if (cellLength == cell.Length)
        {
            Array.Resize(ref cell, cell.Length * 2);
        }

        cell[cellLength++] = c;
    }

    private int Next()
    {
        var c = Peek();
        position += c == End ? 0 : 1;
        return c;
    }

    private int Peek()
    {
        if (position == filled)
        {
            filled = reader.Read(buffer, 0, buffer.Length);
            position = 0;
        }

        return filled == 0 ? End : buffer[position];
    }
}
