using System.Text.RegularExpressions;

namespace Coupling.Enquiries.Columns;

/// <summary>A line of text around the drives: a title, a heading, a footer, or a line of another sheet.</summary>
/// <param name="Text">As written.</param>
/// <param name="FromRow">It applies to the drives from this row on.</param>
/// <param name="Sheet">Absent for the table's own.</param>
public sealed record ListNote(string Text, int FromRow = 0, string? Sheet = null)
{
    private const int WordsOfASentence = 4;

    private static readonly Regex ForAll = Spellings.Pattern(
        @"^(\*|\(?[0-9]\)|notes?\b|n\.?b\b|remarks?\b|all\b|alle\b|hinweis|anm(\.|erkung)|bemerkung)"
    );

    public Phrase Said =>
        Sheet is null ? Phrase.Of($"{Phrase.Quote(Text)}") : $"{Phrase.Quote(Text)} on sheet {Phrase.Quote(Sheet)}";

    internal Mentions Mentions { get; } = Mentions.In(Text);

    internal bool IsFooter { get; init; }

    internal bool IsStatement => Text.Contains(':') || Text.Split(' ').Length >= WordsOfASentence;

    /// <summary>
    /// A title may be any name. But a note on the drives, or a sentence below them, is there to be read.
    /// </summary>
    internal bool IsUnread => Mentions.HasUnknownWords && (SpeaksOfAll(Text) || (IsFooter && IsStatement));

    /// <summary>A plant's name may sound technical, so loose words count only in a statement.</summary>
    internal bool MayMatter => IsUnread || (IsStatement ? Mentions.IsTechnical : Mentions.HasTopic);

    internal static bool SpeaksOfAll(string text) => ForAll.IsMatch(Spellings.Fold(text));
}
