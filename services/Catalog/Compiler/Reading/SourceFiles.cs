using System.Text;
using Coupling.TableFiles;
using Google.Protobuf;
using YamlDotNet.Core;

namespace Coupling.CatalogCompiler.Reading;

/// <summary>
/// The files of one catalogue, in memory. Nothing that a descriptor names is ever looked for on disk.
/// </summary>
internal sealed class SourceFiles
{
    private const string UsualInGerman = "äöüÄÖÜßéØø°²³µ±×®–…„“”‚‘’\u00A0";

    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    // Without regard to case, so that a folder means the same on Windows and on Linux.
    private readonly Dictionary<string, ByteString> contents = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> read = new(StringComparer.OrdinalIgnoreCase);

    public SourceFiles(IReadOnlyCollection<CatalogFile> files, FindingList findings)
    {
        Findings = findings;
        if (
            files.Count > CatalogFolder.MaxFiles
            || files.Sum(file => (long)file.Content.Length) > CatalogFolder.MaxBytes
        )
        {
            findings.Error(
                new FilePosition(CatalogFolder.RootFile, 0),
                "",
                $"a catalogue has at most {CatalogFolder.MaxFiles} files and {CatalogFolder.MaxBytes / 1_000_000} MB"
            );
            return;
        }

        foreach (var file in files)
        {
            if (!CatalogFolder.IsPlainPath(file.Path))
            {
                findings.Error(
                    new FilePosition(file.Path, 0),
                    "",
                    $"a path must be relative, with forward slashes, up to 200 characters, and no part of it may start with a point"
                );
            }
            else if (!contents.TryAdd(file.Path, file.Content))
            {
                findings.Error(new FilePosition(file.Path, 0), "", $"there are two files of this name");
            }
        }
    }

    public FindingList Findings { get; }

    /// <summary>The files of one name that lie exactly so many folders deep, in the order of their paths.</summary>
    public IEnumerable<string> Named(string name, int depth) =>
        contents
            .Keys.Where(path =>
                path.Count('/') == depth && path.EndsWith('/' + name, StringComparison.OrdinalIgnoreCase)
            )
            .Order(StringComparer.Ordinal);

    /// <summary>The file that a descriptor means by a relative path, or null.</summary>
    public string? Find(string descriptor, string relativePath)
    {
        var parts = descriptor.Split('/').SkipLast(1).ToList();
        foreach (var part in relativePath.Split('/', '\\').Where(part => part != "."))
        {
            if (part == ".." && parts.Count > 0)
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else
            {
                parts.Add(part);
            }
        }

        var path = string.Join('/', parts);
        return contents.ContainsKey(path) ? path : null;
    }

    /// <summary>A descriptor with these keys; null, and reported, where it cannot be read.</summary>
    public Section? ReadDescriptor(string path, params string[] keys)
    {
        if (!contents.TryGetValue(path, out var content))
        {
            Findings.Error(new FilePosition(path, 0), "", $"this file is missing");
            return null;
        }

        read.Add(path);
        try
        {
            using var reader = new StreamReader(
                new MemoryStream(content.ToByteArray()),
                StrictUtf8,
                detectEncodingFromByteOrderMarks: true
            );
            return new Section(this, path, YamlNode.Parse(new StringReader(reader.ReadToEnd())), keys);
        }
        catch (DecoderFallbackException)
        {
            Findings.Error(new FilePosition(path, 0), "", $"is not UTF-8; save it as UTF-8");
        }
        catch (YamlException e)
        {
            var problem = (e as YamlNode.NotPlainException)?.Problem ?? $"{e.Message}";
            Findings.Error(new FilePosition(path, (int)e.Start.Line), "", $"is not valid YAML: {problem}");
        }

        return null;
    }

    /// <summary>The rows of a table; none, and reported, where it cannot be read or has the wrong columns.</summary>
    public List<Row> ReadTable(string path, TableShape shape)
    {
        read.Add(path);
        try
        {
            using var stream = new MemoryStream(contents[path].ToByteArray());
            using var table = TableFile.Open(stream, path, shape.Options());
            var columns = table.Columns.Select(shape.ColumnOf).ToList();
            if (!CheckHeader(table, columns, shape))
            {
                return [];
            }

            if (table.RowCount == 0)
            {
                Findings.Error(new FilePosition(path, 0), "", $"has no rows");
            }

            WarnOfGuessedEncoding(table);
            return [.. table.Rows().Select(row => ToRow(table, columns, row)).OfType<Row>()];
        }
        catch (TableFileException e)
        {
            Findings.Error(new FilePosition(path, 0), "", e.Problem);
            return [];
        }
    }

    public void WarnOfUnreadFiles()
    {
        foreach (var path in contents.Keys.Where(path => !read.Contains(path)))
        {
            Findings.Add(
                Severity.Warning,
                new FilePosition(path, 0),
                "",
                $"no descriptor names this file, so it has no effect"
            );
        }
    }

    private bool CheckHeader(TableFile table, List<string?> columns, TableShape shape)
    {
        var faults = shape
            .Required.Except(columns)
            .Select(column => (column!, Phrase.Of($"this column is missing")))
            .Concat(
                table
                    .Columns.Where((header, i) => header.Length > 0 && columns[i] is null)
                    .Select(header => (header, Phrase.Of($"is no known column; these are: {shape.Describe()}")))
            )
            .Concat(
                columns
                    .OfType<string>()
                    .CountBy(column => column)
                    .Where(count => count.Value > 1)
                    .Select(count => (count.Key, Phrase.Of($"this column is there twice")))
            )
            .ToList();
        foreach (var (column, cause) in faults)
        {
            Findings.Error(new FilePosition(table.Name, table.Layout.HeaderRow), column, cause);
        }

        return faults.Count == 0;
    }

    /// <summary>A code page is guessed, and only German text confirms the guess. Figures are the same in any.</summary>
    private void WarnOfGuessedEncoding(TableFile table)
    {
        if (table.Layout.Encoding is not { } encoding || encoding.StartsWith("utf-", StringComparison.Ordinal))
        {
            return;
        }

        var odd = table
            .Rows()
            .SelectMany(row => table.Columns.Select((column, i) => (row.Number, Column: column, Text: row[i])))
            .FirstOrDefault(cell =>
                cell.Text.Any(c => !char.IsAscii(c) && !UsualInGerman.Contains(c, StringComparison.Ordinal))
            );
        if (odd.Text is not null)
        {
            Findings.Add(
                Severity.Warning,
                new FilePosition(table.Name, odd.Number),
                odd.Column,
                $"was read in {encoding} as {Phrase.Quote(odd.Text)}; if that is wrong, save the file as UTF-8"
            );
        }
    }

    private Row? ToRow(TableFile table, List<string?> columns, TableRow row)
    {
        var place = new FilePosition(table.Name, row.Number);
        if (row.Fault is not null)
        {
            Findings.Error(place, "", row.Fault);
            return null;
        }

        var values = new Dictionary<string, Row.Value>();
        for (var i = 0; i < columns.Count; i++)
        {
            if (columns[i] is { } column)
            {
                values[column] = new Row.Value(
                    row[i],
                    row.Cell(i).IsNumber ? DecimalMark.Point : table.Layout.DecimalMark,
                    place
                );
            }
            else if (row[i].Length > 0)
            {
                Findings.Error(place, "", $"{Phrase.Quote(row[i])} stands in a column without a header");
            }
        }

        return new Row(Findings, place, values);
    }
}
