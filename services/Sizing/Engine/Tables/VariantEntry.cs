namespace Coupling.Engine.Tables;

/// <summary>A variant with its series, method and sizes at hand.</summary>
internal sealed class VariantEntry
{
    public VariantEntry(Catalog catalog, Series series, Variant variant)
    {
        Series = series;
        Variant = variant;
        Method = series.Method;
        Maker = catalog.Makers.First(maker => maker.Id == series.Maker).Title;
        ServiceFactors = [.. Method.ServiceFactors];
        PrintsAxialLoads = variant.Sizes.Any(size => size.HasAxialLoadKn);
        Sizes = [.. variant.Sizes.Select((size, position) => new SizeEntry(catalog, this, size, position))];
    }

    public Series Series { get; }

    public Variant Variant { get; }

    public Method Method { get; }

    public string Maker { get; }

    public ServiceFactorRow[] ServiceFactors { get; }

    public bool PrintsAxialLoads { get; }

    public SizeEntry[] Sizes { get; }

    public bool IsElastic => Series.Element is not null;

    public bool IsSleeve => Method.Seating == Seating.Sleeve;

    /// <summary>Its sizes are made for their shafts, and cannot be supplied pilot-bored.</summary>
    public bool NeedsShafts => Method.Seating is Seating.NominalBore or Seating.ReducibleBore or Seating.Sleeve;
}
