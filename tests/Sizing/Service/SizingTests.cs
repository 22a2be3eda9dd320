using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using Coupling.Audit.Chains;
using Coupling.CatalogTables;
using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.EventLog;
using Coupling.Hosting;
using Coupling.Sizings.Tests.Log;
using Google.Protobuf.Reflection;
using Grpc.Core;
using static Coupling.Sizings.Tests.Service.RunningSizing;

namespace Coupling.Sizings.Tests.Service;

[NeedsServers]
public sealed class SizingTests(RunningSizing stack) : IClassFixture<RunningSizing>
{
    [Fact]
    public async Task An_evaluation_is_the_engines_and_stores_nothing()
    {
        var (builtIn, events) = (BuiltInCatalog.Load(), await stack.CountEventsAsync());

        var evaluation = await stack.Client.EvaluateDutyAsync(new() { Duty = Mixer }, cancellationToken: Cancel);

        Assert.Equal(new SizingEngine(builtIn.Content, builtIn.Version).Evaluate(Mixer), evaluation);
        Assert.Equal(events, await stack.CountEventsAsync());
    }

    [Fact]
    public async Task A_sizing_reads_back_whole_from_a_small_event_and_is_counted_once()
    {
        var id = NewId();
        Sizing first = null!,
            again = null!;

        var counted = await stack.Service.MeasuredAsync("coupling.sizings", async () =>
            (first, again) = (await stack.SizeAsync(Mixer, id), await stack.SizeAsync(Mixer, id))
        );

        Assert.Contains(first.Evaluation.Candidates, candidate =>
            candidate.Coupling == Habix65 && candidate.Checks.Count > 0
        );
        Assert.Equal(first, again);
        Assert.Equal(first, await stack.Client.GetSizingAsync(new() { Name = first.Name }, cancellationToken: Cancel));
        Assert.Equal([(1, "[verdict, suitable]")], counted);
        Assert.InRange(
            (int)
                (
                    await stack.Backing.SqlAsync(
                        $"select length(data::text) from sizing.mt_events where stream_id = '{first.Name}'"
                    )
                )!,
            200,
            3000
        );
        await RefusedAsync(StatusCode.AlreadyExists, () => stack.SizeAsync(WithoutShafts, id));
    }

