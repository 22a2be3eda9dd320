namespace Coupling.Engine.Tests.Checks;

/// <summary>
/// What a check assumes or leaves to the customer is said on the candidate, and only where it applies.
/// </summary>
public class CaveatTests
{
    [Theory]
    [InlineData("assumed-pilot-bore", "rotex/92sha/42", "habix/92sha/65")]
    [InlineData("assumed-rim-speed", "tas-w/standard/W070", "habix/92sha/65")]
    [InlineData("assumed-temperature-range", "gc/standard/100", "habix/92sha/65")]
    public void A_figure_that_stands_in_for_a_printed_one_is_declared(string code, string assumes, string prints)
    {
        Assert.Contains(code, Try(assumes).Assumptions.Codes());
        Assert.DoesNotContain(code, Try(prints).Assumptions.Codes());
    }

    [Fact]
    public void A_key_pressure_that_cannot_be_checked_is_a_caveat() =>
        Assert.Contains("no-key-pressure-printed", Try("hexaflex/hub-hub/60", "shafts=50").Caveats.Codes());

    [Theory]
    [InlineData("habix/92sha/65", 65)]
    [InlineData("orpex-ws/standard/1120", 270)]
    public void A_pilot_bored_side_names_the_largest_bore_of_the_hub_that_is_supplied(string coupling, double mostMm) =>
        Assert.Equal(
            mostMm,
            Try(coupling, "driven_hub=pilot-bored").Conditions.Single(note => note.Code == "bore-within-range").Numbers[
                0
            ]
        );

    [Fact]
    public void A_load_case_is_a_peak_of_its_own_except_on_a_sleeve_whose_grip_takes_it()
    {
        var duty = PlainDuty("shafts=70");
        duty.LoadCases.Add(new LoadCase { TorqueNm = 1251 });

        var check = Sizer.Evaluate(duty, "habix/92sha/65").Candidates[0].Check("peak-torque", "load-case-1");
        Assert.Equal((Fail, 1250, "Nm", "T_Kmax ≥ M_T"), (check.Status, check.Permitted, check.Unit, check.Formula));
        Assert.Equal(
            ("M_T", 1251, "Nm"),
            Assert.Single(check.Factors.Select(one => (one.Symbol, one.Value, one.Unit)))
        );
        Assert.DoesNotContain(Sizer.Evaluate(duty, "tas-w/standard/W070").Candidates[0].Checks, other =>
            other is { Kind: "peak-torque", Subject: "load-case-1" }
        );
    }

    // HexaFlex 98 prints 2250 Nm and a size factor of 1.2.
    [Fact]
    public void The_size_factor_also_counts_when_a_given_service_factor_is_held_against_the_catalogues()
    {
        var check = Try("hexaflex/hub-hub/98", "torque_nm=1500 service_factor=1 load_class=heavy")
            .Check("rated-torque");

        check.Is(Open, "short-with-table-factor");
        Assert.Equal(1500 * check.Reason.Numbers[0] * 1.2, check.Reason.Numbers[1], 6);
    }
}
