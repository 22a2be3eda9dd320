using System.Buffers;
using System.Buffers.Binary;
using System.Collections.Immutable;
using Grpc.Core;
using Marten;

namespace Coupling.EventLog;

/// <summary>
/// Appends to streams of events: chained by hash, once for each request, and never on a view that is stale or does not
/// verify. Each method has a form that takes a <see cref="Fold{TState}"/>, and one that keeps the whole history.
/// </summary>
public sealed class EventStreams(
    IDocumentStore store,
    VerifiedStreams verified,
    EventStaging staging,
    RequestClaims claims
)
{
    private const int MaxAttempts = 100;
    private const int IdLength = 26;

    // Crockford's base 32 has no letters that are misread on paper.
    private const string IdDigits = "0123456789abcdefghjkmnpqrstvwxyz";
    private static readonly SearchValues<char> IsIdDigit = SearchValues.Create(IdDigits);

    private readonly SemaphoreSlim[] turns = [.. Enumerable.Range(0, 64).Select(_ => new SemaphoreSlim(1))];

    /// <summary>
    /// A resource name such as <c>quotes/01jf…</c>. Names sort by the millisecond in which they were made.
    /// </summary>
    public static string NewName(string collection)
    {
        var id = BinaryPrimitives.ReadUInt128BigEndian(Guid.CreateVersion7().ToByteArray(bigEndian: true));
        return collection + "/" + string.Create(IdLength, id, static (digits, rest) =>
            {
                for (var at = digits.Length - 1; at >= 0; at--, rest >>= 5)
                {
                    digits[at] = IdDigits[(int)(rest & 31)];
                }
            });
    }

    public static bool IsName(string collection, string name) =>
        name.Length == collection.Length + 1 + IdLength
        && name.StartsWith(collection + "/", StringComparison.Ordinal)
        && !name.AsSpan(collection.Length + 1).ContainsAnyExcept(IsIdDigit);

    /// <returns>The stream's events, oldest first; none for an unknown stream.</returns>
    /// <exception cref="RpcException">It does not verify.</exception>
    public async Task<IReadOnlyList<RecordedEvent>> ReadAsync(string stream, CancellationToken cancellation) =>
        (await verified.FoldAsync(Fold.History, stream, Scrutiny.Usual, cancellation)).State ?? [];

    /// <exception cref="RpcException">One of them does not verify.</exception>
    public async Task<ILookup<string, RecordedEvent>> ReadManyAsync(
        IReadOnlyCollection<string> streams,
        CancellationToken cancellation
    )
    {
        var (histories, broken) = await verified.FoldManyAsync(Fold.History, streams, cancellation);
        return broken.Count == 0
            ? histories.Values.SelectMany(history => history).ToLookup(recorded => recorded.Stream)
            : throw broken.Values.First();
    }

    /// <returns>What this request left behind, if it was carried out before.</returns>
    /// <exception cref="RpcException">Its id was used for another request, or its events are lost.</exception>
    public async Task<Appended<TState>?> FindAsync<TState>(
        Fold<TState> fold,
        EventOrigin origin,
        CancellationToken cancellation
    )
        where TState : class =>
        await claims.FindAsync(origin, cancellation) is var (stream, version)
            ? new(await verified.FoldAtAsync(fold, stream, version, cancellation), Repeated: true)
            : null;

    /// <inheritdoc cref="FindAsync{TState}"/>
    public async Task<Appended?> FindAsync(EventOrigin origin, CancellationToken cancellation) =>
        await FindAsync(Fold.History, origin, cancellation) is { } earlier ? Whole(earlier) : null;

    /// <summary>Starts a stream. A repeated request gets the stream that it started the first time.</summary>
    public async Task<Appended<TState>> StartAsync<TState>(
        Fold<TState> fold,
        string stream,
        EventOrigin origin,
        Func<DateTimeOffset, IReadOnlyList<object>> decide,
        CancellationToken cancellation
    )
        where TState : class =>
        await TryAsync(fold, stream, new(null, StreamHead.None), origin, (_, now) => decide(now), cancellation)
        ?? throw new InvalidOperationException($"The stream {stream} exists already.");

    /// <inheritdoc cref="StartAsync{TState}"/>
    public async Task<Appended> StartAsync(
        string stream,
        EventOrigin origin,
        Func<DateTimeOffset, IReadOnlyList<object>> decide,
        CancellationToken cancellation
    ) => Whole(await StartAsync(Fold.History, stream, origin, decide, cancellation));

    /// <summary>
    /// Reads a stream, decides and appends. When another writer got there first, it reads and decides again.
    /// </summary>
    /// <param name="decide">
    /// A pure function of the state and the time. It refuses by throwing, and may find nothing to do.
    /// </param>
    public async Task<Appended<TState>> AppendAsync<TState>(
        Fold<TState> fold,
        string stream,
        EventOrigin origin,
        Func<TState?, DateTimeOffset, IReadOnlyList<object>> decide,
        Scrutiny scrutiny,
        CancellationToken cancellation
    )
        where TState : class
    {
        if (await ReadAndTryAsync() is { } appended)
        {
            return appended;
        }

        // This replica's losers take turns: racing each other again, n writers would need n² attempts.
        var turn = turns[(uint)stream.GetHashCode(StringComparison.Ordinal) % turns.Length];
        await turn.WaitAsync(cancellation);
        try
        {
            for (var attempt = 1; attempt < MaxAttempts; attempt++)
            {
                if (await ReadAndTryAsync() is { } retried)
                {
                    return retried;
                }

                await Task.Delay(Random.Shared.Next(attempt * 2), cancellation);
            }
        }
        finally
        {
            turn.Release();
        }

        throw Refusal.Aborted(
            "TOO_MANY_WRITERS",
            $"Too many callers are changing {stream} at once. Send the request again."
        );

        async Task<Appended<TState>?> ReadAndTryAsync()
        {
            var before = await verified.FoldAsync(fold, stream, scrutiny, cancellation);
            return await TryAsync(fold, stream, before, origin, decide, cancellation);
        }
    }

    /// <inheritdoc cref="AppendAsync{TState}"/>
    public async Task<Appended> AppendAsync(
        string stream,
        EventOrigin origin,
        Func<IReadOnlyList<RecordedEvent>, DateTimeOffset, IReadOnlyList<object>> decide,
        CancellationToken cancellation
    ) =>
        Whole(
            await AppendAsync(
                Fold.History,
                stream,
                origin,
                (history, now) => decide(history ?? [], now),
                Scrutiny.Usual,
                cancellation
            )
        );

    /// <summary>
    /// Appends to a stream that the caller has just read. It is read again only if it has grown since.
    /// </summary>
    public async Task<Appended> AppendAfterAsync(
        IReadOnlyList<RecordedEvent> history,
        EventOrigin origin,
        Func<IReadOnlyList<RecordedEvent>, DateTimeOffset, IReadOnlyList<object>> decide,
        CancellationToken cancellation
    )
    {
        var last = history[^1];
        var read = new Folded<ImmutableList<RecordedEvent>>([.. history], new(last.Version, last.Hash, last.Time));
        var appended = await TryAsync(
            Fold.History,
            last.Stream,
            read,
            origin,
            (_, now) => decide(history, now),
            cancellation
        );
        return appended is null ? await AppendAsync(last.Stream, origin, decide, cancellation) : Whole(appended);
    }

    private static Appended Whole(Appended<ImmutableList<RecordedEvent>> appended) =>
        new(appended.State ?? [], appended.Repeated);

    /// <summary>
    /// Few requests are repeated, so none is looked up beforehand: a repetition is either refused by the decision or
    /// fails at its claim.
    /// </summary>
    /// <returns>Null when another writer committed first.</returns>
    private async Task<Appended<TState>?> TryAsync<TState>(
        Fold<TState> fold,
        string stream,
        Folded<TState> before,
        EventOrigin origin,
        Func<TState?, DateTimeOffset, IReadOnlyList<object>> decide,
        CancellationToken cancellation
    )
        where TState : class
    {
        var now = staging.Now(before.Head);
        IReadOnlyList<object> events;
        try
        {
            events = decide(before.State, now);
        }
        catch (RpcException)
        {
            // What is refused now may have been allowed when it was first asked.
            if (await FindAsync(fold, origin, cancellation) is { } earlier)
            {
                return earlier;
            }

            throw;
        }

        await using (var session = store.LightweightSession())
        {
            var after = staging.Stage(session, fold, stream, before, events, origin, now);
            if (await EventStaging.TrySaveAsync(session, cancellation))
            {
                return new(after.State, Repeated: false);
            }
        }

        return await FindAsync(fold, origin, cancellation);
    }
}
