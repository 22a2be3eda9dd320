namespace Coupling.Engine.Checks;

/// <summary>The torque that the maker's method requires ≤ T_KN, or the one torque that a rigid series prints.</summary>
internal static class RatedTorqueCheck
{
    public static void Run(in Trial trial, Worksheet sheet)
    {
        Against(trial.Entry.RatedTorqueNm ?? trial.MaxTorqueNm, "", trial, sheet);
        if (
            trial.Entry.BacklashFreeTorqueNm is { } backlashFreeNm
            && (trial.Duty.Reversing || trial.Drive.NeedsNoBacklash)
        )
        {
            Against(backlashFreeNm, "backlash-free", trial, sheet);
        }
    }

    private static void Against(double? permittedNm, string subject, in Trial trial, Worksheet sheet)
    {
        var (rated, size, duty) = (trial.Demand.Rated, trial.Size, trial.Duty);
        var sizeFactor = trial.Entry.SizeFactor;
        var outcome = Outcome.OfPrinted(rated.Required.Times(sizeFactor), atMost: permittedNm, Code.NoGripRow);

        var withTableFactorNm = rated.WithTableFactorNm * sizeFactor;
        if (permittedNm is { } limitNm && !outcome.Fails)
        {
            outcome =
                trial.Drive.Speeds.TopStandsIn && !duty.HasTorqueNm
                    ? Outcome.Open(Code.NameplateSpeedNeeded, outcome.Required, limitNm)
                    : outcome
                        .OpenIf(!Outcome.Holds(withTableFactorNm, limitNm), Code.ShortWithTableFactor)
                        .OpenIf(trial.Method.Borrowed && !duty.HasServiceFactor, Code.BorrowedMethod);
        }

        if (sheet.Add(CheckKind.RatedTorque, outcome, "Nm") is { } check)
        {
            trial.Demand.ShowRatedTorque(check, size).About(subject).From(size.Source);
            check.Citing(
                outcome.Reason == Code.ShortWithTableFactor ? [rated.Application.Overridden, withTableFactorNm] : []
            );
        }
    }
}
