using System.Globalization;
using System.Text.RegularExpressions;

namespace Coupling.Enquiries.Prose.Words;

/// <summary>
/// Finds where a figure ends, and its unit. No pattern here looks further than a few dozen characters.
/// </summary>
internal sealed partial class FigureScanner(string text)
{
    private const RegexOptions Plain =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;
    private const RegexOptions AnyCase = Plain | RegexOptions.IgnoreCase;
    private const int LongestUnit = 25;

    private static readonly string[] NumberWords =
    [
        "one ein single",
        "two zwei twin",
        "three drei",
        "four vier",
        "five fünf",
        "six sechs",
        "seven sieben",
        "eight acht",
        "nine neun",
        "ten zehn",
        "eleven elf",
        "twelve zwölf",
    ];

    private static readonly (Measure Measure, Dimension Dimension)[] Dimensions =
    [
        (Measure.Power, Dimension.Power),
        (Measure.Torque, Dimension.Torque),
        (Measure.Speed, Dimension.Speed),
        (Measure.Temperature, Dimension.Temperature),
        (Measure.Length, Dimension.Length),
        (Measure.Inertia, Dimension.Inertia),
        (Measure.Frequency, Dimension.Frequency),
    ];

    private readonly Dictionary<string, (Measure, Unit?)> units = new(StringComparer.Ordinal);

    public static bool IsNumberWord(string word) => NumberWords.Any(words => words.Split(' ').Contains(word));

    /// <summary>The figure that starts with a digit here.</summary>
    /// <param name="at">Its first digit.</param>
    /// <param name="previous">The token before it in its sentence.</param>
    /// <param name="free">Where the text begins that no earlier figure has taken.</param>
    public Token Number(int at, Token previous, int free)
    {
        if (Whole().Match(text, at) is { Success: true } whole)
        {
            var measure = MeasureOf(whole);
            var digits = whole.Groups["digits"].Success ? whole.Groups["digits"].Value : whole.Value;
            return TokenOf(new Figure(digits) { Measure = measure }, at, at + whole.Length);
        }

        var isCount =
            previous.Has(Cues.Counts) || (previous.Kind == TokenKind.Colon && previous.Previous.Has(Cues.Counts));
        var fraction = Fraction().Match(text, at);
        var isFraction = fraction.Success && !(isCount && fraction.Groups["whole"].Success);
        var number = isFraction ? fraction : (isCount ? Ungrouped() : Grouped()).Match(text, at);
        var sign = Sign().Match(text, at);
        var figure = new Figure(number.Value) { IsFraction = isFraction, IsNegative = sign.Success };
        var end = ReadUnit(figure, at + number.Length);
        if (
            figure.Measure == Measure.None
            && LeadingUnit().Match(text, at) is { Success: true } lead
            && lead.Index >= free
        )
        {
            (figure.Measure, figure.Unit) = UnitOf(lead.Groups["unit"].Value);
        }

        return TokenOf(figure, sign.Success && sign.Index >= free ? sign.Index : at, end);
    }

    /// <summary>
    /// A count that starts with a letter here, such as "three cylinder", "vierpolig" or "V8"; else null.
    /// </summary>
    public Token? Word(int at)
    {
        if (Vee().Match(text, at) is { Success: true } vee)
        {
            var count = vee.Groups["count"].Success ? vee.Groups["count"].Value : "2";
            return TokenOf(new Figure(count) { Measure = Measure.Cylinders }, at, at + vee.Length);
        }

        if (NumberWord().Match(text, at) is not { Success: true } word)
        {
            return null;
        }

        var spelled = word.Value.ToLowerInvariant();
        var value = Array.FindIndex(NumberWords, words => words.Split(' ').Contains(spelled)) + 1;
        var figure = new Figure(value.ToString(CultureInfo.InvariantCulture));
        var end = at + word.Length;
        if (
            Counted().Match(text, end) is { Success: true } counted
            && counted.Length > 2
            && MeasureOf(counted) is var measure and >= Measure.Times and <= Measure.Pieces
            && (value > 1 || measure is not (Measure.Pieces or Measure.Starts or Measure.Times))
        )
        {
            figure.Measure = measure;
            return TokenOf(figure, at, end + counted.Length);
        }

        return value > 1 && Couplings().IsMatch(text, end) ? TokenOf(figure, at, end) : null;
    }

    private static Token TokenOf(Figure figure, int start, int end) =>
        figure.Token = new Token(TokenKind.Figure, start, end) { Figure = figure };

    private static Measure MeasureOf(Match match) =>
        Enum.Parse<Measure>(match.Groups.Values.First(group => group.Success && char.IsUpper(group.Name[0])).Name);

