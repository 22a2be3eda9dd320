using Coupling.Engine.Checks;

namespace Coupling.Engine.Search;

/// <summary>
/// What spares the search most of its work. None changes a result: a test holds it against trying every size.
/// </summary>
internal static class Shortcuts
{
    /// <summary>Leaves out only sizes that are certain to fail, and by more than one that is tried.</summary>
    public static ArraySegment<SizeEntry> WorthTrying(Demand demand) =>
        demand.Variant.IsOrderedByBore
            ? AroundTheShaft(demand)
            : new ArraySegment<SizeEntry>(demand.Variant.Sizes)[StrongestTooWeak(demand)..];

    /// <summary>
    /// A size that does not cover this is certain to fail on a bore or on speed, which is seen without seating it.
    /// </summary>
    public static Reach NeededReach(Demand demand)
    {
        var drive = demand.Drive;
        var (driverMm, drivenMm) = (drive.DriverShaft.Mm, demand.Variant.IsFlanged ? null : drive.DrivenShaft.Mm);
        return new(
            ThinnestMm: Math.Min(driverMm ?? double.MaxValue, drivenMm ?? double.MaxValue),
            ThickestMm: Math.Max(driverMm ?? 0, drivenMm ?? 0),
            drive.Speeds.TopRpm
        );
    }

    /// <summary>
    /// <see cref="AllChecks.OfSize"/>, given up once no further check can make this size the candidate.
    /// </summary>
    public static void CountUntilDecided(in Trial trial, Worksheet sheet)
    {
        // The shafts choose a rigid coupling's size, so there the torque matters only for the size that fits them.
        if (trial.Demand.Variant.NeedsShafts && trial.Entry.Hubs.Length == 1 && OnDriver(trial) is { Fails: true } bore)
        {
            sheet.Add(CheckKind.Bore, bore);
            return;
        }

        AllChecks.OfRatings(trial, sheet);
        if (sheet.Decided)
        {
            return;
        }

        var hubs = HubPair.Of(trial);
        BoreCheck.Run(trial, hubs, sheet);
        if (!sheet.Decided)
        {
            AllChecks.OnceSeated(trial, hubs, sheet);
        }
    }

    /// <summary>
    /// A shaft that is not given leaves a check open in every size, so none has fewer open checks than this.
    /// </summary>
    public static int OpenBores(Drive drive, VariantEntry variant) =>
        OpenBores(drive.DriverShaft) + (variant.IsFlanged ? 0 : OpenBores(drive.DrivenShaft));

    /// <summary>No size of this variant can rank before this.</summary>
    public static Rank BestPossibleRank(Drive drive, VariantEntry variant)
    {
        var openApplications = (drive.NeedsTorsionalCalculation ? 1 : 0) + (drive.IsHoist ? 1 : 0);
        return Rank.Of(
            drive,
            variant,
            exceedsALimit: false,
            OpenBores(drive, variant) + openApplications,
            sizeOrder: -1
        );
    }

    private static int OpenBores(Shaft shaft) => shaft.IsGiven || shaft.IsPilotBored ? 0 : 1;

    /// <summary>
    /// Of the leading sizes whose rated torque fails, the place of the strongest. None before it can come nearer.
    /// </summary>
    private static int StrongestTooWeak(Demand demand)
    {
        var (ratingsNm, leastNm, strongest) = (demand.Variant.PlainRatingsNm, demand.Rated.Required.LeastNm, 0);
        for (var i = 0; i < ratingsNm.Length && !Outcome.Holds(leastNm, ratingsNm[i]); i++)
        {
            strongest = ratingsNm[i] > ratingsNm[strongest] ? i : strongest;
        }

        return strongest;
    }

    /// <summary>
    /// Of sizes ordered by bore, those that take the driver's shaft, and on each side the nearest that does not.
    /// </summary>
    private static ArraySegment<SizeEntry> AroundTheShaft(Demand demand)
    {
        var (sizes, widestMm) = (demand.Variant.Sizes, demand.Variant.WidestShaftsMm);
        var (first, beyond) = (0, sizes.Length);
        while (beyond - first > 1)
        {
            var middle = (first + beyond) / 2;
            var isTooNarrow = demand.Drive.BoresBothSides && widestMm[middle] < demand.Drive.DriverShaft.Mm;
            (first, beyond) = isTooNarrow ? (middle, beyond) : (first, middle);
        }

        var last = Math.Min(first + 1, sizes.Length - 1);
        while (last < sizes.Length - 1 && !OnDriver(new(demand, sizes[last])).Fails)
        {
            last++;
        }

        return new(sizes, first, last + 1 - first);
    }

    private static Outcome OnDriver(in Trial trial)
    {
        var fit = BoreFit.Of(trial, trial.Entry.Hubs[0], trial.Drive.DriverShaft);
        return new(fit.Status, trial.Drive.DriverShaft.Mm, fit.LimitMm);
    }
}
