using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using Coupling.Contracts.Sizing.V1;
using Coupling.RecordFiles;
using Google.Protobuf;

namespace Coupling.Cli.Audit;

internal static class VerifyCommand
{
    // 64 bits: too many to forge an event that matches, and few enough to type from paper.
    private const int ShortestReceipt = 16;

    private const long MaxBytesInMemory = 512 << 20;

    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = Say($"A record from 'coupling audit export'.") };
        var key = EvidenceFiles.KeyFlag();
        var receipts = Flag.Taking<string[]>(
            "--receipt",
            "HASH",
            $"The record hash on an issued or accepted quote, or its first 16 digits or more. May be repeated."
        );
        var command = new Command(
            "verify",
            Say($"Checks an exported record, with no server. Exits 0 only if it is intact.")
        )
        {
            file,
            key,
            receipts,
            CommonOptions.Json,
        };
        command.WithExample("coupling audit verify record.json --key seller.pem --receipt 3f9a61c07be2d548");
        command.SetAction(parse =>
            Run(Terminal.Of(parse), parse.GetRequiredValue(file), parse.GetValue(key), parse.GetValue(receipts) ?? [])
        );
        return command;
    }

    private static int Run(Terminal terminal, string path, string? key, string[] receipts)
    {
        var (signer, hashes) = (EvidenceFiles.Fingerprint(key), Array.ConvertAll(receipts, Receipt));
        using var file = EvidenceFiles.OpenUtf8(path, MaxBytesInMemory);
        RecordVerification verification;
        try
        {
            verification = RecordVerification.Of(RecordFile.Read(file), signer, hashes);
        }
        catch (InvalidDataException damage)
        {
            throw new CommandException($"{path} is not an intact record: {damage.Message}.", cause: damage);
        }
        catch (DecoderFallbackException failure)
        {
            throw EvidenceFiles.NotUtf8(path, failure);
        }

        var replays = RecordReplays.Of(verification);
        if (terminal.Json)
        {
            WriteJson(terminal, verification, replays);
        }
        else
        {
            Write(terminal, verification, replays);
        }

        return verification.Report.Intact ? ExitCode.Done : ExitCode.Findings;
    }

    private static void Write(Terminal terminal, RecordVerification verification, List<Replay> replays)
    {
        var (record, report) = (verification.File.Record, verification.Report);
        terminal.WriteVerdict(
            report,
            $"{record.Quote}, {AuditText.Extent(report)}, exported at {record.ExportTime} by {record.ExportedBy}"
        );
        if (verification.File.Signer is { } signer)
        {
            terminal.WriteSigner(signer, verification.SignerConfirmed);
        }

        if (report.Intact)
        {
            terminal.WriteText(
                record.Checkpoint is { } checkpoint
                    ? Say(
                        $"Every event is proved to be in the logs, under a checkpoint of {AuditText.Extent(checkpoint.Heads)}."
                    )
                    : Say($"It has no proofs that a log holds its events: it was exported before there was one.")
            );
        }

        foreach (var vouched in report.Intact ? verification.Receipts : [])
        {
            terminal.WriteText(
                Say(
                    $"The receipt {AuditText.Short(vouched.Hash)} vouches for events 1 to {vouched.Version} ({vouched.Type}, {vouched.Time}) and their selections."
                )
            );
        }

        if (replays.Count > 0)
        {
            WriteReplays(terminal, replays);
        }
    }

    private static void WriteReplays(Terminal terminal, List<Replay> replays)
    {
        terminal.WriteHeading(Say($"Replay, which does not decide whether the record is intact"));
        terminal.WriteText(
            Say(
                $"{replays.Count(replay => replay.Same)} of {AuditText.Selections(replays.Count)} came out the same from the embedded tables."
            )
        );
        foreach (var replay in replays.Where(replay => !replay.Same))
        {
            // Later rules also word their working otherwise, and a table of that would bury a verdict that has changed.
            var hasSameVerdict = replay.Refusal.Length == 0 && replay.Verdict == replay.RecordedVerdict;
            if (hasSameVerdict && replay.RecordedRulesVersion != replay.RulesVersion)
            {
                terminal.WriteText(
                    Say(
                        $"{replay.Selection} was made under rules {replay.RecordedRulesVersion}. Rules {replay.RulesVersion} give the same verdict; --json lists the figures that differ."
                    )
                );
            }
            else
            {
                terminal.WriteReplay(replay);
            }
        }
    }

    private static void WriteJson(Terminal terminal, RecordVerification verification, List<Replay> replays)
    {
        var formatter = new JsonFormatter(JsonFormatter.Settings.Default.WithFormatDefaultValues(true));
        var result = JsonNode.Parse(formatter.Format(verification.Report))!;
        result["quote"] = verification.File.Record.Quote;
        result["signer"] = verification.File.Signer;
        result["signerConfirmed"] = verification.SignerConfirmed;
        result["inclusionProved"] = verification is { Report.Intact: true, File.Record.Checkpoint: not null };
        result["replays"] = new JsonArray([.. replays.Select(replay => JsonNode.Parse(formatter.Format(replay)))]);
        terminal.Out.WriteLine(result.ToJsonString());
    }

    /// <summary>A hash on paper may be set in groups.</summary>
    private static string Receipt(string text) =>
        string.Concat(text.Where(c => !char.IsWhiteSpace(c) && c != '-'))
            is { Length: >= ShortestReceipt and <= 64 } digits
        && digits.All(char.IsAsciiHexDigit)
            ? digits
            : throw new CommandException(
                $"\"{text}\" is not a receipt: give from {ShortestReceipt} to 64 hex digits of the hash on the quote."
            );
}
