using Coupling.CatalogCompiler.Reading;

namespace Coupling.CatalogCompiler.Validation;

/// <summary>The rules for what a descriptor says of a series and its variants.</summary>
internal static class SeriesRules
{
    private static readonly string[] Conditions = ["exact-alignment", "interference-fit", "steel-or-nodular-hubs"];

    // Without one of these a check is not open but left out, so a cell lost from one size would make that size look
    // better.
    private static readonly string[] AllOrNone =
    [
        "rated_torque_nm",
        "max_torque_nm",
        "backlash_free_torque_nm",
        "plain_speed_rpm",
    ];

    public static void Check(Catalog catalog, Series series, Origins origins)
    {
        var elastic = series.Element is not null;
        origins.Require(
            elastic || series.Kind != SeriesKind.General,
            series,
            "element",
            $"a general-purpose series is elastic, so it needs the name of its element"
        );
        origins.Require(
            !elastic || series.Kind is SeriesKind.General or SeriesKind.Servo,
            series,
            "element",
            $"a gear or rigid series has no elastic element"
        );
        origins.RequireUnique(series.Variants, "id", variant => variant.Id);
        origins.RequireUnique(series.Bushes, "bush", bush => bush.Id);
        origins.RequireUnique(series.DesignsOnRequest, "id", design => design.Id);
        MethodRules.Check(catalog, series, origins);

        foreach (var variant in series.Variants)
        {
            CheckVariant(variant, origins);
            CheckFeatures(catalog, variant, elastic, series.Kind == SeriesKind.Rigid, origins);
            foreach (var size in variant.Sizes)
            {
                SizeRules.Check(series, size, origins);
                HubRules.Check(series, size, origins);
            }

            SeatingRules.Check(series.Method, variant, origins);
            Trends.Check(variant, origins);
        }

        origins.RequireUnique(series.MotorAssignments, "frame", motor =>
            Phrase.Of($"{motor.Frame} with {Entry.Spell(motor.PowerKw)} kW at {Entry.Spell(motor.SpeedRpm)} rpm")
        );
        foreach (var motor in series.MotorAssignments)
        {
            var exists = series.Variants.Any(variant =>
                variant.Id == motor.Variant && variant.Sizes.Any(size => size.Id == motor.Size)
            );
            origins.Require(exists, motor, "size", $"this series has no {motor.Variant}/{motor.Size}");
            origins.Require(char.IsAsciiDigit(motor.Frame[0]), motor, "frame", $"must be an IEC frame, such as 225M");
            origins.Require(
                3000 % motor.SpeedRpm == 0,
                motor,
                "speed_rpm",
                $"must be a synchronous speed at 50 Hz, such as 3000, 1500, 1000 or 750"
            );
        }
    }

    /// <summary>
    /// A condition is a code that the engine and the wording know; any other would reach a quote unexplained.
    /// </summary>
    public static void CheckCodes(IEnumerable<string> codes, string[] known, object part, string key, Origins origins)
    {
        foreach (var code in codes)
        {
            origins.Require(known.Contains(code), part, key, $"{code} is not one of {string.Join(", ", known)}");
        }
    }

    private static void CheckVariant(Variant variant, Origins origins)
    {
        origins.Require(
            variant.Sizes.Count > 0,
            variant,
            "id",
            $"the first table of sizes has no row for {variant.Id}"
        );
        origins.RequireUnique(variant.Sizes, "size", size => size.Id);
        CheckCodes(variant.Conditions, Conditions, variant, "conditions", origins);
        foreach (var column in AllOrNone.Where(column => variant.Sizes.Any(size => origins[size].Has(column))))
        {
            foreach (var size in variant.Sizes)
            {
                origins.Require(
                    origins[size].Has(column),
                    size,
                    column,
                    $"needs a value, as the variant's other sizes have one"
                );
            }
        }

        var hubs = variant.Sizes.SelectMany(size => size.Hubs).ToList();
        var withGrip = hubs.Where(hub => hub.Grip.Count > 0).Select(hub => hub.Id).ToHashSet();
        foreach (var hub in hubs)
        {
            origins.Require(
                hub.Grip.Count > 0 || !withGrip.Contains(hub.Id),
                hub,
                "hub",
                $"needs rows in the table of grip, as it has in the other sizes"
            );
            origins.Require(
                hub.Half == 0 || !variant.Flanged,
                hub,
                "half",
                $"a flanged variant has one hub, and so no halves"
            );
        }

        if (variant.HasMinTemperatureC != variant.HasMaxTemperatureC)
        {
            origins[variant].Error("max_temperature_c", $"give both ends of the temperature range, or neither");
        }
        else if (variant.HasMinTemperatureC)
        {
            origins.Require(
                variant.MinTemperatureC < variant.MaxTemperatureC,
                variant,
                "max_temperature_c",
                $"must be above min_temperature_c"
            );
        }
    }

    private static void CheckFeatures(Catalog catalog, Variant variant, bool elastic, bool rigid, Origins origins)
    {
        origins.RequireUnique(variant.Features, "word", feature => feature.Word);
        origins.Require(
            !variant.Flanged || variant.Features.Any(feature => feature.Word == "flange"),
            variant,
            "flanged",
            $"goes together with the feature flange"
        );
        foreach (var feature in variant.Features)
        {
            origins.Require(
                catalog.Requirements.Any(known => known.Word == feature.Word),
                feature,
                "word",
                $"{feature.Word} is not in the table of requirements"
            );
            origins.Require(
                feature.Word != "taper-bush",
                feature,
                "word",
                $"taper-bush follows from the hubs, and is not listed"
            );
            origins.Require(
                feature.Word != (elastic ? "torsionally-stiff" : "elastic"),
                feature,
                "word",
                $"a series is elastic exactly when it has an element"
            );
            origins.Require(
                feature.Word != "rigid" || rigid,
                feature,
                "word",
                $"only a series of the kind rigid is rigid"
            );
            origins.Require(
                feature.Word != "atex" || feature.Limited,
                feature,
                "word",
                $"atex is always limited: an approval holds within its scope only"
            );
            origins.Require(
                !feature.Limited || feature.Scope is not null,
                feature,
                "scope",
                $"a limited feature needs its scope, which the open check quotes"
            );
        }
    }
}
