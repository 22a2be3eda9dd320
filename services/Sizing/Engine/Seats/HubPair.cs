namespace Coupling.Engine.Seats;

/// <summary>The hubs that suit a drive's two shafts best.</summary>
internal readonly struct HubPair
{
    // Fields, so that the checks can read them in place: a search builds hundreds of these for one duty.
    public readonly Mounting Driver;

    /// <summary>Empty where that side is a flange.</summary>
    public readonly Mounting Driven;

    private HubPair(Mounting driver, Mounting driven) => (Driver, Driven) = (driver, driven);

    private double Penalty => Driver.Penalty + Driven.Penalty;

    public static HubPair Of(in Trial trial) => trial.Entry.HasHalves ? EitherWayRound(trial) : Of(trial, 0, 0);

    /// <summary>The printed overall length, or else that of these two hubs.</summary>
    public double? LengthMm(Size size) =>
        Printed.If(size.HasLengthMm, size.LengthMm) ?? Driver.Hub.InstalledLengthMm + Driven.Hub?.InstalledLengthMm;

    /// <summary>The printed mass, or else that of these two hubs and the rest.</summary>
    public double? MassKg(Size size) =>
        Printed.If(size.HasMassKg, size.MassKg)
        ?? (
            Driver.Hub.MassKg + Driven.Hub?.MassKg is { } hubsKg ? Math.Round(hubsKg + size.OtherPartsMassKg, 6) : null
        );

    private static HubPair EitherWayRound(in Trial trial)
    {
        var oneWay = Of(trial, 1, 2);
        return oneWay.Penalty > 0 && Of(trial, 2, 1) is var otherWay && otherWay.Penalty < oneWay.Penalty
            ? otherWay
            : oneWay;
    }

    private static HubPair Of(in Trial trial, int driverHalf, int drivenHalf) =>
        new(
            Mounting.Best(trial, trial.Drive.DriverShaft, driverHalf),
            trial.IsFlanged ? default : Mounting.Best(trial, trial.Drive.DrivenShaft, drivenHalf)
        );
}
