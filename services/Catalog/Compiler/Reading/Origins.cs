namespace Coupling.CatalogCompiler.Reading;

/// <summary>
/// Where each part of a compiled catalogue was written, so that a rule about the part can name file and row.
/// </summary>
internal sealed class Origins
{
    private readonly Dictionary<object, Entry> entries = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, HashSet<string>> doubted = new(ReferenceEqualityComparer.Instance);

    public Entry this[object part] => entries[part];

    public T Note<T>(T part, Entry entry)
        where T : class
    {
        entries[part] = entry;
        return part;
    }

    /// <summary>Records that a figure has been compared with the print and is kept, flagged.</summary>
    public void Doubt(object part, string column)
    {
        doubted.TryAdd(part, []);
        doubted[part].Add(column);
    }

    public bool IsDoubted(object part, string column) =>
        doubted.TryGetValue(part, out var columns) && columns.Contains(column);

    /// <summary>Reports an error at a part's column unless a rule holds.</summary>
    public void Require(bool holds, object part, string column, Phrase cause)
    {
        if (!holds)
        {
            this[part].Error(column, cause);
        }
    }

    /// <summary>Reports each part whose key an earlier one has, in whatever case.</summary>
    public void RequireUnique<T>(IEnumerable<T> parts, string column, Func<T, object> key)
        where T : class
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var part in parts)
        {
            Require(seen.Add($"{key(part)}"), part, column, $"{key(part)} is there twice");
        }
    }
}
