using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Coupling.Enquiries.Prose.Words;

/// <summary>Cuts a message into sentences of words, figures and marks, in one pass.</summary>
internal sealed partial class SentenceScanner
{
    // Mail programs wrap at 72 to 78 columns, so a shorter line was ended by its writer.
    private const int ShortestWrappedLine = 55;
    private const int LongestWord = 60;

    private static readonly FrozenSet<string> Abbreviations = FrozenSet.Create(
        StringComparer.Ordinal,
        "approx ca max min mind pos nr no tel ref qty std stk dia diam durchm temp amb bzw ggf evtl inkl incl zzgl mr mrs ms dr lfd hyd".Split(
            ' '
        )
    );

    private readonly string text;
    private readonly FigureScanner figures;
    private readonly List<Sentence> sentences = [];
    private readonly Dictionary<string, string> keys = new(StringComparer.Ordinal);
    private Sentence sentence = new(Break.Paragraph);
    private int at;
    private int lineStart;
    private int figureEnd;
    private int depth;

    private SentenceScanner(string text) => (this.text, figures) = (text, new FigureScanner(text));

    private Token Last => sentence.Tokens is [.., var last] ? last : Token.None;

    /// <param name="text">As <see cref="Blanking.Of"/> gives it.</param>
    public static List<Sentence> Scan(string text)
    {
        var scanner = new SentenceScanner(text);
        scanner.StartLine();
        while (scanner.at < text.Length)
        {
            scanner.Step();
        }

        scanner.End(Break.Paragraph);
        return scanner.sentences;
    }

    private void Step()
    {
        var c = text[at];
        var startsDecimal =
            c == '.' && char.IsAsciiDigit(CharAt(at + 1)) && CharAt(at - 1) is ' ' or '(' or '\n' or '\0';
        if (c == '1' && LoneUnit().IsMatch(text, at))
        {
            at++;
        }
        else if (char.IsAsciiDigit(c) || startsDecimal || "¼½¾⅛⅜⅝⅞⅓".Contains(c))
        {
            Add(figures.Number(at, Last, figureEnd));
        }
        else if (c is 'Ø' or 'ø' or '⌀' or '∅' or 'Φ' or 'φ' or '/' or '&' or '@' or '#' or '=')
        {
            AddWord(at + 1, c > 127 ? "ø" : c.ToString());
        }
        else if (char.IsLetter(c))
        {
            ReadWord();
        }
        else if (c == '\n')
        {
            EndLine();
        }
        else
        {
            ReadMark(c);
        }
    }

    private void ReadWord()
    {
        if (figures.Word(at) is { } count)
        {
            Add(count);
            return;
        }

        if (NumberedShaft().Match(text, at) is { Success: true } shaft)
        {
            AddWord(at + shaft.Length, KeyOf(at + shaft.Length));
            return;
        }

        var end = at;
        while (
            end - at < LongestWord
            && (char.IsLetter(CharAt(end)) || CharAt(end) == '\u0308')
            && CharAt(end) is not ('Ø' or 'ø')
        )
        {
            end++;
        }

        var key = KeyOf(end);
        var leadsFigure =
            key is "x" or "i"
            || (key is "d" or "df" && char.IsAsciiDigit(CharAt(end + 1)))
            || (Lexicon.TryFind(key, out var cues) && key.Length > 1 && cues.Has(Cues.Counts | Cues.Labels));
        if (leadsFigure || Code().Match(text, at) is not { Success: true } code)
        {
            AddWord(end, key);
        }
        else if (Lexicon.TryFind(KeyOf(at + code.Length), out _))
        {
            AddWord(at + code.Length, KeyOf(at + code.Length));
        }
        else
        {
            var name = new Figure(code.Value) { Measure = Measure.Code };
            Add(name.Token = new Token(TokenKind.Figure, at, at + code.Length) { Figure = name });
        }
    }

    private void ReadMark(char c)
    {
        var isDash = c is '-' or '–' or '—' && CharAt(at - 1) == ' ' && CharAt(at + 1) == ' ';
        TokenKind? kind = c switch
        {
            ':' or '\t' or '|' => TokenKind.Colon,
            ',' => TokenKind.Comma,
            ';' when depth > 0 => TokenKind.Comma,
            '?' when sentence.Tokens.Count <= 4 && !sentence.Figures.Any() && char.IsAsciiDigit(CharAt(at + 2)) =>
                TokenKind.Colon,
            '(' or '[' => TokenKind.Open,
            ')' or ']' => TokenKind.Close,
            _ => isDash ? TokenKind.Colon : null,
        };
        if (kind is { } mark && Last != Token.None && mark != Last.Kind)
        {
            depth =
                mark == TokenKind.Open ? 1
                : mark == TokenKind.Close ? 0
                : depth;
            Add(new Token(mark, at, at + 1));
            return;
        }

        if (kind is null && (c is ';' or '!' or '?' || (c == '.' && EndsSentence())))
        {
            End(c == ';' ? Break.Semicolon : Break.FullStop);
        }

        at++;
    }

    private bool EndsSentence()
    {
        var next = CharAt(at + 1);
        var isShortened =
            Last.End == at
            && (
                Last.IsWord
                    ? Last.Key.Length == 1
                        || Abbreviations.Contains(Last.Key)
                        || Last.Key.EndsWith("stemp", StringComparison.Ordinal)
                    : ShortUnit().IsMatch(text, at)
            );
        return !isShortened && CharAt(at - 1) != '.' && (char.IsWhiteSpace(next) || char.IsUpper(next));
    }

