namespace Coupling.Engine.Checks;

/// <summary>
/// The offsets, each as a share of its limit at the highest speed, judged by the series' own
/// <see cref="OffsetMethod"/>.
/// </summary>
internal static class MisalignmentCheck
{
    private const string Sum = "X ≥ ΔW_r / ΔK_r + ΔW_a / ΔK_a + ΔW_w / ΔK_w";
    private const string Largest = "X ≥ max(ΔW_r / ΔK_r, ΔW_a / ΔK_a, ΔW_w / ΔK_w)";
    private const string AxialApart = "X ≥ max(ΔW_r / ΔK_r + ΔW_w / ΔK_w, ΔW_a / ΔK_a)";

    public static void Run(in Trial trial, Worksheet sheet)
    {
        if (trial.Duty is { HasRadialOffsetMm: false, HasAxialOffsetMm: false, HasAngularOffsetDeg: false })
        {
            return;
        }

        var speeds = trial.Drive.Speeds;
        var (outcome, formula) = At(speeds.TopRpm, trial);
        var holdsOnlyAt50Hz = speeds.WorstTopRpm > speeds.TopRpm && !At(speeds.WorstTopRpm, trial).Outcome.Passes;

        if (sheet.Add(CheckKind.Misalignment, outcome.OpenIf(holdsOnlyAt50Hz, Code.FrequencyNeeded)) is { } check)
        {
            new OffsetShares(trial, speeds.TopRpm).Show(check).By(formula).From(trial.Method.Offsets.Source);
            check.Citing(
                outcome.Reason switch
                {
                    Code.OffsetsAboveSpeed => [PrintedUpToRpm(trial)],
                    Code.OffsetsAboveTemperature => [trial.Method.Offsets.UpToC],
                    _ => [],
                }
            );
        }
    }

    /// <summary>
    /// Whatever the series' rule, a share above 1 fails, and an offset without a printed limit is open.
    /// </summary>
    private static (Outcome Outcome, string Formula) At(double rpm, in Trial trial)
    {
        var shares = new OffsetShares(trial, rpm);
        (Outcome Outcome, string) own =
            shares.Kinds == 0 ? (Outcome.Of(0, atMost: 1), Sum) : ByTheSeriesRule(rpm, trial, shares);
        var eachAlone = Outcome.Of(shares.Largest, atMost: 1, Code.OffsetAboveLimit);
        return own.Outcome.Fails ? own
            : eachAlone.Fails ? (eachAlone, Largest)
            : shares.LacksALimit ? (Outcome.Open(Code.OffsetLimitsMissing), "")
            : own;
    }

    private static (Outcome, string) ByTheSeriesRule(double rpm, in Trial trial, in OffsetShares shares)
    {
        var rule = trial.Method.Offsets;
        var (summed, eachAlone) = (Outcome.Of(shares.Sum, atMost: 1), Outcome.Of(shares.Largest, atMost: 1));
        var isTooFast = rpm > PrintedUpToRpm(trial);
        switch (rule.Method)
        {
            case OffsetMethod.SumBySpeed:
                var atSpeed = Outcome.Of(shares.Sum, atMost: BySpeed(trial).LimitAt(rpm));
                return (atSpeed.OpenIf(isTooFast, Code.OffsetsAboveSpeed), Sum);
            case OffsetMethod.SumOrHalves
                when summed.Fails && Outcome.Of(shares.Largest, atMost: 0.5) is { Passes: true } halves:
                return (halves, Largest);
            case OffsetMethod.Sum or OffsetMethod.SumOrHalves or OffsetMethod.AngleOnly:
                return (summed, Sum);
            case OffsetMethod.SingleOrSum:
                var single = summed
                    .OpenIf(shares.Kinds > 1, Code.OffsetsCombined)
                    .OpenIf(isTooFast, Code.OffsetsAboveSpeed)
                    .OpenIf(rule.HasUpToC && trial.Drive.AmbientC > rule.UpToC, Code.OffsetsAboveTemperature);
                return (single, Sum);
            case OffsetMethod.Single:
                return (eachAlone.OpenIf(shares.Kinds > 1, Code.OffsetsCombined), Largest);
            case OffsetMethod.RadialAndAngular:
                var apart = Outcome.Of(Math.Max(shares.Radial + shares.Angular, shares.Axial), atMost: 1);
                return (apart.OpenIf(isTooFast, Code.OffsetsAboveSpeed), AxialApart);
            case OffsetMethod.Rigid:
                return (Outcome.Fail(Code.RigidTakesNoOffset), "");
            default:
                return (eachAlone.OpenIf(true, Code.OffsetLimitsMissing), Largest);
        }
    }

    private static StepTableEntry BySpeed(in Trial trial) => trial.Demand.Variant.OffsetsBySpeed!;

    private static double PrintedUpToRpm(in Trial trial) =>
        trial.Method.Offsets switch
        {
            { Method: OffsetMethod.RadialAndAngular } when trial.Entry.Offsets is { HasUpToRpm: true } own =>
                own.UpToRpm,
            { Method: OffsetMethod.RadialAndAngular or OffsetMethod.SumBySpeed } => BySpeed(trial).End,
            { HasUpToRpm: true } rule => rule.UpToRpm,
            _ => double.PositiveInfinity,
        };
}
