using System.Text.Json.Nodes;
using System.Xml.Linq;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Enquiries;
using Coupling.ListQuoting;
using Coupling.LocalServers;
using Coupling.TestSupport;
using Grpc.Core;
using Grpc.Core.Interceptors;

namespace Coupling.Cli.Tests.Quotes;

[Collection(nameof(RunningPlatform))]
[NeedsServers]
public sealed class QuoteTests(RunningPlatform platform) : IDisposable
{
    private const string Header = "tag,power_kw,speed_rpm,machine,driver_shaft_mm,driven_shaft_mm,qty,coupling\n";
    private const string Ready = "A,45,1485,mixer,60,60,2,habix/92sha/65\nB,7.5,1460,mixr,38,38,,\n";
    private const string Open = "C,11,980,mixer,42,,1,\n";

    private readonly TemporaryFolder folder = new();
    private readonly string customer = $"Example {Guid.NewGuid():N}";

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Suitable_rows_are_quoted_and_the_others_are_held_back_by_name()
    {
        var run = await CreateAsync(
            Ready + Open + "D,45,1485,mixer,60,60,1,habix/92sha/19\nE,45,0,,,,1,\nF,45,1485,,,,0,\n"
        );
        var (quote, rows) = Parse(run);

        Assert.Equal(ExitCode.Findings, run.ExitCode);
        Assert.Equal(
            ["quoted", "quoted", "needs-review", "no-coupling", "error", "error"],
            rows.Select(row => (string?)row["state"])
        );
        Assert.Equal([("A", 2), ("B", 1)], quote.Lines.Select(line => (line.Reference, line.Quantity)));
        Assert.Equal("habix/92sha/65", quote.Lines[0].Coupling.Id);
        Assert.Empty((await SizingAsync(rows[2])).Selections);
        Assert.Equal(Contracts.Catalog.V1.LoadClass.Heavy, (await SizingAsync(rows[1])).Duty.LoadClass);
        Assert.Matches("row 3 \\(B\\): sized as a heavy load.*mixer", run.Error);
        Assert.Matches("row 4 \\(C\\) is held back: .*Bore \\(driven side\\)", run.Error);
        Assert.Contains("row 6 (E) is held back: column \"speed_rpm\"", run.Error);
        Assert.Contains("row 7 (F) is held back: column \"qty\"", run.Error);
    }

    [Fact]
    public async Task A_row_with_a_technical_remark_is_quoted_only_once_seen_and_the_remark_stays_on_the_record()
    {
        var path = folder["remarks.csv"];
        File.WriteAllText(
            path,
            "Tag,kW,RPM,Machine,d1,d2,Qty,Colour,Remarks\nA,45,1485,mixer,60,60,4,red,stainless hubs\nB,45,1485,mixer,60,60,1,red,gate 4\n"
        );
        var held = await platform.RunAsync("quote", "create", path, "--customer", customer, "--json");
        var (seen, _) = Parse(
            await platform.RunAsync("quote", "create", path, "--customer", customer, "--json", "--seen", "2")
        );

        Assert.Equal(["B"], Parse(held).Quote.Lines.Select(line => line.Reference));
        Assert.Contains("\"stainless hubs\" looks technical", held.Error);
        Assert.Equal([("A", 4), ("B", 1)], seen.Lines.Select(line => (line.Reference, line.Quantity)));
        Assert.Equal(Parse(held).Quote.Lines[0].Selection, seen.Lines[1].Selection);
        Assert.StartsWith((string)Parse(held).Rows[0]["sizing"]!, seen.Lines[0].Selection);
        Assert.Equal(["stainless hubs", "gate 4"], seen.EnquiryRows.Select(row => row.Remarks));
    }

    [Fact]
    public async Task Open_checks_are_accepted_only_with_a_reason_which_is_recorded()
    {
        var held = await CreateAsync(Open);
        var unreasoned = await CreateAsync(Open, "--accept-open-checks");
        var accepted = await CreateAsync(Open, "--accept-open-checks", "--reason", "Bored on site", "--maker", "ktr");

        Assert.Equal(
            (ExitCode.Findings, ExitCode.BadInput, ExitCode.Done),
            (held.ExitCode, unreasoned.ExitCode, accepted.ExitCode)
        );
        Assert.Null(JsonNode.Parse(held.Out)!["quote"]);
        var coupling = Assert.Single(Parse(accepted).Quote.Lines).Coupling;
        Assert.Equal("Bored on site", coupling.Reason);
        Assert.StartsWith("rotex/", coupling.Id);
        Assert.Contains(coupling.OpenChecks, check => check.Code == "bore");
    }

