namespace Coupling.Engine.Checks;

/// <summary>
/// T_i · M · V_R · S_t ≤ T_Kmax, where a periodic torque meets the natural frequency at or below the highest speed.
/// </summary>
internal static class ResonanceCheck
{
    public static void Run(in Trial trial, Worksheet sheet)
    {
        if (!trial.Duty.HasExcitationTorqueNm)
        {
            return;
        }

        if (TwoMasses.Excited(trial) is not { } system)
        {
            LeaveOpen(TwoMasses.WhatIsMissing(trial), "", trial, sheet);
            return;
        }

        var speeds = trial.Drive.Speeds;
        if (speeds.WorstTopRpm > speeds.TopRpm)
        {
            LeaveOpen(Code.FrequencyNeeded, "frequency", trial, sheet);
        }

        if (sheet.Candidate is { } candidate)
        {
            candidate.Findings.Add(system.Finding());
        }

        if (system.ResonanceSpeedRpm <= speeds.TopRpm)
        {
            PassThrough(system, trial, sheet);
        }
    }

    private static void PassThrough(in TwoMasses system, in Trial trial, Worksheet sheet)
    {
        var printed = Printed.If(trial.Variant.HasResonanceFactor, trial.Variant.ResonanceFactor);
        var magnification = printed ?? Math.Tau / system.Damping;
        var requiredNm = system.AmplitudeNm * magnification * trial.Demand.TemperatureFactor;
        var outcome = Outcome.OfPrinted(
            requiredNm,
            atMost: trial.MaxTorqueNm,
            requiredNm is null ? Code.NoDamping : Code.NoMaximumTorque
        );

        if (sheet.Add(CheckKind.Resonance, outcome, "Nm") is { } check)
        {
            check
                .By("T_Kmax ≥ T_i · M · V_R · S_t")
                .From(trial.Size.Source)
                .Factor("n_R", system.ResonanceSpeedRpm, "rpm");
            trial.Demand.ShowExcitation(check, "V_R", magnification);
        }
    }

    private static void LeaveOpen(Code reason, string subject, in Trial trial, Worksheet sheet)
    {
        if (sheet.Add(CheckKind.Resonance, Outcome.Open(reason)) is { } check)
        {
            check.About(subject).From(trial.Size.Source);
        }
    }
}
