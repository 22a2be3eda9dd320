using System.Text.Json.Nodes;
using Coupling.Contracts;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;

namespace Coupling.EndToEnd.Tests.Stored;

/// <summary>
/// Each fixture is a whole database as a release left it, with what that release answered to some reads.
/// <c>tests/Upgrade/make-fixture.sh</c> adds one. None is ever changed.
/// </summary>
public sealed class ReleasedDatabaseTests
{
    public static TheoryData<string> Releases =>
        [
            .. Directory
                .GetFiles(ReleasedDatabase.Fixtures, "*.sql.gz")
                .Select(file => Path.GetFileName(file)[..^".sql.gz".Length]),
        ];

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task A_released_database_migrates_answers_as_it_did_and_can_be_worked_on(string release)
    {
        await using var platform = new ReleasedDatabase(release);
        await platform.InitializeAsync();
        var (backing, portal) = (platform.Backing, platform.Portal);
        using var http = new HttpClient(Connections.Default.NewHandler()) { BaseAddress = portal.HttpAddress };

        var answers = JsonNode.Parse(ReleasedDatabase.Unpack($"{release}.answers.json.gz"))!.AsObject();
        Assert.NotEmpty(answers);
        foreach (var (route, then) in answers)
        {
            Assert.Empty(Lost(then, (await JsonAnswer.OfAsync(http, "GET", route)).Json, route));
        }

        var order = answers.Select(answer => answer.Value!).First(IsOrder)["name"];
        Assert.StartsWith("%PDF", await http.GetStringAsync($"/v1/{order}/pdf", TestContext.Current.CancellationToken));

        // The feed has what the release announced, in the order in which it was stored.
        var announced = await backing.SqlAsync(
            """
            select array_agg(stream_id || ' ' || type order by seq_id) from quote.mt_events
            where type ~ '^quote-(issued|accepted|declined|expired|withdrawn|revised)$'
            """
        );
        var feed = (await JsonAnswer.OfAsync(http, "GET", "/v1/quoteEvents")).Json["events"]!.AsArray();
        Assert.Equal(
            Assert.IsType<string[]>(announced),
            feed.Select(each =>
                $"{each!["data"]!["quote"]!["name"]} {each["type"]}".Replace("coupling.quote.v1.Quote", "quote-")
            ),
            StringComparer.OrdinalIgnoreCase
        );

        // Its quotes are found by word, and the stored list prices a stored selection again, on the stored chain.
        var journey = new Journey(portal.Channel);
        var draft = Assert.Single(
            (await journey.Quotes.ListQuotesAsync(new() { State = QuoteState.Draft }, journey.Options)).Quotes
        );
        var byWords = await journey.Quotes.ListQuotesAsync(new() { Query = "pumps ruehrwerk habix" }, journey.Options);
        var known = await journey.Quotes.ListCustomersAsync(new() { Query = "pum" }, journey.Options);
        Assert.Contains(draft, byWords.Quotes);
        Assert.True(Assert.Single(known.Customers) is { Number: "K-17", Address.City: "Exampleton" });
        var changed = await journey.Quotes.UpdateLineAsync(
            new()
            {
                Name = $"{draft.Name}/lines/1",
                Quantity = 10,
                RequestId = NewId(),
            },
            journey.Options
        );
        Assert.Equal(2300m, (await journey.PricedAsync(changed)).Lines[0].Amount.ToDecimal());

        var quotes = await new QuoteAuditService.QuoteAuditServiceClient(portal.Channel).CheckQuotesAsync(
            new(),
            journey.Options
        );
        var sizings = await new SizingAuditService.SizingAuditServiceClient(portal.Channel).CheckSizingsAsync(
            new(),
            journey.Options
        );
        Assert.All([quotes.Report, sizings.Report], report =>
            Assert.True(report is { Intact: true, StreamCount: > 0 }, report.ToString())
        );

        // Release 1.0 had no checkpoints.
        if (release != "1.0")
        {
            var checkpoint = Path.Combine(ReleasedDatabase.Fixtures, $"{release}.checkpoint.json");
            await using var check = new ChildProcess(
                Repository.Executable("Coupling.Cli"),
                ["audit", "check", "--checkpoint", checkpoint, "--server", $"{portal.GrpcAddress}"]
            );
            Assert.True(await check.ExitAsync() == 0, $"{check.Output}\n{check.Errors}");
        }
    }

    [Fact]
    public void An_answer_may_gain_members_but_not_lose_or_change_one() =>
        Assert.Equal(
            ["/b", "/c/0", "/d"],
            Lost(
                JsonNode.Parse("""{"a": 1, "b": 2, "c": [3], "d": []}"""),
                JsonNode.Parse("""{"a": 1, "c": [4], "d": [5], "e": 6}"""),
                ""
            )
        );

    private static bool IsOrder(JsonNode answer) => (string?)answer["state"] == "QUOTE_STATE_ACCEPTED";

    private static IEnumerable<string> Lost(JsonNode? then, JsonNode? now, string path) =>
        (then, now) switch
        {
            (JsonObject before, JsonObject after) => before.SelectMany(member =>
                Lost(member.Value, after[member.Key], $"{path}/{member.Key}")
            ),
            (JsonArray before, JsonArray after) when before.Count == after.Count => before.SelectMany(
                (item, index) => Lost(item, after[index], $"{path}/{index}")
            ),
            _ => JsonNode.DeepEquals(then, now) ? [] : [path],
        };
}
