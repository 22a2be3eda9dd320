namespace Coupling.Engine.Tables;

/// <summary>A hub with its bush, its grip table and the limit of its keyway at hand.</summary>
internal sealed class HubEntry
{
    public const string AnyTaperBush = "taper-bush";
    public const string AnyFinishBore = "finish-bore";
    public const string PilotBored = "pilot-bored";

    private readonly Material material;
    private readonly Grip[] grip;
    private readonly KeyPressureLimit? keyPressureLimit;
    private readonly KeyPressureLimit? nodularIronLimit;

    public HubEntry(Catalog catalog, Series series, Hub hub)
    {
        Hub = hub;
        (Kind, Half, MaxBoreMm, material) = (hub.Kind, hub.Half, hub.MaxBoreMm, hub.Material);
        MinBoreMm = Printed.If(hub.HasMinBoreMm, hub.MinBoreMm);
        PilotBoreMm = Printed.If(hub.HasPilotBoreMm, hub.PilotBoreMm);
        DoubtfulAboveMm = Printed.If(hub.HasDoubtfulAboveMm, hub.DoubtfulAboveMm);
        LengthMm = Printed.If(hub.HasLengthMm, hub.LengthMm);
        Bush = hub.Kind == HubKind.TaperBush ? series.Bushes.First(bush => bush.Id == hub.Bush) : null;
        StockBoresMm = Bush is null ? [] : [.. Bush.BoresMm];
        FlatKeywayBoresMm = Bush is null ? [] : [.. Bush.FlatKeywayBoresMm];
        grip = [.. hub.Grip];
        keyPressureLimit = catalog.KeyPressureLimits.FirstOrDefault(limit => limit.Material == hub.Material);
        nodularIronLimit = catalog.KeyPressureLimits.FirstOrDefault(limit => limit.Material == Material.NodularIron);
    }

    public Hub Hub { get; }

    public HubKind Kind { get; }

    /// <summary>Which half of the coupling it is; 0 where they are alike.</summary>
    public int Half { get; }

    public double MaxBoreMm { get; }

    public double? MinBoreMm { get; }

    public double? PilotBoreMm { get; }

    public double? DoubtfulAboveMm { get; }

    public double? LengthMm { get; }

    public TaperBush? Bush { get; }

    public double[] StockBoresMm { get; }

    public double[] FlatKeywayBoresMm { get; }

    public bool CanBeLeftUnbored => Kind == HubKind.FinishBore || (Bush is null && PilotBoreMm is not null);

    public double? InstalledLengthMm => Printed.If(Hub.HasInstalledLengthMm, Hub.InstalledLengthMm);

    public double? MassKg => Printed.If(Hub.HasMassKg, Hub.MassKg);

    public bool PrintsGrip => grip.Length > 0;

    /// <summary>
    /// Where grey iron is ruled out, the hub is taken to be of nodular iron, the weaker of what is left.
    /// </summary>
    public Material MaterialWhen(bool noGreyIron) =>
        noGreyIron && material == Material.GreyIron ? Material.NodularIron : material;

    public KeyPressureLimit? KeyPressureLimitWhen(bool noGreyIron) =>
        MaterialWhen(noGreyIron) == material ? keyPressureLimit : nodularIronLimit;

    /// <summary>The row of this shaft, or between rows the lower; none below the first, or without a shaft.</summary>
    public Grip? GripOn(double? shaftMm)
    {
        Grip? found = null;
        foreach (var row in grip)
        {
            found = row.ShaftMm <= shaftMm ? row : found;
        }

        return found;
    }

    /// <summary>Whether it is what a duty asks for by <c>driver_hub</c> or <c>driven_hub</c>.</summary>
    public bool Is(string choice) => choice.Length == 0 || IsNamedBy(choice);

    private bool IsNamedBy(string choice) =>
        choice.Equals(Hub.Id, StringComparison.OrdinalIgnoreCase)
        || choice.Equals(Bush is null ? AnyFinishBore : AnyTaperBush, StringComparison.OrdinalIgnoreCase)
        || choice == Bush?.Id
        || (choice.Equals(PilotBored, StringComparison.OrdinalIgnoreCase) && CanBeLeftUnbored);
}
