namespace Coupling.Engine.Methods;

/// <summary>
/// Driver and load as two inertias on a damped torsion spring, excited by a periodic torque on one of them.
/// </summary>
/// <param name="StiffnessNmPerRad">C.</param>
/// <param name="Damping">The relative damping ψ, where printed.</param>
/// <param name="DriverInertiaKgm2">J_A.</param>
/// <param name="LoadInertiaKgm2">J_L.</param>
/// <param name="AmplitudeNm">T_i · M: the excitation as a rigid coupling would feel it.</param>
/// <param name="Order">i, its cycles for each revolution.</param>
internal readonly record struct TwoMasses(
    double StiffnessNmPerRad,
    double? Damping,
    double DriverInertiaKgm2,
    double LoadInertiaKgm2,
    double AmplitudeNm,
    double Order
)
{
    /// <summary>f_e = √(C (J_A + J_L) / (J_A J_L)) / 2π.</summary>
    public double NaturalFrequencyHz { get; } =
        Math.Sqrt(StiffnessNmPerRad * (DriverInertiaKgm2 + LoadInertiaKgm2) / (DriverInertiaKgm2 * LoadInertiaKgm2))
        / Math.Tau;

    /// <summary>n_R = 60 f_e / i.</summary>
    public double ResonanceSpeedRpm => SpeedRpm(NaturalFrequencyHz);

    /// <summary>
    /// Where V² · f, and with it the heat, peaks: the root of 3η⁴ − 2η² − (1 + d²), just above the natural frequency.
    /// </summary>
    public double? HottestFrequencyHz =>
        D is { } d ? NaturalFrequencyHz * Math.Sqrt((1 + Math.Sqrt(4 + (3 * d * d))) / 3) : null;

    /// <summary>d = ψ / 2π.</summary>
    private double? D => Damping / Math.Tau;

    /// <summary>Under the duty's own excitation, if it has one.</summary>
    public static TwoMasses? Excited(in Trial trial)
    {
        var drive = trial.Drive;
        return drive.Duty.HasExcitationTorqueNm
            ? Of(trial, drive.ExcitationNm * drive.ExcitationMassFactor, drive.ExcitationOrder)
            : null;
    }

    /// <summary>None without both inertias and a printed stiffness.</summary>
    public static TwoMasses? Of(in Trial trial, double amplitudeNm, double order)
    {
        if (WhatIsMissing(trial) != Code.None)
        {
            return null;
        }

        var stiffness = StiffnessAt(trial.Size, trial.Demand.Rated.RunningNm);
        var damping = Printed.If(trial.Variant.HasDamping, trial.Variant.Damping);
        return new(stiffness, damping, trial.Drive.DriverInertiaKgm2, trial.Duty.LoadInertiaKgm2, amplitudeNm, order);
    }

    public static Code WhatIsMissing(in Trial trial) =>
        !trial.Drive.HasInertias ? Code.InertiasNeeded
        : trial.Size.StiffnessNmPerRad.Count == 0 ? Code.NoStiffness
        : Code.None;

    /// <summary>
    /// C at the working load: linear between the printed quarter points, and the nearest of them outside.
    /// </summary>
    public static double StiffnessAt(Size size, double torqueNm)
    {
        var printed = size.StiffnessNmPerRad;
        if (printed.Count == 1)
        {
            return printed[0];
        }

        var position = Math.Clamp((torqueNm / size.RatedTorqueNm * printed.Count) - 1, 0, printed.Count - 1);
        var below = Math.Min((int)position, printed.Count - 2);
        return double.Lerp(printed[below], printed[below + 1], position - below);
    }

    /// <summary>f = i n / 60.</summary>
    public double FrequencyHz(double speedRpm) => Order * speedRpm / 60;

    public (double LowHz, double HighHz) FrequenciesHz(Speeds speeds) =>
        (FrequencyHz(speeds.LowestRpm), FrequencyHz(speeds.TopRpm));

    public Note Finding() => Code.NaturalFrequency.With(NaturalFrequencyHz, ResonanceSpeedRpm, StiffnessNmPerRad);

    public double SpeedRpm(double frequencyHz) => 60 * frequencyHz / Order;

    /// <summary>V = √((1 + d²) / ((1 − η²)² + d²)), with η = f / f_e. It peaks at η = 1.</summary>
    public double? Magnification(double frequencyHz)
    {
        var eta = frequencyHz / NaturalFrequencyHz;
        var detuning = 1 - (eta * eta);
        return D is { } d ? Math.Sqrt((1 + (d * d)) / ((detuning * detuning) + (d * d))) : null;
    }

    /// <summary>T_W = T_i · M · V.</summary>
    public double? VibratoryTorqueNm(double frequencyHz) => AmplitudeNm * Magnification(frequencyHz);

    /// <summary>P_W = ψ T_W² f / (2 C).</summary>
    public double? DampingPowerW(double frequencyHz)
    {
        var torqueNm = VibratoryTorqueNm(frequencyHz);
        return Damping * torqueNm * torqueNm * frequencyHz / (2 * StiffnessNmPerRad);
    }
}
