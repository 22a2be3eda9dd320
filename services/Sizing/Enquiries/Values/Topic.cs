namespace Coupling.Enquiries.Values;

/// <summary>What free text can say that enlarges a coupling or rules one out.</summary>
internal enum Topic
{
    Cancelled,
    Explosion,
    Zone,
    Ambient,
    Heat,
    Engine,
    OtherDriver,
    BrakeMotor,
    Brake,
    Gear,
    Spacer,
    Inverter,
    Reversing,
    Starts,
    Shocks,
    ServiceFactor,
    Overload,
    BacklashFree,
    FailSafe,
    Vertical,
    Intermittent,
    EngineMaker,
    Shaft,
    Harmless,
    Power,
    PowerUnit,
    Torque,
    Speed,
    FluidTemperature,
    Temperature,
}

/// <param name="Topic">What is spoken of.</param>
/// <param name="Words">The words that do so, folded.</param>
/// <param name="Figure">The figure that goes with them, with its unit; empty if there is none.</param>
/// <param name="IsDenied">As in "no brake" and "non-hazardous".</param>
internal sealed record Mention(Topic Topic, string Words, string Figure, bool IsDenied);
