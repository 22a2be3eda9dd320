using Coupling.Engine.Results;

namespace Coupling.Engine.Checks;

/// <summary>
/// M_T ≤ M_max: the larger of the required rated torque and the peak, against what friction carries on the thinner
/// shaft. A sleeve adds its bending and axial force, for each load case: √(M_T² + 2 M_B² + (F_ax · d_w / 2)²) ≤ k ·
/// M_max.
/// </summary>
internal static class GripCheck
{
    /// <summary>A wider bore makes a hollow shaft yield under the clamping.</summary>
    private const double WidestHollowBore = 0.3;

    public static string LoadCaseName(int index) => FormattableString.Invariant($"load-case-{index + 1}");

    public static void Run(in Trial trial, in HubPair hubs, Worksheet sheet)
    {
        var hub = hubs.Driver.Hub;
        if (hub.Kind != HubKind.Friction)
        {
            return;
        }

        if (trial.Duty.HollowBoreMm > 0)
        {
            HollowShaft(trial, hub.Hub, sheet);
        }

        var row = hub.GripOn(trial.Drive.ThinnerShaftMm);
        if (row is not null && sheet.Candidate is { } candidate)
        {
            candidate.Corrections.AddRange(row.Corrections);
        }

        if (row is not null && trial.Demand.Variant.IsSleeve)
        {
            OfSleeve(trial, row, sheet);
        }
        else if (hub.PrintsGrip)
        {
            OfClamp(trial.Demand.Highest, row, hub.Hub, sheet);
        }
    }

    private static void HollowShaft(in Trial trial, Hub hub, Worksheet sheet)
    {
        var widestMm = WidestHollowBore * trial.Drive.ThinnerShaftMm;
        var outcome = Outcome
            .OfPrinted(trial.Duty.HollowBoreMm, atMost: widestMm, Code.HollowShaft)
            .OrOpen(Code.HollowShaft);
        if (sheet.Add(CheckKind.Grip, outcome, "mm") is { } check)
        {
            check.About("hollow-shaft").By("0.3 · d_w ≥ d_b").From(hub.Source);
        }
    }

    private static void OfClamp(Torque torque, Grip? row, Hub hub, Worksheet sheet)
    {
        var outcome = Outcome.OfPrinted(torque, atMost: row?.TorqueNm, Code.NoGripRow);
        if (sheet.Add(CheckKind.Grip, outcome, "Nm") is { } check)
        {
            check.From(hub.Source);
            if (row is not null)
            {
                check.By("M_max ≥ M_T").Factor("M_T", torque.Nm, "Nm").Factor("d_w", row.ShaftMm, "mm", hub.Source);
            }
        }
    }

    private static void OfSleeve(in Trial trial, Grip row, Worksheet sheet)
    {
        var (duty, cases) = (trial.Duty, trial.Drive.LoadCases);
        Combined(trial, trial.Demand.Highest, duty.BendingMomentNm, duty.AxialForceKn, loadCase: null, sheet);
        for (var i = 0; i < cases.Length; i++)
        {
            Combined(trial, Torque.Known(cases[i].TorqueNm), cases[i].BendingMomentNm, cases[i].AxialForceKn, i, sheet);
        }

        if (trial.Drive.ScrewTorqueShare < 1)
        {
            ScrewTorque(trial, sheet);
        }

        if (sheet.Candidate is { } candidate)
        {
            candidate.Findings.AddRange(SleeveFindings.Of(trial, row));
        }
    }

    private static void Combined(
        in Trial trial,
        Torque torque,
        double bendingNm,
        double axialKn,
        int? loadCase,
        Worksheet sheet
    )
    {
        var shaftMm = trial.Drive.ThinnerShaftMm!.Value;
        var axialNm = axialKn * shaftMm / 2; // kN · mm is Nm.
        var others = (2 * bendingNm * bendingNm) + (axialNm * axialNm);
        var resultant = torque with { Nm = Resultant(torque.Nm), LeastNm = Resultant(torque.LeastNm) };
        var outcome = Outcome.OfPrinted(resultant, atMost: trial.MaxTorqueNm, Code.NoGripRow);

        if (sheet.Add(CheckKind.Grip, outcome, "Nm") is { } check)
        {
            check.About(loadCase is { } index ? LoadCaseName(index) : "").From(trial.Size.Source);
            check.By("k · M_max ≥ √(M_T² + 2 · M_B² + (F_ax · d_w / 2)²)");
            check.Factor("M_T", torque.Nm, "Nm").Factor("M_B", bendingNm, "Nm").Factor("F_ax", axialKn, "kN");
            check.Factor("d_w", shaftMm, "mm").Factor("k", trial.Drive.ScrewTorqueShare);
        }

        double Resultant(double torqueNm) => Math.Sqrt((torqueNm * torqueNm) + others);
    }

    private static void ScrewTorque(in Trial trial, Worksheet sheet)
    {
        var screwClass = trial.Size.ScrewClass;
        var leastShare = trial.Method.ScrewClasses.FirstOrDefault(row => row.ScrewClass_ == screwClass)?.MinTorqueShare
            ?? 1;
        var outcome = Outcome.Of(leastShare, atMost: trial.Duty.ScrewTorqueShare, Code.ScrewTorqueTooLow);
        if (sheet.Add(CheckKind.Grip, outcome) is { } check)
        {
            check.About("screw-torque").By("k ≥ k_min").From(trial.Size.Source).Citing(leastShare);
            check.Reason?.Naming(screwClass);
        }
    }
}
