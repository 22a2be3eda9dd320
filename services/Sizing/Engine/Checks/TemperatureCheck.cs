namespace Coupling.Engine.Checks;

/// <summary>
/// θ_min ≤ θ ≤ θ_max: the ambient against the continuous range, and then against the reach of the factor table.
/// </summary>
internal static class TemperatureCheck
{
    private const double AssumedMinC = -20;
    private const double AssumedMaxC = 80;

    public static void Run(Demand demand, Worksheet sheet)
    {
        var (variant, ambientC) = (demand.Variant, demand.Drive.AmbientC);
        var isPrinted = variant.RangeC is not null;
        var (minC, maxC) = variant.RangeC ?? (AssumedMinC, AssumedMaxC);
        var (outcome, tableSource) = (Outcome.Pass, default(string));
        if (ambientC < minC || ambientC > maxC)
        {
            outcome = isPrinted ? Outcome.Fail(Code.OutsideTemperatureRange) : Outcome.Open(Code.NoTemperatureRange);
        }
        else if (variant.TemperatureFactors is { } factors && !factors.Covers(ambientC))
        {
            (minC, maxC) = (factors.Start, factors.End);
            (outcome, tableSource) = (Outcome.Open(Code.OutsideFactorTable), factors.Source);
        }

        if (!isPrinted)
        {
            sheet.Assume(Code.AssumedTemperatureRange, AssumedMinC, AssumedMaxC);
        }

        outcome = outcome with { Required = ambientC, Permitted = ambientC < minC ? minC : maxC };
        if (sheet.Add(CheckKind.Temperature, outcome, "°C") is { } check)
        {
            check.By("θ_min ≤ θ ≤ θ_max").From(tableSource ?? variant.Variant.Source).Citing(minC, maxC);
            check.Factor("θ_min", minC, "°C").Factor("θ_max", maxC, "°C");
        }
    }
}
