using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose.Drives;

/// <summary>Where a coupling sits in a drive train.</summary>
internal enum CouplingPlace
{
    /// <summary>There is a gearbox, and nothing says on which side of it.</summary>
    Unknown,

    /// <summary>There is no gearbox.</summary>
    Direct,

    /// <summary>Between the motor and a gearbox.</summary>
    Motor,

    /// <summary>On a gearbox's output.</summary>
    Output,
}

/// <summary>
/// Finds the side of a gearbox on which the coupling sits. The wrong one is wrong by the whole ratio, so it is never
/// guessed.
/// </summary>
internal static class Gearing
{
    private const int Reach = 24;

    public static bool IsRatio(Figure figure) => figure.Is(Measure.Ratio, Cue.Ratio) && figure.Value > 0;

    public static CouplingPlace PlaceIn(DriveDraft drive, GearboxSide? told, bool overrides)
    {
        var gearboxes = drive.Words(Cue.Gearbox).FindAll(word => !word.IsDenied());
        var ratios = drive.Figures(figure => IsRatio(figure) && figure.Value != 1);
        if (gearboxes.Count == 0 && ratios.Count == 0)
        {
            return CouplingPlace.Direct;
        }

        var stated = drive.Tokens.Select(Stated).Where(place => place != CouplingPlace.Unknown).Distinct().ToList();
        var place = stated switch
        {
            [var only] => only,
            [] => Implied(drive, gearboxes, ratios.Count > 0),
            _ => CouplingPlace.Unknown,
        };
        if (told is not null && (overrides || place == CouplingPlace.Unknown))
        {
            place = told == GearboxSide.Motor ? CouplingPlace.Motor : CouplingPlace.Output;
        }

        if (place == CouplingPlace.Unknown)
        {
            Phrase text = $"There is a gearbox. Does the coupling sit on the motor, or on the gearbox's output?";
            drive.Ask(new ProseQuestion("position", text) { Blocks = true, Choices = ["motor", "output", "both"] });
        }
        else
        {
            drive.Place("position", place == CouplingPlace.Motor ? "motor" : "output", gearboxes.Take(1));
        }

        return place;
    }

    /// <summary>
    /// "between the gearbox and the drum", "to connect the motor to the reducer", "a coupling on the output side".
    /// </summary>
    private static CouplingPlace Stated(Token word)
    {
        if (!word.Has(Cue.Between, Cue.Connect, Cue.Coupling))
        {
            return CouplingPlace.Unknown;
        }

        var after = word.After(Reach).ToList();
        if (word.Has(Cue.Coupling) && after.FirstOrDefault()?.Key is not "from")
        {
            var near = after
                .TakeWhile(token =>
                    token.Has(
                        Cue.On,
                        Cue.At,
                        Cue.For,
                        Cue.Article,
                        Cue.Glue,
                        Cue.Filler,
                        Cue.Gearbox,
                        Cue.Motor,
                        Cue.Side,
                        Cue.Input,
                        Cue.Output
                    )
                )
                .Take(7);
            var before = word.Before(2)
                .TakeWhile(token => token.Has(Cue.Side, Cue.Input, Cue.Output, Cue.Shaft, Cue.Motor));
            var side = near.Concat(before)
                .Prepend(word)
                .FirstOrDefault(token =>
                    token.Has(Cue.Input, Cue.Output)
                    || (token.Has(Cue.Motor) && (token.Has(Cue.Side) || token.Next.Has(Cue.Side)))
                );
            return side is null ? CouplingPlace.Unknown
                : side.Has(Cue.Output) && !side.Previous.Has(Cue.Motor) ? CouplingPlace.Output
                : CouplingPlace.Motor;
        }

        var link = after.FindIndex(token =>
            word.Has(Cue.Between)
                ? token.Has(Cue.And)
                : token.Has(Cue.To, Cue.And) && !token.Has(Cue.Article) || token.Key is "mit"
        );
        var first = after.Take(Math.Max(link, 0)).FirstOrDefault(IsInTrain);
        var second = after.Skip(link + 1).Take(8).FirstOrDefault(IsInTrain);
        var hasGearboxBefore = after.Take(Math.Max(link, 0)).Any(token => token.Has(Cue.Gearbox));
        return (first?.Party, second?.Party) switch
        {
            (Party.Driver, Party.Gearbox) or (Party.Gearbox, Party.Driver) => CouplingPlace.Motor,
            (Party.Driver, Party.Machine) when second!.Next.Has(Cue.Gearbox) => CouplingPlace.Motor,
            (not null, Party.Machine or null) when hasGearboxBefore => CouplingPlace.Output,
            (Party.Machine, Party.Gearbox) => CouplingPlace.Output,
            _ => CouplingPlace.Unknown,
        };
    }

    private static bool IsInTrain(Token token) => token.Party is Party.Driver or Party.Gearbox or Party.Machine;

    /// <summary>People give the shafts that the coupling goes on.</summary>
    private static CouplingPlace Implied(DriveDraft drive, List<Token> gearboxes, bool hasRatio)
    {
        var shafts = drive.Figures(ShaftFigures.IsShaft);
        var ofGearbox = shafts.FindAll(shaft =>
            shaft.Label.Party == Party.Gearbox
            || (shaft.Label.SureParty == Party.None && shaft.Says(Cue.Input, Cue.Output))
        );
        var isGearmotor = gearboxes.Exists(word => word.Has(Cue.Gearmotor));
        var hasMotorShaft = !isGearmotor && shafts.Except(ofGearbox).Any(shaft => shaft.Label.Party == Party.Driver);
        var hasMachineShaft = shafts.Except(ofGearbox).Any(shaft => shaft.Label.Party == Party.Machine);
        var hasInput = ofGearbox.Exists(shaft => shaft.Says(Cue.Input));
        var hasOutput = ofGearbox.Exists(shaft => shaft.Says(Cue.Output));
        var tellsOutputSpeed =
            hasRatio || drive.Figures(figure => figure.Measure == Measure.Speed).Exists(SpeedReading.IsSlow);

        var onMotor = hasInput || hasMotorShaft;
        var onOutput = hasOutput || isGearmotor || hasMachineShaft;
        return (onMotor, onOutput) switch
        {
            (true, false) when ofGearbox.Count > 0 => CouplingPlace.Motor,
            (false, true) when ofGearbox.Count > 0 || isGearmotor || tellsOutputSpeed => CouplingPlace.Output,
            (false, false) when ofGearbox.Count > 0 && !tellsOutputSpeed && gearboxes.Exists(IsDrivenByMotor) =>
                CouplingPlace.Motor,
            _ => CouplingPlace.Unknown,
        };
    }

    /// <summary>"a motor to a reducer with a 3/4 in shaft"</summary>
    private static bool IsDrivenByMotor(Token gearbox) =>
        gearbox
            .Before(5)
            .SkipWhile(token =>
                token.IsNoun
                || (token.Has(Cue.Article) && !token.Previous.Has(Cue.Article) && token.Previous.Has(Cue.To))
            )
            .FirstOrDefault()
            is { } link
        && link.Has(Cue.To)
        && link.Before(Reach).Any(token => token.Party == Party.Driver || token.Figure is { Measure: Measure.Power });
}
