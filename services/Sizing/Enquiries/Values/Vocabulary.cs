using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.TableFiles;

namespace Coupling.Enquiries.Values;

/// <summary>
/// The words for one choice, in English and German. Of each value's words the first is the documented one.
/// </summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<string, object> values = new(StringComparer.Ordinal);
    private readonly List<string> documented = [];

    // The prefix makes the protobuf names of JSON, such as LOAD_CLASS_HEAVY, words too.
    private Vocabulary(string protobufPrefix, params Entry[] entries)
    {
        foreach (var (value, words) in entries)
        {
            var list = words.Split(' ');
            documented.Add(list[0]);
            values[protobufPrefix + ColumnName.Key(list[0])] = value;
            foreach (var word in list)
            {
                values[ColumnName.Key(word)] = value;
            }
        }
    }

    public static Vocabulary Drivers { get; } =
        new(
            "driver",
            new(
                Driver.ElectricMotor,
                "electric-motor motor electric electrical e-motor ac-motor dc-motor induction-motor gear-motor elektromotor elektro elektrisch drehstrommotor asynchronmotor getriebemotor"
            ),
            new(
                Driver.Turbine,
                "turbine steam-turbine gas-turbine water-turbine dampfturbine gasturbine wasserturbine"
            ),
            new(Driver.HydraulicMotor, "hydraulic-motor hydraulic hydraulikmotor hydromotor hydraulisch"),
            new(
                Driver.PistonEngine,
                "piston-engine engine diesel diesel-engine petrol-engine gasoline-engine gas-engine combustion-engine kolbenmotor kolbenmaschine verbrennungsmotor dieselmotor ottomotor benzinmotor gasmotor"
            ),
            new(Driver.ServoMotor, "servo-motor servo servo-drive servoantrieb"),
            new(Driver.StepperMotor, "stepper-motor stepper stepping-motor step-motor schrittmotor")
        );

    // There is no L or H: "leicht" and "hoch" are not settled by their letter the way the catalogues' G, M and S are.
    public static Vocabulary LoadClasses { get; } =
        new(
            "loadclass",
            new(
                LoadClass.Uniform,
                "uniform g u light even steady uniform-load gleichmäßig gleichförmig leicht gleichmäßige-belastung"
            ),
            new(
                LoadClass.Moderate,
                "moderate m medium moderate-shock moderate-shocks moderate-load mittel mäßig mittlere mittelschwer mittlere-belastung mäßige-stöße"
            ),
            new(
                LoadClass.Heavy,
                "heavy s severe heavy-shock heavy-shocks heavy-load heavy-duty schwer schwere stark schwere-belastung starke-stöße"
            )
        );

    public static Vocabulary ShockClasses { get; } =
        new(
            "shockclass",
            new(ShockClass.Light, "light leicht"),
            new(ShockClass.Medium, "medium moderate mittel"),
            new(ShockClass.Heavy, "heavy schwer stark")
        );

    public static Vocabulary Sides { get; } =
        new(
            "excitationside",
            new(ExcitationSide.Driver, "driver motor antrieb antriebsseite"),
            new(ExcitationSide.Load, "load driven last lastseite abtrieb abtriebsseite")
        );

    public static Vocabulary BrakeSides { get; } =
        new(
            "brakeside",
            new(
                BrakeSide.Driver,
                "driver motor drive input motor-side driver-side brake-motor antrieb antriebsseite antriebsseitig motorseite motorseitig bremsmotor"
            ),
            new(
                BrakeSide.Load,
                "load driven machine output load-side driven-side last lastseite lastseitig abtrieb abtriebsseite abtriebsseitig"
            )
        );

    public static Vocabulary Switch { get; } =
        new(
            "",
            new(true, "yes y true 1 x ja j wahr"),
            new(false, "no n false 0 nein falsch none without ohne kein keine")
        );

    public static Vocabulary Positions { get; } =
        new(
            "",
            new(
                GearboxSide.Motor,
                "motor input motor-side input-side high-speed high-speed-side hs hss motorseite motorseitig antrieb antriebsseite antriebsseitig eingang"
            ),
            new(
                GearboxSide.Output,
                "output output-side low-speed low-speed-side ls lss abtrieb abtriebsseite abtriebsseitig ausgang"
            ),
            new(GearboxSide.Both, "both both-sides beide beidseitig beide-seiten")
        );

    public string Choices => string.Join(", ", documented);

    /// <summary>The words for one of the contract's choices.</summary>
    public static Vocabulary Of(Type choice) =>
        new[] { Drivers, LoadClasses, ShockClasses, Sides, BrakeSides }.Single(each =>
            each.values.Values.First().GetType() == choice
        );

    public FieldValue Read(string text) =>
        values.TryGetValue(ColumnName.Key(text), out var value)
            ? new FieldValue(value)
            : new FieldValue(null, $"{Phrase.Quote(text)} is none of {Choices}");

    private sealed record Entry(object Value, string Words);
}
