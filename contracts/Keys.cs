using Coupling.Contracts.Catalog.V1;

namespace Coupling.Contracts;

/// <summary>Which parallel key a shaft has. A sizing and a drawing must agree on it.</summary>
internal static class Keys
{
    /// <summary>A whole number of sixteenths of an inch is an inch size, unless it is whole millimetres too.</summary>
    public static bool IsInchShaft(double mm) => Inches.Nearest(mm, parts: 16) is not null && !double.IsInteger(mm);

    /// <summary>None for a shaft off the tables, or one that cannot be told to be metric or inch.</summary>
    public static Key? KeyFor(this Catalog.V1.Catalog catalog, double mm, bool inch) =>
        inch ? RowFor(Inches.Nearest(mm, parts: 16) ?? mm, catalog.InchKeys)
        : NearbyInchSize(mm) is not null ? null
        : RowFor(mm, catalog.Keys);

    /// <summary>
    /// The inch size that a figure such as 47.6 mm, which no metric shaft is, may have been rounded from.
    /// </summary>
    public static double? NearbyInchSize(double mm)
    {
        var offMm = Math.IEEERemainder(mm, Inches.Mm / 32);
        var isMetric = Math.Abs(Math.IEEERemainder(mm, 0.5)) <= 1e-6;
        return !isMetric && Math.Abs(offMm) < 0.03 ? Math.Round(mm - offMm, 6) : null;
    }

    private static Key? RowFor(double mm, IEnumerable<Key> keys) =>
        keys.FirstOrDefault(key => mm > key.OverMm && mm <= key.UpToMm);
}
