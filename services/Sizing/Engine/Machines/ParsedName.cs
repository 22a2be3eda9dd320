namespace Coupling.Engine.Machines;

/// <summary>A noun in a name, and the family whose words qualify it.</summary>
internal sealed record Noun(FoundTerm Found, Meaning Meaning, Meaning? Family, int FirstWord, int LastWord);

/// <summary>A name taken apart: its terms, the nouns among them, and the words that join them.</summary>
internal sealed class ParsedName
{
    private readonly WordRole[] roles;

    public ParsedName(SpeltName spelt, TermTree terms)
    {
        Spelt = spelt;
        Terms = FoundTerm.AllIn(spelt, terms);
        roles = new WordRole[spelt.Words.Count];
        IsKnown = WordsMadeOf(_ => true);

        var partStarts = Terms
            .Where(found => found.Term.Role == WordRole.Part && spelt.EndsWord(found.End))
            .Select(found => found.Start)
            .ToHashSet();
        FoundTerm? longest = null;
        foreach (var found in Terms)
        {
            var (first, last) = (spelt.WordAt(found.Start), spelt.WordAt(found.End - 1));
            if (found.IsWithin(longest))
            {
                InheritFamily(found);
                continue;
            }

            longest = found;
            HasHarshWord |= found.Term.Role == WordRole.Harsh;
            var isLast = spelt.EndsWord(found.End) || partStarts.Contains(found.End);
            if (found.Term.Noun is { } meaning && isLast && !IsLookAlike(found, terms))
            {
                AddNoun(new Noun(found, meaning, meaning.Kind is null ? null : meaning.Family, first, last));
            }
            else if (spelt.StartsWord(found.Start) && spelt.EndsWord(found.End) && roles[first] == WordRole.Unspecified)
            {
                roles.AsSpan(first..(last + 1)).Fill(found.Term.Role);
            }
        }

        WidenDeniedNouns();
    }

    public SpeltName Spelt { get; }

    public List<FoundTerm> Terms { get; }

    /// <summary>In their order, without those inside a longer term: the "pump" of "pump house".</summary>
    public List<Noun> Nouns { get; } = [];

    /// <summary>For each word: it is a tag, or made of terms from anywhere in the vocabulary.</summary>
    public bool[] IsKnown { get; }

    /// <summary>A word such as "vibrating" stands in it, outside any longer term.</summary>
    public bool HasHarshWord { get; }

    public WordRole RoleOf(int word) => word >= 0 && word < roles.Length ? roles[word] : WordRole.Unspecified;

    /// <summary>"non-centrifugal", "not a piston pump"; but a "Not-Ölpumpe" is an oil pump.</summary>
    public bool IsDenied(int word)
    {
        var before = RoleOf(word - 1) == WordRole.Sentence ? word - 2 : word - 1;
        return RoleOf(before) == WordRole.Negation
            && Spelt.Words[before + 1].Before <= Gap.Space
            && !(Spelt.Written(before) is "Not" or "NOT" && Spelt.Words[before + 1].Before == Gap.Hyphen);
    }

    /// <summary>For each word: it is a tag, or the terms that count leave none of its letters over.</summary>
    public bool[] WordsMadeOf(Predicate<Term> counts)
    {
        var isCovered = new bool[Spelt.Key.Length];
        foreach (var found in Terms)
        {
            if (counts(found.Term))
            {
                isCovered.AsSpan(found.Start..found.End).Fill(true);
            }
        }

        var isMade = new bool[Spelt.Words.Count];
        for (var i = 0; i < isMade.Length; i++)
        {
            isMade[i] = Spelt.IsTag(i) || !isCovered.AsSpan(Spelt.Words[i].Start..Spelt.Words[i].End).Contains(false);
        }

        return isMade;
    }

    /// <summary>A "non-centrifugal pump" is some pump, and "not a pump" is nothing known.</summary>
    private void WidenDeniedNouns()
    {
        for (var i = Nouns.Count - 1; i >= 0; i--)
        {
            if (!IsDenied(Nouns[i].FirstWord))
            {
                continue;
            }

            if (Nouns[i].Family is { } family && family != Nouns[i].Meaning)
            {
                Nouns[i] = Nouns[i] with { Meaning = family };
            }
            else
            {
                Nouns.RemoveAt(i);
            }
        }
    }

    // "sieben" is a word of its own, and no form of "Sieb".
    private bool IsLookAlike(FoundTerm found, TermTree terms) =>
        terms.Find(Spelt.Key[found.Start..found.End]) is { Noun: null, Role: not WordRole.Unspecified };

    // "Pumpen" is found as itself, and then as "Pumpe" with an ending.
    private void AddNoun(Noun noun)
    {
        if (Nouns is [.., var last] && last.Found.Start == noun.Found.Start)
        {
            var saysMore =
                noun.Family is not null && last.Family is null && noun.Meaning.LoadClass >= last.Meaning.LoadClass;
            Nouns[^1] = saysMore ? noun : last;
        }
        else
        {
            Nouns.Add(noun);
        }
    }

    // The table gives "centrifugal fan" no family: it has that of its own last noun.
    private void InheritFamily(FoundTerm inner)
    {
        if (Nouns is [.., { Family: null } noun] && noun.Found.End == inner.End && inner.Term.Noun?.Kind is not null)
        {
            Nouns[^1] = noun with { Family = inner.Term.Noun.Family };
        }
    }
}
