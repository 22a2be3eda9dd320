using Coupling.Contracts;

namespace Coupling.Drawings.Outlines;

/// <summary>
/// The room that an assembled coupling takes, from printed figures alone. Where a shape is not known, it is drawn at
/// the outer diameter: a part that clears the outline clears the hubs.
/// </summary>
public sealed class Outline
{
    private const double Tolerance = 1e-6;

    public Outline(BoredCoupling coupling)
    {
        Coupling = coupling;
        Missing = [.. MissingFigures()];
        Bodies = Missing.Count > 0 ? [] : [.. BuildBodies()];
    }

    public static Phrase Notice => $"Outline: envelope, no production drawing";

    public BoredCoupling Coupling { get; }

    /// <summary>The figures that it needs and the catalogue lacks. With any, it has no bodies.</summary>
    public IReadOnlyList<Phrase> Missing { get; }

    /// <summary>From the driver's end.</summary>
    public IReadOnlyList<Body> Bodies { get; }

    public double DiameterMm => Coupling.Size.OuterDiameterMm;

    public double LengthMm => Coupling.LengthMm ?? 0;

    public Phrase Title => $"{Coupling.Size.Designation}. {Notice}";

    public Phrase WhyNotDrawn =>
        $"{Coupling.Size.Designation} cannot be drawn. Not in the catalogue’s tables: {Phrase.Join(", ", Missing)}.";

    public IEnumerable<string> Sources =>
        Coupling.Hubs.SelectMany(side => new[] { side.Hub.Source, side.Seat.Key?.Source }).OfType<string>().Distinct();

    internal bool IsRigid => Coupling.Series.Kind == SeriesKind.Rigid;

    internal Body? Middle => Bodies.FirstOrDefault(body => body.Side is null);

    /// <summary>Whether the room that the hubs' lengths leave is the gap that the catalogue prints.</summary>
    internal bool HasPrintedGap =>
        Middle is { } middle
        && Coupling.Size is { HasMaxGapMm: true } size
        && middle.LengthMm <= size.MaxGapMm + Tolerance
        && middle.LengthMm >= (size.HasMinGapMm ? size.MinGapMm : size.MaxGapMm) - Tolerance;

    public Drawing Describe(Language language)
    {
        var drawing = new Drawing
        {
            Name = DrawingRequests.DrawingName(Coupling.Id),
            Designation = Coupling.Size.Designation,
            CatalogVersion = Coupling.Catalog.Version,
            Bodies = { Bodies.Select(body => Describe(body, language)) },
            Remarks = { OutlineRemarks.On(this).Select(remark => remark.In(language)) },
            Missing = { Missing.Select(figure => figure.In(language)) },
            Sources = { Sources },
        };
        if (Coupling.Size.HasOuterDiameterMm)
        {
            drawing.OuterDiameterMm = DiameterMm;
        }

        if (Coupling.LengthMm is { } lengthMm)
        {
            drawing.LengthMm = lengthMm;
        }

        return drawing;
    }

    private static DrawnBody Describe(Body body, Language language)
    {
        var drawn = new DrawnBody
        {
            Title = body.Name.In(language),
            StartMm = body.StartMm,
            EndMm = body.EndMm,
        };
        if (body.BoreMm is { } boreMm)
        {
            drawn.BoreMm = boreMm;
        }

        if (body is { ShoulderMm: { } shoulderMm, HubDiameterMm: { } bossMm })
        {
            drawn.BossDiameterMm = bossMm;
            drawn.BossLengthMm = Math.Abs(shoulderMm - body.OuterEndMm);
        }

        return drawn;
    }

    /// <summary>
    /// A flanged variant whose table leaves out its hub's length has the hub of its size's other variants.
    /// </summary>
    private double? LengthOf(Hub hub)
    {
        var alike =
            from variant in Coupling.Series.Variants
            from size in variant.Sizes
            from other in size.Hubs
            where Coupling.Variant.Flanged && (size.Id, other.Id) == (Coupling.Size.Id, hub.Id)
            select other;
        return alike.Prepend(hub).FirstOrDefault(each => each.HasLengthMm)?.LengthMm;
    }

    private IEnumerable<Phrase> MissingFigures()
    {
        if (!Coupling.Size.HasOuterDiameterMm)
        {
            yield return $"outer diameter";
        }
        else if (Coupling.Hubs.Any(side => side.Seat.BoreMm >= DiameterMm))
        {
            yield return $"an outer diameter that has room for this bore";
        }

        if (Coupling.LengthMm is null)
        {
            yield return $"overall length";
        }

        if (!IsRigid && Coupling.Hubs.Any(side => LengthOf(side.Hub) is null))
        {
            yield return $"hub length";
        }
        else if (!IsRigid && Coupling.Hubs.Sum(side => LengthOf(side.Hub)) > Coupling.LengthMm + Tolerance)
        {
            yield return $"an overall length that has room for both hubs";
        }
    }

    private IEnumerable<Body> BuildBodies()
    {
        var (driver, driven) = (Coupling.Driver, Coupling.Driven);
        var driverEndsMm = IsRigid ? LengthMm / 2 : LengthOf(driver.Hub) ?? 0;
        var drivenStartsMm =
            driven is null ? LengthMm
            : IsRigid ? LengthMm / 2
            : LengthMm - (LengthOf(driven.Hub) ?? 0);

        yield return new(IsRigid ? Phrase.Of($"Driver half") : $"Driver hub", 0, driverEndsMm, DiameterMm, driver);
        if (drivenStartsMm > driverEndsMm + Tolerance)
        {
            yield return new(
                driven is null ? Phrase.Of($"Element and flange") : $"Element",
                driverEndsMm,
                drivenStartsMm,
                DiameterMm
            );
        }

        if (driven is not null)
        {
            yield return new(
                IsRigid ? Phrase.Of($"Driven half") : $"Driven hub",
                LengthMm,
                drivenStartsMm,
                DiameterMm,
                driven
            );
        }
    }
}
