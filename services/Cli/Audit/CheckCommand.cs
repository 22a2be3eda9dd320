using System.CommandLine;
using Coupling.Audit.Chains;
using Coupling.Audit.Merkle;
using Coupling.Contracts.Audit.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Grpc.Core;

namespace Coupling.Cli.Audit;

internal static class CheckCommand
{
    public static Command Create()
    {
        var quote = new Argument<string>("QUOTE")
        {
            Description = Say($"Only this quote and its sizings: quotes/ID."),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var checkpoints = Flag.Taking<string[]>(
            "--checkpoint",
            "FILE",
            $"Also check that all which this checkpoint covers is still there, unchanged. May be repeated."
        );
        var key = EvidenceFiles.KeyFlag();
        return new Command(
            "check",
            Say($"Checks the hashes of every sizing and quote, and their logs. Exits 0 only if all are intact.")
        )
        {
            quote,
            checkpoints,
            key,
            CommonOptions.Json,
        }
            .WithExample("coupling audit check --checkpoint checkpoint.json")
            .OnPlatform(
                (parse, terminal, platform, cancellation) =>
                {
                    List<KeptCheckpoint> kept = [.. (parse.GetValue(checkpoints) ?? []).Select(KeptCheckpoint.Read)];
                    var signer = EvidenceFiles.Fingerprint(parse.GetValue(key));
                    return signer is not null && kept.Count == 0
                        ? throw new CommandException($"--key says who signed a checkpoint, so it needs --checkpoint.")
                        : RunAsync(terminal, platform, parse.GetValue(quote), kept, signer, cancellation);
                }
            );
    }

    private static async Task<int> RunAsync(
        Terminal terminal,
        PlatformConnection platform,
        string? quote,
        List<KeptCheckpoint> kept,
        string? signer,
        CancellationToken cancellation
    )
    {
        List<Flaw> ofLogs = [.. kept.Select(checkpoint => checkpoint.FlawOfFile(signer)).OfType<Flaw>()];
        var heads = kept.Where(sound => sound.FlawOfFile(signer) is null).SelectMany(sound => sound.Heads()).ToList();

        // The logs first: asking for a head brings its log up to date, and raises any alarm that is due.
        foreach (var log in quote is null || kept.Count > 0 ? RemoteLog.On(platform) : [])
        {
            try
            {
                ofLogs.AddRange(await AuditAsync(log, heads.FindAll(each => each.Head.Log == log.Name), cancellation));
            }
            catch (RpcException older) when (older.StatusCode == StatusCode.Unimplemented && kept.Count == 0)
            {
                await terminal.Error.WriteLineAsync(
                    Say($"This platform keeps no {log.Name} log, so none was checked.")
                );
            }
        }

        var chains = quote is null
            ? await CheckAllAsync(platform, cancellation)
            : await platform.QuoteAudit.CheckQuoteAsync(new() { Name = quote }, cancellationToken: cancellation);
        var report = Chain.Report(chains.StreamCount, chains.EventCount, chains.Flaws.With(ofLogs));
        if (terminal.Json)
        {
            terminal.WriteJson(report);
        }
        else
        {
            terminal.WriteVerdict(report, AuditText.Extent(report));
            kept.Where(_ => report.Intact).ToList().ForEach(checkpoint => Write(terminal, checkpoint, signer));
        }

        return report.Intact ? ExitCode.Done : ExitCode.Findings;
    }

    /// <summary>
    /// Against a kept head, every event is fetched and hashed here: the platform's word counts for nothing.
    /// </summary>
    private static async Task<IReadOnlyList<Flaw>> AuditAsync(
        RemoteLog log,
        List<(LogHead Head, LogExcerpt? Excerpt)> kept,
        CancellationToken cancellation
    )
    {
        var present = (await log.GetCheckpoint(new(), new CallOptions(cancellationToken: cancellation))).Heads.Single();
        var audit = new LogAudit(log.Name, [.. kept, (present, null)], hashesEvents: kept.Count > 0);
        await foreach (var page in log.PagesAsync(new() { IncludeEvents = kept.Count > 0 }, present.Size, cancellation))
        {
            page.Entries.ToList().ForEach(audit.Add);
        }

        return audit.Flaws();
    }

    private static async Task<ChainReport> CheckAllAsync(PlatformConnection platform, CancellationToken stop)
    {
        var sizings = PagedCall.AllAsync(platform.SizingAudit.CheckSizingsAsync, new CheckSizingsRequest(), stop);
        var quotes = PagedCall.AllAsync(platform.QuoteAudit.CheckQuotesAsync, new CheckQuotesRequest(), stop);
        var pages = await sizings
            .Select(page => page.Report)
            .Concat(quotes.Select(page => page.Report))
            .ToListAsync(stop);

        // A flawed sizing is found once by itself, and again with each quote that rests on it.
        var flaws = pages.SelectMany(page => page.Flaws).DistinctBy(flaw => (flaw.Stream, flaw.Version)).ToList();
        return Chain.Report(pages.Sum(page => page.StreamCount), pages.Sum(page => page.EventCount), flaws);
    }

    private static void Write(Terminal terminal, KeptCheckpoint kept, string? signer)
    {
        var heads = kept.Checkpoint.Heads;
        var time = heads.Min(head => head.SignTime.ToDateTime());
        terminal.WriteText(
            Say(
                $"All that {kept.Path} of {time:yyyy-MM-dd HH:mm:ss} UTC covers is still there, unchanged: {AuditText.Extent(heads)}."
            )
        );
        if (kept.Signer is { } fingerprint)
        {
            terminal.WriteSigner(fingerprint, isConfirmed: signer is not null);
        }
        else
        {
            terminal.WriteText(Say($"It is not signed, so it is as good as the place where it was kept."));
        }
    }
}
