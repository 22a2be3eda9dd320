namespace Coupling.Engine.Seats;

/// <summary>The hubs that suit a drive's two shafts best.</summary>
/// <param name="Driver">The hub on the driver's shaft.</param>
/// <param name="Driven">The hub on the driven shaft; none where that side is a flange.</param>
internal readonly record struct Assembly(Mounting Driver, Mounting? Driven)
{
    /// <summary>The printed overall length, or that of these two hubs; <see cref="double.NaN"/> where neither is printed.</summary>
    public double LengthMm(Size size) =>
        size.HasLengthMm ? size.LengthMm
        : Driver.Hub.Hub is { HasInstalledLengthMm: true } a && Driven?.Hub.Hub is { HasInstalledLengthMm: true } b ? a.InstalledLengthMm + b.InstalledLengthMm
        : double.NaN;

    /// <summary>The printed mass, or that of these two hubs and the rest; <see cref="double.NaN"/> where neither is printed.</summary>
    public double MassKg(Size size) =>
        size.HasMassKg ? size.MassKg
        : Driver.Hub.Hub is { HasMassKg: true } a && Driven?.Hub.Hub is { HasMassKg: true } b ? Math.Round(a.MassKg + b.MassKg + size.OtherPartsMassKg, 6)
        : double.NaN;

    private double Penalty => Driver.Penalty + (Driven?.Penalty ?? 0);

    public static Assembly Of(in Trial trial)
    {
        if (!trial.Entry.HasHalves)
        {
            return Of(trial, 0, 0);
        }

        var oneWay = Of(trial, 1, 2);
        return oneWay.Penalty > 0 && Of(trial, 2, 1) is var otherWay && otherWay.Penalty < oneWay.Penalty ? otherWay : oneWay;
    }

    private static Assembly Of(in Trial trial, int driverHalf, int drivenHalf) => new(
        Mounting.Best(trial, trial.Drive.DriverShaft, driverHalf),
        trial.Variant.Flanged ? null : Mounting.Best(trial, trial.Drive.DrivenShaft, drivenHalf));
}
