namespace Coupling.Engine.Methods;

/// <summary>
/// What a drive demands of one variant by its maker's method. It is the same for all the variant's sizes.
/// </summary>
internal sealed class Demand
{
    private readonly ITorqueMethod torqueMethod;

    public Demand(Drive drive, VariantEntry variant)
    {
        Drive = drive;
        Variant = variant;
        Method = variant.Method;
        torqueMethod = TorqueMethods.Named(Method.Torque);
        TemperatureFactor = variant.TemperatureFactors?.FactorAt(drive.AmbientC) ?? 1;
        Rated = torqueMethod.Require(this);
        DriverShock = Shock.OfDriver(this);
        LoadShock = drive.Duty.HasLoadPeakTorqueNm ? Shock.OfLoad(this) : null;
        BrakeShock = drive.Duty.HasBrakeTorqueNm ? Shock.OfBrake(this) : null;
    }

    public Drive Drive { get; }

    public VariantEntry Variant { get; }

    public Method Method { get; }

    /// <summary>1 where the method has none.</summary>
    public double TemperatureFactor { get; }

    public string TemperatureSource => Variant.TemperatureFactors?.Source ?? "";

    public string TemperatureSymbol => torqueMethod.TemperatureSymbol;

    public RatedTorque Rated { get; }

    public Shock DriverShock { get; }

    public Shock? LoadShock { get; }

    public Shock? BrakeShock { get; }

    /// <summary>The larger of the required rated torque and the peaks: what must not slip.</summary>
    public Torque Highest =>
        Torque.Larger(
            Torque.Larger(Rated.Required, DriverShock.Required),
            Torque.Larger(LoadShock?.Required ?? default, BrakeShock?.Required ?? default)
        );

    public Check ShowRatedTorque(Check check, Size size)
    {
        torqueMethod.Show(check, this, size);
        check.Factor("T_N", Rated.RunningNm, "Nm");
        return size.HasSizeFactor
            ? check
                .Factor("K_size", size.SizeFactor, source: Method.ServiceFactorSource)
                .By(check.Formula + " · K_size")
            : check;
    }

    public Check ShowExcitation(Check check, string magnificationSymbol, double? magnification) =>
        check
            .Factor("T_i", Drive.ExcitationNm, "Nm")
            .Factor("M", Drive.ExcitationMassFactor)
            .Factor(magnificationSymbol, magnification)
            .Factor("S_t", TemperatureFactor, source: TemperatureSource);

    public Check ShowTemperatureFactor(Check check) =>
        Variant.TemperatureFactors is null
            ? check
            : check.Factor(torqueMethod.TemperatureSymbol, TemperatureFactor, source: TemperatureSource);
}
