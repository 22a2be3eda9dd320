using System.Collections;
using System.Globalization;
using System.Text;

namespace Coupling.Enquiries.Tests;

internal static class Given
{
    public static DriveList Open(string text, DriveListOptions? options = null) =>
        DriveList.Open(new MemoryStream(Encoding.UTF8.GetBytes(text)), "list", options ?? new DriveListOptions());

    public static List<DriveRow> RowsOf(string text, DriveListOptions? options = null)
    {
        using var list = Open(text, options);
        return [.. list.Rows()];
    }

    /// <summary>
    /// Each row's expectation stands between bars: <c>field=value</c>, <c>field=</c> for one that is not given, and one
    /// of <c>clean</c>, <c>held</c> and <c>asks:field</c>.
    /// </summary>
    public static void ReadAs(this IReadOnlyList<DriveRow> rows, string expected)
    {
        var wanted = expected.Split(" | ");
        var found = string.Join(" | ", rows.Select((row, i) => Told(row, wanted.ElementAtOrDefault(i) ?? "clean")));
        var causes = rows.SelectMany(row => row.Faults.Concat(row.Holds)).Select(fault => fault.Said);
        Assert.True(found == expected, $"Wanted {expected}\nFound {found}\n{string.Join('\n', causes)}");
    }

    private static string Told(DriveRow row, string wanted) =>
        string.Join(
            ' ',
            wanted
                .Split(' ')
                .Select(part => part.Split('=') is [var name, _] ? $"{name}={ValueOf(row, name)}" : StateOf(row))
        );

    private static string StateOf(DriveRow row) =>
        row.Faults.Count > 0 ? $"asks:{string.Join(',', row.Faults.Select(fault => fault.Field?.Name).Distinct())}"
        : row.Holds.Count > 0 ? "held"
        : "clean";

    private static string ValueOf(DriveRow row, string name)
    {
        var field = Duty.Descriptor.FindFieldByName(name);
        var value = name switch
        {
            "coldest" => row.MinAmbientC,
            "quantity" => row.Quantity,
            "position" => row.Position,
            "description" => row.Description,
            _ => field.HasPresence && !field.Accessor.HasValue(row.Duty) ? null : field.Accessor.GetValue(row.Duty),
        };
        return value switch
        {
            double number => number.ToString("0.###", CultureInfo.InvariantCulture),
            IList words => string.Join(',', words.Cast<object>()),
            _ => $"{value}".Replace(' ', '_'),
        };
    }
}
