using System.Text.Json.Nodes;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.TestSupport;
using Google.Protobuf;
using Npgsql;
using RabbitMQ.Client;

namespace Coupling.Cli.Tests.Audit;

[NeedsServers]
public sealed class AuditCommandTests(AuditedPlatform platform) : IClassFixture<AuditedPlatform>
{
    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    [Fact]
    public async Task An_export_verifies_against_the_platforms_key_and_the_hash_on_the_quote()
    {
        var selections = await platform.SelectAsync(11, "65", "75", "90");
        var quote = await platform.IssueAsync(selections[1]);
        var (record, key) = (platform.Folder["record.json"], platform.Folder["seller.pem"]);

        Assert.Equal(ExitCode.Done, (await platform.AuditAsync("export", quote.Name, "--out", record)).ExitCode);
        await File.WriteAllTextAsync(key, (await platform.AuditAsync("key")).Out, Cancel);
        var run = await CommandRun.Of("audit", "verify", record, "--key", key, "--receipt", quote.IssueHash);

        Assert.Equal(ExitCode.Done, run.ExitCode);
        Assert.Contains("The signer is confirmed", run.Out);
        Assert.Contains("(quote-issued, ", run.Out);
        Assert.Contains("1 of 1 selection came out the same", run.Out);
        var text = await File.ReadAllTextAsync(record, Cancel);
        Assert.Contains("\"tag\": \"Rührwerk M-101\"", text);
        Assert.Equal(3, JsonNode.Parse(text)!["streams"]![1]!["events"]!.AsArray().Count);
    }

    [Fact]
    public async Task A_quote_without_a_selection_is_found_and_exported_with_its_catalogue_and_verifies()
    {
        var item = new NewLine
        {
            Item = new() { Coupling = "hrc/standard/180" },
            Quantity = 1,
        };
        var quote = await new Journey(platform.Portal.Channel).QuoteAsync("Example Pumps", item);
        var record = platform.Folder["items.json"];

        await platform.AuditAsync("export", quote.Name, "--out", record);

        Assert.Equal(ExitCode.Done, (await CommandRun.Of("audit", "verify", record)).ExitCode);
        var catalogs = JsonNode.Parse(await File.ReadAllTextAsync(record, Cancel))!["catalogs"]!.AsArray();
        Assert.Equal(quote.Lines[0].Item.CatalogVersion, (string?)Assert.Single(catalogs)!["version"]);
        Assert.Contains(quote.Number, (await platform.AuditAsync("uses", "--series", "hrc", "--size", "180")).Out);
        var selections = await platform.AuditAsync("uses", "--series", "hrc", "--size", "180", "--json");
        var all = await platform.AuditAsync("uses", "--series", "hrc", "--size", "180", "--json", "--show-items");
        Assert.DoesNotContain(quote.Number, selections.Out);
        Assert.Contains("listed only with --show-items: 1.", selections.Error);
        Assert.Contains(quote.Number, all.Out);
    }

    [Fact]
    public async Task The_record_is_a_download_and_the_chains_state_a_page_away()
    {
        var quote = await platform.IssueAsync(await platform.SelectAsync(11, "65"));

        await File.WriteAllBytesAsync(
            platform.Folder["download.json"],
            await platform.Portal.Http.GetByteArrayAsync($"/v1/{quote.Name}/record", Cancel),
            Cancel
        );
        var chain = JsonNode.Parse(await platform.Portal.Http.GetStringAsync($"/v1/{quote.Name}/chain", Cancel))!;

        Assert.Equal(
            ExitCode.Done,
            (await CommandRun.Of("audit", "verify", platform.Folder["download.json"])).ExitCode
        );
        Assert.Equal((true, 2), ((bool)chain["intact"]!, (int)chain["streamCount"]!));
    }

