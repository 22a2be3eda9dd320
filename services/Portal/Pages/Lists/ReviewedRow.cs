using System.Globalization;
using Coupling.Duties;
using Coupling.Enquiries;
using Coupling.ListQuoting;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Duties;
using Coupling.Wording;

namespace Coupling.Portal.Pages.Lists;

/// <summary>One editable value of a row.</summary>
public sealed record ReviewedCell(DutyField Field, string Text, bool IsChanged, bool IsFaulty);

/// <summary>A row as the review shows it.</summary>
public sealed class ReviewedRow(RowOutcome outcome, ReviewEdits edits, PageLocale l)
{
    private const int LongestRemarksInAnAddress = 600;

    private static readonly DutyField[] AlwaysShown =
    [
        .. DutyFields.First.Take(2),
        ListFields.Count,
        .. DutyFields.First.Skip(2).Where(field => field.Name is not ("motor_frame" or "tag")),
    ];

    private readonly IReadOnlyDictionary<DutyField, string> changes = edits.Of(outcome.Row);

    public RowOutcome Outcome => outcome;

    public DriveRow Row => outcome.Row;

    public string Key { get; } = ReviewEdits.KeyOf(outcome.Row);

    public string Id =>
        Row is { IsOneOfTwo: true, Position: GearboxSide.Output } ? $"row-{Row.Number}-output" : $"row-{Row.Number}";

    public bool CanUndo => edits.CanUndo(Key);

    /// <summary>The usual fields, those that the row gives, and those that it is asked for.</summary>
    public IReadOnlyList<ReviewedCell> Cells => field ??= [.. Fields().Select(CellOf)];

    public ReviewedCell Coupling =>
        new(
            ListFields.NamedCoupling,
            Row.NamedCoupling ?? "",
            changes.ContainsKey(ListFields.NamedCoupling),
            IsFaulty: false
        );

    /// <summary>
    /// What its cells show, for the form to carry: a cell that comes back with other text was changed.
    /// </summary>
    public string Shown => ReviewEdits.Encode(Cells.Append(Coupling).Select(cell => (cell.Field, cell.Text)));

    /// <summary>For the record; null if nothing was changed.</summary>
    public Phrase? Changes =>
        changes.Count == 0
            ? null
            : Phrase.Join(
                "; ",
                changes.Select(change =>
                    Phrase.Of($"{change.Key.PrintedLabel ?? change.Key.Label} = {Phrase.Quote(change.Value)}")
                )
            );

    /// <summary>A tick says that these were seen, and so does not outlast a change of them.</summary>
    public string Holds => string.Join('\n', Row.Holds.Select(hold => hold.Said));

    public static IEnumerable<Choice> Sides(PageLocale l) =>
        [new("motor", l[$"Motor side"]), new("output", l[$"Output side"]), new("both", l[$"Both sides"])];

    /// <summary>Null for a cell that is typed into.</summary>
    public IEnumerable<Choice>? ChoicesFor(DutyField field) =>
        field == ListFields.Position ? Sides(l).Prepend(new("", PageLocale.NoFigure))
        : field.IsSwitch ? [new("", PageLocale.NoFigure), new("yes", l[$"yes"])]
        : field.ChoicesFor(l);

    public IEnumerable<Choice> Couplings() =>
        outcome
            .Options.Select(option => new Choice(option.Coupling, $"{option.Title} · {l.Book.Say(option.Verdict)}"))
            .Prepend(new("", l[$"The recommended one"]));

    /// <summary>The address of its selection, or else of the sheet on which this coupling can be selected.</summary>
    public string CalculationOf(string coupling, string draft)
    {
        if (outcome.Selection is not null)
        {
            return $"/{outcome.Selection}";
        }

        var duty = outcome.Sizing is null
            ? DutyAddress.Query(outcome.Duty)
            : QueryString.Create("sizing", outcome.Sizing);
        return $"/sheet{duty.Add("coupling", coupling) + QuantityAndRemarks(draft)}";
    }

    /// <summary>The address of the first page, with its duty.</summary>
    public string Results(string draft) => $"/{DutyAddress.Query(outcome.Duty) + QuantityAndRemarks(draft)}";

    /// <summary>A row takes these along: by its name once a draft keeps it, and until then in the address.</summary>
    private QueryString QuantityAndRemarks(string draft)
    {
        if (outcome.EnquiryRow is not null)
        {
            return QueryString.Create("quote", draft).Add("row", outcome.EnquiryRow);
        }

        var quantity = QueryString.Create("quantity", l.Exact(outcome.Quantity));
        var remarks = KeptText.Fitted(Row.Remarks, LongestRemarksInAnAddress);
        return remarks.Length > 0 ? quantity.Add("remarks", remarks) : quantity;
    }

    private IEnumerable<DutyField> Fields()
    {
        var asked = outcome
            .Faults.Concat(Row.Holds)
            .Select(fault => fault.Field)
            .Concat(outcome.Questions.Select(question => DutyFields.Find(question.Field)))
            .Append(Row.Position is null ? null : ListFields.Position);
        var given = DutyFields.InFormOrder.Where(field => field.Name != "tag" && field.ValueIn(Row.Duty) is not null);
        return AlwaysShown
            .Concat(given)
            .Concat(asked.OfType<DutyField>())
            .Concat(changes.Keys)
            .Except([ListFields.NamedCoupling]);
    }

    private ReviewedCell CellOf(DutyField field)
    {
        var isFaulty = outcome.Faults.Any(fault => fault.Field == field);
        var typed = changes.GetValueOrDefault(field);
        var understood = Understood(field);
        return new(
            field,
            (isFaulty || understood.Length == 0 ? typed : null) ?? understood,
            typed is not null,
            isFaulty
        );
    }

    private string Understood(DutyField field) =>
        field.Name switch
        {
            "quantity" => Row.QuantityFault is null ? Row.Quantity.ToString(CultureInfo.InvariantCulture) : "",
            "position" => Row.IsOneOfTwo ? "both" : $"{Row.Position}".ToLowerInvariant(),
            "machine" when Row.Duty.Machine.Length == 0 => outcome.Duty.Machine,
            _ when field.ValueIn(Row.Duty) is double number and >= 0.01 => number.ToString(
                "0.####",
                l.Language.Culture
            ),
            _ => field.TextIn(Row.Duty, l.Language.Culture),
        };
}
