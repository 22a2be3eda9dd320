using System.Diagnostics.Metrics;
using System.Globalization;
using Coupling.Audit.Chains;
using Coupling.Contracts.Audit.V1;
using Coupling.Languages;
using Grpc.Core;
using Microsoft.Extensions.Logging;

namespace Coupling.EventLog.Verifying;

/// <summary>
/// Makes the refusal for a record that does not verify, and sees to it that an operator hears of it: the metric counts
/// every read, and the log names each flaw once an hour.
/// </summary>
public sealed partial class BrokenRecords(IMeterFactory meters, TimeProvider clock, ILogger<BrokenRecords> logger)
{
    internal const string UnreadableReason = "EVENT_UNREADABLE";

    private const string MissingReason = "EVENT_MISSING";
    private const string DiffersReason = "READ_MODEL_DIFFERS";

    private static readonly TimeSpan RemindAfter = TimeSpan.FromHours(1);

    private readonly Lock gate = new();
    private readonly HashSet<(string Stream, int Version, string Reason)> logged = [];
    private DateTimeOffset remindAt;

    private readonly Counter<long> found = meters
        .Create("Coupling.EventLog")
        .CreateCounter<long>(
            "coupling.records.broken",
            unit: "{read}",
            description: "Reads that met a stored record which does not verify."
        );

    /// <summary>One of these refusals, for a reply that shows a broken record as broken.</summary>
    public static Flaw FlawOf(RpcException refusal)
    {
        var info = refusal.ErrorInfo()!;
        var kind = info.Reason == MissingReason ? FlawKind.Removed : FlawKind.Edited;
        var version = int.Parse(info.Metadata["version"], CultureInfo.InvariantCulture);
        return Chain.Flaw(kind, info.Metadata["stream"], version, refusal.Said());
    }

    /// <summary>A list met a row that the stream's events do not give.</summary>
    public void ReadModelDiffers(string stream)
    {
        found.Add(1, KeyValuePair.Create("reason", (object?)DiffersReason));
        if (IsNews(stream, version: 0, DiffersReason))
        {
            LogDiffers(stream);
        }
    }

    internal RpcException Missing(string stream, int version) =>
        Refuse(
            MissingReason,
            stream,
            version,
            $"Event {version} of {stream} is missing. `coupling audit check` says more."
        );

    internal RpcException Changed(string stream, int version) =>
        Refuse(
            "EVENT_CHANGED",
            stream,
            version,
            $"Event {version} of {stream} is not as it was written. `coupling audit check` says more."
        );

    internal RpcException Unreadable(string stream, int version, Exception cause) =>
        Refuse(
            UnreadableReason,
            stream,
            version,
            $"Event {version} of {stream} gives its hash, but this release cannot read it.",
            cause
        );

    private RpcException Refuse(string reason, string stream, int version, Phrase message, Exception? cause = null)
    {
        found.Add(1, KeyValuePair.Create("reason", (object?)reason));
        if (IsNews(stream, version, reason))
        {
            LogBroken(cause, stream, version, reason);
        }

        return Refusal.DataLoss(
            reason,
            message,
            ("stream", stream),
            ("version", FormattableString.Invariant($"{version}"))
        );
    }

    private bool IsNews(string stream, int version, string reason)
    {
        lock (gate)
        {
            var now = clock.GetUtcNow();
            if (now >= remindAt)
            {
                logged.Clear();
                remindAt = now + RemindAfter;
            }

            return logged.Add((stream, version, reason));
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Stream} does not verify at event {Version}: {Reason}")]
    private partial void LogBroken(Exception? cause, string stream, int version, string reason);

    [LoggerMessage(LogLevel.Warning, "The read model of {Stream} differs from its events")]
    private partial void LogDiffers(string stream);
}