    [Fact]
    public async Task The_history_of_a_sizing_gives_the_reason_for_a_selection()
    {
        var journey = new Journey(platform.Portal.Channel);
        var sizing = await journey.SizeAsync(new Duty(MixerDuty) { PowerKw = 11 });
        await journey.SelectAsync(sizing, Habix65, "In stock.");

        var history = (await platform.AuditAsync("history", sizing.Name)).Out;

        Assert.Matches(@"selection-made +[0-9a-f]{12}  In stock\.", history);
    }

    [Fact]
    public async Task The_history_says_who_when_and_why()
    {
        var selection = (await platform.SelectAsync(11, "65"))[0];
        var quote = await platform.IssueAsync(selection);

        var history = (await platform.AuditAsync("history", quote.Name)).Out;
        var sizing = await platform.AuditAsync(
            "history",
            selection[..selection.IndexOf("/selections", StringComparison.Ordinal)],
            "--json"
        );

        Assert.Matches(
            @"2  \d{4}-\d\d-\d\d \d\d:\d\d:\d\d  local +lines-added +[0-9a-f]{12}  Framework agreement\.",
            history
        );
        Assert.Matches($"quote-issued +{quote.IssueHash[..12]}", history);
        Assert.Equal(
            ["sizing-recorded", "selection-made"],
            sizing.Lines.Select(line => (string?)JsonNode.Parse(line)!["type"])
        );
    }

    [Fact]
    public async Task After_a_maker_corrects_a_figure_the_impact_names_the_quotes_to_call_back()
    {
        var (heavy, light) = ((await platform.SelectAsync(45, "65"))[0], (await platform.SelectAsync(11, "65"))[0]);
        var (atRisk, safe) = (await platform.IssueAsync(heavy, light), await platform.IssueAsync(light));
        Assert.Equal(ExitCode.Done, (await platform.AuditAsync("impact", "--series", "habix")).ExitCode);

        await CorrectAsync("92sha,65,625,1250,", "92sha,65,500,1000,");

        var impact = await platform.AuditAsync("impact", "--series", "habix");
        Assert.Equal(ExitCode.Findings, impact.ExitCode);
        Assert.Contains($"{atRisk.Number}, issued, Example Mixing, {atRisk.Name}", impact.Out);
        Assert.DoesNotContain(safe.Name, impact.Out);
        Assert.Matches("Affected: 1 of [0-9]+ selections, on 1 quote", impact.Out);

        Assert.Equal(ExitCode.Done, (await platform.AuditAsync("rebuild")).ExitCode);
        var uses = (await platform.AuditAsync("uses", "--size", "65", "--json")).Lines.Select(
            QuoteUse.Parser.ParseJson
        );
        Assert.Equal(
            [atRisk.Name, safe.Name],
            uses.Single(use => use.Selection.Selection == light).Quotes.Select(quote => quote.Name)
        );

        Assert.Equal(ExitCode.Done, (await platform.AuditAsync("replay", heavy)).ExitCode);
        var replay = await platform.AuditAsync("replay", heavy, "--catalog", "current");
        Assert.Equal(ExitCode.Findings, replay.ExitCode);
        Assert.Matches(@"candidate\.checks\[rated-torque\]\.permitted +625 +500", replay.Out);
    }

