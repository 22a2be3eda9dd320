namespace Coupling.CatalogCompiler.Reading;

/// <summary>A file and a row or line in it, from 1; row 0 is the file as a whole.</summary>
internal readonly record struct FilePosition(string File, int Row);

/// <summary>
/// Collects findings, each once, although a row may serve several variants and a table several series.
/// </summary>
internal sealed class FindingList
{
    private readonly HashSet<Finding> findings = [];

    public bool HasErrors { get; private set; }

    public void Error(FilePosition place, string column, Phrase cause) => Add(Severity.Error, place, column, cause);

    public void Add(Severity severity, FilePosition place, string column, Phrase cause)
    {
        HasErrors |= severity == Severity.Error;
        findings.Add(
            new Finding
            {
                Severity = severity,
                File = Printable(place.File),
                Row = place.Row,
                Column = Printable(column),
                Cause = Printable(cause.ToString()),
                LocalizedCause = Printable(cause.Localized()),
            }
        );
    }

    public List<Finding> Sorted() =>
        [
            .. findings
                .OrderBy(f => f.Severity)
                .ThenBy(f => f.File, StringComparer.Ordinal)
                .ThenBy(f => f.Row)
                .ThenBy(f => f.Column, StringComparer.Ordinal)
                .ThenBy(f => f.Cause, StringComparer.Ordinal),
        ];

    // Findings quote the files, and end up on terminals.
    private static string Printable(string text) =>
        string.Concat(text.Take(1000).Select(c => char.IsControl(c) ? ' ' : c));
}
