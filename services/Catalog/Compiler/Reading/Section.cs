using Coupling.TableFiles;

namespace Coupling.CatalogCompiler.Reading;

/// <summary>The keys of a descriptor, or of a mapping within it.</summary>
internal sealed class Section : Entry
{
    private readonly SourceFiles files;
    private readonly string path;
    private readonly YamlNode node;

    public Section(SourceFiles files, string path, YamlNode node, string[] keys)
        : base(files.Findings)
    {
        this.files = files;
        this.path = path;
        this.node = node;
        if (node.Keys is null && node.Text is not "")
        {
            Findings.Error(new FilePosition(path, node.Line), "", $"expected keys here: {string.Join(", ", keys)}");
        }

        foreach (var key in node.Keys?.Keys.Except(keys) ?? [])
        {
            Error(key, $"is no known key here; these are: {string.Join(", ", keys)}");
        }
    }

    public override string this[string key]
    {
        get
        {
            if (Child(key) is { Text: null })
            {
                Error(key, $"must be a single value; put it in quotes if it has brackets or a colon");
            }

            return Child(key)?.Text ?? "";
        }
    }

    public override FilePosition PlaceOf(string key) => new(path, (Child(key) ?? node).Line);

    public override NumberText NumberTextOf(string key) => NumberText.Read(this[key], DecimalMark.Point);

    public bool Mentions(string key) => Child(key) is { Text: not "" };

    /// <summary>One text for both languages, or a mapping with <c>en</c> and <c>de</c>.</summary>
    public LocalText LocalText(string key)
    {
        if (Child(key)?.Keys is null)
        {
            return new LocalText { En = Text(key), De = Text(key) };
        }

        var languages = Part(key, "en", "de");
        return new LocalText { En = languages.Text("en"), De = languages.Text("de") };
    }

    public LocalText? OptionalLocalText(string key) => Mentions(key) ? LocalText(key) : null;

    /// <summary>
    /// The mapping under a key; an empty one where the key is absent, whose required values are then reported.
    /// </summary>
    public Section Part(string key, params string[] keys) =>
        new(files, path, Child(key) ?? new YamlNode(node.Line) { Text = "" }, keys);

    /// <summary>A list of mappings. A plain item is short for a mapping with only the first of the keys.</summary>
    public List<Section> Parts(string key, params string[] keys) =>
        [
            .. Items(key)
                .Select(item => new Section(
                    files,
                    path,
                    item.Text is null ? item : new YamlNode(item.Line) { Keys = new() { [keys[0]] = item } },
                    keys
                )),
        ];

    /// <summary>A list of plain values, or one alone.</summary>
    public List<string> Texts(string key) => [.. Parts(key, key).Select(item => item.Text(key))];

    /// <summary>The rows of the table that a key names; none where the key is absent.</summary>
    public List<Row> OptionalTable(string key, TableShape shape) => Has(key) ? TableAt(key, this[key], shape) : [];

    public List<Row> Table(string key, TableShape shape) => Demand(key) ? OptionalTable(key, shape) : [];

    /// <summary>The rows of the table at a path that is relative to this descriptor.</summary>
    public List<Row> TableAt(string key, string relativePath, TableShape shape)
    {
        if (files.Find(path, relativePath) is { } found)
        {
            return files.ReadTable(found, shape);
        }

        Error(
            key,
            $"there is no file {Phrase.Quote(relativePath)} within the catalogue, counted from this descriptor's folder"
        );
        return [];
    }

    private YamlNode? Child(string key) => node.Keys?.GetValueOrDefault(key);

    private List<YamlNode> Items(string key) => Child(key) is { Text: not "" } child ? child.Items ?? [child] : [];
}
