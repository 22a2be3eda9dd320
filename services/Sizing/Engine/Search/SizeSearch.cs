using Coupling.Engine.Checks;

namespace Coupling.Engine.Search;

/// <summary>
/// The sizes of one variant that matter for a duty. Ratings do not always rise with size, so none is skipped on a
/// guess.
/// </summary>
/// <param name="Best">Among the sizes without a failed check, the first of those with the fewest open ones.</param>
/// <param name="OpenChecks">How many checks of <paramref name="Best"/> are open.</param>
/// <param name="ExceedsALimit">One of them asks more than it is known to give.</param>
/// <param name="Smallest">The first size without a failed check.</param>
/// <param name="Tried">Without a best size, those among which the nearest lies.</param>
/// <param name="Miss">The nearest of those that were within reach.</param>
internal readonly record struct SizeSearch(
    SizeEntry? Best,
    int OpenChecks,
    bool ExceedsALimit,
    SizeEntry? Smallest,
    ArraySegment<SizeEntry> Tried,
    NearMiss Miss
)
{
    /// <summary>Only where there is a <see cref="Best"/> size.</summary>
    public (string Coupling, Verdict Verdict) Result =>
        (Best!.Coupling, Worksheet.VerdictOf(failed: false, OpenChecks));

    public static SizeSearch Run(Demand demand, Worksheet sheet)
    {
        sheet.StartCounting();
        AllChecks.OfVariant(demand, sheet);
        if (sheet.Failed)
        {
            return default;
        }

        var (openForAll, allExceed) = (sheet.Open, sheet.ExceedsALimit);
        var (fewestOpen, bestExceeds) = (int.MaxValue, false);
        SizeEntry? best = null,
            smallest = null;
        var sizes = Shortcuts.WorthTrying(demand);
        var (needed, reaches) = (Shortcuts.NeededReach(demand), demand.Variant.Reaches);
        var miss = default(NearMiss);
        for (var i = 0; i < sizes.Count; i++)
        {
            if (!reaches[sizes.Offset + i].Covers(needed))
            {
                continue;
            }

            var size = sizes[i];
            sheet.StartCounting(giveUpAtOpen: fewestOpen);
            Shortcuts.CountUntilDecided(new Trial(demand, size), sheet);
            if (!sheet.Decided)
            {
                (best, fewestOpen, bestExceeds) = (size, sheet.Open, sheet.ExceedsALimit);
                smallest ??= size;
                if (fewestOpen == Shortcuts.OpenBores(demand.Drive, demand.Variant))
                {
                    break;
                }
            }
            else
            {
                miss = miss.OrNearer(size, sheet.Progress);
            }
        }

        if (best is null)
        {
            return new(null, 0, false, null, sizes, miss);
        }

        sheet.StartCounting();
        AllChecks.OfChosenSize(new Trial(demand, best), sheet);
        var open = openForAll + fewestOpen + sheet.Open;
        var exceeds = allExceed || bestExceeds || sheet.ExceedsALimit;
        return sheet.Failed
            ? new(null, 0, false, null, default, new(best, 0))
            : new(best, open, exceeds, FirstThatHolds(demand, smallest!, best, sheet), default, default);
    }

    /// <summary>Without a best size, the one that came nearest; none if the variant fails whatever its size.</summary>
    public SizeEntry? Nearest(Demand demand, Worksheet sheet)
    {
        if (Tried.Count == 1)
        {
            return Tried[0];
        }

        var (nearest, needed) = (Miss, Shortcuts.NeededReach(demand));
        foreach (var size in Tried.AsSpan())
        {
            if (!demand.Variant.Reaches[size.Position].Covers(needed))
            {
                sheet.StartCounting();
                Shortcuts.CountUntilDecided(new Trial(demand, size), sheet);
                nearest = nearest.OrNearer(size, sheet.Progress);
            }
        }

        return nearest.Size;
    }

    /// <summary>A smaller size than the best may still fail a check that the search leaves out.</summary>
    private static SizeEntry FirstThatHolds(Demand demand, SizeEntry smallest, SizeEntry best, Worksheet sheet)
    {
        foreach (var size in demand.Variant.Sizes.AsSpan(smallest.Position..best.Position))
        {
            sheet.StartCounting();
            AllChecks.OfChosenSize(new Trial(demand, size), sheet);
            if (!sheet.Failed && size != smallest)
            {
                Shortcuts.CountUntilDecided(new Trial(demand, size), sheet);
            }

            if (!sheet.Failed)
            {
                return size;
            }
        }

        return best;
    }
}
