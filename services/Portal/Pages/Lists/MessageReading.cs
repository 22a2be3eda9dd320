using System.Text;
using Coupling.Contracts.Sizing.V1;
using Coupling.Duties;
using Coupling.Enquiries;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Duties;
using Coupling.Wording;
using Google.Protobuf;

namespace Coupling.Portal.Pages.Lists;

/// <summary>A stretch of a message, and what became of it.</summary>
public sealed record MarkedText(string Text, bool IsRead = false, bool IsUnplaced = false);

/// <summary>An e-mail or a pasted text as Sizing has read it, and its drives as rows of the review.</summary>
public sealed class MessageReading(EnquiryReading reading)
{
    /// <summary>The paste box.</summary>
    public const string TextField = "text";

    public const string Accepted = ".eml,.msg,.txt,.csv,.tsv,.xlsx,.xls,.json";

    private const int LongestShown = 20_000;

    public EnquiryReading Reading => reading;

    /// <summary>
    /// The text is a table and nothing else, so the list's own page can offer to read its columns otherwise.
    /// </summary>
    public bool IsOnlyTable => reading.Text.Length == 0 && reading.Drives.All(drive => drive.Attachment.Length == 0);

    public bool IsCut => reading.Text.Length > LongestShown;

    public IReadOnlyList<DriveRow> Rows
    {
        get
        {
            var byNumber = reading.Drives.ToLookup(drive => drive.Number);
            return
            [
                .. reading.Drives.Select(drive =>
                    RowOf(drive) with
                    {
                        IsOneOfTwo = byNumber[drive.Number].Count() > 1,
                    }
                ),
            ];
        }
    }

    /// <summary>
    /// The pasted text as a file without a name, so that the form carries it as it does any other; null if there is
    /// none.
    /// </summary>
    public static Upload? Pasted(HttpRequest request, Form form, PageLocale l)
    {
        if (form[TextField] is not { Length: > 0 } text)
        {
            return null;
        }

        if (request.Form.Files[Upload.Field] is not null)
        {
            form.Reject(TextField, l[$"Paste a text or choose a file, but not both."]);
        }

        return new Upload("", Encoding.UTF8.GetBytes(text));
    }

    /// <summary>Any other file is a drive list.</summary>
    public static bool MayBe(Upload upload) =>
        IsText(upload)
        || Path.GetExtension(upload.Name).ToUpperInvariant() is ".EML" or ".MSG" or ".PDF" or ".DOC" or ".DOCX";

    public static bool IsText(Upload upload) => Path.GetExtension(upload.Name).ToUpperInvariant() is ".TXT" or "";

    public static ReadEnquiryRequest RequestFor(Upload upload, ReviewEdits edits, PageLocale l)
    {
        GearboxSide?[] sides = [null, GearboxSide.Motor, GearboxSide.Output];
        var answers =
            from number in edits.Numbers
            from side in sides
            let row = edits.For(number, side)
            select new DriveAnswers
            {
                Number = number,
                Position = $"{side}".ToLowerInvariant(),
                Values = { row.Texts.ToDictionary(text => text.Key.Name, text => text.Value) },
                DismissDoubts = row.DismissesDoubts,
            };
        return new()
        {
            Content = ByteString.CopyFrom(upload.Content),
            FileName = upload.Name,
            Answers = { answers },
            LanguageCode = l.Language.Tag,
        };
    }

    /// <summary>A value in the reader's language, with its unit.</summary>
    public static string Say(DutyField field, string value, PageLocale l)
    {
        var isInches = value.EndsWith(" in", StringComparison.Ordinal);
        if (field.Dimension is not null)
        {
            return $"{AsTyped(field, isInches ? value[..^3] : value, l)} {l.Book.Unit(isInches ? "in" : field.Unit)}".TrimEnd();
        }

        var choices = field == ListFields.Position ? ReviewedRow.Sides(l) : field.ChoicesFor(l);
        return field.IsSwitch ? l[$"yes"] : choices?.FirstOrDefault(choice => choice.Value == value)?.Label ?? value;
    }

    /// <summary>A number comes with a decimal point, and an answer is read as typed in the reader's language.</summary>
    public static string AsTyped(DutyField field, string value, PageLocale l) =>
        field.Dimension is not null && l.Language.HasDecimalComma ? value.Replace('.', ',') : value;

    /// <summary>The text, cut where a value's words or a number that was not placed begin and end.</summary>
    public IEnumerable<MarkedText> Marked()
    {
        var text = IsCut ? reading.Text[..(reading.Text.LastIndexOfAny([' ', '\n'], LongestShown) + 1)] : reading.Text;
        var marks = new (bool IsRead, bool IsUnplaced)[text.Length];
        void Mark(Passage passage, (bool, bool) mark)
        {
            var start = Math.Min(passage.Start, text.Length);
            marks.AsSpan(start, Math.Min(passage.Length, text.Length - start)).Fill(mark);
        }

        foreach (var passage in reading.Drives.SelectMany(drive => drive.Values).SelectMany(value => value.Passages))
        {
            Mark(passage, (true, false));
        }

        foreach (var number in reading.UnplacedNumbers)
        {
            Mark(number.Passage, (false, true));
        }

        for (var (start, end) = (0, 1); end <= text.Length; end++)
        {
            if (end == text.Length || marks[end] != marks[start])
            {
                yield return new MarkedText(text[start..end], marks[start].IsRead, marks[start].IsUnplaced);
                start = end;
            }
        }
    }

    private static DriveRow RowOf(EnquiryDrive drive)
    {
        var questions = drive.Questions.Select(FaultOf).ToList();
        var quantityFault =
            drive.Quantity == 0 ? questions.FindLast(question => question.Field == ListFields.Count) : null;
        return new(drive.Number, drive.Duty)
        {
            Quantity = drive.Quantity,
            QuantityFault = quantityFault,
            NamedCoupling = drive.Coupling.Length > 0 ? drive.Coupling : null,
            Faults = [.. drive.Faults.Select(FaultOf)],
            Holds = [.. questions.Where(question => !ReferenceEquals(question, quantityFault))],
            Remarks = drive.Remarks,
            Position = drive.Position.Length > 0 ? Enum.Parse<GearboxSide>(drive.Position, ignoreCase: true) : null,
            MinAmbientC = drive.HasMinAmbientC ? drive.MinAmbientC : null,
        };
    }

    private static RowFault FaultOf(EnquiryQuestion question) =>
        new("", Phrasebook.Defer(book => book.Say(question.Text)))
        {
            Field = ListFields.Find(question.Field),
            Choices = question.Choices,
            IsDoubt = question.Doubt,
        };
}
