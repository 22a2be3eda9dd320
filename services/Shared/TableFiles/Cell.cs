using System.Globalization;

namespace Coupling.TableFiles;

/// <summary>How a written workbook colours a cell.</summary>
public enum Tint
{
    None,
    Good,
    Open,
    Bad,
}

/// <summary>One cell of a table.</summary>
/// <param name="Text">Its content. For a number, with a decimal point and no grouping.</param>
/// <param name="IsNumber">
/// It is stored as a number, as workbooks and JSON can, so no decimal mark is in question.
/// </param>
/// <param name="Unit">The words that a workbook's number format shows beside the number, as in <c>0.0 "hp"</c>.</param>
public sealed record Cell(string Text, bool IsNumber = false, string Unit = "")
{
    public static Cell Empty { get; } = new("");

    /// <summary>A workbook shows it, or a part of it, struck through.</summary>
    public bool IsStruck { get; init; }

    /// <summary>The comment that a workbook attaches to it.</summary>
    public string Comment { get; init; } = "";

    public Tint Tint { get; init; }

    public bool IsEmpty => Text.Length == 0;

    /// <summary>A number, to the 15 digits that spreadsheets keep.</summary>
    public static Cell Of(double value) =>
        new(value.ToString("G15", CultureInfo.InvariantCulture), double.IsFinite(value));

    public static Cell Of(decimal value) => new(value.ToString(CultureInfo.InvariantCulture), IsNumber: true);

    /// <summary>
    /// Text as it was read, less the blanks and invisible marks that copying and pasting leave at its ends.
    /// </summary>
    internal static Cell Trimmed(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && IsPadding(text[0]))
        {
            text = text[1..];
        }

        while (!text.IsEmpty && IsPadding(text[^1]))
        {
            text = text[..^1];
        }

        return text.IsEmpty ? Empty : new Cell(text.ToString());
    }

    // U+001A ends a DOS text file.
    private static bool IsPadding(char c) =>
        char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u001A';
}
