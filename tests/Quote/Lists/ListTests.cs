using Coupling.Contracts.Sizing.V1;
using Grpc.Core;
using static Coupling.Quotes.Tests.Lists.GivenList;

namespace Coupling.Quotes.Tests.Lists;

[NeedsServers]
public sealed class ListTests(Platform platform)
{
    private Desk Desk => platform.Desk;

    private SizingService.SizingServiceClient Sizings => new(platform.Group[ServiceNames.Sizing].Channel);

    [Fact]
    public async Task Each_row_has_its_result_and_is_on_a_line_or_kept_by_the_draft()
    {
        var (quote, results) = Parts(
            await Desk.QuoteAsync(
                ListOf(
                    new(Mixer()) { Remarks = "gate 4" },
                    WithOpenBore(),
                    Item(),
                    new(Mixer("small")) { Coupling = "habix/92sha/19" },
                    Mixer("still", duty => duty.SpeedRpm = 0),
                    new(Mixer("steel")) { Holds = { Text("Stainless hubs?") } },
                    new(Mixer("gone")) { SetAsideReason = "Cancelled" },
                    new() { Tag = "smudged", Faults = { Text("The power cannot be read.") } },
                    Item(driverBoreMm: 500)
                )
            )
        );

        Assert.Equal(
            "Quoted NeedsReview Quoted NoCoupling Faulty Unseen SetAside Faulty Faulty",
            string.Join(' ', results.Select(result => result.State))
        );
        Assert.Equal(Enumerable.Range(1, 9), results.Select(result => result.Row));
        Assert.Equal([1, 0, 2, 0, 0, 0, 0, 0, 0], results.Select(result => result.Position));
        Assert.Equal([("M-101", 2), ("by name", 3)], quote.Lines.Select(line => (line.Reference, line.Quantity)));
        Assert.Equal([1, 2, 4, 6], results.Where(result => result.Sizing.Length > 0).Select(result => result.Row));
        Assert.Equal([quote.Lines[0].Selection], results.Select(result => result.Selection).Except([""]));
        Assert.Equal("duty.speed_rpm", results[4].Faults.Single().Field);
        Assert.Equal("item.driver_bore_mm", results[8].Faults.Single().Field);
        Assert.Contains(results[1].Checks, check => check is { Kind: "bore", Status: CheckStatus.Open });

        var kept = results
            .Select(result => quote.EnquiryRows.SingleOrDefault(row => row.Name == result.EnquiryRow))
            .ToList();
        Assert.Equal([1, 2, null, 4, 5, 6, 7, 8, 9], kept.Select(row => row?.Row));
        Assert.Equal(("gate 4", 1), (kept[0]!.Remarks, kept[0]!.Position));
        Assert.Equal(results[1].Sizing, kept[1]!.Sizing);
        Assert.Contains(kept[4]!.Causes, cause =>
            cause.En.Contains("power_kw = 45; speed_rpm = 0", StringComparison.Ordinal)
        );
        Assert.Equal("Stainless hubs?", kept[5]!.Causes.Single().En);
        Assert.Equal((EnquiryRowState.SetAside, "Cancelled"), (kept[6]!.State, kept[6]!.Reason));
        Assert.Equal(6, quote.UnsettledRowCount);
        Assert.NotNull((await Desk.PricedAsync(quote)).Total);
    }

    [Fact]
    public async Task A_row_gets_the_line_and_the_selection_that_the_three_calls_give()
    {
        var (quote, results) = Parts(await Desk.QuoteAsync(ListOf(Mixer())));
        var alone = await platform.SelectAsync(Platform.MixerDuty, results[0].Coupling);
        var listed = await Sizings.GetSelectionAsync(new() { Name = results[0].Selection }, Desk.Options);
        var sizing = await Sizings.GetSizingAsync(new() { Name = results[0].Sizing }, Desk.Options);
        var line = (await Desk.CreateAsync(Desk.Line(alone))).Lines[0];

        Assert.False(sizing.RulesChanged);
        Assert.Equal(sizing.Evaluation.Candidates[0].Coupling, results[0].Coupling);
        Assert.Equal(
            (alone.Duty, alone.Candidate, alone.Assumptions),
            (listed.Duty, listed.Candidate, listed.Assumptions)
        );
        Assert.Equal(
            (new SelectedCoupling(line.Coupling) { Reason = "" }, line.Parts),
            (quote.Lines[0].Coupling, quote.Lines[0].Parts)
        );
        var audit = new QuoteAuditService.QuoteAuditServiceClient(platform.Group[ServiceNames.Quote].Channel);
        Assert.Empty((await audit.CheckQuoteAsync(new() { Name = quote.Name }, Desk.Options)).Flaws);
    }

    [Fact]
    public async Task A_corrected_list_keeps_the_sizings_of_its_unchanged_rows_and_selects_what_is_now_settled()
    {
        var held = new ListRow(Mixer("steel")) { Holds = { Text("Stainless hubs?") } };
        var first = new CreateQuoteFromListRequest(ListOf(Mixer(), WithOpenBore(), held, Mixer("wrong")))
        {
            EnquiryId = Desk.NewId(),
        };
        var corrected = ListOf(Mixer(), WithOpenBore(), new(held) { Seen = true }, Mixer("right"));
        (corrected.EnquiryId, corrected.AcceptOpenChecks, corrected.Reason) = (first.EnquiryId, true, "Bored on site");

        var (_, before) = Parts(await Desk.QuoteAsync(first));
        var (quote, after) = Parts(await Desk.QuoteAsync(corrected));

        Assert.Equal([true, true, true, false], before.Zip(after, (was, now) => was.Sizing == now.Sizing));
        Assert.Equal(before[0].Selection, after[0].Selection);
        Assert.Equal(["", "Bored on site", "", ""], quote.Lines.Select(line => line.Coupling.Reason));
        Assert.Equal("Stainless hubs?", quote.EnquiryRows.Single().Causes.Single().En);
    }

