using Coupling.CatalogCompiler;

namespace Coupling.Catalogs.Tests.Validation;

public class RefusalTests
{
    [Theory]
    [InlineData(
        "tecnamic/habix",
        "hubs.csv",
        "max_bore_mm",
        "biggest_bore",
        "hubs.csv, row 1, max_bore_mm: this column is missing"
    )]
    [InlineData(
        "tecnamic/habix",
        "ratings.csv",
        "vibratory_torque_nm",
        "vibratory_torqe_nm",
        "row 1, vibratory_torqe_nm: is no known column"
    )]
    [InlineData(
        "tecnamic/habix",
        "ratings.csv",
        "65,625,",
        "65,62s,",
        "ratings.csv, row 9, rated_torque_nm: \"62s\" is not a number"
    )]
    [InlineData(
        "tecnamic/habix",
        "ratings.csv",
        "65,625,",
        "65,0,",
        "row 9, rated_torque_nm: is 0, but must be above 0"
    )]
    [InlineData(
        "tecnamic/habix",
        "ratings.csv",
        "65,625,",
        "65,NaN,",
        "row 9, rated_torque_nm: \"NaN\" is not a number"
    )]
    [InlineData("tecnamic/habix", "ratings.csv", "65,625,", "65,62,5,", "ratings.csv, row 9: ")]
    [InlineData("tecnamic/habix", "ratings.csv", "92sha,65,", "92sha,65/1,", "row 9, size: \"65/1\" is no valid id")]
    [InlineData(
        "tecnamic/habix",
        "ratings.csv",
        "92sha,65,",
        "95sha,65,",
        "row 9, variant: 95sha is not in the descriptor"
    )]
    [InlineData(
        "tecnamic/habix",
        "offsets.csv",
        "\n65,",
        "\n66,",
        "ratings.csv, row 9, size: 65 has no row in offsets.csv"
    )]
    [InlineData(
        "tecnamic/habix",
        "offsets.csv",
        "radial_mm",
        "max_speed_rpm",
        "offsets.csv, row 2, max_speed_rpm: is already given in tecnamic/habix/ratings.csv"
    )]
    [InlineData(
        "tecnamic/habix",
        "hubs.csv",
        ",0.0062,",
        ",0.0063,",
        "corrections.csv, row 2, used: is 0.0062, but tecnamic/habix/hubs.csv, row 24, has 0.0063"
    )]
    [InlineData(
        "tecnamic/habix",
        "series.yaml",
        "seating: hub-table",
        "seating: by-eye",
        "series.yaml, line 14, seating: \"by-eye\" is not one of hub-table, "
    )]
    [InlineData("tecnamic/habix", "series.yaml", "up_to_c:", "upto_c:", "line 18, upto_c: is no known key here")]
    [InlineData("tecnamic/habix", "series.yaml", "offsets.csv]", "offsets.csv", "is not valid YAML")]
    [InlineData(
        "tecnamic/habix",
        "series.yaml",
        "kind: general",
        "kind: general\nkind: gear",
        "line 3: is not valid YAML: the key kind is given twice"
    )]
    [InlineData(
        "tecnamic/habix",
        "series.yaml",
        "kind: general",
        "kind: &a [*a]",
        "aliases, and nesting beyond 8 levels, are not allowed"
    )]
    [InlineData(
        "tecnamic/habix",
        "series.yaml",
        "hubs: hubs.csv",
        "hubs: ../../../hubs.csv",
        "hubs: there is no file \"../../../hubs.csv\" within the catalogue"
    )]
    [InlineData(
        "tecnamic/habix",
        "series.yaml",
        "Habix {size} 92",
        "Habix 92",
        "designation: needs a pattern with {size}"
    )]
    public void What_cannot_be_read_is_refused_with_file_row_and_cause(
        string series,
        string file,
        string old,
        string replacement,
        string expected
    ) => AssertRefused(series, file, old, replacement, expected);

    [Theory]
    [InlineData("../outside.csv")]
    [InlineData("/absolute.csv")]
    [InlineData("tecnamic\\habix.csv")]
    [InlineData("CATALOG.yaml")]
    public void A_path_that_leaves_the_folder_or_differs_only_in_case_is_refused(string path)
    {
        var draft = Draft.OfSeries("tecnamic/hrc");
        draft[path] = "";

        Assert.Single(draft.Findings(Severity.Error));
    }

    [Fact]
    public void Two_makers_cannot_have_a_series_of_one_id()
    {
        var draft = Draft.OfSeries("tecnamic/hrc").WithExampleMaker();
        draft["example-works/hrc/series.yaml"] = draft["example-works/jaw/series.yaml"]
            .Replace(" service-factors", " ../jaw/service-factors", StringComparison.Ordinal)
            .Replace(" ratings", " ../jaw/ratings", StringComparison.Ordinal)
            .Replace(" hubs.csv", " ../jaw/hubs.csv", StringComparison.Ordinal);

        Assert.Equal(["tecnamic/hrc/series.yaml, line 1: hrc is there twice"], draft.Findings(Severity.Error));
    }

    [Fact]
    public void A_number_that_could_be_a_thousand_times_larger_is_not_guessed()
    {
        var draft = Draft.OfSeries("none").WithExampleMaker();
        draft["example-works/jaw/ratings.csv"] =
            "size;rated_torque_nm;max_speed_rpm;source\nJ1;1,250;6000;x\nJ2;1500;5000;x\nJ3;2000;4000;x\n";

        Assert.Contains(
            "row 2, rated_torque_nm: \"1,250\" is ambiguous",
            Assert.Single(draft.Findings(Severity.Error)),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_table_that_no_descriptor_names_is_warned_of()
    {
        var draft = new Draft();
        draft["tecnamic/habix/ratings-new.csv"] = draft["tecnamic/habix/ratings.csv"];

        Assert.Equal(
            "tecnamic/habix/ratings-new.csv: no descriptor names this file, so it has no effect",
            Assert.Single(draft.Compile().Findings).Describe()
        );
    }

    internal static void AssertRefused(string series, string file, string old, string replacement, string expected)
    {
        var path = new Uri(new Uri($"file:///{series}/"), file).AbsolutePath[1..];

        var compilation = Draft.OfSeries(series).Edit(path, old, replacement).Compile();

        Assert.False(compilation.Succeeded);
        Assert.Contains(
            expected,
            string.Join('\n', compilation.Findings.Where(f => f.Severity == Severity.Error).Select(f => f.Describe())),
            StringComparison.Ordinal
        );
    }
}
