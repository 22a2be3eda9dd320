using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.Sizings.Tests.Log;
using Grpc.Core;

namespace Coupling.Sizings.Tests.Service;

/// <summary>What becomes of sizings and selections that were recorded under rules version 1.</summary>
[NeedsServers]
public sealed class EarlierRulesTests(RunningSizing stack) : IClassFixture<RunningSizing>
{
    [Fact]
    public async Task Nobody_accepts_a_check_that_only_the_new_rules_open()
    {
        // Rules 1 held the assumed peak of 1000 Nm against 1250 Nm, without the temperature factor of 1.5.
        var sizing = await OldSizingAsync(Warm(shafts: true));

        var refusal = await RefusedAsync(StatusCode.FailedPrecondition, () => AcceptAsync(sizing));

        Assert.Equal(("SIZING_OUTDATED", "peak-torque"), (refusal.Reason(), refusal.ErrorInfo()!.Metadata["checks"]));
    }

    [Fact]
    public async Task A_check_that_was_open_then_too_can_still_be_accepted()
    {
        var sizing = await OldSizingAsync(new Duty(Warm(shafts: false)) { SoftStart = true });

        var selection = await AcceptAsync(sizing);

        Assert.Equal(["bore", "bore"], selection.AcceptedOpenChecks.Select(check => check.Kind));
        Assert.Equal(("2", 1485), (selection.RulesVersion, selection.SpeedRpm));
    }

    [Fact]
    public async Task A_selection_stays_as_recorded_and_the_impact_says_what_the_new_rules_make_of_it()
    {
        var duty = Warm(shafts: true);
        var sizing = await OldSizingAsync(duty);
        var then = await EvaluateAsync(new Duty(duty) { SoftStart = true });
        then.RulesVersion = "1";
        await stack.Service.EnterAsync(
            sizing.Name,
            EventOrigin.Unrequested("ada"),
            SelectionRecorded.Of(duty, then, "")
        );

        var uses = await stack.Audit.ListSelectionUsesAsync(
            new() { Filter = new() { AffectedBy = "current" } },
            cancellationToken: Cancel
        );

        var use = Assert.Single(uses.Uses);
        Assert.Equal(("1", Verdict.Suitable, Verdict.NeedsReview), (use.RulesVersion, use.Verdict, use.Impact.Verdict));
        var read = await stack.Client.GetSelectionAsync(new() { Name = use.Selection }, cancellationToken: Cancel);
        Assert.Equal(("1", then.Candidates[0]), (read.RulesVersion, read.Candidate));
    }

    private static Duty Warm(bool shafts)
    {
        var duty = new Duty
        {
            TorqueNm = 400,
            SpeedRpm = 1485,
            LoadClass = LoadClass.Uniform,
            AmbientC = 50,
        };
        return shafts ? new Duty(duty) { DriverShaftMm = 60, DrivenShaftMm = 60 } : duty;
    }

    private async Task<Evaluation> EvaluateAsync(Duty duty) =>
        await stack.Client.EvaluateDutyAsync(new() { Duty = duty, Coupling = Habix65 }, cancellationToken: Cancel);

    private async Task<Sizing> OldSizingAsync(Duty duty)
    {
        var name = EventStreams.NewName("sizings");
        var recorded = SizingRecorded.Of(duty, await EvaluateAsync(duty)) with { RulesVersion = "1" };
        await stack.Service.EnterAsync(name, EventOrigin.Unrequested("ada"), recorded);
        return await stack.Client.GetSizingAsync(new() { Name = name }, cancellationToken: Cancel);
    }

    private Task<Selection> AcceptAsync(Sizing sizing) =>
        stack.SelectAsync(sizing, change: request => (request.AcceptOpenChecks, request.Reason) = (true, "As shown."));
}
