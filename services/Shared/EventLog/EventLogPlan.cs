using System.Globalization;
using System.Text.Json;
using Coupling.Audit.Chains;
using JasperFx.Events;
using Marten;

namespace Coupling.EventLog;

/// <summary>What a service stores in its event log, and what it derives from that.</summary>
public sealed class EventLogPlan
{
    private readonly Dictionary<Type, string> names = [];
    private readonly Dictionary<string, Type> classes = [];
    private readonly Dictionary<Type, Func<object, JsonElement, IEvent>> forMarten = [];

    internal EventLogPlan(string schema) => Schema = schema;

    /// <summary>Every event class, with the name that it is stored under.</summary>
    public IReadOnlyDictionary<Type, string> EventNames => names;

    internal string Schema { get; }

    internal bool HasMerkleLog { get; set; }

    internal List<ReadModel> ReadModels { get; } = [];

    internal List<Action<StoreOptions>> StoreSettings { get; } = [];

    internal (Type Type, Type[] Events)? Announcer { get; private set; }

    /// <summary>
    /// Pins an event's stored name, so that its class can be renamed or moved. The name never changes.
    /// </summary>
    public void Event<T>(string name)
        where T : class
    {
        if (!classes.TryAdd(name, typeof(T)) || !names.TryAdd(typeof(T), name))
        {
            throw new ArgumentException($"{name} or {typeof(T).Name} is registered twice.", nameof(name));
        }

        forMarten.Add(typeof(T), (data, json) => new SerializedEvent<T>((T)data, json));
        StoreSettings.Add(options => options.Events.MapEventType<T>(name));
    }

    /// <summary>
    /// One document for each stream of a collection, as a pure function of its state. It is stored in the events'
    /// transaction. Whoever appends to these streams does so with this fold, or with the whole history.
    /// </summary>
    /// <param name="mayDiffer">The paths of the members in which a check lets a difference pass.</param>
    public void ReadModel<TState, T>(
        string collection,
        Fold<TState> fold,
        Func<TState, T> project,
        params string[] mayDiffer
    )
        where TState : class
        where T : class
    {
        var prefix = $"{collection}/";
        StoreSettings.Add(options => options.Schema.For<T>());
        var model = EventLog.ReadModel.OfStreams(
            stream => stream.StartsWith(prefix, StringComparison.Ordinal),
            fold,
            project
        );
        ReadModels.Add(model with { MayDiffer = mayDiffer });
    }

    /// <summary>
    /// At most one document for each event, as a pure function of it. It is stored in its transaction.
    /// </summary>
    public void EventReadModel<T>(Func<RecordedEvent, T?> project)
        where T : class
    {
        StoreSettings.Add(options => options.Schema.For<T>());
        ReadModels.Add(EventLog.ReadModel.OfEvents(project));
    }

    public void Marten(Action<StoreOptions> configure) => StoreSettings.Add(configure);

    /// <summary>Publishes what <typeparamref name="T"/> makes of each event.</summary>
    /// <param name="events">The event classes that it announces; others are then not even read. Default: all.</param>
    public void Relay<T>(params Type[] events)
        where T : class, IAnnouncer => Announcer = (typeof(T), events);

    internal string NameOf(object data) =>
        names.TryGetValue(data.GetType(), out var name)
            ? name
            : throw new InvalidOperationException($"{data.GetType().Name} has no pinned event name.");

    internal IEvent ForMarten(object data, JsonElement json) => forMarten[data.GetType()](data, json);

    /// <summary>An event whose hash has been checked, in its class.</summary>
    internal RecordedEvent Read(ChainedEvent chained) =>
        new(
            chained.Stream,
            chained.Version,
            chained.Type,
            DateTimeOffset.Parse(chained.Time, CultureInfo.InvariantCulture),
            chained.Actor,
            chained.RequestId,
            chained.TraceId,
            chained.Data.Deserialize(classes[chained.Type], EventJson.Options)
                ?? throw new JsonException("It is null."),
            chained.PreviousHash,
            chained.Hash
        );

    internal IEnumerable<ReadModel> ReadModelsOf(string stream) => ReadModels.Where(model => model.Covers(stream));
}
