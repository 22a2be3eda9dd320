using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace Coupling.Printing;

/// <summary>A paragraph in one style. An empty one takes no room.</summary>
public readonly record struct Run(string Text, Typeface Face);

/// <summary>Paragraphs, one below the other, in one column of a row.</summary>
public sealed record Cell(double Width, params Run[] Runs)
{
    public bool AlignRight { get; init; }
}

/// <summary>How a row is set off from its neighbours.</summary>
/// <param name="KeepWith">Room that must be left below it, so that a heading does not end a page.</param>
public readonly record struct RowStyle(double Padding = 1, XColor? Fill = null, bool Rule = false, double KeepWith = 0);

/// <summary>A picture in a table's entry, at this distance from the rows' left edge.</summary>
public sealed record Inset(XImage Picture, double Left, XSize Size);

/// <summary>
/// Lays rows of text down A4 pages. A row stays on one page unless it is tall; then it runs on, line by line.
/// </summary>
public sealed class Pages(PdfDocument document) : IDisposable
{
    public const double Width = 496;
    public const double FootGap = 3;
    private const double Left = 57;
    private const double FooterEnd = 820;
    private const double TallRow = 300;
    private const double Gutter = 4;

    private static readonly XPen RulePen = new(Typefaces.Hairline, 0.5);

    private XGraphics? graphics;
    private double y;

    /// <summary>Where the rows begin on each page, from its top edge.</summary>
    public double Top { get; set; } = 52;

    /// <summary>The height that each page keeps free for its footer.</summary>
    public double FooterHeight { get; set; }

    /// <summary>Draws what a table repeats at the top of each further page.</summary>
    public Action? Continuation { get; set; }

    /// <summary>The page in hand is wider than it is high.</summary>
    public bool IsOnItsSide => graphics!.PageSize.Width > graphics.PageSize.Height;

    private double Room => FooterEnd - FooterHeight - 10 - y;

    public static double HeightOf(params Cell[] cells) =>
        cells.Max(cell => Broken(cell).Sum(line => line.Face.Leading));

    /// <summary>The width of a cell that holds these runs without breaking them.</summary>
    public static double WidthFor(IEnumerable<Run> runs) =>
        runs.Max(run => run.Face.WidthOf(run.Text)) + (2 * Gutter) + 1;

    public void NewPage()
    {
        graphics?.Dispose();
        var page = document.AddPage();
        page.Size = PageSize.A4;
        graphics = XGraphics.FromPdfPage(page);
        y = Top;
        Continuation?.Invoke();
    }

    /// <summary>
    /// Lets a figure be painted from the point that the rows have reached, at their left edge. It takes no room.
    /// </summary>
    public void Figure(Action<XGraphics, XPoint> paint) => paint(graphics!, new XPoint(Left, y));

    public void Space(double height) => y += height;

    /// <summary>Moves down to this distance from the page's top edge, if it is not past it yet.</summary>
    public void SkipTo(double distance) => y = Math.Max(y, distance);

    public void Text(string text, Typeface face, RowStyle style = default) =>
        Row(style, new Cell(Width, new Run(text, face)));

    public void Row(RowStyle style, params Cell[] cells)
    {
        var columns = Array.ConvertAll(cells, cell => new Queue<Run>(Broken(cell)));
        var height = columns.Max(lines => lines.Sum(line => line.Face.Leading));
        if (height == 0)
        {
            return;
        }

        if ((height > TallRow ? TallRow / 4 : height + style.KeepWith) + (2 * style.Padding) > Room)
        {
            NewPage();
        }

        Draw(style, cells, columns, Room);
        while (columns.Any(lines => lines.Count > 0))
        {
            NewPage();
            Draw(style, cells, columns, Room);
        }
    }

    /// <summary>
    /// Starts each of these at the same height, and goes on below the longest. All must fit on the page.
    /// </summary>
    public void SideBySide(params Action[] blocks)
    {
        var (top, bottom) = (y, y);
        foreach (var block in blocks)
        {
            y = top;
            block();
            bottom = Math.Max(bottom, y);
        }

        y = bottom;
    }

