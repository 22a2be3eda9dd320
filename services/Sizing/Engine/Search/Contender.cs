namespace Coupling.Engine.Search;

/// <summary>One variant after its sizes were searched for a drive.</summary>
internal sealed class Contender
{
    public Contender(Drive drive, VariantEntry variant, Worksheet sheet)
    {
        Demand = new Demand(drive, variant);
        Search = SizeSearch.Run(Demand, sheet);
        if (Search.Best is { } best)
        {
            Rank = Rank.Of(drive, variant, Search.ExceedsALimit, Search.OpenChecks, best.OrderInSeries);
        }
    }

    public Demand Demand { get; }

    public SizeSearch Search { get; }

    /// <summary>Only where the search has found a size.</summary>
    public Rank Rank { get; }

    /// <summary>One for each variant, in their order.</summary>
    public static List<Contender> All(Drive drive, VariantEntry[] variants, Worksheet sheet) =>
        [.. variants.Select(variant => new Contender(drive, variant, sheet))];

    /// <summary>Those that have a size, best first.</summary>
    public static List<Contender> Ranked(List<Contender> contenders)
    {
        var ranked = contenders.FindAll(contender => contender.Search.Best is not null);
        ranked.Sort((a, b) => Rank.Compare(a.Rank, b.Rank));
        return ranked;
    }

    /// <summary>
    /// The one that ranks first, found without searching those that cannot; none if no variant has a size.
    /// </summary>
    public static Contender? Leader(Drive drive, VariantEntry[] variants, Worksheet sheet)
    {
        Contender? leader = null;
        foreach (var variant in variants)
        {
            leader = IfAheadOf(leader, drive, variant, sheet) ?? leader;
        }

        return leader;
    }

    /// <summary>Another of these variants ranks before it for the same drive.</summary>
    public bool IsBeatenAmong(VariantEntry[] variants, Worksheet sheet)
    {
        foreach (var variant in variants)
        {
            if (variant != Demand.Variant && IfAheadOf(this, Demand.Drive, variant, sheet) is not null)
            {
                return true;
            }
        }

        return false;
    }

    private static Contender? IfAheadOf(Contender? rival, Drive drive, VariantEntry variant, Worksheet sheet)
    {
        if (rival is not null && Rank.Compare(Shortcuts.BestPossibleRank(drive, variant), rival.Rank) > 0)
        {
            return null;
        }

        var next = new Contender(drive, variant, sheet);
        return next.Search.Best is not null && (rival is null || Rank.Compare(next.Rank, rival.Rank) < 0) ? next : null;
    }
}
