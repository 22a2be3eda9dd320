using System.Globalization;
using System.Text.RegularExpressions;
using Coupling.TableFiles;

namespace Coupling.Enquiries.Values;

/// <summary>What surrounds a value and helps to read it.</summary>
/// <param name="DecimalMark">Of the file or the user. With none, <c>1,250</c> and <c>1.250</c> are refused.</param>
/// <param name="Unit">Of a number that has none of its own. Default: the unit of the contracts.</param>
public sealed record Notation(DecimalMark DecimalMark = DecimalMark.Unknown, Unit? Unit = null)
{
    /// <summary>
    /// For a value typed on its own, where no file can settle the mark. <c>7,5</c> and <c>7.5</c> are both read. In
    /// English <c>1.250</c> is a decimal and <c>1,250</c> is refused; in a language with a decimal comma it is the
    /// other way round.
    /// </summary>
    public static Notation Typed(string text, Language? language = null) =>
        (language?.HasDecimalComma ?? false, text.Contains('.'), text.Contains(',')) switch
        {
            (true, false, true) => new(DecimalMark.Comma),
            (false, true, false) => new(DecimalMark.Point),
            _ => new(),
        };
}

/// <summary>
/// A number with its unit, such as <c>45kW</c>, <c>1.460 U/min</c> or <c>2-3/8"</c>, in the unit of the contracts.
/// </summary>
/// <param name="Value">Finite; 0 where there is a problem.</param>
/// <param name="WrittenUnit">The unit that the text itself names, if any.</param>
/// <param name="Problem">Why the text is no such quantity.</param>
public sealed partial record Quantity(double Value, Unit? WrittenUnit, Phrase? Problem = null)
{
    private const string VulgarFractions = "¼½¾⅛⅜⅝⅞⅓⅙";
    private const int LongestText = 100;

    public static Quantity Parse(string text, Dimension dimension, Notation notation)
    {
        text = text.Trim();
        if (text.Length > LongestText)
        {
            return NoNumber(text);
        }

        if (dimension == Dimension.Length && text.AsSpan().ContainsAny("/⁄" + VulgarFractions))
        {
            return InchFraction(text, notation);
        }

        if (dimension == Dimension.Power && FractionalHorsepower(text, notation) is { } fractional)
        {
            return fractional;
        }

        var digits = NumberText.Find(text);
        if (digits.Start.Value > 0 || text.Length == 0)
        {
            return NoNumber(text);
        }

        var rest = text.AsSpan(digits.End.Value).Trim();
        var written = dimension.Find(rest);
        if (!rest.IsEmpty && written is null)
        {
            return rest is "°" && dimension == Dimension.Temperature
                ? Parse(text[digits], dimension, notation)
                : UnknownUnit(text, rest, dimension);
        }

        var unit = written ?? notation.Unit ?? dimension.Standard;

        // Nothing on a coupling measures a thousand inches, so the mark in 2.375" is a decimal mark in any file.
        var mark =
            unit != Dimension.Inch ? notation.DecimalMark
            : text.AsSpan()[digits].Contains(',') ? DecimalMark.Comma
            : DecimalMark.Point;
        var number = NumberText.Read(text.AsSpan()[digits], mark);
        return number.Problem is null ? Convert(number.ToDouble(), unit, written, text) : Refused(number.Problem);
    }

    /// <summary>
    /// A shaft's diameter as drawings and data sheets spell it: <c>Ø60 m6</c>, <c>d=60</c>, <c>60 x 140</c>.
    /// </summary>
    public static Quantity ParseShaft(string text, Notation notation)
    {
        var plain = Parse(text, Dimension.Length, notation);
        if (plain.Problem is null || text.Length > LongestText || Shaft().Match(text) is not { Success: true } shaft)
        {
            return plain;
        }

        var unit = shaft.Groups["unit"].Value;
        var diameter = Parse(shaft.Groups["diameter"].Value + unit, Dimension.Length, notation);
        if (diameter.Problem is not null || !shaft.Groups["length"].Success)
        {
            return diameter;
        }

        var length = Parse(shaft.Groups["length"].Value + unit, Dimension.Length, notation);
        return length.Problem is null && length.Value >= diameter.Value
            ? diameter
            : Refused($"{Phrase.Quote(text)} is not a diameter followed by a length; give the diameter alone");
    }