    private void EndLine()
    {
        var line = text.AsSpan(lineStart..at).Trim();
        lineStart = ++at;
        if (line.IsEmpty)
        {
            // A table that a mail program has flattened leaves a blank line between a label and its value.
            if (!AwaitsValue())
            {
                End(Break.Paragraph);
            }
        }
        else if (!AwaitsValue() && !RunsOn(line))
        {
            End(Break.Line);
        }

        StartLine();
    }

    private bool AwaitsValue() =>
        sentence.Tokens.Count is > 0 and <= 6 && !sentence.Figures.Any() && LoneValue().IsMatch(text, at);

    private bool RunsOn(ReadOnlySpan<char> line)
    {
        var isUnfinished =
            Last.Has(Cue.Article, Cue.Glue, Cue.With, Cue.And, Cue.At, Cue.For, Cue.Between) || Last.Key is "to";
        var isWrapped =
            line.Length >= ShortestWrappedLine && !line.ContainsAny('\t', '|') && Last.Kind != TokenKind.Colon;
        var next = Capitalised().Match(text, at);
        var startsAnew =
            next.Success
            && (
                Last.Figure is not null
                || (Lexicon.TryFind(Spellings.Fold(next.Value), out var cues) && cues.Has(Cues.Grammar))
            );
        return (isUnfinished || (isWrapped && !startsAnew)) && !OwnLine().IsMatch(text, at);
    }

    private void StartLine()
    {
        if (Bullet().Match(text, at) is { Success: true } bullet && sentence.Tokens.Count == 0)
        {
            sentence.Numbering = bullet.Groups["number"].Value;
            at += bullet.Length;
        }
    }

    private void End(Break mark)
    {
        depth = 0;
        if (sentence.Tokens.Count > 0)
        {
            sentences.Add(sentence);
            sentence = new Sentence(mark);
        }
        else if (mark > sentence.Before)
        {
            sentence = new Sentence(mark) { Numbering = sentence.Numbering };
        }
    }

    private void AddWord(int end, string key)
    {
        Lexicon.TryFind(key, out var cues);
        var isRatio = key == "i" && text[at] == 'i' && RatioSign().IsMatch(text, end);
        Add(
            new Token(TokenKind.Word, at, end)
            {
                Key = key,
                IsCapitalised = char.IsUpper(text[at]),
                Cues =
                    isRatio ? Cue.Ratio
                    : key == "d" && RatioSign().IsMatch(text, end) ? Cue.Diameter
                    : cues,
            }
        );
    }

    private void Add(Token token)
    {
        token.Previous = Last;
        sentence.Tokens.Add(token);
        at = Math.Max(token.End, at + 1);
        figureEnd = token.Figure is null ? figureEnd : at;
    }

    private string KeyOf(int end)
    {
        var known = keys.GetAlternateLookup<ReadOnlySpan<char>>();
        return known.TryGetValue(text.AsSpan(at..end), out var key)
            ? key
            : keys[text[at..end]] = Spellings.Fold(text[at..end]);
    }

    private char CharAt(int index) => index >= 0 && index < text.Length ? text[index] : '\0';

    [GeneratedRegex(
        @"\G(shaft|bore|welle|bohrung) [12](?= ?[:=\t])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NumberedShaft();

    [GeneratedRegex(@"\G {0,6}\p{Lu}\p{Ll}{1,20}\b")]
    private static partial Regex Capitalised();

    // The "1" of "Drehzahl [1/min]" is no figure.
    [GeneratedRegex(@"\G1/(min|h|d|s)\b")]
    private static partial Regex LoneUnit();

    // "IP55", "GX390" and the tag "P-101".
    [GeneratedRegex(@"\G(\p{L}{1,12}[0-9]|\p{Lu}{1,4}-[0-9])([\p{L}0-9]|-(?=[0-9])){0,30}")]
    private static partial Regex Code();

    [GeneratedRegex(@"\G[ \t]{0,20}([-*•·–][ \t]{1,8}|\(?(?<number>[0-9]{1,3}|[a-h](?=\)))(\)|\.\)?)[ \t]{1,8})")]
    private static partial Regex Bullet();

    [GeneratedRegex(
        @"\G[ \t]{0,20}([-*•·–][ \t]|\(?([0-9]{1,3}[.)]|[a-h]\))[ \t]|(?i:item|pos)\b|\p{L}[^\n:.,]{0,30}[:\t])"
    )]
    private static partial Regex OwnLine();

    [GeneratedRegex(@"\G\s{0,6}[-+Øø]?[ ]?[0-9][-0-9.,/ ]{0,12}[^\s0-9]{0,8}1?[ \t\r]{0,6}(\n|\z)")]
    private static partial Regex LoneValue();

    [GeneratedRegex(@"\G((?<=\b(?i:st|stk|std|zyl|cyl|pol|pcs))|\.[ ]?[\p{Ll}/])")]
    private static partial Regex ShortUnit();

    [GeneratedRegex(@"\G[ ]?[=:≈]?[ ]?[0-9]")]
    private static partial Regex RatioSign();
}
