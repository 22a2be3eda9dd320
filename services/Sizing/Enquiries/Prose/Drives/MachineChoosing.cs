using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose.Drives;

/// <summary>Which of the machines that a message names is the driven one.</summary>
internal static class MachineChoosing
{
    private const int MostCompared = 40;

    public static void Read(DriveDraft drive)
    {
        var own = Mentions(drive.Own);
        var mentions = own.Count > 0 && drive.Siblings > 1 && !own.TrueForAll(IsBare) ? own : Mentions(drive.Sentences);
        if (own.Count > 0 && drive.Siblings > 1)
        {
            mentions =
            [
                .. own,
                .. mentions.Except(own).Where(other => own.Exists(bare => Narrows(other, bare))).Take(1),
            ];
        }

        // "the pump" is the centrifugal pump of the sentence before, and "below the crusher" only a place.
        var withShaft = drive
            .Tokens.Where(HasShaft)
            .DistinctBy(mention => mention.Machine!.Name)
            .Take(MostCompared)
            .ToList();
        mentions = [.. mentions.Where(mention => !mentions.Exists(other => Narrows(other, mention)))];
        Predicate<Token>[] bestEvidenceFirst =
        [
            IsLabelled,
            mention => withShaft.Exists(owner => KeyOf(owner) == KeyOf(mention) || Narrows(mention, owner)),
            IsDriven,
            mention => !IsPlace(mention),
        ];
        mentions = bestEvidenceFirst.Select(mentions.FindAll).FirstOrDefault(found => found.Count > 0) ?? mentions;
        var heaviest = mentions.MaxBy(mention =>
            (mention.Machine!.Reading.LoadClass, mention.Machine.First.Previous.Previous.Key is "is" or "ist")
        );
        if (heaviest is null)
        {
            AskAboutUnknown(drive);
            return;
        }

        drive.Place("machine", heaviest.Machine!.Name, [heaviest]);
        if (
            mentions.Exists(mention => mention.Machine!.Reading.LoadClass != heaviest.Machine.Reading.LoadClass)
            || IsPlace(heaviest)
        )
        {
            var names = mentions.Select(mention => mention.Machine!.Name).Distinct().Take(4).ToList();
            Phrase text = $"The driven machine was taken to be {Phrase.Quote(heaviest.Machine.Name)}. Is that right?";
            drive.Ask(new ProseQuestion("machine", text) { Choices = names });
        }
    }

    /// <summary>A greeting or a signature may hold a firm's trade, so machines are not looked for there.</summary>
    private static List<Token> Mentions(List<Sentence> sentences)
    {
        List<Token> mentions = [];
        foreach (var sentence in sentences)
        {
            var named = sentence.Tokens.Where(token => token.Machine is not null && !token.Machine.First.IsDenied());
            mentions.AddRange(
                named.Where(token =>
                    !sentence.IsInSignature
                    || IsLabelled(token)
                    || (sentence.Has(Cue.Article) && sentence.Has(Cues.Of(Cue.Glue, Cue.To, Cue.Coupling)))
                )
            );
        }

        return
        [
            .. mentions
                .DistinctBy(token => (token.Machine!.Name, IsPlace(token), IsLabelled(token), IsDriven(token)))
                .Take(MostCompared),
        ];
    }

    /// <summary>"It drives a flaker": the name is not in the vocabulary, so the load is taken to be heavy.</summary>
    private static void AskAboutUnknown(DriveDraft drive)
    {
        var leads = drive.Tokens.Where(token =>
            token.Key is "driving" or "drives" or "to drive"
            || (token.Has(Cue.Application, Cue.Driven) && token.Next.Kind == TokenKind.Colon)
        );
        var names = leads.Select(lead =>
            lead.After(5)
                .SkipWhile(token => token.Kind == TokenKind.Colon || token.Has(Cue.Article))
                .TakeWhile(token => token is { IsWord: true, Cues.IsEmpty: true })
                .ToList()
        );
        if (names.FirstOrDefault(words => words.Count > 0) is [var first, ..] name)
        {
            var written = Phrase.Quote(drive.Message.ExcerptOf(first, name[^1]).Words);
            drive.Ask("machine", $"The machine {written} is not known. What kind of machine is it?");
        }
    }

    /// <summary>"driving a gear pump", "coupled to a fan".</summary>
    private static bool IsDriven(Token mention) =>
        mention
            .Machine!.First.Before(4)
            .FirstOrDefault(token => token.Figure is null && (!token.Has(Cue.Article) || token.Key == "to"))
            is { } lead
        && lead.Has(Cue.To)
        && lead.Key is not ("into" or "onto" or "zum" or "zur")
        && lead.Before(16)
            .Any(token => token.Party is Party.Driver or Party.Gearbox || token.Figure is { Measure: Measure.Power })
        && !lead.Before(16).Any(token => token.Machine is not null);

    private static bool IsBare(Token mention) => mention.Machine!.First == mention;

    private static bool Narrows(Token longer, Token shorter)
    {
        var (whole, part) = (KeyOf(longer), KeyOf(shorter));
        return whole.Length > part.Length
            && (
                whole.EndsWith(part, StringComparison.Ordinal)
                || whole.EndsWith($"{part} set", StringComparison.Ordinal)
            )
            && !IsPlace(longer);
    }

    private static string KeyOf(Token mention) => Spellings.Fold(mention.Machine!.Name).TrimEnd('s', 'n');

    /// <summary>"pump shaft", "a pump with a 20 mm shaft": the coupling goes on this one.</summary>
    private static bool HasShaft(Token token) =>
        token.Machine is not null
        && (
            token.Has(Cue.Shaft)
            || token.Next.Has(Cue.Shaft)
            || (
                token.Next.Has(Cue.With, Cue.Has)
                && token.After(5).TakeWhile(next => next.Party == Party.None).Any(next => next.Has(Cue.Shaft))
            )
        );

    private static bool IsLabelled(Token mention) =>
        mention
            .Machine!.First.Before(4)
            .SkipWhile(token => token.Kind == TokenKind.Colon || token.Has(Cue.Glue, Cue.Article))
            .FirstOrDefault()
            is { } label
        && label.Has(Cue.Application, Cue.Driven)
        && label.Next != mention.Machine.First;

    /// <summary>"below the crusher"</summary>
    public static bool IsPlace(Token mention) =>
        mention.Machine!.First.Before(2).SkipWhile(token => token.Has(Cue.Article)).FirstOrDefault() is { } lead
        && lead.Has(Cue.In)
        && lead.Key is not "from";
}
