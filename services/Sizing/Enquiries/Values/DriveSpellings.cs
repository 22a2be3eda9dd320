using System.Text.RegularExpressions;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.TableFiles;

namespace Coupling.Enquiries.Values;

/// <summary>
/// Reads what people write of a driver, its speed and its peak. One such text may fill several fields.
/// </summary>
internal static class DriveSpellings
{
    public const string Inverter = """
        vfd|vsd|vvvf|asd|afd|fu|inverter|(frequency~)?converter|variable~(speed|frequency)|adjustable~(speed|frequency)
        |speed~controlled|(frequenz)?umrichter\w*|drehzahl(geregelt|variabel|regelung)\w*|frequenzgeregelt\w*
        """;

    private const string Cylinders = @"(?<count>[0-9]{1,2})~(cyl(inders?)?|zyl(inder)?)|[vlri]~(?<count>[0-9]{1,2})";

    private static readonly (Regex Words, string Field, object Value)[] DriverWords =
    [
        (
            Words(
                @"diesel\w*|petrol|gasoline|(natural~)?gas~(engine|motor)|engine|piston|combustion|(verbrennungs|otto|benzin|kolben)motor"
            ),
            "driver",
            Driver.PistonEngine
        ),
        (Words("servo(motor|antrieb)?"), "driver", Driver.ServoMotor),
        (Words("stepper|schrittmotor"), "driver", Driver.StepperMotor),
        (Words("((steam|gas|water|dampf|wasser)~)?turbine"), "driver", Driver.Turbine),
        (Words("hydraulic|hydraulikmotor|hydromotor"), "driver", Driver.HydraulicMotor),
        (Words(Inverter), "variable_speed", true),
        (Words(@"soft~start(er)?|rvss|sanft(anlauf|anlasser|starter)\w*"), "soft_start", true),
        (Words("brake~motor|brake|bremsmotor|bremse"), "brake_side", BrakeSide.Driver),
        (
            Words(
                """
                electric(al)?|e~motor|elektro(motor)?|elektrisch|ac|dc|induction|squirrel~cage|(drehstrom|asynchron)(motor)?|3~ph(ase)?
                |dol|d\.o\.l|direct(~on~line)?|direkt\w*|across~the~line|fvnr|star~delta|wye~delta|stern~dreieck|y~[dδ]|(fixed|constant)~speed|netz(betrieb)?
                """
            ),
            "driver",
            Driver.ElectricMotor
        ),
    ];

    private static readonly Regex CylinderCount = Words(Cylinders);
    private static readonly Regex Padding = Words(
        @"motor|drive[n]?|antrieb|betrieb|with|mit|on|am|and|und|fed|start(er)?|controlled|turbo|[24]~(stroke|takt)"
    );
    private static readonly Regex PoleCount = Spellings.Pattern(@"^(?<count>[0-9]{1,2})~(p|poles?|pol(ig|e)?)\.?$");
    private static readonly Regex Synchronous = Spellings.Pattern(@"\(?\b(sync?(hron(ous)?)?)\b\.?\)?");
    private static readonly Regex Multiple = Spellings.Pattern(
        @"^[x×]?\s*(?<figure>[\d.,]+)\s*((?<percent>%)|[x×*·]|-?fach|times|p\.?u\.?|)\s*(of\s|von\s)?([mt]~n|flt|rated|nenn\w*)?(\storque)?$"
    );
    private static readonly Regex RatioText = Spellings.Pattern(
        @"^(i\s*=?\s*)?(1\s*[:/]\s*(?<figure>[\d.,]+)|(?<figure>[\d.,]+)(\s*([:/]|to|zu)\s*1)?)$"
    );
    private static readonly Regex Direct = Spellings.Pattern(@"^(direct|direkt|none|no|ohne|keine?|nein)\b");

    /// <summary>
    /// A kind of driver, or words such as <c>VFD</c>, <c>Diesel 4-cyl</c> and <c>brake motor</c>. Every word must be
    /// known.
    /// </summary>
    public static FieldValue DriverOf(string text, Notation notation)
    {
        var plain = Vocabulary.Drivers.Read(text);
        if (plain.Problem is null)
        {
            return plain;
        }

        var rest = Spellings.Fold(text);
        List<(string Field, object Value)> said = [];
        if (CylinderCount.Match(rest) is { Success: true } cylinders)
        {
            said.AddRange([("driver", Driver.PistonEngine), ("cylinders", Count(cylinders))]);
            rest = CylinderCount.Replace(rest, " ");
        }

        foreach (var (words, field, value) in DriverWords.Where(entry => entry.Words.IsMatch(rest)))
        {
            said.Add((field, value));
            rest = words.Replace(rest, " ");
        }

        // "VFD/DOL" starts across the line at times, so the inverter must not lower its peak.
        var drivers = said.Where(each => each.Field == "driver").Select(each => each.Value).Distinct().ToList();
        var startsBothWays =
            said.Exists(each => each.Value is true) && Spellings.Fold(text).Contains("dol", StringComparison.Ordinal);
        return
            said.Count == 0
            || drivers.Count > 1
            || startsBothWays
            || Padding.Replace(rest, "").Any(char.IsLetterOrDigit)
            ? plain
            : new FieldValue(drivers.FirstOrDefault(Driver.ElectricMotor))
            {
                Also = said.FindAll(each => each.Field != "driver"),
            };
    }

