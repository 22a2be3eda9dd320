namespace Coupling.Engine.Search;

/// <summary>
/// Where a candidate stands among the others. Each member decides only where all before it are equal.
/// </summary>
/// <param name="Kind">How well its kind of coupling suits the duty.</param>
/// <param name="ExceedsALimit">One within all its limits comes before one that may be short.</param>
/// <param name="OpenChecks">The fewer the better.</param>
/// <param name="Preference">Its place in the duty's <c>prefer</c>, or the place after the last.</param>
/// <param name="IsTooStiff">A piston machine calls for a highly elastic series, and this is none.</param>
/// <param name="CatalogOrder">
/// By series, then the smaller size, then the variant listed first, which is the softer.
/// </param>
internal readonly record struct Rank(
    KindFit Kind,
    bool ExceedsALimit,
    int OpenChecks,
    int Preference,
    bool IsTooStiff,
    (int Series, int Size, int Variant) CatalogOrder
)
{
    public static Rank Of(Drive drive, VariantEntry variant, bool exceedsALimit, int openChecks, int sizeOrder)
    {
        var (series, prefer) = (variant.Series, drive.Duty.Prefer);
        var preference = prefer.Count > 0 && prefer.IndexOf(series.Id) is >= 0 and var place ? place : prefer.Count;
        var isTooStiff = drive.IsReciprocating && !series.HighlyElastic;
        var order = (variant.SeriesOrder, sizeOrder, variant.VariantOrder);
        return new(FitOf(series.Kind, drive), exceedsALimit, openChecks, preference, isTooStiff, order);
    }

    public static int Compare(in Rank a, in Rank b) =>
        a.Kind != b.Kind ? a.Kind - b.Kind
        : a.ExceedsALimit != b.ExceedsALimit ? a.ExceedsALimit.CompareTo(b.ExceedsALimit)
        : a.OpenChecks != b.OpenChecks ? a.OpenChecks - b.OpenChecks
        : a.Preference != b.Preference ? a.Preference - b.Preference
        : a.IsTooStiff != b.IsTooStiff ? a.IsTooStiff.CompareTo(b.IsTooStiff)
        : a.CatalogOrder.CompareTo(b.CatalogOrder);

    public static KindFit FitOf(SeriesKind kind, Drive drive) =>
        kind switch
        {
            SeriesKind.Servo => drive.IsServo || drive.NeedsNoBacklash ? KindFit.Leads : KindFit.ForServoDrives,
            SeriesKind.Rigid => drive.NeedsRigid ? KindFit.Leads : KindFit.ForExactAlignment,
            _ => KindFit.CalledFor,
        };
}

/// <summary>Whether a duty calls for a kind of coupling, in the order in which they are offered.</summary>
internal enum KindFit
{
    Leads,
    CalledFor,
    ForServoDrives,
    ForExactAlignment,
}
