namespace Coupling.Engine.Machines;

/// <summary>A noun together with what the rest of its name says about the kind: "pump", and "cooling water".</summary>
internal sealed class QualifiedNoun
{
    // "PC-101" is a tag, and says nothing of a progressive cavity.
    private const int LongestAbbreviation = 3;

    private readonly ParsedName name;
    private readonly List<(Meaning Kind, FoundTerm Found)> hints = [];

    public QualifiedNoun(ParsedName name, Noun noun)
    {
        this.name = name;
        Noun = noun;
        Take(noun.Meaning, noun.Found);
        if (noun.Family is not null)
        {
            TakeQualifiers();
            TakeHints();
        }

        Kinds = Kinds.FindAll(kind => !Kinds.Exists(other => other.Narrows(kind)));
        Governing = Kinds.OrderByDescending(kind => kind.LoadClass).ThenBy(kind => kind.Choices.Count).First();

        var isUnderstood = name.WordsMadeOf(Bears);
        UnknownWords = [.. Enumerable.Range(0, isUnderstood.Length).Where(word => !isUnderstood[word])];
    }

    public Noun Noun { get; }

    /// <summary>Every kind that the name speaks of. A "cooling water dosing pump" has two.</summary>
    public List<Meaning> Kinds { get; } = [];

    /// <summary>The heaviest of them.</summary>
    public Meaning Governing { get; }

    /// <summary>The terms that named them.</summary>
    public List<FoundTerm> Evidence { get; } = [];

    public List<int> UnknownWords { get; }

    /// <summary>A word that is not understood may be the one that rules a uniform load out.</summary>
    public LoadClass LoadClass =>
        name.HasHarshWord ? LoadClass.Heavy
        : Governing.LoadClass == LoadClass.Uniform && UnknownWords.Count > 0 ? LoadClass.Moderate
        : Governing.LoadClass;

    public bool IsInDoubt => LoadClass > Governing.LoadClass;

    public bool IsBareFamily => Governing is { Parent: null, Choices.Count: > 0 };

    private bool Bears(Term term) =>
        term.Noun is not null
        || term.Role is not (WordRole.Unspecified or WordRole.Harsh)
        || term.QualifiesIn(Noun.Family);

    private void Take(Meaning kind, FoundTerm found)
    {
        Evidence.Add(found);
        if (!Kinds.Contains(kind))
        {
            Kinds.Add(kind);
        }
    }

    private void TakeQualifiers()
    {
        foreach (var other in name.Nouns)
        {
            if (other.Family == Noun.Family && other != Noun && other.Meaning != Noun.Family)
            {
                Take(other.Meaning, other.Found);
            }
        }

        FoundTerm? longest = null;
        foreach (var found in name.Terms)
        {
            if (!Bears(found.Term) || found.IsWithin(longest))
            {
                continue;
            }

            longest = found;
            foreach (var (kind, isHint) in found.Term.Qualifies)
            {
                if (kind.Family != Noun.Family || !IsMeant(found))
                {
                    continue;
                }

                if (isHint)
                {
                    hints.Add((kind, found));
                }
                else
                {
                    Take(kind, found);
                }
            }
        }
    }

    private bool IsMeant(FoundTerm found)
    {
        var word = name.Spelt.WordAt(found.Start);
        var isTag = found.End - found.Start <= LongestAbbreviation && !found.Term.IsGerman && name.Spelt.IsTag(word);
        return !isTag && !name.IsDenied(word);
    }

    /// <summary>
    /// A hint can always make the load heavier. It narrows a kind only in a name without a strange word.
    /// </summary>
    private void TakeHints()
    {
        var certain = Kinds.FindAll(kind => !Kinds.Exists(other => other.Narrows(kind)));
        var heaviest = certain.Max(kind => kind.LoadClass);
        var isPlain = !name.IsKnown.Contains(false);
        foreach (var (kind, found) in hints)
        {
            var narrows = certain.TrueForAll(kind.Narrows);
            if (kind.LoadClass > heaviest || (narrows && (isPlain || kind.LoadClass == heaviest)))
            {
                Take(kind, found);
            }
        }
    }
}
