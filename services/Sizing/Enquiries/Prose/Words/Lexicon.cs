using System.Collections.Frozen;

namespace Coupling.Enquiries.Prose.Words;

/// <summary>The phrases of <c>cues.txt</c>, and German compounds of them.</summary>
internal static class Lexicon
{
    private const int ShortestPart = 3;
    private const int LongestCompound = 48;

    private static readonly string[] AdjectiveEndings = ["", "e", "er", "es", "en", "em"];
    private static readonly string[] Joints = ["", "s", "n", "en"];
    private static readonly HashSet<string> German = new(StringComparer.Ordinal);
    private static readonly FrozenDictionary<string, Cues> Phrases = Load();
    private static readonly FrozenSet<string> Openings = Phrases.Keys.SelectMany(OpeningsOf).ToFrozenSet();

    // Only these end a compound: "Kreiselpumpenwelle" is a shaft, but a "Kohlenbunker" is nothing here.
    private static readonly Cues Heads =
        Cues.Of(Cue.Motor, Cue.Drive, Cue.Gearbox, Cue.Coupling, Cue.Side, Cue.Input, Cue.Output, Cue.Inverter)
        | Cues.Of(Cue.Shaft, Cue.Diameter, Cue.Length, Cue.Distance, Cue.Offset, Cue.Power, Cue.Speed, Cue.Torque)
        | Cues.Of(Cue.Brake, Cue.Ratio, Cue.Temperature, Cue.Inertia, Cue.Fuel, Cue.Turbine);

    public static bool TryFind(string phrase, out Cues cues) => Phrases.TryGetValue(phrase, out cues);

    /// <summary>A longer phrase begins with these words.</summary>
    public static bool Opens(string words) => Openings.Contains(words);

    public static bool IsGerman(string word) => German.Contains(word);

    /// <summary>
    /// The cues of a compound's parts, and its first part where that is not known: the "pumpen" of "pumpenwelle".
    /// </summary>
    public static (Cues Cues, string Stem) Compound(string word)
    {
        Cues cues = default;
        while (word.Length <= LongestCompound && LastPart(word, isHead: cues.IsEmpty) is var (start, part))
        {
            cues |= part;
            word = word[..start];
        }

        return (cues.Without(Cues.Grammar | Cue.Shafts), cues.IsEmpty ? "" : word);
    }

    /// <summary>English words are no parts, but for the few that German shares: "vibrating" is no rating.</summary>
    private static (int Start, Cues Cues)? LastPart(string word, bool isHead)
    {
        var phrases = Phrases.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var start = 0; start <= word.Length - ShortestPart; start = Math.Max(start + 1, ShortestPart))
        {
            foreach (var joint in Joints.AsSpan(0, isHead ? 2 : Joints.Length))
            {
                var part = word.AsSpan(start..^joint.Length);
                if (
                    part.Length >= ShortestPart
                    && word.EndsWith(joint, StringComparison.Ordinal)
                    && phrases.TryGetValue(part, out var cues)
                    && (cues.Has(Heads) || (!isHead && start == 0))
                    && (
                        part is "motor" or "shaft" or "servo" or "turbine" or "diesel" or "temp"
                        || German.GetAlternateLookup<ReadOnlySpan<char>>().Contains(part)
                    )
                )
                {
                    return (start, cues);
                }
            }
        }

        return null;
    }

    private static IEnumerable<string> OpeningsOf(string phrase) =>
        Enumerable.Range(0, phrase.Length).Where(at => phrase[at] == ' ').Select(at => phrase[..at]);

    private static FrozenDictionary<string, Cues> Load()
    {
        using var file = new StreamReader(typeof(Lexicon).Assembly.GetManifestResourceStream("cues.txt")!);
        Dictionary<string, Cues> phrases = new(StringComparer.Ordinal);
        List<(string Word, Cues Cues)> joined = [];
        foreach (var line in file.ReadToEnd().Split('\n').Where(line => line is [not ('#' or '\r'), ..]))
        {
            var parts = line.Split([':', '|']);
            var cues = Cues.Of([.. parts[0].Split(' ').Select(Enum.Parse<Cue>)]);
            var german = parts.Skip(2).SelectMany(Spelled).ToList();
            German.UnionWith(german);
            foreach (var phrase in Spelled(parts[1]).Concat(german))
            {
                phrases[phrase] = phrases.GetValueOrDefault(phrase) | cues;
                joined.Add((phrase.Replace(" ", ""), cues));
            }
        }

        // "a day" is no word, and "t" and "o" must not make "to".
        foreach (var (word, cues) in joined.Where(each => each.Word.Length > 5 && !each.Cues.Has(Cues.Grammar)))
        {
            phrases.TryAdd(word, cues);
        }

        return phrases.ToFrozenDictionary(StringComparer.Ordinal);
    }

    private static IEnumerable<string> Spelled(string list) =>
        list.Split(',', StringSplitOptions.TrimEntries)
            .SelectMany(phrase => phrase is [.. var stem, '*'] ? Declined(stem) : [phrase]);

    private static IEnumerable<string> Declined(string stem) =>
        AdjectiveEndings.Select(ending => ending.Length == 0 ? stem : stem.TrimEnd('e') + ending).Distinct();
}
