namespace Coupling.Engine.Checks;

/// <summary>
/// T_i · M · V · S_t ≤ T_KW at the worst speed of the range; times √(f / 10 Hz) where no P_KW guards against heat.
/// </summary>
internal static class VibratoryTorqueCheck
{
    /// <summary>T_KW is printed for up to this frequency. Above it, heat decides.</summary>
    public const double RatedFrequencyHz = 10;

    public static void Run(in Trial trial, Worksheet sheet)
    {
        if (!trial.Duty.HasExcitationTorqueNm)
        {
            return;
        }

        if (TwoMasses.Excited(trial) is { } system)
        {
            Run(system, trial, sheet);
        }
        else if (sheet.Add(CheckKind.VibratoryTorque, Outcome.Open(TwoMasses.WhatIsMissing(trial))) is { } check)
        {
            check.From(trial.Size.Source);
        }
    }

    /// <summary>What T_KW must hold at one frequency; none without a printed damping.</summary>
    public static double? RequiredNm(in Trial trial, in TwoMasses system, double frequencyHz) =>
        system.VibratoryTorqueNm(frequencyHz)
        * trial.Demand.TemperatureFactor
        * FrequencyFactor(trial.Size, frequencyHz);

    private static void Run(in TwoMasses system, in Trial trial, Worksheet sheet)
    {
        // T_W peaks at the natural frequency, and T_W · √f just above it; within the range, the worse of the two
        // governs.
        var (lowHz, highHz) = system.FrequenciesHz(trial.Drive.Speeds);
        var peakHz = Math.Clamp(system.NaturalFrequencyHz, lowHz, highHz);
        var hottestHz = Math.Clamp(system.HottestFrequencyHz ?? peakHz, lowHz, highHz);
        var worstHz = RequiredNm(trial, system, hottestHz) > RequiredNm(trial, system, peakHz) ? hottestHz : peakHz;

        var requiredNm = RequiredNm(trial, system, worstHz);
        var ifMissing = requiredNm is null ? Code.NoDamping : Code.NoVibratoryTorque;
        var outcome = Outcome.OfPrinted(requiredNm, atMost: trial.Entry.VibratoryTorqueNm, ifMissing);

        if (sheet.Add(CheckKind.VibratoryTorque, outcome, "Nm") is { } check)
        {
            var heat = FrequencyFactor(trial.Size, worstHz) > 1 ? " · √(f / 10 Hz)" : "";
            check.By($"T_KW ≥ T_i · M · V · S_t{heat}").From(trial.Size.Source);
            check
                .Factor("n", system.SpeedRpm(worstHz), "rpm")
                .Factor("f", worstHz, "Hz")
                .Factor("f_e", system.NaturalFrequencyHz, "Hz");
            trial.Demand.ShowExcitation(check, "V", system.Magnification(worstHz));
        }
    }

    private static double FrequencyFactor(Size size, double frequencyHz) =>
        size.HasDampingPowerW || frequencyHz <= RatedFrequencyHz ? 1 : Math.Sqrt(frequencyHz / RatedFrequencyHz);
}
