namespace Coupling.Wording;

/// <summary>The one rounding of a utilisation, for pages, documents and the command alike.</summary>
public static class Utilisation
{
    /// <summary>
    /// Whole per cent, rounded up, so that no reserve is overstated and nothing over its limit shows 100.
    /// </summary>
    public static double Percent(double ratio)
    {
        // 0.07 × 100 is 7.000000000000001 in binary, and is not to become 8.
        var percent = Math.Ceiling(Math.Round(ratio * 100, 9));
        return ratio > 1 ? Math.Max(percent, 101) : percent;
    }
}
