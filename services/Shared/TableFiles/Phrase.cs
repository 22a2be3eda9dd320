namespace Coupling.TableFiles;

/// <summary>Something to tell the person who gave us a file, in English and German.</summary>
public sealed record Phrase(string En, string De)
{
    private const int LongestQuotation = 40;

    /// <summary>German for <c>de</c> and its regions, otherwise English.</summary>
    public string In(string language) => language.StartsWith("de", StringComparison.OrdinalIgnoreCase) ? De : En;

    public override string ToString() => En;

    /// <summary>A user's text inside a message: in quotation marks, on one line, and short.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        var length = Math.Min(text.Length, LongestQuotation);
        if (length < text.Length && char.IsHighSurrogate(text[length - 1]))
        {
            length--;
        }

        var shown = text[..length].ToArray();
        for (var i = 0; i < shown.Length; i++)
        {
            shown[i] = char.IsControl(shown[i]) ? ' ' : shown[i];
        }

        return $"\"{new string(shown)}{(length < text.Length ? "…" : "")}\"";
    }
}
