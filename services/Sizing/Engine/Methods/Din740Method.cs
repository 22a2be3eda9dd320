namespace Coupling.Engine.Methods;

/// <summary>
/// KTR's method after DIN 740-2: T_KN ≥ S_t · T_N, with the load's rated torque where it is given. It has no load
/// factor of its own, since the <see cref="Shock"/> formula always goes with it; a duty's service factor S is applied
/// on top.
/// </summary>
internal sealed class Din740Method : ITorqueMethod
{
    public string TemperatureSymbol => "S_t";

    public RatedTorque Require(Demand demand)
    {
        var duty = demand.Drive.Duty;
        var factor = duty.HasServiceFactor ? duty.ServiceFactor : 1;
        var runningNm = duty.HasLoadTorqueNm ? duty.LoadTorqueNm : demand.Drive.TorqueNm;
        return RatedTorque.Of(
            runningNm,
            new ApplicationFactor(factor, factor, Unknowns.None, 0, ""),
            addition: 0,
            demand.TemperatureFactor,
            starts: 1
        );
    }

    public void Show(Check check, Demand demand, Size size)
    {
        var duty = demand.Drive.Duty;
        if (duty.HasServiceFactor)
        {
            check.Factor("S", duty.ServiceFactor);
        }

        demand.ShowTemperatureFactor(check).By(duty.HasServiceFactor ? "T_KN ≥ S · S_t · T_N" : "T_KN ≥ S_t · T_N");
    }
}
