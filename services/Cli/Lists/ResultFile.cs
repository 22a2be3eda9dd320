using Coupling.Cli.Sizes;
using Coupling.Contracts.Sizing.V1;
using Coupling.Duties;
using Coupling.Enquiries;
using Coupling.Enquiries.Columns;
using Coupling.Enquiries.Values;
using Coupling.TableFiles;
using Coupling.Wording;

namespace Coupling.Cli.Lists;

/// <summary>What <c>--out</c> writes: the user's own columns, then the choice, the verdict and the reasons.</summary>
internal sealed class ResultFile : IAsyncDisposable
{
    private const int RowsMeasured = 200;
    private const int WidestOwnColumn = 28;
    private const int FilterButtonWidth = 3;

    // Folded away: the id, which the designation says better; the assumptions and the catalogue, which the summary has.
    private static readonly int[] ResultWidths = [0, 26, 21, 14, 20, 42, 28, 0, 0, 23];

    private readonly TableFormat format;
    private readonly int[] own;
    private readonly List<(Phrase Header, int Width, Func<DriveRow, string> Text)> added = [];
    private readonly Phrasebook book = Book;
    private TableWriter writer = null!;
    private DriveTable table;

    private ResultFile(TableFormat format, DriveList list, bool hasPosition)
    {
        (this.format, table) = (format, list.Tables[0]);

        // A list that we wrote and that is sized again gets new results in place of the old, never beside them.
        var headers = list.Columns.Select(column => column.Header).ToList();
        var earlier = ResultColumns.Among(headers);
        own =
        [
            .. Enumerable
                .Range(0, list.Tables.Max(each => each.Columns.Count))
                .Where(i => i >= headers.Count || !earlier.Contains(headers[i])),
        ];

        // What stood around the table, or on the command line, goes into columns, so that the file means the same when
        // read again.
        if (hasPosition && table.HeaderOf(ListFields.Position) is null)
        {
            added.Add(($"coupling_position", 20, ListInput.SideOf));
        }

        if (list.HasNotes)
        {
            added.Add(($"list_notes", 0, row => string.Join("; ", row.Notes)));
        }
    }

    /// <summary>
    /// CSV keeps the list's decimal mark, and the separator that goes with it, so that the same spreadsheet opens it.
    /// </summary>
    public static async Task<ResultFile> StartAsync(Stream stream, TableFormat format, DriveList list, bool hasPosition)
    {
        var file = new ResultFile(format, list, hasPosition);
        var headers = file.Headers();
        var usesComma =
            list.Layout.DecimalMark == DecimalMark.Comma
            || (
                list.Layout is { DecimalMark: DecimalMark.Unknown, Separator: null } && Language.Current.HasDecimalComma
            );
        file.writer = await TableWriter.CreateAsync(
            stream,
            format,
            headers,
            usesComma || list.Layout.Separator == ';' ? ';' : ',',
            usesComma ? DecimalMark.Comma : DecimalMark.Point,
            [.. file.OwnWidths(list, headers), .. file.added.Select(column => column.Width), .. ResultWidths],
            Say($"Drives")
        );
        await file.WriteUnitsAsync();
        return file;
    }

    public Cell[] CellsOf(SizedRow sized)
    {
        var (choice, evaluation) = (sized.Choice, sized.Evaluation);
        var verdict =
            choice is not null ? book.Say(choice.Verdict)
            : evaluation is null ? Say($"not read")
            : Say($"no coupling");
        return
        [
            .. own.Select(index => OwnCell(sized.Row, index)),
            .. added.Select(column => new Cell(column.Text(sized.Row))),
            new(choice?.Coupling ?? ""),
            new(choice?.Designation ?? ""),
            new(choice?.Maker ?? ""),
            new(verdict) { Tint = ListSummary.TintOf(sized) },
            choice is { Utilisation: > 0 } ? Cell.Of(Report.Percent(choice.Utilisation)) : Cell.Empty,
            new(Reasons(sized)),
            Sentences(choice?.Conditions ?? []),
            Sentences([.. evaluation?.Assumptions ?? [], .. choice?.Assumptions ?? []]),
            new(evaluation?.CatalogVersion ?? ""),
            new(string.Join("; ", sized.Row.Holds.Select(hold => Say(hold.Said)))),
        ];
    }

