using Coupling.TableFiles;

namespace Coupling.Enquiries.Columns;

/// <summary>Goes through a file once, and tells its headers, its drives and the text around them apart.</summary>
internal sealed class ListSurvey
{
    private const int SampleRows = 200;
    private const int MostTables = 200;
    private const int MostNotes = 200;

    private readonly TableFile file;
    private readonly Headers headers;
    private readonly HashSet<int> skipped = [];
    private readonly List<TableRow> sample = [];
    private readonly List<TableRow> lastTexts = [];
    private readonly List<string> headerLines = [];
    private string[] names;
    private int headerRow;
    private ColumnPlan? plan;

    public ListSurvey(TableFile file, Headers headers, bool readsNotes)
    {
        (this.file, this.headers) = (file, headers);
        (names, headerRow) = ([.. file.Columns], file.Layout.HeaderRow);
        headerLines.Add(LineOf(names));
        var titles = file.Top.SkipLast(1).ToList();
        if (
            titles is [.., var upper]
            && HeaderRows.TextsOf(upper) is var groups
            && (file.Layout.IsTransposed || HeaderRows.GroupsAbove(groups, names))
        )
        {
            // A group that joined no name may still say something, and stays a note.
            names = HeaderRows.Join(groups, names, headers);
            headerLines.Add(LineOf(groups));
            titles.RemoveAt(titles.Count - 1);
            Keep(
                new ListNote(
                    string.Join(
                        "; ",
                        groups.Where(group =>
                            group.Length > 0 && !names.Any(name => name.Contains(group, StringComparison.Ordinal))
                        )
                    )
                )
            );
        }

        titles.ForEach(row => Keep(new ListNote(TextOf(row))));
        Keep(
            new ListNote(
                string.Join(
                    "; ",
                    file.Top.TakeLast(1)
                        .SelectMany(row => row.Cells)
                        .Select(cell => cell.Comment)
                        .Where(comment => comment.Length > 0)
                )
            )
        );
        Keep(new ListNote(file.Layout.Sheet ?? ""));

        // The other sheets of a workbook that sizing wrote are its own summary and questions.
        foreach (var (sheet, text) in ResultColumns.Among(file.Columns).Count > 0 ? [] : file.OtherText)
        {
            Keep(new ListNote(text, Sheet: sheet));
        }

        foreach (var row in file.Rows())
        {
            Take(row);
        }

        SettleTexts(isFooter: true, isAboveHeader: false);
        FinishTable();
        if (!readsNotes)
        {
            Notes.Clear();
        }
        else if (Notes.Count > MostNotes)
        {
            throw new TableFileException(
                file.Name,
                $"more than {MostNotes} technical notes stand around the drives; take them out, or have them ignored"
            );
        }
    }

    public List<DriveTable> Tables { get; } = [];

    public List<ListNote> Notes { get; } = [];

    /// <summary>The first of the rows below the header that are text.</summary>
    public List<int> TextRows { get; } = [];

    /// <summary>A workbook hides a row, strikes a cell through or comments on one.</summary>
    public bool HasMarks { get; private set; }

    public int RowCount { get; private set; }

    public bool IsDrive(TableRow row) => !skipped.Contains(row.Number);

    private static string LineOf(IEnumerable<string> texts) => string.Join('\0', texts).TrimEnd('\0');

    private static string TextOf(TableRow row) =>
        string.Join(
            ' ',
            row.Cells.SelectMany(cell => new[] { cell.Text, cell.Unit, cell.Comment }).Where(text => text.Length > 0)
        );