    [Fact]
    public async Task Machines_series_and_cold_ends_are_heeded_and_a_guess_is_said()
    {
        var request = ListOf(
            Mixer("typo", duty => duty.Machine = "mixr"),
            new(Mixer("described", duty => duty.Machine = "")) { Description = "Rührwerk" },
            new(Mixer("named")) { Coupling = Samples.Habix65 },
            new(Mixer("arctic")) { MinAmbientC = -150 },
            new(Mixer("frosty")) { MinAmbientC = -5 }
        );
        request.Series.Add("rotex");

        var (quote, results) = Parts(await Desk.QuoteAsync(request));

        Assert.Contains("mixer", results[0].UnknownMachine.En);
        Assert.StartsWith("Sized as a heavy load.", quote.EnquiryRows.Single(row => row.Tag == "typo").Causes[0].En);
        Assert.Equal(["", "Rührwerk", "mixer"], results.Take(3).Select(result => result.Machine));
        Assert.Equal(["rotex", "rotex", "habix", "", "rotex"], results.Select(result => result.Coupling.Split('/')[0]));
        Assert.Equal("NONE_HOLDS_WHEN_COLD", results[3].Faults.Single().Reason);
    }

    [Fact]
    public async Task No_content_of_a_row_fails_the_others()
    {
        ListRow[] bad =
        [
            new(),
            new(Mixer()) { Quantity = -1, Row = -1 },
            new(Mixer()) { Remarks = new('x', 10_001) },
            new(Mixer()) { Coupling = "a\0b" },
            new(Mixer()) { MinAmbientC = double.NaN },
            new(Mixer()) { Notes = { Enumerable.Repeat(Text("note"), 51) } },
            new(Item()) { Coupling = Samples.Habix65 },
            new(Item())
            {
                Item = new() { Coupling = "\0", DriverBoreMm = double.NaN },
            },
            new(Item()) { Faults = { Text(" ") }, Tag = "\0" },
            Mixer("a\0b"),
            Mixer(change: duty => duty.PowerKw = double.PositiveInfinity),
            Mixer(change: duty => duty.Driver = (Contracts.Catalog.V1.Driver)99),
        ];

        var (quote, results) = Parts(await Desk.QuoteAsync(ListOf([.. bad, new(Mixer()) { Remarks = "a\0b" }])));

        Assert.All(results.SkipLast(1), result => Assert.Equal(ListRowState.Faulty, result.State));
        Assert.Equal((1, bad.Length), (quote.LineCount, quote.UnsettledRowCount));
        Assert.Equal("a b", quote.EnquiryRows[^1].Remarks);
    }

    [Theory]
    [InlineData("rows")]
    [InlineData("reason")]
    [InlineData("series[0]")]
    [InlineData("valid_until")]
    [InlineData("customer.name")]
    [InlineData("view")]
    public async Task A_request_that_is_refused_records_no_sizing_and_keeps_its_id(string field)
    {
        var tag = Desk.NewId();
        var good = ListOf(Mixer(tag));
        CreateQuoteFromListRequest bad = field switch
        {
            "rows" => new(good) { Rows = { Enumerable.Repeat(Item(), 1000) } },
            "reason" => new(good) { AcceptOpenChecks = true },
            "series[0]" => new(good) { Series = { "rotax" } },
            "valid_until" => new(good) { ValidUntil = new DateOnly(2020, 1, 1).ToDate() },
            "view" => new(good) { View = (QuoteView)9 },
            _ => new(good) { Customer = null },
        };

        var refusal = await Desk.RefusalAsync(StatusCode.InvalidArgument, () => Desk.QuoteAsync(bad));

        Assert.Equal(field, refusal.FieldViolations().Single().Field);
        var sql = $"select count(*) from sizing.mt_events where data -> 'duty' ->> 'tag' = '{tag}'";
        Assert.Equal(0L, await platform.Backing.SqlAsync(sql));
        Assert.Single((await Desk.QuoteAsync(good)).Quote.Lines);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Twins_on_two_replicas_get_one_reply_and_other_content_is_refused(bool makesDraft)
    {
        var request = ListOf(WithOpenBore(), makesDraft ? Mixer() : Item(driverBoreMm: 500));
        request.RequireLine = true;
        Desk[] desks = [Desk, new(platform.Second), Desk, new(platform.Second)];

        var replies = await Task.WhenAll(desks.Select(desk => desk.QuoteAsync(request)));
        var other = new CreateQuoteFromListRequest(request) { Reference = "other" };
        var refusal = await Desk.RefusalAsync(StatusCode.AlreadyExists, () => Desk.QuoteAsync(other));

        Assert.Single(replies.Distinct());
        Assert.Equal(
            (makesDraft, makesDraft),
            (replies[0].Quote is not null, replies[0].Results[0].EnquiryRow.Length > 0)
        );
        Assert.Equal("REQUEST_ID_REUSED", refusal.Reason());
    }

    private static (Quote Quote, IReadOnlyList<ListRowResult> Results) Parts(CreateQuoteFromListResponse reply) =>
        (reply.Quote, reply.Results);
}
