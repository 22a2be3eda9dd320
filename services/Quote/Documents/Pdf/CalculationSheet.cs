using Coupling.Contracts.Sizing.V1;
using Coupling.Wording;

namespace Coupling.Quotes.Documents.Pdf;

/// <summary>A selection's recorded calculation, for an engineer to follow with the catalogue open.</summary>
internal sealed class CalculationSheet(Selection selection, Words words, Pages pages, Typefaces faces)
{
    private const double FigureWidth = 80;
    private const double ResultWidth = 66;
    private const double VerdictWidth = 150;

    private readonly Candidate candidate = selection.Candidate;
    private readonly Phrasebook phrases = words.Phrases;

    /// <param name="positions">The lines that offer this selection, and so share the sheet.</param>
    public void Write(IReadOnlyList<int> positions)
    {
        var title = words[$"Calculation sheet"];
        pages.NewPage();
        pages.Continuation = () =>
            pages.Text(words[$"{title}, {candidate.Designation} (continued)"], faces.Detail, new(Padding: 3));
        var origin =
            $"{selection.Name} · {words[$"rules {selection.RulesVersion}"]}\n{words[$"Catalogue {selection.CatalogVersion}"]}";
        pages.Row(
            default,
            new Cell(186, new Run(title, faces.Title)),
            new Cell(Pages.Width - 186, new Run(origin, faces.Fine)) { AlignRight = true }
        );
        pages.Text(words.Lines(positions), faces.Body);
        pages.Text(selection.RulesChanged ? EarlierRules() : "", faces.Caution);
        pages.Space(5);
        Result();
        Duty();
        Checks();
        List(words[$"Conditions"], candidate.Conditions.Select(phrases.Say));
        var assumptions = selection.Assumptions.Concat(candidate.Assumptions).WithoutMisprints().Select(phrases.Say);
        List(words[$"Assumptions"], assumptions.Select(phrases.WithoutAdvice).Where(text => text.Length > 0));
        List(words[$"Further results"], candidate.Findings.Select(phrases.Say));
        pages.Continuation = null;
    }

    private string EarlierRules() =>
        words[
            $"This selection was made under version {selection.RulesVersion} of the sizing rules, which have changed since."
        ];

    private void Result()
    {
        Run[] coupling =
        [
            new(candidate.Designation, faces.Strong),
            new(Words.Dotted(candidate.Maker, selection.Duty.Tag), faces.Detail),
            SeatOn(words[$"Driver side"], candidate.DriverSeat),
            SeatOn(words[$"Driven side"], candidate.DrivenSeat),
        ];
        var used = words.Percent(Utilisation.Percent(candidate.Utilisation));
        Run[] verdict =
        [
            new(phrases.Say(candidate.Verdict), candidate.Verdict == Verdict.Suitable ? faces.Strong : faces.Warning),
            new(string.Join('\n', candidate.Caveats.Select(phrases.Say)), faces.Caution),
            new(candidate.Utilisation > 0 ? words[$"Utilisation {used}"] : "", faces.Detail),
        ];
        pages.Row(
            new(Padding: 5, Fill: Typefaces.Shade),
            new Cell(Pages.Width - VerdictWidth, coupling),
            new Cell(VerdictWidth, verdict) { AlignRight = true }
        );
    }

    private Run SeatOn(string side, Seat? seat) =>
        new(seat is null ? "" : $"{side}: {phrases.Say(seat)}", faces.Detail);

    private void Duty()
    {
        Heading(words[$"on a calculation sheet|Duty"]);
        var given = DutyRows.Of(selection.Duty, words).ToList();
        var torque = (Label: words[$"Rated torque"], Value: phrases.Quantity(selection.TorqueNm, "Nm"));
        if (!given.Contains(torque))
        {
            given.Add(selection.Duty.HasTorqueNm ? (words[$"Torque at the coupling"], torque.Value) : torque);
        }

        if (selection.SpeedRpm > 0 && selection.SpeedRpm != selection.Duty.SpeedRpm)
        {
            given.Add((words[$"Coupling's speed"], phrases.Quantity(selection.SpeedRpm, "rpm")));
        }

        foreach (var pair in given.Chunk(2))
        {
            pages.Row(
                new(Padding: 0.5),
                [
                    .. pair.SelectMany(field =>
                        new Cell[]
                        {
                            new(138, new Run(field.Label, faces.Symbols)),
                            new(110, new Run(field.Value, faces.Value)),
                        }
                    ),
                ]
            );
        }
    }

    private void Checks()
    {
        Heading(words[$"Checks"]);
        pages.Row(
            new(Padding: 2, Fill: Typefaces.Shade, KeepWith: 40),
            Cells(
                new(words[$"Check"], faces.Label),
                new(words[$"Required"], faces.Label),
                new(words[$"Permitted"], faces.Label),
                new(words[$"Result"], faces.Label)
            )
        );
        foreach (var check in candidate.Checks)
        {
            var isOpen = check.Status != CheckStatus.Pass;
            var sources = check
                .Factors.Where(factor => factor.Source.Length > 0)
                .GroupBy(factor => factor.Source, factor => factor.Symbol)
                .Select(source => $"{string.Join(", ", source)}: {source.Key}")
                .Append(check.Source.Length > 0 ? $"{words[$"Permitted"]}: {check.Source}" : "");
            var factors = string.Join(
                "; ",
                check.Factors.Select(factor =>
                    $"{factor.Symbol} = {phrases.Quantity(factor.Value, factor.Unit)}".Replace(' ', '\u00a0')
                )
            );
            Run[] working =
            [
                new(
                    factors.Length > 0
                        ? words[$"{check.Formula}\u00a0\u00a0 with\u00a0\u00a0 {factors}"]
                        : check.Formula,
                    faces.Formula
                ),
                new(phrases.WithoutAdvice(phrases.Say(check.Reason)), isOpen ? faces.Caution : faces.Detail),
                new(string.Join(" · ", sources.Where(source => source.Length > 0)), faces.Source),
            ];
            pages.Entry(
                Cells(
                    new(phrases.Title(check), faces.Body),
                    Figure(check.HasRequired, check.Required, check.Unit),
                    Figure(check.HasPermitted, check.Permitted, check.Unit),
                    new(phrases.Say(check.Status), isOpen ? faces.Warning : faces.Body)
                ),
                [new(Pages.Width - ResultWidth, working)],
                padding: 2.5
            );
        }
    }

    private Run Figure(bool isGiven, double value, string unit) =>
        new(isGiven ? phrases.Quantity(value, unit) : "–", faces.Body);

    private static Cell[] Cells(Run title, Run required, Run permitted, Run result) =>
        [
            new(Pages.Width - (2 * FigureWidth) - ResultWidth, title),
            new(FigureWidth, required) { AlignRight = true },
            new(FigureWidth, permitted) { AlignRight = true },
            new(ResultWidth, result) { AlignRight = true },
        ];

    private void List(string heading, IEnumerable<string> sentences)
    {
        foreach (var (index, sentence) in sentences.Distinct().Index())
        {
            if (index == 0)
            {
                Heading(heading);
            }

            pages.Row(
                new(Padding: 0.5),
                new Cell(14, new Run("•", faces.Detail)),
                new Cell(Pages.Width - 14, new Run(sentence, faces.Detail))
            );
        }
    }

    private void Heading(string text)
    {
        pages.Space(7);
        pages.Text(text, faces.Heading, new(Padding: 2, KeepWith: 30));
    }
}