    private void Take(TableRow row)
    {
        var texts = HeaderRows.TextsOf(row);
        var filled = texts.Where(text => text.Length > 0).ToList();
        var isFirst = plan is null && sample.Count == 0 && lastTexts.Count == 0;
        if (file.Layout.Format == TableFormat.Json)
        {
            Add(row);
        }
        else if (
            filled is [var only]
            && names.Length > 1
            && !HeaderMeaning.IsUnit(only)
            && only.Count(char.IsLetter) > 1
            && !IsLoad(Array.IndexOf(texts, only), only)
        )
        {
            lastTexts.Add(row);
        }
        else if (filled.Any(HeaderRows.IsFigure))
        {
            Add(row);
        }
        else if (headerLines.Contains(LineOf(texts)) || filled.TrueForAll(Spellings.IsBlank))
        {
            skipped.Add(row.Number);
        }
        else if (isFirst && HeaderRows.ContinuesBelow(names, texts))
        {
            headerLines.Add(LineOf(texts));
            names = HeaderRows.Join(names, texts, headers);
            skipped.Add(row.Number);
        }
        else if (!isFirst && filled.All(HeaderMeaning.IsUnit))
        {
            StartTable(names, row.Number - 1);
            Add(row);
        }
        else if (!isFirst && filled.Count(text => headers.MeaningOf(text)?.Field.Dimension is not null) > 1)
        {
            StartTable(texts, row.Number);
            skipped.Add(row.Number);
        }
        else
        {
            // It may be a row of units, which a printed list repeats on every page.
            headerLines.AddRange(
                isFirst
                && filled.Any(text =>
                    HeaderMeaning.IsUnit(text) || headers.MeaningOf(text)?.Field.Dimension is not null
                )
                    ? [LineOf(texts)]
                    : []
            );
            Add(row);
        }
    }

    private bool IsLoad(int column, string text) =>
        HeaderRows.IsFigure(text)
        && column < names.Length
        && headers.MeaningOf(names[column])?.Field.Dimension is not null;

    private void Add(TableRow row)
    {
        SettleTexts(isFooter: false, isAboveHeader: false);
        AddDrive(row);
    }

    private void AddDrive(TableRow row)
    {
        RowCount++;
        HasMarks |= row.IsHidden || row.Cells.Any(cell => cell.IsStruck || cell.Comment.Length > 0);
        if (plan is not null)
        {
            plan.Observe(row);
            return;
        }

        sample.Add(row);
        plan = sample.Count < SampleRows ? null : new ColumnPlan(file, names, sample, headers);
    }

    /// <summary>
    /// A lone cell may be a drive whose figures are missing. That must stay a row, and be refused as one.
    /// </summary>
    private void SettleTexts(bool isFooter, bool isAboveHeader)
    {
        foreach (var row in lastTexts)
        {
            var text = TextOf(row);
            var isForAll = ListNote.SpeaksOfAll(text);
            var note = new ListNote(text, isForAll || isFooter ? 0 : row.Number) { IsFooter = isFooter };
            Keep(note);
            var isSentence = note.IsStatement || note.Mentions.All.Count > 0;
            var startsWithTag = text.Split(' ')[0].Any(char.IsDigit) && !isForAll;
            if (isAboveHeader || isForAll || (isSentence && !startsWithTag))
            {
                skipped.Add(row.Number);
                TextRows.AddRange(TextRows.Count < MostNotes ? [row.Number] : []);
            }
            else
            {
                AddDrive(row);
            }
        }

        lastTexts.Clear();
    }

    private void Keep(ListNote note)
    {
        if (Notes.Count <= MostNotes && note.MayMatter)
        {
            Notes.Add(note);
        }
    }

    private void StartTable(string[] header, int row)
    {
        SettleTexts(isFooter: false, isAboveHeader: true);
        FinishTable();
        (names, headerRow, plan) = (header, row, null);
        sample.Clear();
        headerLines.Clear();
        headerLines.Add(LineOf(header));
        if (Tables.Count >= MostTables)
        {
            throw new TableFileException(file.Name, $"the file has more than {MostTables} headers; split it");
        }
    }

    private void FinishTable()
    {
        var table = (plan ?? new ColumnPlan(file, names, sample, headers)).Table(headerRow);
        Tables.Add(table);
        if (table.UnitRow is { } units)
        {
            skipped.Add(units.Number);
            RowCount--;
        }
    }
}