    private int ReadUnit(Figure figure, int at)
    {
        var counted = Counted().Match(text, at);
        var end = counted.Success ? at + counted.Length : at;
        figure.Measure = counted.Success ? MeasureOf(counted) : Measure.None;
        var last = at + UnitLetters().Match(text, at).Length;
        for (var stop = Math.Min(last, at + LongestUnit); stop > end; stop--)
        {
            if (
                EndsUnit(stop)
                && UnitOf(text[at..stop]) is (not Measure.None, _) found
                && Fits(figure, found.Item2!, at, stop)
            )
            {
                (figure.Measure, figure.Unit) = found;
                return stop;
            }
        }

        // "60m6" and "38er Welle" are diameters, and any other ending makes a name of the digits.
        if (!counted.Success && Suffix().Match(text, at) is { Success: true } suffix)
        {
            (figure.Measure, figure.Unit) = suffix.Groups["fit"].Success
                ? (Measure.Length, Dimension.Length.Standard)
                : (Measure.Code, null);
            return at + suffix.Length;
        }

        return end;
    }

    private bool EndsUnit(int stop) =>
        text[stop - 1] is not (' ' or '.' or '-' or '/')
        && (stop == text.Length || !char.IsLetter(text[stop - 1]) || !char.IsLetter(text[stop]) || text[stop] == 'x')
        && (stop == text.Length || !char.IsDigit(text[stop - 1]) || !char.IsDigit(text[stop]));

    private bool Fits(Figure figure, Unit unit, int at, int stop)
    {
        var written = text.AsSpan(at..stop).Trim();
        return !NoUnitAfter().IsMatch(text, stop)
            && unit.Symbol != "K"
            && (written is not "in" || text[at] != ' ' || figure.IsFraction || InchesNotPreposition(figure, stop));
    }

    private bool InchesNotPreposition(Figure figure, int stop) =>
        figure.Digits is [_] or [_, '.', ..] or ['.', ..] && AfterInches().IsMatch(text, stop);

    private (Measure, Unit?) UnitOf(string written)
    {
        if (!units.TryGetValue(written, out var found))
        {
            units[written] = found = Dimensions
                .Select(each => (each.Measure, Unit: each.Dimension.Find(written)))
                .FirstOrDefault(each => each.Unit is not null);
        }

        return found;
    }

    // Figures whose digits mean nothing apart.
    [GeneratedRegex(
        """
            \G( (?<Code> (?<=\+)[0-9]{1,3}[-/() ]{1,3}[0-9][-0-9/() ]{5,18}[0-9] | \(?0[0-9]{2,5}[-/) ]{1,3}[0-9][-0-9 ]{3,12}[0-9]
                       | [0-9]{3}[-.)][ ]?[0-9]{3}[-.][0-9]{4} | [0-9]{4}-[01][0-9]-[0-3][0-9]
                       | [0-3]?[0-9](\.[01]?[0-9]\.|/[0-3]?[0-9]/)(20)?[2-4][0-9] | [0-2]?[0-9]:[0-5][0-9](?<!1:[0-9]{2}) )
              | (?<Hours> (?<digits>24)[ ]?(h[ ]?)?[/x][ ]?[567] )
              | (?<Frame> [1-5][0-9]{2}(/[0-9]{1,3})?[ ]?(TS?[CD]?Z?|J[MP]) | [1-5][0-9]{2}(ts?c?) | (42|48|56)(HC|C|H|J|CZ|Y|Z)
                        | (56|63|71|80|90|100|112|132|160|180|200|225|250|280|315|355|400|450)[ ]?(?!MM)(S/M|M/L|[SML]{1,2}[A-Da-dx]?)([-/]?[2468])?(?![/³]) )
              | (?<Ratio> (?<digits>[0-9]{1,4}([.,][0-9]{1,3})?)([ ]?:[ ]?|[- ](to|zu)[- ])1(?![0-9/]|[.,][0-9]|[ ][0-9]+/|[ ]?("|in|mm))
                        | 1[ ]?:[ ]?(?<digits>[0-9]{1,4}([.,][0-9]{1,3})?)(?![ ]?(?i:kw|hp|ps|mm|nm|rpm|x)) )
            )(?![\p{L}0-9])
            """,
        Plain
    )]
    private static partial Regex Whole();

    [GeneratedRegex(
        """
            \G( ((?<whole>[0-9]{1,2})[- ]?)?[¼½¾⅛⅜⅝⅞⅓]
              | ((?<whole>[0-9]{1,2})([- ]|[ ]-[ ]|[ ](and|&)[ ]))?([0-9]?[13579][/⁄](2|4|8|16|32|64)|1/[36])(?![0-9]|[.,][0-9]|[ ]?(mm|kw))
            )
            """,
        AnyCase
    )]
    private static partial Regex Fraction();

    [GeneratedRegex(
        @"\G([1-9][0-9]?[ '’][0-9]{3}(?=[ ]?(rpm|u/min|1/min|min|upm|[km]?w\b|k?nm\b))|[0-9]{0,24}([.,][0-9]{1,24}){0,3})",
        AnyCase
    )]
    private static partial Regex Grouped();

    [GeneratedRegex(@"\G[0-9]{0,24}([.,][0-9]{1,24}){0,3}", Plain)]
    private static partial Regex Ungrouped();

    [GeneratedRegex(@"((?<![\p{L}0-9°])[-−–]|\bminus[ ])\G", AnyCase | RegexOptions.RightToLeft)]
    private static partial Regex Sign();

