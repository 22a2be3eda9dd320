using System.CommandLine;
using Coupling.Cli.Lists;
using Coupling.Cli.Sizes;
using Coupling.Duties;
using Coupling.Enquiries;
using Coupling.Enquiries.Prose;
using Coupling.Wording;

namespace Coupling.Cli.Enquiries;

/// <summary>
/// Each drive's values beside the words that they came from, what is left open, and then the couplings.
/// </summary>
internal sealed class EnquiryReport(Terminal terminal, Phrasebook book) : Report(terminal, book)
{
    private const int MostUnplaced = 30;

    private readonly List<(EnquiredDrive Drive, SizedRow Sized)> rows = [];

    public void Add(EnquiredDrive drive, SizedRow sized) => rows.Add((drive, sized));

    /// <summary>As a text to send to the customer.</summary>
    public void WriteQuestions()
    {
        var questions = rows.Select(row =>
            (
                rows.Count == 1 ? "" : NameOf(row.Drive),
                row.Sized.Faults.Concat(row.Drive.Row.Holds)
                    .Select(fault => Say(fault.Said))
                    .Concat(row.Sized.Evaluation?.Questions.Select(Book.Ask) ?? [])
            )
        );
        var text = CustomerQuestions.Text(Book.Language, questions);
        Terminal.Out.Write(text.Length > 0 ? text : Say($"There is nothing to ask.") + "\n");
    }

    public void WriteReading(Enquiry enquiry)
    {
        rows.ForEach(row => WriteDrive(row.Drive, row.Sized));
        var unplaced = enquiry
            .Unplaced.Take(MostUnplaced)
            .Select(number => $"\"{number.Excerpt.Words}\"" + (number.Reason is null ? "" : $": {Say(number.Reason)}"));
        var more = enquiry.Unplaced.Count - MostUnplaced;
        WriteList(Say($"Numbers not placed"), more > 0 ? unplaced.Append(Say($"and {more} more")) : unplaced);
    }

    public async Task WriteCouplingsAsync(ParseResult parse, bool all, CancellationToken cancellation)
    {
        if (rows is [{ Sized: { Evaluation: { } evaluation } only }])
        {
            var prices = await CandidatePrices.LookUpAsync(parse, evaluation, cancellation);
            Terminal.Out.WriteLine();
            new ShortlistReport(Terminal, Book).Write(
                only.Duty,
                evaluation,
                prices,
                all,
                all || SeriesFilter.NamesSeries(parse)
            );
        }
        else if (rows.Count > 1)
        {
            Terminal.Out.WriteLine();
            var list = new ListReport(Terminal, Book);
            rows.ForEach(row => list.Add(list.LineOf(row.Sized)));
            list.Finish();
        }
    }

    private string NameOf(EnquiredDrive drive) =>
        drive.Row.Source is not null ? ListInput.NameOf(drive.Row, Terminal)
        : drive.Row.Duty.Tag.Length > 0 ? drive.Row.Duty.Tag
        : Say($"Drive {drive.Row.Number}");

    private void WriteDrive(EnquiredDrive drive, SizedRow sized)
    {
        var questions = sized.Faults.Concat(drive.Row.Holds).ToList();
        if (drive.Values.Count + questions.Count == 0)
        {
            return;
        }

        Terminal.WriteHeading(NameOf(drive));
        var table = new TextTable(Say($"Field"), Say($"Value"), Say($"From the words")) { Indent = "  " };
        foreach (var value in drive.Values)
        {
            var words = string.Join(", ", value.Sources.Select(source => $"\"{source.Words}\""));
            table.Add([value.Field.ShortName, $"{value.Text} {UnitOf(value)}".TrimEnd(), words]);
        }

        if (table.Count > 0)
        {
            table.WriteTo(Terminal);
        }

        foreach (var question in questions)
        {
            var flag = FlagOf(question.Field) is { } name && sized.Faults.Contains(question) ? $" ({name})" : "";
            Terminal.WriteText(
                Say(question.Said) + flag,
                "  ? ",
                sized.Faults.Contains(question) ? Ink.Red : Ink.Yellow
            );
        }
    }

    private static string? FlagOf(DutyField? field) =>
        field is not null && (field == ListFields.Position || DutyFields.All.Contains(field))
            ? $"--{field.ShortName}"
            : null;

    private string UnitOf(ProseValue value) =>
        value.Text.EndsWith(" in", StringComparison.Ordinal)
            ? ""
            : Book.Unit(value.Field.Dimension?.Standard.Symbol ?? "");
}
