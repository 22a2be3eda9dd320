using System.Text.RegularExpressions;
using Coupling.TableFiles;

namespace Coupling.CatalogTables.Finding;

/// <summary>A run of letters, a run of digits, or one sign.</summary>
/// <param name="Text">In lower case, with umlauts spelt out. Every sign for a diameter is <c>ø</c>.</param>
/// <param name="Start">Where it starts in what was typed.</param>
/// <param name="End">Where it ends there.</param>
internal readonly record struct Token(string Text, int Start, int End)
{
    public bool IsNumber => Text is [>= '0' and <= '9', ..];

    public bool IsWord => Text is [not 'ø' and var first, ..] && char.IsLetter(first);

    public bool IsSign => !IsNumber && !IsWord;
}

/// <summary>What a person typed, as tokens that are struck off one by one as they are understood.</summary>
internal sealed partial class TypedText
{
    private readonly string text;
    private readonly Token[] tokens;
    private readonly bool[] isRead;

    public TypedText(string text)
    {
        this.text = text;
        var plain = string.Concat(text.Select(Plain));
        tokens =
        [
            .. Tokens().Matches(plain).Select(match => new Token(Fold(match), match.Index, match.Index + match.Length)),
        ];
        isRead = new bool[tokens.Length];
    }

    public int Count => tokens.Length;

    /// <summary>The places of the tokens that are not struck off. It sees changes that are made on the way.</summary>
    public IEnumerable<int> Unread => Enumerable.Range(0, Count).Where(IsUnread);

    /// <summary>An empty token beyond either end.</summary>
    public Token this[int at] => at >= 0 && at < Count ? tokens[at] : new("", -1, -1);

    public bool IsUnread(int at) => at >= 0 && at < Count && !isRead[at];

    /// <summary>No space stands between it and the token before.</summary>
    public bool IsAttached(int at) => at > 0 && at < Count && tokens[at - 1].End == tokens[at].Start;

    /// <summary>Digits go on after a point, as in <c>60.2</c>.</summary>
    public bool HasFraction(int at) =>
        this[at + 1].Text == "." && this[at + 2].IsNumber && IsAttached(at + 1) && IsAttached(at + 2);

    public void Strike(int from, int count = 1) => isRead.AsSpan(from, count).Fill(true);

    public string Written(int from, int to) => text[tokens[from].Start..tokens[to].End];

    /// <summary>Each stretch that is not struck off, as it was typed and without the signs around it.</summary>
    public List<string> Leftovers(int from = 0, int before = int.MaxValue)
    {
        var stretches = new List<(int First, int Last)>();
        foreach (var at in Unread.Where(at => at >= from && at < before && !tokens[at].IsSign))
        {
            if (stretches is [.., var last] && Enumerable.Range(last.Last, at - last.Last).All(IsUnread))
            {
                stretches[^1] = (last.First, at);
            }
            else
            {
                stretches.Add((at, at));
            }
        }

        return stretches.ConvertAll(stretch => Written(stretch.First, stretch.Last));
    }

    /// <summary>
    /// East Asian keyboards type letters and digits in full width, and other scripts have digits of their own.
    /// </summary>
    private static char Plain(char typed) =>
        char.IsDigit(typed) ? (char)('0' + char.GetNumericValue(typed))
        : typed is >= '！' and <= '～' ? (char)(typed - '！' + '!')
        : typed;

    private static string Fold(Match match) =>
        match.Groups["diameter"].Success ? "ø"
        : match.Groups["word"].Success ? ColumnName.Key(match.Value)
        : match.Value is "–" or "—" or "‑" or "−" ? "-"
        : match.Value is "″" or "”" or "“" ? "\""
        : match.Value;

    // "Habixkupplung" is two words.
    [GeneratedRegex(
        @"(?<diameter>[Øø⌀∅Φφϕ])|[0-9]+|(?<word>[\p{L}\p{M}-[ØøΦφϕº]]+?(?=(?i:kupplung(en)?)\b)|[\p{L}\p{M}-[ØøΦφϕº]]+)|[^\s®™\p{Cf}]",
        RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Tokens();
}