    [Fact]
    public async Task A_change_in_the_database_shows_in_the_check_and_in_an_export_made_afterwards()
    {
        var quote = await platform.IssueAsync(await platform.SelectAsync(11, "65"));
        Assert.Equal(ExitCode.Done, (await platform.AuditAsync("check")).ExitCode);

        await using var database = NpgsqlDataSource.Create(platform.Backing.Database);
        await using var change = database.CreateCommand(
            $$"""
            alter table quote.mt_events disable trigger permanent;
            update quote.mt_events set data = jsonb_set(data, '{lines,0,quantity}', '20') where stream_id = '{{quote.Name}}' and version = 2;
            alter table quote.mt_events enable always trigger permanent
            """
        );
        await change.ExecuteNonQueryAsync(Cancel);
        await platform.AuditAsync("export", quote.Name, "--out", platform.Folder["changed.json"]);

        CommandRun[] runs =
        [
            await platform.AuditAsync("check"),
            await platform.AuditAsync("check", quote.Name),
            await CommandRun.Of("audit", "verify", platform.Folder["changed.json"]),
        ];
        Assert.All(runs, run => Assert.Equal(ExitCode.Findings, run.ExitCode));
        Assert.All(runs, run => Assert.Matches($"edited +{quote.Name}: Event 2 ", run.Out));

        var history = await platform.AuditAsync("history", quote.Name);
        Assert.Equal(ExitCode.Findings, history.ExitCode);
        Assert.Contains("quote-issued", history.Out);
        Assert.Contains("NOT INTACT: Event 2 of", history.Error);
    }

    [Fact]
    public async Task A_parked_message_is_listed_replayed_and_discarded()
    {
        const string Queue = "pricing.coupling.pricing.v1.PricesRequested";
        Task UntilParkedAsync() =>
            Wait.UntilAsync(
                async () => (await platform.AuditAsync("parked", "list")).ExitCode == ExitCode.Findings,
                "it is parked"
            );
        await using var connection = await new ConnectionFactory
        {
            Uri = new Uri(platform.Backing.Broker),
        }.CreateConnectionAsync(Cancel);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: Cancel);

        await channel.BasicPublishAsync("coupling.pricing.v1.PricesRequested", "", "no JSON"u8.ToArray(), Cancel);

        await UntilParkedAsync();
        Assert.Equal("Replayed 1 message.", (await platform.AuditAsync("parked", "replay")).Error.Trim());
        await UntilParkedAsync();
        Assert.Equal(ExitCode.BadInput, (await platform.AuditAsync("parked", "discard", "pricing")).ExitCode);
        Assert.Equal(
            "no JSON",
            ParkedMessage.Parser.ParseJson((await platform.AuditAsync("parked", "discard", Queue, "--json")).Out).Body
        );
        Assert.Equal(ExitCode.Done, (await platform.AuditAsync("parked", "list")).ExitCode);
    }

    [Theory]
    [InlineData("quotes/01jf8m2k5xe9qv3t7hzc4n6bwd", ExitCode.Refused, "There is no quotes/")]
    [InlineData("Q-2026-1", ExitCode.BadInput, "quotes/ID")]
    public async Task An_export_that_fails_writes_no_file(string name, int exitCode, string message)
    {
        var run = await platform.AuditAsync("export", name, "--out", platform.Folder["none.json"]);

        Assert.Equal((exitCode, false), (run.ExitCode, File.Exists(platform.Folder["none.json"])));
        Assert.Contains(message, run.Error);
    }

    private async Task CorrectAsync(string printed, string corrected)
    {
        var catalog = new CatalogService.CatalogServiceClient(platform.Portal.Channel);
        var files = (
            await catalog.GetCatalogVersionAsync(
                new() { Name = "catalogVersions/current", View = CatalogVersionView.Files }
            )
        ).Files;
        var ratings = files.Single(file => file.Path == "tecnamic/habix/ratings.csv");
        ratings.Content = ByteString.CopyFromUtf8(
            ratings.Content.ToStringUtf8().Replace(printed, corrected, StringComparison.Ordinal)
        );
        var version = (await catalog.PublishCatalogVersionAsync(new() { Files = { files }, RequestId = NewId() }))
            .CatalogVersion
            .Id;

        var sizing = new SizingService.SizingServiceClient(platform.Portal.Channel);
        var probe = new EvaluateDutyRequest
        {
            Duty = new() { PowerKw = 1, SpeedRpm = 1000 },
        };
        await Wait.UntilAsync(
            async () => (await sizing.EvaluateDutyAsync(probe)).CatalogVersion == version,
            "Sizing uses the corrected catalogue"
        );
    }
}
