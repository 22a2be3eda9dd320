using System.Text;
using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose.Drives;

/// <summary>
/// The safety net under the readings: a sentence with a word that was neither read nor is known to be plain is put
/// before a person, whatever it is about. It holds its drive, unless that word only stands beside a matter of trade.
/// </summary>
internal static class UnreadPassages
{
    private const int MostAsked = 5;
    private const int TokensAround = 12;
    private const int ClauseAround = 6;
    private const int NounAround = 3;
    private const int LongestPassage = 200;
    private const int LongestSignOff = 3;

    // A reading takes these, or asks about them, wherever they stand.
    private static readonly Cues AlwaysRead =
        Cues.Grammar.Without(Cues.Of(Cue.Correction, Cue.Later))
        | Cues.Drivers
        | FeatureReading.Told
        | Cues.Of(Cue.Gearbox, Cue.Coupling, Cue.Drive, Cue.Driven, Cue.Application, Cue.Side, Cue.Input, Cue.Output)
        | Cues.Of(Cue.Shaft, Cue.Diameter, Cue.Running, Cue.Quantity, Cue.Reference);

    private static readonly HashSet<string> Months =
    [
        .. "jan feb mar mae apr may mai jun jul aug sep oct okt nov dec dez".Split(' '),
    ];

    /// <summary>Once all drives are read. A sentence that is no one drive's own is shown with each.</summary>
    /// <returns>The passages that hold no drive, and are shown all the same.</returns>
    public static List<string> Ask(ParsedMessage message, List<DriveDraft> drives)
    {
        var (passages, asides) = PassagesIn(message);
        var owned = drives.SelectMany(drive => drive.Own).ToHashSet();
        var ofAll = message
            .Sentences.Where(sentence => passages.ContainsKey(sentence) && !owned.Contains(sentence))
            .Take(MostAsked + 1)
            .ToList();
        foreach (var drive in drives)
        {
            var unread = drive.Own.Where(passages.ContainsKey).Concat(ofAll).Take(MostAsked + 1).ToList();
            foreach (var passage in unread.Take(MostAsked).Select(sentence => passages[sentence]))
            {
                drive.Ask("", $"Not all of \"{passage}\" was understood. Does it bear on the coupling?");
            }

            if (unread.Count > MostAsked)
            {
                drive.Ask("", $"More of the message was not understood. Does any of it bear on the coupling?");
            }
        }

        return asides;
    }

    private static (Dictionary<Sentence, string> Holding, List<string> Asides) PassagesIn(ParsedMessage message)
    {
        Dictionary<Sentence, string> passages = [];
        List<string> asides = [];
        var isSmallPrint = false;
        foreach (var sentence in message.Sentences)
        {
            var words = message.WordsOf(sentence);
            var goesOn = isSmallPrint && sentence.IsInSignature && sentence.Before < Break.Paragraph;
            isSmallPrint = !sentence.HasDutyFigure && (goesOn || words.ContainsValue(WordKind.SmallPrint));
            var isLast = sentence == message.Sentences[^1];
            var unread = isSmallPrint || IsLetterhead(sentence, isLast) ? [] : UnreadIn(sentence, words);
            if (unread is [var only] && IsBesideTrade(only) && asides.Count < MostAsked)
            {
                asides.Add(PassageAround(only, message, words));
            }
            else if (unread is [var first, ..])
            {
                passages[sentence] = PassageAround(first, message, words);
            }
        }

        return (passages, asides);
    }

    /// <summary>The "tracked" of "is the delivery tracked", but not the "bronze" of "price it in bronze".</summary>
    private static bool IsBesideTrade(Token word)
    {
        static bool IsInClause(Token token) => token.Kind is TokenKind.Word or TokenKind.Figure;
        var clause = word.Before(ClauseAround)
            .TakeWhile(IsInClause)
            .Concat(word.After(ClauseAround).TakeWhile(IsInClause));
        return word is { IsWord: true, Cues.IsEmpty: true }
            && !word.Around(NounAround, NounAround).Any(MayBeOfTheDrive)
            && clause.Any(token => PlainWords.IsOfTrade(token.Key));
    }

    private static bool MayBeOfTheDrive(Token word) =>
        word.Party != Party.None || word.Has(Cue.Shaft) || word.Key is "it" or "they" or "them" or "es";

    private static List<Token> UnreadIn(Sentence sentence, Dictionary<Token, WordKind> words)
    {
        var hasFigure = sentence.Figures.Any(figure => figure.IsPlaced || figure.Measure != Measure.None);
        var ofMachines = sentence.Tokens.SelectMany(token => WordsOfMachine(token, hasFigure)).ToHashSet();
        return sentence.Tokens.FindAll(token =>
            token.Figure is { } figure
                ? IsLooseNumber(figure)
                : words.GetValueOrDefault(token) == WordKind.Other
                    && !ofMachines.Contains(token)
                    && !IsRead(token, hasFigure)
        );
    }

