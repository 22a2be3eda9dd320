namespace Coupling.Engine.Methods;

/// <summary>
/// A peak torque as it arrives in the coupling. It is taken plainly, T_Kmax ≥ T_AS · S_T, or by the formula after
/// DIN 740-2, T_Kmax ≥ T_S · S_z · S_t (+ T_N · S_t) with T_S = T_AS · M_A · S_A or T_LS · M_L · S_L.
/// </summary>
/// <param name="Subject"><c>driver</c>, <c>load</c> or <c>brake</c>.</param>
/// <param name="FromDriver">It acts on the driver's side.</param>
/// <param name="PeakNm">T_AS or T_LS, at the coupling's speed.</param>
/// <param name="ByFormula">The formula governs; else the plain peak.</param>
/// <param name="Required">What T_Kmax must hold.</param>
internal sealed record Shock(string Subject, bool FromDriver, double PeakNm, bool ByFormula, Torque Required)
{
    /// <summary>KTR's method always takes the formula. The others' service factor covers a plain start.</summary>
    public static Shock OfDriver(Demand demand)
    {
        var drive = demand.Drive;
        var peak = drive.GivesDriverPeak ? Torque.Known(drive.DriverPeakNm) : new(drive.DriverPeakNm, 0, Unknowns.Peak);
        if (demand.Method.Torque == TorqueMethod.Din740)
        {
            return Calculated(demand, "driver", fromDriver: true, peak);
        }

        var plain = Plain(demand, "driver", fromDriver: true, peak);
        var needsFormula = demand.Variant.IsElastic && drive.HasStrongShocks;
        return needsFormula ? Larger(Formula(demand, "driver", fromDriver: true, peak), plain) : plain;
    }

    public static Shock OfLoad(Demand demand) =>
        Calculated(demand, "load", fromDriver: false, Torque.Known(demand.Drive.Duty.LoadPeakTorqueNm));

    /// <summary>A shock from the side on which the brake sits. Without the side, the worse one counts.</summary>
    public static Shock OfBrake(Demand demand)
    {
        var (duty, gearRatio) = (demand.Drive.Duty, demand.Drive.Speeds.GearRatio);
        var onDriver = Calculated(demand, "brake", fromDriver: true, Torque.Known(duty.BrakeTorqueNm * gearRatio));
        var onLoad = Calculated(demand, "brake", fromDriver: false, Torque.Known(duty.BrakeTorqueNm));
        return duty.BrakeSide switch
        {
            BrakeSide.Driver => onDriver,
            BrakeSide.Load => onLoad,
            _ => Larger(onDriver, onLoad) with
            {
                Required = Torque.Either(onDriver.Required, onLoad.Required, Unknowns.BrakeSide),
            },
        };
    }

    public Check Show(Check check, Demand demand)
    {
        var drive = demand.Drive;
        var peak = FromDriver ? "T_AS" : "T_LS";
        check.About(Subject).Factor(peak, PeakNm, "Nm");
        if (!ByFormula)
        {
            return TakesHeat(demand)
                ? demand.ShowTemperatureFactor(check).By($"T_Kmax ≥ {peak} · {demand.TemperatureSymbol}")
                : check.By(FromDriver ? "T_Kmax ≥ T_AS" : "T_Kmax ≥ T_LS");
        }

        var starts = StartsTable(demand);
        check
            .Factor(FromDriver ? "M_A" : "M_L", MassFactor(drive, FromDriver))
            .Factor(
                FromDriver ? "S_A" : "S_L",
                ShockFactor(drive, drive.ShockClass),
                source: drive.Catalog.ShockFactors.Source
            )
            .Factor("S_z", starts.FactorAt(drive.StartsPerHour), source: starts.Source)
            .Factor("S_t", demand.TemperatureFactor, source: demand.TemperatureSource);
        var formula = FromDriver ? "T_Kmax ≥ T_AS · M_A · S_A · S_z · S_t" : "T_Kmax ≥ T_LS · M_L · S_L · S_z · S_t";
        return AddsRunningTorque(drive, FromDriver)
            ? check.Factor("T_N", demand.Rated.RunningNm, "Nm").By($"{formula} + T_N · S_t")
            : check.By(formula);
    }