    /// <summary>Only horsepower comes in fractions: 3/4 kW is a motor with two speeds.</summary>
    private static Quantity? FractionalHorsepower(string text, Notation notation)
    {
        if (
            !text.AsSpan().ContainsAny("/⁄" + VulgarFractions)
            || Horsepower().Match(Spelled(text)) is not { Success: true } match
        )
        {
            return null;
        }

        double Part(string name) => double.Parse("0" + match.Groups[name].Value, CultureInfo.InvariantCulture);
        var written = Dimension.Power.Find(match.Groups["unit"].Value);
        return (match.Groups["unit"].Length > 0 ? written : notation.Unit) is { Symbol: "hp" } unit
            ? Convert(Part("whole") + (Part("over") / Part("under")), unit, written, text)
            : null;
    }

    private static string Spelled(string text)
    {
        string[] spelled = ["1/4", "1/2", "3/4", "1/8", "3/8", "5/8", "7/8", "1/3", "1/6"];
        var parts = text.Select(c => VulgarFractions.IndexOf(c) is >= 0 and var i ? " " + spelled[i] : c.ToString());
        return string.Concat(parts).Trim();
    }

    private static Quantity InchFraction(string text, Notation notation)
    {
        var match = Fraction().Match(Spelled(text));
        int Part(string name) =>
            match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
        var (over, under, unit) = (Part("over"), Part("under"), match.Groups["unit"].Value);

        // Only a proper, reduced fraction counts: 28/32 is a choice of two shafts, and 13/8 may be 1 3/8 with its space
        // lost.
        var isInches =
            unit.Length > 0
                ? Dimension.Length.Find(unit) == Dimension.Inch
                : (notation.Unit ?? Dimension.Inch) == Dimension.Inch;
        return match.Success && isInches && over % 2 == 1 && over < under
            ? Convert(Part("whole") + ((double)over / under), Dimension.Inch, Dimension.Inch, text)
            : Refused($"{Phrase.Quote(text)} is not one length; write a fraction of an inch as 2 3/8 in");
    }

    private static Quantity Convert(double number, Unit unit, Unit? written, string text)
    {
        var value = (number + unit.Offset) * unit.Factor;
        if (unit.Factor != 1 || unit.Offset != 0)
        {
            // 122 °F must be 50 °C, not a hair above it: the factor tables have a step there.
            value = double.Parse(value.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        }

        return double.IsFinite(value) ? new(value + 0.0, written) : Refused($"{Phrase.Quote(text)} is too large");
    }

    private static Quantity UnknownUnit(string text, ReadOnlySpan<char> rest, Dimension dimension)
    {
        if (
            dimension.Standard.Symbol.Length == 0
            || (!char.IsLetter(rest[0]) && rest[0] != '°')
            || rest.ContainsAnyInRange('3', '9')
            || rest.Contains('0')
        )
        {
            return Refused($"{Phrase.Quote(text)} is not a single number");
        }

        var units = string.Join(", ", dimension.Units.Select(unit => unit.Symbol));
        return Refused($"{Phrase.Quote(text)} has a unit that does not fit; use {units}");
    }

    private static Quantity NoNumber(string text) => Refused($"{Phrase.Quote(text)} is not a number");

    private static Quantity Refused(Phrase problem) => new(0, null, problem);

    [GeneratedRegex(
        "^(?:(?<whole>[0-9]{1,3})[- \u00A0]+)?(?<over>[0-9]{1,2})[/⁄](?<under>2|4|8|16|32|64)(?![0-9])\\s*(?<unit>.*)$"
    )]
    private static partial Regex Fraction();

    [GeneratedRegex(
        @"^(?:(?<whole>[0-9])[-\s]+)?(?:(?<over>1)[/⁄](?<under>[23468]|1[025]|2[05])|(?<over>3)[/⁄](?<under>4))\s*(?<unit>[A-Za-z.]*)$"
    )]
    private static partial Regex Horsepower();

    [GeneratedRegex(
        """
            ^\s*(?:[øØ⌀∅φΦ]|dia\.?|d\s*=?)?\s*
            (?<diameter>[0-9.,][-0-9.,/⁄\s¼½¾⅛⅜⅝⅞]*?|[¼½¾⅛⅜⅝⅞])\s*(?<unit>mm|in\.?|inch|zoll|["″”])?
            \s*(?:(?:js|[efghjkmnprs])(?:[4-9]|1[01]))?
            (?:\s*[x×*]\s*(?<length>[0-9.,][-0-9.,/\s]*?))?
            \s*(?<unit>mm|in\.?|inch|zoll|["″”])?\s*(?:[øØ⌀∅]|dia\.?)?\s*$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Shaft();
}
