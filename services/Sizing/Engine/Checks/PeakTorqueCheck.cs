using Coupling.Engine.Methods;
using Coupling.Engine.Seats;
using Coupling.Engine.Working;

namespace Coupling.Engine.Checks;

/// <summary>
/// Each <see cref="Shock"/> and each load case's torque, against T_Kmax. A size that prints a rated torque only is
/// checked for given peaks alone: it passes up to that torque, and is open above.
/// </summary>
internal static class PeakTorqueCheck
{
    public static void Run(in Trial trial, Sheet sheet)
    {
        var demand = trial.Demand;
        if (trial.Size.HasMaxTorqueNm || trial.Duty.HasDriverPeakTorqueNm)
        {
            Run(trial, demand.DriverShock, sheet);
        }
        else
        {
            sheet.Assumptions?.Add(Code.PeakNotChecked.With());
        }

        if (demand.LoadShock is { } loadShock)
        {
            Run(trial, loadShock, sheet);
        }

        // A sleeve's load cases are combined with their bending and axial force, under grip.
        var cases = demand.Variant.IsSleeve ? [] : trial.Drive.LoadCases;
        for (var i = 0; i < cases.Length; i++)
        {
            Compare(trial, Torque.Known(cases[i].TorqueNm), sheet)?.About(GripCheck.LoadCaseName(i)).By("T_Kmax ≥ M_T").Factor("M_T", cases[i].TorqueNm, "Nm");
        }
    }

    private static void Run(in Trial trial, Shock shock, Sheet sheet)
    {
        if (Compare(trial, shock.Required, sheet) is { } check)
        {
            shock.Show(check, trial.Demand);
        }
    }

    private static Check? Compare(in Trial trial, Torque required, Sheet sheet)
    {
        var size = trial.Size;
        if (!size.HasMaxTorqueNm)
        {
            return sheet.Add(Kind.PeakTorque, Status.PassOrOpen(required.Nm, size.RatedTorqueNm), required.Nm, size.RatedTorqueNm, "Nm")
                ?.From(size.Source).Because(Code.NoMaximumTorque);
        }

        var permittedNm = trial.MaxTorqueNm;
        var status = required.Against(permittedNm);
        var doubt = double.IsNaN(permittedNm) ? Code.NoGripRow
            : status == CheckStatus.Pass && LeavesHeavyLoadOut(trial) ? Code.NoFactorForHeavyLoad
            : Code.None;
        return sheet.Add(Kind.PeakTorque, doubt == Code.None ? status : CheckStatus.Open, required.Nm, permittedNm, "Nm")
            ?.From(size.Source).Because(doubt == Code.None ? required.WhyOpen(permittedNm) : doubt.With());
    }

    /// <summary>DIN 740-2 has no load factor: it knows of a heavy load only through the load's own peak or a service factor.</summary>
    private static bool LeavesHeavyLoadOut(in Trial trial) =>
        trial.Method.Torque == TorqueMethod.Din740
        && trial.Drive.LoadClass == LoadClass.Heavy
        && trial.Duty is { HasLoadPeakTorqueNm: false, HasServiceFactor: false };
}
