namespace Coupling.Enquiries.Prose.Words;

internal enum TokenKind
{
    /// <summary>A word, or a phrase that the lexicon has.</summary>
    Word,
    Figure,
    Colon,
    Comma,
    Open,
    Close,

    /// <summary>Beyond either end of a sentence.</summary>
    None,
}

/// <summary>Whose shaft, speed or power something is.</summary>
internal enum Party
{
    None,
    Driver,
    Gearbox,
    Machine,
    Coupling,
}

/// <summary>A word, figure or mark, at its place in the message.</summary>
internal sealed class Token(TokenKind kind, int start, int end)
{
    public static Token None { get; } = new(TokenKind.None, 0, 0);

    public TokenKind Kind { get; } = kind;

    public int Start { get; } = start;

    public int End { get; set; } = end;

    /// <summary>A word in lower case, with its umlauts spelled out.</summary>
    public string Key { get; set; } = "";

    public Cues Cues { get; set; }

    public bool IsCapitalised { get; init; }

    public Figure? Figure { get; init; }

    public Token Previous
    {
        get => field ?? None;
        set;
    }

    public Token Next
    {
        get => field ?? None;
        set;
    }

    /// <summary>On the last word of a machine's name: the name.</summary>
    public NamedMachine? Machine { get; set; }

    public bool IsWord => Kind == TokenKind.Word;

    /// <summary>A word that can be part of a noun phrase.</summary>
    public bool IsNoun => IsWord && !Has(Cues.Grammar);

    /// <summary>The last part of a compound decides: a "Pumpenmotor" is a motor.</summary>
    public Party Party =>
        Has(Cue.Gearbox) ? Party.Gearbox
        : Has(Cues.Drivers) ? Party.Driver
        : Has(Cue.Machine, Cue.Driven) ? Party.Machine
        : Has(Cue.Coupling) ? Party.Coupling
        : Party.None;

    public bool Has(Cues any) => Cues.Has(any);

    public bool Has(params ReadOnlySpan<Cue> any) => Cues.Has(any);

    /// <summary>
    /// The tokens before this one in its sentence, the nearest first. Every look around is bounded, to keep reading
    /// linear.
    /// </summary>
    public IEnumerable<Token> Before(int most)
    {
        for (var token = Previous; token != None && most-- > 0; token = token.Previous)
        {
            yield return token;
        }
    }

    public IEnumerable<Token> Around(int before, int after) => Before(before).Concat(After(after));

    public IEnumerable<Token> After(int most)
    {
        for (var token = Next; token != None && most-- > 0; token = token.Next)
        {
            yield return token;
        }
    }
}

/// <summary>What parts a sentence from the one before it, the weakest first.</summary>
internal enum Break
{
    Semicolon,
    FullStop,
    Line,
    Paragraph,
}

/// <summary>A sentence, or a line of a data sheet.</summary>
internal sealed class Sentence(Break before)
{
    public Break Before { get; } = before;

    public List<Token> Tokens { get; } = [];

    /// <summary>The "2" of "2)" or "2." at the start of a line; empty if there is none.</summary>
    public string Numbering { get; set; } = "";

    /// <summary>It follows a closing such as "Kind regards", with no figure of a duty since.</summary>
    public bool IsInSignature { get; set; }

    public bool HasDutyFigure => Figures.Any(figure => figure.Measure is >= Measure.Power and <= Measure.Length);

    public IEnumerable<Figure> Figures => Tokens.Select(token => token.Figure).OfType<Figure>();

    public bool Has(Cues any) => Tokens.Exists(token => token.Has(any));

    public void Link()
    {
        for (var i = 0; i < Tokens.Count; i++)
        {
            Tokens[i].Previous = i > 0 ? Tokens[i - 1] : Token.None;
            Tokens[i].Next = i + 1 < Tokens.Count ? Tokens[i + 1] : Token.None;
        }
    }
}
