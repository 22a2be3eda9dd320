namespace Coupling.Engine.Methods;

/// <summary>
/// Mönninghoff's method: T_KN ≥ K_B · K_A · K_T · T_N, for load and daily hours, starts and temperature.
/// </summary>
internal sealed class ThreeFactorMethod : ITorqueMethod
{
    public string TemperatureSymbol => "K_T";

    public RatedTorque Require(Demand demand)
    {
        var starts = demand.Variant.Starts!.FactorAt(demand.Drive.StartsPerHour);
        return RatedTorque.Of(
            demand.Drive.TorqueNm,
            ApplicationFactor.Of(demand.Drive, demand.Variant),
            addition: 0,
            starts * demand.TemperatureFactor,
            starts
        );
    }

    public void Show(Check check, Demand demand, Size size)
    {
        var rated = demand.Rated;
        check
            .Factor("K_B", rated.Application.Value, source: rated.Application.Source)
            .Factor("K_A", rated.Starts, source: demand.Variant.Starts!.Source);
        demand.ShowTemperatureFactor(check).By("T_KN ≥ K_B · K_A · K_T · T_N");
    }
}
