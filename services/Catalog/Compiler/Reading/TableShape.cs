using System.Text.RegularExpressions;
using Coupling.TableFiles;

namespace Coupling.CatalogCompiler.Reading;

/// <summary>
/// The columns that one kind of table has. Any other is an error: a misspelt limit must not pass for a missing one.
/// </summary>
internal sealed partial record TableShape(string[] Required, string[] Optional, bool HasFigures = false)
{
    /// <summary>Starts the name of a printed column that no check reads.</summary>
    public const string FigurePrefix = "figure_";

    /// <summary>Every table may have this column, for its editors' own remarks. It is no part of a version.</summary>
    public const string Note = "note";

    // These may look like numbers (size 1.5), but say nothing of the file's decimal mark.
    private static readonly string[] NameColumns =
    [
        "variant",
        "size",
        "hub",
        "bush",
        "frame",
        "designation",
        "source",
        "bores_mm",
        Note,
    ];

    /// <summary>
    /// The column that a header stands for, in whatever case and punctuation; null for an unknown one.
    /// </summary>
    public string? ColumnOf(string header)
    {
        var key = ColumnName.Key(header);
        var figure = NotAWord().Replace(header.ToLowerInvariant(), "_").Trim('_');
        return Required.Concat(Optional).Append(Note).FirstOrDefault(column => ColumnName.Key(column) == key)
            ?? (HasFigures && figure.StartsWith(FigurePrefix, StringComparison.Ordinal) ? figure : null);
    }

    public TableOptions Options() =>
        new(header => ColumnOf(header) is not null)
        {
            IsNumberColumn = header => ColumnOf(header) is { } column && !NameColumns.Contains(column),
            ExpectedColumns = string.Join(", ", Required),
            Limits = new TableLimits { Rows = 5000, UnpackedBytes = 20_000_000 },
        };

    public Phrase Describe()
    {
        var columns = string.Join(", ", Required.Concat(Optional).Append(Note));
        return HasFigures ? Phrase.Of($"{columns}, and any that starts with {FigurePrefix}") : $"{columns}";
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}]+")]
    private static partial Regex NotAWord();
}
