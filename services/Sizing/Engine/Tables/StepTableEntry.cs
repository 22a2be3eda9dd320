namespace Coupling.Engine.Tables;

/// <summary>
/// A <see cref="StepTable"/> to read from. Past either end the nearest step applies, and the check that owns the table
/// says so.
/// </summary>
internal sealed class StepTableEntry(StepTable table)
{
    private readonly (double UpTo, double Value)[] steps = [.. table.Steps.Select(step => (step.UpTo, step.Value))];

    public double Start { get; } = table.Start;

    public double End => steps[^1].UpTo;

    public string Source { get; } = table.Source;

    public static StepTableEntry? Of(StepTable? table) => table is null ? null : new(table);

    public bool Covers(double value) => value >= Start && value <= End;

    /// <summary>A factor on the load: on a boundary, the lower of the two.</summary>
    public double FactorAt(double value)
    {
        var i = IndexOf(value);
        var isOnBoundary = value == steps[i].UpTo && i + 1 < steps.Length;
        return isOnBoundary ? Math.Min(steps[i].Value, steps[i + 1].Value) : steps[i].Value;
    }

    /// <summary>A limit that holds up to and including the end of its step.</summary>
    public double LimitAt(double value) => steps[IndexOf(value)].Value;

    private int IndexOf(double value)
    {
        var i = 0;
        while (i + 1 < steps.Length && value > steps[i].UpTo)
        {
            i++;
        }

        return i;
    }
}
