namespace Coupling.Engine.Checks;

/// <summary>
/// n ≤ n_max at the highest speed. Where none is printed, a rim speed that is taken to be safe stands in.
/// </summary>
internal static class SpeedCheck
{
    private const double AssumedRimSpeedMPerS = 30;

    public static void Run(in Trial trial, Worksheet sheet)
    {
        var speeds = trial.Drive.Speeds;
        if (trial.Entry.MaxSpeedRpm is not { } limitRpm)
        {
            AtTheRim(trial, sheet);
            return;
        }

        var outcome = Outcome.Of(speeds.TopRpm, atMost: limitRpm);
        if (outcome.Passes && speeds.WorstTopRpm > speeds.TopRpm)
        {
            outcome = Outcome.Of(speeds.WorstTopRpm, atMost: limitRpm).OrOpen(Code.FrequencyNeeded);
        }

        if (sheet.Add(CheckKind.Speed, outcome, "rpm") is { } check)
        {
            check.By("n_max ≥ n").From(trial.Size.Source);
        }

        if (sheet.Candidate is { } candidate && trial.IsAbovePlainSpeed)
        {
            var further = trial.Method.HighSpeedConditions.Except(trial.Variant.Conditions);
            candidate.Conditions.AddRange(further.Select(code => new Note { Code = code }));
        }
    }

    private static void AtTheRim(in Trial trial, Worksheet sheet)
    {
        var limitRpm = 60_000 * AssumedRimSpeedMPerS / (Math.PI * trial.Entry.OuterDiameterMm);
        var outcome = Outcome
            .OfPrinted(trial.Drive.Speeds.WorstTopRpm, atMost: limitRpm, Code.AboveRimSpeed)
            .OrOpen(Code.AboveRimSpeed);

        sheet.Assume(Code.AssumedRimSpeed, AssumedRimSpeedMPerS);
        if (sheet.Add(CheckKind.Speed, outcome, "rpm") is { } check)
        {
            check.By("60000 · v / (π · D) ≥ n").From(trial.Size.Source).Citing(AssumedRimSpeedMPerS);
            check
                .Factor("v", AssumedRimSpeedMPerS, "m/s")
                .Factor("D", trial.Size.OuterDiameterMm, "mm", trial.Size.Source);
        }
    }
}
