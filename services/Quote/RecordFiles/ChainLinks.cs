using Coupling.Audit.Chains;
using Coupling.Contracts.Audit.V1;

namespace Coupling.RecordFiles;

/// <summary>
/// A stream's events without their data, which is hashed as it passes: all that its check needs to hold.
/// </summary>
public sealed class ChainLinks(string name)
{
    private readonly List<ChainedEvent> events = [];
    private readonly HashSet<ChainedEvent> edited = new(ReferenceEqualityComparer.Instance);
    private readonly List<SelectionBinding> bindings = [];
    private string? head;

    public string Name => name;

    /// <summary>How many events it should have, from a source other than the events.</summary>
    public int Length { get; set; }

    /// <summary>The hash in which it should end. Default: that of its last event.</summary>
    public string Head
    {
        get => head ?? (events is [.., var last] ? last.Hash : "");
        init => head = value;
    }

    public IReadOnlyList<ChainedEvent> Events => events;

    public IEnumerable<SelectionBinding> Bindings => bindings.DistinctBy(binding => (binding.Selection, binding.Hash));

    public static ChainLinks Of(ExportedChain chain)
    {
        var links = new ChainLinks(chain.Name) { Length = chain.Length, Head = chain.Head };
        foreach (var chained in chain.Events)
        {
            links.Add(chained);
        }

        return links;
    }

    public void Add(ChainedEvent chained)
    {
        var link = chained with { Data = default };
        events.Add(link);
        bindings.AddRange(SelectionBinding.In(chained));
        if (!Chain.GivesItsHash(chained))
        {
            edited.Add(link);
        }
    }

    public IReadOnlyList<Flaw> Flaws()
    {
        var flaws = Chain.Check(name, events, Length, givesItsHash: link => !edited.Contains(link));
        if (flaws.Count > 0 || events is not [.., var last] || last.Hash == Head)
        {
            return flaws;
        }

        Phrase detail =
            $"The stream does not end in its head: event {last.Version} was replaced, alone or with events before it.";
        return [Chain.Flaw(FlawKind.Spliced, name, last.Version, detail)];
    }
}