    /// <summary>A word such as "temperature" or "offset" is read only as the label of a figure.</summary>
    private static bool IsRead(Token word, bool hasFigure) =>
        word.Has(AlwaysRead)
        || (hasFigure && !word.Cues.IsEmpty && !word.Has(Cue.Correction, Cue.Later))
        || (!word.Cues.IsEmpty && word.IsDenied())
        || (word.Has(Cue.Later) && word.Around(4, 4).Any(near => near.Has(FeatureReading.Told)))
        || CountsMachines(word);

    /// <summary>
    /// "two pumps" and "two shafts" are read from their figures. "Two motors" may work on one coupling.
    /// </summary>
    private static bool CountsMachines(Token word) =>
        FigureScanner.IsNumberWord(word.Key) && word.After(4).FirstOrDefault(IsCounted) is { Party: not Party.Driver };

    private static bool IsCounted(Token noun) =>
        noun.Party != Party.None || noun.Has(Cue.Shaft) || noun.Key is "machines" or "drives" or "antriebe";

    /// <summary>"It stands beside the kiln" names no driven machine.</summary>
    private static IEnumerable<Token> WordsOfMachine(Token last, bool hasFigure) =>
        last.Machine is { } machine && (hasFigure || !MachineChoosing.IsPlace(last))
            ? last.Before(TokensAround).TakeWhile(word => word.Start >= machine.First.Start).Append(last)
            : [];

    /// <summary>
    /// The 5 of "make that 5". After a noun a number is its name, as in "hall 5", and before a month a date.
    /// </summary>
    private static bool IsLooseNumber(Figure figure) =>
        figure
            is {
                Measure: Measure.None,
                Value: > 1 and (< 2020 or > 2050),
                IsSettled: false,
                Earlier: null,
                Token: var token
            }
        && token.Previous.Has(Cues.Grammar.Without(Cue.Item))
        && !(token.Next.Key.Length >= 3 && Months.Contains(token.Next.Key[..3]))
        && !token.Before(3).Any(NamesANumber)
        && Leftovers.ReasonFor(figure) is null;

    /// <summary>As in "our account number is 40711".</summary>
    private static bool NamesANumber(Token word) =>
        (word.Key is "number" && word.Next.Key is not "of") || word.Key.EndsWith("nummer", StringComparison.Ordinal);

    /// <summary>
    /// A greeting, a line of an address or a signature, or a header of a quoted mail: names, and no statement.
    /// </summary>
    private static bool IsLetterhead(Sentence sentence, bool isLast)
    {
        if (sentence.Tokens is [{ Key: "from" or "to" or "cc" or "von" or "an" }, { Kind: TokenKind.Colon }, ..])
        {
            return true;
        }

        var isSignOff =
            isLast
            && sentence is { Before: >= Break.Line, Tokens.Count: <= LongestSignOff }
            && sentence.Tokens.TrueForAll(token => token is { IsWord: true, Cues.IsEmpty: true });
        var isInPlace =
            sentence.IsInSignature || isSignOff || sentence.Has(Cues.Of(Cue.Greeting, Cue.Closing, Cue.Company));
        return isInPlace
            && !sentence.HasDutyFigure
            && sentence.Tokens.TrueForAll(token =>
                !token.IsNoun || token.IsCapitalised || token.Key.Length <= 2 || token.Has(Cue.Reference)
            )
            && !sentence.Has(Cues.Of(Cue.Has, Cue.With, Cue.In, Cue.Not, Cue.Correction));
    }

    /// <summary>A question may be kept on a quote for good, so names and telephone numbers are left out.</summary>
    private static string PassageAround(Token unread, ParsedMessage message, Dictionary<Token, WordKind> words)
    {
        List<Token> tokens = [.. unread.Before(TokensAround).Reverse(), unread, .. unread.After(2 * TokensAround)];
        var passage = new StringBuilder(tokens[0].Previous == Token.None ? "" : "… ");
        foreach (var token in tokens)
        {
            if (passage.Length > LongestPassage)
            {
                return $"{passage} …";
            }

            passage.Append(token == tokens[0] ? "" : message.Between(token.Previous, token));
            var written = token.Kind == TokenKind.Colon && message.Written(token) is "" ? ": " : message.Written(token);
            passage.Append(IsPersonal(token, words) ? "…" : written);
        }

        return tokens[^1].Next == Token.None ? passage.ToString() : $"{passage} …";
    }

    private static bool IsPersonal(Token token, Dictionary<Token, WordKind> words)
    {
        bool MayBeName(Token word) =>
            word is { IsCapitalised: true, Cues.IsEmpty: true } && words.GetValueOrDefault(word) == WordKind.Other;
        return words.GetValueOrDefault(token) == WordKind.Name
            || token.Figure is { Measure: Measure.Code or Measure.None, Digits.Length: > 6 }
            || (MayBeName(token) && (MayBeName(token.Previous) || MayBeName(token.Next)));
    }
}
