using Coupling.TableFiles;

namespace Coupling.CatalogCompiler.Reading;

/// <summary>One row of a table, or the rows of several tables that describe the same size.</summary>
internal sealed class Row : Entry
{
    private readonly FilePosition place;
    private readonly Dictionary<string, Value> values;

    public Row(FindingList findings, FilePosition place, Dictionary<string, Value> values)
        : base(findings)
    {
        this.place = place;
        this.values = values;
    }

    public override string this[string key] => values.GetValueOrDefault(key)?.Text ?? "";

    public override FilePosition PlaceOf(string key) => values.GetValueOrDefault(key)?.Place ?? place;

    public override NumberText NumberTextOf(string key) =>
        NumberText.Read(this[key], values.GetValueOrDefault(key)?.Mark ?? DecimalMark.Point);

    /// <summary>The columns <c>KEY_en</c> and <c>KEY_de</c>.</summary>
    public LocalText LocalText(string key) => new() { En = Text(key + "_en"), De = Text(key + "_de") };

    /// <summary>The values of a cell that lists several, with <c>|</c> between them.</summary>
    public string[] Items(string key) =>
        OptionalText(key).Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// The printed columns that no check reads, by name, so that moving a column makes no new version.
    /// </summary>
    public IEnumerable<Figure> Figures() =>
        values
            .Keys.Where(key => key.StartsWith(TableShape.FigurePrefix, StringComparison.Ordinal) && Has(key))
            .Order(StringComparer.Ordinal)
            .Select(key => new Figure { Column = key[TableShape.FigurePrefix.Length..], Value = Printed(key) });

    /// <summary>
    /// This row with the further columns of another. Only the <paramref name="shared"/> ones may be filled in both.
    /// </summary>
    public Row With(Row other, params string[] shared)
    {
        var joined = new Dictionary<string, Value>(values);
        foreach (var (key, value) in other.values.Where(pair => !shared.Contains(pair.Key)))
        {
            if (!Has(key))
            {
                joined[key] = value;
            }
            else if (other.Has(key))
            {
                other.Error(key, $"is already given in {PlaceOf(key).File}, row {PlaceOf(key).Row}");
            }
        }

        return new Row(Findings, place, joined);
    }

    /// <summary>A cell, where it stands, and the decimal mark of its file.</summary>
    public sealed record Value(string Text, DecimalMark Mark, FilePosition Place);
}
