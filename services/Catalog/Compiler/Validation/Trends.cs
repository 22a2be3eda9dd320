using Coupling.CatalogCompiler.Parts;
using Coupling.CatalogCompiler.Reading;

namespace Coupling.CatalogCompiler.Validation;

/// <summary>
/// Warns of a figure that does not fit the sizes beside it: a slipped decimal point, a lost digit. It is only a
/// warning, because real ranges have steps too. A correction that marks the figure as doubtful answers it.
/// </summary>
internal static class Trends
{
    // How far a figure may lie outside the span of its two neighbours.
    private const double BetweenFactor = 2;

    // The first and last figure have one neighbour, and are compared with the line through the next two.
    private const double EndFactor = 5;

    private static readonly string[] SizeColumns =
    [
        "rated_torque_nm",
        "max_torque_nm",
        "vibratory_torque_nm",
        "backlash_free_torque_nm",
        "damping_power_w",
        "max_speed_rpm",
        "plain_speed_rpm",
        "radial_mm",
        "axial_mm",
        "angular_deg",
        "angular_gap_mm",
        "outer_diameter_mm",
        "length_mm",
        "mass_kg",
        "inertia_kgm2",
        "axial_load_kn",
        SizeTables.SingleStiffness,
        SizeTables.StiffnessPerDegree,
        .. SizeTables.QuarterStiffness,
    ];

    private static readonly string[] HubColumns =
    [
        "max_bore_mm",
        "length_mm",
        "diameter_mm",
        "mass_kg",
        "inertia_kgm2",
    ];

    public static void Check(Variant variant, Origins origins)
    {
        Check(variant.Sizes, SizeColumns, origins);
        var hubs = variant.Sizes.SelectMany(size => size.Hubs).ToList();
        foreach (var sameHub in hubs.GroupBy(hub => hub.Id))
        {
            Check(sameHub, HubColumns, origins);
        }

        Check(hubs.SelectMany(hub => hub.Grip), ["pressure_mpa"], origins);
    }

    private static void Check(IEnumerable<object> parts, string[] columns, Origins origins)
    {
        foreach (var column in columns)
        {
            var given = parts.Where(part => origins[part].Has(column) && !origins.IsDoubted(part, column)).ToList();
            var values = given.ConvertAll(part => origins[part].Number(column));
            foreach (var (index, neighbours) in Outliers(values))
            {
                origins[given[index]]
                    .Warn(
                        column,
                        $"{Entry.Spell(values[index])} is off the trend of its neighbours, {neighbours}; compare it with the print"
                    );
            }
        }
    }

    private static IEnumerable<(int Index, Phrase Neighbours)> Outliers(List<double> values)
    {
        var last = values.Count - 1;
        var inner = Enumerable
            .Range(1, Math.Max(0, last - 1))
            .Where(i =>
                values[i] > BetweenFactor * Math.Max(values[i - 1], values[i + 1])
                || values[i] * BetweenFactor < Math.Min(values[i - 1], values[i + 1])
            )
            .ToList();

        // One wrong figure also makes its neighbour look wrong, so of two beside each other only the further off is
        // named.
        var furthestOff = inner.Where(i =>
            !inner.Any(other => Math.Abs(other - i) == 1 && Distance(other) > Distance(i))
        );
        foreach (var i in furthestOff)
        {
            yield return (i, Pair(i - 1, i + 1));
        }

        foreach (var (end, next, further) in last < 2 ? [] : new[] { (0, 1, 2), (last, last - 1, last - 2) })
        {
            var ratio = values[end] * values[further] / (values[next] * values[next]);
            var jumps = values[end] / values[next] is > BetweenFactor or < 1 / BetweenFactor;
            if (jumps && ratio is > EndFactor or < 1 / EndFactor && !inner.Contains(next) && !inner.Contains(further))
            {
                yield return (end, Pair(Math.Min(next, further), Math.Max(next, further)));
            }
        }

        double Distance(int i) => Math.Abs(Math.Log(values[i] * values[i] / (values[i - 1] * values[i + 1])));

        Phrase Pair(int a, int b) => $"{Entry.Spell(values[a])} and {Entry.Spell(values[b])}";
    }
}
