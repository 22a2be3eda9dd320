namespace Coupling.Engine.Methods;

/// <summary>
/// A duty's three offsets over a size's three limits. The share of an offset without a printed limit counts as 0.
/// </summary>
internal readonly struct OffsetShares
{
    private readonly Duty duty;
    private readonly double speedFactor;
    private readonly double radialLimitMm;
    private readonly double axialLimitMm;
    private readonly double angularLimitDeg;

    public OffsetShares(in Trial trial, double rpm)
    {
        var (limits, rule) = (trial.Entry.Offsets, trial.Method.Offsets);
        duty = trial.Duty;
        var shrinksWithSpeed = rule.Method == OffsetMethod.RadialAndAngular && !limits.HasUpToRpm;
        speedFactor = shrinksWithSpeed ? trial.Demand.Variant.OffsetsBySpeed!.LimitAt(rpm) : 1;
        radialLimitMm = limits.RadialMm * speedFactor;
        axialLimitMm = limits.AxialMm * speedFactor;
        angularLimitDeg = speedFactor * AngleDeg(trial.Entry);
    }

    public double Radial => Share(duty.RadialOffsetMm, radialLimitMm);

    public double Axial => Share(duty.AxialOffsetMm, axialLimitMm);

    public double Angular => Share(duty.AngularOffsetDeg, angularLimitDeg);

    public double Sum => Radial + Axial + Angular;

    public double Largest => Math.Max(Radial, Math.Max(Axial, Angular));

    /// <summary>How many kinds of offset are above zero.</summary>
    public int Kinds =>
        Math.Sign(duty.RadialOffsetMm) + Math.Sign(duty.AxialOffsetMm) + Math.Sign(duty.AngularOffsetDeg);

    public bool LacksALimit =>
        (duty.RadialOffsetMm > 0 && radialLimitMm == 0)
        || (duty.AxialOffsetMm > 0 && axialLimitMm == 0)
        || (duty.AngularOffsetDeg > 0 && angularLimitDeg == 0);

    public Check Show(Check check)
    {
        Show(check, "ΔW_r", duty.RadialOffsetMm, "ΔK_r", radialLimitMm, "mm");
        Show(check, "ΔW_a", duty.AxialOffsetMm, "ΔK_a", axialLimitMm, "mm");
        Show(check, "ΔW_w", duty.AngularOffsetDeg, "ΔK_w", angularLimitDeg, "°");
        return speedFactor == 1 ? check : check.Factor("FKV", speedFactor);
    }

    /// <summary>Some catalogues print the angle as a difference in the gap, across the outer diameter.</summary>
    private static double AngleDeg(SizeEntry size) =>
        size.Offsets is { HasAngularGapMm: true, HasAngularDeg: false }
            ? double.RadiansToDegrees(Math.Atan(size.Offsets.AngularGapMm / (size.OuterDiameterMm ?? 0)))
            : size.Offsets.AngularDeg;

    private static double Share(double offset, double limit) => limit > 0 ? offset / limit : 0;

    private static void Show(
        Check check,
        string offsetSymbol,
        double offset,
        string limitSymbol,
        double limit,
        string unit
    )
    {
        if (offset > 0)
        {
            check.Factor(offsetSymbol, offset, unit);
        }

        if (offset > 0 && limit > 0)
        {
            check.Factor(limitSymbol, limit, unit);
        }
    }
}
