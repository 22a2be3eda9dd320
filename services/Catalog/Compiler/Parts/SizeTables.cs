using Coupling.CatalogCompiler.Reading;

namespace Coupling.CatalogCompiler.Parts;

/// <summary>
/// Reads the tables of sizes. The first lists the sizes in catalogue order; each further one adds columns to all of
/// them.
/// </summary>
internal static class SizeTables
{
    public const string SingleStiffness = "stiffness_nm_per_rad";

    public const string StiffnessPerDegree = "stiffness_nm_per_deg";

    public static readonly string[] QuarterStiffness =
    [
        "stiffness_25_nm_per_rad",
        "stiffness_50_nm_per_rad",
        "stiffness_75_nm_per_rad",
        "stiffness_100_nm_per_rad",
    ];

    private const int MaxSizes = 500;
    private const string SizePlaceholder = "{size}";

    private static readonly (string Column, Action<Size, double> Set, Bounds? Bounds)[] Numbers =
    [
        ("nominal_mm", (size, value) => size.NominalMm = value, null),
        ("rated_torque_nm", (size, value) => size.RatedTorqueNm = value, null),
        ("max_torque_nm", (size, value) => size.MaxTorqueNm = value, null),
        ("vibratory_torque_nm", (size, value) => size.VibratoryTorqueNm = value, null),
        ("backlash_free_torque_nm", (size, value) => size.BacklashFreeTorqueNm = value, null),
        ("damping_power_w", (size, value) => size.DampingPowerW = value, null),
        ("max_speed_rpm", (size, value) => size.MaxSpeedRpm = value, null),
        ("plain_speed_rpm", (size, value) => size.PlainSpeedRpm = value, null),
        ("size_factor", (size, value) => size.SizeFactor = value, Bounds.Surcharge),
        ("radial_mm", (size, value) => (size.Offsets ??= new()).RadialMm = value, null),
        ("axial_mm", (size, value) => (size.Offsets ??= new()).AxialMm = value, null),
        ("angular_deg", (size, value) => (size.Offsets ??= new()).AngularDeg = value, Bounds.Angle),
        ("angular_gap_mm", (size, value) => (size.Offsets ??= new()).AngularGapMm = value, null),
        ("offsets_up_to_rpm", (size, value) => (size.Offsets ??= new()).UpToRpm = value, null),
        ("outer_diameter_mm", (size, value) => size.OuterDiameterMm = value, null),
        ("length_mm", (size, value) => size.LengthMm = value, null),
        ("min_gap_mm", (size, value) => size.MinGapMm = value, Bounds.NotNegative),
        ("max_gap_mm", (size, value) => size.MaxGapMm = value, Bounds.NotNegative),
        ("mass_kg", (size, value) => size.MassKg = value, null),
        ("other_parts_mass_kg", (size, value) => size.OtherPartsMassKg = value, null),
        ("inertia_kgm2", (size, value) => size.InertiaKgm2 = value, null),
        ("axial_load_kn", (size, value) => size.AxialLoadKn = value, null),
        ("screw_torque_nm", (size, value) => size.ScrewTorqueNm = value, null),
    ];

    private static readonly TableShape Shape = new(
        ["size", "source"],
        [
            "variant",
            "designation",
            .. Numbers.Select(number => number.Column),
            SingleStiffness,
            StiffnessPerDegree,
            .. QuarterStiffness,
            "screw_class",
        ],
        HasFigures: true
    );

    /// <returns>Whether there are sizes for the other tables to name.</returns>
    public static bool Read(Series series, Section section, Origins origins)
    {
        var paths = section.Texts("sizes");
        var tables = paths.ConvertAll(path => section.TableAt("sizes", path, Shape));
        if (tables.Count == 0 || tables[0].Count > MaxSizes)
        {
            section.Error("sizes", $"needs a table of 1 to {MaxSizes} sizes");
            return false;
        }

        if (tables.Any(table => table.Count == 0) || series.Variants.Count == 0)
        {
            return false;
        }

        var rows = new Dictionary<Size, Row>(ReferenceEqualityComparer.Instance);
        foreach (var row in tables[0])
        {
            foreach (var variant in Addresses.Variants(series, row))
            {
                var size = new Size { Id = row.Name("size"), Source = row.Text("source") };
                variant.Sizes.Add(size);
                rows[size] = row;
            }
        }

        foreach (var (path, table) in paths.Zip(tables).Skip(1))
        {
            Join(series, rows, path, table);
        }

        foreach (var variant in series.Variants)
        {
            foreach (var size in variant.Sizes)
            {
                Fill(origins.Note(size, rows[size]), rows[size], origins[variant]);
            }
        }

        return true;
    }

    private static void Join(Series series, Dictionary<Size, Row> rows, string path, List<Row> table)
    {
        var without = new HashSet<Size>(rows.Keys, ReferenceEqualityComparer.Instance);
        foreach (var row in table)
        {
            row.Text("source");
            foreach (var size in Addresses.Sizes(series, row))
            {
                if (without.Remove(size))
                {
                    rows[size] = rows[size].With(row, "variant", "size", "source", TableShape.Note);
                }
                else
                {
                    row.Error("size", $"{size.Id} is there twice");
                }
            }
        }

        foreach (var size in without)
        {
            rows[size].Error("size", $"{size.Id} has no row in {path}");
        }
    }

    private static void Fill(Size size, Row row, Entry variant)
    {
        foreach (var (column, set, bounds) in Numbers)
        {
            row.Fill(column, value => set(size, value), bounds);
        }

        size.Designation = row.OptionalText("designation");
        if (size.Designation.Length == 0)
        {
            var pattern = variant.OptionalText("designation");
            size.Designation = pattern.Replace(SizePlaceholder, size.Id, StringComparison.Ordinal);
            if (!pattern.Contains(SizePlaceholder, StringComparison.Ordinal))
            {
                variant.Error(
                    "designation",
                    $"needs a pattern with {SizePlaceholder} in it, unless every size has a designation of its own"
                );
            }
        }

        size.ScrewClass = row.Printed("screw_class");
        size.Figures.AddRange(row.Figures());
        FillStiffness(size, row);
    }

    private static void FillStiffness(Size size, Row row)
    {
        var given = new[] { SingleStiffness, StiffnessPerDegree }.Concat(QuarterStiffness).Where(row.Has).ToList();
        if (given is [] or [SingleStiffness] || given.SequenceEqual(QuarterStiffness))
        {
            size.StiffnessNmPerRad.AddRange(given.Select(column => row.Number(column)));
        }
        else if (given is [StiffnessPerDegree])
        {
            size.StiffnessNmPerRad.Add(row.Number(StiffnessPerDegree) * 180 / Math.PI);
        }
        else
        {
            row.Error(given[0], $"give one stiffness, or all four quarter points");
        }
    }
}
