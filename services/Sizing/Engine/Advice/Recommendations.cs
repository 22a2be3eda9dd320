using Coupling.Engine.Search;

namespace Coupling.Engine.Advice;

/// <summary>Says why the first candidate is the one to offer, and which assumptions it rests on.</summary>
internal static class Recommendations
{
    /// <summary>
    /// A warm day in a plant room. Where that would change the result, the assumed ambient bears on it.
    /// </summary>
    private const double WarmRoomC = 40;

    /// <summary>The worst cases that bear on the result exactly where their field is asked for.</summary>
    private static readonly (Code Assumption, string Field)[] WorstCases =
    [
        (Code.AssumedHeavyLoad, "machine"),
        (Code.HeaviestMachine, "machine"),
        (Code.AssumedHours, "hours_per_day"),
        (Code.AssumedPeak, "driver_peak_torque_nm"),
        (Code.AssumedBrakeSide, "brake_side"),
        (Code.AssumedFrequency, "frequency_hz"),
    ];

    public static Recommendation Of(Evaluation evaluation, IReadOnlyList<Contender> ranked, WhatIf whatIf)
    {
        var (first, rank) = (evaluation.Candidates[0], ranked[0].Rank);
        var recommendation = new Recommendation { Coupling = first.Coupling };
        recommendation.Reasons.Add(ByKind(ranked[0]).With());
        recommendation.Reasons.Add(ByChecks(first, rank));
        if (ByOrder(ranked[0]) is not Code.None and var tieBreak)
        {
            recommendation.Reasons.Add(tieBreak.With());
        }

        List<Peer> peers = [];
        for (var i = 1; i < ranked.Count; i++)
        {
            if (IsAsGood(ranked[i].Rank, rank))
            {
                peers.Add(new(evaluation.Candidates[i], ranked[i].Search.Best!));
                recommendation.Peers.Add(evaluation.Candidates[i].Coupling);
            }
        }

        Alternatives.Add(recommendation, new Peer(first, ranked[0].Search.Best!), peers);
        foreach (var assumption in evaluation.Assumptions)
        {
            if (Bears(assumption, evaluation, whatIf))
            {
                recommendation.DecisiveAssumptions.Add(assumption.Code);
            }
        }

        return recommendation;
    }

    private static bool IsAsGood(in Rank other, in Rank first) =>
        (other.Kind == first.Kind || other.Kind == KindFit.CalledFor)
        && (first.ExceedsALimit || !other.ExceedsALimit)
        && other.OpenChecks <= first.OpenChecks;

    private static Code ByKind(Contender first) =>
        (first.Rank.Kind, first.Demand.Variant.Series.Kind) switch
        {
            (KindFit.Leads, SeriesKind.Servo) => Code.ChosenBacklashFree,
            (KindFit.Leads, _) => Code.ChosenRigid,
            (KindFit.CalledFor, SeriesKind.Gear) => Code.ChosenGearCoupling,
            (KindFit.CalledFor, _) => Code.ChosenGeneralPurpose,
            _ => Code.ChosenForWantOfOthers,
        };

    private static Note ByChecks(Candidate first, in Rank rank) =>
        rank.OpenChecks == 0 ? Code.ChosenAllPass.With(first.Checks.Count)
        : rank.ExceedsALimit ? Code.ChosenBeyondALimit.With(rank.OpenChecks)
        : Code.ChosenFewestOpen.With(rank.OpenChecks);

    private static Code ByOrder(Contender first) =>
        first.Rank.Preference < first.Demand.Drive.Duty.Prefer.Count ? Code.ChosenAsPreferred
        : first.Demand.Drive.IsReciprocating && !first.Rank.IsTooStiff ? Code.ChosenHighlyElastic
        : Code.ChosenByOrder;

    /// <summary>A default bears where it decides something. How a given name or figure was read always does.</summary>
    private static bool Bears(Note assumption, Evaluation evaluation, WhatIf whatIf)
    {
        foreach (var (code, field) in WorstCases)
        {
            if (assumption.Is(code))
            {
                return evaluation.Questions.Any(question => question.Field == field);
            }
        }

        if (assumption.Is(Code.AssumedAmbient))
        {
            return whatIf.Changes(new() { AmbientC = WarmRoomC });
        }

        var restsOnFormula =
            whatIf.Leader!.Demand
            is { DriverShock.ByFormula: true }
                or { LoadShock.ByFormula: true }
                or { BrakeShock.ByFormula: true };
        var goesIntoFormula =
            assumption.Is(Code.AssumedMassFactor)
            || assumption.Is(Code.AssumedShockClass)
            || assumption.Is(Code.AssumedStarts);
        var isAside =
            assumption.Is(Code.AssumedDriver)
            || assumption.Is(Code.CorrectedMachineClass)
            || assumption.Is(Code.MachineChoices);
        return goesIntoFormula ? restsOnFormula : !isAside;
    }
}
