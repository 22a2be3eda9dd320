using Coupling.CatalogTables;
using Coupling.CatalogTables.Boring;
using Coupling.Drawings;
using Coupling.Drawings.Outlines;
using Coupling.Languages;
using Coupling.Printing;

namespace Coupling.Catalogs.Tests.Drawings;

/// <summary>Couplings of the built-in catalogue, to be drawn.</summary>
internal static class Couplings
{
    public static CompiledCatalog BuiltIn { get; } = BuiltInCatalog.Load();

    public static Press Press { get; } = new(null, "");

    public static Language German => Language.Named("de")!;

    public static IEnumerable<(string Id, Variant Variant, Size Size)> Sizes =>
        from series in BuiltIn.Content.Series
        from variant in series.Variants
        from size in variant.Sizes
        select ($"{series.Id}/{variant.Id}/{size.Id}", variant, size);

    /// <summary>
    /// Every size. The driver has its first hub at its largest bore; the driven side has its last, with none.
    /// </summary>
    public static IEnumerable<BoredCoupling> All =>
        Sizes.Select(each => AtLargestBore(each.Id, each.Variant, each.Size));

    public static BoredCoupling Of(string id, double? driverMm = null, double? drivenMm = null, string driverHub = "")
    {
        var bores = new Bores { DriverHub = driverHub };
        if (driverMm is not null)
        {
            bores.DriverShaftMm = driverMm.Value;
        }

        if (drivenMm is not null)
        {
            bores.DrivenShaftMm = drivenMm.Value;
        }

        return new(BuiltIn, id, bores);
    }

    public static async Task<byte[]> FileAsync(this Outline outline, DrawingFormat format, Language? language = null) =>
        (
            await DrawingFile.OfAsync(
                outline,
                format,
                language ?? Language.English,
                Press,
                cancellation: TestContext.Current.CancellationToken
            )
        ).Content;

    private static BoredCoupling AtLargestBore(string id, Variant variant, Size size) =>
        new(
            BuiltIn,
            id,
            new()
            {
                DriverHub = size.Hubs[0].Id,
                DriverShaftMm = size.Hubs[0].MaxBoreMm,
                DrivenHub = variant.Flanged ? "" : size.Hubs[^1].Id,
            }
        );
}
