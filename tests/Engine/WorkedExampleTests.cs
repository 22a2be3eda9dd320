namespace Coupling.Engine.Tests;

/// <summary>
/// The examples that the catalogues print. They round T_N before they multiply, so the printed figure is a little off
/// the exact one.
/// </summary>
public class WorkedExampleTests
{
    [Fact]
    public void Habix_mixer_needs_544_Nm_and_size_65()
    {
        var candidate = Sizer
            .Evaluate(DutyOf("power_kw=45 speed_rpm=1485 machine=mixer ambient_c=50"))
            .Of("habix/92sha");

        AssertTorque(candidate.Check("rated-torque"), printed: 544, exact: 542.61);
        Assert.Equal(("65", Verdict.NeedsReview), (candidate.Size, candidate.Verdict));
        candidate.Check("bore").Is(Open, "shaft-not-given");
    }

    [Theory]
    [InlineData("service_factor=1.75", 2207, 2206.05, "100", "90", "11")]
    [InlineData("machine=mixer", 1576, 1575.75, "85", "90", "10a")]
    public void Hadeflex_mixer_takes_the_printed_sizes_with_the_printed_factor_and_smaller_ones_with_the_tables(
        string load,
        double printed,
        double exact,
        string xw,
        string tx,
        string f
    )
    {
        var evaluation = Sizer.Evaluate(DutyOf($"power_kw=110 speed_rpm=1000 ambient_c=35 {load}"));

        AssertTorque(evaluation.Of("hadeflex-xw/92sha").Check("rated-torque"), printed, exact);
        string[] variants = ["hadeflex-xw/92sha", "hadeflex-tx/92sha", "hadeflex-fw/standard", "hadeflex-fnw/standard"];
        Assert.Equal([xw, tx, f, f], variants.Select(variant => evaluation.Of(variant).SmallestSize));
    }

    [Fact]
    public void Hrc_mixer_needs_753_Nm_and_size_180()
    {
        var candidate = Sizer
            .Evaluate(DutyOf("power_kw=45 speed_rpm=1500 machine=Mischer ambient_c=50"))
            .Of("hrc/standard");

        AssertTorque(candidate.Check("rated-torque"), printed: 753, exact: 752.06);
        Assert.Equal("180", candidate.Size);
    }

    [Fact]
    public void Flex_mixer_with_50_starts_needs_1195_Nm_and_size_D120()
    {
        var candidate = Sizer
            .Evaluate(DutyOf("power_kw=75 speed_rpm=1500 machine=mixer ambient_c=25 starts_per_hour=50"))
            .Of("flex/natural-rubber");

        AssertTorque(candidate.Check("rated-torque"), printed: 1195, exact: 1193.75);
        Assert.Equal("D120", candidate.Size);
    }

    [Fact]
    public void Gc_rotary_kiln_needs_19100_Nm_which_135_holds_as_well_as_the_printed_150()
    {
        var duty = DutyOf("power_kw=400 speed_rpm=500 machine=rotary_kiln");
        var candidate = Sizer.Evaluate(duty).Of("gc/standard");

        AssertTorque(candidate.Check("rated-torque"), printed: 19_100, exact: 19_100);
        Assert.Equal("135", candidate.Size);
        Sizer.Evaluate(duty, "gc/standard/150").Candidates[0].Check("rated-torque").Is(Pass);
    }

    [Fact]
    public void Rotex_screw_compressor_needs_1120_and_3744_Nm_and_size_90()
    {
        var candidate = Sizer
            .Evaluate(
                DutyOf(
                    "power_kw=132 speed_rpm=1485 load_torque_nm=800 driver_inertia_kgm2=2.9 load_inertia_kgm2=6.8 shock_class=medium ambient_c=60 starts_per_hour=6"
                )
            )
            .Of("rotex/92sha");

        AssertTorque(candidate.Check("rated-torque"), printed: 1120, exact: 1120);
        AssertTorque(candidate.Check("peak-torque"), printed: 3744, exact: 3749.1, exactWithin: 0.05);
        Assert.Equal("90", candidate.Size);
    }

    [Fact]
    public void Rotex_screw_compressor_rules_out_size_75_once_its_start_is_given()
    {
        var candidate = Sizer
            .Evaluate(
                DutyOf(
                    "power_kw=132 speed_rpm=1485 load_torque_nm=800 driver_inertia_kgm2=2.9 load_inertia_kgm2=6.8 shock_class=medium ambient_c=60 driver_peak_torque_nm=2122.5"
                )
            )
            .Of("rotex/92sha");

        Assert.Equal(
            ("90", "90", "peak-torque"),
            (candidate.Size, candidate.SmallestSize, candidate.PreviousSize.Check.Kind)
        );
    }

    private static void AssertTorque(Check check, double printed, double exact, double exactWithin = 0.005)
    {
        Assert.Equal(exact, check.Required, exactWithin);
        Assert.Equal(printed, check.Required, printed * 0.003);
    }
}
