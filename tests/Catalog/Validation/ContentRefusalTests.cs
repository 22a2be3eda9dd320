using static Coupling.Catalogs.Tests.Validation.RefusalTests;

namespace Coupling.Catalogs.Tests.Validation;

/// <summary>Tables that can be read, and whose figures cannot be right.</summary>
public class ContentRefusalTests
{
    [Theory]
    [InlineData(
        "tecnamic/habix",
        "ratings.csv",
        "65,625,1250",
        "65,1250,625",
        "row 9, rated_torque_nm: must be at most max_torque_nm, 625"
    )]
    [InlineData("tecnamic/habix", "ratings.csv", "163,5600", "163,", "row 9, max_speed_rpm: needs a value")]
    [InlineData(
        "tecnamic/habix",
        "ratings.csv",
        "65,625,1250",
        "65,625,",
        "row 9, max_torque_nm: needs a value, as the variant's other sizes have one"
    )]
    [InlineData(
        "tecnamic/habix",
        "hubs.csv",
        "1008,,10,25,",
        "1008,,26,25,",
        "min_bore_mm: must be at most max_bore_mm, 25"
    )]
    [InlineData("tecnamic/habix", "hubs.csv", "1008,", "1009,", "bush: 1009 is not in this series' table of bushes")]
    [InlineData("tecnamic/habix", "bushes.csv", "10 11 12", "10 12 11", "row 2, bores_mm: 11 is out of order")]
    [InlineData(
        "tecnamic/habix",
        "motors.csv",
        "92sha,19",
        "92sha,20",
        "motors.csv, row 2, size: this series has no 92sha/20"
    )]
    [InlineData(
        "tecnamic/habix",
        "series.yaml",
        "max_temperature_c: 80",
        "max_temperature_c: -30",
        "max_temperature_c: must be above min_temperature_c"
    )]
    [InlineData(
        "tecnamic/pex-a",
        "hubs.csv",
        "110,2,2,",
        "110,2,1,",
        "half: either no hub of a size has a half, or all have"
    )]
    [InlineData(
        "tecnamic/habix-hpk",
        "grip.csv",
        "19,standard,16,35",
        "19,standard,16,15",
        "row 3, torque_nm: must not fall as the shaft grows"
    )]
    [InlineData(
        "tecnamic/hadeflex-xw",
        "ratings.csv",
        ",2150,3300,",
        ",2150,,",
        "give one stiffness, or all four quarter points"
    )]
    public void A_figure_out_of_range_or_at_odds_with_another_is_refused(
        string series,
        string file,
        string old,
        string replacement,
        string expected
    ) => AssertRefused(series, file, old, replacement, expected);

    [Theory]
    [InlineData(
        "tecnamic/habix",
        "../factors/habix-temperature.csv",
        "40,60,",
        "45,60,",
        "habix-temperature.csv, row 4, from_c: must be 40"
    )]
    [InlineData(
        "tecnamic/habix",
        "../factors/habix-temperature.csv",
        "60,80,1.8",
        "60,80,0.18",
        "row 5, factor: is 0.18, but must be from 1 to 100"
    )]
    [InlineData(
        "tecnamic/hrc",
        "../factors/hrc-offsets.csv",
        "0.65",
        "0.85",
        "row 4, factor: must not rise with the speed"
    )]
    [InlineData(
        "tecnamic/habix",
        "../factors/habix-service.csv",
        " turbine",
        "",
        "drivers: no row covers turbine for 24 hours a day"
    )]
    [InlineData(
        "tecnamic/habix",
        "../factors/habix-service.csv",
        "piston-engine,4",
        "piston-engine,1",
        "row 4, drivers: an earlier row already covers this one"
    )]
    [InlineData(
        "tecnamic/habix",
        "../factors/habix-service.csv",
        "1,1.25,1.75",
        "1,1.75,1.25",
        "row 2, moderate: must lie between uniform and heavy"
    )]
    public void A_fault_in_steps_or_factor_rows_is_refused(
        string series,
        string file,
        string old,
        string replacement,
        string expected
    ) => AssertRefused(series, file, old, replacement, expected);

