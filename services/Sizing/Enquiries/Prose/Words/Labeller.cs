namespace Coupling.Enquiries.Prose.Words;

/// <summary>What the words around a figure say of it.</summary>
internal sealed record Label
{
    public static Label None { get; } = new();

    /// <summary>Of the words that belong to this figure and no other.</summary>
    public Cues Cues { get; init; }

    /// <summary>Of the words before it, back to the last comma or figure.</summary>
    public Cues Clause { get; init; }

    /// <summary>Of the label straight before it, with nothing between them but such words as "is".</summary>
    public Cues Adjoining { get; init; }

    /// <summary>Whose it is.</summary>
    public Party Party { get; init; }

    /// <summary>The party is only the last that was spoken of, and another may be meant.</summary>
    public bool IsLoose { get; init; }

    /// <summary>It is denied, past, or only planned.</summary>
    public bool IsInDoubt { get; init; }

    public Token? First { get; init; }

    public Token? Last { get; init; }

    public Party SureParty => IsLoose ? Party.None : Party;
}

/// <summary>
/// Gives each figure the words that belong to it. It goes from left to right, and a word that one figure has taken is
/// not the next one's: so both "motor shaft 38 mm pump shaft 42 mm" and "38 mm motor shaft 42 mm pump shaft" are read.
/// </summary>
internal sealed class Labeller
{
    private const int LongestClause = 14;
    private const int LongestNounPhrase = 4;

    private static readonly Cues Periods = Cues.Of(Cue.PerMinute, Cue.PerHour, Cue.PerDay, Cue.PerLonger);
    private static readonly Cues Qualifiers =
        Cues.Of(Cue.Max, Cue.Min, Cue.Side, Cue.Input, Cue.Output, Cue.Drive) | Periods;
    private static readonly Cues Fillers =
        Qualifiers | Cues.Of(Cue.Glue, Cue.Article, Cue.Each, Cue.All, Cue.On, Cue.At, Cue.Was);

    private readonly Subject subject = new();
    private int takenUpTo;

    public void Label(Sentence sentence)
    {
        subject.Begin(sentence);
        foreach (var token in sentence.Tokens)
        {
            if (token.Figure is { } figure)
            {
                figure.Label = figure.Earlier is { } earlier ? Inherited(figure, earlier.Label) : LabelOf(figure);
            }

            subject.Pass(token);
        }
    }

    private static Cues CuesOf(IEnumerable<Token> tokens) =>
        tokens.Aggregate(default(Cues), (all, token) => all | token.Cues);

    /// <summary>The labels that can say what such a figure is. A "load" says nothing of a length.</summary>
    private static Cues NamesOf(Figure figure) =>
        figure.Measure switch
        {
            Measure.Length => Cues.Of(
                Cue.Shaft,
                Cue.Outer,
                Cue.Length,
                Cue.Part,
                Cue.Gap,
                Cue.Distance,
                Cue.Offset,
                Cue.Radial,
                Cue.Axial,
                Cue.Spacer
            ),
            Measure.Temperature or Measure.Degrees => Cues.Of(Cue.Ambient, Cue.Medium, Cue.Angular, Cue.Offset),
            Measure.Torque or Measure.Percent or Measure.Times => Cues.Of(
                Cue.Torque,
                Cue.Peak,
                Cue.Brake,
                Cue.Load,
                Cue.Current
            ),
            Measure.Power => Cue.Power,
            Measure.Speed => Cue.Speed,
            Measure.Inertia => Cue.Inertia,
            _ => default,
        };

    private static Cues AdjoiningCues(List<Token> clause)
    {
        var label = clause.SkipWhile(token =>
            !token.Has(Cues.Labels | Cues.Counts) && (!token.IsWord || token.Has(Fillers) || token.Party != Party.None)
        );
        return CuesOf(label.TakeWhile(token => token.Has(Cues.Labels | Cues.Counts)).Take(2));
    }

