using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose.Drives;

/// <summary>
/// Gives each side of the coupling its shaft: first those whose owner is named, then those that follow from them.
/// </summary>
internal sealed class ShaftReading(DriveDraft drive, CouplingPlace place)
{
    private const string Driver = "driver_shaft_mm";
    private const string Driven = "driven_shaft_mm";

    // 3/4 in and 19 mm are one shaft.
    private const double RoundingMm = 0.5;

    private readonly ShaftSides sides = new(place, drive.Words(Cue.Gearmotor).Count > 0);
    private readonly List<Figure> shafts = drive.Figures(ShaftFigures.IsShaft);
    private readonly List<Figure> drivers = [];
    private readonly List<Figure> drivens = [];
    private List<Figure> open = [];

    private bool KnowsDriver => drivers.Count > 0 || drive.Has("motor_frame");

    public void Read()
    {
        var lengths = shafts.Select(shaft => shaft.Later).OfType<Figure>().Where(next => next.Joint == Joint.By);
        drive.SetAside(lengths, $"a shaft's length");
        if (place == CouplingPlace.Unknown)
        {
            drive.SetAside(shafts, $"it depends on where the coupling sits");
            return;
        }

        TakeSure();
        TakeLikely();
        TakeUnowned();
        Place(Driver, drivers);
        Place(Driven, drivens);
        if (open.Count > 0)
        {
            drive.Ask(KnowsDriver ? Driven : Driver, $"Whose shaft is {drive.Quoted(open)}?", about: open);
        }
    }

    private static bool AreAlike(List<Figure> figures) =>
        figures.TrueForAll(shaft => shaft.Value == figures[0].Value || IsOtherUnitOf(shaft, figures));

    private static bool IsOtherUnitOf(Figure shaft, List<Figure> others) =>
        others is [var other, ..]
        && (other.Unit == Dimension.Inch) != (shaft.Unit == Dimension.Inch)
        && Math.Abs((other.Value - shaft.Value)!.Value) <= RoundingMm
        && (shaft.Token.Previous.Kind == TokenKind.Open || shaft.Joint == Joint.Slash);

    /// <summary>"rotor shaft"</summary>
    private static bool IsOfUnknownThing(Figure shaft) =>
        shaft
            .Token.Before(3)
            .Any(token => token.Has(Cue.Shaft) && token.Previous is { IsWord: true, Cues.IsEmpty: true });

    /// <summary>"fan Ø42" is its shaft where the motor's is about as thick. "Fan Ø630" is its wheel.</summary>
    private bool IsMachinesDiameter(Figure figure) =>
        figure is { Measure: Measure.Length or Measure.None, Label.SureParty: Party.Machine, Token.Previous.Key: "ø" }
        && !figure.Label.Cues.Has(Cues.Labels.Without(Cue.Diameter))
        && figure.Value / drivers[0].Value is > 0.5 and < 2;

    private void TakeSure()
    {
        var bySide = shafts.ToLookup(sides.Sure);
        drive.SetAside(bySide[ShaftSide.Elsewhere], $"on the other side of the gearbox");
        drivers.AddRange(bySide[ShaftSide.Driver]);
        drivens.AddRange(bySide[ShaftSide.Driven]);
        open =
        [
            .. bySide[ShaftSide.Unknown]
                .Where(shaft => !IsOtherUnitOf(shaft, drivers) && !IsOtherUnitOf(shaft, drivens)),
        ];
        drive.SetAside(bySide[ShaftSide.Unknown].Except(open), $"the same in other units");
    }

    private void TakeLikely()
    {
        // With no gearbox and no output shaft, an input shaft is the machine's.
        if (place == CouplingPlace.Direct && !shafts.Exists(shaft => shaft.Says(Cue.Output)))
        {
            Take(drivens, shaft => shaft.Says(Cue.Input));
        }

        // A shaft that is only near a machine's name is that machine's once the other side is settled.
        if (KnowsDriver || open.Exists(shaft => sides.Likely(shaft) == ShaftSide.Driver))
        {
            Take(drivens, shaft => sides.Likely(shaft) == ShaftSide.Driven);
        }

        if (drivers.Count > 0 && place == CouplingPlace.Direct)
        {
            Take(drivens, IsOfUnknownThing);
            drivens.AddRange(drivens.Count == 0 ? drive.Figures(IsMachinesDiameter) : []);
        }

        if (drivens.Count > 0)
        {
            Take(drivers, shaft => sides.Likely(shaft) == ShaftSide.Driver);
        }
    }

    private void TakeUnowned()
    {
        var knownSides = Math.Sign(drivers.Count) + Math.Sign(drivens.Count);
        var isPair = open is [_, { Earlier: not null }];
        if (knownSides == 0 && open.Count > 0 && AreAlike(open) && (isPair || open.Exists(ShaftSides.IsOfBoth)))
        {
            drivers.AddRange(open);
            Take(drivens, _ => true);
        }
        else if (
            knownSides == 1
            && open is [var last]
            && (last.Earlier ?? last.Later) is { } other
            && shafts.Contains(other)
        )
        {
            Take(drivers.Count == 0 ? drivers : drivens, _ => true);
        }
        else if (knownSides == 0 && open is [var first, var second] && !AreAlike(open))
        {
            Take(drivers, shaft => shaft == first);
            Take(drivens, shaft => shaft == second);
            if (!ShaftSides.AreInOrder(first, second))
            {
                var (driver, driven) = (drive.Quoted(drivers), drive.Quoted(drivens));
                drive.Ask(
                    Driver,
                    $"The driver's shaft was taken to be {driver}, and the driven one {driven}. Is that the right way round?"
                );
            }
        }
    }

    /// <summary>Fills a side that has no shaft yet.</summary>
    private void Take(List<Figure> side, Predicate<Figure> isOfSide)
    {
        if (side.Count == 0)
        {
            side.AddRange(open.FindAll(isOfSide));
            open = [.. open.Except(side)];
        }
    }

    private void Place(string field, List<Figure> side)
    {
        if (side is [{ Value: { } mm } first, ..] && AreAlike(side))
        {
            var inches = FormattableString.Invariant($"{mm / Dimension.Inch.Factor:0.######} in");
            drive.Place(field, mm, side, first.Unit == Dimension.Inch ? inches : null);
        }
        else if (side.Count > 0)
        {
            drive.AskWhich(field, side);
        }
    }
}