    /// <summary>A ruled row of a table, with remarks below it that may take the width of several columns.</summary>
    public void Entry(Cell[] head, Cell[] remarks, double padding, double keepWith = 0, Inset? inset = null)
    {
        var height = Math.Max(HeightOf(head) + HeightOf(remarks), inset?.Size.Height ?? 0);
        if ((height > TallRow ? TallRow / 2 : height + keepWith) + (2 * padding) > Room)
        {
            NewPage();
        }

        y += padding;
        var (page, insetEnd) = (document.PageCount, y + (inset?.Size.Height ?? 0));
        if (inset is not null)
        {
            graphics!.DrawImage(inset.Picture, new XRect(new XPoint(Left + inset.Left, y), inset.Size));
        }

        Row(default, head);
        Row(default, remarks);
        y = (page == document.PageCount ? Math.Max(y, insetEnd) : y) + padding;
        graphics!.DrawLine(RulePen, Left, y, Left + Width, y);
    }

    /// <summary>Appends the pages of a finished PDF as they are, so that a drawing keeps its scale.</summary>
    /// <returns>Their numbers in this document, from 1.</returns>
    public IReadOnlyList<int> Import(byte[] pdf)
    {
        using var finished = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);
        var first = document.PageCount + 1;
        foreach (var page in finished.Pages)
        {
            document.AddPage(page);
        }

        return [.. Enumerable.Range(first, finished.PageCount)];
    }

    /// <summary>
    /// Goes back over all pages, now that their number is known, with each one's number and that of all.
    /// </summary>
    public void OnEachPage(Action<int, int> print)
    {
        for (var index = 0; index < document.PageCount; index++)
        {
            graphics?.Dispose();
            graphics = XGraphics.FromPdfPage(document.Pages[index]);
            print(index + 1, document.PageCount);
        }
    }

    /// <summary>A row at this distance from the page's top edge, which may be in a margin.</summary>
    public void Place(double top, RowStyle style, params Cell[] cells)
    {
        y = top;
        var isEmpty = HeightOf(cells) == 0;
        var columns = Array.ConvertAll(cells, cell => new Queue<Run>(Broken(cell)));
        Draw(isEmpty ? style with { Fill = null } : style, cells, columns, double.MaxValue);
    }

    /// <summary>Rules off the room that the page has kept free, and sets these rows in it.</summary>
    public void Foot(params Cell[][] rows)
    {
        y = FooterEnd - FooterHeight;
        graphics!.DrawLine(RulePen, Left, y - 4, Left + Width, y - 4);
        foreach (var cells in rows)
        {
            Place(y, default, cells);
            y += FootGap;
        }
    }

    public void Dispose() => graphics?.Dispose();

    private static IEnumerable<Run> Broken(Cell cell) =>
        cell
            .Runs.Where(run => run.Text.Length > 0)
            .SelectMany(run =>
                run.Face.Wrap(run.Text, cell.Width - (2 * Gutter)).Select(line => run with { Text = line })
            );

    /// <summary>Draws as many lines of each column as there is room for, and takes them off its queue.</summary>
    private void Draw(RowStyle style, Cell[] cells, Queue<Run>[] columns, double room)
    {
        var placed = new List<(Run Line, XPoint At)>();
        var (left, height) = (Left, 0.0);
        foreach (var (cell, lines) in cells.Zip(columns))
        {
            var used = 0.0;
            while (lines.TryPeek(out var line) && used + line.Face.Leading + (2 * style.Padding) <= room + 0.01)
            {
                var x = cell.AlignRight ? left + cell.Width - Gutter - line.Face.WidthOf(line.Text) : left + Gutter;
                placed.Add((lines.Dequeue(), new XPoint(x, y + style.Padding + used + line.Face.Size)));
                used += line.Face.Leading;
            }

            (left, height) = (left + cell.Width, Math.Max(height, used + (2 * style.Padding)));
        }

        if (style.Fill is { } fill && height > 0)
        {
            graphics!.DrawRectangle(new XSolidBrush(fill), Left, y, Width, height);
        }

        foreach (var (line, at) in placed.Where(entry => entry.Line.Text.Length > 0))
        {
            line.Face.Draw(graphics!, line.Text, at);
        }

        y += height;
        if (style.Rule)
        {
            graphics!.DrawLine(RulePen, Left, y, Left + Width, y);
        }
    }
}
