namespace Coupling.Engine.Machines;

/// <summary>Decides which noun of a name is the driven machine.</summary>
internal static class HeadNouns
{
    // More than this is a list of machines, and no name.
    private const int MostRivals = 4;

    private static readonly string[] MachineEndings = ["er", "ers", "or", "ors", "machine", "machines"];

    /// <summary>How a noun stands to the one before it.</summary>
    private enum Bond
    {
        /// <summary>"crusher discharge conveyor": the later one is the machine.</summary>
        Phrase,

        /// <summary>
        /// "Ölpumpe Brecher", "mill 2: oil pump": one is the machine, and the other says where it is.
        /// </summary>
        Apposition,

        /// <summary>"oil pump (crusher)", "crusher, screw feeder": likewise, or two machines.</summary>
        Aside,

        /// <summary>"crusher and conveyor": two machines.</summary>
        Both,

        /// <summary>"conveyor to crusher": the earlier one is the machine.</summary>
        Preposition,
    }

    /// <summary>The machine; several where the name leaves it open which is meant; none where it names none.</summary>
    public static List<QualifiedNoun> Of(ParsedName name)
    {
        var nouns = name.Nouns.FindAll(noun => name.RoleOf(noun.LastWord + 1) != WordRole.Place);
        var rivals = new List<Noun>();
        var loosest = Bond.Phrase;
        foreach (var (i, noun) in (nouns.Count > 0 ? nouns : nouns = name.Nouns).Index())
        {
            var bond = i == 0 ? Bond.Apposition : Between(name, nouns[i - 1], noun);
            if (bond == Bond.Preposition)
            {
                break;
            }

            if (i > 0 && bond != Bond.Both && OnlyQualifies(noun, rivals[^1]))
            {
                continue;
            }

            if (bond == Bond.Phrase)
            {
                rivals[^1] = noun;
            }
            else
            {
                rivals.Add(noun);
                loosest = bond > loosest ? bond : loosest;
            }
        }

        return rivals.Count is 0 or > MostRivals ? [] : Settle(name, rivals, loosest);
    }

    private static List<QualifiedNoun> Settle(ParsedName name, List<Noun> rivals, Bond bond)
    {
        var heads = rivals.ConvertAll(noun => new QualifiedNoun(name, noun));
        var serving = heads.FindAll(head => head.Noun.Family?.Kind is { Auxiliary: true });
        if (
            serving is [{ IsBareFamily: false } one]
            && (bond == Bond.Apposition || (bond == Bond.Aside && one == heads[0]))
        )
        {
            heads = serving;
        }

        var canBeTooLight = heads.TrueForAll(head => head.LoadClass != LoadClass.Heavy);
        return canBeTooLight && PrecedesUnknownMachine(name, rivals[^1]) ? [] : heads;
    }

    /// <summary>The "screw" of "compressor, screw".</summary>
    private static bool OnlyQualifies(Noun later, Noun earlier) =>
        later.Found.Term.QualifiesIn(earlier.Family) && later.Meaning.LoadClass != LoadClass.Heavy;

    private static Bond Between(ParsedName name, Noun earlier, Noun later)
    {
        var areGerman = earlier.Found.Term.IsGerman && later.Found.Term.IsGerman;
        var loosest = Bond.Phrase;
        for (var word = earlier.LastWord + 1; word <= later.FirstWord; word++)
        {
            var bond = (name.RoleOf(word), name.Spelt.Words[word].Before) switch
            {
                (WordRole.Preposition, _) when !name.Spelt.IsTag(word) => Bond.Preposition,
                (WordRole.Conjunction, _) => Bond.Both,
                (_, Gap.Comma) => Bond.Aside,
                (_, Gap.Dash) => Bond.Apposition,
                (_, Gap.Space) when areGerman => Bond.Apposition,
                _ => Bond.Phrase,
            };
            loosest = bond > loosest ? bond : loosest;
        }

        return loosest;
    }

    /// <summary>A "conveyor belt vulcaniser" is no conveyor: its last noun is one that the vocabulary lacks.</summary>
    private static bool PrecedesUnknownMachine(ParsedName name, Noun noun)
    {
        var words = name.Spelt.Words;
        for (var i = noun.LastWord + 1; i < words.Count && !noun.Found.Term.IsGerman; i++)
        {
            if (words[i].Before > Gap.Space || name.RoleOf(i) == WordRole.Preposition || name.Spelt.IsTag(i))
            {
                return false;
            }

            var word = name.Spelt.Key[words[i].Start..words[i].End];
            if (!name.IsKnown[i] && MachineEndings.Any(ending => word.EndsWith(ending, StringComparison.Ordinal)))
            {
                return true;
            }
        }

        return false;
    }
}
