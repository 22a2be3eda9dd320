namespace Coupling.Engine.Checks;

/// <summary>P_W · S_t ≤ P_KW: the heat that a periodic torque makes in the element, above 10 Hz.</summary>
internal static class DampingPowerCheck
{
    public static void Run(in Trial trial, Worksheet sheet)
    {
        var (size, demand) = (trial.Size, trial.Demand);
        if (TwoMasses.Excited(trial) is not { HottestFrequencyHz: { } hottestHz } system || !size.HasDampingPowerW)
        {
            return;
        }

        var (lowHz, highHz) = system.FrequenciesHz(trial.Drive.Speeds);
        if (highHz <= VibratoryTorqueCheck.RatedFrequencyHz)
        {
            return;
        }

        var worstHz = Math.Clamp(hottestHz, Math.Max(lowHz, VibratoryTorqueCheck.RatedFrequencyHz), highHz);
        var requiredW = system.DampingPowerW(worstHz) * demand.TemperatureFactor;
        var outcome = Outcome.OfPrinted(requiredW, atMost: size.DampingPowerW, Code.NoDamping);

        if (sheet.Add(CheckKind.DampingPower, outcome, "W") is { } check)
        {
            check.By("P_KW ≥ ψ · T_W² · f / (2 · C) · S_t").From(size.Source);
            check
                .Factor("ψ", system.Damping, source: trial.Variant.Source)
                .Factor("T_W", system.VibratoryTorqueNm(worstHz), "Nm");
            check.Factor("f", worstHz, "Hz").Factor("C", system.StiffnessNmPerRad, "Nm/rad", size.Source);
            check.Factor("S_t", demand.TemperatureFactor, source: demand.TemperatureSource);
        }
    }

    /// <summary>The T_W · S_t at which this check is just met; none where it does not apply.</summary>
    public static double? PermittedNm(in Trial trial, in TwoMasses system, double frequencyHz)
    {
        if (
            !trial.Size.HasDampingPowerW
            || frequencyHz <= VibratoryTorqueCheck.RatedFrequencyHz
            || system.Damping is not { } damping
        )
        {
            return null;
        }

        var permittedW = trial.Size.DampingPowerW * trial.Demand.TemperatureFactor;
        return Math.Sqrt(2 * system.StiffnessNmPerRad * permittedW / (damping * frequencyHz));
    }
}
