namespace Coupling.Engine.Tables;

/// <summary>
/// A figure that a catalogue does not print, or a duty does not give, is null: never 0, and never NaN.
/// </summary>
internal static class Printed
{
    /// <summary>An optional field of a message, which itself reads as 0 when absent.</summary>
    public static double? If(bool has, double figure) => has ? figure : null;
}
