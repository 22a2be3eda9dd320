using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.Sizings.Tests.Log;
using Grpc.Core;
using static Coupling.Sizings.Tests.Service.RunningSizing;

namespace Coupling.Sizings.Tests.Service;

[NeedsServers]
public sealed class SelectionTests(RunningSizing stack) : IClassFixture<RunningSizing>
{
    [Fact]
    public async Task A_selection_keeps_its_whole_calculation_and_goes_out_on_the_bus()
    {
        await using var outside = await PlainSubscriber.BindAsync(stack.Backing, "coupling.sizing.v1.SelectionMade");
        var sizing = await stack.SizeAsync();

        var selection = await stack.SelectAsync(sizing);

        var evaluation = await stack.Client.EvaluateDutyAsync(
            new() { Duty = Mixer, Coupling = Habix65 },
            cancellationToken: Cancel
        );
        Assert.Equal(($"{sizing.Name}/selections/1", "local"), (selection.Name, selection.Actor));
        Assert.Equal(evaluation.Candidates[0], selection.Candidate);
        Assert.Equal(evaluation.Assumptions, selection.Assumptions);
        Assert.Equal(
            selection,
            await stack.Client.GetSelectionAsync(new() { Name = selection.Name }, cancellationToken: Cancel)
        );
        Assert.Equal(
            selection,
            SelectionMade.Parser.ParseJson(Assert.Single(await outside.WaitForAsync(1, selection.Name)).Body).Selection
        );
        Assert.Equal(
            [selection.Name],
            (await stack.Client.GetSizingAsync(new() { Name = sizing.Name }, cancellationToken: Cancel)).Selections
        );
    }

    [Fact]
    public async Task A_larger_size_and_another_tolerance_can_be_chosen()
    {
        var selection = await stack.SelectAsync(await stack.SizeAsync(), "habix/92sha/75", request =>
            request.BoreTolerance = "F7"
        );

        Assert.Equal(
            ("75", "F7", "F7"),
            (selection.Candidate.Size, selection.Duty.BoreTolerance, selection.Candidate.DriverSeat.BoreTolerance)
        );
    }

    [Fact]
    public async Task An_unsuitable_coupling_is_refused_whatever_is_accepted()
    {
        var sizing = await stack.SizeAsync();

        var refusal = await RefusedAsync(StatusCode.FailedPrecondition, () =>
            stack.SelectAsync(sizing, "habix/92sha/38", request =>
                (request.AcceptOpenChecks, request.Reason) = (true, "The customer insists.")
            )
        );

        Assert.Equal("COUPLING_UNSUITABLE", refusal.Reason());
        Assert.Contains("rated-torque", refusal.ErrorInfo()!.Metadata["checks"]);
    }

    [Fact]
    public async Task Open_checks_take_acceptance_and_a_reason_and_stay_with_the_selection()
    {
        var sizing = await stack.SizeAsync(WithoutShafts);

        var unaccepted = await RefusedAsync(StatusCode.FailedPrecondition, () => stack.SelectAsync(sizing));
        var unreasoned = await RefusedAsync(StatusCode.InvalidArgument, () =>
            stack.SelectAsync(sizing, change: request => (request.AcceptOpenChecks, request.Reason) = (true, " "))
        );
        var selection = await stack.SelectAsync(sizing, change: request =>
            (request.AcceptOpenChecks, request.Reason) = (true, "Supplied pilot-bored.")
        );

        Assert.Equal("OPEN_CHECKS_NOT_ACCEPTED", unaccepted.Reason());
        Assert.Equal(["reason"], SortedFields(unreasoned));
        Assert.Equal(
            ($"{sizing.Name}/selections/1", Verdict.NeedsReview, "Supplied pilot-bored."),
            (selection.Name, selection.Candidate.Verdict, selection.Reason)
        );
        Assert.Contains(selection.AcceptedOpenChecks, check => check.Kind == "bore");
    }

    [Fact]
    public async Task Unknown_names_and_choices_are_refused_by_field()
    {
        var sizing = await stack.SizeAsync();
        var unknown = new Sizing { Name = EventStreams.NewName("sizings") };

        Assert.Equal(
            ["coupling"],
            SortedFields(
                await RefusedAsync(StatusCode.InvalidArgument, () => stack.SelectAsync(sizing, "habix/92sha/66"))
            )
        );
        Assert.Equal(
            ["driver_hub"],
            SortedFields(
                await RefusedAsync(StatusCode.InvalidArgument, () =>
                    stack.SelectAsync(sizing, change: request => request.DriverHub = "square")
                )
            )
        );
        Assert.Equal(
            ["parent"],
            SortedFields(
                await RefusedAsync(StatusCode.InvalidArgument, () =>
                    stack.SelectAsync(new Sizing { Name = "sizings/1" })
                )
            )
        );
        await RefusedAsync(StatusCode.NotFound, () => stack.SelectAsync(unknown));
        await RefusedAsync(StatusCode.NotFound, async () =>
            await stack.Client.GetSizingAsync(new() { Name = unknown.Name })
        );
        await RefusedAsync(StatusCode.NotFound, async () =>
            await stack.Client.ListSizingEventsAsync(new() { Parent = unknown.Name })
        );
        await RefusedAsync(StatusCode.NotFound, async () =>
            await stack.Client.GetSelectionAsync(new() { Name = $"{sizing.Name}/selections/1" })
        );
    }

    [Fact]
    public async Task A_batch_comes_in_the_order_asked_and_names_what_is_missing()
    {
        var (one, other) = (
            await stack.SelectAsync(await stack.SizeAsync()),
            await stack.SelectAsync(await stack.SizeAsync())
        );
        var request = new BatchGetSelectionsRequest
        {
            Names = { other.Name, one.Name + "0", one.Name, "nonsense", other.Name },
        };

        var refusal = await RefusedAsync(StatusCode.InvalidArgument, async () =>
            await stack.Client.BatchGetSelectionsAsync(request)
        );
        var found = await stack.Client.BatchGetSelectionsAsync(
            new(request) { AllowMissing = true },
            cancellationToken: Cancel
        );

        Assert.Equal(["names[1]", "names[3]"], SortedFields(refusal));
        Assert.Equal([other, one, other], found.Selections);
    }
}
