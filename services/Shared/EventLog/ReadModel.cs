namespace Coupling.EventLog;

/// <summary>
/// How one table of documents follows from the events. A document's id is the name of its stream, or a name below it.
/// </summary>
/// <param name="Covers">Whether a stream has such documents.</param>
/// <param name="After">A fold over a whole stream.</param>
/// <param name="DocumentsOf">All documents of a stream, from the state of that fold.</param>
/// <param name="ChangedBy">The documents that a write changes, from the writer's state and its new events.</param>
internal sealed record ReadModel(
    Type Document,
    Func<string, bool> Covers,
    Func<object?, RecordedEvent, object> After,
    Func<object, IEnumerable<object>> DocumentsOf,
    Func<object, IReadOnlyList<RecordedEvent>, IEnumerable<object>> ChangedBy
)
{
    /// <summary>The paths of the members in which a difference is no flaw.</summary>
    public IReadOnlyList<string> MayDiffer { get; init; } = [];

    public static ReadModel OfStreams<TState, T>(Func<string, bool> covers, Fold<TState> fold, Func<TState, T> project)
        where TState : class
        where T : class =>
        new(
            typeof(T),
            covers,
            (state, recorded) => fold.After((TState?)state, recorded),
            state => [project((TState)state)],
            (written, _) => [project(written as TState ?? fold.Over((IEnumerable<RecordedEvent>)written)!)]
        );

    public static ReadModel OfEvents<T>(Func<RecordedEvent, T?> project)
        where T : class =>
        new(
            typeof(T),
            _ => true,
            (state, recorded) =>
            {
                var documents = (List<T>?)state ?? [];
                documents.AddRange(project(recorded) is { } document ? [document] : []);
                return documents;
            },
            state => (List<T>)state,
            (_, added) => added.Select(project).OfType<T>()
        );
}
