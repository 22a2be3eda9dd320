using Coupling.Duties;
using Coupling.Enquiries;
using Coupling.Portal.Pages.Common;
using Microsoft.AspNetCore.WebUtilities;

namespace Coupling.Portal.Pages.Lists;

/// <summary>
/// What a person has changed in the review of an enquiry. The form carries it from step to step: for each row, the
/// earlier changes and what its cells showed, so that a cell which comes back with other text is a new change.
/// </summary>
public sealed class ReviewEdits
{
    public const string ChangesField = "changes.";
    public const string ShownField = "cells.";

    private readonly Dictionary<string, Dictionary<DutyField, string>> byRow = [];
    private readonly Form form;
    private readonly Language language;

    public ReviewEdits(Form form, PageLocale l)
    {
        (this.form, language) = (form, l.Language);

        // Changes are for the rows of one sheet.
        if (form.Has("sheet") && form.IsChanged("sheet"))
        {
            return;
        }

        foreach (var row in RowsWith(ChangesField))
        {
            Decode(form[ChangesField + row]).ForEach(change => Set(row, change.Field, change.Text));
        }

        var shownRows = RowsWith(ShownField);
        foreach (var row in shownRows)
        {
            foreach (var (field, shown) in Decode(form[ShownField + row]))
            {
                if (form.Has(CellName(row, field)) && form[CellName(row, field)] is var typed && typed != shown.Trim())
                {
                    Set(row, field, typed);
                }
            }
        }

        foreach (var (index, question) in form.Values("question").Index())
        {
            Answer(question ?? "", form[$"answer-{index}"]);
        }

        Answer(form["answer"], typed: "");
        SetMany(shownRows, l);
        byRow.Remove(form["undo"]);
        List<string> RowsWith(string prefix) =>
            [
                .. form
                    .PostedNames.Where(key => key.StartsWith(prefix, StringComparison.Ordinal))
                    .Select(key => key[prefix.Length..]),
            ];
    }

    /// <summary>Each changed row's key, and its changes as the form carries them.</summary>
    public IEnumerable<(string Row, string Changes)> Carried =>
        byRow.Select(row => (row.Key, Encode(row.Value.Select(change => (change.Key, change.Value)))));

    /// <summary>The rows on which a person has said anything.</summary>
    public IEnumerable<int> Numbers =>
        byRow
            .Keys.Select(row => row.Split('-')[0])
            .Concat(
                form.PostedNames.Where(name => name.StartsWith("harmless-", StringComparison.Ordinal))
                    .Select(name => name.Split('-')[1])
            )
            .Select(text => int.TryParse(text, out var number) ? number : 0)
            .Where(number => number > 0)
            .Distinct();

    /// <summary>Names a row in the form: its number, and its side where it has two couplings.</summary>
    public static string KeyOf(DriveRow row) => KeyOf(row.Number, row.IsOneOfTwo ? row.Position : null);

    public static string CellName(string row, DutyField field) => $"r{row}.{field.Name}";

    public static string Encode(IEnumerable<(DutyField Field, string Text)> cells) =>
        QueryString.Create(cells.Select(cell => KeyValuePair.Create(cell.Field.Name, (string?)cell.Text))).ToString();

    /// <summary>
    /// What a control sends to give these rows a value; without one, the value is what was typed beside it.
    /// </summary>
    public static string AnswerFor(IEnumerable<string> rows, string field, string value = "") =>
        $"{string.Join(',', rows)} {field} {value}";

    /// <summary>For whichever reader the rows come from.</summary>
    public RowAnswers For(int number, GearboxSide? side)
    {
        var texts = new Dictionary<DutyField, string>(
            ChangesOf(KeyOf(number, null)).Where(change => side is null || HoldsFor(change.Key, side.Value))
        );
        foreach (var (field, text) in side is null ? [] : ChangesOf(KeyOf(number, side)))
        {
            texts[field] = text;
        }

        return new RowAnswers(texts, language) { DismissesDoubts = form[$"harmless-{number}"] == "yes" };
    }

    public IReadOnlyDictionary<DutyField, string> Of(DriveRow row) =>
        For(row.Number, row.IsOneOfTwo ? row.Position : null).Texts;

    public bool CanUndo(string row) => byRow.ContainsKey(row);

    private static string KeyOf(int number, GearboxSide? side) =>
        side is null ? $"{number}" : $"{number}-{side}".ToLowerInvariant();

    // What was typed before a row became two is for the machine's own shafts, and for neither coupling's speed.
    private static bool HoldsFor(DutyField field, GearboxSide side) =>
        field.Name is not ("speed_rpm" or "coupling")
        && field.Name != (side == GearboxSide.Motor ? "driven_shaft_mm" : "driver_shaft_mm");

    private static List<(DutyField Field, string Text)> Decode(string encoded) =>
        [
            .. from pair in QueryHelpers.ParseQuery(encoded)
            let field = ListFields.Find(pair.Key)
            where field is not null
            select (field, pair.Value.ToString()),
        ];

    private Dictionary<DutyField, string> ChangesOf(string row) => byRow.GetValueOrDefault(row) ?? [];

    private void Set(string row, DutyField field, string text)
    {
        // The customer's remarks are theirs, and the side of a gearbox is that of the whole row.
        var key = field == ListFields.Position ? row.Split('-')[0] : row;
        if (field != ListFields.Remarks)
        {
            (byRow[key] = ChangesOf(key))[field] = text;
        }
    }

    private void Answer(string answer, string typed)
    {
        var parts = answer.Split(' ', 3);
        var text = parts is [_, _, { Length: > 0 } ready] ? ready : typed;
        if (text.Length > 0 && parts.Length > 1 && ListFields.Find(parts[1]) is { } field)
        {
            Array.ForEach(parts[0].Split(','), row => Set(row, field, text));
        }
    }

    private void SetMany(List<string> shownRows, PageLocale l)
    {
        if (form["set.value"].Length == 0)
        {
            return;
        }

        var numbers = form["set.rows"].Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);
        if (ListFields.Find(form["set.field"]) is not { } field)
        {
            form.Reject("set.field", l[$"Choose what the value is."]);
        }
        else if (numbers.Except(shownRows.Select(row => row.Split('-')[0])).FirstOrDefault() is { } absent)
        {
            form.Reject("set.rows", l[$"There is no row {Phrase.Quote(absent)}."]);
        }
        else
        {
            shownRows
                .FindAll(row => numbers.Length == 0 || numbers.Contains(row.Split('-')[0]))
                .ForEach(row => Set(row, field, form["set.value"]));
            Array.ForEach(["set.field", "set.value", "set.rows"], name => form.Respell(name, ""));
        }
    }
}
