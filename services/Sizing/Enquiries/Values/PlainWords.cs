using System.Text.RegularExpressions;

namespace Coupling.Enquiries.Values;

/// <summary>What a word of free text is, as far as a coupling is concerned.</summary>
public enum WordKind
{
    /// <summary>Grammar, courtesy, trade and dates.</summary>
    Plain,

    /// <summary>Of a person, a firm or a place.</summary>
    Name,

    /// <summary>It marks the legal text below an e-mail.</summary>
    SmallPrint,

    /// <summary>It could mean anything.</summary>
    Other,
}

/// <summary>A word at its place in a text.</summary>
/// <param name="Start">Its first letter.</param>
/// <param name="Key">Folded.</param>
/// <param name="IsCapitalised">It starts with a capital.</param>
/// <param name="Kind">What it is.</param>
public sealed record TextWord(int Start, string Key, bool IsCapitalised, WordKind Kind);

/// <summary>
/// No list of technical words is ever whole. So the readers also ask the opposite, with <c>plain-words.txt</c>: which
/// words are known to say nothing about a coupling?
/// </summary>
public static partial class PlainWords
{
    private const int ShortestStem = 4;
    private const int LongestName = 4;

    private static readonly string[] Endings = ["s", "es", "d", "ed", "ing", "ly", "t", "e", "n", "en", "er", "em"];
    private static readonly Dictionary<string, HashSet<string>> Sections = Load();
    private static readonly HashSet<string> Plain = Sections["plain"];
    private static readonly HashSet<string> Trade = Sections["trade"];
    private static readonly HashSet<string> PlainEndings = Sections["plain endings"];
    private static readonly HashSet<string> BeforeName = Sections["before a name"];
    private static readonly HashSet<string> Links = Sections["link"];
    private static readonly HashSet<string> AfterName = Sections["after a name"];
    private static readonly HashSet<string> SmallPrint = Sections["small print"];

    /// <summary>The words of a text, without single letters and tags such as <c>CV-12</c>.</summary>
    public static List<TextWord> In(string text)
    {
        List<TextWord> words = [];
        var (roomForName, end) = (0, 0);
        foreach (Match match in Word().Matches(text))
        {
            var key = Spellings.Fold(match.Value);
            var word = new TextWord(match.Index, key, char.IsUpper(match.Value[0]), KindOf(key));
            var goesOn = !EndOfName().IsMatch(text.AsSpan(end..match.Index));
            var isName = goesOn && roomForName > 0 && word.IsCapitalised && !BeforeName.Contains(key);
            roomForName =
                BeforeName.Contains(key) ? LongestName
                : isName || (goesOn && Links.Contains(key)) ? roomForName - 1
                : 0;
            if (AfterName.Contains(key))
            {
                MarkNameAtEnd(words);
            }

            words.Add(isName ? word with { Kind = WordKind.Name } : word);
            end = match.Index + match.Length;
        }

        return words;
    }

    /// <summary>A word of buying and selling, such as "price" or "Lieferzeit".</summary>
    public static bool IsOfTrade(string key) => Trade.Any(stem => key.Contains(stem, StringComparison.Ordinal));

    private static WordKind KindOf(string key) =>
        SmallPrint.Contains(key) ? WordKind.SmallPrint
        : IsPlain(key) || BeforeName.Contains(key) || AfterName.Contains(key) ? WordKind.Plain
        : WordKind.Other;

    private static bool IsPlain(string key) =>
        Plain.Contains(key)
        || PlainEndings.Any(ending => key.EndsWith(ending, StringComparison.Ordinal))
        || Endings.Any(ending => IsPlainWith(ending, key));

    // A German ending needs a longer stem: "Muster" is no form of "must".
    private static bool IsPlainWith(string ending, string key) =>
        key.Length - ending.Length >= ShortestStem + (ending is "er" or "t" ? 1 : 0)
        && key.EndsWith(ending, StringComparison.Ordinal)
        && Plain.Contains(key[..^ending.Length]);

    private static void MarkNameAtEnd(List<TextWord> words)
    {
        for (var i = words.Count - 1; i >= Math.Max(0, words.Count - LongestName) && words[i].IsCapitalised; i--)
        {
            words[i] = words[i] with { Kind = WordKind.Name };
        }
    }

    private static Dictionary<string, HashSet<string>> Load()
    {
        using var file = new StreamReader(typeof(PlainWords).Assembly.GetManifestResourceStream("plain-words.txt")!);
        Dictionary<string, HashSet<string>> sections = [];
        HashSet<string> section = [];
        while (file.ReadLine() is { } line)
        {
            if (line is ['[', .. var name, ']'])
            {
                sections[name] = section = [];
            }
            else if (line is [not '#', ..])
            {
                section.UnionWith(line.Split(' '));
            }
        }

        return sections;
    }

    [GeneratedRegex(@"(?<![\p{L}\p{M}0-9])(?!\p{Lu}{1,4}-?[0-9])(?>[\p{L}\p{M}]{2,})(?![0-9])")]
    private static partial Regex Word();

    [GeneratedRegex(@"[,;!?(\n]|\s[-–]\s")]
    private static partial Regex EndOfName();
}