    [Fact]
    public async Task Bad_input_names_every_field_and_stores_nothing()
    {
        var events = await stack.CountEventsAsync();

        var refusal = await RefusedAsync(StatusCode.InvalidArgument, () => stack.SizeAsync(
                new Duty
                {
                    PowerKw = -1,
                    SpeedRpm = 0,
                    Machine = "mixxer",
                },
                requestId: ""
            ));
        var empty = await RefusedAsync(StatusCode.InvalidArgument, async () =>
            await stack.Client.CreateSizingAsync(new())
        );
        var nul = await RefusedAsync(StatusCode.InvalidArgument, () =>
            stack.SizeAsync(new Duty(Mixer) { Tag = "a\0b" })
        );

        Assert.Equal(["duty.machine", "duty.power_kw", "duty.speed_rpm", "request_id"], SortedFields(refusal));
        var machine = refusal.FieldViolations().Single(violation => violation.Field == "duty.machine");
        Assert.Equal(("UNKNOWN_MACHINE", "de"), (machine.Reason, machine.LocalizedMessage.Locale));
        Assert.Equal(["duty", "request_id"], SortedFields(empty));
        Assert.Equal(["duty.tag"], SortedFields(nul));
        Assert.Equal(events, await stack.CountEventsAsync());
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public async Task Nul_and_numbers_that_are_not_finite_are_named_in_every_field_of_a_duty_at_once(double number)
    {
        var duty = new Duty
        {
            Requires = { "atex\0" },
            LoadCases =
            {
                new LoadCase
                {
                    TorqueNm = number,
                    BendingMomentNm = number,
                    AxialForceKn = number,
                },
            },
        };
        var plain = Duty
            .Descriptor.Fields.InDeclarationOrder()
            .Where(field => !field.IsRepeated && field.FieldType is FieldType.Double or FieldType.String)
            .ToList();
        plain.ForEach(field => field.Accessor.SetValue(duty, field.FieldType == FieldType.Double ? number : "a\0"));

        var sizing = await RefusedAsync(StatusCode.InvalidArgument, () => stack.SizeAsync(duty, requestId: "a\0"));
        var evaluation = await RefusedAsync(StatusCode.InvalidArgument, async () =>
            await stack.Client.EvaluateDutyAsync(new() { Duty = Mixer, Coupling = Habix65 + "\0" })
        );

        Assert.Empty(plain.Select(field => $"duty.{field.Name}").Append("request_id").Except(SortedFields(sizing)));
        Assert.Contains(SortedFields(sizing), field => field.StartsWith("duty.requires", StringComparison.Ordinal));
        Assert.Equal(
            3,
            SortedFields(sizing).Count(field => field.StartsWith("duty.load_cases", StringComparison.Ordinal))
        );
        Assert.Equal(["coupling"], SortedFields(evaluation));
    }

    [Fact]
    public async Task Under_other_rules_a_sizing_shows_its_recorded_verdicts_and_says_so()
    {
        var recorded = new SizingRecorded(
            Mixer,
            new string('0', 64),
            "0",
            [new("habix/92sha/55", Verdict.NeedsReview)]
        );
        var old = await stack
            .Service.Streams()
            .StartAsync(EventStreams.NewName("sizings"), EventOrigin.Unrequested("ada"), _ => [recorded], Cancel);

        var sizing = await stack.Client.GetSizingAsync(new() { Name = old.Head.Stream }, cancellationToken: Cancel);

        Assert.Equal((true, "0"), (sizing.RulesChanged, sizing.Evaluation.RulesVersion));
        Assert.Equal(
            new Candidate
            {
                Coupling = "habix/92sha/55",
                Series = "habix",
                Variant = "92sha",
                Size = "55",
                Verdict = Verdict.NeedsReview,
            },
            Assert.Single(sizing.Evaluation.Candidates)
        );
    }

    [Fact]
    public async Task The_history_comes_in_pages_with_who_when_and_why()
    {
        var sizing = await stack.SizeAsync();
        await stack.SelectAsync(sizing);
        var last = await stack.SelectAsync(sizing, "habix/92sha/75", request => request.Reason = "In stock.");

        var first = await stack.Client.ListSizingEventsAsync(
            new() { Parent = sizing.Name, PageSize = 2 },
            cancellationToken: Cancel
        );
        var second = await stack.Client.ListSizingEventsAsync(
            new() { Parent = sizing.Name, PageToken = first.NextPageToken },
            cancellationToken: Cancel
        );

        Assert.Equal(["sizing-recorded", "selection-made"], first.Events.Select(stored => stored.Type));
        var stored = Assert.Single(second.Events);
        Assert.Equal(
            ("local", last.CreateTime, "In stock.", last.EventHash, ""),
            (stored.Actor, stored.Time, stored.Data.Fields["reason"].StringValue, stored.Hash, second.NextPageToken)
        );
    }

    [Fact]
    public async Task The_json_routes_take_the_documented_bodies_and_their_events_verify_as_they_come()
    {
        var duty = new
        {
            powerKw = 45,
            speedRpm = 1485,
            machine = "mixer",
            ambientC = 50,
            driverShaftMm = 60,
            drivenShaftMm = 60,
        };

        var evaluation = await PostAsync("/v1/duties:evaluate", new { duty, coupling = Habix65 });
        var name = (await PostAsync("/v1/sizings", new { duty, requestId = NewId() })).GetProperty("name").GetString()!;
        var selection = await PostAsync(
            $"/v1/{name}/selections",
            new
            {
                coupling = Habix65,
                acceptOpenChecks = true,
                reason = "As in the catalogue.",
                requestId = NewId(),
            }
        );
        var history = await stack.Service.Http.GetFromJsonAsync<JsonElement>($"/v1/{name}/events", Cancel);
        var replay = await stack.Service.Http.GetFromJsonAsync<JsonElement>(
            $"/v1/{selection.GetProperty("name")}/replay",
            Cancel
        );

        Assert.Equal("VERDICT_SUITABLE", evaluation.GetProperty("candidates")[0].GetProperty("verdict").GetString());
        Assert.Empty(
            Chain.Check(
                name,
                history.GetProperty("events").Deserialize<ChainedEvent[]>(JsonSerializerOptions.Web)!,
                length: 2
            )
        );
        Assert.True(replay.GetProperty("same").GetBoolean());
        Assert.Equal(HttpStatusCode.OK, (await stack.Service.Http.GetAsync($"/v1/{name}", Cancel)).StatusCode);
    }

    private async Task<JsonElement> PostAsync(string route, object body)
    {
        using var reply = await stack.Service.Http.PostAsJsonAsync(route, body, Cancel);
        var text = await reply.Content.ReadAsStringAsync(Cancel);
        Assert.True(reply.IsSuccessStatusCode, text);
        return JsonElement.Parse(text);
    }
}
