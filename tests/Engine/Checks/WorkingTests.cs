using static Coupling.Wording.Phrasebook;

namespace Coupling.Engine.Tests.Checks;

/// <summary>
/// What each check shows of its working. The cases are in <c>working.txt</c>, where they can be read as sheets.
/// </summary>
public class WorkingTests
{
    private static readonly Dictionary<string, string> Cases = File.ReadAllText(
            Path.Combine(AppContext.BaseDirectory, "Checks", "working.txt")
        )
        .Split("\n\n", StringSplitOptions.RemoveEmptyEntries)
        .Select(block => block.Split('\n').Where(line => line is not ("" or ['#', ..])).ToList())
        .Where(lines => lines.Count > 0)
        .ToDictionary(lines => lines[0], lines => string.Join('\n', lines.Skip(1)));

    public static TheoryData<string> Headings => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Headings))]
    public void A_check_shows_its_formula_its_figures_with_their_units_and_its_source(string heading)
    {
        var words = heading.Split(' ', 3);
        var (kind, coupling, duty) = (words[0], words[1], words[2]);

        var checks = Try(coupling, duty.Replace("EXCITED", VibrationTests.Excited))
            .Checks.Where(check => check.Kind == kind);

        Assert.Equal(Cases[heading], string.Join('\n', checks.SelectMany(Sheet)));
    }

    private static IEnumerable<string> Sheet(Check check)
    {
        var factors = check.Factors.Select(factor =>
            $"{factor.Symbol} = {English.Quantity(factor.Value, factor.Unit)}"
        );
        yield return $"  {check.Status}. {English.Explain(check)}";
        yield return $"    {string.Join("; ", factors.Prepend(check.Formula).Append(check.Source).Where(part => part != ""))}";
    }
}
