using System.Text.Json;
using Coupling.Audit;
using Coupling.Audit.Chains;
using Coupling.Contracts.Audit.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.Hosting;
using Coupling.Sizings.Tests.Log;
using Coupling.TestSupport;
using Grpc.Core;
using Npgsql;

namespace Coupling.Sizings.Tests.Service;

[NeedsServers]
public sealed class StoredDataTests(RunningSizing stack) : IClassFixture<RunningSizing>
{
    /// <summary>
    /// Each file holds the rows of one sizing as a release wrote them. Files are added, and never changed.
    /// </summary>
    private static readonly string[] Fixtures = Directory.GetFiles(
        Path.Combine(Repository.Root, "tests", "Sizing", "Fixtures"),
        "*.json"
    );

    [Fact]
    public async Task Rows_that_earlier_releases_wrote_still_read_whole_and_verify()
    {
        HashSet<string> types = [];
        foreach (var file in Fixtures)
        {
            var name = await LoadAsync(await File.ReadAllTextAsync(file, Cancel));

            var chain = Assert.Single(await stack.Service.Get<StoredEvents>().ReadChainsAsync([name], Cancel));
            Assert.Empty(chain.Check());
            foreach (var (stored, read) in chain.Events.Zip(await stack.Service.Streams().ReadAsync(name, Cancel)))
            {
                var rewritten = JsonSerializer.SerializeToElement(read.Data, read.Data.GetType(), EventJson.Options);
                Assert.All(stored.Data.EnumerateObject(), member =>
                    Assert.Equal(
                        CanonicalJson.Format(member.Value),
                        CanonicalJson.Format(rewritten.GetProperty(member.Name))
                    )
                );
                types.Add(read.Type);
            }

            var selection = await stack.Client.GetSelectionAsync(
                new() { Name = $"{name}/selections/1" },
                cancellationToken: Cancel
            );
            Assert.Equal((Habix65, chain.Events[1].Hash), (selection.Candidate.Coupling, selection.EventHash));
            Assert.NotEmpty(selection.AcceptedOpenChecks);
        }

        Assert.Equal(stack.Service.Get<EventLogPlan>().EventNames.Values.Order(), types.Order());
    }

