namespace Coupling.Engine.Checks;

/// <summary>z ≤ z_max, the end of the series' table. No catalogue forbids more starts, so more are open.</summary>
internal static class StartsCheck
{
    private const double MostWithoutATable = 120;

    public static void Run(Demand demand, Worksheet sheet)
    {
        var table = demand.Variant.Starts;
        var most = table?.End ?? MostWithoutATable;
        var outcome = Outcome.Of(demand.Drive.StartsPerHour, atMost: most).OrOpen(Code.TooManyStarts);

        if (sheet.Add(CheckKind.Starts, outcome, "1/h") is { } check)
        {
            check.By("z_max ≥ z").From(table?.Source ?? demand.Variant.Variant.Source).Citing(most);
        }
    }
}