    /// <summary>
    /// The words after a figure that can be its own: "(45 mm) keyed pump shaft", "(24 mm) on the pump side".
    /// </summary>
    private static List<Token> Trailing(Figure figure, bool hasName, bool hasParty)
    {
        var last = figure;
        for (var i = 0; i < LongestNounPhrase && last.Later is not null && !hasName; i++)
        {
            last = last.Later;
        }

        var after = last
            .Token.After(2 * LongestNounPhrase)
            .SkipWhile(token => token.Figure is { Measure: Measure.Code })
            .ToList();
        var phrase = after.TakeWhile(token => token.IsNoun).Take(LongestNounPhrase).ToList();
        var name = phrase.FindIndex(token => token.Has(NamesOf(figure) | Periods));
        var labelsNext = phrase is [.., var end] && LeadsToFigure(end);
        if (hasName)
        {
            var isOwn =
                phrase is [var word, ..]
                && !labelsNext
                && (
                    word.Has(
                        Qualifiers | Cue.Length | Cue.Synchronous | Cue.Peak | Cue.Radial | Cue.Axial | Cue.Angular
                    ) || (!hasParty && word.Party != Party.None)
                );
            phrase = phrase[..(isOwn ? 1 : 0)];
        }
        else if (name >= 0)
        {
            // "Motor 22 kW power factor 0.85", but "12 mm shaft key" and "3 Nm brake torque".
            var more = phrase
                .Skip(name + 1)
                .TakeWhile(token => token.Has(NamesOf(figure) | Cue.Diameter | Cue.Temperature))
                .Count();
            phrase = phrase[..(name + 1 + (labelsNext ? 0 : more))];
        }
        else
        {
            // In "22 kW motor shaft 48 mm" the motor is the shaft's too.
            var other = phrase.FindIndex(token =>
                token.Has(Cues.Labels.Without(Cue.Diameter).Without(Cue.Synchronous))
            );
            phrase = other >= 0 ? [] : phrase;
        }

        var place =
            hasParty || phrase.Exists(token => token.Party != Party.None)
                ? []
                : Whereabouts(after[phrase.Count..], figure);
        return [.. phrase, .. place];
    }

    /// <summary>"on the pump side", "(motor)", "in the room".</summary>
    private static List<Token> Whereabouts(List<Token> after, Figure figure)
    {
        if (
            after is not [var lead, ..]
            || !(
                lead.Has(Cue.On, Cue.At, Cue.For)
                || (lead.Has(Cue.Of) && lead.Previous.Has(Cue.Shaft))
                || lead.Kind == TokenKind.Open
                || lead.Key is "an" or "in" or "im"
            )
        )
        {
            return [];
        }

        var articles = after.Skip(1).TakeWhile(token => token.Has(Cue.Article)).Count();
        var phrase = after.Skip(1 + articles).TakeWhile(token => token.IsNoun).Take(LongestNounPhrase).ToList();
        var isPlace = figure.Measure is Measure.Temperature or Measure.Degrees
            ? phrase.Exists(token => token.Has(Cue.Ambient, Cue.Medium))
            : !lead.Has(Cue.In)
                && (!lead.Has(Cue.For) || figure.Measure == Measure.Length)
                && phrase.Exists(token => token.Party != Party.None || token.Has(Cue.Input, Cue.Output));
        var isWhole =
            phrase is [.., var end]
            && (lead.Kind == TokenKind.Open ? end.Next.Kind == TokenKind.Close : end.Next.Figure is null);
        return isPlace && isWhole && figure.Measure != Measure.Power ? after[..(1 + articles + phrase.Count)] : [];
    }

    /// <summary>"the shaft of the gearbox", read backwards.</summary>
    private static bool IsShaft(IEnumerable<Token> backwards) =>
        backwards
            .TakeWhile(token => token.IsNoun || token.Has(Cue.Of, Cue.Article, Cue.On))
            .Take(LongestNounPhrase)
            .Any(token => token.Has(Cue.Shaft));

    private static bool LeadsToFigure(Token word) =>
        word.After(3)
            .SkipWhile(token => token.Kind == TokenKind.Colon || token.Has(Cue.Glue, Cue.Diameter))
            .FirstOrDefault()
            ?.Figure
            is not null;

    private static bool IsDenied(List<Token> clause) =>
        clause.SkipWhile(token => token.Has(Cue.Article, Cue.Glue, Cue.At)).FirstOrDefault()?.Has(Cue.Not, Cue.Was)
            == true
        || clause.Exists(token => token.Has(Cue.Later));

