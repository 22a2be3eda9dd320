using System.Drawing;
using System.Globalization;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Coupling.TableFiles.Writing;

/// <summary>
/// Sheets with a frozen header and filters, one page wide. Text is stored as text, which no spreadsheet evaluates.
/// </summary>
internal sealed class XlsxWriter : TableWriter
{
    private const int NarrowestColumn = 8;
    private const int PointsOfALine = 15;
    private const int MostLines = 27;

    private readonly Stream target;
    private readonly FileStream draft;
    private readonly Spreadsheet workbook;
    private readonly StyleId header;
    private readonly StyleId[] byTint;
    private readonly List<string> sheets = [];
    private readonly List<StyledCell> row = [];
    private IReadOnlyList<int> widths = [];

    private XlsxWriter(Stream target, FileStream draft, Spreadsheet workbook)
    {
        (this.target, this.draft, this.workbook) = (target, draft, workbook);
        header = StyleOf(ink: 0xFFFFFF, fill: 0x14263C);
        byTint =
        [
            StyleOf(ink: 0x1A2330, fill: null),
            StyleOf(0x14663A, 0xD5EFDF),
            StyleOf(0x7A4A00, 0xFCEBC5),
            StyleOf(0xA8231B, 0xFADAD7),
        ];
    }

    public static async Task<TableWriter> StartAsync(
        Stream stream,
        string sheet,
        IReadOnlyList<string> columns,
        IReadOnlyList<int>? widths
    )
    {
        var draft = new FileStream(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            1 << 16,
            FileOptions.DeleteOnClose
        );
        var writer = new XlsxWriter(stream, draft, await Spreadsheet.CreateNewAsync(draft));
        await writer.StartSheetAsync(sheet, columns, widths);
        return writer;
    }

    public override async ValueTask StartSheetAsync(
        string name,
        IReadOnlyList<string> columns,
        IReadOnlyList<int>? widths
    )
    {
        this.widths = widths ?? [.. columns.Select(column => column.Length + 4)];
        var sheet = new WorksheetOptions
        {
            FrozenRows = 1,
            AutoFilter = new($"A1:{SpreadsheetUtility.GetColumnName(columns.Count)}1"),
        };
        foreach (var (index, width) in this.widths.Index())
        {
            var column = sheet.Column(index + 1);
            column.Width = width == 0 ? 60 : Math.Clamp(width, NarrowestColumn, 100);
            (column.Hidden, column.OutlineLevel) = width == 0 ? (true, 1) : (false, column.OutlineLevel);
        }

        sheets.Add(name);
        await workbook.StartWorksheetAsync(name, sheet);
        await workbook.AddRowAsync(
            columns.Select(column => new StyledCell(column, header)).ToList(),
            HeightFor(columns)
        );
    }

    public override ValueTask WriteAsync(IReadOnlyList<Cell> cells)
    {
        row.Clear();
        foreach (var cell in cells)
        {
            // Text that wraps would make its row tall even while its column is folded away.
            var style = row.Count < widths.Count && widths[row.Count] == 0 ? null : byTint[(int)cell.Tint];
            row.Add(
                cell switch
                {
                    { IsEmpty: true } => new StyledCell((string?)null, style),
                    { IsNumber: true }
                        when double.Parse(cell.Text, CultureInfo.InvariantCulture) is var number
                            && double.IsFinite(number) => new StyledCell(number, style),
                    _ => new StyledCell(cell.Text[..Math.Min(cell.Text.Length, TableLimits.CellLength)], style),
                }
            );
        }

        return workbook.AddRowAsync(row, HeightFor(cells.Select(cell => cell.IsNumber ? "" : cell.Text)));
    }

    public override async ValueTask FinishAsync()
    {
        await workbook.FinishAsync();
        await PageSetup.CopyAsync(draft, target, sheets);
    }

    public override async ValueTask DisposeAsync()
    {
        await workbook.DisposeAsync();
        await draft.DisposeAsync();
    }

    private static Color ColorOf(int rgb) => Color.FromArgb(byte.MaxValue, Color.FromArgb(rgb));

    private static int LinesOf(string text, int width)
    {
        var (lines, used) = (1 + text.AsSpan().Count('\n'), -1);
        foreach (var word in text.AsSpan().Split(' '))
        {
            var length = word.GetOffsetAndLength(text.Length).Length;
            (lines, used) =
                used + 1 + length <= width
                    ? (lines, used + 1 + length)
                    : (lines + (used < 0 ? 0 : 1) + ((length - 1) / width), length % width);
        }

        return lines;
    }

    // Not every spreadsheet fits a row to its wrapped text on opening.
    private RowOptions HeightFor(IEnumerable<string> texts)
    {
        var lines = texts.Zip(widths, (text, width) =>
            width == 0 ? 1 : LinesOf(text, Math.Max(width, NarrowestColumn) - 1)
        );
        return new RowOptions { Height = (PointsOfALine * Math.Min(lines.Append(1).Max(), MostLines)) + 3 };
    }

    private StyleId StyleOf(int ink, int? fill) =>
        workbook.AddStyle(
            new Style
            {
                Font = { Bold = fill is not null, Color = ColorOf(ink) },
                Fill = { Color = fill is null ? null : ColorOf(fill.Value) },
                Alignment =
                {
                    WrapText = true,
                    Vertical = VerticalAlignment.Top,
                    Horizontal = HorizontalAlignment.Left,
                },
                Border = { Bottom = { BorderStyle = BorderStyle.Thin, Color = ColorOf(0xC5CCD6) } },
            }
        );
}
