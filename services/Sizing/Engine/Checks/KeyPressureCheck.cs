namespace Coupling.Engine.Checks;

/// <summary>
/// p ≤ p_max for each keyed hub's <see cref="KeyLoad"/>. Where no hub length is printed, the length that the key needs
/// becomes a condition.
/// </summary>
internal static class KeyPressureCheck
{
    public static void Run(in Trial trial, in HubPair hubs, Worksheet sheet)
    {
        Run(trial, hubs.Driver, sheet);
        if (!trial.IsFlanged)
        {
            Run(trial, hubs.Driven, sheet);
        }
    }

    private static void Run(in Trial trial, in Mounting mounting, Worksheet sheet)
    {
        var (shaft, load) = (mounting.Shaft, mounting.Key);
        var limit = mounting.Hub.KeyPressureLimitWhen(trial.RulesOutGreyIron);
        if (load.Status == CheckStatus.Unspecified)
        {
            SayWhatIsLeft(mounting, limit, sheet);
            return;
        }

        var outcome = new Outcome(load.Status, load.PressureMpa, limit?.PressureMpa, load.Reason);
        if (sheet.Add(CheckKind.KeyPressure, outcome, "N/mm²") is not { } check)
        {
            return;
        }

        check
            .About(shaft.Side)
            .By("p_max ≥ 2000 · T_N / (d · (h − t1) · l)")
            .From(limit?.Source ?? mounting.Hub.Hub.Source);
        if (shaft.Key is { } key && check.HasRequired)
        {
            check.Factor("T_N", trial.Drive.TorqueNm, "Nm").Factor("d", shaft.Mm, "mm");
            check.Factor("h", key.HeightMm, "mm", key.Source).Factor("t1", key.ShaftDepthMm, "mm", key.Source);
            check.Factor("l", load.LengthMm.Value, "mm").Citing(mounting.Hub.Hub.LengthMm, NeededMm(load, limit!));
        }
    }

    private static void SayWhatIsLeft(in Mounting mounting, KeyPressureLimit? limit, Worksheet sheet)
    {
        var (side, load) = (mounting.Shaft.Side, mounting.Key);
        if (sheet.Candidate is not { } candidate || load.Reason == Code.None)
        {
            return;
        }

        if (limit is null)
        {
            candidate.Assumptions.Add(Code.KeyPressureNotChecked.With().Naming(side));
            sheet.Caveat(Code.NoKeyPressurePrinted);
        }
        else
        {
            candidate.Conditions.Add(Code.KeyLengthNeeded.With(NeededMm(load, limit), limit.PressureMpa).Naming(side));
        }
    }

    private static double NeededMm(in KeyLoad load, KeyPressureLimit limit) =>
        Math.Ceiling(load.LineLoadNPerMm.Value!.Value / limit.PressureMpa);
}
