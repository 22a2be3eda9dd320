namespace Coupling.EventLog.Verifying;

/// <summary>
/// A stream up to an event, as this process has hashed it. A row's mark comes from PostgreSQL's <c>xmin</c>, which
/// rises whenever the row is written, so a sum of marks shows cheaply whether rows were touched or removed since.
/// Nothing rests on the marks but the time of noticing: the state is always that of the events whose hashes were
/// checked.
/// </summary>
/// <param name="HeadMark">The mark of the head's row.</param>
/// <param name="Marks">The sum of the marks of all rows up to the head.</param>
/// <param name="Bytes">What those rows take as JSON.</param>
/// <param name="HashedAt">When the first row was hashed, as a timestamp of the clock.</param>
/// <param name="MarkedAt">When the marks of all rows were last compared.</param>
internal sealed record VerifiedPrefix(
    object? State,
    StreamHead Head,
    long HeadMark,
    long Marks,
    long Bytes,
    long HashedAt,
    long MarkedAt
)
{
    public static VerifiedPrefix Empty(long now) => new(null, StreamHead.None, 0, 0, 0, now, now);
}
