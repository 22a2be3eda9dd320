namespace Coupling.Engine.Methods;

/// <summary>One size, tried against what a drive demands of its variant.</summary>
internal readonly record struct Trial(Demand Demand, SizeEntry Entry)
{
    private const string NoGreyIronCondition = "steel-or-nodular-hubs";

    public Drive Drive => Demand.Drive;

    public Duty Duty => Demand.Drive.Duty;

    public Method Method => Demand.Method;

    public Variant Variant => Demand.Variant.Variant;

    public Size Size => Entry.Size;

    public Seating Seating => Demand.Variant.Seating;

    public bool IsFlanged => Demand.Variant.IsFlanged;

    public bool IsAbovePlainSpeed => Entry.PlainSpeedRpm is { } rpm && Drive.Speeds.WorstTopRpm > rpm;

    public bool RulesOutGreyIron => IsAbovePlainSpeed && Method.HighSpeedConditions.Contains(NoGreyIronCondition);

    /// <summary>
    /// T_Kmax, where printed. For a sleeve it is M_max of the thinner shaft's row, scaled by a reduced screw torque.
    /// </summary>
    public double? MaxTorqueNm =>
        Demand.Variant.IsSleeve
            ? Entry.Hubs[0].GripOn(Drive.ThinnerShaftMm)?.TorqueNm * Drive.ScrewTorqueShare
            : Entry.MaxTorqueNm;
}
