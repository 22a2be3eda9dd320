using Coupling.TableFiles;

namespace Coupling.Enquiries.Rows;

/// <summary>One row's way to its duties: cells, plausibility, free text, and then the side of its gearbox.</summary>
internal sealed class RowReading(
    DriveListOptions options,
    DecimalMark mark,
    Func<int, GearboxSide?, RowAnswers> answersFor
)
{
    private const int LettersOfAWord = 3;
    private const int LongestMachineName = 200;

    private readonly RowTexts texts = new(mark);

    public IEnumerable<DriveRow> Drives(DriveTable table, TableRow row, IReadOnlyList<ListNote> notes)
    {
        var (draft, gearbox) = Read(table, row, notes, side: null);
        if (draft.Position != GearboxSide.Both || !gearbox.IsThere)
        {
            yield return Finish(
                draft,
                gearbox.Place(draft.Position == GearboxSide.Both ? null : draft.Position, isOneOfTwo: false)
            );
            yield break;
        }

        foreach (var side in new[] { GearboxSide.Motor, GearboxSide.Output })
        {
            (draft, gearbox) = Read(table, row, notes, side);
            yield return Finish(draft, gearbox.Place(side, isOneOfTwo: true)) with
            {
                IsOneOfTwo = true,
            };
        }

        DriveRow Finish(DraftRow read, GearboxSide? position)
        {
            // What a person types is meant for this coupling, whichever side it is on.
            if (position is not null && read.Faults.Count == 0)
            {
                CellReading.ReadAnswers(read, field => field.Name is not ("gear_ratio" or "driver_speed_rpm"));
            }

            var ambientC = read.Duty.HasAmbientC ? read.Duty.AmbientC : 0;
            return new DriveRow(row.Number, read.Duty)
            {
                Source = (table, row),
                NamedCoupling = read["coupling"]?.Value as string,
                Quantity = read["quantity"]?.Value as int? ?? 1,
                Faults = [.. read.Faults.Where(fault => fault.Field != ListFields.Count).Distinct()],
                QuantityFault = read.Faults.Find(fault => fault.Field == ListFields.Count),
                Holds = [.. read.Holds.Distinct()],
                Remarks = RemarksOf(read, row),
                Notes = [.. notes.Select(note => note.Text), .. MarksOf(row)],
                Position = position,
                MinAmbientC = read.MinAmbientC < Math.Min(0, ambientC) ? read.MinAmbientC : null,
                Description = DescriptionOf(read),
            };
        }
    }

    private static string RemarksOf(DraftRow draft, TableRow row) =>
        string.Join(
            "; ",
            row.Cells.Select(cell => cell.Comment)
                .Prepend(draft["remarks"]?.Value as string)
                .Where(text => !string.IsNullOrEmpty(text))
        );

    // In words that are looked for in remarks, so that a copy of the row without its formats is held too.
    private static IEnumerable<string> MarksOf(TableRow row) =>
        row
            .Cells.Select(cell => cell.Comment)
            .Append(row.Cells.Any(cell => cell is { IsStruck: true, IsEmpty: false }) ? "struck through" : "")
            .Append(row.IsHidden ? "hidden" : "")
            .Where(mark => mark.Length > 0);

    private static string DescriptionOf(DraftRow draft)
    {
        var fromTag = draft["tag"] is { Column.Describes: true } tag ? tag.Value : null;
        var description = (draft["description"]?.Value ?? fromTag) as string ?? "";
        return
            draft.Duty.Machine.Length == 0
            && !draft.IsAnswered("machine")
            && description.Count(char.IsLetter) >= LettersOfAWord
            && description.Length <= LongestMachineName
            && !description.Any(char.IsControl)
            ? description
            : "";
    }

    private static void HeedMarks(DraftRow draft, DriveTable table, TableRow row)
    {
        var struck = table
            .Columns.Where(column =>
                column.Field is not null && row.Cell(column.Index) is { IsStruck: true, IsEmpty: false }
            )
            .ToList();
        var isCancelled = struck.Exists(column => column.Field!.Name == "tag") || struck.Count > 1;
        if (isCancelled)
        {
            draft.Hold("", $"the row is struck through, and so cancelled");
        }
        else if (struck is [var column] && !draft.IsAnswered(column.Field!.Name))
        {
            draft.Doubt(column.Header, column.Field.Name, $"{Phrase.Quote(row[column.Index])} is struck through");
        }

        if (row.IsHidden)
        {
            draft.Hold("", $"the row is hidden, and may be cancelled");
        }
    }

    private (DraftRow Draft, Gearbox Gearbox) Read(
        DriveTable table,
        TableRow row,
        IReadOnlyList<ListNote> notes,
        GearboxSide? side
    )
    {
        var draft = new DraftRow(options.Defaults, answersFor(row.Number, side));
        CellReading.Read(draft, table, row, mark);
        draft.Position = draft["position"]?.Value as GearboxSide? ?? options.Position;
        if (row.Fault is not null)
        {
            draft.Stop("", null, row.Fault);
            return (draft, new Gearbox(draft));
        }

        // A speed that fills empty cells must not look like a second one beside the row's own.
        if (
            draft["speed_rpm"] is null
            && (draft["driver_speed_rpm"] ?? draft["output_speed_rpm"] ?? draft["poles"]) is not null
        )
        {
            draft.Duty.ClearSpeedRpm();
        }

        HeedMarks(draft, table, row);
        Plausibility.Check(draft);
        return (draft, texts.Heed(draft, table, row, notes, RemarksOf(draft, row)));
    }
}