    [Theory]
    [InlineData(
        "tecnamic/habix",
        "series.yaml",
        "  service_factors: ../factors/habix-service.csv\n",
        "",
        "service_factors: service-factor needs this table"
    )]
    [InlineData(
        "moenninghoff/hexaflex",
        "series.yaml",
        "  starts: starts.csv\n",
        "",
        "starts: three-factors needs this table"
    )]
    [InlineData(
        "moenninghoff/hexaflex",
        "machine-classes.csv",
        "loom,",
        "looom,",
        "machine: looom is not in the table of machines"
    )]
    [InlineData(
        "ktr/rotex",
        "series.yaml",
        "    temperature_factors: temperature-factors.csv\n",
        "",
        "temperature_factors: din-740 needs this table"
    )]
    [InlineData(
        "ktr/rotex",
        "series.yaml",
        "method: not-printed",
        "method: sum",
        "radial_mm: the offset method sum needs this figure"
    )]
    [InlineData(
        "ktr/rotex",
        "series.yaml",
        "dynamic-balancing",
        "good-luck",
        "high_speed_conditions: good-luck is not one of "
    )]
    [InlineData(
        "ktr/rotex",
        "series.yaml",
        "  - word: atex\n    limited: yes",
        "  - word: atex",
        "atex is always limited"
    )]
    [InlineData(
        "ktr/rotex",
        "series.yaml",
        "  - word: atex\n",
        "  - rigid\n  - word: atex\n",
        "only a series of the kind rigid"
    )]
    [InlineData(
        "tecnamic/hrc",
        "series.yaml",
        "    by_speed: ../factors/hrc-offsets.csv\n",
        "",
        "by_speed: sum-by-speed needs this table"
    )]
    [InlineData(
        "tecnamic/hrc",
        "series.yaml",
        "- fail-safe",
        "- failsafe",
        "word: failsafe is not in the table of requirements"
    )]
    [InlineData(
        "tecnamic/hrc",
        "series.yaml",
        "seating: hub-table",
        "seating: nominal-bore",
        "nominal_mm: the seating nominal-bore needs this figure"
    )]
    [InlineData(
        "tecnamic/din115-a",
        "series.yaml",
        "exact-alignment",
        "careful-alignment",
        "conditions: careful-alignment is not one of "
    )]
    [InlineData(
        "tas-schaefer/tas-wk",
        "series.yaml",
        "  grip: grip.csv\n",
        "",
        "hub: a sleeve needs rows in the table of grip"
    )]
    [InlineData(
        "tas-schaefer/tas-wk",
        "ratings.csv",
        "WK024,360,",
        "WK024,400,",
        "max_torque_nm: must be the highest torque of its grip, 360"
    )]
    public void A_series_that_lacks_what_its_method_reads_is_refused(
        string series,
        string file,
        string old,
        string replacement,
        string expected
    ) => AssertRefused(series, file, old, replacement, expected);

    [Theory]
    [InlineData(
        "tecnamic/hrc",
        "../../common/keys.csv",
        "10,12,4,4,2.5",
        "10,12,4,4,4",
        "keys.csv, row 3, shaft_depth_mm: must be less than height_mm"
    )]
    [InlineData(
        "tecnamic/hrc",
        "../../common/key-pressure.csv",
        "steel,",
        "aluminium,",
        "key_pressure: has no row for steel"
    )]
    [InlineData(
        "tecnamic/hrc",
        "../../common/machines.csv",
        "\nloom,",
        "\ncrusher,",
        "machine: crusher is there twice"
    )]
    [InlineData("tecnamic/habix", "hubs.csv", "0.00003,5,", "0.00003,25,", "flange_width_mm: needs diameter_mm")]
    [InlineData("ktr/rotex", "wear.csv", "19,3,", "14,3,", "wear.csv, row 3, size: 14 is there twice")]
    public void A_fault_in_a_common_table_is_refused(
        string series,
        string file,
        string old,
        string replacement,
        string expected
    ) => AssertRefused(series, file, old, replacement, expected);
}
