using System.Runtime.InteropServices;

namespace Coupling.Engine.Seats;

/// <summary>Whether one hub takes one shaft.</summary>
/// <param name="Status">How the <c>bore</c> check comes out.</param>
/// <param name="LimitMm">The bore that the shaft is held against, if any.</param>
/// <param name="Reason">Why it does not pass.</param>
[StructLayout(LayoutKind.Auto)] // Packed, it fits two registers.
internal readonly record struct BoreFit(CheckStatus Status, MaybeFigure LimitMm, Code Reason = Code.None)
{
    // Without a hub table, these multiples of the size number bound what is worth asking the maker about.
    private const double ThickestPerSizeNumber = 1.4;
    private const double ThinnestPerSizeNumber = 0.5;

    private const string InterferenceFitCondition = "interference-fit";

    public static BoreFit Of(in Trial trial, HubEntry hub, Shaft shaft)
    {
        if (trial.Demand.Variant.NeedsShafts && !trial.Drive.BoresBothSides)
        {
            return Fail(default, Code.RigidNeedsShafts);
        }

        if (shaft.Mm is not { } mm)
        {
            return shaft.IsPilotBored ? Pass(hub.MaxBoreMm) : Open(hub.MaxBoreMm, Code.ShaftNotGiven);
        }

        var fit = Of(trial, hub, mm, shaft.IsInch);
        var lacksKeyway = shaft.End == ShaftEnd.Thread || (shaft.End == ShaftEnd.Flat && hub.Kind != HubKind.Friction);
        return fit.Status != CheckStatus.Pass ? fit
            : lacksKeyway ? Open(fit.LimitMm, Code.ShaftWithoutKeyway)
            : RatingNeedsAnotherTolerance(trial, hub) ? Open(fit.LimitMm, Code.OtherTolerance)
            : fit;
    }

    /// <summary>By the diameter alone.</summary>
    public static BoreFit Of(in Trial trial, HubEntry hub, double mm, bool inch) =>
        trial.Seating switch
        {
            Seating.MotorTable => ByMotorTable(trial.Entry, hub, mm),
            Seating.NominalBore or Seating.ReducibleBore => AsNominalBore(trial, mm),
            Seating.Sleeve => InSleeve(hub, mm),
            _ => ByHubTable(hub, mm, inch),
        };

    /// <summary>No hub of this size takes a thicker shaft, not even as an open check.</summary>
    public static double WidestMm(Seating seating, Size size) =>
        seating switch
        {
            Seating.NominalBore or Seating.ReducibleBore => size.NominalMm,
            Seating.MotorTable => size.Hubs.Max(hub => Math.Max(hub.MaxBoreMm, ThickestPerSizeNumber * size.NominalMm)),
            _ => size.Hubs.Max(hub => hub.MaxBoreMm),
        };

    /// <summary>No hub of this size takes a thinner shaft, not even as an open check.</summary>
    public static double NarrowestMm(Seating seating, Size size) =>
        seating is Seating.MotorTable or Seating.NominalBore or Seating.ReducibleBore or Seating.Sleeve
            ? 0
            : size.Hubs.Min(hub => hub.HasMinBoreMm || hub.Kind == HubKind.TaperBush ? hub.MinBoreMm : hub.PilotBoreMm);

    private static BoreFit ByHubTable(HubEntry hub, double mm, bool inch) =>
        mm > hub.MaxBoreMm ? Fail(hub.MaxBoreMm, Code.BoreTooLarge)
        : mm < hub.MinBoreMm ? Fail(hub.MinBoreMm, Code.BoreTooSmall)
        : hub.Bush is { } bush ? InBush(hub, bush, mm, inch)
        : hub.MinBoreMm is null && mm <= hub.PilotBoreMm ? Fail(hub.PilotBoreMm, Code.NotAbovePilotBore)
        : mm > hub.DoubtfulAboveMm ? Open(hub.DoubtfulAboveMm, Code.DoubtfulBore)
        : Pass(hub.MaxBoreMm);

    private static BoreFit InBush(HubEntry hub, TaperBush bush, double mm, bool inch) =>
        !inch && hub.StockBoresMm.Contains(mm) ? Pass(hub.MaxBoreMm)
        : !inch && bush.CutOff && mm > hub.StockBoresMm[^1] ? Open(hub.StockBoresMm[^1], Code.PastCutOffRow)
        : Fail(hub.MaxBoreMm, Code.NotAStockBore);

    private static BoreFit ByMotorTable(SizeEntry size, HubEntry hub, double mm)
    {
        var (thinnestMm, thickestMm) = (ThinnestPerSizeNumber * size.NominalMm, ThickestPerSizeNumber * size.NominalMm);
        return mm < thinnestMm ? Open(thinnestMm, Code.ThinnerThanHalfSize)
            : mm <= hub.MaxBoreMm ? Pass(hub.MaxBoreMm)
            : Outcome.Holds(mm, thickestMm) ? Open(hub.MaxBoreMm, Code.ThickerThanMotorTable)
            : Fail(hub.MaxBoreMm, Code.BoreTooLarge);
    }

    private static BoreFit AsNominalBore(in Trial trial, double mm)
    {
        var nominalMm = trial.Entry.NominalMm;
        var isFirstToTakeBothShafts =
            trial.Entry.Previous is not { } previous || previous.NominalMm < trial.Drive.ThickerShaftMm;
        var canBeStepped = isFirstToTakeBothShafts && trial.Seating == Seating.ReducibleBore;
        return mm == nominalMm ? Pass(nominalMm)
            : mm < nominalMm && canBeStepped ? Open(nominalMm, Code.SteppedBore)
            : Fail(nominalMm, Code.NotTheNominalBore);
    }

    private static BoreFit InSleeve(HubEntry hub, double mm) =>
        mm > hub.MaxBoreMm ? Fail(hub.MaxBoreMm, Code.AdaptedSleeveOnRequest)
        : mm < hub.MinBoreMm ? Fail(hub.MinBoreMm, Code.AdaptedSleeveOnRequest)
        : Pass(hub.MaxBoreMm);

    /// <summary>
    /// Where friction or an interference fit carries the torque, the rating holds for the maker's own tolerance only.
    /// </summary>
    private static bool RatingNeedsAnotherTolerance(in Trial trial, HubEntry hub) =>
        trial.Duty.BoreTolerance.Length > 0
        && trial.Duty.BoreTolerance != hub.Hub.BoreTolerance
        && (hub.Kind == HubKind.Friction || trial.Variant.Conditions.Contains(InterferenceFitCondition));

    private static BoreFit Pass(double limitMm) => new(CheckStatus.Pass, limitMm);

    private static BoreFit Open(MaybeFigure limitMm, Code reason) => new(CheckStatus.Open, limitMm, reason);

    private static BoreFit Fail(MaybeFigure limitMm, Code reason) => new(CheckStatus.Fail, limitMm, reason);
}
