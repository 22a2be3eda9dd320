using System.Text;

namespace Coupling.TableFiles.Reading;

/// <summary>CSV and its relatives.</summary>
internal sealed class DelimitedSource : RowSource
{
    private const string Separators = ",;\t|";

    private readonly Stream stream;
    private readonly Encoding encoding;
    private readonly string name;
    private readonly char separator;

    public DelimitedSource(Stream stream, Encoding encoding, string name, TableOptions options)
    {
        this.stream = stream;
        this.encoding = encoding;
        this.name = name;

        Header? best = null;
        TableFileException? broken = null;
        foreach (var candidate in options.Separator?.ToString() ?? Candidates())
        {
            try
            {
                if (
                    HeaderSearch.Best(Rows(candidate, after: 0), options) is { } header
                    && header.Known > (best?.Known ?? 0)
                )
                {
                    (best, separator) = (header, candidate);
                }
            }
            catch (TableFileException e)
            {
                // Under the wrong separator, quotation marks need not pair up.
                broken ??= e;
            }
        }

        Columns = best?.Names ?? throw broken ?? new TableFileException(name, Refusals.NoHeader(options));
        Layout = new TableLayout(TableFormat.Csv)
        {
            Encoding = encoding.WebName,
            Separator = separator,
            HeaderRow = best.Row,
        };
    }

    public override TableLayout Layout { get; }

    public override string[] Columns { get; }

    public override IEnumerable<RawRow> Body() => Rows(separator, after: Layout.HeaderRow);

    public override IEnumerable<RawRow> Top() => Rows(separator, after: 0).Take(Layout.HeaderRow);

    /// <summary>
    /// The separator that Excel's <c>sep=;</c> line declares, else those that occur near the top, most frequent first.
    /// </summary>
    private string Candidates()
    {
        using var reader = OpenText();
        var sample = new char[(int)Math.Min(stream.Length, 32 << 10)];
        var text = sample.AsSpan(0, reader.ReadBlock(sample));
        if (text is ['s', 'e', 'p', '=', var declared, '\r' or '\n', ..])
        {
            return declared.ToString();
        }

        var found = "";
        foreach (var candidate in Separators)
        {
            var count = text.Count(candidate);
            if (count > 0)
            {
                found = found.Length > 0 && count > text.Count(found[0]) ? candidate + found : found + candidate;
            }
        }

        return found.Length > 0 ? found : ",";
    }

    private IEnumerable<RawRow> Rows(char between, int after)
    {
        using var reader = OpenText();
        var parser = new DelimitedParser(reader, between, name);
        while (parser.Read() is { } row)
        {
            if (row.Number > after)
            {
                yield return row;
            }
        }
    }

    private StreamReader OpenText()
    {
        stream.Position = 0;
        return new StreamReader(
            stream,
            encoding,
            detectEncodingFromByteOrderMarks: false,
            bufferSize: 4096,
            leaveOpen: true
        );
    }
}
