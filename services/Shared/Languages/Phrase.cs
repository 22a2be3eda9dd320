using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Coupling.Languages;

/// <summary>
/// Something to tell a person, not yet in any language: an English template and what fills its gaps.
/// Write one as an interpolated string, also where it has no gap:
/// <c>Phrase cause = $"is {value}, but must be even";</c>. A gap may hold another phrase. A word with two meanings
/// names its meaning before a bar: <c>$"verb|Size"</c>.
/// </summary>
[InterpolatedStringHandler]
public sealed class Phrase : IEquatable<Phrase>, IFormattable
{
    private const int LongestQuotation = 40;

    private readonly List<object?> gaps;
    private string template = "";
    private (long Count, string Template)? plural;

    [EditorBrowsable(EditorBrowsableState.Never)]
    public Phrase(int literalLength, int formattedCount) => gaps = new(formattedCount);

    /// <summary>What the language files know this phrase by.</summary>
    public PhraseKey Key => PhraseKey.Of(template, plural?.Template);

    /// <summary>
    /// Makes an interpolated string a phrase where the compiler would make it a string, as in another's gap.
    /// </summary>
    public static Phrase Of(Phrase phrase) => phrase;

    /// <summary>A name or a user's text where a phrase is expected. It is the same in every language.</summary>
    public static Phrase Verbatim(string text) => $"{text}";

    /// <summary>
    /// Each language picks its own form for the count. Both forms have the same gaps, or the first has none.
    /// </summary>
    public static Phrase Plural(long count, Phrase one, Phrase many)
    {
        var phrase = new Phrase(0, many.gaps.Count) { template = one.template, plural = (count, many.template) };
        phrase.gaps.AddRange(many.gaps);
        return phrase;
    }

    public static Phrase Join(string separator, IEnumerable<Phrase> parts)
    {
        var list = new Phrase(0, 0);
        foreach (var part in parts)
        {
            list.AppendLiteral(list.gaps.Count == 0 ? "" : separator);
            list.AppendFormatted(part);
        }

        return list;
    }

    /// <summary><c>a or b or c</c>, of one name or more.</summary>
    public static Phrase Either(IEnumerable<string> names) =>
        names.Select(Verbatim).Aggregate((first, next) => $"{first} or {next}");

    /// <summary><c>a and b and c</c>, of one name or more.</summary>
    public static Phrase Each(IEnumerable<string> names) =>
        names.Select(Verbatim).Aggregate((first, next) => $"{first} and {next}");

    /// <summary>For what no template can say, such as a note: it is worded when the language is known.</summary>
    public static Phrase From(Func<Language, string> words) => $"{new Deferred(words)}";

    /// <summary>
    /// What a service said in English, and as <see cref="Localized"/> gave it for the language that was asked for.
    /// </summary>
    public static Phrase Relayed(string english, string? localized) =>
        From(language => language == Language.English || string.IsNullOrEmpty(localized) ? english : localized);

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

    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string words) => template += words.Replace("{", "{{").Replace("}", "}}");

    /// <summary>
    /// The gap's source text is not used here. It is compiled in, so that translators can be shown it.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(
        object? value,
        string? format = null,
        [CallerArgumentExpression(nameof(value))] string source = ""
    )
    {
        template += format is null ? $"{{{gaps.Count}}}" : $"{{{gaps.Count}:{format}}}";
        gaps.Add(value);
    }

    public string In(Language language) =>
        string.Format(language, language.Translate(Key, plural?.Count ?? 1), [.. gaps]);

    /// <summary>For a field beside the English one: in the current language, and empty where that is English.</summary>
    public string Localized() => Language.Current == Language.English ? "" : In(Language.Current);

    /// <summary>In English, as logs, exceptions and programs get it.</summary>
    public override string ToString() => In(Language.English);

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        In(formatProvider as Language ?? Language.English);

    public bool Equals(Phrase? other) =>
        other is not null && (template, plural) == (other.template, other.plural) && gaps.SequenceEqual(other.gaps);

    public override bool Equals(object? obj) => Equals(obj as Phrase);

    public override int GetHashCode() => gaps.Aggregate(template.GetHashCode(), HashCode.Combine);

    private sealed class Deferred(Func<Language, string> words) : IFormattable
    {
        public string ToString(string? format, IFormatProvider? formatProvider) =>
            words(formatProvider as Language ?? Language.English);

        public override bool Equals(object? obj) =>
            obj is Deferred other && ToString(null, null) == other.ToString(null, null);

        public override int GetHashCode() => ToString(null, null).GetHashCode();
    }
}
