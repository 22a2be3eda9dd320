namespace Coupling.Engine.Tables;

/// <summary>The shafts and the highest speed that a size can take at all, or that a drive needs it to.</summary>
internal readonly record struct Reach(double ThinnestMm, double ThickestMm, double SpeedRpm)
{
    public static Reach Of(SizeEntry entry) =>
        new(
            BoreFit.NarrowestMm(entry.Variant.Seating, entry.Size),
            Outcome.HighestThatHolds(entry.WidestShaftMm),
            entry.MaxSpeedRpm is { } rpm ? Outcome.HighestThatHolds(rpm) : double.PositiveInfinity
        );

    public bool Covers(in Reach needed) =>
        needed.ThinnestMm >= ThinnestMm && needed.ThickestMm <= ThickestMm && needed.SpeedRpm <= SpeedRpm;
}
