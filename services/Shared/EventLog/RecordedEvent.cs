namespace Coupling.EventLog;

/// <summary>
/// A stored event, read into its class. The members are those of <see cref="Contracts.Audit.V1.AuditEvent"/>.
/// </summary>
public sealed record RecordedEvent(
    string Stream,
    int Version,
    string Type,
    DateTimeOffset Time,
    string Actor,
    string RequestId,
    string TraceId,
    object Data,
    string PreviousHash,
    string Hash
);

/// <summary>What a request left behind.</summary>
/// <param name="History">The stream up to where the request ended, even when it is repeated after later events.</param>
/// <param name="Repeated">It had been carried out before, and nothing was stored now.</param>
public sealed record Appended(IReadOnlyList<RecordedEvent> History, bool Repeated)
{
    public RecordedEvent Head => History[^1];
}

/// <summary>What a request left behind.</summary>
/// <param name="State">As the request left it, even when it is repeated after later events.</param>
/// <param name="Repeated">It had been carried out before, and nothing was stored now.</param>
public sealed record Appended<TState>(TState? State, bool Repeated)
    where TState : class;

/// <summary>
/// The stored form of what surrounds an event's data. It is one object in Marten's headers, because Marten turns a
/// plain header that looks like a date into one, and a request id may look like anything.
/// </summary>
/// <param name="Span">For the relay to continue the trace. It is no part of the record, and not hashed.</param>
internal sealed record Envelope(
    string Time,
    string Actor,
    string RequestId,
    string TraceId,
    string PreviousHash,
    string Hash,
    StoredSpan Span
)
{
    public const string Header = "envelope";

    /// <summary>SQL for the span of the event <c>e</c>, in either of its stored forms.</summary>
    public const string SpanId = $"coalesce(e.headers #>> '{{{Header},span,id}}', e.headers #>> '{{{Header},span}}')";
}

/// <summary>
/// Release 1.0 stored the bare id. It is always an object now, on which <see cref="EventLogFence"/> rests.
/// </summary>
/// <param name="Id">The span id and trace flags; empty outside a trace.</param>
internal sealed record StoredSpan(string Id);