    // A data sheet's "Power (kW): 22". A plain "KW 12" is a calendar week.
    [GeneratedRegex(
        """
            ( [(\[](?<unit>[^()\[\]\n]{1,8})[)\]][\s:=|.]{0,40}
            | (?<![\p{L}])(?<unit>(?-i:kW)|hp|rpm|[1u]/min|min-1|nm|mm|°[cf])[ \t:=|.]{1,40}
            | (?<![\p{L}])(?<unit>kw)[ ]?[:=\t][ \t]{0,40} )\G
            """,
        AnyCase | RegexOptions.RightToLeft
    )]
    private static partial Regex LeadingUnit();

    [GeneratedRegex(
        """\G[ ]{0,3}((?<=[^\n]{50})\n[ ]{0,6}(?=(kW|hp|HP|rpm|RPM|mm|Nm|U/min)[ .,]))?-?([\p{L}°º˚℃℉"″”'/]|1/)([\p{L}°"'/·⋅*^²⁻¹−]|[-.](?![ ]\p{Lu})|[ ](?=\p{L})|(?<=[-^n−m])[12]){0,25}|\G""",
        Plain
    )]
    private static partial Regex UnitLetters();

    // "50 mm/s" is a vibration, and "3 C-face" a flange.
    [GeneratedRegex(@"\G(/(s|sec|m|min|h|rad|rev|u|k|kg)\b|[²³]|-face)", AnyCase)]
    private static partial Regex NoUnitAfter();

    [GeneratedRegex(
        @"\G([.,;)]|[ ]{0,3}(\r?\n|$|x|(dia|shaft|bore|key|long|stub|crank|and|on|to|with|motor|pump|input|output|gap|dbse)))",
        AnyCase
    )]
    private static partial Regex AfterInches();

    [GeneratedRegex(
        @"\G((?<fit>[ ]?(js|[fghjkmnp])[5-9]|er(?=[- ]\p{L}{0,20}welle))\b|\p{L}[\p{L}0-9]{0,30})",
        AnyCase
    )]
    private static partial Regex Suffix();

    [GeneratedRegex(
        """
            \G[ ]{0,3}-?
            ( (?<Cylinders> zylinder | (cyl(inders?)?|zyl)\b )
            | (?<Shifts> schicht\p{L}{0,12} | shifts?\b )
            | (?<Percent> % | (percent|per[ ]cent|prozent)\b )
            | (?<Times> [x×*](?!\p{L}) | (times|mal|fach\p{L}{0,2})\b )
            | (?<Degrees> [°º˚] | (deg(rees?|s)?|grad)\b )
            | (?<Other> [€$£] | (m³|m3|l|ltr|litres?|liters?|t|m|mm|km|ft|kg)/\p{L}{1,4}\b | m[²³] )
            | ( (?<Poles> poles? | pol(ig\p{L}{0,2})? | (?<=\b[2468])p )
              | (?<Hours> h | hrs? | hours? | std | (betriebs)?stunden? )
              | (?<Starts> starts? | start[-/]stops? | start-?ups | anl(ä|ae)ufen? | (ein)?schaltungen | schaltspielen? )
              | (?<Pieces> pcs? | pieces | off | nos | ea | sets | units | st(ü|ue)ck | stc?k | st(?=\.) | satz )
              | (?<Force> kn | lbf )
              | (?<Pressure> m?bar[ga]? | psi[ga]? | [km]?pa | mws )
              | (?<Electrical> k?v(ac|dc)? | volts? | kva | (?-i:A) | amps? | amperes? | ph | phases? | phasig )
              | (?<Other> m | m3 | metres? | meters? | ft | feet | foot | kg | lbs? | t | tons? | tonnes? | tonnen | tph | l | litres? | liters?
                        | gal | gallons? | gpm | lpm | cfm | cc | ccm | db | dba | eur | euro | usd | gbp | years? | jahren? | months? | monaten?
                        | weeks? | wochen? | days? | tagen? | s | sec | seconds? | sekunden | min | minutes? | minuten | stage | stufig\p{L}{0,2}
                        | stroke | takt | sha | shore | teeth | tooth | piece | cst | cp )
              )\b(?![0-9])
            )
            """,
        AnyCase
    )]
    private static partial Regex Counted();

    [GeneratedRegex(@"\G(V-?(?<count>6|8|10|12|16)|[Vv][- ]?[Tt]win)\b", Plain)]
    private static partial Regex Vee();

    [GeneratedRegex(
        @"\G(one|single|two|twin|three|four|five|six|seven|eight|nine|ten|eleven|twelve|ein|zwei|drei|vier|fünf|sechs|sieben|acht|neun|zehn|elf|zwölf)",
        AnyCase
    )]
    private static partial Regex NumberWord();

    [GeneratedRegex(
        @"\G([ ]\p{L}{1,20}){0,3}[ ](couplings|couplers|\p{L}{0,20}kupplungen|identical|baugleiche)\b",
        AnyCase
    )]
    private static partial Regex Couplings();
}
