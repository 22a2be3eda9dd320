namespace Coupling.Enquiries.Prose.Words;

/// <summary>Follows what a message is speaking of, to tell whose an unnamed figure is.</summary>
internal sealed class Subject
{
    private const int LongestHeading = 4;

    private Token last = Token.None;
    private bool isInSentence;
    private bool hasRival;
    private bool isHeading;
    private bool isInItsBrackets;
    private bool isSuperseded;
    private bool hasDriverPower;

    /// <summary>The sentence is about an old motor or machine.</summary>
    public bool IsPast { get; private set; }

    public void Begin(Sentence sentence)
    {
        var staysUnderHeading =
            isHeading
            && sentence.Tokens is [{ IsWord: true }, ..]
            && last.Next.Kind is TokenKind.None or TokenKind.Colon
            && last.Next.Next == Token.None
            && isInSentence;
        if (sentence.Before == Break.Paragraph && !staysUnderHeading)
        {
            (last, isHeading, hasRival) = (Token.None, false, false);
        }

        (isInSentence, isInItsBrackets, IsPast) = (false, false, false);
    }

    public void Pass(Token token)
    {
        hasDriverPower |= token.Figure is { Measure: Measure.Power, Label.SureParty: Party.Driver };
        if (token.Party is not (Party.None or Party.Coupling))
        {
            // "pump motor" is one thing, and so is a line that begins anew with "Motor:".
            var isLabel = token.Next.Kind == TokenKind.Colon;
            var isOther = isInSentence && last.Party != token.Party && last != token.Previous;
            hasRival = !isLabel && isInSentence && (hasRival || isOther);
            isHeading =
                token.Before(LongestHeading).Count() < LongestHeading
                && (isLabel || token.Next == Token.None || token.Next.Next == Token.None);
            (last, isInSentence, isInItsBrackets, isSuperseded) = (token, true, false, false);
            IsPast |= token
                .Before(3)
                .TakeWhile(word => word.IsWord)
                .Any(word =>
                    word.Has(Cue.Old)
                    && word.Previous.Key is not ("an" or "einen" or "eine" or "ein")
                    && !word.Next.Has(Cue.Coupling)
                );
        }
        else if (token.Kind is TokenKind.Open or TokenKind.Close)
        {
            isInItsBrackets = token.Kind == TokenKind.Open && token.Before(2).Contains(last);
        }
        else if (token.Has(Cue.New))
        {
            IsPast = false;
        }
        else if (
            token.Figure is { Measure: Measure.Power or Measure.Poles or Measure.Frame }
            && last.Party == Party.Machine
        )
        {
            // After "pump, 15 kW" the talk may be of its motor.
            isSuperseded = !token.Figure.Says(Cue.Absorbed) && !hasDriverPower;
        }
    }

    /// <param name="figure">It has no party after it.</param>
    /// <param name="clause">The tokens before it, the nearest first.</param>
    public (Party Party, bool IsLoose) PartyOf(Figure figure, List<Token> clause)
    {
        var named = clause.FindIndex(token => token.Party != Party.None);
        var isOfCoupling =
            named >= 0
            && clause[named].Party == Party.Coupling
            && !clause.Take(named).Any(token => token.Has(Cue.For, Cue.Between, Cue.Connect));
        if (isOfCoupling && figure.Measure is Measure.Torque or Measure.Length or Measure.None or Measure.Temperature)
        {
            return (Party.Coupling, false);
        }

        if (last == Token.None || (isSuperseded && !isInItsBrackets))
        {
            return (Party.None, false);
        }

        var between = figure.Token.Before(8).TakeWhile(token => token != last).ToList();
        var isNear =
            isInSentence
            && between.Count < 8
            && between.TrueForAll(token =>
                token.Kind != TokenKind.Comma
                && !token.Has(Cue.And)
                && token.Figure is null or { Measure: Measure.Code }
            );
        var isSure =
            isInItsBrackets || (isNear && !IsOnlyMentioned(between)) || (!hasRival && (isInSentence || isHeading));
        return (last.Party, !isSure);
    }

    /// <summary>
    /// In "the motor driving the pump has a 38 mm shaft" and "a motor for a pump with a 38 mm shaft", it may be the
    /// motor's.
    /// </summary>
    private bool IsOnlyMentioned(List<Token> between)
    {
        var lead = (last.Machine?.First ?? last)
            .Before(2)
            .FirstOrDefault(token => !token.Has(Cue.Article) || token.Has(Cue.To))
            ?? Token.None;
        var isCompound =
            last.Has(Cues.Labels)
            || last.Next.Has(Cues.Labels | Cue.Side | Cue.Input | Cue.Output)
            || last.Next.Kind == TokenKind.Colon;
        var isOfShaft = lead.Has(Cue.Of, Cue.On, Cue.For) && lead.Previous.Has(Cues.Labels);
        var hasVerb =
            between.Exists(token => token.Has(Cue.Has)) && !between.Exists(token => token.Key is "which" or "that");
        return hasRival
            && !isCompound
            && !isOfShaft
            && (lead.Has(Cue.For, Cue.Of, Cue.On) || (hasVerb && lead.Has(Cue.To)));
    }
}
