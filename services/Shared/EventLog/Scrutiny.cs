namespace Coupling.EventLog;

/// <summary>
/// How a read makes sure that the part of a long stream which it has verified before is still untouched.
/// </summary>
public enum Scrutiny
{
    /// <summary>
    /// By its length and its head each time, and by all its rows every few seconds. The cost is flat.
    /// </summary>
    Usual,

    /// <summary>By all its rows, now: before a step that binds someone.</summary>
    EveryRow,
}
