namespace Coupling.Engine.Tables;

/// <summary>A variant with its series, method and sizes at hand.</summary>
internal sealed class VariantEntry
{
    public VariantEntry(Catalog catalog, Series series, Variant variant)
    {
        Series = series;
        Variant = variant;
        Method = series.Method;
        Seating = Method.Seating;
        IsElastic = series.Element is not null;
        IsFlanged = variant.Flanged;
        RangeC = variant.HasMaxTemperatureC ? (variant.MinTemperatureC, variant.MaxTemperatureC) : null;
        TemperatureFactors = StepTableEntry.Of(variant.TemperatureFactors);
        Starts = StepTableEntry.Of(Method.Starts);
        OffsetsBySpeed = StepTableEntry.Of(Method.Offsets?.BySpeed);
        Maker = catalog.Makers.First(maker => maker.Id == series.Maker).Title;
        SeriesOrder = catalog.Series.Index().First(other => ReferenceEquals(other.Item, series)).Index;
        VariantOrder = series.Variants.Index().First(other => ReferenceEquals(other.Item, variant)).Index;
        ServiceFactors = [.. Method.ServiceFactors];
        PrintsAxialLoads = variant.Sizes.Any(size => size.HasAxialLoadKn);
        Sizes = [.. variant.Sizes.Select((size, position) => new SizeEntry(catalog, this, size, position))];
        Reaches = Array.ConvertAll(Sizes, Reach.Of);
        WidestShaftsMm = Array.ConvertAll(Sizes, size => size.WidestShaftMm);
        var plain = variant.Sizes.TakeWhile(size => size is { HasRatedTorqueNm: true, HasSizeFactor: false });
        PlainRatingsNm = NeedsShafts ? [] : [.. plain.Select(size => size.RatedTorqueNm)];
        IsOrderedByBore =
            NeedsShafts
            && variant.Sizes.All(size => size.Hubs.Count == 1)
            && variant.Sizes.Zip(variant.Sizes.Skip(1)).All(IsWider);
    }

    public Series Series { get; }

    public Variant Variant { get; }

    public Method Method { get; }

    public Seating Seating { get; }

    public bool IsElastic { get; }

    /// <summary>Its driven side is a flange, and has no hub.</summary>
    public bool IsFlanged { get; }

    /// <summary>Its continuous temperatures, where printed.</summary>
    public (double Min, double Max)? RangeC { get; }

    public StepTableEntry? TemperatureFactors { get; }

    /// <summary>The method's figure by starts an hour.</summary>
    public StepTableEntry? Starts { get; }

    /// <summary>The share of its offset limits that is left at a speed.</summary>
    public StepTableEntry? OffsetsBySpeed { get; }

    public string Maker { get; }

    public int SeriesOrder { get; }

    public int VariantOrder { get; }

    public ServiceFactorRow[] ServiceFactors { get; }

    public bool PrintsAxialLoads { get; }

    public SizeEntry[] Sizes { get; }

    /// <summary>Of each of <see cref="Sizes"/>, side by side in memory.</summary>
    public Reach[] Reaches { get; }

    /// <inheritdoc cref="Reaches"/>
    public double[] WidestShaftsMm { get; }

    /// <summary>
    /// T_KN of the leading sizes that are chosen by their torque and have no factor of their own, side by side in
    /// memory.
    /// </summary>
    public double[] PlainRatingsNm { get; }

    /// <summary>Its sizes are chosen by their one hub, and each takes thicker shafts than the one before.</summary>
    public bool IsOrderedByBore { get; }

    public bool IsSleeve => Seating == Seating.Sleeve;

    /// <summary>Its sizes are made for their shafts, and cannot be supplied pilot-bored.</summary>
    public bool NeedsShafts => Seating is Seating.NominalBore or Seating.ReducibleBore or Seating.Sleeve;

    private bool IsWider((Size Before, Size Next) pair) =>
        IsSleeve
            ? pair.Next.Hubs[0].MinBoreMm > pair.Before.Hubs[0].MinBoreMm
                && pair.Next.Hubs[0].MaxBoreMm > pair.Before.Hubs[0].MaxBoreMm
            : pair.Next.NominalMm > pair.Before.NominalMm;
}
