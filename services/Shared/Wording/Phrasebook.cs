using System.Globalization;
using Coupling.Contracts;

namespace Coupling.Wording;

/// <summary>Puts an evaluation's codes and numbers into a language.</summary>
public sealed class Phrasebook
{
    private const string LoadCasePrefix = "load-case-";

    private static readonly Dictionary<Language, Phrasebook> Books = Language.All.ToDictionary(
        language => language,
        language => new Phrasebook(language)
    );

    private Phrasebook(Language language) => Language = language;

    public static Phrasebook English => For(Language.English);

    public Language Language { get; }

    private NumberFormatInfo Numbers =>
        field ??= new()
        {
            NumberDecimalSeparator = Language.Culture.NumberFormat.NumberDecimalSeparator,
            NumberGroupSeparator = "\u00a0",
        };

    public static Phrasebook For(Language language) => Books[language];

    /// <summary>
    /// For a language tag such as <c>de</c> or <c>de-CH</c>; English where no such language is served.
    /// </summary>
    public static Phrasebook For(string? tag) => For(Language.Nearest(tag) ?? Language.English);

    /// <summary>What a phrasebook says, as a phrase that is in no language yet.</summary>
    public static Phrase Defer(Func<Phrasebook, string> say) => Phrase.From(language => say(For(language)));

    /// <summary>
    /// For the records that keep words in English and German. Every other language reads their English.
    /// </summary>
    public static LocalText InBoth(Phrase phrase) =>
        new() { En = phrase.ToString(), De = phrase.In(For("de").Language) };

    /// <inheritdoc cref="InBoth(Phrase)"/>
    public static LocalText SayInBoth(Func<Phrasebook, string> say) => InBoth(Defer(say));

    /// <summary>
    /// The note's sentence. A code from later rules is shown with its arguments, so that nothing is lost.
    /// </summary>
    public string Say(Note? note) =>
        note is null ? ""
        : Language.ForCode(note.Code) is { } sentence ? NoteSentence.Fill(sentence, note, this)
        : string.Join(' ', [note.Code, .. note.Numbers.Select(Number), .. note.Terms, .. note.Texts.Select(Say)]);

    /// <summary>Catalogue data comes in English and German. Every other language reads its English.</summary>
    public string Say(LocalText? text) =>
        text is null ? ""
        : Language.Tag == "de" && text.De.Length > 0 ? text.De
        : text.En;

    /// <summary>The text in the one of its two languages that <see cref="Say(LocalText)"/> does not give.</summary>
    public string Other(LocalText text) => Language.Tag == "de" ? text.En : text.De;

    /// <summary>
    /// A verdict, load class, material, state or other choice of the contracts; empty for an unspecified one.
    /// </summary>
    public string Say(Enum choice) => Language.ForCode($"{choice.GetType().Name}.{choice}") ?? "";

    public string Say(Part part) =>
        part.Inch
            ? Say("PartKind.FinishBoring.inch", [], Inches.Text(part.BoreMm))
            : Say($"{nameof(PartKind)}.{part.Kind}", part.HasBoreMm ? [part.BoreMm] : [], part.Designation);

    public string Say(Seat? seat) =>
        seat is null ? "" : string.Join(", ", Describe(seat).Where(words => words.Length > 0));

    public string Say(Correction correction) =>
        Say(
            new Note
            {
                Code = correction.Doubtful ? "correction.doubtful" : "correction.changed",
                Terms = { correction.Figure, correction.Printed, correction.Used },
                Texts = { correction.Reason ?? new LocalText() },
            }
        );

    /// <summary>Its kind and subject: <c>Bore (driver side)</c>.</summary>
    public string Title(Check check)
    {
        var kind = Language.ForCode($"check.{check.Kind}") ?? check.Kind;
        return check.Subject.Length == 0 ? kind : $"{kind} ({Term(check.Subject)})";
    }

    /// <summary>Its title, figures and reason in one line.</summary>
    public string Explain(Check check)
    {
        var figures =
            !check.HasRequired ? ""
            : check.HasPermitted
                ? Say("figures.both", [], Quantity(check.Required, check.Unit), Quantity(check.Permitted, check.Unit))
                    + "."
            : Say("figures.required", [], Quantity(check.Required, check.Unit)) + ".";
        var detail = $"{figures} {Say(check.Reason)}".Trim();
        return $"{Title(check)}: {(detail.Length > 0 ? detail : Say(check.Status))}";
    }

    /// <summary>A number with its unit: <c>542.6 Nm</c>.</summary>
    public string Quantity(double value, string unit) =>
        unit.Length == 0 ? Number(value) : $"{Number(value)}{(unit == "°" ? "" : " ")}{Unit(unit)}";

    public string Unit(string unit) => Language.ForCode($"unit.{unit}") ?? unit;

    /// <summary>
    /// Rounded for display: whole from 1000, else to four digits, and a figure of up to three decimals (an inch shaft)
    /// as it is. Thousands are grouped from 10 000, by a space, which no reader takes for a decimal mark.
    /// </summary>
    public string Number(double value)
    {
        var size = Math.Abs(value);
        var decimals =
            size >= 1000 || size == 0 ? 0
            : size >= 1 && Math.Abs(Math.Round(value, 3) - value) < 1e-9 && size < 100 ? 3
            : Math.Min(3 - (int)Math.Floor(Math.Log10(size)), 12);
        return (value + 0.0).ToString($"{(size >= 9999.5 ? "#,0" : "0")}.{new string('#', decimals)}", Numbers);
    }

    /// <summary>A side, subject, requirement or field in words; one that is not known stays as it is.</summary>
    public string Term(string term) =>
        term.StartsWith(LoadCasePrefix, StringComparison.Ordinal)
            ? Say("term.load-case", [], term[LoadCasePrefix.Length..])
            : Language.ForCode($"term.{term}") ?? term;

    private string Say(string code, double[] figures, params string[] terms) =>
        Say(
            new Note
            {
                Code = code,
                Numbers = { figures },
                Terms = { terms },
            }
        );

    private IEnumerable<string> Describe(Seat seat)
    {
        // A hub that is named for its material says nothing that the next words do not.
        yield return seat.Hub is "standard" || seat.Hub == English.Say(seat.Material)
            ? ""
            : Say("seat.hub", [], seat.Hub);
        yield return Say(seat.Material);
        yield return seat.Bush.Length == 0 ? "" : Say("seat.bush", [], seat.Bush);
        yield return seat.Inch ? Say("seat.bore.inch", [], Inches.Text(seat.BoreMm), seat.BoreTolerance)
        : seat.HasBoreMm ? Say("seat.bore", [seat.BoreMm], seat.BoreTolerance)
        : Say(seat.Bush.Length == 0 ? "seat.unbored" : "seat.no-bush", []);
        yield return seat is { Inch: true, Key: { } inchKey }
            ? Say("seat.key.inch", [], Inches.Text(inchKey.WidthMm), Inches.Text(inchKey.HeightMm))
        : seat.Key is { } key ? Say("seat.key", [key.WidthMm, key.HeightMm])
        : seat.FlatKeyway ? Say("seat.flat-keyway", [])
        : seat.Kind == HubKind.Friction ? Say("seat.friction", [])
        : "";
    }
}
