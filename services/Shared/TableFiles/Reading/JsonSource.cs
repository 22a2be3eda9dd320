using System.Text;
using System.Text.Json;

namespace Coupling.TableFiles.Reading;

/// <summary>
/// Objects as rows: in an array, one to a line, or in the one array of a wrapping object. The keys are the columns, and
/// the keys of a nested object count as its parent's, so that an API request such as <c>{"duty": {…}}</c> is a row too.
/// </summary>
internal sealed class JsonSource : RowSource
{
    private readonly Stream stream;
    private readonly Encoding encoding;
    private readonly string name;
    private readonly TableOptions options;
    private readonly OrderedDictionary<string, int> columns = new(StringComparer.Ordinal);

    public JsonSource(Stream stream, Encoding encoding, string name, TableOptions options)
    {
        this.stream = stream;
        this.encoding = encoding;
        this.name = name;
        this.options = options;

        // Any row may bring a new key.
        foreach (var row in Body())
        {
            if (row.Number > options.Limits.Rows)
            {
                throw new TableFileException(name, Refusals.TooManyRows(options.Limits.Rows));
            }
        }

        Columns = [.. columns.Keys];
        if (!Columns.Any(options.IsKnownColumn))
        {
            throw new TableFileException(name, $"no object has a known key ({options.ExpectedColumns})");
        }
    }

    public override TableLayout Layout { get; } = new(TableFormat.Json);

    public override string[] Columns { get; }

    public override IEnumerable<RawRow> Body()
    {
        stream.Position = 0;
        using var text = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, leaveOpen: true);
        while (text.Peek() is >= 0 and not ('[' or '{'))
        {
            text.Read();
        }

        var isArray = text.Peek() == '[';
        stream.Position = 0;
        var preamble = encoding.GetPreamble();
        var start = new byte[preamble.Length];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = start.AsSpan().SequenceEqual(preamble) ? preamble.Length : 0;

        using var utf8 = Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8, leaveOpen: true);
        using var values = JsonSerializer
            .DeserializeAsyncEnumerable<JsonElement>(utf8, topLevelValues: !isArray, Lenient)
            .ToBlockingEnumerable()
            .GetEnumerator();
        var number = 0;
        while (Next(values))
        {
            foreach (var item in Unwrap(values.Current))
            {
                yield return ToRow(item, ++number);
            }
        }
    }

    private static JsonSerializerOptions Lenient { get; } =
        new() { AllowTrailingCommas = true, ReadCommentHandling = JsonCommentHandling.Skip };

    private static bool IsListOfObjects(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array
        && value.EnumerateArray().Any(item => item.ValueKind == JsonValueKind.Object);

    private static Cell ToCell(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => Cell.Empty,
            JsonValueKind.Number => new Cell(value.GetRawText(), IsNumber: true),
            JsonValueKind.String => Cell.Trimmed(value.GetString()),
            JsonValueKind.Array when !IsListOfObjects(value) => Cell.Trimmed(
                string.Join(", ", value.EnumerateArray().Select(item => ToCell(item).Text))
            ),
            _ => new Cell(value.GetRawText()),
        };

    private bool Next(IEnumerator<JsonElement> values)
    {
        try
        {
            return values.MoveNext();
        }
        catch (JsonException e)
        {
            throw new TableFileException(name, $"the JSON is not valid in line {e.LineNumber + 1}", e);
        }
    }

    private List<JsonElement> Unwrap(JsonElement value) =>
        value.ValueKind == JsonValueKind.Object
        && value.EnumerateObject().Where(key => IsListOfObjects(key.Value) && !options.IsKnownColumn(key.Name)).ToList()
            is [var list]
        && list.Value.EnumerateArray()
            .First(item => item.ValueKind == JsonValueKind.Object)
            .EnumerateObject()
            .Any(key => key.Value.ValueKind == JsonValueKind.Object || options.IsKnownColumn(key.Name))
            ? [.. list.Value.EnumerateArray()]
            : [value];

    private RawRow ToRow(JsonElement item, int number)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            throw new TableFileException(name, $"item {number} is not an object");
        }

        var cells = new Dictionary<int, Cell>();
        try
        {
            Collect(item, cells, number);
        }
        catch (InvalidOperationException e)
        {
            throw new TableFileException(name, $"item {number} has a text that is not valid Unicode", e);
        }

        return new RawRow(
            number,
            [.. Enumerable.Range(0, columns.Count).Select(column => cells.GetValueOrDefault(column, Cell.Empty))]
        );
    }

    private void Collect(JsonElement item, Dictionary<int, Cell> cells, int number)
    {
        foreach (var key in item.EnumerateObject())
        {
            if (key.Value.ValueKind == JsonValueKind.Object && !options.IsKnownColumn(key.Name))
            {
                Collect(key.Value, cells, number);
                continue;
            }

            if (columns.TryAdd(key.Name, columns.Count) && columns.Count > TableLimits.Columns)
            {
                throw new TableFileException(name, Refusals.TooManyColumns(number));
            }

            var cell = ToCell(key.Value);
            if (
                !cells.TryAdd(columns[key.Name], cell)
                && cells[columns[key.Name]] != cell
                && options.IsKnownColumn(key.Name)
            )
            {
                throw new TableFileException(name, $"item {number} has two values for {Phrase.Quote(key.Name)}");
            }
        }
    }
}
