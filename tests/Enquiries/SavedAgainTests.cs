using Coupling.Enquiries.Parts;

namespace Coupling.Enquiries.Tests;

/// <summary>Files as people and their programs save them again.</summary>
public class SavedAgainTests
{
    [Fact]
    public void The_columns_that_sizing_wrote_are_known_in_any_case_and_spacing()
    {
        var headers = ResultColumns.All.Select(header => header.ToString().ToUpperInvariant().Replace('_', ' '));
        var cells = ResultColumns.All.Select(_ => "10 starts per hour");

        RowsOf($"Tag,kW,RPM,{string.Join(',', headers)}\nA,15,1460,{string.Join(',', cells)}")
            .ReadAs("starts_per_hour= clean");
    }

    [Theory]
    [InlineData("-")]
    [InlineData("n/a")]
    public void A_dash_for_a_bore_of_a_parts_list_is_an_empty_cell(string blank)
    {
        var row = Assert.Single(PartsList.Read($"Designation;Qty;Bore 1;Bore 2\nHRC 150;2;42;{blank}", "list"));

        Assert.Equal(("HRC 150, Ø42", 1), (row.Designation, row.BoreCount));
    }
}
