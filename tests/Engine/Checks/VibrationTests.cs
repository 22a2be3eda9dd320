namespace Coupling.Engine.Tests.Checks;

public class VibrationTests
{
    // ROTEX 90 at half load has C = 117 860 Nm/rad: with these inertias f_e = 38.3206 Hz, and the second order meets it
    // at 1149.62 rpm.
    internal const string Excited =
        "torque_nm=1200 driver_inertia_kgm2=2.9 load_inertia_kgm2=6.8 excitation_torque_nm=300 excitation_order=2 excitation_side=driver";
    private const double InCouplingNm = 300 * 6.8 / 9.7;

    [Fact]
    public void Running_through_the_resonance_takes_the_printed_resonance_factor()
    {
        var candidate = Try("rotex/92sha/90", $"{Excited} speed_rpm=1500 ambient_c=40");

        Assert.Equal(1149.62, candidate.Findings.Single().Numbers[1], 0.01);
        Assert.Equal(InCouplingNm * 7.9 * 1.2, candidate.Check("resonance").Required, 1e-6);
        Assert.Equal(4800, candidate.Check("resonance").Permitted);
    }

    [Fact]
    public void Below_the_resonance_there_is_none_to_check() =>
        Assert.False(Try("rotex/92sha/90", $"{Excited} speed_rpm=1149").Has("resonance"));

    [Fact]
    public void A_speed_range_is_checked_at_its_worst_speed()
    {
        var candidate = Try("rotex/92sha/90", $"{Excited} speed_rpm=600 max_speed_rpm=1800");
        var d = 0.8 / Math.Tau;

        Assert.Equal(InCouplingNm * Math.Sqrt(1 + (d * d)) / d, candidate.Check("vibratory-torque").Required, 1e-6);
        Assert.Equal(
            [Fail, Fail],
            [candidate.Check("vibratory-torque").Status, candidate.Check("damping-power").Status]
        );
    }

    [Theory]
    [InlineData(300, false)]
    [InlineData(301, true)]
    public void Rotex_checks_its_heat_above_10_Hz(int rpm, bool isChecked) =>
        Assert.Equal(isChecked, Try("rotex/92sha/90", $"{Excited} speed_rpm={rpm}").Has("damping-power"));

    [Fact]
    public void A_series_without_a_damping_power_scales_its_vibratory_torque_with_frequency()
    {
        var check = Try("flex/fras/D120", $"{Excited} speed_rpm=1200").Check("vibratory-torque");

        Assert.Equal(InCouplingNm * check.Factor("V") * 2, check.Required, 1e-6);
    }

    [Theory]
    [InlineData("habix/92sha/90", "", "no-stiffness", false)]
    [InlineData("hadeflex-xw/92sha/100", "", "no-damping", true)]
    [InlineData("hrc/standard/280", "", "no-damping", true)]
    [InlineData("rotex/92sha/90", "load_inertia_kgm2=", "inertias-needed", false)]
    public void What_cannot_be_calculated_is_open_and_reports_what_it_can(
        string coupling,
        string duty,
        string reason,
        bool hasFrequency
    )
    {
        var candidate = Try(coupling, $"{Excited} {duty}");

        candidate.Check("vibratory-torque").Is(Open, reason);
        Assert.Equal(hasFrequency, candidate.Findings.Codes().Contains("natural-frequency"));
        Assert.Null(candidate.Vibration);
    }

    [Fact]
    public void The_curve_passes_through_the_checked_point()
    {
        var candidate = Try("rotex/92sha/90", $"{Excited} speed_rpm=1500 ambient_c=50");
        var curve = candidate.Vibration;

        Assert.Equal(candidate.Check("vibratory-torque").Required, curve.TorquesNm[curve.SpeedsRpm.IndexOf(1500)]);
        Assert.Equal(curve.ResonanceSpeedRpm, curve.SpeedsRpm[curve.TorquesNm.IndexOf(curve.TorquesNm.Max())]);
        Assert.Equal(624, curve.LimitNm);
    }

    [Fact]
    public void The_curves_limit_is_the_printed_one_up_to_10_Hz_and_falls_to_what_the_heat_allows()
    {
        var curve = Try("rotex/92sha/90", $"{Excited} speed_rpm=300 max_speed_rpm=2400 ambient_c=40").Vibration;
        double LimitAt(double rpm) => curve.LimitsNm[curve.SpeedsRpm.IndexOf(rpm)];

        // At 80 Hz, the T_W · S_t that makes 30 W: √(2 · C · P_KW · S_t / (ψ · f)).
        Assert.Equal(Math.Sqrt(2 * 117_860 * 30 * 1.2 / (0.8 * 80)), LimitAt(2400), 1e-6);
        Assert.Equal(624, LimitAt(300));
    }

    [Fact]
    public void A_series_without_a_damping_power_has_one_limit_for_all_speeds() =>
        Assert.Equal([591], Try("flex/fras/D120", $"{Excited} speed_rpm=1200").Vibration.LimitsNm.Distinct());
}
