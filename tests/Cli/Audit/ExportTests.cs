using System.Text.Json.Nodes;
using Coupling.Audit.Chains;
using Coupling.Calls;
using Coupling.Contracts.Quote.V1;
using Coupling.RecordFiles;
using Grpc.Core;

namespace Coupling.Cli.Tests.Audit;

[NeedsServers]
public sealed class ExportTests(AuditedPlatform platform) : IClassFixture<AuditedPlatform>
{
    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    private QuoteAuditService.QuoteAuditServiceClient Audit => new(platform.Portal.Channel);

    [Fact]
    public async Task Every_way_to_export_gives_a_record_with_proofs_that_verifies_against_the_orders_receipt()
    {
        var order = await platform.AcceptAsync();
        using var call = Audit.StreamQuoteRecord(new() { Name = order.Name }, cancellationToken: Cancel);
        var pieces = await call.ResponseStream.ReadAllAsync(Cancel).ToListAsync(Cancel);
        byte[][] files =
        [
            [.. pieces.SelectMany(piece => piece.Data)],
            await ExportAsync(order),
            await platform.Portal.Http.GetByteArrayAsync($"/v1/{order.Name}/record", Cancel),
            await platform.Portal.Http.GetByteArrayAsync($"/{order.Name}/record", Cancel),
        ];

        Assert.True(pieces.Count > 1 && pieces.TrueForAll(piece => piece.Data.Length <= 1 << 20));
        Assert.Equal($"{order.Number}-record.json", await call.FileNameAsync());
        foreach (var file in files)
        {
            var run = await VerifyAsync(file, "--receipt", order.OrderHash);
            Assert.Equal(ExitCode.Done, run.ExitCode);
            Assert.Contains("Every event is proved to be in the logs", run.Out);
            Assert.Contains("(quote-accepted, ", run.Out);
        }
    }

    [Fact]
    public async Task A_sizing_with_more_events_than_one_reply_brings_is_exported_whole_between_the_others()
    {
        var before = await platform.SelectAsync(11, "65");
        var many = await platform.SelectAsync(15, [.. Enumerable.Repeat("65", 200)]);
        var after = await platform.SelectAsync(22, "65", "75");
        var offer = await platform.IssueAsync(before[0], many[^1], after[^1]);

        var file = await ExportAsync(offer);

        var sizings = JsonNode.Parse(file)!["streams"]!.AsArray().Skip(1);
        Assert.Equal([2, 201, 3], sizings.Select(stream => stream!["events"]!.AsArray().Count));
        Assert.Equal(ExitCode.Done, (await VerifyAsync(file, "--receipt", offer.IssueHash)).ExitCode);
    }

    [Fact]
    public async Task An_orders_receipt_is_shown_with_it_and_fails_a_record_that_ends_before_the_order()
    {
        var offer = await platform.IssueAsync(await platform.SelectAsync(11, "65"));
        var beforeOrder = await ExportAsync(offer);
        var quotes = new Journey(platform.Portal.Channel).Quotes;

        var run = await CommandRun.Of("quote", "accept", offer.Name, "--server", $"{platform.Portal.GrpcAddress}");

        var receipt = (await quotes.ListQuoteEventsAsync(new() { Parent = offer.Name }, cancellationToken: Cancel))
            .Events[^1]
            .Hash;
        Assert.Equal(
            ("", receipt),
            (
                offer.OrderHash,
                (await quotes.GetQuoteAsync(new() { Name = offer.Name }, cancellationToken: Cancel)).OrderHash
            )
        );
        Assert.Contains($"Order hash {receipt}", run.Out);
        Assert.Contains(receipt, await platform.Portal.Http.GetStringAsync($"/{offer.Name}", Cancel));
        Assert.Contains(
            receipt,
            (await quotes.GetQuoteUblAsync(new() { Name = offer.Name }, cancellationToken: Cancel)).Data.ToStringUtf8()
        );
        Assert.Equal(ExitCode.Findings, (await VerifyAsync(beforeOrder, "--receipt", receipt)).ExitCode);
    }

    [Fact]
    public async Task Even_under_the_sellers_key_a_record_fails_unless_its_proofs_lead_to_its_checkpoint()
    {
        var order = await platform.AcceptAsync();
        var record = Forgery.Read(await ExportAsync(order)) with { Catalogs = [] };
        var events = record.Streams[0].Events;
        var spoiled = record.Proofs![0].Clone();
        spoiled.Path[0] = new string('0', 64);
        var later = record.Checkpoint!.Clone();
        later.Heads[1].SignTime.Seconds++;
        var rewritten = Forgery.Rechained([events[0] with { Actor = "eve" }, .. events.Skip(1)]);
        QuoteRecord WithEvents(IReadOnlyList<ChainedEvent> changed) =>
            record with
            {
                Streams = [ExportedChain.Of(order.Name, changed.Count, changed), record.Streams[1]],
            };

        Assert.Empty(await FlawsAsync(record));
        Assert.Equal([$"SPLICED {order.Version}"], await FlawsAsync(WithEvents(rewritten)));
        Assert.Equal([$"CHECKPOINT {order.Version - 1}"], await FlawsAsync(WithEvents([.. events.SkipLast(1)])));
        Assert.Equal(
            [$"CHECKPOINT {order.Version}"],
            await FlawsAsync(record with { Proofs = [spoiled, record.Proofs[1]] })
        );
        Assert.Equal(["CHECKPOINT 2"], await FlawsAsync(record with { Proofs = [record.Proofs[0]] }));
        Assert.Equal(["SIGNATURE 0"], await FlawsAsync(record with { Checkpoint = later }));
    }

    private async Task<byte[]> ExportAsync(Quote quote) =>
        (await Audit.ExportQuoteRecordAsync(new() { Name = quote.Name }, cancellationToken: Cancel)).Data.ToByteArray();

    private async Task<CommandRun> VerifyAsync(byte[] file, params string[] options)
    {
        await File.WriteAllBytesAsync(platform.Folder["record.json"], file, Cancel);
        return await CommandRun.Of(["audit", "verify", platform.Folder["record.json"], .. options]);
    }

    private async Task<IEnumerable<string>> FlawsAsync(QuoteRecord record)
    {
        var run = await VerifyAsync(Forgery.Forged(record, platform.PrivateKey), "--json");
        var flaws = JsonNode.Parse(run.Out)!["flaws"]!.AsArray();
        return flaws.Select(flaw => $"{flaw!["kind"]} {flaw["version"]}"["FLAW_KIND_".Length..]);
    }
}
