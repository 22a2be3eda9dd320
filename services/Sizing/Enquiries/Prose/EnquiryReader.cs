using System.Text;
using Coupling.Engine.Duties;
using Coupling.Enquiries.Prose.Mail;
using Coupling.TableFiles;

namespace Coupling.Enquiries.Prose;

/// <summary>One coupling that an enquiry asks for.</summary>
/// <param name="Row">As it will be sized.</param>
/// <param name="Values">What a message says of it; empty for a list's row, which has its source itself.</param>
/// <param name="Attachment">The name of the attachment that it is from; empty for none.</param>
public sealed record EnquiredDrive(DriveRow Row, IReadOnlyList<ProseValue> Values, string Attachment = "");

/// <summary>An enquiry as it was understood.</summary>
/// <param name="Text">What was read as prose.</param>
/// <param name="Drives">Those of the message, and then those of its lists.</param>
/// <param name="Unplaced">The numbers of the text on which no value rests.</param>
/// <param name="Notes">How each list was read, and what was not read.</param>
public sealed record Enquiry(
    string Text,
    IReadOnlyList<EnquiredDrive> Drives,
    IReadOnlyList<StrayNumber> Unplaced,
    IReadOnlyList<Phrase> Notes
);

/// <summary>Reads whatever a customer sent: text, an e-mail with its attachments, or a drive list.</summary>
public sealed class EnquiryReader(MachineNames machines)
{
    /// <summary>Of text, as UTF-8.</summary>
    public const int MostTextBytes = 1 << 20;

    public DriveListOptions Options { get; init; } = new();

    /// <summary>A person's answers, by a drive's number and, for one with two couplings, by side.</summary>
    public Func<int, GearboxSide?, RowAnswers> Answers { get; init; } = (_, _) => RowAnswers.None;

    /// <exception cref="TableFileException">It is too long.</exception>
    public Enquiry Read(string text, string name = "") => Read(name, [text], []);

    /// <exception cref="TableFileException">It is too long, damaged, or none of the kinds that are read.</exception>
    public Enquiry Read(byte[] content, string name)
    {
        if (content.Length == 0)
        {
            throw new TableFileException(name, $"the file is empty");
        }

        if (EnquiryFiles.MailIn(content, name) is { } mail)
        {
            List<MailAttachment> others = [];
            foreach (var attachment in mail.Attachments)
            {
                var isText = attachment.Name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase);
                mail.Texts.AddRange(isText ? [TextFile.Decode(attachment.Content)] : []);
                others.AddRange(isText ? [] : [attachment]);
            }

            return Read(name, mail.Texts, others);
        }

        if (EnquiryFiles.IsText(content, name) && content.Length <= 4 * MostTextBytes)
        {
            return Read(TextFile.Decode(content), name);
        }

