using System.Text.RegularExpressions;
using Coupling.Contracts.Sizing.V1;
using Coupling.TableFiles;
using Google.Protobuf;

namespace Coupling.Enquiries.Values;

/// <summary>Reads the values that are neither one quantity nor one word.</summary>
public static partial class Spellings
{
    private const int LongestRange = 60;

    /// <summary>What people put in a cell that has no value.</summary>
    public static bool IsBlank(string text) =>
        text.Length <= 9
        && text.ToUpperInvariant()
            is ""
                or "-"
                or "--"
                or "---"
                or "–"
                or "—"
                or "N/A"
                or "N.A."
                or "K.A."
                or "K. A."
                or "NULL";

    /// <summary>
    /// Lower case, on one line, with umlauts spelled out and one kind of dash and degree: what patterns are matched
    /// with.
    /// </summary>
    public static string Fold(string text) =>
        OneLine(text)
            .ToLowerInvariant()
            .Replace("ä", "ae")
            .Replace("ö", "oe")
            .Replace("ü", "ue")
            .Replace("ß", "ss")
            .Replace('\u0308', 'e')
            .Replace("℃", "°c")
            .Replace("℉", "°f")
            .Replace('º', '°')
            .Replace('˚', '°')
            .Replace('−', '-')
            .Replace('–', '-')
            .Replace('_', ' ');

    /// <summary>
    /// A pattern for folded text. Blanks in it mean nothing, and <c>~</c> stands for any gap between two words, or
    /// none.
    /// </summary>
    public static Regex Pattern(string pattern) =>
        new(
            pattern.Replace("~", @"[-\s./]{0,3}"),
            RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
        );

    /// <summary>
    /// The ends of a range such as <c>0-1200 rpm</c> or <c>-20 … +40 °C</c>, each with the unit; null for other text.
    /// </summary>
    public static (string Low, string High)? Range(string text)
    {
        if (text.Length > LongestRange || RangeEnds().Match(text) is not { Success: true } range)
        {
            return null;
        }

        var unit = range.Groups["unit"].Captures.Select(each => each.Value).LastOrDefault(each => each.Length > 0);
        return ($"{range.Groups["low"]} {unit}", $"{range.Groups["high"]} {unit}");
    }

    internal static FieldValue Shaft(string text, Notation notation, string inchField)
    {
        var shaft = Quantity.ParseShaft(text, notation);
        var isWholeInBoth = (shaft.WrittenUnit ?? notation.Unit) == Dimension.Inch && double.IsInteger(shaft.Value);
        return FieldValue.Of(shaft) with { Also = isWholeInBoth ? [(inchField, true)] : [] };
    }

    internal static FieldValue Hub(string text) =>
        new(
            ColumnName.Key(text)
                is "pilotbored"
                    or "pilotbore"
                    or "pilot"
                    or "roughbore"
                    or "roughbored"
                    or "vorgebohrt"
                    or "vorbohrung"
                ? "pilot-bored"
                : OneLine(text)
        );

    /// <summary>A cell's line breaks, tabs and other blanks, each run of them as one space.</summary>
    public static string OneLine(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    internal static FieldValue WholeNumber(string text, Notation notation)
    {
        var number = Quantity.Parse(text, Dimension.Number, notation);
        return number.Problem is null && double.IsInteger(number.Value) && Math.Abs(number.Value) <= int.MaxValue
            ? new FieldValue((int)number.Value)
            : new FieldValue(null, number.Problem ?? $"{Phrase.Quote(text)} is not a whole number");
    }

    /// <summary>
    /// Words between commas, semicolons or spaces; <c>fail safe</c> and <c>spielfrei</c> are understood too.
    /// </summary>
    public static string[] Requirements(string text) =>
        [
            .. TwoWordRequirement()
                .Replace(text.ToLowerInvariant(), "$1-$2")
                .Split(
                    [',', ';', '|', '+', '/', ' ', '\n'],
                    StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
                )
                .Select(word =>
                    word switch
                    {
                        "spielfrei" => "backlash-free",
                        "durchschlagsicher" or "failsafe" => "fail-safe",
                        "spannbuchse" or "taperbuchse" or "taper-lock" => "taper-bush",
                        _ => word.Replace('_', '-'),
                    }
                ),
        ];

    /// <summary>
    /// <c>torque/bending moment/axial force</c>, cases separated by <c>;</c> or <c>|</c>; or the JSON of the API.
    /// </summary>
    internal static FieldValue LoadCases(string text, Notation notation)
    {
        var malformed = new FieldValue(
            null,
            $"{Phrase.Quote(text)} is not a list of load cases such as 12kNm/3kNm/50kN; 8kNm/4kNm/0"
        );
        if (text.StartsWith('['))
        {
            try
            {
                return new FieldValue(
                    JsonParser.Default.Parse<Duty>($$"""{"loadCases":{{text}}}""").LoadCases.ToArray()
                );
            }
            catch (Exception e) when (e is InvalidProtocolBufferException or InvalidJsonException)
            {
                return malformed;
            }
        }

        List<LoadCase> cases = [];
        var written = text.Split(
            [';', '|', '\n'],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        foreach (var loads in written)
        {
            if (loads.Split('/') is not [var torque, var bending, var axial])
            {
                return malformed;
            }

            Quantity[] read =
            [
                Quantity.Parse(torque, Dimension.Torque, notation),
                Quantity.Parse(bending, Dimension.Torque, notation),
                Quantity.Parse(axial, Dimension.Force, notation),
            ];
            if (Array.Find(read, quantity => quantity.Problem is not null) is { } bad)
            {
                return FieldValue.Of(bad);
            }

            cases.Add(
                new LoadCase
                {
                    TorqueNm = read[0].Value,
                    BendingMomentNm = read[1].Value,
                    AxialForceKn = read[2].Value,
                }
            );
        }

        return new FieldValue(cases.ToArray());
    }

    [GeneratedRegex(
        """
            ^(?:from\s|von\s|min\.?)?\s*(?<low>[-+−–]?\d[\d.,]*?(?:\s\d{3})?)\s*(?<unit>rpm|1/min|u/min|[°º]?\s?[cf]|°|)
            \s*(?:[-–—…÷]|\.{2,3}|to|bis|/(?=\s*\+)|[,/]?\s*max\.?)\s*
            (?<high>[-+−]?\d[\d.,]*(?:\s\d{3})?)\s*(?<unit>(?:1/)?[^\d\s][^\d]*1?|)$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex RangeEnds();

    [GeneratedRegex(@"\b(backlash|fail|taper|torsionally|electrically) +(free|safe|bush|lock|stiff|insulating)\b")]
    private static partial Regex TwoWordRequirement();
}
