using Coupling.CatalogCompiler.Parts;
using Coupling.CatalogCompiler.Reading;

namespace Coupling.CatalogCompiler.Validation;

/// <summary>
/// The figures that a size needs for its series' method, and the relations that must hold between them.
/// </summary>
internal static class SizeRules
{
    // Masses and inertias are printed to as little as one digit.
    private const double RoundingAllowance = 1.5;

    public static void Check(Series series, Size size, Origins origins)
    {
        CheckRatings(series, size, origins);
        CheckOffsets(series.Method.Offsets.Method, size, origins);

        origins.Require(
            !size.HasMinGapMm || (size.HasMaxGapMm && size.MinGapMm <= size.MaxGapMm),
            size,
            "min_gap_mm",
            $"needs a max_gap_mm that is no smaller"
        );
        origins.Require(
            !size.HasMaxGapMm || !size.HasLengthMm || size.MaxGapMm < size.LengthMm,
            size,
            "max_gap_mm",
            $"must be less than length_mm"
        );
        if (size is { HasMassKg: true, HasInertiaKgm2: true, HasOuterDiameterMm: true })
        {
            CheckInertia(size, size.InertiaKgm2, size.MassKg, size.OuterDiameterMm, origins);
        }

        var stiffness = size.StiffnessNmPerRad;
        for (var i = 1; i < stiffness.Count; i++)
        {
            if (stiffness[i] < stiffness[i - 1] && !origins.IsDoubted(size, SizeTables.QuarterStiffness[i]))
            {
                origins[size]
                    .Warn(
                        SizeTables.QuarterStiffness[i],
                        $"is lower than at the quarter point before, although an element stiffens under load"
                    );
            }
        }
    }

    /// <summary>No body has more inertia than a thin ring of its mass and outer diameter: J ≤ m · (D / 2)².</summary>
    public static void CheckInertia(object part, double inertiaKgm2, double massKg, double diameterMm, Origins origins)
    {
        var ring = massKg * Math.Pow(diameterMm / 2000, 2);
        origins.Require(
            inertiaKgm2 <= ring * RoundingAllowance || origins.IsDoubted(part, "inertia_kgm2"),
            part,
            "inertia_kgm2",
            $"is {Entry.Spell(inertiaKgm2)}, but {Entry.Spell(massKg)} kg within {Entry.Spell(diameterMm)} mm can have at most {Entry.Spell(Math.Round(ring, 6))} kgm²"
        );
    }

    private static void CheckRatings(Series series, Size size, Origins origins)
    {
        var method = series.Method;
        var needsRated = series.Kind != SeriesKind.Rigid || method.Torque != TorqueMethod.ServiceFactor;
        origins.Require(
            size.HasRatedTorqueNm || (size.HasMaxTorqueNm && !needsRated),
            size,
            "rated_torque_nm",
            needsRated ? Phrase.Of($"needs a value") : $"a size needs this or max_torque_nm"
        );
        origins.Require(
            size.HasMaxTorqueNm || method.Torque != TorqueMethod.Din740,
            size,
            "max_torque_nm",
            $"din-740 needs this figure"
        );
        if (size.HasMaxTorqueNm)
        {
            Phrase limit = $"must be at most max_torque_nm, {Entry.Spell(size.MaxTorqueNm)}";
            origins.Require(size.RatedTorqueNm <= size.MaxTorqueNm, size, "rated_torque_nm", limit);
            origins.Require(size.VibratoryTorqueNm <= size.MaxTorqueNm, size, "vibratory_torque_nm", limit);
            origins.Require(size.BacklashFreeTorqueNm <= size.MaxTorqueNm, size, "backlash_free_torque_nm", limit);
        }

        origins.Require(
            !size.HasRatedTorqueNm || size.VibratoryTorqueNm <= size.RatedTorqueNm,
            size,
            "vibratory_torque_nm",
            $"must be at most rated_torque_nm"
        );

        // A missing speed is judged by the rim speed, which is an assumption fit only for a plain steel sleeve.
        origins.Require(
            size.HasMaxSpeedRpm || method.Seating == Seating.Sleeve,
            size,
            "max_speed_rpm",
            $"needs a value"
        );
        origins.Require(
            size.HasMaxSpeedRpm || size.HasOuterDiameterMm,
            size,
            "outer_diameter_mm",
            $"is needed for the rim speed where no speed is printed"
        );
    }

    private static void CheckOffsets(OffsetMethod method, Size size, Origins origins)
    {
        var limits = size.Offsets ?? new OffsetLimits();
        Phrase needed = $"the offset method {Words.Of(method)} needs this figure";
        if (method is not (OffsetMethod.NotPrinted or OffsetMethod.Rigid))
        {
            origins.Require(
                limits.HasAngularDeg || limits.HasAngularGapMm,
                size,
                "angular_deg",
                $"{needed}, or angular_gap_mm"
            );
            origins.Require(limits.HasRadialMm || method == OffsetMethod.AngleOnly, size, "radial_mm", needed);
            origins.Require(limits.HasAxialMm || method == OffsetMethod.AngleOnly, size, "axial_mm", needed);
        }

        origins.Require(
            method != OffsetMethod.Rigid || size.Offsets is null,
            size,
            "radial_mm",
            $"a rigid series has no limits of offset"
        );
        origins.Require(
            !limits.HasAngularGapMm || limits.HasAngularDeg || size.HasOuterDiameterMm,
            size,
            "outer_diameter_mm",
            $"is needed to turn angular_gap_mm into an angle"
        );
        origins.Require(
            !limits.HasUpToRpm || method == OffsetMethod.RadialAndAngular,
            size,
            "offsets_up_to_rpm",
            $"only the offset method radial-and-angular reads it"
        );
    }
}
