namespace Coupling.TableFiles.Reading;

/// <summary>
/// Settles the decimal mark from the numbers that can be read only one way: <c>7,5</c>, <c>1.234,5</c>, <c>0.125</c>.
/// </summary>
internal sealed class DecimalSurvey
{
    private readonly bool[] isNumberColumn;
    private readonly DecimalMark stated;
    private readonly bool plainHeaders = true;
    private Phrase? point;
    private Phrase? comma;
    private bool sawMark;
    private bool sawComma;

    public DecimalSurvey(string[] columns, TableOptions options)
    {
        stated = options.DecimalMark;
        isNumberColumn = new bool[columns.Length];
        for (var i = 0; i < columns.Length; i++)
        {
            isNumberColumn[i] = columns[i].Length > 0 && (options.IsNumberColumn ?? options.IsKnownColumn)(columns[i]);
            plainHeaders &= !isNumberColumn[i] || IsPlain(columns[i]);
        }
    }

    public void Observe(RawRow row)
    {
        for (var i = 0; i < Math.Min(row.Cells.Length, isNumberColumn.Length); i++)
        {
            if (
                isNumberColumn[i]
                && row.Cells[i] is { IsNumber: false, Text: var text }
                && text.AsSpan().ContainsAny('.', ',')
            )
            {
                Observe(text.AsSpan()[NumberText.Find(text)], row.Number);
            }
        }
    }

    public TableLayout Settle(TableLayout layout)
    {
        var (mark, reason) = (point, comma) switch
        {
            _ when stated != DecimalMark.Unknown => (stated, Phrase.Of($"as stated")),
            (not null, not null) => (DecimalMark.Unknown, Phrase.Of($"{point}, but {comma}")),
            (not null, null) => (DecimalMark.Point, point),
            (null, not null) => (DecimalMark.Comma, comma),
            _ when !sawMark => (DecimalMark.Unknown, (Phrase?)null),

            // The documented plain form has a decimal point by definition, so that what a program writes is always
            // read.
            _ when plainHeaders && !sawComma && layout.Separator == ',' => (DecimalMark.Point, Phrase.Of($"plain CSV")),
            _ => (DecimalMark.Unknown, Phrase.Of($"no number shows it")),
        };
        return layout with { DecimalMark = mark, DecimalReason = reason };
    }

    private static bool IsPlain(string header)
    {
        foreach (var c in header)
        {
            if (!char.IsAsciiLetterLower(c) && !char.IsAsciiDigit(c) && c != '_')
            {
                return false;
            }
        }

        return true;
    }

    private void Observe(ReadOnlySpan<char> number, int row)
    {
        var hasComma = number.Contains(',');
        sawComma |= hasComma;
        sawMark |= hasComma || number.Contains('.');
        switch (NumberText.MarkShownBy(number))
        {
            case DecimalMark.Point:
                point ??= Witness(number, row);
                break;
            case DecimalMark.Comma:
                comma ??= Witness(number, row);
                break;
        }
    }

    private static Phrase Witness(ReadOnlySpan<char> number, int row) => $"{Phrase.Quote(number)} in row {row}";
}
