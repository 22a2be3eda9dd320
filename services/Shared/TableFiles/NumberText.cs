using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;

namespace Coupling.TableFiles;

/// <summary>
/// A number as people write it, with either decimal mark and grouped thousands; or why the text is none.
/// </summary>
public sealed class NumberText
{
    private readonly string invariant;

    private NumberText(string invariant, Phrase? problem = null, bool isAmbiguous = false)
    {
        this.invariant = invariant;
        Problem = problem;
        IsAmbiguous = isAmbiguous;
    }

    /// <summary>Absent when the text is a number.</summary>
    public Phrase? Problem { get; }

    /// <summary>The text is one number with a decimal point and another with a decimal comma.</summary>
    public bool IsAmbiguous { get; }

    /// <summary>Reads the whole of <paramref name="text"/> as one finite number.</summary>
    public static NumberText Read(ReadOnlySpan<char> text, DecimalMark mark)
    {
        text = text.Trim();
        var withPoint = Spell(text, '.', ',');
        var withComma = text.ContainsAny('.', ',') ? Spell(text, ',', '.') : withPoint;
        if (withPoint is null && withComma is null)
        {
            return text.IsEmpty ? new("", $"a number is missing") : new("", $"{Phrase.Quote(text)} is not a number");
        }

        if (mark == DecimalMark.Unknown && withPoint is not null && withComma is not null && withPoint != withComma)
        {
            var (small, large) = text.Contains('.') ? (withPoint, withComma) : (withComma, withPoint);
            var asDecimal = Phrase.From(language =>
                small.TrimEnd('0').TrimEnd('.').Replace('.', language.HasDecimalComma ? ',' : '.')
            );
            return new(
                "",
                $"{Phrase.Quote(text)} is ambiguous: it could be {asDecimal} or {large}; state the decimal mark",
                isAmbiguous: true
            );
        }

        return mark switch
        {
            DecimalMark.Point when withPoint is null => new(
                "",
                $"{Phrase.Quote(text)} is not a number with a decimal point"
            ),
            DecimalMark.Comma when withComma is null => new(
                "",
                $"{Phrase.Quote(text)} is not a number with a decimal comma"
            ),
            _ => Finite(mark == DecimalMark.Comma ? withComma! : withPoint ?? withComma!),
        };
    }

    /// <summary>
    /// Where the first number of a text stands, sign included; an empty range at the end if there is none.
    /// </summary>
    public static Range Find(ReadOnlySpan<char> text)
    {
        var start = text.IndexOfAnyInRange('0', '9');
        if (start < 0)
        {
            return text.Length..text.Length;
        }

        var end = start;
        while (
            end < text.Length
            && (
                char.IsAsciiDigit(text[end])
                || (text[end] is '.' or ',' && DigitsAt(text, end + 1) > 0)
                || (IsGap(text[end]) && DigitsAt(text, end + 1) == 3)
            )
        )
        {
            end++;
        }

        end += ExponentAt(text, end);
        if (start > 0 && text[start - 1] is '.' or ',' && (start == 1 || !char.IsLetter(text[start - 2])))
        {
            start--;
        }

        return (start > 0 && IsSign(text[start - 1]) ? start - 1 : start)..end;
    }

    public double ToDouble() =>
        Problem is null
            ? double.Parse(invariant, NumberStyles.Float, CultureInfo.InvariantCulture)
            : throw new InvalidOperationException(Problem.ToString());

    public bool TryDecimal(out decimal value, [NotNullWhen(false)] out Phrase? problem)
    {
        value = 0;
        problem = Problem
            ?? (
                decimal.TryParse(invariant, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
                    ? null
                    : TooLarge(invariant)
            );
        return problem is null;
    }

    /// <summary>The decimal mark under which alone the text is a number.</summary>
    internal static DecimalMark MarkShownBy(ReadOnlySpan<char> text) =>
        (Spell(text, '.', ','), Spell(text, ',', '.')) switch
        {
            (not null, null) => DecimalMark.Point,
            (null, not null) => DecimalMark.Comma,
            _ => DecimalMark.Unknown,
        };

    private static NumberText Finite(string invariant) =>
        double.IsFinite(double.Parse(invariant, NumberStyles.Float, CultureInfo.InvariantCulture))
            ? new(invariant)
            : new("", TooLarge(invariant));

    private static Phrase TooLarge(string text) => $"{Phrase.Quote(text)} is too large";

    /// <summary>The number in invariant spelling, or null if the text is none under this decimal mark.</summary>
    private static string? Spell(ReadOnlySpan<char> text, char mark, char grouping)
    {
        var spelled = new StringBuilder(text.Length);
        if (!text.IsEmpty && IsSign(text[0]))
        {
            spelled.Append(text[0] == '+' ? "" : "-");
            text = text[1..].TrimStart();
        }

        var at = DigitsAt(text, 0);
        spelled.Append(text[..at]);
        var grouped =
            at is >= 1 and <= 3 && text[0] != '0' && at < text.Length && (text[at] == grouping || IsGap(text[at]));
        if (grouped)
        {
            for (var gap = text[at]; at < text.Length && text[at] == gap && DigitsAt(text, at + 1) == 3; at += 4)
            {
                spelled.Append(text.Slice(at + 1, 3));
            }
        }

        if (at < text.Length && text[at] == mark && DigitsAt(text, at + 1) is > 0 and var decimals)
        {
            spelled.Append('.').Append(text.Slice(at + 1, decimals));
            at += 1 + decimals;
        }

        var exponent = grouped ? 0 : ExponentAt(text, at);
        return at > 0 && at + exponent == text.Length ? spelled.Append(text[at..]).ToString() : null;
    }

    private static int DigitsAt(ReadOnlySpan<char> text, int start)
    {
        var end = start;
        while (end < text.Length && char.IsAsciiDigit(text[end]))
        {
            end++;
        }

        return end - start;
    }

    private static int ExponentAt(ReadOnlySpan<char> text, int start)
    {
        if (start + 1 >= text.Length || text[start] is not ('e' or 'E'))
        {
            return 0;
        }

        var lead = text[start + 1] is '+' or '-' ? 2 : 1;
        return DigitsAt(text, start + lead) is > 0 and var digits ? lead + digits : 0;
    }

    // Word processors turn a minus into U+2212 or an en dash.
    private static bool IsSign(char c) => c is '+' or '-' or '\u2212' or '\u2013';

    // Thousands are also grouped by spaces of several widths, and in Switzerland by apostrophes.
    private static bool IsGap(char c) => c is ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '\u2019';
}
