namespace Coupling.Engine.Tables;

/// <summary>
/// A catalogue version, cross-referenced once so that sizing a duty looks nothing up twice. Its entries copy the
/// figures that every search reads: the catalogue's own messages lie too far apart for the processor's cache.
/// </summary>
internal sealed class CatalogIndex
{
    public CatalogIndex(Catalog catalog)
    {
        Catalog = catalog;
        Machines = new MachineNames(catalog);
        ShockStarts = StepTableEntry.Of(catalog.ShockFactors?.Starts);
        Variants =
        [
            .. catalog.Series.SelectMany(series =>
                series.Variants.Select(variant => new VariantEntry(catalog, series, variant))
            ),
        ];
        foreach (var size in Variants.SelectMany(variant => variant.Sizes))
        {
            Couplings.Add(size.Coupling, size);
            foreach (var hub in size.Hubs)
            {
                HubChoices.Add(hub.Hub.Id);
                HubChoices.Add(hub.Bush?.Id ?? HubEntry.AnyFinishBore);
            }
        }

        Dictionary<string, FrameName> frames = [];
        MotorRows = catalog
            .Series.SelectMany(series =>
                series.MotorAssignments.Select(row => new MotorRow(
                    row,
                    Couplings[$"{series.Id}/{row.Variant}/{row.Size}"],
                    FrameOf(row.Frame)
                ))
            )
            .ToLookup(row => Watts(row.Assignment.PowerKw));
        MotorFrames = MotorRows
            .SelectMany(rows => rows)
            .GroupBy(row => (row.Frame.Frame?.Frame, row.Assignment.SpeedRpm))
            .Select(rows => new ListedFrame(
                rows.First(),
                rows.Min(row => row.Assignment.PowerKw),
                rows.Max(row => row.Assignment.PowerKw)
            ))
            .ToLookup(listed => listed.Row.Frame.Frame?.Frame);

        FrameName FrameOf(string name) =>
            frames.TryGetValue(name, out var frame)
                ? frame
                : frames[name] = FrameName.Read($"IEC {name}", powerKw: 0, catalog);
    }

    public Catalog Catalog { get; }

    public MachineNames Machines { get; }

    /// <summary>S_z of the shock formula, for a series that has no table of its own for it.</summary>
    public StepTableEntry? ShockStarts { get; }

    public VariantEntry[] Variants { get; }

    public Dictionary<string, SizeEntry> Couplings { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>All that a duty may give as <c>driver_hub</c> or <c>driven_hub</c>.</summary>
    public HashSet<string> HubChoices { get; } =
        new(StringComparer.OrdinalIgnoreCase) { HubEntry.AnyTaperBush, HubEntry.AnyFinishBore, HubEntry.PilotBored };

    /// <summary>The rows of every motor table, by <see cref="Watts"/>.</summary>
    public ILookup<long, MotorRow> MotorRows { get; }

    /// <summary>
    /// The same rows, one for each frame and speed, however many series list it. By the frame's IEC number.
    /// </summary>
    public ILookup<string?, ListedFrame> MotorFrames { get; }

    public static long Watts(double powerKw) => (long)Math.Round(powerKw * 1000);
}

internal sealed record MotorRow(MotorAssignment Assignment, SizeEntry Size, FrameName Frame)
{
    public double? ShaftMm => Frame.ShaftMm(Assignment.SpeedRpm);
}

/// <summary>The powers that the motor tables list for one frame at one speed.</summary>
/// <param name="Row">One of its rows, for the frame and the speed.</param>
/// <param name="LeastKw">The lowest power.</param>
/// <param name="MostKw">The highest.</param>
internal sealed record ListedFrame(MotorRow Row, double LeastKw, double MostKw);
