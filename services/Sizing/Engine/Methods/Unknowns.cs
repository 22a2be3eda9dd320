namespace Coupling.Engine.Methods;

/// <summary>
/// The missing inputs for which a worst case is assumed. Falling short on these alone leaves a check open.
/// </summary>
[Flags]
internal enum Unknowns
{
    None = 0,
    LoadClass = 1,
    Hours = 2,
    Peak = 4,
    BrakeSide = 8,
    Inertias = 16,
}

internal static class UnknownFields
{
    private static readonly (Unknowns Unknown, string Field)[] All =
    [
        (Unknowns.LoadClass, "load_class"),
        (Unknowns.Hours, "hours_per_day"),
        (Unknowns.Peak, "driver_peak_torque_nm"),
        (Unknowns.BrakeSide, "brake_side"),
        (Unknowns.Inertias, "driver_inertia_kgm2"),
        (Unknowns.Inertias, "load_inertia_kgm2"),
    ];

    /// <summary>The duty's fields that would settle them.</summary>
    public static IEnumerable<string> Fields(this Unknowns unknowns) =>
        All.Where(entry => unknowns.HasFlag(entry.Unknown)).Select(entry => entry.Field);
}
