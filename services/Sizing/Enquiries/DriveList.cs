using Coupling.TableFiles;

namespace Coupling.Enquiries;

/// <summary>A file of drives, read as duties. It streams, like the <see cref="TableFile"/> under it.</summary>
public sealed class DriveList : IDisposable
{
    private readonly TableFile file;
    private readonly DriveListOptions options;
    private readonly ListSurvey survey;

    private DriveList(TableFile file, DriveListOptions options, Headers headers)
    {
        (this.file, this.options) = (file, options);
        survey = new ListSurvey(file, headers, readsNotes: !options.IgnoresNotes);
        headers.RequireStated(Tables.SelectMany(table => table.Columns));
        if (headers.Missing(Columns.Select(column => column.Field)) is { } missing)
        {
            var ignored = Tables[0].Ignored();
            throw new TableFileException(
                Name,
                ignored.Length > 0
                    ? Phrase.Of($"there is no column for {missing}; not understood: {ignored}")
                    : $"there is no column for {missing}"
            );
        }
    }

    public string Name => file.Name;

    public TableLayout Layout => file.Layout;

    /// <summary>One for each header in the file.</summary>
    public IReadOnlyList<DriveTable> Tables => survey.Tables;

    /// <summary>Every column of the first table, read or not.</summary>
    public IReadOnlyList<DriveColumn> Columns => Tables[0].Columns;

    /// <summary>The lines around the drives that say something technical.</summary>
    public IReadOnlyList<ListNote> Notes => survey.Notes;

    /// <summary>Some row has <see cref="DriveRow.Notes"/>.</summary>
    public bool HasNotes => Notes.Count > 0 || survey.HasMarks;

    /// <summary>How many rows hold a drive.</summary>
    public int RowCount => survey.RowCount;

    /// <summary>Whether a column with this header is read.</summary>
    public static bool IsHeader(string text) => HeaderMeaning.Of(text) is not null;

    /// <summary>Reads a stream, which stays open.</summary>
    /// <exception cref="TableFileException">It holds no drive list.</exception>
    public static DriveList Open(Stream stream, string name, DriveListOptions options) =>
        Open(name, options, table => TableFile.Open(stream, name, table));

    /// <summary>Reads the table that <paramref name="open"/> gives for a drive list's options.</summary>
    /// <exception cref="TableFileException">It is no drive list.</exception>
    public static DriveList Open(string name, DriveListOptions options, Func<TableOptions, TableFile> open)
    {
        var headers = new Headers(name, options);
        var file = open(options.Table(headers.TableOptions));
        try
        {
            return new DriveList(file, options, headers);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <param name="answers">By row number and, for a row with two couplings, by side.</param>
    public IEnumerable<DriveRow> Rows(Func<int, GearboxSide?, RowAnswers>? answers = null)
    {
        var reading = new RowReading(options, Layout.DecimalMark, answers ?? ((_, _) => RowAnswers.None));
        var index = 0;
        foreach (var row in file.Rows().Where(survey.IsDrive))
        {
            while (index + 1 < Tables.Count && Tables[index + 1].HeaderRow < row.Number)
            {
                index++;
            }

            List<ListNote> notes = [.. Notes.Where(note => note.FromRow <= row.Number)];
            foreach (var drive in reading.Drives(Tables[index], row, notes))
            {
                yield return drive;
            }
        }
    }

    /// <summary>How the file, its columns and its decimal mark were understood, in a few lines.</summary>
    public IReadOnlyList<Phrase> Describe()
    {
        List<Phrase> lines = [.. Layout.Describe(), .. Tables[0].Describe()];
        foreach (var table in Tables.Skip(1))
        {
            lines.AddRange([$"another header in row {table.HeaderRow}", .. table.Describe()]);
        }

        if (survey.TextRows.Count > 0)
        {
            lines.Add($"a heading or a note, and no drive: row {string.Join(", ", survey.TextRows)}");
        }

        lines.AddRange(Notes.Select(note => Phrase.Of($"note: {note.Said}")));
        return lines;
    }

    public void Dispose() => file.Dispose();
}
