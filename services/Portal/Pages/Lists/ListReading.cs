using Coupling.Enquiries;
using Coupling.Enquiries.Columns;
using Coupling.Portal.Pages.Common;
using Coupling.TableFiles;

namespace Coupling.Portal.Pages.Lists;

/// <summary>How an uploaded list is read: as detected, except where the form says otherwise.</summary>
public sealed class ListReading(Upload upload, Form form)
{
    /// <summary>Empty if the file is no table at all.</summary>
    public IReadOnlyList<DriveColumn> Columns { get; private set; } = [];

    public TableLayout? Layout { get; private set; }

    public IReadOnlyList<ListNote> Notes { get; private set; } = [];

    /// <exception cref="TableFileException">
    /// It is no drive list as it stands. Its columns may still be there to be given a meaning.
    /// </exception>
    public DriveList Open()
    {
        var overrides = Overrides();
        try
        {
            var list = DriveList.Open(
                new MemoryStream(upload.Content),
                upload.Name,
                new()
                {
                    Columns = overrides,
                    Table = Adjust,
                    IgnoresNotes = form["ignore_notes"] == "yes",
                }
            );

            // A meaning goes with its header, so a further table adds only the headers that are new.
            var further = list
                .Tables.Skip(1)
                .SelectMany(table => table.Columns)
                .ExceptBy(list.Columns.Select(column => column.Header), column => column.Header);
            Columns = [.. list.Columns.Concat(further).Select((column, index) => column with { Index = index })];
            (Layout, Notes) = (list.Layout, list.Notes);
            return list;
        }
        catch (TableFileException)
        {
            using var table = TableFile.Open(
                new MemoryStream(upload.Content),
                upload.Name,
                Adjust(new(header => header.Any(char.IsLetter)))
            );
            (Columns, Layout) = (
                [.. table.Columns.Select((header, index) => new DriveColumn(index, header, null))],
                table.Layout
            );
            throw;
        }
        finally
        {
            // A meaning goes with its header, and on another sheet that may be another column.
            foreach (var column in Columns)
            {
                form.Respell($"column-{column.Index}", overrides.GetValueOrDefault(column.Header, ""));
            }
        }
    }

    private TableOptions Adjust(TableOptions options) =>
        options with
        {
            Sheet = form["sheet"] is { Length: > 0 } sheet ? sheet : null,
            DecimalMark = form["decimal_mark"] switch
            {
                "point" => DecimalMark.Point,
                "comma" => DecimalMark.Comma,
                _ => DecimalMark.Unknown,
            },
        };

    private Dictionary<string, string> Overrides() =>
        form.Values("header")
            .Index()
            .Select(column => (Header: column.Item ?? "", Meaning: form[$"column-{column.Index}"]))
            .Where(column => column.Meaning.Length > 0)
            .DistinctBy(column => column.Header)
            .ToDictionary();
}
