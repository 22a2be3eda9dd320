using Coupling.Engine.Machines;

namespace Coupling.Engine.Duties;

/// <summary>
/// Reads the names of driven machines as plants write them. Case, umlaut spelling and punctuation do not matter; a
/// merely similar name never matches.
/// </summary>
public sealed class MachineNames
{
    private const int MostSuggestions = 5;
    private const double LeastLikeness = 0.4;

    private readonly Lazy<Vocabulary> vocabulary;
    private readonly Lazy<List<(Term Term, HashSet<int> Pairs)>> nouns;

    internal MachineNames(Catalog catalog)
    {
        vocabulary = new(() => new Vocabulary(catalog));
        nouns = new(() => vocabulary.Value.Nouns.ConvertAll(term => (term, LetterPairs(term.Spelling))));
    }

    /// <summary>
    /// Whether a name, or a short description such as "P-101 cooling water pump, standby", names a machine.
    /// </summary>
    public bool Knows(string name) => Read(name) is not null;

    /// <summary>
    /// What a name stands for, or null where it names no known machine. The time is linear in its length.
    /// </summary>
    public MachineReading? Read(string name)
    {
        if (name.Length == 0)
        {
            return null;
        }

        var (known, spelt) = (vocabulary.Value, new SpeltName(name));
        if (known.Terms.Find(spelt.Key)?.Noun is { } meaning)
        {
            return new MachineReading(spelt, meaning);
        }

        if (!known.HasGrammar)
        {
            return null;
        }

        // "Kreislpumpe" would pass for some pump. Its writer is better served by the suggestion.
        var parsed = new ParsedName(spelt, known.Terms);
        var isMisspelt = parsed.IsKnown.Contains(false) && known.IsMisspelt(spelt.Key);
        return !isMisspelt && HeadNouns.Of(parsed) is [_, ..] heads ? new MachineReading(spelt, heads) : null;
    }

    /// <summary>Known names that look like this one, the nearest first, for a person to choose from.</summary>
    public IReadOnlyList<string> Suggest(string name)
    {
        var pairs = LetterPairs(name);
        return
        [
            .. nouns
                .Value.Select(noun => (noun.Term, Likeness: Likeness(pairs, noun.Pairs)))
                .Where(known => known.Likeness >= LeastLikeness)
                .OrderByDescending(known => known.Likeness)
                .DistinctBy(known => string.Join(' ', known.Term.Noun!.Machines.Select(machine => machine.Id)))
                .Take(MostSuggestions)
                .Select(known => known.Term.Spelling),
        ];
    }

    private static HashSet<int> LetterPairs(string name)
    {
        var key = $" {SpeltName.KeyOf(name)} ";
        var pairs = new HashSet<int>(key.Length);
        for (var i = 1; i < key.Length; i++)
        {
            pairs.Add((key[i - 1] << 16) | key[i]);
        }

        return pairs;
    }

    /// <summary>Dice's coefficient: it forgives a typing error as well as an extra word.</summary>
    private static double Likeness(HashSet<int> name, HashSet<int> known) =>
        2.0 * known.Count(name.Contains) / (name.Count + known.Count);
}
