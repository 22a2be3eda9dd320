namespace Coupling.Engine.Machines;

/// <summary>One answer to "which kind?".</summary>
/// <param name="Name">What to put in <c>Duty.machine</c>.</param>
/// <param name="Title">What to show.</param>
/// <param name="LoadClass">The class that it gives.</param>
public sealed record MachineChoice(string Name, LocalText Title, LoadClass LoadClass);

/// <summary>What the name of a driven machine was understood to mean.</summary>
public sealed class MachineReading
{
    private readonly SpeltName name;
    private readonly List<Meaning> choices;
    private readonly List<QualifiedNoun> heads = [];

    /// <summary>For a name that the catalogue has as a whole.</summary>
    internal MachineReading(SpeltName name, Meaning meaning)
    {
        this.name = name;
        (Meaning, Machines, LoadClass, choices) = (meaning, meaning.Machines, meaning.LoadClass, meaning.Choices);
    }

    internal MachineReading(SpeltName name, List<QualifiedNoun> heads)
    {
        (this.name, this.heads) = (name, heads);
        var heaviest = heads.MaxBy(head => head.LoadClass)!;
        (Meaning, LoadClass, IsInDoubt) = (heaviest.Governing, heaviest.LoadClass, heaviest.IsInDoubt);
        Machines = [.. heads.SelectMany(head => head.Kinds).SelectMany(kind => kind.Machines).DistinctBy(m => m.Id)];
        HasRivals = heads.Exists(head => head.LoadClass != LoadClass);
        choices =
            HasRivals ? [.. heads.Select(head => head.Governing).Distinct()]
            : IsInDoubt ? heaviest.Noun.Family?.Choices ?? []
            : Meaning.Choices;
    }

    /// <summary>What the name was read as: "cooling water pump".</summary>
    public LocalText Title => Meaning.Title;

    /// <summary>The listed machines that it stands for: itself, its nearest relatives, or its family.</summary>
    public IReadOnlyList<Machine> Machines { get; }

    /// <summary>Never lighter than any of <see cref="Machines"/>.</summary>
    public LoadClass LoadClass { get; }

    /// <summary>The words that named the machine and its kind, as they were written and in their order.</summary>
    public IReadOnlyList<string> Words => Written(IsWholeName ? Enumerable.Range(0, name.Words.Count) : Recognised());

    /// <summary>The words that are no tag, and that the vocabulary does not know for such a machine.</summary>
    public IReadOnlyList<string> UnknownWords => Written(heads.SelectMany(head => head.UnknownWords));

    /// <summary>The name says no more than "pump" or "mill".</summary>
    public bool IsBareFamily => !HasRivals && Meaning is { Parent: null, Choices.Count: > 0 };

    /// <summary>
    /// Which kind it is may change the class: it is a bare family, or spans several classes otherwise.
    /// </summary>
    public bool IsAmbiguous => choices.Count > 0;

    /// <summary>At most eight kinds to choose from; none unless <see cref="IsAmbiguous"/>.</summary>
    public IReadOnlyList<MachineChoice> Choices =>
        choices.ConvertAll(kind => new MachineChoice(kind.Name, kind.Title, kind.LoadClass));

    internal Meaning Meaning { get; }

    internal bool IsWholeName => heads.Count == 0;

    /// <summary>The class is heavier than that of its kind, because of <see cref="UnknownWords"/>.</summary>
    internal bool IsInDoubt { get; }

    /// <summary>The name holds several machines of different classes.</summary>
    internal bool HasRivals { get; }

    private IEnumerable<int> Recognised() =>
        from found in heads.SelectMany(head => head.Evidence)
        let first = name.WordAt(found.Start)
        from word in Enumerable.Range(first, name.WordAt(found.End - 1) - first + 1)
        select word;

    private List<string> Written(IEnumerable<int> words)
    {
        var chosen = words.ToHashSet();
        return [.. Enumerable.Range(0, name.Words.Count).Where(chosen.Contains).Select(name.Written)];
    }
}
