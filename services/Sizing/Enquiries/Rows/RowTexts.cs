using System.Text.RegularExpressions;
using Coupling.TableFiles;

namespace Coupling.Enquiries.Rows;

/// <summary>
/// Looks through all that a row says besides its figures: remarks, names, unread columns, and the notes around it.
/// </summary>
internal sealed partial class RowTexts(DecimalMark mark)
{
    private const int MostRemembered = 10_000;
    private const int DigitsOfAnIdentifier = 5;

    // In a maker's or a fluid's name, "gear" and "diesel" mean nothing.
    private static readonly Topic[] InOrdinaryColumns =
    [
        Topic.Cancelled,
        Topic.Explosion,
        Topic.Zone,
        Topic.Ambient,
        Topic.Heat,
        Topic.Inverter,
        Topic.Vertical,
        Topic.PowerUnit,
    ];

    private readonly Dictionary<string, Mentions> remembered = [];

    /// <summary>Heeds the texts, and gives the gearbox that the row then has.</summary>
    public Gearbox Heed(DraftRow draft, DriveTable table, TableRow row, IReadOnlyList<ListNote> notes, string remarks)
    {
        List<Text> texts = [.. notes.Select(TextOf)];
        if (remarks.Length > 0)
        {
            var said = In(remarks);
            var column = draft["remarks"]?.Column?.Header ?? "";
            var hold = said.IsTechnical ? LooksTechnical(remarks) : WasNotRead(remarks);
            var isShown = said.IsTechnical || said.HasUnknownWords;
            texts.Add(new(column, remarks, [.. said.Affirmed], hold) { IsAlwaysShown = isShown });
        }

        for (var i = 0; i < row.Cells.Count; i++)
        {
            var column = table.Columns.ElementAtOrDefault(i)
                ?? new DriveColumn(i, "", null) { Unread = new(UnreadKind.Unknown) };
            if (!Spellings.IsBlank(row[i]) && TextOf(draft, column, row.Cell(i)) is { } text)
            {
                texts.Add(text);
            }
        }

        texts.RemoveAll(text => text is { Mentions.Count: 0, IsAlwaysShown: false });
        foreach (var text in texts)
        {
            text.Mentions.FindAll(mention => mention.Topic == Topic.Gear).ForEach(HeedingOf(draft, text).TakeRatio);
        }

        var gearbox = new Gearbox(draft);
        foreach (var text in texts)
        {
            var heeding = HeedingOf(draft, text);
            var unsettled = text.Mentions.Count(mention => !heeding.Heed(mention, gearbox));
            if (unsettled > 0 || text.IsAlwaysShown)
            {
                draft.Hold(text.Column, text.Hold);
            }
        }

        return gearbox;
    }

    // Another sheet may hold anything, such as the choices of a drop-down list. Only the site's climate is taken from
    // it.
    private static Text TextOf(ListNote note)
    {
        var mentions = note.Mentions.Affirmed.ToList();
        var heeded = mentions.FindAll(mention => note.Sheet is null || mention.Topic == Topic.Ambient);
        var hold = note.Mentions.IsTechnical
            ? Phrase.Of($"the note {note.Said} looks technical")
            : WasNotRead(note.Text);
        return new("", note.Text, heeded, hold)
        {
            IsAlwaysShown = note.Mentions.SaysMore || note.IsUnread || heeded.Count < mentions.Count,
        };
    }

    private static Phrase LooksTechnical(string words) => $"{Phrase.Quote(words)} looks technical";

    private static Phrase WasNotRead(string words) =>
        $"{Phrase.Quote(words)} was not read, and may bear on the coupling";

    private Heeding HeedingOf(DraftRow draft, Text text) =>
        new(draft, text.Column, text.Words, new Notation(text.IsNumber ? DecimalMark.Point : mark));

