using Coupling.TableFiles;

namespace Coupling.Enquiries.Rows;

/// <summary>Reads the cells of the columns that are understood, and a person's answers in their place.</summary>
internal static class CellReading
{
    private const double Agreement = 0.02;

    // Nameplates round horsepower to the trade size: 4 kW is sold as 5 or as 5.5 hp.
    private const double AgreementWithHorsepower = 0.12;

    // Starting and breakdown torque are both peaks, and the higher one counts.
    private static readonly string[] HighestCounts =
    [
        "ambient_c",
        "max_speed_rpm",
        "driver_peak_torque_nm",
        "driver_peak_factor",
    ];

    private static readonly string[] Speeds = ["speed_rpm", "driver_speed_rpm", "output_speed_rpm"];

    public static void Read(DraftRow draft, DriveTable table, TableRow row, DecimalMark mark)
    {
        foreach (var column in table.Columns)
        {
            var cell = row.Cell(column.Index);
            var isTag = column.Field?.Name == "tag";
            if (
                column.Field is not { } field
                || cell.IsEmpty
                || IsAnswered(draft, table, field)
                || (!isTag && (row.Fault is not null || Spellings.IsBlank(cell.Text)))
            )
            {
                continue;
            }

            var notation = CellText.NotationOf(cell, new Notation(mark, column.Unit));
            var text = CellText.Of(cell, field.Dimension);
            var written =
                field.Dimension is { Units.Count: > 1 } dimension && column.Unit is null
                    ? CellText.QuantityIn(cell, dimension, notation)
                    : null;
            if (column.ForeignUnit is { } foreign && written is { Problem: null, WrittenUnit: null })
            {
                draft.Stop(
                    column.Header,
                    field.Name,
                    $"{Phrase.Quote(cell.Text)} has no unit, and others in this column are in {foreign.Symbol}"
                );
            }
            else
            {
                Take(draft, field, ReadingOf(field, text, notation), column, column.Unit ?? written?.WrittenUnit);
            }
        }

        ReadAnswers(draft);
    }

    /// <summary>Sets what a person has typed, whatever the row had.</summary>
    public static void ReadAnswers(DraftRow draft, Func<DutyField, bool>? which = null)
    {
        var answers = draft.Answers.Texts.Where(answer =>
            answer.Value.Length > 0 && which?.Invoke(answer.Key) != false
        );
        foreach (var (field, text) in answers)
        {
            var reading = ReadingOf(field, text, Notation.Typed(text, draft.Answers.Language));
            if (reading.Problem is not null)
            {
                draft.Stop(field.Name, field.Name, reading.Problem);
                continue;
            }

            foreach (var (each, value) in field.Values(reading))
            {
                draft.Set(each, new StatedValue(value, Column: null, each.Dimension?.Standard));
            }
        }
    }

    // A table's only speed is shown as the speed, whichever its header names, and so an answer for that replaces it.
    private static bool IsAnswered(DraftRow draft, DriveTable table, DutyField field) =>
        draft.IsAnswered(field.Name)
        || (
            Speeds.Contains(field.Name)
            && draft.IsAnswered("speed_rpm")
            && table.Columns.Count(column => Speeds.Contains(column.Field?.Name)) == 1
        );

    private static FieldValue ReadingOf(DutyField field, string text, Notation notation)
    {
        var reading = field.Read(text, notation);
        if (reading.Problem is null || field.Name != "ambient_c" || Spellings.Range(text) is not var (from, to))
        {
            return reading;
        }

        var (low, high) = (field.Read(from, notation), field.Read(to, notation));
        return
            low is { Problem: null, Value: double coldest }
            && high is { Problem: null, Value: double warmest }
            && coldest <= warmest
            ? high with
            {
                Also = [(ListFields.LowestAmbient.Name, coldest)],
            }
            : reading;
    }

    private static void Take(DraftRow draft, DutyField own, FieldValue reading, DriveColumn column, Unit? unit)
    {
        if (reading.Problem is not null)
        {
            draft.Stop(column.Header, own.Name, reading.Problem);
            return;
        }

        foreach (var (field, value) in own.Values(reading).Where(each => !draft.IsAnswered(each.Field.Name)))
        {
            var next = new StatedValue(value, column, unit);
            var merged = field.IsList || draft[field.Name] is not { } earlier ? next : Merged(field, earlier, next);
            if (merged is not null)
            {
                draft.Set(field, merged);
            }
            else
            {
                draft.Stop(
                    column.Header,
                    field.Name,
                    $"it contradicts column {Phrase.Quote(draft.HeaderOf(field.Name))}"
                );
            }
        }
    }

    /// <summary>What two columns for one field say together; null if they contradict each other.</summary>
    private static StatedValue? Merged(DutyField field, StatedValue first, StatedValue second) =>
        (first.Value, second.Value) switch
        {
            (string a, string b) when field == ListFields.Remarks => first with { Value = $"{a}; {b}" },
            (string a, string b) when field == ListFields.Description => b.Count(char.IsLetter) > a.Count(char.IsLetter)
                ? second
                : first,
            (bool a, bool) when field.Name == "variable_speed" => a ? first : second,
            (double a, double b) when HighestCounts.Contains(field.Name) => a >= b ? first : second,
            (double a, double b) when IsHorsepower(first) && !IsHorsepower(second) => Agree(
                a,
                b,
                AgreementWithHorsepower
            )
                ? second
                : null,
            (double a, double b) when IsHorsepower(second) && !IsHorsepower(first) => Agree(
                a,
                b,
                AgreementWithHorsepower
            )
                ? first
                : null,
            (double a, double b) => Agree(a, b, Agreement) ? first : null,
            var (a, b) => a.Equals(b) ? first : null,
        };

    private static bool IsHorsepower(StatedValue value) => value.Unit?.Symbol is "hp" or "PS";

    private static bool Agree(double a, double b, double share) =>
        Math.Abs(a - b) <= share * Math.Max(Math.Abs(a), Math.Abs(b));
}
