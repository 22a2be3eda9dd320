using System.Security.Cryptography;
using System.Text;
using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.EventLog.Batches;
using Coupling.Sizings.Selections;
using Google.Protobuf;

namespace Coupling.Sizings.Lists;

/// <summary>What to record of one drive, and the result that is to name it.</summary>
internal sealed record DriveRecord(SizingRecorded Sizing, SelectionRecorded? Selection, DutyResult Result);

/// <summary>
/// Records the sizings of a list with their selections, many in a transaction. Each one's request id is a hash of what
/// it records, so a repeated or corrected list finds what is there and adds only what is missing.
/// </summary>
internal sealed class ListRecorder(EventBatches batches, SizingMetrics metrics)
{
    // The relay waits for an open transaction, so each is kept short. While one commits, the next is made ready.
    private const int SizingsAtOnce = 125;
    private const int TransactionsAtOnce = 2;
    private const int MaxAttempts = 20;

    public Task RecordAsync(
        IEnumerable<DriveRecord> drives,
        string actor,
        string enquiry,
        CancellationToken cancellation
    )
    {
        var sizings = drives
            .GroupBy(drive => RequestIdOf(drive.Sizing, enquiry))
            .Select(same => new SameDuty(OriginOf(actor, same.Key, same.First().Sizing), [.. same]));
        return Parallel.ForEachAsync(
            sizings.Chunk(SizingsAtOnce),
            new ParallelOptions { MaxDegreeOfParallelism = TransactionsAtOnce, CancellationToken = cancellation },
            RecordAsync
        );
    }

    /// <summary>With the catalogue and rules in it: after a correction, a list is sized afresh.</summary>
    private static string RequestIdOf(SizingRecorded sizing, string enquiry)
    {
        var scope = Encoding.UTF8.GetBytes($"{enquiry}\n{sizing.CatalogVersion}\n{sizing.RulesVersion}\n");
        return "list-" + Convert.ToHexStringLower(SHA256.HashData([.. scope, .. sizing.Duty.ToByteArray()]));
    }

    private static EventOrigin OriginOf(string actor, string requestId, SizingRecorded sizing) =>
        EventOrigin.Of(actor, requestId, new CreateSizingRequest { Duty = sizing.Duty });

    /// <summary>The caller's own earlier selection of the same, if the stream has one.</summary>
    private static RecordedEvent? Find(IReadOnlyList<RecordedEvent> history, SelectionRecorded wanted, string actor) =>
        history.FirstOrDefault(recorded =>
            recorded is { Data: SelectionRecorded made }
            && recorded.Actor == actor
            && (made.Candidate.Coupling, made.Reason) == (wanted.Candidate.Coupling, wanted.Reason)
            && (made.CatalogVersion, made.RulesVersion) == (wanted.CatalogVersion, wanted.RulesVersion)
            && made.Duty.Equals(wanted.Duty)
        );

    private static StreamWrite WriteOf(SameDuty same, IReadOnlyList<RecordedEvent> history)
    {
        var (origin, sizing) = (same.Origin, same.Drives[0].Sizing);
        var missing = same
            .Drives.Select(drive => drive.Selection)
            .OfType<SelectionRecorded>()
            .DistinctBy(selection => selection.Candidate.Coupling)
            .Where(selection => Find(history, selection, origin.Actor) is null)
            .ToList();
        if (history.Count == 0)
        {
            return new(SizingNames.New(), history, origin, [sizing, .. missing]);
        }

        if (missing.Count > 0 && history.Count + missing.Count > SelectionWriter.MaxOfASizing + 1)
        {
            throw SelectionWriter.TooMany();
        }

        var later = OriginOf(origin.Actor, $"{origin.RequestId}-{history.Count}", sizing);
        return new(history[0].Stream, history, later, missing);
    }

    private static void Name(SameDuty same, IReadOnlyList<RecordedEvent> history)
    {
        foreach (var (_, selection, result) in same.Drives)
        {
            result.Sizing = history[0].Stream;
            result.Selection = selection is null
                ? null
                : SizingViews.Selection(Find(history, selection, same.Origin.Actor)!, SelectionView.Basic);
        }
    }

    private async ValueTask RecordAsync(SameDuty[] sizings, CancellationToken cancellation)
    {
        for (var attempt = 0; attempt < MaxAttempts; attempt++)
        {
            var before = await batches.FindAsync([.. sizings.Select(same => same.Origin)], cancellation);
            if (await batches.TryAppendAsync([.. sizings.Zip(before, WriteOf)], cancellation) is not { } after)
            {
                continue;
            }

            foreach (var (same, was, history) in sizings.Zip(before, after))
            {
                Name(same, history);
                if (was.Count == 0)
                {
                    metrics.Count(same.Drives[0].Sizing);
                }
            }

            return;
        }

        throw Refusal.Aborted(
            "TOO_MANY_WRITERS",
            $"Too many callers are changing {SizingNames.Collection} at once. Send the request again."
        );
    }

    /// <summary>The drives of a list that have one duty, and so one sizing.</summary>
    private sealed record SameDuty(EventOrigin Origin, DriveRecord[] Drives);
}