    /// <summary>A further table of the list gets its own header here too.</summary>
    public async ValueTask WriteAsync(DriveRow row, Cell[] cells)
    {
        if (row.Source is { } source && !ReferenceEquals(source.Table, table))
        {
            table = source.Table;
            await writer.WriteAsync(Array.ConvertAll(Headers(), header => new Cell(header)));
            await WriteUnitsAsync();
        }

        await writer.WriteAsync(cells);
    }

    public async Task FinishAsync(ListSummary summary)
    {
        if (format == TableFormat.Xlsx)
        {
            await summary.WriteSheetsAsync(writer);
        }

        await writer.FinishAsync();
    }

    public ValueTask DisposeAsync() => writer.DisposeAsync();

    /// <summary>As wide as its first cells, and as its header's longest word, since a header wraps.</summary>
    private IEnumerable<int> OwnWidths(DriveList list, string[] headers)
    {
        var rows =
            format == TableFormat.Xlsx
                ? list.Rows().Take(RowsMeasured).Select(row => row.Source!.Value.Row).ToList()
                : [];
        foreach (var (index, header) in own.Zip(headers))
        {
            var longestWord = header.Split(' ').Max(word => word.Length) + FilterButtonWidth;
            yield return Math.Min(rows.Select(row => row[index].Length + 1).Append(longestWord).Max(), WidestOwnColumn);
        }
    }

    private string[] Headers() =>
        [
            .. own.Select(index => table.Columns.ElementAtOrDefault(index)?.Header ?? ""),
            .. added.Select(column => Say(column.Header)),
            .. ResultColumns.All.Select(header => Say(header)),
        ];

    private ValueTask WriteUnitsAsync() =>
        table.UnitRow is { } units ? writer.WriteAsync(Array.ConvertAll(own, units.Cell)) : ValueTask.CompletedTask;

    /// <summary>
    /// A cell as it was; but a number becomes one in a workbook, and a signed one is not guarded like a formula.
    /// </summary>
    private Cell OwnCell(DriveRow drive, int index)
    {
        var (its, row) = drive.Source!.Value;
        var (cell, column) = (
            row.Cell(index),
            its.Columns.ElementAtOrDefault(index) ?? new DriveColumn(index, "", null)
        );
        if (column.Field == ListFields.Position && drive.Position is not null)
        {
            return new Cell(ListInput.SideOf(drive));
        }

        if (cell.Unit.Length > 0)
        {
            return new Cell($"{cell.Text} {cell.Unit}");
        }

        var isWanted =
            !cell.IsNumber
            && !cell.IsEmpty
            && column.Field?.Dimension is not null
            && column.Unit != Dimension.Inch
            && (format == TableFormat.Xlsx || cell.Text[0] is '+' or '-');
        return isWanted && row.TryDouble(column.Index, out var number, out _) ? Cell.Of(number) : cell;
    }

    private string Reasons(SizedRow sized)
    {
        if (sized.Evaluation is null)
        {
            return Say(sized.Error);
        }

        var objections = string.Join(' ', sized.Objections.Select(book.Explain));
        return sized switch
        {
            { Choice: null, Nearest: { } nearest } =>
                $"{Say($"Nearest:")} {nearest.Series}/{nearest.Variant}/{nearest.Size}. {objections}",
            { Choice: { Verdict: Verdict.Suitable } choice } => string.Join(
                ' ',
                choice.Checks.Take(1).Select(book.Explain)
            )
                + (
                    choice.PreviousSize is { } previous
                        ? Say($" Not size {previous.Size}: {book.Explain(previous.Check)}")
                        : ""
                ),
            _ => objections,
        };
    }

    private Cell Sentences(IEnumerable<Note> notes) => new(string.Join(' ', notes.Select(book.Say)));
}
