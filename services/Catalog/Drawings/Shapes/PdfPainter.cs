using Coupling.Printing;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Coupling.Drawings.Shapes;

/// <summary>Paints a sketch in a PDF.</summary>
public static class PdfPainter
{
    public const string MediaType = "application/pdf";

    /// <summary>
    /// A gradient is painted as stripes of this width, in the sketch's units: PDFsharp blends two colours only.
    /// </summary>
    private const double StripeWidth = 1.5;

    /// <summary>
    /// A document whose one page is the sketch. One with labels is written in a <see cref="Press"/>, which has the
    /// font.
    /// </summary>
    public static byte[] Write(Sketch sketch)
    {
        using var document = new PdfDocument();
        document.Info.Title = sketch.Title;
        var page = document.AddPage();
        var unit = sketch.InMillimetres ? XGraphicsUnit.Millimeter : XGraphicsUnit.Point;
        page.Width = new XUnit(sketch.Width, unit);
        page.Height = new XUnit(sketch.Height, unit);
        using (var graphics = XGraphics.FromPdfPage(page))
        {
            Paint(sketch, graphics, default, page.Width.Point);
        }

        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }

    internal static void Paint(Sketch sketch, XGraphics page, XPoint topLeft, double width)
    {
        var state = page.Save();
        page.TranslateTransform(topLeft.X, topLeft.Y);
        page.ScaleTransform(width / sketch.Width);
        foreach (var shape in sketch.Shapes)
        {
            Paint(shape, page);
        }

        page.Restore(state);
    }

    private static void Paint(Shape shape, XGraphics page)
    {
        switch (shape)
        {
            case Area area:
                Fill(area, page);
                if (area.Edge is { } edge)
                {
                    page.DrawPolygon(PenOf(edge), Points(area.Corners));
                }

                break;
            case Stroke stroke:
                page.DrawLines(PenOf(stroke.Pen), Points(stroke.Points));
                break;
            case Label label:
                Print(label, page);
                break;
            case Compound compound:
                compound.Parts().ToList().ForEach(part => Paint(part, page));
                break;
        }
    }

    private static void Print(Label label, XGraphics page)
    {
        var font = new XFont(SystemFonts.Usual, label.Size, label.IsBold ? XFontStyleEx.Bold : XFontStyleEx.Regular);
        var anchor = label.IsCentred ? XStringFormats.BaseLineCenter : XStringFormats.BaseLineLeft;
        var state = page.Save();
        page.TranslateTransform(label.At.X, label.At.Y);
        page.RotateTransform(label.IsUpright ? -90 : 0);
        page.DrawString(label.Text, font, BrushOf(Colour.Ink), 0, 0, anchor);
        page.Restore(state);
    }

    private static void Fill(Area area, XGraphics page)
    {
        if (area.Fill is Flat flat)
        {
            page.DrawPolygon(BrushOf(flat.Colour), Points(area.Corners), XFillMode.Winding);
        }
        else if (area.Fill is Gradient gradient)
        {
            var border = new XGraphicsPath();
            border.AddPolygon(Points(area.Corners));
            var state = page.Save();
            page.IntersectClip(border);
            Stripes(gradient, area.Corners, page);
            page.Restore(state);
        }
    }

    /// <summary>Each stripe runs on to the far end, under the next ones, so that no seam shows between them.</summary>
    private static void Stripes(Gradient gradient, IReadOnlyList<Point> corners, XGraphics page)
    {
        var run = gradient.To - gradient.From;
        var degrees = double.RadiansToDegrees(Math.Atan2(run.Y, run.X));
        var turned = corners.Select(corner => (corner - gradient.From).Turned(-degrees)).ToList();
        var (start, end) = (turned.Min(point => point.X), turned.Max(point => point.X));
        var (top, bottom) = (turned.Min(point => point.Y), turned.Max(point => point.Y));
        page.TranslateTransform(gradient.From.X, gradient.From.Y);
        page.RotateTransform(degrees);
        for (var x = start; x < end; x += StripeWidth)
        {
            var colour = gradient.At((x + (StripeWidth / 2)) / run.Length);
            page.DrawRectangle(BrushOf(colour), x, top, end - x, bottom - top);
        }
    }

    private static XPoint[] Points(IEnumerable<Point> points) =>
        [.. points.Select(point => new XPoint(point.X, point.Y))];

    private static XColor ColourOf(Colour colour) => XColor.FromArgb(colour.Red, colour.Green, colour.Blue);

    private static XSolidBrush BrushOf(Colour colour) => new(ColourOf(colour));

    private static XPen PenOf(Pen pen)
    {
        var made = new XPen(ColourOf(pen.Colour), pen.Width) { LineJoin = XLineJoin.Round };
        if (pen.Dashes is { } dashes)
        {
            made.DashPattern = [.. dashes.Select(length => length / pen.Width)];
        }

        return made;
    }
}
