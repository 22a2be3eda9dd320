using Coupling.Engine.Checks;
using Coupling.Engine.Search;

namespace Coupling.Engine.Results;

/// <summary>
/// Gives every variant its place in an evaluation: as a candidate in order of <see cref="Rank"/>, or as an exclusion.
/// </summary>
internal static class Shortlist
{
    /// <returns>The contenders that became candidates, in their order.</returns>
    public static IReadOnlyList<Contender> Fill(
        Evaluation evaluation,
        Drive drive,
        VariantEntry[] variants,
        Worksheet sheet
    )
    {
        var contenders = Contender.All(drive, variants, sheet);
        var ranked = Contender.Ranked(contenders);
        AddExclusions(evaluation, contenders, sheet);
        foreach (var contender in ranked)
        {
            evaluation.Candidates.Add(Candidates.Found(contender, sheet));
        }

        return ranked;
    }

    /// <summary>
    /// Spares most of what a <see cref="Summary"/> would take away. The advice reads the first candidate's working.
    /// </summary>
    public static IReadOnlyList<Contender> FillInBrief(
        Evaluation evaluation,
        Drive drive,
        VariantEntry[] variants,
        Worksheet sheet
    )
    {
        var contenders = Contender.All(drive, variants, sheet);
        var ranked = Contender.Ranked(contenders);
        if (ranked.Count == 0)
        {
            AddExclusions(evaluation, contenders, sheet);
            return ranked;
        }

        evaluation.Candidates.Add(Candidates.Found(ranked[0], sheet));
        for (var i = 1; i < ranked.Count; i++)
        {
            evaluation.Candidates.Add(Candidates.InBrief(ranked[i], sheet));
        }

        return ranked;
    }

    /// <summary>Works out the first candidate alone, and the exclusions only if there is none.</summary>
    public static IReadOnlyList<Contender> FillBest(
        Evaluation evaluation,
        Drive drive,
        VariantEntry[] variants,
        Worksheet sheet
    )
    {
        if (Contender.Leader(drive, variants, sheet) is not { } leader)
        {
            return Fill(evaluation, drive, variants, sheet);
        }

        evaluation.Candidates.Add(Candidates.Found(leader, sheet));
        return [leader];
    }

    private static void AddExclusions(Evaluation evaluation, List<Contender> contenders, Worksheet sheet)
    {
        foreach (var contender in contenders)
        {
            if (contender.Search.Best is null)
            {
                evaluation.Exclusions.Add(Exclude(contender, sheet));
            }
        }
    }

    private static Exclusion Exclude(Contender contender, Worksheet sheet)
    {
        var demand = contender.Demand;
        var nearest = contender.Search.Nearest(demand, sheet);
        sheet.StartWriting(CheckStatus.Fail);
        if (nearest is null)
        {
            AllChecks.OfVariant(demand, sheet);
        }
        else
        {
            var trial = new Trial(demand, nearest);
            AllChecks.OfSize(trial, HubPair.Of(trial), sheet);
            AllChecks.OfChosenSize(trial, sheet);
        }

        var exclusion = new Exclusion
        {
            Series = demand.Variant.Series.Id,
            Variant = demand.Variant.Variant.Id,
            Size = nearest?.Size.Id ?? "",
        };
        sheet.CopyChecksTo(exclusion.Checks);
        return exclusion;
    }
}
