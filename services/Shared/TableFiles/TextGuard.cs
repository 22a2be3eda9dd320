namespace Coupling.TableFiles;

/// <summary>
/// Keeps a spreadsheet from taking a CSV cell for a formula. Plant tags such as <c>=A1+B2-M3</c> look just like one.
/// </summary>
internal static class TextGuard
{
    public static string Add(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;

    /// <summary>Takes off our own guard, and the <c>="007"</c> with which other programs keep leading zeros.</summary>
    public static ReadOnlySpan<char> Remove(ReadOnlySpan<char> text) =>
        text switch
        {
            ['\'', '=' or '+' or '-' or '@', ..] => text[1..],
            ['=', '"', .. var inner, '"'] when !inner.Contains('"') => inner,
            _ => text,
        };
}
