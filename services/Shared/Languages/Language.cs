using System.Globalization;

namespace Coupling.Languages;

/// <summary>
/// One of the files <c>languages/TAG.po</c> beside the program. Nothing else says which languages there are.
/// What a file has not translated is said in English.
/// </summary>
public sealed class Language : IFormatProvider
{
    private static readonly AsyncLocal<Language?> Chosen = new();

    private readonly Lazy<PoFile> file;

    private Language(string path)
    {
        Tag = Path.GetFileNameWithoutExtension(path);
        file = new(() => PoFile.Read(path));
    }

    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "languages");

    public static Language English { get; } = new(Path.Combine(Folder, "en.po"));

    /// <summary>English, then the others by tag.</summary>
    public static IReadOnlyList<Language> All { get; } = Discover();

    /// <summary>
    /// The language of the request or the command that is being served. Only their entry points set it.
    /// </summary>
    public static Language Current
    {
        get => Chosen.Value ?? English;
        set => Chosen.Value = value;
    }

    /// <summary>The choice, for a message: <c>en or de</c>.</summary>
    public static Phrase Tags => $"{string.Join(", ", All.SkipLast(1))} or {All[^1]}";

    /// <summary>Such as <c>de</c> or <c>pt-BR</c>.</summary>
    public string Tag { get; }

    /// <summary>What it calls itself.</summary>
    public string Name => file.Value.Header("X-Language-Name");

    public CultureInfo Culture => CultureInfo.GetCultureInfo(file.Value.Header("X-Culture"));

    public bool HasDecimalComma => Culture.NumberFormat.NumberDecimalSeparator == ",";

    public string this[Phrase phrase] => phrase.In(this);

    /// <summary>The language with exactly this tag.</summary>
    public static Language? Named(string? tag) => All.FirstOrDefault(language => language.Tag == tag);

    /// <summary>
    /// The first of these tags that is served, in any case and for any region: <c>de-CH</c> finds <c>de</c>.
    /// </summary>
    public static Language? Nearest(params IEnumerable<string?> tags) =>
        tags.OfType<string>()
            .SelectMany(tag => new[] { tag.Replace('_', '-'), tag.Split('-', '_')[0] })
            .SelectMany(tag => All.Where(language => language.Tag.Equals(tag, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault();

    /// <summary>
    /// The words for a code that travels in messages, or null. <c>en.po</c> lists the codes, each as a context.
    /// </summary>
    public string? ForCode(string code) => English.file.Value.KeyOf(code) is { } key ? Translate(key, 1) : null;

    /// <summary>What this language calls another.</summary>
    public string NameOf(Language other) => ForCode($"language.{other.Tag}") ?? other.Name;

    public string Day(DateOnly day) => day.ToString(file.Value.Header("X-Date-Format"), Culture);

    /// <summary>As a letter is dated.</summary>
    public string LongDay(DateOnly day) => day.ToString(file.Value.Header("X-Long-Date-Format"), Culture);

    /// <summary>
    /// A moment on the clocks of a zone, and how far that is from UTC: <c>1 Mar 2027, 14:30 UTC+1</c>.
    /// </summary>
    public string Time(DateTimeOffset moment, TimeZoneInfo zone)
    {
        var local = TimeZoneInfo.ConvertTime(moment, zone);
        var format = local.Offset.Minutes == 0 ? "%z" : "zzz";
        var offset = local.Offset == TimeSpan.Zero ? "" : local.ToString(format, CultureInfo.InvariantCulture);
        return this[$"{Day(DateOnly.FromDateTime(local.DateTime))}, {local:HH:mm} UTC{offset}"];
    }

    public object? GetFormat(Type? formatType) =>
        formatType == typeof(ICustomFormatter) ? null : Culture.GetFormat(formatType);

    public override string ToString() => Tag;

    internal string Translate(PhraseKey key, long count) =>
        (this == English ? null : file.Value.Translate(key, count))
        ?? (count == 1 ? key.English : key.EnglishPlural ?? key.English);

    private static Language[] Discover()
    {
        var paths = Directory.GetFiles(Folder, "*.po");
        Array.Sort(paths, StringComparer.Ordinal);
        return [English, .. paths.Select(path => new Language(path)).Where(language => language.Tag != English.Tag)];
    }
}
