using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Portal.Pages.Common;

namespace Coupling.Portal.Pages.Catalogs;

/// <summary>
/// One catalogue version, to look up what an evaluation names by id. What it does not hold is shown as its id.
/// </summary>
public sealed class CatalogIndex(string version, Catalog content)
{
    private readonly Dictionary<string, Size> sizes = content
        .Series.SelectMany(series =>
            series.Variants.SelectMany(variant =>
                variant.Sizes.Select(size => ($"{series.Id}/{variant.Id}/{size.Id}", size))
            )
        )
        .ToDictionary();

    public static CatalogIndex Empty { get; } = new("", new());

    public string Version => version;

    public Catalog Content => content;

    public Series? Series(string id) => content.Series.FirstOrDefault(series => series.Id == id);

    public Size? Size(string coupling) => sizes.GetValueOrDefault(coupling);

    public string Designation(string coupling) => Size(coupling)?.Designation ?? coupling;

    /// <summary>As a buyer knows it. Records under the first rules have no title.</summary>
    public string NameOf(Candidate candidate) =>
        candidate.Title.Length > 0 ? candidate.Title : Designation(candidate.Coupling);

    public string Maker(Series series) =>
        content.Makers.FirstOrDefault(maker => maker.Id == series.Maker)?.Title ?? series.Maker;

    public string Title(string series, PageLocale l) => Series(series) is { } found ? l.Book.Say(found.Title) : series;

    /// <summary>The series' name, and the variant's where there is more than one.</summary>
    public string Title(string series, string variant, PageLocale l) =>
        Series(series) switch
        {
            null => $"{series}/{variant}",
            { Variants.Count: 1 } only => l.Book.Say(only.Title),
            var found =>
                $"{l.Book.Say(found.Title)}, {l.Book.Say(found.Variants.FirstOrDefault(each => each.Id == variant)?.Title)}",
        };

    public string Requirement(string word, PageLocale l) =>
        content.Requirements.FirstOrDefault(requirement => requirement.Word == word) is { } found
            ? l.Book.Say(found.Title)
            : word;
}
