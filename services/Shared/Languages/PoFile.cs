using System.Text;

namespace Coupling.Languages;

/// <summary>
/// A gettext PO file in UTF-8. Obsolete entries are skipped, and a fuzzy one counts as not translated.
/// </summary>
public sealed class PoFile
{
    private readonly string path;
    private readonly Dictionary<PhraseKey, string[]> entries = [];
    private readonly Dictionary<string, PhraseKey> byContext = [];
    private readonly Dictionary<string, string> headers = [];

    private PoFile(string path) => this.path = path;

    /// <summary>Each entry's translation, or one for each plural form. An empty one is missing.</summary>
    public IReadOnlyDictionary<PhraseKey, string[]> Entries => entries;

    public PluralRule Plurals => field ??= new PluralRule(Header("Plural-Forms"));

    public static PoFile Read(string path)
    {
        var file = new PoFile(path);
        var (fields, keyword, fuzzy, number) = (new Dictionary<string, string>(), "", false, 0);
        foreach (var line in File.ReadLines(path).Select(line => line.Trim()))
        {
            number++;
            if (IsTranslation(keyword) && !line.StartsWith('"') && !IsTranslation(line))
            {
                file.Add(fields, fuzzy, number - 1);
                (fields, keyword, fuzzy) = ([], "", false);
            }

            if (line is "" or ['#', ..])
            {
                // The flags of an obsolete entry are not those of the next.
                fuzzy = line is ['#', ',', ..] ? line.Contains("fuzzy") : fuzzy && line is not ['#', '~', ..];
                continue;
            }

            var quote = line.IndexOf('"');
            keyword = quote > 0 ? line[..quote].TrimEnd() : keyword;
            if (quote < 0 || quote == line.Length - 1 || line[^1] != '"' || keyword is not ['m', 's', 'g', ..])
            {
                throw new InvalidDataException($"{path}, line {number}: expected a keyword and a text in quotes.");
            }

            fields[keyword] = fields.GetValueOrDefault(keyword) + Unescape(line[(quote + 1)..^1]);
        }

        if (fields.Count > 0)
        {
            file.Add(fields, fuzzy, number);
        }

        return file;
    }

    public string Header(string name) =>
        headers.GetValueOrDefault(name) ?? throw new InvalidDataException($"{path}: the header {name} is missing.");

    internal PhraseKey? KeyOf(string context) => byContext.GetValueOrDefault(context);

    internal string? Translate(PhraseKey key, long count)
    {
        var form = key.EnglishPlural is null ? 0 : Plurals.FormOf(count);
        return entries.TryGetValue(key, out var forms) && form < forms.Length && forms[form] != "" ? forms[form] : null;
    }

    private static bool IsTranslation(string keyword) => keyword.StartsWith("msgstr", StringComparison.Ordinal);

    private static string Unescape(string text)
    {
        var plain = new StringBuilder();
        var escaped = false;
        foreach (var c in text)
        {
            if (escaped || c != '\\')
            {
                plain.Append(escaped && "nrt".IndexOf(c) is >= 0 and var control ? "\n\r\t"[control] : c);
            }

            escaped = !escaped && c == '\\';
        }

        return plain.ToString();
    }

    private void Add(Dictionary<string, string> fields, bool fuzzy, int line)
    {
        var english = fields.GetValueOrDefault("msgid")
            ?? throw new InvalidDataException($"{path}, line {line}: the entry has no msgid.");
        var key = new PhraseKey(fields.GetValueOrDefault("msgctxt"), english, fields.GetValueOrDefault("msgid_plural"));
        if (english.Length == 0)
        {
            foreach (var header in fields.GetValueOrDefault("msgstr", "").Split('\n'))
            {
                if (header.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var value])
                {
                    headers[name] = value;
                }
            }

            return;
        }

        entries[key] = [.. fields.Keys.Where(IsTranslation).Select(form => fuzzy ? "" : fields[form])];
        if (key.Context is not null)
        {
            byContext[key.Context] = key;
        }
    }
}
