using System.Globalization;
using System.Text;

namespace Coupling.Quotes.Listing;

/// <summary>
/// Texts as the words that they are found by, and a query in the same spelling. "Rührwerk M-101" is stored as
/// <c>ruhrwerk m m101 101</c>, so that "Ruehr", "M101" and "101" all find it.
/// </summary>
public static class SearchWords
{
    // Together these keep a quote's words within the megabyte that PostgreSQL allows them.
    private const int LongestWord = 32;
    private const int MostWords = 10_000;

    private const int LongestWholeNumber = 3;

    private enum Sort
    {
        None,
        Letter,
        Digit,
        Ideograph,
    }

    /// <summary>With a space between them.</summary>
    public static string Of(params IEnumerable<string?> texts) =>
        string.Join(
            ' ',
            texts.OfType<string>().SelectMany(Terms).Distinct().SelectMany(WordsOf).Distinct().Take(MostWords)
        );

    /// <summary>
    /// A <c>tsquery</c> of letters and digits alone; empty, which matches nothing, if the text has none.
    /// </summary>
    public static string Query(string text) =>
        string.Join(" & ", Terms(text).Select(PartsOf).Where(parts => parts.Count > 0).Select(Sought));

    private static string[] Terms(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<string> WordsOf(string term)
    {
        var parts = PartsOf(term);
        foreach (var (index, part) in parts.Index())
        {
            yield return Joined([part]);
            yield return Joined(parts.Skip(index).Take(LongestWord));
            if (part.TrimStart('0') is { Length: > 0 } number)
            {
                yield return Joined([number]);
            }
        }
    }

    private static string Sought(List<string> parts)
    {
        var word = Joined(parts);
        if (word.Length <= LongestWholeNumber && word.All(char.IsDigit))
        {
            return $"'{word}'";
        }

        // A double name may be stored with a space for its hyphen. The parts of a tag or number must stay together.
        var isDoubleName = parts.Count > 1 && parts.TrueForAll(part => part.Length > 1 && !char.IsDigit(part[0]));
        var apart = string.Join(" & ", parts.Select(part => $"'{Joined([part])}':*"));
        return isDoubleName ? $"('{word}':* | {apart})" : $"'{word}':*";
    }

    /// <summary>An e after a, o or u is dropped, since it may stand for an umlaut's dots.</summary>
    private static string Joined(IEnumerable<string> parts)
    {
        var word = new StringBuilder();
        foreach (var letter in parts.SelectMany(part => part))
        {
            var mayBeDots = letter == 'e' && word is [.., 'a' or 'o' or 'u'];
            if (
                !mayBeDots
                && (word.Length < LongestWord || char.IsLowSurrogate(letter) && char.IsHighSurrogate(word[^1]))
            )
            {
                word.Append(letter);
            }
        }

        return word.ToString();
    }

    /// <summary>The runs of letters and of digits, in lower case and without accents.</summary>
    private static List<string> PartsOf(string term)
    {
        List<StringBuilder> parts = [];
        var last = Sort.None;
        foreach (var rune in Decomposed(term).EnumerateRunes())
        {
            if (Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark)
            {
                continue;
            }

            var sort = SortOf(rune);
            if (sort != Sort.None)
            {
                if (sort != last || sort == Sort.Ideograph)
                {
                    parts.Add(new());
                }

                parts[^1].Append(Plain(Rune.ToLowerInvariant(rune)));
            }

            last = sort;
        }

        return parts.ConvertAll(part => part.ToString());
    }

    // Normalize throws on a code point that Unicode has ruled out as a character.
    private static string Decomposed(string term) =>
        Ascii.IsValid(term)
            ? term
            : string.Concat(
                    term.EnumerateRunes()
                        .Where(rune => Rune.GetUnicodeCategory(rune) != UnicodeCategory.OtherNotAssigned)
                )
                .Normalize(NormalizationForm.FormKD);

    // Chinese and Japanese put no space between words, so any of their characters may start one.
    private static Sort SortOf(Rune rune) =>
        rune switch
        {
            _ when Rune.IsDigit(rune) => Sort.Digit,
            _ when Rune.GetUnicodeCategory(rune) == UnicodeCategory.OtherLetter => Sort.Ideograph,
            _ => Rune.IsLetter(rune) ? Sort.Letter : Sort.None,
        };

    /// <summary>The letters that Unicode does not take apart.</summary>
    private static string Plain(Rune letter) =>
        letter.Value switch
        {
            'ß' => "ss",
            'æ' => "a",
            'ø' or 'œ' => "o",
            'ł' => "l",
            'đ' => "d",
            'ı' => "i",
            _ => letter.ToString(),
        };
}