    [Fact]
    public async Task The_read_model_comes_out_equal_when_it_is_rebuilt()
    {
        const string Rows = "select jsonb_agg(data order by id)::text from sizing.mt_doc_selection";
        var names = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => ThreeEventsAsync()));
        var ours = $"{Rows} where id similar to '({string.Join('|', names)})%'";
        var before = (string)(await stack.Backing.SqlAsync(ours))!;
        await stack.Backing.SqlAsync("truncate sizing.mt_doc_selection");

        await RebuildAsync();

        Assert.Equal(6, JsonElement.Parse(before).GetArrayLength());
        Assert.Equal(before, await stack.Backing.SqlAsync(ours));
    }

    [Theory]
    [InlineData(
        "update sizing.mt_events set data = jsonb_set(data, '{duty,powerKw}', '4.5') where stream_id = 'NAME' and version = 2",
        FlawKind.Edited,
        2
    )]
    [InlineData(
        "update sizing.mt_events set headers = jsonb_set(headers, '{envelope,actor}', '\"eve\"') where stream_id = 'NAME' and version = 1",
        FlawKind.Edited,
        1
    )]
    [InlineData("delete from sizing.mt_events where stream_id = 'NAME' and version = 2", FlawKind.Removed, 2)]
    [InlineData(
        "update sizing.mt_events set is_archived = true where stream_id = 'NAME' and version = 2",
        FlawKind.Removed,
        2
    )]
    [InlineData("delete from sizing.mt_events where stream_id = 'NAME' and version = 3", FlawKind.CutOff, 3)]
    [InlineData(
        "delete from sizing.mt_events where stream_id = 'NAME' and version = 3; update sizing.mt_streams set version = 2 where id = 'NAME'",
        FlawKind.CutOff,
        3
    )]
    [InlineData(
        "delete from sizing.mt_events where stream_id = 'NAME'; delete from sizing.mt_streams where id = 'NAME'",
        FlawKind.Removed,
        1
    )]
    public async Task The_walk_finds_and_locates_what_the_tables_owner_changed(string sql, FlawKind kind, int version)
    {
        var (name, untouched) = (await ThreeEventsAsync(), await ThreeEventsAsync());

        await stack.Backing.TamperAsync("sizing", sql.Replace("NAME", name, StringComparison.Ordinal));

        var flaws = (await FlawsAsync()).Where(flaw => flaw.Kind != FlawKind.ReadModel);
        Assert.Equal(
            [(name, kind, version)],
            flaws
                .Where(flaw => flaw.Stream == name || flaw.Stream == untouched)
                .Select(flaw => (flaw.Stream, flaw.Kind, flaw.Version))
        );
    }

    [Theory]
    [InlineData(
        "update sizing.mt_doc_selection set data = jsonb_set(data, '{size}', '\"19\"') where id = 'NAME/selections/1'"
    )]
    [InlineData("delete from sizing.mt_doc_selection where id = 'NAME/selections/2'")]
    [InlineData(
        "insert into sizing.mt_doc_selection (id, data) select 'NAME/selections/3', data from sizing.mt_doc_selection where id = 'NAME/selections/1'"
    )]
    [InlineData("delete from sizing.mt_streams where id = 'NAME'; delete from sizing.requests where stream = 'NAME'")]
    public async Task The_walk_finds_a_row_that_the_events_do_not_give_and_a_rebuild_mends_it(string sql)
    {
        var name = await ThreeEventsAsync();
        await stack.Backing.TamperAsync("sizing", sql.Replace("NAME", name, StringComparison.Ordinal));

        Assert.Contains(await FlawsAsync(), IsOfItsRows);
        await RebuildAsync();
        Assert.DoesNotContain(await FlawsAsync(), IsOfItsRows);

        bool IsOfItsRows(Flaw flaw) => flaw.Stream == name && flaw.Kind == FlawKind.ReadModel;
    }

    [Fact]
    public async Task A_changed_selection_is_not_served_but_its_history_and_its_use_are_shown_as_broken()
    {
        var (name, other) = (await ThreeEventsAsync(), await ThreeEventsAsync());
        var (changed, sound) = ($"{name}/selections/1", $"{other}/selections/1");
        await stack.Backing.TamperAsync(
            "sizing",
            $$"""
            update sizing.mt_events set data = jsonb_set(data, '{duty,powerKw}', '4.5') where stream_id = '{{name}}' and version = 2;
            update sizing.mt_doc_selection set data = jsonb_set(data, '{actor}', '"eve"') where id = '{{sound}}'
            """
        );

        await RefusedAsync(StatusCode.DataLoss, async () => await stack.Client.GetSizingAsync(new() { Name = name }));
        await RefusedAsync(StatusCode.DataLoss, async () =>
            await stack.Client.GetSelectionAsync(new() { Name = changed })
        );
        await RefusedAsync(StatusCode.DataLoss, async () =>
            await stack.Client.BatchGetSelectionsAsync(new() { Names = { changed } })
        );
        var history = await stack.Client.ListSizingEventsAsync(new() { Parent = name }, cancellationToken: Cancel);
        Assert.Equal((3, FlawKind.Edited, 2), (history.Events.Count, history.Flaw.Kind, history.Flaw.Version));

        var selection = await stack.Client.GetSelectionAsync(new() { Name = sound }, cancellationToken: Cancel);
        var uses = (await stack.Audit.ListSelectionUsesAsync(new(), cancellationToken: Cancel)).Uses.ToDictionary(use =>
            use.Selection
        );
        Assert.Contains("does not verify", uses[changed].Impact.Refusal);
        Assert.Equal((selection.Actor, null), (uses[sound].Actor, uses[sound].Impact));
    }

    [Fact]
    public async Task A_replay_under_other_rules_says_what_differs_and_under_which_versions()
    {
        var sizing = await stack.SizeAsync();
        var evaluation = await stack.Client.EvaluateDutyAsync(
            new() { Duty = RunningSizing.Mixer, Coupling = Habix65 },
            cancellationToken: Cancel
        );
        var (rulesToday, checks) = (evaluation.RulesVersion, evaluation.Candidates[0].Checks);
        evaluation.RulesVersion = "0";
        evaluation.TorqueNm *= 1 + 1e-12;
        checks.Remove(checks.Single(check => check.Kind == "speed"));
        await stack.Service.EnterAsync(
            sizing.Name,
            EventOrigin.Unrequested("ada"),
            SelectionRecorded.Of(RunningSizing.Mixer, evaluation, "")
        );

        var replay = await stack.Audit.ReplaySelectionAsync(
            new() { Name = $"{sizing.Name}/selections/1" },
            cancellationToken: Cancel
        );

        Assert.Equal((false, "0", rulesToday), (replay.Same, replay.RecordedRulesVersion, replay.RulesVersion));
        Assert.All(replay.Differences, difference => Assert.StartsWith("candidate.checks[speed].", difference.Field));
        Assert.Contains(
            new ReplayDifference { Field = "candidate.checks[speed].required", Replayed = "1485" },
            replay.Differences
        );
    }

    [Fact]
    public async Task Without_its_database_a_write_is_unavailable_and_its_retry_later_succeeds()
    {
        Dictionary<string, string?> settings = new(stack.Group.Settings);
        using var wire = Wire.ToDatabase(settings, "cut");
        await using var replica = await Ledger.StartAsync(new SizingHost(), settings);
        await replica.UntilHealthAsync("catalog", "Healthy");
        var client = new SizingService.SizingServiceClient(replica.Channel);
        var request = new CreateSizingRequest { Duty = RunningSizing.Mixer, RequestId = NewId() };

        wire.Cut();
        var refusal = await RefusedAsync(StatusCode.Unavailable, async () => await client.CreateSizingAsync(request));
        wire.Mend();

        Assert.Equal("DATABASE_UNAVAILABLE", refusal.Reason());
        await replica.UntilHealthAsync("database", "Healthy");
        Assert.Equal(
            await client.CreateSizingAsync(request, cancellationToken: Cancel),
            await stack.Client.CreateSizingAsync(request, cancellationToken: Cancel)
        );
    }

    private async Task<List<Flaw>> FlawsAsync()
    {
        List<Flaw> flaws = [];
        var request = new CheckSizingsRequest { PageSize = 3 };
        do
        {
            var page = await stack.Audit.CheckSizingsAsync(request, cancellationToken: Cancel);
            flaws.AddRange(page.Report.Flaws);
            request.PageToken = page.NextPageToken;
        } while (request.PageToken.Length > 0);
        return flaws;
    }

    private async Task RebuildAsync()
    {
        var request = new RebuildSizingsRequest { PageSize = 2 };
        do
        {
            request.PageToken = (
                await stack.Audit.RebuildSizingsAsync(request, cancellationToken: Cancel)
            ).NextPageToken;
        } while (request.PageToken.Length > 0);
    }

    private async Task<string> ThreeEventsAsync()
    {
        var sizing = await stack.SizeAsync();
        await stack.SelectAsync(sizing);
        await stack.SelectAsync(sizing, "habix/92sha/75");
        return sizing.Name;
    }

    /// <summary>The class name is one that no longer exists: the pinned name alone must do.</summary>
    private async Task<string> LoadAsync(string rows)
    {
        var name = JsonElement.Parse(rows)[0].GetProperty("stream_id").GetString()!;
        await using var command = stack
            .Service.Get<NpgsqlDataSource>()
            .CreateCommand(
                """
                set local session_replication_role = replica; -- Past the fence, which refuses new events of release 1.0.
                insert into sizing.mt_streams (id, version) values (@name, jsonb_array_length(@rows::jsonb));
                insert into sizing.mt_events (seq_id, id, stream_id, version, type, data, headers, mt_dotnet_type)
                select nextval('sizing.mt_events_sequence'), gen_random_uuid(), stream_id, version, type, data, headers, 'Renamed.Since, Renamed'
                from jsonb_to_recordset(@rows::jsonb) as (stream_id text, version int, type text, data jsonb, headers jsonb)
                """
            );
        command.Parameters.AddWithValue("name", name);
        command.Parameters.AddWithValue("rows", rows);
        await command.ExecuteNonQueryAsync(Cancel);
        return name;
    }
}