    [Fact]
    public async Task The_draft_keeps_held_rows_until_they_are_quoted_with_their_quantity_or_set_aside()
    {
        var number = Parse(await CreateAsync("C,11,980,mixer,42,,4,\nE,45,0,,,,1,\n", "--allow-empty")).Quote.Number;
        Task<CommandRun> SettleAsync(params string[] flags) => platform.RunAsync(["quote", "settle", number, .. flags]);

        var unaccepted = await SettleAsync("--row", "2");
        var unsized = await SettleAsync("--tag", "E");
        var quoted = await SettleAsync("--row", "2", "--accept-open-checks", "--reason", "Bored on site");
        var twice = await SettleAsync("--row", "2", "--accept-open-checks", "--reason", "Bored on site");
        var early = await platform.RunAsync("quote", "issue", number, "--require-settled");
        var aside = await SettleAsync("--tag", "E", "--set-aside", "--reason", "Cancelled");
        var issued = await platform.RunAsync("quote", "issue", number, "--require-settled", "--json");

        Assert.All([unaccepted, unsized, twice, early], run => Assert.Equal(ExitCode.Refused, run.ExitCode));
        Assert.Contains("row 3 · E · quantity 1 · unsettled", quoted.Out);
        Assert.Contains("set aside by local: Cancelled", aside.Out);
        var line = Assert.Single(Quote.Parser.ParseJson(issued.Out).Lines);
        Assert.Equal(("C", 4), (line.Reference, line.Quantity));
    }

    [Fact]
    public async Task A_quote_is_issued_with_a_warning_while_rows_are_unsettled()
    {
        var run = await platform.RunAsync("quote", "issue", Parse(await CreateAsync(Ready + Open)).Quote.Number);

        Assert.Equal(ExitCode.Done, run.ExitCode);
        Assert.Contains("neither quoted nor set aside: 1.", run.Error);
    }

    [Fact]
    public async Task A_run_after_a_lost_reply_records_nothing_twice()
    {
        var losing = new LostReply();
        var invoker = platform.Portal.Channel.Intercept(losing);
        using (
            var list = DriveList.Open(
                new MemoryStream(System.Text.Encoding.UTF8.GetBytes(Header + Ready)),
                "list",
                new()
            )
        )
        {
            var quoter = new ListQuoter(
                new SizingService.SizingServiceClient(invoker),
                new QuoteService.QuoteServiceClient(invoker)
            );
            await Assert.ThrowsAsync<RpcException>(() =>
                quoter.QuoteAsync(
                    ListQuoter.RowsOf(list),
                    new CreateQuoteFromListRequest
                    {
                        Customer = new Customer { Name = customer },
                        RequireLine = true,
                    },
                    Cancellation
                )
            );
        }

        var (quote, rows) = Parse(await CreateAsync(Ready));
        string[] names =
        [
            quote.Name,
            .. rows.SelectMany(row => new[] { (string)row["sizing"]!, (string)row["selection"]! }),
        ];

        Assert.Equal(losing.Recorded, names);
        Assert.Single((await SizingAsync(rows[0])).Selections);
        Assert.Single((await platform.RunAsync("quote", "list", "--customer", customer, "--json")).Lines);
    }

    [Fact]
    public async Task A_new_request_id_makes_a_further_quote_of_the_same_list()
    {
        var first = Parse(await CreateAsync(Ready)).Quote;
        var second = Parse(await CreateAsync(Ready, "--request-id", "again")).Quote;
        var newest = await platform.RunAsync("quote", "list", "--customer", customer, "--limit", "1");

        Assert.NotEqual(first.Name, second.Name);
        Assert.Matches($"^{second.Number} .* draft .* sample ", Assert.Single(newest.Lines.Skip(1)));
        Assert.Contains("--limit shows more", newest.Error);
    }

