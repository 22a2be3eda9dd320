using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose.Drives;

internal enum ShaftSide
{
    Unknown,
    Driver,
    Driven,

    /// <summary>On the other side of the gearbox.</summary>
    Elsewhere,
}

/// <summary>The side of the coupling that a shaft is on, by its owner and by where the coupling sits.</summary>
/// <param name="place">Where the coupling sits.</param>
/// <param name="isGearmotor">People call its output shaft the motor's.</param>
internal sealed class ShaftSides(CouplingPlace place, bool isGearmotor)
{
    public ShaftSide Sure(Figure shaft) => SideOf(shaft, shaft.Label.SureParty);

    public ShaftSide Likely(Figure shaft) => SideOf(shaft, shaft.Label.Party);

    /// <summary>"both shafts are 40 mm", "40 mm shafts"</summary>
    public static bool IsOfBoth(Figure shaft) =>
        shaft.Token.Around(6, 4).Any(token => token.Has(Cue.All, Cue.Each))
        || shaft.Token.Around(3, 2).Any(token => token.Has(Cue.Shafts));

    /// <summary>"42/32 mm (motor/pump)", or "the motor and pump shafts are 42 and 32 mm".</summary>
    public static bool AreInOrder(Figure first, Figure second)
    {
        var before = first
            .Token.Before(7)
            .TakeWhile(token => token.Kind is TokenKind.Word or TokenKind.Colon)
            .Reverse();
        return first.Later == second && (NamesDriverFirst(second.Token.After(5)) || NamesDriverFirst(before));
    }

    private static bool NamesDriverFirst(IEnumerable<Token> words)
    {
        var owners = words.Where(word => word.Party != Party.None).Take(2).ToList();
        return owners
            is [{ Party: Party.Driver, Next.Key: "/" or "and" or "und" }, { Party: Party.Machine or Party.Gearbox }];
    }

    /// <summary>
    /// The owner that stands nearest is not this figure's alone: "motor and pump shafts are 42 and 32 mm".
    /// </summary>
    private static bool SharesItsLabel(Figure shaft)
    {
        var isAlone = shaft is { Earlier: null, Later: null } && shaft.Label.Last == shaft.Token;
        var isFirstOfTwo = shaft.Later?.Joint is Joint.And or Joint.Slash or Joint.Range;
        var label = shaft.Token.Before(7).TakeWhile(token => token.Figure is null);
        return shaft.Label.Clause.Has(Cue.All)
            || ShaftFigures.IsOnBothSides(shaft)
            || (isFirstOfTwo && shaft.Later!.Token.Next.Has(Cue.Shafts))
            || (ShaftFigures.IsBarePair(shaft) && !shaft.Says(Cue.Shaft, Cue.Side))
            || ((isAlone || isFirstOfTwo) && label.Any(IsOfSeveralOwners));
    }

    private static bool IsOfSeveralOwners(Token word)
    {
        var hasOwnerAfter = word.Next.IsNoun || word.Next.Next.Party != Party.None;
        var hasOneOwnerBefore =
            word.Previous.Party != Party.None && !word.Before(4).Any(token => token.Has(Cue.And) || token.Key == "/");
        return word.Has(Cue.Shafts) && !hasOwnerAfter && !hasOneOwnerBefore;
    }

    /// <summary>"Abtrieb" is the driven side of a coupling, but also a motor's own shaft.</summary>
    private static bool IsAbtrieb(Figure shaft) =>
        shaft.Token.Before(4).Any(token => token.Key.StartsWith("abtrieb", StringComparison.Ordinal));

    private ShaftSide SideOf(Figure shaft, Party party)
    {
        if (SharesItsLabel(shaft))
        {
            return ShaftSide.Unknown;
        }

        var (isInput, isOutput, isDrive) = (shaft.Says(Cue.Input), shaft.Says(Cue.Output), shaft.Says(Cue.Drive));
        var hasOwner = shaft.Label.Cues.Has(Cues.Owners);
        var isCouplingsSide = !hasOwner && shaft.Says(Cue.Side);
        if (place != CouplingPlace.Direct && (isInput || isOutput) && !hasOwner)
        {
            party = Party.Gearbox;
        }

        return (party, place) switch
        {
            (Party.Gearbox, CouplingPlace.Motor) => isOutput ? ShaftSide.Elsewhere : ShaftSide.Driven,
            (Party.Gearbox, CouplingPlace.Output) => isInput ? ShaftSide.Elsewhere : ShaftSide.Driver,
            (Party.Driver, CouplingPlace.Output) when !isGearmotor => ShaftSide.Elsewhere,
            (Party.Machine, CouplingPlace.Motor) => shaft.Says(Cue.Machine) ? ShaftSide.Elsewhere : ShaftSide.Driven,
            (_, CouplingPlace.Direct) when isCouplingsSide && isOutput => ShaftSide.Driven,
            (_, CouplingPlace.Direct) when isCouplingsSide && isDrive => ShaftSide.Driver,
            (Party.Driver, _) when hasOwner || !(isInput || (isOutput && IsAbtrieb(shaft))) => ShaftSide.Driver,
            (Party.Machine, _) when hasOwner || !isOutput => ShaftSide.Driven,
            (Party.Driver or Party.Machine or Party.Gearbox, _) or (_, CouplingPlace.Output) => ShaftSide.Unknown,
            _ when isDrive && shaft.Label.Party != Party.Machine => ShaftSide.Driver,
            (_, CouplingPlace.Direct) when IsAbtrieb(shaft) => ShaftSide.Driven,
            _ => ShaftSide.Unknown,
        };
    }
}
