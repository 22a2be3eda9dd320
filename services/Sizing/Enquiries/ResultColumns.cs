using Coupling.TableFiles;

namespace Coupling.Enquiries;

/// <summary>
/// The columns that sizing adds to a list. They are not read, so that the list can be corrected and sized again.
/// </summary>
public static class ResultColumns
{
    // Files of release 1.0 end with the catalogue's version.
    private const int InEveryFile = 9;

    public static IReadOnlyList<Phrase> All { get; } =
    [
        $"selected_coupling",
        $"order_designation",
        $"coupling_maker",
        $"verdict",
        $"utilisation_percent",
        $"reasons",
        $"conditions",
        $"assumptions",
        $"catalog_version",
        $"check_before_quoting",
    ];

    /// <summary>Those of a table's headers that sizing wrote, in whichever language, case and spacing.</summary>
    public static IReadOnlySet<string> Among(IReadOnlyList<string> headers)
    {
        if (headers.Count < InEveryFile)
        {
            return new HashSet<string>();
        }

        var byKey = headers.ToLookup(header => ColumnName.Key(header));
        return Language
            .All.Select(language => All.Select(header => ColumnName.Key(header.In(language))).ToList())
            .Where(keys => keys.Take(InEveryFile).All(byKey.Contains))
            .SelectMany(keys => keys.SelectMany(key => byKey[key].TakeLast(1)))
            .ToHashSet();
    }
}
