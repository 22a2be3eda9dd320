using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose.Drives;

/// <summary>
/// Tells the drives of a message apart: by their numbering, or else by each having a power and a speed of its own.
/// </summary>
internal sealed class DriveSplitter(ParsedMessage message)
{
    // What is said of every drive is read again for each, so there is a limit to it.
    private const int MostSharedTokens = 300;

    private readonly List<Section> sections = [];
    private readonly List<Sentence> shared = [];
    private Phrase? doubt;

    /// <returns>What makes each drive's draft, since a drive with two couplings is read twice.</returns>
    public static List<Func<DriveDraft>> Split(ParsedMessage message)
    {
        var splitter = new DriveSplitter(message);
        if (!splitter.SplitByNumbering() && !splitter.SplitByRatings())
        {
            return [() => new DriveDraft(message, message.Sentences, [])];
        }

        splitter.ShareOut();
        return splitter.sections.ConvertAll<Func<DriveDraft>>(section => () => splitter.DraftOf(section));
    }

    private static IEnumerable<Figure> Ratings(Sentence sentence) =>
        sentence.Figures.Where(figure =>
            figure is { Measure: Measure.Power, Label.IsInDoubt: false }
            && !PowerReading.IsRange(figure)
            && !figure.Says(Cue.Absorbed)
        );

    private static bool HasRating(Sentence sentence) =>
        sentence.Figures.Any(figure => figure.Measure is Measure.Power or Measure.Torque);

    private static bool HasSpeed(Sentence sentence) =>
        sentence.Figures.Any(figure =>
            figure.Measure is Measure.Speed or Measure.Poles || SpeedReading.IsBareSpeed(figure)
        );

    private static bool IsTechnical(Sentence sentence) =>
        sentence.Figures.Any(figure => figure.Measure < Measure.Pressure)
        || sentence.Tokens.Exists(token =>
            token.Party is not (Party.None or Party.Coupling) || token.Has(FeatureReading.Told)
        );

    /// <summary>The "2" of "Item 2", "Pos. 2" or "Antrieb 2".</summary>
    private static Figure? NumberAfter(Token word) =>
        word.Has(Cue.Item) || word.Key is "drive" or "antrieb" or "coupling" or "kupplung" or "application" or "unit"
            ? (word.Next.Has(Cue.Item) || word.Next.Key is "no" ? word.Next.Next : word.Next).Figure
                is { Measure: Measure.None, Digits.Length: <= 4 } number
                ? number
                : null
            : null;

    private bool SplitByNumbering()
    {
        var isNamed = message.Sentences.Count(sentence => NumberAfter(sentence.Tokens[0]) is not null) > 1;
        Section? current = null;
        Dictionary<string, Section> numbered = new(StringComparer.Ordinal);
        foreach (var sentence in message.Sentences)
        {
            var figure = isNamed ? NumberAfter(sentence.Tokens[0]) : null;
            if ((isNamed ? figure?.Digits : sentence.Numbering) is { Length: > 0 } number)
            {
                // A number that comes again with a rating is another drive; without one it adds to the first.
                if (!numbered.TryGetValue(number, out current) || (HasRating(sentence) && current.IsRated))
                {
                    sections.Add(numbered[number] = current = new Section { Number = number, Heading = figure });
                }
            }

            current?.Add(sentence);
            if (current is null)
            {
                shared.Add(sentence);
            }
        }

        // The numbered lines of a data sheet are no drives.
        var rated = sections.Count(section => section.IsRated);
        var areDrives = isNamed
            ? rated > 1 || (sections.Count > 1 && sections.TrueForAll(section => section.Sentences.Exists(IsTechnical)))
            : rated > 1 && 2 * rated > sections.Count;
        if (!areDrives)
        {
            sections.Clear();
            shared.Clear();
        }

        return areDrives;
    }

    private bool SplitByRatings()
    {
        var all = message.Sentences;
        List<int> starts = [];
        var (before, isUnsure) = (-1, false);
        foreach (var at in Enumerable.Range(0, all.Count).Where(at => Ratings(all[at]).Any()))
        {
            starts.Add(before < 0 ? -1 : StartBetween(before, at, ref isUnsure));
            before = at;
        }

        if (starts.Count < 2)
        {
            return false;
        }

        // The first drive begins as the second does: with a paragraph, a line or a sentence.
        var first = all.FindIndex(sentence => Ratings(sentence).Any());
        starts[0] = Math.Max(0, all.FindLastIndex(first, sentence => sentence.Before >= all[starts[1]].Before));
        shared.AddRange(all[..starts[0]]);
        foreach (var (start, end) in starts.Zip(starts.Skip(1).Append(all.Count)))
        {
            sections.Add(new Section());
            all[start..end].ForEach(sections[^1].Add);
        }

        // A signature or a reply may repeat a drive, and a correction is no second one.
        var powers = all.SelectMany(Ratings).ToList();
        var machines = sections.Select(section => section.Machine).OfType<string>().Distinct().Count();
        var powersDiffer = !powers.TrueForAll(power => PowerReading.Agree(power, powers[0]));
        var areDrives =
            (
                sections.TrueForAll(section => section.Sentences.Exists(HasSpeed))
                    ? machines > 1 || powersDiffer
                    : machines == sections.Count && powersDiffer
            )
            && !all.Exists(sentence => sentence.Has(Cue.Correction))
            && powers.TrueForAll(power => power.Label.SureParty != Party.Gearbox || !power.Says(Cue.Power, Cue.Glue))
            && !IsMotorAndMachine();
        if (isUnsure || machines < sections.Count(section => section.Machine is not null) || machines < 2)
        {
            doubt =
                $"The message was read as {sections.Count} drives, which it does not number. Does each value belong to the right one?";
        }

        return areDrives;
    }

