namespace Coupling.Contracts;

/// <summary>The ids under which parts appear in selections and price lists.</summary>
public static class Articles
{
    /// <summary>A whole coupling with its element, unbored.</summary>
    public static string Coupling(string series, string variant, string size) => $"coupling/{series}/{variant}/{size}";

    /// <summary>
    /// Finishing the bore of one hub. Every size that has a hub other than a taper-bushed one has this article.
    /// </summary>
    public static string FinishBoring(string series, string size) => $"boring/{series}/{size}";

    /// <summary>One hub alone, unbored and without a bush. Rigid couplings have none.</summary>
    public static string Hub(string series, string variant, string size, string hub) =>
        $"hub/{series}/{variant}/{size}/{hub.ToLowerInvariant()}";

    /// <summary>A taper bush in any of its stock bores.</summary>
    public static string TaperBush(string bush) => $"bush/{bush}";

    /// <summary>The element of an elastic coupling, as a spare.</summary>
    public static string SpareElement(string series, string variant, string size) =>
        $"element/{series}/{variant}/{size}";
}