    private Text? TextOf(DraftRow draft, DriveColumn column, Cell cell)
    {
        if (
            column.Field?.Dimension is not null
            && In(column.Header).Affirmed.FirstOrDefault(mention => mention.Topic == Topic.Engine) is { } engine
        )
        {
            return new Text(column.Header, column.Header, [engine], LooksTechnical(column.Header));
        }

        var isName =
            column.Field is { Name: "tag" or "machine" or "description" or "driver" } field
            && !draft.IsAnswered(field.Name);
        if ((isName ? new UnreadColumn(UnreadKind.Label) : column.Unread) is not { } unread)
        {
            return null;
        }

        var words = $"{cell.Text} {cell.Unit}".Trim();
        var said = In(words);
        var isDenial = unread.Kind is not (UnreadKind.Label or UnreadKind.Ordinary) && Mentions.IsDenial(words);
        var text = new Text(column.Header, words, [.. said.Affirmed], WasNotRead(words)) { IsNumber = cell.IsNumber };
        return unread.Kind switch
        {
            _ when isDenial => null,
            UnreadKind.Ordinary => text with
            {
                Mentions = text.Mentions.FindAll(mention => InOrdinaryColumns.Contains(mention.Topic)),
            },
            UnreadKind.Label => text with { Hold = LooksTechnical(words) },
            UnreadKind.Topical => text with
            {
                Mentions =
                [
                    MentionOf(unread, words),
                    .. text.Mentions.Where(mention => mention.Topic < Topic.Shaft && mention.Topic != unread.Topic),
                ],
                Hold = HoldOf(unread, words) ?? text.Hold,
            },
            UnreadKind.Technical => text with { IsAlwaysShown = true },
            _ => text with { IsAlwaysShown = said.IsTechnical || said.HasUnknownWords || IsFigureOrTick(words) },
        };
    }

    private static Mention MentionOf(UnreadColumn column, string words)
    {
        // A bare number under "Gearbox" is more likely its size than its ratio.
        var isBare = !words.Any(c => char.IsLetter(c) || c is '%' or '"');
        var figure =
            column.Topic == Topic.Gear && !words.Contains(':') && !words.Contains('=') ? "?"
            : isBare ? $"{words} {column.Unit}".Trim()
            : words;
        return new Mention(column.Topic, words, figure, IsDenied: false);
    }

    private static Phrase? HoldOf(UnreadColumn column, string words) =>
        column.Topic switch
        {
            Topic.Shaft => Phrase.Of($"{Phrase.Quote(words)} was not taken for a shaft; if it is one, say whose"),
            Topic.Temperature or Topic.FluidTemperature =>
                $"{Phrase.Quote(words)} was not taken for the air around the coupling",
            _ => null,
        };

    private static bool IsFigureOrTick(string words) =>
        Vocabulary.Switch.Read(words).Value is true
        || (
            HeaderRows.IsFigure(words)
            && words is not ['2', '0', >= '0' and <= '4', _]
            && !words.Any(char.IsLetter)
            && words.Count(c => c is '.' or '/' or '-') < 2
            && !(words.Length >= DigitsOfAnIdentifier && words.All(char.IsDigit))
        );

    // Texts that differ only in a serial number say the same, unless that is a figure of something.
    private Mentions In(string text) =>
        Remembered(SerialNumber().Replace(text, "111")) is { All.Count: 0 } alike ? alike : Remembered(text);

    [GeneratedRegex("[0-9]{3,}")]
    private static partial Regex SerialNumber();

    private Mentions Remembered(string text)
    {
        if (!remembered.TryGetValue(text, out var mentions))
        {
            mentions = Mentions.In(text);
            _ = remembered.Count < MostRemembered && remembered.TryAdd(text, mentions);
        }

        return mentions;
    }

    /// <param name="Column">Its header; empty for a note.</param>
    /// <param name="Words">As written.</param>
    /// <param name="Mentions">What is to be heeded of it.</param>
    /// <param name="Hold">What a person is told, if it is not all heeded.</param>
    private sealed record Text(string Column, string Words, List<Mention> Mentions, Phrase Hold)
    {
        public bool IsAlwaysShown { get; init; }

        public bool IsNumber { get; init; }
    }
}
