using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose.Drives;

/// <summary>Which of a message's figures are the diameters of shafts.</summary>
internal static class ShaftFigures
{
    private const double ThinnestMm = 2;
    private const double ThickestMm = 700;

    // Below this a number without a unit may be inches.
    private const double ThinnestBareMm = 8;
    private const int Reach = 14;

    private static readonly Cues OtherLengths =
        Cues.Of(Cue.Length, Cue.Part, Cue.Outer, Cue.Offset, Cue.Radial, Cue.Axial)
        | Cues.Of(Cue.Gap, Cue.Distance, Cue.Spacer, Cue.Max, Cue.Min);

    public static bool IsShaft(Figure figure) => IsOneDiameter(figure) && !IsOtherLength(figure) && IsNamed(figure);

    /// <summary>"55 mm both sides"</summary>
    public static bool IsOnBothSides(Figure figure) =>
        figure.Token.After(2).TakeWhile(token => token.IsWord).Any(token => token.Has(Cue.All) && token.Has(Cue.Side));

    /// <summary>"38 mm to 42 mm", with no word of what they are.</summary>
    public static bool IsBarePair(Figure figure)
    {
        var first = figure.Earlier ?? figure;
        return first is { Earlier: null, Later: { Joint: Joint.Range or Joint.And or Joint.Slash, Later: null } second }
            && !first.Token.Previous.IsNoun
            && !second.Token.Next.IsNoun
            && !figure.Label.Clause.Has(Cues.Labels.Without(Cue.Diameter))
            && second.Value / first.Value is > 0.5 and < 2;
    }

    /// <summary>Of "38 x 80" it is the first, and of "38 or 42" neither.</summary>
    private static bool IsOneDiameter(Figure figure)
    {
        var isBare = figure is { Measure: Measure.None, Value: >= ThinnestBareMm };
        var isLength =
            figure.Measure == Measure.Length
            || (isBare && (figure.IsBare(Cues.Of(Cue.Shaft, Cue.Diameter)) || IsInList(figure)));
        var isChoice = figure.Joint == Joint.Or || figure.Later?.Joint == Joint.Or;
        var isKey = figure.Later is { Joint: Joint.By } height && height.Value < figure.Value;
        return isLength
            && figure.Value is >= ThinnestMm and <= ThickestMm
            && figure.Joint != Joint.By
            && !isChoice
            && !isKey;
    }

    private static bool IsOtherLength(Figure figure) =>
        figure.Label.Cues.Has(OtherLengths) || figure.Label.Clause.Has(Cue.Gap, Cue.Distance);

    private static bool IsNamed(Figure figure) =>
        figure.Says(Cue.Shaft, Cue.Side)
        || (figure.Label.SureParty == Party.Driver && figure.Says(Cue.Diameter))
        || (figure.Label.SureParty == Party.Gearbox && figure.Says(Cue.Input, Cue.Output))
        || IsInList(figure)
        || IsOnBothSides(figure)
        || HasOwnerAlone(figure)
        || IsBarePair(figure);

    /// <summary>"Shafts: motor 38, pump 42", and "the motor shaft is 38 mm and the pump is 42 mm".</summary>
    private static bool IsInList(Figure figure)
    {
        var hasOwner =
            figure.Label.Party is not (Party.None or Party.Coupling)
            && figure.Label.Cues.Has(Cues.Owners | Cue.Gearbox);
        if (!hasOwner && !figure.Says(Cue.Side, Cue.Drive, Cue.Input, Cue.Output))
        {
            return false;
        }

        var list = figure
            .Token.Before(Reach)
            .TakeWhile(token => token.Figure?.Measure is null or Measure.Length or Measure.None or Measure.Code);
        var heading = list.FirstOrDefault(token => token.Has(Cues.Labels.Without(Cue.Diameter))) ?? Token.None;
        var isOfSeveral = heading.Has(Cue.Shafts) || heading.Key is "wellendurchmesser";
        return heading.Has(Cue.Shaft) && (figure.Measure == Measure.Length || isOfSeveral);
    }

    /// <summary>
    /// "Motor 75 mm, fan 60 mm". Beside a machine alone it may be an impeller, so a driver's must stand near it.
    /// </summary>
    private static bool HasOwnerAlone(Figure figure) =>
        OwnerBefore(figure.Token) switch
        {
            Party.Driver => true,
            Party.Machine or Party.Gearbox => figure
                .Token.Around(10, 10)
                .Any(other => OwnerBefore(other) == Party.Driver),
            _ => false,
        };

    private static Party OwnerBefore(Token length)
    {
        var isLength =
            length.Figure is { Measure: Measure.Length } or { Measure: Measure.None, Label.Adjoining.IsEmpty: false };
        var isOfNextWord = length.Next is { IsNoun: true, Party: Party.None } && !length.Next.Has(Cue.Diameter);
        var words = length
            .Before(4)
            .Where(token => token.IsWord && !token.Has(Cue.Glue, Cue.Diameter, Cue.Input, Cue.Output));
        return isLength && !isOfNextWord ? words.FirstOrDefault(Token.None).Party : Party.None;
    }
}
