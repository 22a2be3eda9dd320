using Coupling.Engine.Duties;

namespace Coupling.Enquiries.Prose.Words;

/// <summary>
/// A message as sentences whose words have their cues, and whose figures have their values and labels.
/// </summary>
internal sealed class ParsedMessage
{
    private const int LongestPhrase = 6;
    private const int LongestExcerpt = 120;
    private const int LongestClosing = 5;

    private readonly string text;

    public ParsedMessage(string written, MachineNames machines)
    {
        text = Blanking.Of(written);
        var scanned = SentenceScanner.Scan(text);
        var isGerman = IsGerman(scanned);
        var spotter = new MachineSpotter(text, machines);
        foreach (var sentence in scanned)
        {
            JoinPhrases(sentence);
            SplitCompounds(sentence, spotter);
            spotter.Mark(sentence);
            GiveMachinesTheirCranks(sentence);
            FigureValues.Settle(text, sentence, isGerman);
            Sentences.AddRange(Clauses.Of(sentence));
        }

        Sentences.ForEach(new Labeller().Label);
        MarkSignatures();
    }

    public List<Sentence> Sentences { get; } = [];

    public Excerpt ExcerptOf(Token first, Token last)
    {
        var length = Math.Min(last.End - first.Start, LongestExcerpt);
        length -= char.IsHighSurrogate(text[first.Start + length - 1]) ? 1 : 0;
        return new Excerpt(first.Start, length, Spellings.OneLine(text.Substring(first.Start, length)));
    }

    /// <summary>The figure with the words that say what it is.</summary>
    public Excerpt ExcerptOf(Figure figure)
    {
        var (first, last) = (figure.Label.First ?? figure.Token, figure.Label.Last ?? figure.Token);
        if (first == last && figure.Measure == Measure.None)
        {
            var counted = last.After(4)
                .TakeWhile(token => token.IsWord)
                .FirstOrDefault(token => token.Has(Cue.Coupling));
            (first, last) = counted is null ? (first.Previous.IsWord ? first.Previous : first, last) : (first, counted);
        }

        var opensBracket = first
            .After(8)
            .TakeWhile(token => token.Start < last.Start)
            .Any(token => token.Kind == TokenKind.Open);
        return ExcerptOf(
            first,
            opensBracket ? last.After(2).FirstOrDefault(token => token.Kind == TokenKind.Close) ?? last : last
        );
    }

    public string Written(Token token) => ExcerptOf(token, token).Words;

    /// <summary>What stands between two tokens, with any run of blanks as one.</summary>
    public string Between(Token first, Token next)
    {
        var gap = text.AsSpan(first.End..Math.Max(first.End, next.Start));
        return gap is [] or [not ('\n' or '\t')] ? gap.ToString() : " ";
    }

    /// <summary>The kind of each word. A phrase has that of its least plain word.</summary>
    public Dictionary<Token, WordKind> WordsOf(Sentence sentence)
    {
        var (start, at) = (sentence.Tokens[0].Start, 0);
        Dictionary<Token, WordKind> kinds = [];
        foreach (var word in PlainWords.In(text[start..sentence.Tokens[^1].End]))
        {
            while (sentence.Tokens[at].End <= start + word.Start)
            {
                at++;
            }

            if (sentence.Tokens[at] is { IsWord: true } token && word.Kind > kinds.GetValueOrDefault(token))
            {
                kinds[token] = word.Kind;
            }
        }

        return kinds;
    }

    private void MarkSignatures()
    {
        var isSignature = false;
        foreach (var sentence in Sentences)
        {
            var isClosing = sentence.Tokens.Count <= LongestClosing && sentence.Has(Cue.Closing);
            sentence.IsInSignature = isSignature = !sentence.HasDutyFigure && (isSignature || isClosing);
        }
    }

    private static bool IsGerman(List<Sentence> sentences)
    {
        var known = sentences
            .SelectMany(sentence => sentence.Tokens)
            .Where(token => token.Has(Cues.Grammar | Cues.Labels))
            .ToLookup(token => Lexicon.IsGerman(token.Key));
        return known[true].Count() > known[false].Count(token => token.Key.Length > 2);
    }

    /// <summary>A compressor has a crankshaft too.</summary>
    private static void GiveMachinesTheirCranks(Sentence sentence)
    {
        var cranks = sentence.Tokens.Where(token =>
            token.Key is "crank" or "crankshaft" or "crank shaft" or "stub shaft"
        );
        foreach (var crank in cranks.Where(token => token.Previous.Machine is not null))
        {
            crank.Cues = Cue.Shaft;
        }
    }

    /// <summary>Makes one token of each phrase that the lexicon has, the longest first.</summary>
    private static void JoinPhrases(Sentence sentence)
    {
        var (tokens, kept) = (sentence.Tokens, 0);
        for (var i = 0; i < tokens.Count; i++)
        {
            var (token, first) = (tokens[i], i);
            var words = token.Key;
            for (
                var next = first + 1;
                next < Math.Min(tokens.Count, first + LongestPhrase) && Lexicon.Opens(words);
                next++
            )
            {
                words = $"{words} {tokens[next].Key}";
                if (Lexicon.TryFind(words, out var cues))
                {
                    (token.Key, token.Cues, token.End, i) = (words, cues, tokens[next].End, next);
                }
            }

            tokens[kept++] = token;
        }

        tokens.RemoveRange(kept, tokens.Count - kept);
        sentence.Link();
    }

    private static void SplitCompounds(Sentence sentence, MachineSpotter spotter)
    {
        var unknown = sentence.Tokens.Where(token => token is { IsWord: true, Cues.IsEmpty: true, Key.Length: > 7 });
        foreach (var token in unknown)
        {
            (token.Cues, var stem) = Lexicon.Compound(token.Key);
            spotter.MarkStem(token, stem);
        }
    }
}