    [Fact]
    public async Task A_quote_is_shown_issued_and_downloaded_by_its_number()
    {
        var draft = Parse(await CreateAsync(Ready)).Quote;
        var early = await platform.RunAsync("quote", "download", draft.Number, "--out", folder["q.xml"]);
        var issued = await platform.RunAsync("quote", "issue", draft.Number, "--json");
        var again = await platform.RunAsync("quote", "issue", draft.Name, "--json");
        var shown = await platform.RunAsync("quote", "show", draft.Number, "--language", "de");

        Assert.Equal(ExitCode.Refused, early.ExitCode);
        Assert.False(File.Exists(folder["q.xml"]));
        Assert.Equal(QuoteState.Issued, Quote.Parser.ParseJson(issued.Out).State);
        Assert.Equal(issued, again);
        Assert.Contains($"Angebot {draft.Number} · abgegeben", shown.Out);
        Assert.Contains("Musterpreise", shown.Out);
        Assert.Equal(QuoteState.Issued, Parse(await CreateAsync(Ready)).Quote.State);

        await platform.RunAsync("quote", "download", draft.Number, "--out", folder["q.pdf"]);
        await platform.RunAsync("quote", "download", draft.Number, "--out", folder["q.xml"]);
        Assert.StartsWith("%PDF", File.ReadAllText(folder["q.pdf"]));
        Assert.Equal("Quotation", XDocument.Load(folder["q.xml"]).Root!.Name.LocalName);
    }

    [Fact]
    public async Task Each_kind_of_failure_has_its_exit_code_and_words()
    {
        var unknown = await platform.RunAsync("quote", "show", "Q-1999-000001");
        var invalid = await platform.RunAsync("quote", "list", "--from", "yesterday");
        var tooLong = await CreateAsync(string.Concat(Enumerable.Repeat(Open, 1_001)));
        var absent = await CommandRun.Of("quote", "list", "--server", $"http://127.0.0.1:{FreePorts.Next()}");

        Assert.Equal(
            [ExitCode.Refused, ExitCode.BadInput, ExitCode.BadInput, ExitCode.Unavailable],
            new[] { unknown, invalid, tooLong, absent }.Select(run => run.ExitCode)
        );
        Assert.Contains("no quote with the number", unknown.Error);
        Assert.Contains("  created_from: ", invalid.Error);
        Assert.Contains("a quote holds 1000 lines", tooLong.Error);
        Assert.Contains("start one with 'coupling up'", absent.Error);
    }

    private static (Quote Quote, List<JsonNode> Rows) Parse(CommandRun run)
    {
        Assert.True(run.Out.Contains("\"quote\":", StringComparison.Ordinal), run.Error);
        var json = JsonNode.Parse(run.Out)!;
        return (Quote.Parser.ParseJson(json["quote"]!.ToJsonString()), [.. json["rows"]!.AsArray().OfType<JsonNode>()]);
    }

    private async Task<Sizing> SizingAsync(JsonNode row) =>
        await new SizingService.SizingServiceClient(platform.Portal.Channel).GetSizingAsync(
            new GetSizingRequest { Name = (string)row["sizing"]! },
            cancellationToken: Cancellation
        );

    private Task<CommandRun> CreateAsync(string rows, params string[] more) =>
        platform.RunAsync(["quote", "create", Save(rows), "--customer", customer, "--json", .. more]);

    private string Save(string rows)
    {
        File.WriteAllText(folder["list.csv"], Header + rows);
        return folder["list.csv"];
    }

    /// <summary>
    /// Lets the list’s call do its work on the platform, and then fails the call as a broken connection would.
    /// </summary>
    private sealed class LostReply : Interceptor
    {
        public List<string> Recorded { get; } = [];

        public override AsyncUnaryCall<TResponse> AsyncUnaryCall<TRequest, TResponse>(
            TRequest request,
            ClientInterceptorContext<TRequest, TResponse> context,
            AsyncUnaryCallContinuation<TRequest, TResponse> continuation
        )
        {
            var call = continuation(request, context);
            return request is CreateQuoteFromListRequest
                ? new(LoseAsync(call), call.ResponseHeadersAsync, call.GetStatus, call.GetTrailers, call.Dispose)
                : call;
        }

        private async Task<TResponse> LoseAsync<TResponse>(AsyncUnaryCall<TResponse> call)
        {
            var reply = Assert.IsType<CreateQuoteFromListResponse>(await call);
            Recorded.AddRange([
                reply.Quote.Name,
                .. reply.Results.SelectMany(row => new[] { row.Sizing, row.Selection }),
            ]);
            throw new RpcException(new Status(StatusCode.Unavailable, "The reply was lost."));
        }
    }
}