    /// <summary>The count in words such as <c>6-cylinder</c> and <c>V8</c>; null if there is none.</summary>
    public static int? CylindersIn(string text) =>
        CylinderCount.Match(Spellings.Fold(text)) is { Success: true } cylinders ? Count(cylinders) : null;

    /// <summary>How a motor is started or controlled, which says nothing of the kind of driver.</summary>
    public static FieldValue Starter(string text, Notation notation) => DriverOf(text, notation) with { Value = null };

    public static FieldValue VariableSpeed(string text, Notation notation) =>
        Vocabulary.Switch.Read(text) is var plain
        && plain.Problem is not null
        && Starter(text, notation) is { Problem: null } starter
            ? starter
            : plain;

    /// <summary>A speed, a range, a number of poles or a synchronous speed. A range gives no nameplate speed.</summary>
    public static FieldValue Speed(string text, Notation notation)
    {
        var plain = TopSpeed(text, notation);
        if (plain.Problem is null)
        {
            return plain.Also.Count == 0
                ? plain
                : FieldValue.Nothing with
                {
                    Also = [("max_speed_rpm", plain.Value!), .. plain.Also],
                };
        }

        var folded = Spellings.Fold(text);
        return PoleCount.Match(folded) is { Success: true } poles
                ? FieldValue.Nothing with
                {
                    Also = [("poles", Count(poles))],
                }
            : Synchronous.IsMatch(folded) ? SynchronousSpeed(Synchronous.Replace(folded, ""), notation)
            : plain;
    }

    public static FieldValue TopSpeed(string text, Notation notation)
    {
        var plain = FieldValue.Of(Quantity.Parse(text, Dimension.Speed, notation));
        if (plain.Problem is null || Spellings.Range(text) is not var (from, to))
        {
            return plain;
        }

        var (low, high) = (
            Quantity.Parse(from, Dimension.Speed, notation),
            Quantity.Parse(to, Dimension.Speed, notation)
        );
        return (low.Problem ?? high.Problem) is { } problem ? FieldValue.Refused(problem)
            : low.Value >= 0 && low.Value < high.Value
                ? new FieldValue(high.Value) { Also = [("variable_speed", true)] }
            : plain;
    }

    public static FieldValue SynchronousSpeed(string text, Notation notation)
    {
        var speed = Quantity.Parse(text, Dimension.Speed, notation);
        foreach (var hertz in (ReadOnlySpan<double>)[50, 60])
        {
            if (speed.Problem is null && 120 * hertz / speed.Value is >= 2 and <= 48 and var poles && poles % 2 == 0)
            {
                return FieldValue.Nothing with { Also = [("poles", (int)poles), ("frequency_hz", hertz)] };
            }
        }

        return FieldValue.Refused(speed.Problem ?? $"{Phrase.Quote(text)} is no synchronous speed at 50 or 60 Hz");
    }

    public static FieldValue Poles(string text, Notation notation) =>
        PoleCount.Match(Spellings.Fold(text)) is { Success: true } poles
            ? new FieldValue(Count(poles))
            : Spellings.WholeNumber(text, notation);

    /// <summary>A motor for both mains has no one frequency, and the engine then allows for either.</summary>
    public static FieldValue Frequency(string text, Notation notation) =>
        ColumnName.Key(text) is "5060" or "5060hz" or "50hz60hz" && text.Contains('/')
            ? FieldValue.Nothing
            : FieldValue.Of(Quantity.Parse(text, Dimension.Frequency, notation));

    /// <summary>
    /// <c>31.4</c>, <c>i=31.4</c> or <c>31.4:1</c>. <c>1:31.4</c> is a reduction too, as gearbox makers write it.
    /// </summary>
    public static FieldValue Ratio(string text, Notation notation)
    {
        var folded = Spellings.Fold(text);
        var figure = RatioText.Match(folded) is { Success: true } ratio ? ratio.Groups["figure"].Value : text;
        return Direct.IsMatch(folded)
            ? FieldValue.Nothing
            : FieldValue.Of(Quantity.Parse(figure, Dimension.Number, notation));
    }

    /// <summary>A torque, or a share of the rated one: <c>280 %</c>, <c>2.8 x Tn</c>.</summary>
    public static FieldValue PeakTorque(string text, Notation notation)
    {
        var torque = FieldValue.Of(Quantity.Parse(text, Dimension.Torque, notation));
        return
            torque.Problem is not null
            && Multiple.IsMatch(Spellings.Fold(text))
            && PeakFactor(text, notation with { Unit = null }) is { Problem: null } factor
            ? FieldValue.Nothing with
            {
                Also = [("driver_peak_factor", factor.Value!)],
            }
            : torque;
    }

    public static FieldValue PeakFactor(string text, Notation notation)
    {
        var plain = Quantity.Parse(text, Dimension.Share, notation);
        return plain.Problem is not null && Multiple.Match(Spellings.Fold(text)) is { Success: true } multiple
            ? FieldValue.Of(
                Quantity.Parse(
                    $"{multiple.Groups["figure"]}{multiple.Groups["percent"]}",
                    Dimension.Share,
                    notation with
                    {
                        Unit = null,
                    }
                )
            )
            : FieldValue.Of(plain);
    }

    private static int Count(Match match) => int.Parse(match.Groups["count"].ValueSpan, provider: null);

    private static Regex Words(string words) => Spellings.Pattern($@"\b({words})\b");
}
