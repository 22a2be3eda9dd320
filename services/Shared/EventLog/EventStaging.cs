using System.Diagnostics;
using System.Text.Json;
using Coupling.Audit.Chains;
using JasperFx;
using Marten;
using Marten.Exceptions;
using Npgsql;

namespace Coupling.EventLog;

/// <summary>
/// Puts all that a write stores into one Marten session: its request id, its sealed events and the read models.
/// </summary>
public sealed class EventStaging(EventLogPlan plan, TimeProvider clock)
{
    /// <returns>False when another writer, or a twin of a request, committed first.</returns>
    public static async Task<bool> TrySaveAsync(IDocumentSession session, CancellationToken cancellation)
    {
        try
        {
            await session.SaveChangesAsync(cancellation);
            return true;
        }
        catch (Exception exception) when (IsLostRace(exception))
        {
            return false;
        }
    }

    /// <summary>
    /// Whole microseconds, as PostgreSQL keeps them, and not before the last event, whose replica's clock may run
    /// ahead.
    /// </summary>
    public DateTimeOffset Now(StreamHead head)
    {
        var ticks = clock.GetUtcNow().UtcTicks;
        var now = new DateTimeOffset(ticks - (ticks % TimeSpan.TicksPerMicrosecond), TimeSpan.Zero);
        return head.Time > now ? head.Time : now;
    }

    /// <param name="before">The stream as it was read; null for a new one.</param>
    /// <returns>The stream as it will be once the session is saved.</returns>
    public Folded<TState> Stage<TState>(
        IDocumentSession session,
        Fold<TState> fold,
        string stream,
        Folded<TState>? before,
        IReadOnlyList<object> events,
        EventOrigin origin,
        DateTimeOffset now
    )
        where TState : class
    {
        before ??= new(null, StreamHead.None);
        var version = before.Head.Version + events.Count;
        if (origin.RequestId.Length > 0)
        {
            session.QueueOperation(new RequestClaim(plan.Schema, origin, stream, version));
        }

        if (events.Count == 0)
        {
            return before;
        }

        var (head, added, toStore) = (before.Head, new List<RecordedEvent>(), new List<object>());
        foreach (var data in events)
        {
            var (recorded, stored) = Seal(stream, head, data, origin, now);
            head = new(recorded.Version, recorded.Hash, now);
            added.Add(recorded);
            toStore.Add(stored);
        }

        _ =
            before.Head.Version == 0
                ? session.Events.StartStream(stream, toStore)
                : session.Events.Append(stream, version, toStore);
        var state = fold.Over(added, before.State)!;
        session.StoreObjects(plan.ReadModelsOf(stream).SelectMany(model => model.ChangedBy(state, added)));
        return new(state, head);
    }

    private static bool IsLostRace(Exception exception) =>
        exception switch
        {
            ConcurrencyException
            or ExistingStreamIdCollisionException
            or PostgresException { ConstraintName: RequestClaim.Constraint } => true,
            AggregateException several => several.InnerExceptions.All(IsLostRace),
            _ => exception.InnerException is { } inner && IsLostRace(inner),
        };

    private (RecordedEvent Recorded, JasperFx.Events.IEvent Stored) Seal(
        string stream,
        StreamHead head,
        object data,
        EventOrigin origin,
        DateTimeOffset now
    )
    {
        var activity = Activity.Current is { IdFormat: ActivityIdFormat.W3C } current ? current : null;
        var trace = activity?.TraceId.ToHexString() ?? "";
        var span = activity is null ? "" : $"{activity.SpanId.ToHexString()}-{(activity.Recorded ? "01" : "00")}";
        var (version, type, time) = (head.Version + 1, plan.NameOf(data), ChainedEvent.FormatTime(now));
        var (actor, request, last) = (origin.Actor, origin.RequestId, head.Hash);

        var json = JsonSerializer.SerializeToElement(data, data.GetType(), EventJson.Options);
        var hash = new ChainedEvent(stream, version, type, time, actor, request, trace, json, last, "").ComputeHash();
        var stored = plan.ForMarten(data, json);
        stored.SetHeader(Envelope.Header, new Envelope(time, actor, request, trace, last, hash, new(span)));
        return (new(stream, version, type, now, actor, request, trace, data, last, hash), stored);
    }
}
