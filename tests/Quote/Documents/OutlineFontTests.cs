using Coupling.Printing;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Coupling.Quotes.Tests.Documents;

/// <summary>
/// Cantarell stands in for Noto Sans CJK: it has the same kind of outlines, and a hundredth of the size.
/// </summary>
[NeedsServers]
public class OutlineFontTests
{
    [Fact]
    public void A_character_is_drawn_on_its_base_line_within_its_width()
    {
        var path = Directory.GetFiles("/usr/share/fonts", "Cantarell-Regular.otf", SearchOption.AllDirectories)[0];
        var font = new OutlineFont(File.ReadAllBytes(path));
        using var document = new PdfDocument();
        using (var page = XGraphics.FromPdfPage(document.AddPage()))
        {
            page.DrawPath(XBrushes.Black, font.Shapes("H", size: 100, new XPoint(50, 200)));
        }

        using var bytes = new MemoryStream();
        document.Save(bytes);
        using var read = UglyToad.PdfPig.PdfDocument.Open(bytes.ToArray());
        var printed = read.GetPage(1);
        var ink = Assert.Single(printed.Paths).GetBoundingRectangle()!.Value;

        Assert.Equal(200, printed.Height - ink.Bottom, tolerance: 1.5);
        Assert.InRange(ink.Height, 60, 80);
        Assert.InRange(ink.Left, 50, 65);
        Assert.InRange(50 + font.WidthOf("H", 100) - ink.Right, 0, 15);
    }
}
