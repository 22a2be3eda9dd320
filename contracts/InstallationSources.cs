using Coupling.Contracts.Catalog.V1;

namespace Coupling.Contracts;

/// <summary>Numbers an installation sheet's sources, alike wherever it is shown.</summary>
internal static class InstallationSources
{
    /// <summary>Each once, in the order in which they are first cited. Footnotes count them from 1.</summary>
    public static IList<string> Sources(this InstallationSheet sheet) =>
        [.. sheet.Sections.SelectMany(section => section.Entries).SelectMany(entry => entry.Sources).Distinct()];

    /// <summary>Such as <c>2, 3</c>.</summary>
    public static string Footnotes(this InstallationEntry entry, IList<string> sources) =>
        string.Join(", ", entry.Sources.Select(source => sources.IndexOf(source) + 1).Order());
}
