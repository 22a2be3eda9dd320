namespace Coupling.Engine.Checks;

/// <summary>
/// T_S ≤ T_Kmax for each <see cref="Shock"/> and each load case. A size that prints a rated torque only is checked for
/// given peaks alone: it passes up to that torque, and is open above.
/// </summary>
internal static class PeakTorqueCheck
{
    public static void Run(in Trial trial, Worksheet sheet)
    {
        var demand = trial.Demand;
        var whyUnchecked = WhyDriverPeakIsUnchecked(trial);
        if (whyUnchecked != Code.None)
        {
            sheet.Assume(whyUnchecked);
            sheet.Caveat(Code.NoPeakTorquePrinted);
        }

        Run(trial, whyUnchecked == Code.None ? demand.DriverShock : null, sheet);
        Run(trial, demand.BrakeShock, sheet);
        Run(trial, demand.LoadShock, sheet);
        HeavyLoad(trial, sheet);

        // A sleeve's load cases are combined with their bending and axial force, under grip.
        var cases = demand.Variant.IsSleeve ? [] : trial.Drive.LoadCases;
        for (var i = 0; i < cases.Length; i++)
        {
            if (sheet.Add(CheckKind.PeakTorque, Judge(trial, Torque.Known(cases[i].TorqueNm)), "Nm") is { } check)
            {
                check.About(GripCheck.LoadCaseName(i)).By("T_Kmax ≥ M_T").From(trial.Size.Source);
                check.Factor("M_T", cases[i].TorqueNm, "Nm");
            }
        }
    }

    private static Outcome Judge(in Trial trial, Torque required) =>
        trial.Entry.MaxTorqueNm is not null
            ? Outcome.OfPrinted(required, atMost: trial.MaxTorqueNm, Code.NoGripRow)
            : Outcome.Of(required.Nm, atMost: trial.Entry.RatedTorqueNm ?? 0).OrOpen(Code.NoMaximumTorque);

    private static void Run(in Trial trial, Shock? shock, Worksheet sheet)
    {
        if (shock is not null && sheet.Add(CheckKind.PeakTorque, Judge(trial, shock.Required), "Nm") is { } check)
        {
            shock.Show(check, trial.Demand).From(trial.Size.Source);
        }
    }

    /// <summary>
    /// DIN 740-2 has no load factor: it knows of a heavy load only through the load's own peak or a service factor.
    /// This is a check of its own, so that a size that holds the driver's shock still ranks above one that may not.
    /// </summary>
    private static void HeavyLoad(in Trial trial, Worksheet sheet)
    {
        var isUncovered = trial.Duty is { HasServiceFactor: false, HasLoadPeakTorqueNm: false };
        if (trial.Method.Torque != TorqueMethod.Din740 || trial.Drive.LoadClass != LoadClass.Heavy || !isUncovered)
        {
            return;
        }

        var shock = trial.Demand.DriverShock;
        var outcome = Outcome.Open(Code.NoFactorForHeavyLoad, shock.Required.Nm, trial.MaxTorqueNm);
        if (sheet.Add(CheckKind.PeakTorque, outcome, "Nm") is { } check)
        {
            shock.Show(check, trial.Demand).About("heavy-load").From(trial.Size.Source);
        }
    }

    private static Code WhyDriverPeakIsUnchecked(in Trial trial)
    {
        var drive = trial.Drive;
        if (trial.Entry.MaxTorqueNm is not null || drive.IsServo)
        {
            return Code.None;
        }

        if (!drive.GivesDriverPeak)
        {
            return Code.PeakNotChecked;
        }

        var hasFactorForStarts = trial.Demand.Variant.Series.Kind == SeriesKind.General && !trial.Method.Borrowed;
        var plainStartNm = Drive.PlainStartRatio * drive.DriverTorqueNm;
        var isPlainStart = !drive.HasStrongShocks && Outcome.Holds(drive.DriverPeakNm, plainStartNm);
        var holdsAnyway = Judge(trial, trial.Demand.DriverShock.Required).Passes;
        return hasFactorForStarts && isPlainStart && !holdsAnyway ? Code.StartLeftToServiceFactor : Code.None;
    }
}
