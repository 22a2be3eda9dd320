namespace Coupling.Wording;

/// <summary>
/// A note may end in advice to whoever sizes: what to give, or whom to ask. It is known by its opening words, which
/// each language lists, because a quote keeps its notes as finished text.
/// </summary>
public static class Advice
{
    private const string Openings = "advice.openings";

    /// <summary>
    /// What is left for the customer: the finding itself. Not for a condition, which is an instruction to them.
    /// </summary>
    public static string WithoutAdvice(this Phrasebook book, string text)
    {
        // A quote keeps English for every language but German.
        var openings = $"{book.Language.ForCode(Openings)} / {Language.English.ForCode(Openings)}".Split(" / ");
        for (var at = 0; at < text.Length; at++)
        {
            var startsSentence = at == 0 || text.AsSpan(0, at) is [.., '.' or ':', ' '];
            if (
                startsSentence && openings.Any(opening => text.AsSpan(at).StartsWith(opening, StringComparison.Ordinal))
            )
            {
                return text[..at].TrimEnd(' ', ':');
            }
        }

        return text;
    }
}
