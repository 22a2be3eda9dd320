using Coupling.CatalogCompiler.Reading;

namespace Coupling.CatalogCompiler.Validation;

/// <summary>The rules for a catalogue as a whole, and for the tables that belong to no maker.</summary>
internal static class CatalogRules
{
    // Every replica of every service holds a version in memory, and gets it in one message.
    private const int MaxContentBytes = 16_000_000;

    public static void Check(Catalog catalog, Origins origins)
    {
        origins.Require(
            catalog.Series.Count > 0,
            catalog,
            "",
            $"there is no series: each is a file MAKER/SERIES/series.yaml"
        );
        origins.Require(
            catalog.CalculateSize() <= MaxContentBytes,
            catalog,
            "",
            $"compiles to more than {MaxContentBytes / 1_000_000} MB"
        );
        origins.RequireUnique(catalog.Series, "", series => series.Id);
        origins.RequireUnique(catalog.Machines, "machine", machine => machine.Id);
        origins.RequireUnique(catalog.Requirements, "word", requirement => requirement.Word);
        origins.RequireUnique(catalog.KeyPressureLimits, "material", limit => Words.Of(limit.Material));
        origins.RequireUnique(catalog.MotorFrames, "frame", frame => $"{frame.Standard} {frame.Frame}");

        var withoutLimit = new[] { Material.GreyIron, Material.NodularIron, Material.Steel }.Except(
            catalog.KeyPressureLimits.Select(limit => limit.Material)
        );
        foreach (var material in withoutLimit)
        {
            origins[catalog]
                .Error("key_pressure", $"has no row for {Words.Of(material)}, whose keys would go unchecked");
        }

        foreach (var machine in catalog.Machines)
        {
            var names = machine.Names.Append(machine.Title.En).Append(machine.Title.De);
            origins.Require(
                names.All(name => name.Any(char.IsLetterOrDigit)),
                machine,
                "names",
                $"every name needs a letter or digit"
            );
        }

        VocabularyRules.Check(catalog, origins);

        foreach (var frame in catalog.MotorFrames)
        {
            origins.Require(frame.Standard is "IEC" or "NEMA", frame, "standard", $"must be IEC or NEMA");
            origins.Require(
                frame.Standard != "IEC" || frame.Frame.All(char.IsAsciiDigit),
                frame,
                "frame",
                $"an IEC frame is its shaft height alone, without a letter"
            );
        }

        CheckShaftRanges(catalog.Keys, key => (key.OverMm, key.UpToMm), origins);
        CheckShaftRanges(catalog.InchKeys, key => (key.OverMm, key.UpToMm), origins, unit: "in");
        foreach (var key in catalog.Keys)
        {
            origins.Require(
                key.ShaftDepthMm < key.HeightMm,
                key,
                "shaft_depth_mm",
                $"must be less than height_mm, or the key would not reach into the hub"
            );
        }

        var shocks = catalog.ShockFactors;
        origins.Require(
            shocks.Light <= shocks.Medium && shocks.Medium <= shocks.Heavy,
            shocks,
            "medium",
            $"must lie between light and heavy"
        );

        foreach (var series in catalog.Series)
        {
            SeriesRules.Check(catalog, series, origins);
        }
    }

    /// <summary>Rows that each serve the shafts "over, up to" must ascend without a gap.</summary>
    public static void CheckShaftRanges<T>(
        IList<T> rows,
        Func<T, (double Over, double UpTo)> range,
        Origins origins,
        string unit = "mm"
    )
        where T : class
    {
        for (var i = 0; i < rows.Count; i++)
        {
            var (over, upTo) = range(rows[i]);
            origins.Require(over < upTo, rows[i], $"up_to_{unit}", $"must be above over_{unit}");
            origins.Require(
                i == 0 || over == range(rows[i - 1]).UpTo,
                rows[i],
                $"over_{unit}",
                $"must be where the row before ends: rows ascend without a gap"
            );
        }
    }
}