    /// <summary>
    /// By the formula for an elastic coupling. Behind a gearbox a stalled load takes the whole peak, so that must hold
    /// too.
    /// </summary>
    private static Shock Calculated(Demand demand, string subject, bool fromDriver, Torque peak)
    {
        var plain = Plain(demand, subject, fromDriver, peak);
        if (!demand.Variant.IsElastic && demand.Method.Torque != TorqueMethod.Din740)
        {
            return plain;
        }

        var formula = Formula(demand, subject, fromDriver, peak);
        return demand.Drive.Speeds.HasGearbox ? Larger(formula, plain) : formula;
    }

    private static Shock Plain(Demand demand, string subject, bool fromDriver, Torque peak) =>
        new(
            subject,
            fromDriver,
            peak.Nm,
            ByFormula: false,
            TakesHeat(demand) ? peak.Times(demand.TemperatureFactor) : peak
        );

    private static Shock Formula(Demand demand, string subject, bool fromDriver, Torque peak)
    {
        var drive = demand.Drive;
        var shockIsKnown = drive.HasLoadClass || drive.Duty.ShockClass != ShockClass.Unspecified;
        var unknowns =
            peak.Unknowns | (drive.HasInertias ? 0 : Unknowns.Inertias) | (shockIsKnown ? 0 : Unknowns.LoadClass);
        var startsFactor = StartsTable(demand).FactorAt(drive.StartsPerHour);
        var perShockFactorNm = peak.Nm * MassFactor(drive, fromDriver) * startsFactor * demand.TemperatureFactor;
        var runningNm = AddsRunningTorque(drive, fromDriver) ? demand.Rated.RunningNm * demand.TemperatureFactor : 0;

        // An unknown peak or mass factor may be as small as one likes; unknown shocks are at least light ones.
        var mayVanish = peak.Unknowns != Unknowns.None || !drive.HasInertias;
        var leastShockFactor = mayVanish ? 0 : ShockFactor(drive, shockIsKnown ? drive.ShockClass : ShockClass.Light);
        var worstNm = (perShockFactorNm * ShockFactor(drive, drive.ShockClass)) + runningNm;
        var leastNm = (perShockFactorNm * leastShockFactor) + runningNm;
        return new(subject, fromDriver, peak.Nm, ByFormula: true, new Torque(worstNm, leastNm, unknowns));
    }

    private static Shock Larger(Shock a, Shock b) =>
        (a.Required.Nm >= b.Required.Nm ? a : b) with
        {
            Required = Torque.Larger(a.Required, b.Required),
        };

    /// <summary>An element weakens with heat; metal does not.</summary>
    private static bool TakesHeat(Demand demand) =>
        demand.Variant.IsElastic && demand.Variant.TemperatureFactors is not null;

    private static double MassFactor(Drive drive, bool fromDriver) =>
        fromDriver ? drive.DriverMassFactor : drive.LoadMassFactor;

    /// <summary>A start has no running torque under it.</summary>
    private static bool AddsRunningTorque(Drive drive, bool fromDriver) => !fromDriver || drive.Duty.ShockWhileRunning;

    private static StepTableEntry StartsTable(Demand demand) =>
        demand is { Method.Torque: TorqueMethod.Din740, Variant.Starts: { } own }
            ? own
            : demand.Drive.Index.ShockStarts!;

    private static double ShockFactor(Drive drive, ShockClass shock) =>
        shock switch
        {
            ShockClass.Light => drive.Catalog.ShockFactors.Light,
            ShockClass.Medium => drive.Catalog.ShockFactors.Medium,
            _ => drive.Catalog.ShockFactors.Heavy,
        };
}