    /// <summary>"Engine: 20 hp at 3600 rpm. Generator: 10 kW at 3600 rpm." is one drive.</summary>
    private bool IsMotorAndMachine()
    {
        static bool Names(Section section, Party party) =>
            section.Sentences.Exists(each => each.Tokens.Exists(token => token.Party == party));
        return sections is [var one, var other]
            && Names(one, Party.Driver) != Names(other, Party.Driver)
            && (Names(one, Party.Driver) ? one : other).Machine is var own
            && (own is null || one.Machine == other.Machine);
    }

    /// <summary>
    /// The strongest break between two ratings. Where several are as strong, a sentence that names a new machine starts
    /// the drive.
    /// </summary>
    private int StartBetween(int before, int at, ref bool isUnsure)
    {
        var all = message.Sentences;
        var places = Enumerable.Range(before + 1, at - before).ToList();
        var strongest = places.Max(place => all[place].Before);
        places.RemoveAll(place => all[place].Before < strongest);
        isUnsure |= all[places[0]..places[^1]].Exists(IsTechnical);
        var namesMachine = all[at].Tokens.Exists(token => token.Machine is not null);
        var heading = places.FindLast(place =>
            all[place].Tokens.Exists(token => token.Machine is not null)
            && !all[place].Figures.Any(figure => figure.Measure == Measure.Length)
        );
        return namesMachine || heading == 0 ? places[^1] : heading;
    }

    /// <summary>Moves what is said of all drives, or of another one, out of the section in which it stands.</summary>
    private void ShareOut()
    {
        var last = sections[^1].Sentences;
        var widest = sections
            .SkipLast(1)
            .SelectMany(section => section.Sentences.Skip(1))
            .Select(each => each.Before)
            .DefaultIfEmpty()
            .Max();
        var tail = last.FindIndex(1, sentence => sentence.Before > widest && sentence.Before >= Break.Line);
        var afterword = tail < 0 ? [] : last[tail..];
        last.RemoveRange(last.Count - afterword.Count, afterword.Count);
        if (
            afterword is [{ Before: Break.Line } next, ..]
            && IsTechnical(next)
            && !SpeaksOfAll(next)
            && !next.Has(Cue.Ambient)
        )
        {
            doubt = $"The lines after the last drive were applied to every drive. Is that what they mean?";
        }

        foreach (var section in sections)
        {
            shared.AddRange(section.Sentences.Skip(1).Where(SpeaksOfAll));
            section.Sentences.RemoveAll(sentence => sentence != section.Sentences[0] && SpeaksOfAll(sentence));
        }

        var byName = sections
            .SelectMany(section => new[] { section.Number, section.Machine }.Select(name => (name, section)))
            .ToLookup(each => each.name, each => each.section);
        foreach (var sentence in afterword)
        {
            var names = sentence
                .Tokens.Select(token => NumberAfter(token)?.Digits ?? Section.HeadOf(token))
                .OfType<string>();
            var meant = names.Distinct().SelectMany(name => byName[name].Take(2)).Distinct().Take(2).ToList();
            (meant is [var only] && !SpeaksOfAll(sentence) ? only.Sentences : shared).Add(sentence);
            if (
                IsTechnical(sentence)
                && sentence.Tokens.Exists(token =>
                    token.Key
                        is "first"
                            or "second"
                            or "other"
                            or "one"
                            or "only"
                            or "latter"
                            or "erste"
                            or "zweite"
                            or "nur"
                )
            )
            {
                doubt = $"The lines after the last drive were applied to every drive. Is that what they mean?";
            }
        }

        var room = MostSharedTokens;
        shared.RemoveAll(sentence => !IsTechnical(sentence) && !sentence.Has(Cue.Quantity));
        if (shared.RemoveAll(sentence => (room -= sentence.Tokens.Count) < 0) > 0)
        {
            doubt = $"The message says more about all its drives than could be read. Does any of it bear on this one?";
        }
    }

    private static bool SpeaksOfAll(Sentence sentence) =>
        !HasRating(sentence)
        && sentence.Tokens.Exists(token =>
            token.Has(Cue.All)
            && !token.Has(Cue.Side)
            && !token
                .After(2)
                .Any(next => next.Has(Cue.Shaft, Cue.Side) || next.Key is "day" or "year" or "hubs" or "naben")
            && !token.Before(2).Any(before => before.Has(Cue.Shaft) || before.Figure is not null)
        );

    private DriveDraft DraftOf(Section section)
    {
        var drive = new DriveDraft(message, section.Sentences, shared) { Siblings = sections.Count };
        if (section.Heading is { Token: var number })
        {
            var word = section.Sentences[0].Tokens[0];
            drive.Place("tag", message.ExcerptOf(word, number).Words, [number]);
        }

        if (doubt is not null)
        {
            drive.Ask("", doubt);
        }

        return drive;
    }

    private sealed class Section
    {
        public List<Sentence> Sentences { get; } = [];

        public string? Number { get; init; }

        public Figure? Heading { get; init; }

        public bool IsRated { get; private set; }

        /// <summary>The last word of the first machine that it names.</summary>
        public string? Machine { get; private set; }

        public static string? HeadOf(Token token) => token.Machine is null ? null : token.Key.TrimEnd('s', 'n');

        public void Add(Sentence sentence)
        {
            Sentences.Add(sentence);
            IsRated |= HasRating(sentence);
            Machine ??= sentence.Tokens.Select(HeadOf).FirstOrDefault(head => head is not null);
        }
    }
}
