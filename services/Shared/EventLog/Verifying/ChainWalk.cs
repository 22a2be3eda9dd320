using System.Globalization;
using System.Text.Json;
using Coupling.Audit.Chains;
using Grpc.Core;

namespace Coupling.EventLog.Verifying;

/// <summary>The state after an event that has verified. The event's JSON is valid only during the call.</summary>
internal delegate object? ChainStep(object? state, ChainedEvent chained);

/// <summary>One read of one stream: it checks each row after a verified prefix, and only then lets it count.</summary>
/// <param name="everyRow">Whether all rows of the prefix are compared with their marks, or the head's alone.</param>
internal sealed class ChainWalk(
    string stream,
    VerifiedPrefix known,
    bool everyRow,
    ChainStep step,
    BrokenRecords broken
)
{
    private readonly VerifiedPrefix start = known;
    private int? length;
    private (int Version, string Hash) logged;
    private bool hasBegun;

    public string Stream => stream;

    /// <summary>The versions whose marks are to be summed. The rows after them are to be read.</summary>
    public (int First, int Last) Known => (everyRow ? 1 : start.Head.Version, start.Head.Version);

    /// <summary>As far as the stream has verified.</summary>
    public VerifiedPrefix Reached { get; private set; } = known;

    /// <summary>
    /// The rows are no longer those of the prefix. That is no verdict: the stream must be read from its start.
    /// </summary>
    public bool IsStale { get; private set; }

    public RpcException? Failure { get; private set; }

    public bool WantsRows => !IsStale && Failure is null;

    public bool IsWorthKeeping =>
        hasBegun && !IsStale && Reached.Bytes >= PrefixCache.LeastBytes && (everyRow || Reached.Head != start.Head);

    /// <param name="storedLength">Null where the stream has no row of its own.</param>
    /// <param name="marks">The sum for the rows of <see cref="Known"/>.</param>
    /// <param name="lastLogged">Its last event in the Merkle log; version 0 where it has none.</param>
    public void Begin(int? storedLength, long marks, (int Version, string Hash) lastLogged)
    {
        (length, logged, hasBegun) = (storedLength, lastLogged, true);
        IsStale = start.Head.Version > 0 && marks != (everyRow ? start.Marks : start.HeadMark);
    }

    public void Take(StoredRow row) => Take(Reached.Head.Version + 1, row, Reached.Head.Hash);

    /// <summary>For an event of a stream whose links have verified.</summary>
    public void TakeAlone(int version, StoredRow? row) => Take(version, row, previousHash: null);

    /// <summary>A chain alone cannot show a lost tail.</summary>
    public void End()
    {
        var reached = Reached.Head.Version;
        if (WantsRows && (length is null ? reached > 0 : reached != length || reached == 0))
        {
            var counted = Math.Max(length ?? 0, 0);
            Failure = reached > counted ? broken.Changed(stream, counted + 1) : broken.Missing(stream, reached + 1);
        }
        else if (WantsRows && reached > 0 && reached < logged.Version)
        {
            Failure = broken.Missing(stream, reached + 1);
        }
    }

    private void Take(int next, StoredRow? row, string? previousHash)
    {
        if (row is null || row.Version != next || row.IsArchived)
        {
            Failure = broken.Missing(stream, next);
            return;
        }

        try
        {
            using var data = JsonDocument.Parse(row.Data);
            var chained = row.Chained(stream, data.RootElement);
            var follows = previousHash is null || chained.PreviousHash == previousHash;
            var isReplaced = next == logged.Version && chained.Hash != logged.Hash;
            if (!follows || isReplaced || chained.ComputeHash() != chained.Hash)
            {
                Failure = broken.Changed(stream, next);
                return;
            }

            Advance(chained, row);
        }
        catch (JsonException)
        {
            // It had a canonical form when it was written.
            Failure = broken.Changed(stream, next);
        }
    }

    private void Advance(ChainedEvent chained, StoredRow row)
    {
        try
        {
            Reached = Reached with
            {
                State = step(Reached.State, chained),
                Head = new(
                    chained.Version,
                    chained.Hash,
                    DateTimeOffset.Parse(chained.Time, CultureInfo.InvariantCulture)
                ),
                HeadMark = row.Mark,
                Marks = Reached.Marks + row.Mark,
                Bytes = Reached.Bytes + row.Data.Length + (row.Headers?.Length ?? 0),
            };
        }
        catch (Exception senseless) when (senseless is not OutOfMemoryException)
        {
            // Whatever a fold makes of a forged event, it is this stream's failure and not that of the page it is on.
            Failure = broken.Unreadable(stream, chained.Version, senseless);
        }
    }
}
