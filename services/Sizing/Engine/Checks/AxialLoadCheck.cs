namespace Coupling.Engine.Checks;

/// <summary>
/// F_ax ≤ F_max, the load printed for a vertical shaft. A sleeve takes it under <see cref="GripCheck"/> instead.
/// </summary>
internal static class AxialLoadCheck
{
    public static void Run(in Trial trial, Worksheet sheet)
    {
        var (drive, size, variant) = (trial.Drive, trial.Size, trial.Demand.Variant);
        var carriesShaft = drive.IsVertical && variant.PrintsAxialLoads;
        if (variant.IsSleeve || (drive.AxialForceKn == 0 && !carriesShaft))
        {
            return;
        }

        var forceKn = Printed.If(drive.AxialForceKn > 0 || trial.Duty.HasAxialForceKn, drive.AxialForceKn);
        var limitKn = Printed.If(carriesShaft && size.HasAxialLoadKn, size.AxialLoadKn);
        var outcome = Outcome.OfPrinted(
            forceKn,
            atMost: limitKn,
            limitKn is null ? Code.NoAxialLimit : Code.AxialForceNotGiven
        );

        if (sheet.Add(CheckKind.Requirement, outcome, "kN") is { } check)
        {
            check.About("axial-force").By("F_max ≥ F_ax").From(size.Source);
        }
    }
}
