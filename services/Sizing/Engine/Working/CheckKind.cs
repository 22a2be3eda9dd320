namespace Coupling.Engine.Working;

/// <summary>
/// The kinds of check, in the order of a calculation sheet. A name travels in kebab case as <see cref="Check.Kind"/>.
/// </summary>
internal enum CheckKind
{
    RatedTorque,
    PeakTorque,
    Speed,
    Temperature,
    Starts,
    Application,
    Bore,
    Grip,
    KeyPressure,
    Bending,
    Misalignment,
    Resonance,
    VibratoryTorque,
    DampingPower,
    Requirement,
}
