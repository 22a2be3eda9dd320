using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace Coupling.Phrases;

/// <summary>
/// All that a language has to translate: the codes of <c>en.po</c>, and the phrases of the product's assemblies.
/// </summary>
public sealed partial class Template
{
    private static readonly string Repository = typeof(Template)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == nameof(Repository))
        .Value!;

    /// <summary>The comments of each entry.</summary>
    private readonly OrderedDictionary<PhraseKey, List<string>> entries = [];

    public Template(IEnumerable<PhraseKey> codes, IEnumerable<PhraseUse> uses)
    {
        foreach (var code in codes)
        {
            entries[code] = [.. GapsOf(code.English).Select(gap => $"#. {gap}: {MeaningOfNoteGap(gap)}")];
        }

        foreach (var phrase in uses.OrderBy(use => use.File, StringComparer.Ordinal).GroupBy(use => use.Key))
        {
            var gaps = phrase.First().Gaps;

            // Some methods that Razor writes have no lines of their own, and so no file.
            var placed = phrase.Where(use => use.File.Length > 0);
            var files = placed.Select(use => Path.GetRelativePath(Repository, use.File).Replace('\\', '/')).Distinct();
            entries[phrase.Key] =
            [
                .. gaps.Select((source, index) => $"#. {{{index}}}: {source}"),
                .. files.Select(file => $"#: {file}"),
                .. gaps.Count > 0 ? ["#, csharp-format"] : Array.Empty<string>(),
            ];
        }
    }

    /// <summary>Where the language files are kept.</summary>
    public static string Folder { get; } = Path.Combine(Repository, "services", "Shared", "Languages");

    public IReadOnlyCollection<PhraseKey> Keys => entries.Keys;

    public static Template OfProduct()
    {
        var uses = Directory
            .GetFiles(AppContext.BaseDirectory, "Coupling.*.dll")
            .Where(path => path != typeof(Template).Assembly.Location && !Path.GetFileName(path).Contains(".Test"))
            .SelectMany(CompiledPhrases.In);
        return new Template(PoFile.Read(Path.Combine(Folder, "en.po")).Entries.Keys, uses);
    }

    /// <summary>What a language lacks, has too much of, or fills differently.</summary>
    public IEnumerable<string> FaultsOf(PoFile language)
    {
        foreach (var key in Keys)
        {
            var forms = language.Entries.GetValueOrDefault(key, []);
            var gaps = GapsOf(key.EnglishPlural ?? key.English);

            // A form for one count alone may say it in a word.
            bool Fits(string form) =>
                GapsOf(form).SequenceEqual(gaps)
                || (key.EnglishPlural is not null && GapsOf(form).SequenceEqual(GapsOf(key.English)));

            if (forms.Length != (key.EnglishPlural is null ? 1 : language.Plurals.Forms) || forms.Contains(""))
            {
                yield return $"missing: {key.English}";
            }
            else if (!forms.All(Fits))
            {
                yield return $"other placeholders: {key.English}";
            }
        }

        // To gettext, a phrase and the singular of a plural are one entry.
        foreach (var twins in Keys.GroupBy(key => (key.Context, key.English)).Where(keys => keys.Count() > 1))
        {
            yield return $"needs a meaning before a bar, to tell it from a plural: {twins.Key.English}";
        }

        foreach (var key in language.Entries.Keys.Except(Keys))
        {
            yield return $"unused: {key.English}";
        }
    }

    /// <summary>The text of a PO file with these headers, in which each English text is translated as given.</summary>
    public string ToPo(IEnumerable<string> headers, Func<string, string> translate)
    {
        var po = new StringBuilder();
        void Write(string keyword, string? text) => po.Append(text is null ? "" : $"{keyword} \"{Escape(text)}\"\n");

        Write("msgid", "");
        Write(
            "msgstr",
            string.Concat(headers.Prepend("Content-Type: text/plain; charset=UTF-8").Select(header => $"{header}\n"))
        );
        foreach (var (key, comments) in entries)
        {
            po.AppendJoin('\n', ["", .. comments, ""]);
            Write("msgctxt", key.Context);
            Write("msgid", key.English);
            Write("msgid_plural", key.EnglishPlural);
            Write(key.EnglishPlural is null ? "msgstr" : "msgstr[0]", translate(key.English));
            Write("msgstr[1]", key.EnglishPlural is null ? null : translate(key.EnglishPlural));
        }

        return po.ToString();
    }

    private static string Escape(string text) =>
        text.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("\n", @"\n").Replace("\r", @"\r").Replace("\t", @"\t");

    private static List<string> GapsOf(string text) =>
        [.. Gap().Matches(text).Select(gap => gap.Value).Distinct().Order(StringComparer.Ordinal)];

    private static string MeaningOfNoteGap(string gap) =>
        gap[1] switch
        {
            '[' => "begins a part that is left out when its gaps are empty",
            ']' => "ends that part",
            't' => "a term, translated by its entry \"term.…\"",
            'r' => "a name or a value, as it was given",
            'x' => "a text from the catalogue",
            _ => "a number, without its unit",
        } + (gap.Contains('…') ? "; a list of these" : "");

    /// <summary>A brace that stands alone counts too, so that a damaged gap is seen.</summary>
    [GeneratedRegex(@"\{\{|\}\}|\{[^{}]*\}|[{}]|\[\[|\]\]")]
    private static partial Regex Gap();
}
