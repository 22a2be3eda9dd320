using System.Text;

namespace Coupling.Duties;

/// <summary>
/// A unit, and how a value in it becomes one in the unit of the contracts: (value + offset) · factor.
/// </summary>
/// <param name="Symbol">How it is shown.</param>
/// <param name="Factor">See the summary.</param>
/// <param name="Spellings">Separated by spaces, as <see cref="Dimension.Find"/> folds them.</param>
/// <param name="Offset">See the summary.</param>
public sealed record Unit(string Symbol, double Factor, string Spellings, double Offset = 0);

/// <summary>
/// A kind of quantity, and the units that people write it in. The first is the unit of the contracts.
/// </summary>
public sealed class Dimension
{
    private const double NewtonsPerPound = 4.4482216152605;
    private const double KilogramsPerPound = 0.45359237;

    private Dictionary<string, Unit>? bySpelling;

    private Dimension(params Unit[] units) => Units = units;

    public static Unit Inch { get; } = new("in", 25.4, "in inch inches zoll \" ''");

    // Horsepower and PS differ by 1.4 %.
    public static Dimension Power { get; } =
        new(
            new("kW", 1, "kw kilowatt kilowatts"),
            new("W", 0.001, "w watt watts"),
            new("MW", 1000, "mw megawatt"),
            new("hp", 0.7457, "hp bhp horsepower horse"),
            new("PS", 0.7355, "ps cv")
        );

    public static Dimension Torque { get; } =
        new(
            new("Nm", 1, "nm newtonmeter newtonmeters newtonmetres"),
            new("kNm", 1000, "knm"),
            new("daNm", 10, "danm"),
            new("Ncm", 0.01, "ncm"),
            new("lb-in", NewtonsPerPound * 0.0254, "lbin lbfin lbsin inlb inlbf inlbs inchpounds"),
            new("lb-ft", NewtonsPerPound * 0.3048, "lbft lbfft lbsft ftlb ftlbf ftlbs footpounds"),
            new("oz-in", NewtonsPerPound * 0.0254 / 16, "ozin ozfin inoz inozf"),
            new("kgf-m", 9.80665, "kgfm kpm mkp")
        );

    public static Dimension Speed { get; } =
        new(
            new Unit(
                "rpm",
                1,
                "rpm 1/min /min min1 u/min umin upm r/min rev/min tr/min umin1 upmin revs/min revs revsperminute revolutionsperminute umdrehungen umdrehungen/min umdrehungenprominute"
            )
        );

    public static Dimension Temperature { get; } =
        new(
            new("°C", 1, "degc c celsius degcelsius"),
            new("°F", 5.0 / 9, "degf f fahrenheit degfahrenheit", -32),
            new("K", 1, "k kelvin", -273.15)
        );

    public static Dimension Length { get; } =
        new(new("mm", 1, "mm millimeter millimeters millimetres"), new("cm", 10, "cm"), Inch);

    public static Dimension Angle { get; } = new(new Unit("°", 1, "deg"));

    public static Dimension Inertia { get; } =
        new(
            new("kgm²", 1, "kgm2"),
            new("kgcm²", 1e-4, "kgcm2"),
            new("lb-ft²", KilogramsPerPound * 0.3048 * 0.3048, "lbft2"),
            new("lb-in²", KilogramsPerPound * 0.0254 * 0.0254, "lbin2")
        );

    public static Dimension Force { get; } =
        new(new("kN", 1, "kn"), new("N", 0.001, "n"), new("lbf", NewtonsPerPound / 1000, "lbf lb lbs"));

    public static Dimension Mass { get; } =
        new(new("kg", 1, "kg"), new("g", 0.001, "g"), new("lb", KilogramsPerPound, "lb lbs"));

    public static Dimension PerHour { get; } =
        new(new Unit("1/h", 1, "1/h /h h1 /hr 1/hr /hour perhour /std 1/std prostunde x/h s/h c/h starts/h"));

    public static Dimension HoursPerDay { get; } =
        new(new Unit("h", 1, "h hr hrs hours std stunden h/d h/day h/tag std/tag hrs/day hours/day"));

    public static Dimension Frequency { get; } = new(new Unit("Hz", 1, "hz hertz"));

    public static Dimension Share { get; } = new(new("", 1, "x × pu fach times"), new("%", 0.01, "% percent prozent"));

    public static Dimension Number { get; } = new(new Unit("", 1, "x pc pcs ea st stk stck stück"));

    public IReadOnlyList<Unit> Units { get; }

    public Unit Standard => Units[0];

    /// <summary>
    /// The unit so written, in any case and with any dots, dashes and brackets; null if this dimension has none such.
    /// </summary>
    public Unit? Find(ReadOnlySpan<char> written)
    {
        if (written.SequenceEqual(Standard.Symbol))
        {
            return written.IsEmpty ? null : Standard;
        }

        bySpelling ??= Units
            .SelectMany(unit => unit.Spellings.Split(' '), (unit, spelling) => (spelling, unit))
            .ToDictionary(StringComparer.Ordinal);
        return bySpelling.GetValueOrDefault(Fold(written));
    }

    private static string Fold(ReadOnlySpan<char> written)
    {
        var folded = new StringBuilder();
        foreach (var c in written)
        {
            _ = c switch
            {
                '°' or 'º' or '˚' => folded.Append("deg"),
                '℃' => folded.Append("degc"),
                '℉' => folded.Append("degf"),
                '²' => folded.Append('2'),
                '¹' => folded.Append('1'),
                '″' or '”' or '“' => folded.Append('"'),
                '.' or '·' or '⋅' or '*' or '-' or '−' or '–' or '⁻' or '^' or '_' or '(' or ')' or '[' or ']' =>
                    folded,
                _ => char.IsWhiteSpace(c) ? folded : folded.Append(char.ToLowerInvariant(c)),
            };
        }

        return folded.Replace("degrees", "deg").Replace("grad", "deg").ToString();
    }
}
