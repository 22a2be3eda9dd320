namespace Coupling.CatalogTables.Finding;

/// <summary>A name at its place in a text, with all that goes by that name.</summary>
internal sealed record FoundName<T>(int Start, int Count, List<T> Meanings)
{
    public int End => Start + Count;
}

/// <summary>
/// Names that are found whatever their case, spacing and punctuation, but never inside a longer word or number.
/// </summary>
internal sealed class NameTable<T>
{
    private readonly Dictionary<string, List<T>> byKey = [];
    private int longestKey;

    public NameTable(IEnumerable<(string Name, T Meaning)> names)
    {
        foreach (var (name, meaning) in names)
        {
            Add(KeyOf(name), meaning);
            Add(KeyOf(name.Replace(" ", "", StringComparison.Ordinal)), meaning);
        }
    }

    public IEnumerable<string> Keys => byKey.Keys;

    /// <summary>Letters and digits alone, with a point between two numbers: "FW 1 2" is not "FW 12".</summary>
    public static string KeyOf(string name)
    {
        var text = new TypedText(name);
        return Enumerable.Range(0, text.Count).Aggregate("", (key, at) => Extend(key, text[at]));
    }

    /// <summary>The longest name that starts at this token.</summary>
    public FoundName<T>? At(TypedText text, int start, bool unreadOnly = true)
    {
        FoundName<T>? found = null;
        var key = "";
        for (var at = start; at < text.Count && !text[start].IsSign && key.Length < longestKey; at++)
        {
            if (text[at].Text == "ø" || (unreadOnly && !text.IsUnread(at)))
            {
                break;
            }

            key = Extend(key, text[at]);
            if (!text[at].IsSign && byKey.TryGetValue(key, out var meanings))
            {
                found = new(start, at - start + 1, meanings);
            }
        }

        return found;
    }

    /// <summary>From left to right. Strike each off before asking for the next, or they may overlap.</summary>
    public IEnumerable<FoundName<T>> In(TypedText text) =>
        text.Unread.Select(at => At(text, at)).OfType<FoundName<T>>();

    /// <summary>Strikes off all that are there.</summary>
    public List<FoundName<T>> TakeFrom(TypedText text)
    {
        var taken = new List<FoundName<T>>();
        foreach (var found in In(text))
        {
            text.Strike(found.Start, found.Count);
            taken.Add(found);
        }

        return taken;
    }

    private static string Extend(string key, Token token) =>
        token.IsSign ? key
        : token.IsNumber && key is [.., >= '0' and <= '9'] ? $"{key}.{token.Text}"
        : key + token.Text;

    private void Add(string key, T meaning)
    {
        longestKey = Math.Max(longestKey, key.Length);
        byKey.TryAdd(key, []);
        byKey[key].Add(meaning);
    }
}
