using System.Text.RegularExpressions;

namespace Coupling.CatalogTables.Finding;

/// <summary>What a name says about a series.</summary>
/// <param name="Series">The series.</param>
/// <param name="IsWhole">
/// It is the series' whole name, and no part that others share: "Habix" for Habix, but not for Habix plus.
/// </param>
/// <param name="HubKind">The kind of hub that the name implies, if any.</param>
internal sealed record SeriesWord(Series Series, bool IsWhole, HubKind HubKind = HubKind.Unspecified);

/// <summary>Every name in one catalogue version. They follow from its ids, titles and designations.</summary>
internal sealed partial class CatalogNames
{
    private const int ShortestDesign = 3;

    private readonly Dictionary<string, List<string>> leadingWords = [];
    private readonly Dictionary<string, NameTable<string>> variants = [];

    public CatalogNames(Catalog catalog)
    {
        Catalog = catalog;
        Sizes = CatalogSize.AllOf(catalog);
        foreach (var series in catalog.Series)
        {
            var size = series.Variants[0].Sizes[0];
            var start = new TypedText(Split(size).Before + LeadingLetters().Match(size.Id).Value);
            leadingWords[series.Id] = [.. start.Unread.Where(at => !start[at].IsSign).Select(at => start[at].Text)];
            variants[series.Id] = new(series.Variants.SelectMany(NamesOf));
        }

        Designations = new(Sizes.SelectMany(size => new[] { (size.Size.Designation, size), (size.Coupling, size) }));
        Series = new(catalog.Series.SelectMany(NamesOf));
        LetteredSizes = new(Sizes.Where(size => char.IsLetter(size.Size.Id[0])).Select(size => (size.Size.Id, size)));
        Makers = new(
            from maker in catalog.Makers
            from name in (string[])[maker.Id, maker.Title, .. maker.Title.Split(' ')]
            from spelling in (string[])[name, name.Replace('ä', 'a').Replace('ö', 'o').Replace('ü', 'u')]
            select (spelling, maker)
        );
        Parts = new([
            .. OrderWords.Hub.Select(name => (name, PartKind.Hub)),
            .. OrderWords.Bush.Select(name => (name, PartKind.TaperBush)),
            .. catalog
                .Series.SelectMany(series =>
                    series.Element is { } element ? [element.En, element.De] : Array.Empty<string>()
                )
                .Concat(OrderWords.Element)
                .Select(name => (name, PartKind.SpareElement)),
        ]);
        Bushes = [.. catalog.Series.SelectMany(series => series.Bushes).Select(bush => bush.Id)];
    }

    public Catalog Catalog { get; }

    public List<CatalogSize> Sizes { get; }

    /// <summary>Whole designations and ids.</summary>
    public NameTable<CatalogSize> Designations { get; }

    public NameTable<SeriesWord> Series { get; }

    /// <summary>Sizes such as <c>W070</c>, which say their series themselves.</summary>
    public NameTable<CatalogSize> LetteredSizes { get; }

    public NameTable<Maker> Makers { get; }

    public NameTable<PartKind> Parts { get; }

    public HashSet<string> Bushes { get; }

    /// <summary>The ids of its variants, by their names.</summary>
    public NameTable<string> VariantsOf(Series series) => variants[series.Id];

    /// <summary>The "B" of "PEX B", or the "D" of "Flex D120".</summary>
    public bool HasTypeLetter(Series series, string letter) =>
        letter.Length == 1 && leadingWords[series.Id].Contains(letter);

    /// <summary>A designation on either side of its size, which is sought as a whole word or number.</summary>
    private static (string Before, string After) Split(Size size)
    {
        var found = Regex.Match(size.Designation, $"(?<![0-9]){Regex.Escape(size.Id)}(?![0-9])");
        return found.Success
            ? (size.Designation[..found.Index], size.Designation[(found.Index + found.Length)..])
            : (size.Designation, "");
    }

    private static IEnumerable<(string, string)> NamesOf(Variant variant)
    {
        // An ending such as ".2.1" would pass for a bore.
        var ending = Split(variant.Sizes[0]).After;
        string[] endings = ending.StartsWith(' ') ? [ending] : [];
        string[] names = [variant.Id, variant.Title.En, variant.Title.De, .. variant.OtherNames, .. endings];
        return names.Select(name => (name, variant.Id));
    }

    private IEnumerable<(string, SeriesWord)> NamesOf(Series series)
    {
        string[] whole = [series.Id, series.Title.En, series.Title.De, Split(series.Variants[0].Sizes[0]).Before];
        var designs = series
            .DesignsOnRequest.Select(design => design.Id)
            .Where(id => id.Length >= ShortestDesign && id.All(char.IsLetter));
        var words = leadingWords[series.Id];
        var parts =
            from first in Enumerable.Range(0, words.Count)
            from count in Enumerable.Range(1, words.Count - first)
            let part = string.Join(' ', words.GetRange(first, count))
            where part.Length > 1 && char.IsLetter(part[0]) && !OrderWords.Fillers.Contains(part)
            select part;
        return
        [
            .. whole.Select(name => (name, new SeriesWord(series, IsWhole: true))),
            .. series.OtherNames.Select(other => (other.Name, new SeriesWord(series, IsWhole: true, other.HubKind))),
            .. parts.Concat(designs).Select(name => (name, new SeriesWord(series, IsWhole: false))),
        ];
    }

    [GeneratedRegex(@"^\p{L}*")]
    private static partial Regex LeadingLetters();
}
