namespace Coupling.Engine.Methods;

/// <summary>
/// Tecnamic's method: T_KN ≥ (S + ΔS) · S_T · T_N. S is the series' service factor; ΔS is its addition for frequent
/// starts and S_T its temperature factor, each only where the series has such a table.
/// </summary>
internal sealed class ServiceFactorMethod : ITorqueMethod
{
    public string TemperatureSymbol => "S_T";

    public RatedTorque Require(Demand demand)
    {
        var addition = demand.Variant.Starts?.FactorAt(demand.Drive.StartsPerHour) ?? 0;
        return RatedTorque.Of(
            demand.Drive.TorqueNm,
            ApplicationFactor.Of(demand.Drive, demand.Variant),
            addition,
            demand.TemperatureFactor,
            addition
        );
    }

    public void Show(Check check, Demand demand, Size size)
    {
        var (rated, starts) = (demand.Rated, demand.Variant.Starts);
        check.Factor("S", rated.Application.Value, source: rated.Application.Source);
        if (starts is not null)
        {
            check.Factor("ΔS", rated.Starts, source: starts.Source);
        }

        demand
            .ShowTemperatureFactor(check)
            .By(
                (starts, demand.Variant.TemperatureFactors) switch
                {
                    (null, null) => "T_KN ≥ S · T_N",
                    (null, _) => "T_KN ≥ S · S_T · T_N",
                    (_, null) => "T_KN ≥ (S + ΔS) · T_N",
                    _ => "T_KN ≥ (S + ΔS) · S_T · T_N",
                }
            );
    }
}