    private Label Inherited(Figure figure, Label first)
    {
        var trailing = Trailing(
            figure,
            hasName: figure.Joint != Joint.By && first.First != figure.Earlier!.Token,
            hasParty: false
        );
        takenUpTo = Math.Max(takenUpTo, trailing.LastOrDefault()?.End ?? 0);
        var named = trailing.FindLast(token => token.Party != Party.None);
        var isSecondShaft = figure is { Measure: Measure.Length or Measure.None, Joint: not Joint.By };
        return first with
        {
            Cues = first.Cues | CuesOf(trailing),
            Party = named?.Party ?? (isSecondShaft ? Party.None : first.Party),
            IsLoose = named is null && first.IsLoose,
            Last = trailing.LastOrDefault() ?? figure.Token,
        };
    }

    private Label LabelOf(Figure figure)
    {
        var clause = ClauseOf(figure.Token);
        var near = clause
            .TakeWhile(
                (token, i) =>
                    !token.Has(Cue.And, Cue.With, Cue.To, Cue.New, Cue.Has)
                    || (i < LongestNounPhrase && token.Has(Cue.Has, Cue.With) && IsShaft(clause.Skip(i + 1)))
            )
            .ToList();
        var names = NamesOf(figure);
        var name = near.FindIndex(token => token.Has(names));
        var isLabelled =
            name >= 0
            && near.Take(name)
                .All(token => !token.Has(Cue.Article) || token.Next.Party != Party.None || token.Next.IsNoun);
        var hasParty =
            isLabelled && near.Take(name + 3).Any(token => token.Party is not (Party.None or Party.Coupling));
        var trailing = figure.Measure is Measure.Code or Measure.Other or Measure.Pressure or Measure.Electrical
            ? []
            : Trailing(figure, isLabelled, hasParty);
        if (figure.Measure == Measure.None && !trailing.Exists(token => token.Has(Periods | Cue.Side)))
        {
            trailing =
                near.Exists(token => token.Has(Cue.Shaft, Cue.Diameter))
                || figure.Token.Before(10).Any(token => token.Has(Cue.Shafts))
                    ? Whereabouts([.. figure.Token.After(6)], figure)
                    : [];
        }

        // "a room with a 45 mm shaft": what follows the figure names it, and what stands before does not.
        var isNamedAfter = !isLabelled && trailing.Exists(token => token.Has(names));
        var own = isNamedAfter ? near.TakeWhile(token => !token.Has(Cue.Article)).ToList() : near;
        var (party, isLoose) = trailing.FindLast(token => token.Party != Party.None) is { } owner
            ? (owner.Party, false)
            : subject.PartyOf(figure, clause);
        takenUpTo = Math.Max(figure.Token.End, trailing.LastOrDefault()?.End ?? 0);
        var telling = own.FindLast(token => token.Has(Cues.Labels | Qualifiers) || token.Party != Party.None);
        return new Label
        {
            Cues = CuesOf(own) | CuesOf(trailing),
            Clause = CuesOf(clause),
            Adjoining = AdjoiningCues(clause),
            Party = party,
            IsLoose = isLoose,
            IsInDoubt = subject.IsPast || IsDenied(clause),
            First =
                isLabelled || figure.Measure is Measure.None or Measure.Length ? telling ?? figure.Token : figure.Token,
            Last = trailing.FindLast(token => !token.Cues.IsEmpty) ?? figure.Token,
        };
    }

    /// <summary>"the pinion shaft, 220 mm"</summary>
    private static bool IsApposition(Token comma, Token figure) =>
        comma.Next == figure
        && figure.Figure!.Measure == Measure.Length
        && !figure.Next.IsNoun
        && comma.Previous.Has(Cue.Shaft, Cue.Input, Cue.Output);

    /// <summary>The tokens before a figure that no other figure has taken, the nearest first.</summary>
    private List<Token> ClauseOf(Token figure) =>
        [
            .. figure
                .Before(LongestClause)
                .Where(token => token.Figure is not { Measure: Measure.Code })
                .TakeWhile(token =>
                    token.Start >= takenUpTo
                    && token.Kind != TokenKind.Figure
                    && (token.Kind != TokenKind.Comma || IsApposition(token, figure))
                    && (
                        token.Kind != TokenKind.Open
                        || token.Next == figure
                        || token.After(3).Any(next => next.Kind == TokenKind.Close && next.Start < figure.Start)
                    )
                ),
        ];
}
