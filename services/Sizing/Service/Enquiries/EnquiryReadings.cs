using Coupling.Contracts.Sizing.V1;
using Coupling.Duties;
using Coupling.Engine;
using Coupling.Enquiries;
using Coupling.Enquiries.Prose;
using Coupling.TableFiles;

namespace Coupling.Sizings.Enquiries;

/// <summary>
/// Reads an enquiry. It holds personal details, so no part of it goes into a log, a metric or an exception.
/// </summary>
internal static class EnquiryReadings
{
    private const int LongestFileName = 260;
    private const int MostAnswers = 3_000;
    private const int LongestAnswer = 2_000;

    // A request is a few megabytes, but a workbook in it may unpack to far more.
    private static readonly TableLimits Limits = new() { Rows = 10_000, UnpackedBytes = 64 << 20 };

    public static EnquiryReading Of(ReadEnquiryRequest request, SizingEngine engine)
    {
        var violations = new Violations();
        var hasText = !string.IsNullOrWhiteSpace(request.Text);
        violations.Check(hasText == request.Content.IsEmpty, "text", $"give either text or content");
        violations.Text("file_name", request.FileName, LongestFileName);
        var position = SideIn(request.Position, "position", violations);
        var answers = AnswersIn(request, violations);
        violations.ThrowIfAny();

        var reader = new EnquiryReader(engine.Machines)
        {
            Answers = (number, side) =>
                answers.GetValueOrDefault((number, side)) ?? answers.GetValueOrDefault((number, null), RowAnswers.None),
            Options = new() { Position = position, Table = table => table with { Limits = Limits } },
        };
        try
        {
            var enquiry = hasText
                ? reader.Read(request.Text)
                : reader.Read(request.Content.ToByteArray(), request.FileName);
            return enquiry.ToMessage(engine);
        }
        catch (TableFileException unreadable)
        {
            throw Refusal.Invalid(hasText ? "text" : "content", unreadable.Problem);
        }
    }

    private static Dictionary<(int Number, GearboxSide? Side), RowAnswers> AnswersIn(
        ReadEnquiryRequest request,
        Violations violations
    )
    {
        var language = Language.Nearest(request.LanguageCode) ?? Language.English;
        Dictionary<(int, GearboxSide?), RowAnswers> byDrive = [];
        violations.Check(request.Answers.Count <= MostAnswers, "answers", $"must be at most {MostAnswers}");
        foreach (var (index, answers) in request.Answers.Take(MostAnswers).Index())
        {
            Dictionary<DutyField, string> texts = [];
            foreach (var (name, text) in answers.Values)
            {
                var (field, path) = (ListFields.Find(name), $"answers[{index}].values");
                if (
                    violations.Check(field is not null, path, $"{Phrase.Quote(name)} is no field or column")
                    && violations.Text(path, text, LongestAnswer)
                )
                {
                    texts[field!] = text.Trim();
                }
            }

            var side = SideIn(answers.Position, $"answers[{index}].position", violations);
            byDrive[(answers.Number, side)] = new RowAnswers(texts, language)
            {
                DismissesDoubts = answers.DismissDoubts,
            };
        }

        return byDrive;
    }

    private static GearboxSide? SideIn(string text, string field, Violations violations) =>
        violations.Check(text is "" or "motor" or "output" or "both", field, $"must be motor, output or both")
        && text.Length > 0
            ? Enum.Parse<GearboxSide>(text, ignoreCase: true)
            : null;
}
