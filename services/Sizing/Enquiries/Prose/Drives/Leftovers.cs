using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose.Drives;

/// <summary>
/// The figures that no reading has taken. One that could belong to a duty is asked about, and never passed over.
/// </summary>
internal static class Leftovers
{
    private const int MostAsked = 8;

    public static void Ask(DriveDraft drive)
    {
        drive.SetAside([.. drive.Unsettled.Where(RepeatsInBrackets)], $"the same in other units");
        var open = drive
            .Unsettled.Where(figure => ReasonFor(figure) is null && MayMatter(figure))
            .Take(MostAsked + 1)
            .ToList();
        foreach (var figure in open.Take(MostAsked))
        {
            var written = drive.Quoted(figure.Token);
            drive.Ask(
                "",
                figure is { Value: null, Measure: not (Measure.Frame or Measure.Code) }
                    ? Phrase.Of($"{written} can be read in two ways. Which figure is meant?")
                    : $"{written} was not placed. Does it bear on the coupling?",
                about: [figure]
            );
        }

        if (open.Count > MostAsked)
        {
            drive.Ask("", $"More figures were not placed. Does any of them bear on the coupling?");
        }
    }

    /// <summary>Why a figure is none of the duty's; null where that is not known.</summary>
    public static Phrase? ReasonFor(Figure figure) =>
        figure.SetAsideAs
        ?? figure switch
        {
            { Measure: Measure.Code or Measure.Other }
                when figure
                    .Token.Before(3)
                    .FirstOrDefault(token =>
                        token.IsWord && !token.Has(Cue.Glue) || token.Kind is TokenKind.Figure or TokenKind.Comma
                    )
                    is { } label
                    && label.Has(Cue.Shaft, Cue.Frame, Cue.Gap, Cue.Torque, Cue.Ratio, Cue.Power) => null,
            { Measure: Measure.Pressure } => Phrase.Of($"a pressure"),
            { Measure: Measure.Electrical } => Phrase.Of($"an electrical rating"),
            { Measure: Measure.Percent or Measure.Times } when figure.Says(Cue.Current) => Phrase.Of(
                $"an electrical rating"
            ),
            { Measure: Measure.Other } => Phrase.Of($"no quantity of a duty"),
            { Measure: Measure.Code } => Phrase.Of($"a name, a date or a reference"),
            { Measure: Measure.None } when figure.IsBare(Cue.Reference) || figure.Token.Previous.Key is "kw" =>
                Phrase.Of($"a name, a date or a reference"),
            { Measure: Measure.Length } when IsOfAnotherPart(figure) => Phrase.Of($"a dimension of another part"),
            { Measure: Measure.Hours } when figure.Says(Cue.PerLonger) || figure.Value > 24 => Phrase.Of(
                $"not the hours of a day"
            ),
            _ => null,
        };

    private static bool RepeatsInBrackets(Figure figure) =>
        figure.Token.Previous.Kind == TokenKind.Open
        && figure.Token.Before(3).FirstOrDefault(token => token.Figure is not null)?.Figure is { IsPlaced: true } placed
        && placed.Measure == figure.Measure
        && figure.Value / placed.Value is > 0.98 and < 1.02;

    private static bool IsOfAnotherPart(Figure length) =>
        length.Says(Cue.Part, Cue.Length)
        && !length.Says(Cue.Max, Cue.Outer, Cue.Gap)
        && (
            !length.Says(Cue.Shaft)
            || length.Token.Previous.Has(Cue.Part, Cue.Length)
            || length.Token.Next.Has(Cue.Part, Cue.Length)
            || length.Label.Adjoining.Has(Cue.Part, Cue.Length)
            || length.Joint == Joint.By
        )
        && length.Label.Party != Party.Coupling;

    private static bool MayMatter(Figure figure) =>
        figure.Measure switch
        {
            Measure.None => figure.IsBare(
                Cues.Labels.Without(Cues.Of(Cue.Reference, Cue.Part, Cue.Medium, Cue.Length, Cue.Frame, Cue.Running))
            )
                || figure.Token.Next.Has(
                    Cue.Shaft,
                    Cue.Diameter,
                    Cue.Ratio,
                    Cue.Ambient,
                    Cue.PerHour,
                    Cue.PerMinute,
                    Cue.Starts
                ),
            Measure.Percent or Measure.Times => figure.Says(
                Cue.Peak,
                Cue.Torque,
                Cue.Starts,
                Cue.PerHour,
                Cue.PerMinute,
                Cue.Speed
            ),
            Measure.Frame => figure.Digits[^1] is not ('L' or 'M')
                || !(figure.Digits.Contains(' ') || figure.Token.Next.IsNoun)
                || !figure.Label.Adjoining.IsEmpty,
            _ => true,
        };
}
