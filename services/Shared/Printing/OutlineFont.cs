using System.Globalization;
using System.Numerics;
using PdfSharp.Drawing;
using SixLabors.Fonts;

namespace Coupling.Printing;

/// <summary>
/// Draws the characters of a font with PostScript outlines as shapes. PDFsharp would embed such a font whole, and one
/// for Chinese would add some 15 MB to a letter.
/// </summary>
public sealed class OutlineFont(byte[] file)
{
    // The library rounds a width up to whole points.
    private const double MeasuringSize = 1000;

    private readonly FontFamily family = new FontCollection().Add(new MemoryStream(file), CultureInfo.InvariantCulture);

    /// <summary>In points, as is the size.</summary>
    public double WidthOf(string text, double size) =>
        TextMeasurer.MeasureAdvance(text, Options(MeasuringSize)).Width * size / MeasuringSize;

    /// <summary>The shapes of a text that starts at this point of its base line.</summary>
    public XGraphicsPath Shapes(string text, double size, XPoint at)
    {
        var options = Options(size);
        var metrics = options.Font.FontMetrics;

        // The library sets a line from its top, with the line's spare height shared above and below the letters.
        var spare = metrics.HorizontalMetrics.LineHeight - metrics.UnitsPerEm;
        var ascent = (metrics.HorizontalMetrics.Ascender - (spare / 2.0)) * size / metrics.UnitsPerEm;
        options.Origin = new((float)at.X, (float)(at.Y - ascent));
        var tracing = new Tracing();
        TextRenderer.RenderTextTo(tracing, text, options);
        return tracing.Path;
    }

    private TextOptions Options(double size) => new(family.CreateFont((float)size)) { KerningMode = KerningMode.None };

    private sealed class Tracing : IGlyphRenderer
    {
        private Vector2 pen;

        public XGraphicsPath Path { get; } = new() { FillMode = XFillMode.Winding };

        public void MoveTo(Vector2 point)
        {
            Path.StartFigure();
            pen = point;
        }

        public void LineTo(Vector2 point)
        {
            Path.AddLine(Point(pen), Point(point));
            pen = point;
        }

        public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point)
        {
            Path.AddBezier(Point(pen), Point(secondControlPoint), Point(thirdControlPoint), Point(point));
            pen = point;
        }

        public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) =>
            CubicBezierTo(
                Vector2.Lerp(pen, secondControlPoint, 2f / 3),
                Vector2.Lerp(point, secondControlPoint, 2f / 3),
                point
            );

        public void EndFigure() => Path.CloseFigure();

        public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters) => true;

        public TextDecorations EnabledDecorations() => TextDecorations.None;

        public void BeginFigure() { }

        public void EndGlyph() { }

        public void BeginText(in FontRectangle bounds) { }

        public void EndText() { }

        public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness) { }

        private static XPoint Point(Vector2 point) => new(point.X, point.Y);
    }
}
