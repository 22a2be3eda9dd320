using Coupling.Contracts;

namespace Coupling.CatalogTables.Boring;

/// <summary>
/// One size with a hub on either side, as it is drawn and mounted. It has not been sized, and has no verdict.
/// </summary>
public sealed class BoredCoupling
{
    /// <param name="catalog">The version that it comes from.</param>
    /// <param name="coupling"><c>series/variant/size</c>, in any case.</param>
    /// <param name="bores">Null for none.</param>
    /// <exception cref="CouplingException">There is no such coupling, or its hubs do not take these bores.</exception>
    public BoredCoupling(CompiledCatalog catalog, string coupling, Bores? bores)
    {
        if (coupling.Split('/') is not [var series, var variant, var size])
        {
            throw new CouplingException("", $"A coupling is named as SERIES/VARIANT/SIZE, such as habix/92sha/65.");
        }

        Catalog = catalog;
        Series = Pick(series, catalog.Content.Series, known => known.Id);
        Variant = Pick(variant, Series.Variants, known => known.Id);
        Size = Pick(size, Variant.Sizes, known => known.Id);
        (Driver, Driven) = Bore(bores ?? new());
    }

    public CompiledCatalog Catalog { get; }

    public Series Series { get; }

    public Variant Variant { get; }

    public Size Size { get; }

    public BoredHub Driver { get; }

    /// <summary>Null where that side is a flange.</summary>
    public BoredHub? Driven { get; }

    public string Id => $"{Series.Id}/{Variant.Id}/{Size.Id}";

    public string Maker => Catalog.Content.Makers.First(maker => maker.Id == Series.Maker).Title;

    public IReadOnlyList<BoredHub> Hubs => Driven is null ? [Driver] : [Driver, Driven];

    /// <summary>Overall, with these hubs; null where it is not printed.</summary>
    public double? LengthMm =>
        Size.HasLengthMm ? Size.LengthMm
        : Driven is { Hub.HasInstalledLengthMm: true } && Driver.Hub.HasInstalledLengthMm
            ? Driver.Hub.InstalledLengthMm + Driven.Hub.InstalledLengthMm
        : null;

    private static T Pick<T>(string id, IList<T> known, Func<T, string> idOf)
        where T : class =>
        known.FirstOrDefault(item => idOf(item) == id)
        ?? known.FirstOrDefault(item => idOf(item).Equals(id, StringComparison.OrdinalIgnoreCase))
        ?? throw new CouplingException(
            "",
            $"There is no such coupling: {Phrase.Quote(id)} is none of {string.Join(", ", known.Select(idOf))}."
        );

    private (BoredHub, BoredHub?) Bore(Bores bores)
    {
        if (bores.BoreTolerance.Length > 0 && !BoreTolerances.Includes(bores.BoreTolerance))
        {
            throw new CouplingException("bore_tolerance", $"must be the ISO tolerance of a bore, such as H7");
        }

        var drivers = HubsFor(ShaftOrder.OfDriver(bores));
        if (Variant.Flanged)
        {
            var field = bores.HasDrivenShaftMm ? "driven_shaft_mm" : "driven_hub";
            return bores is { HasDrivenShaftMm: false, DrivenHub: "" }
                ? (drivers[0], null)
                : throw new CouplingException(field, $"must be left out: the driven side is a flange");
        }

        var drivens = HubsFor(ShaftOrder.OfDriven(bores));
        var pairs =
            from driver in drivers
            from driven in drivens
            where driver.Hub.Half == 0 || driver.Hub.Half != driven.Hub.Half
            orderby driver.IsConfirmed && driven.IsConfirmed descending
            select (driver, driven);
        return pairs.ToList() is [var best, ..]
            ? best
            : throw new CouplingException(
                bores.DrivenHub.Length > 0 ? "driven_hub" : "driven_shaft_mm",
                $"needs hub {drivens[0].Hub.Id} as the other side does, but the two halves differ"
            );
    }

    private List<BoredHub> HubsFor(ShaftOrder shaft)
    {
        if (shaft.Mm is { } mm && !(double.IsFinite(mm) && mm > 0))
        {
            throw new CouplingException($"{shaft.Side}_shaft_mm", $"must be above 0");
        }

        var admitted = Size.Hubs.Where(shaft.Admits).ToList();
        if (admitted.Count == 0)
        {
            var ids = string.Join(", ", Size.Hubs.Select(hub => hub.Id));
            throw new CouplingException($"{shaft.Side}_hub", $"must be one of {ids}");
        }

        var fitting = admitted
            .Select(hub => BoredHub.Of(Catalog.Content, Series, Size, hub, shaft))
            .OfType<BoredHub>()
            .OrderByDescending(hub => hub.IsConfirmed)
            .ToList();
        return fitting.Count > 0
            ? fitting
            : throw new CouplingException(
                $"{shaft.Side}_shaft_mm",
                $"{shaft.Mm:0.###} mm is no bore of {Size.Designation}: {Phrase.Join("; ", admitted.Select(BoresOf))}"
            );
    }

    private Phrase BoresOf(Hub hub)
    {
        if (Series.Bushes.FirstOrDefault(bush => bush.Id == hub.Bush) is { } bush)
        {
            var stock = bush.BoresMm.Where(mm => mm >= hub.MinBoreMm && mm <= hub.MaxBoreMm);
            return $"hub {hub.Id} takes {Phrase.Join(" / ", stock.Select(mm => Phrase.Of($"{mm}")))} mm";
        }

        return hub.MinBoreMm == hub.MaxBoreMm ? Phrase.Of($"hub {hub.Id} takes {hub.MaxBoreMm} mm")
            : hub.HasMinBoreMm ? Phrase.Of($"hub {hub.Id} takes {hub.MinBoreMm} to {hub.MaxBoreMm} mm")
            : hub.HasPilotBoreMm ? Phrase.Of($"hub {hub.Id} takes over {hub.PilotBoreMm} up to {hub.MaxBoreMm} mm")
            : $"hub {hub.Id} takes up to {hub.MaxBoreMm} mm";
    }
}
