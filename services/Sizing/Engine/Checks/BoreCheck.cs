namespace Coupling.Engine.Checks;

/// <summary>d_min ≤ d ≤ d_max: each shaft against the hub that was found for it, by <see cref="BoreFit"/>.</summary>
internal static class BoreCheck
{
    public static void Run(in Trial trial, in HubPair hubs, Worksheet sheet)
    {
        if (trial.Drive.NeedsTaperBushes)
        {
            TaperBushes(trial, hubs, sheet);
        }

        if (trial.Seating == Seating.MotorTable)
        {
            sheet.Assume(Code.AssumedPilotBore);
        }

        Run(trial, hubs.Driver, sheet);
        if (!trial.IsFlanged)
        {
            Run(trial, hubs.Driven, sheet);
        }
    }

    private static void TaperBushes(in Trial trial, in HubPair hubs, Worksheet sheet)
    {
        var outcome = trial.Entry.HasTaperBushes ? Outcome.Pass : Outcome.Fail(Code.NotStated);
        if (sheet.Add(CheckKind.Requirement, outcome) is { } check)
        {
            check.About(HubEntry.AnyTaperBush).From(hubs.Driver.Hub.Hub.Source);
        }
    }

    private static void Run(in Trial trial, in Mounting mounting, Worksheet sheet)
    {
        var (shaft, hub) = (mounting.Shaft, mounting.Hub);
        if (mounting.MissesUsualShaft)
        {
            UsualShaft(shaft, hub, sheet);
        }

        if (sheet.Add(CheckKind.Bore, mounting.BoreOutcome, "mm") is { } check)
        {
            ShowRange(check.About(shaft.Side).From(hub.Hub.Source), hub);
            Explain(check, mounting);
        }

        if (sheet.Candidate is { } candidate)
        {
            AddConditions(candidate, trial, mounting);
        }
    }

    private static void UsualShaft(Shaft shaft, HubEntry hub, Worksheet sheet)
    {
        var outcome = Outcome.Open(Code.UsualShaftDoesNotFit, shaft.UsualMm, hub.MaxBoreMm);
        if (sheet.Add(CheckKind.Bore, outcome, "mm") is { } check)
        {
            check.About("usual-shaft").From(hub.Hub.Source).Citing(check.Required);
        }
    }

    private static void ShowRange(Check check, HubEntry hub)
    {
        var formula =
            hub.MinBoreMm is not null ? "d_min ≤ d ≤ d_max"
            : hub.PilotBoreMm is not null ? "d_pilot < d ≤ d_max"
            : "d ≤ d_max";
        check.By(formula).Factor(hub.MinBoreMm is null ? "d_pilot" : "d_min", LeastBoreMm(hub), "mm");
        check.Factor("d_max", hub.MaxBoreMm, "mm");
    }

    private static void Explain(Check check, in Mounting mounting)
    {
        switch (mounting.Bore.Reason)
        {
            case Code.NoSuchHub:
                check.Reason.Naming(mounting.Shaft.HubChoice is [_, ..] choice ? choice : HubEntry.AnyTaperBush);
                break;
            case Code.NotAStockBore or Code.PastCutOffRow:
                check.Reason.Naming(mounting.Hub.Hub.Bush);
                break;
            case not (Code.RigidNeedsShafts or Code.ShaftNotGiven or Code.OtherTolerance or Code.ShaftWithoutKeyway):
                check.Citing(check.Permitted);
                break;
        }
    }

    private static void AddConditions(Candidate candidate, in Trial trial, in Mounting mounting)
    {
        var (shaft, hub) = (mounting.Shaft, mounting.Hub);
        if (trial.Seating == Seating.MotorTable && hub.Hub.Material == Material.Steel)
        {
            candidate.Conditions.Add(Code.SteelHub.With().Naming(shaft.Side));
        }

        if (shaft.IsPilotBored && mounting.Bore.Status != CheckStatus.Fail)
        {
            var mostMm = hub.DoubtfulAboveMm ?? hub.MaxBoreMm;
            var range = Code.BoreWithinRange.With(mostMm, trial.Drive.TorqueNm).Naming(shaft.Side);
            candidate.Conditions.Add(LeastBoreMm(hub) is { } leastMm ? range.Citing(leastMm) : range);
        }
    }

    private static double? LeastBoreMm(HubEntry hub) => hub.MinBoreMm ?? hub.PilotBoreMm;
}
