namespace Coupling.Enquiries.Prose.Words;

/// <summary>What a word can tell about a drive, or about the words around it. One word may give several cues.</summary>
internal enum Cue
{
    // The things in a drive train.
    Motor,
    Electric,
    Engine,
    Fuel,
    HydraulicMotor,
    Turbine,
    Servo,
    Stepper,
    Drive,
    Gearbox,
    Gearmotor,
    Driven,
    Machine,
    Application,
    Coupling,
    Input,
    Output,
    Side,

    // What a figure is of.
    Shaft,
    Diameter,
    Outer,
    Length,
    Part,
    Gap,
    Distance,
    Radial,
    Axial,
    Angular,
    Offset,
    Power,
    Absorbed,
    Speed,
    Synchronous,
    Torque,
    Peak,
    Load,
    Brake,
    Ratio,
    Poles,
    Cylinders,
    Frame,
    Temperature,
    Ambient,
    Medium,
    Running,
    Starts,
    Quantity,
    ServiceFactor,
    Inertia,
    Current,
    Reference,
    Shafts,
    Max,
    Min,
    PerMinute,
    PerHour,
    PerDay,
    PerLonger,

    // What is so or not.
    Inverter,
    InverterReady,
    SoftStart,
    DirectOnLine,
    Atex,
    Zone,
    Reversing,
    AllDay,
    UniformLoad,
    ModerateLoad,
    HeavyLoad,
    BacklashFree,
    FailSafe,
    TaperBush,
    Rigid,
    Stiff,
    Insulating,
    OilResistant,
    Vertical,
    PilotBored,
    Spacer,
    Belt,
    Special,

    // Grammar.
    Not,
    NotNeeded,
    Doubt,
    Later,
    Old,
    New,
    Was,
    Correction,
    Article,
    Glue,
    Has,
    With,
    Of,
    On,
    At,
    For,
    In,
    To,
    Through,
    And,
    Or,
    Between,
    Connect,
    All,
    Each,
    Item,
    Filler,
    Greeting,
    Closing,
    Company,
}

/// <summary>A set of cues.</summary>
internal readonly record struct Cues(UInt128 Bits)
{
    public static Cues Drivers { get; } =
        Of(Cue.Motor, Cue.Engine, Cue.Fuel, Cue.HydraulicMotor, Cue.Turbine, Cue.Servo, Cue.Stepper);

    public static Cues Owners { get; } = Drivers | Of(Cue.Machine, Cue.Driven);

    /// <summary>They say what a figure is of.</summary>
    public static Cues Labels { get; } = Range(Cue.Shaft, Cue.Reference);

    /// <summary>
    /// A figure straight after one of these is a count or a name, and never the first part of a longer figure.
    /// </summary>
    public static Cues Counts { get; } =
        Of(Cue.Item, Cue.Zone, Cue.Quantity, Cue.Frame, Cue.Reference, Cue.Ratio, Cue.Poles, Cue.ServiceFactor);

    /// <summary>They end a noun phrase.</summary>
    public static Cues Grammar { get; } = Range(Cue.Not, Cue.Company);

    public bool IsEmpty => Bits == 0;

    public static implicit operator Cues(Cue cue) => new(UInt128.One << (int)cue);

    public static Cues operator |(Cues a, Cues b) => new(a.Bits | b.Bits);

    public static Cues Of(params ReadOnlySpan<Cue> cues)
    {
        Cues all = default;
        foreach (var cue in cues)
        {
            all |= cue;
        }

        return all;
    }

    public bool Has(Cues any) => (Bits & any.Bits) != 0;

    public bool Has(params ReadOnlySpan<Cue> any) => Has(Of(any));

    public Cues Without(Cues others) => new(Bits & ~others.Bits);

    private static Cues Range(Cue first, Cue last) => new((UInt128.One << ((int)last + 1)) - ((Cues)first).Bits);
}
