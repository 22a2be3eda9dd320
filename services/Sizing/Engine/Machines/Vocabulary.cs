namespace Coupling.Engine.Machines;

/// <summary>The catalogue's table of machines, its further kinds and its other words, as terms to look up.</summary>
internal sealed class Vocabulary
{
    private const int MostChoices = 8;

    // Shorter names are one letter away from too many others.
    private const int ShortestMisspelt = 10;

    private readonly Dictionary<string, Machine> machines = [];
    private readonly Dictionary<string, Meaning> byId = [];
    private readonly List<string> listedKeys = [];

    public Vocabulary(Catalog catalog)
    {
        HasGrammar = catalog.MachineWords.Count > 0;
        EnterListed(catalog);
        foreach (var kind in catalog.MachineKinds)
        {
            Enter(kind);
        }

        foreach (var kind in catalog.MachineKinds)
        {
            byId[kind.Id].Parent = byId.GetValueOrDefault(kind.Parent);
            byId[kind.Id].Choices.AddRange(kind.Choices.Select(id => byId[id]));
        }

        foreach (var words in catalog.MachineWords)
        {
            // The English "not" must stay a negation beside the German "Not".
            Enter(words.Words, term => term.Role = term.Role == WordRole.Negation ? term.Role : words.Role);
        }
    }

    public TermTree Terms { get; } = new();

    /// <summary>Every term that names a machine, the table's first.</summary>
    public List<Term> Nouns { get; } = [];

    /// <summary>
    /// Without its prepositions, "crusher for conveyor" would be a conveyor: only whole names are read then.
    /// </summary>
    public bool HasGrammar { get; }

    /// <summary>One letter is missing, added or wrong in a name of the table.</summary>
    public bool IsMisspelt(string key) =>
        key.Length >= ShortestMisspelt && listedKeys.Exists(listed => DiffersByOneLetter(key, listed));

    private static bool DiffersByOneLetter(string a, string b)
    {
        if (Math.Abs(a.Length - b.Length) > 1)
        {
            return false;
        }

        var rest = Math.Max(a.Length, b.Length) - a.AsSpan().CommonPrefixLength(b) - 1;
        return rest >= 0 && a.AsSpan(a.Length - rest).SequenceEqual(b.AsSpan(b.Length - rest));
    }

    private void EnterListed(Catalog catalog)
    {
        foreach (var machine in catalog.Machines)
        {
            machines[machine.Id] = machine;
            foreach (var name in (string[])[machine.Title.En, machine.Title.De, .. machine.Names, machine.Id])
            {
                // The table does not say a name's language, but only German writes its nouns with a capital.
                var term = Terms.Enter(name, isGerman: char.IsUpper(name[0]));
                if (term.Noun is null)
                {
                    var isTitle = name == machine.Title.En || name == machine.Title.De;
                    term.Noun = new Meaning(name, isTitle ? machine.Title : new LocalText { En = name, De = name });
                    Nouns.Add(term);
                    listedKeys.Add(SpeltName.KeyOf(name));
                }

                term.Noun.Add(machine);
            }
        }

        foreach (var machine in catalog.Machines)
        {
            var byTitle = Terms.Enter(machine.Title.En, isGerman: false).Noun!;
            byId[machine.Id] = new Meaning(byTitle.Machines.Count == 1 ? machine.Title.En : machine.Id, machine.Title);
            byId[machine.Id].Add(machine);
        }

        foreach (var term in Nouns)
        {
            var shared = term.Noun!;
            if (shared.Machines.Exists(machine => machine.LoadClass != shared.LoadClass))
            {
                var heaviestFirst = shared.Machines.OrderByDescending(machine => machine.LoadClass);
                var eachClassFirst = heaviestFirst.DistinctBy(machine => machine.LoadClass).Union(heaviestFirst);
                shared.Choices.AddRange(eachClassFirst.Take(MostChoices).Select(machine => byId[machine.Id]));
            }
        }
    }

    private void Enter(MachineKind kind)
    {
        var meaning = byId[kind.Id] = new Meaning(kind.Title.En, kind.Title, kind);
        foreach (var id in kind.Relatives)
        {
            meaning.Add(machines[id]);
        }

        var listed = Terms.Enter(kind.Title.En, isGerman: false).Noun;
        meaning.IsListed = listed?.LoadClass == meaning.LoadClass && listed.Machines.SequenceEqual(meaning.Machines);

        Name(Terms.Enter(kind.Title.En, isGerman: false));
        Name(Terms.Enter(kind.Title.De, isGerman: true));
        Enter(kind.Names, Name);
        Enter(kind.Words, term => term.Qualifies = [.. term.Qualifies, (meaning, false)]);
        Enter(kind.Hints, term => term.Qualifies = [.. term.Qualifies, (meaning, true)]);

        void Name(Term term)
        {
            if (term.Noun is null)
            {
                Nouns.Add(term);
            }

            // A kind may take a name over, but never makes it lighter.
            if (term.Noun is null || term.Noun.LoadClass <= meaning.LoadClass)
            {
                term.Noun = meaning;
            }
        }
    }

    private void Enter(WordList? words, Action<Term> define)
    {
        foreach (var word in words?.En ?? [])
        {
            define(Terms.Enter(word, isGerman: false));
        }

        foreach (var word in words?.De ?? [])
        {
            define(Terms.Enter(word, isGerman: true));
        }
    }
}