        EnquiryFiles.RefuseOtherKinds(content, name);
        using var list = DriveList.Open(new MemoryStream(content), name, Options);
        return Limited(name, new Enquiry("", DrivesOf(list, after: 0, attachment: ""), [], list.Describe()));
    }

    internal static TableFileException TooLong(string name) =>
        new(name, $"the text is longer than 1 MB; send the enquiry alone, or its drives as a list");

    private static Enquiry Limited(string name, Enquiry enquiry) =>
        enquiry.Drives.Count <= ProseReader.MostDrives
            ? enquiry
            : throw new TableFileException(name, $"it has more than {ProseReader.MostDrives} drives; split it");

    private Enquiry Read(string name, List<string> texts, List<MailAttachment> attachments)
    {
        if (
            texts.Sum(text => (long)text.Length) > MostTextBytes
            || texts.Sum(Encoding.UTF8.GetByteCount) > MostTextBytes
        )
        {
            throw TooLong(name);
        }

        List<(DriveList List, string Attachment)> lists = [];
        List<string> unread = [];
        List<Phrase> notes = [];
        try
        {
            var prose = string.Join(
                "\n\n",
                texts.Select(text => WithoutTable(text, lists)).Where(text => text.Trim().Length > 0)
            );
            foreach (var attachment in attachments)
            {
                try
                {
                    EnquiryFiles.RefuseOtherKinds(attachment.Content, attachment.Name);
                    lists.Add(
                        (
                            DriveList.Open(new MemoryStream(attachment.Content), attachment.Name, Options),
                            attachment.Name
                        )
                    );
                }
                catch (TableFileException e)
                {
                    unread.Add(attachment.Name);
                    notes.Add($"the attachment {Phrase.Quote(attachment.Name)} was not read: {e.Problem}");
                }
            }

            var enquiry = Combine(prose, lists, notes);
            return Limited(
                name,
                unread.Count == 0
                    ? enquiry
                    : WithHold(enquiry, $"An attachment was not read. Does it say more about this drive?")
            );
        }
        finally
        {
            lists.ForEach(each => each.List.Dispose());
        }
    }

    private string WithoutTable(string text, List<(DriveList List, string Attachment)> lists)
    {
        if (PastedTable.In(text, Options) is not var (list, rest))
        {
            return text;
        }

        lists.Add((list, ""));
        return rest;
    }

    private Enquiry Combine(string text, List<(DriveList List, string Attachment)> lists, List<Phrase> notes)
    {
        var reading = new ProseReader(machines) { Position = Options.Position }.Read(text, SideAnswered);
        var isCoveringNote = lists.Count > 0 && CoveringNote.Is(reading);
        List<EnquiredDrive> drives = isCoveringNote ? [] : [.. reading.Drives.Select(DriveOf)];
        if (reading.UnreadDrives > 0)
        {
            notes.Add($"only the first {ProseReader.MostDrives} drives were read, and {reading.UnreadDrives} were not");
        }

        foreach (var aside in reading.Asides)
        {
            notes.Add($"not all of \"{aside}\" was understood; it was taken for a matter of trade");
        }

        foreach (var (list, attachment) in lists.TakeWhile(_ => drives.Count <= ProseReader.MostDrives))
        {
            var rows = DrivesOf(list, after: drives.LastOrDefault()?.Row.Number ?? 0, attachment);
            drives.AddRange(isCoveringNote ? rows.Select(row => CoveringNote.Apply(reading.Drives[0], row)) : rows);
            notes.AddRange(
                list.Describe().Select(line => attachment.Length == 0 ? line : $"{Phrase.Quote(attachment)}: {line}")
            );
        }

        var enquiry = new Enquiry(text, drives, reading.Unplaced, notes);
        return isCoveringNote || lists.Count == 0
            ? enquiry
            : WithHold(enquiry, $"Both the message and a list give drives. Is this one given twice, or changed?");
    }

    private static Enquiry WithHold(Enquiry enquiry, Phrase hold) =>
        enquiry with
        {
            Drives =
            [
                .. enquiry.Drives.Select(drive =>
                    drive with
                    {
                        Row = drive.Row with { Holds = [.. drive.Row.Holds, new RowFault("", hold)] },
                    }
                ),
            ],
        };

    private GearboxSide? SideAnswered(int number) =>
        Answers(number, null).Texts.GetValueOrDefault(ListFields.Position) is [not (>= '0' and <= '9'), ..] text
        && Enum.TryParse<GearboxSide>(text, ignoreCase: true, out var side)
            ? side
            : null;

    private EnquiredDrive DriveOf(ProseDrive drive)
    {
        var answers = Answers(drive.Number, drive.IsOneOfTwo ? ProseRows.SideOf(drive) : null);
        return new EnquiredDrive(ProseRows.RowOf(drive, Options.Defaults, answers), drive.Values);
    }

    private List<EnquiredDrive> DrivesOf(DriveList list, int after, string attachment) =>
        [
            .. list.Rows((number, side) => Answers(after + number, side))
                .Take(ProseReader.MostDrives + 1)
                .Select(row => new EnquiredDrive(row with { Number = after + row.Number }, [], attachment)),
        ];
}
