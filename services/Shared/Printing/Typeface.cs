using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PdfSharp.Drawing;

namespace Coupling.Printing;

/// <summary>A font in one size and colour, which can break text to a width. Lengths are in points.</summary>
public sealed partial class Typeface(XGraphics ruler, double size, bool bold, XColor colour)
{
    private readonly Dictionary<Rune, double> widths = [];
    private readonly Dictionary<string, XFont> fonts = [];
    private readonly XBrush brush = new XSolidBrush(colour);

    public double Size => size;

    public double Leading => size * 1.36;

    /// <summary>
    /// For formulas: the face in which the KN of <c>T_KN</c> is lowered. Without it, an underscore is just that.
    /// </summary>
    public Typeface? Subscript { get; init; }

    public void Draw(XGraphics page, string text, XPoint at)
    {
        foreach (
            var (index, part) in (Subscript is null ? [text] : Lowered().Split(text))
                .Index()
                .Where(entry => entry.Item.Length > 0)
        )
        {
            var (face, drop) = index % 2 == 0 ? (this, 0) : (Subscript!, size * 0.18);
            foreach (var (family, letters) in SystemFonts.Stretches(part))
            {
                face.Draw(page, letters, family, new XPoint(at.X, at.Y + drop));
                at.X += face.WidthOf(letters);
            }
        }
    }

    // PDFsharp does not kern, so a text is as wide as its characters together.
    public double WidthOf(string text)
    {
        var total = 0.0;
        foreach (var rune in text.EnumerateRunes())
        {
            if (!widths.TryGetValue(rune, out var width))
            {
                widths[rune] = width = Measure(rune.ToString(), SystemFonts.FamilyFor(rune));
            }

            total += width;
        }

        return total;
    }

    /// <summary>
    /// Breaks at line ends and spaces, and within a word that is wider than the line. Nothing is cut off.
    /// </summary>
    public IEnumerable<string> Wrap(string text, double width)
    {
        foreach (var paragraph in Printable(text).ReplaceLineEndings("\n").Split('\n'))
        {
            var line = "";
            var words = Break().Split(paragraph).Where(word => word.Length > 0);
            foreach (var word in words.SelectMany(word => Pieces(word, width)))
            {
                var longer = line.Length == 0 ? word : $"{line} {word}";
                if (line.Length > 0 && WidthOf(longer) > width)
                {
                    yield return line;
                    longer = word;
                }

                line = longer;
            }

            yield return line;
        }
    }

    /// <summary>For a running head: the start of a text that is printed in full elsewhere.</summary>
    public string Shortened(string text, double width) =>
        WidthOf(text) <= width ? text : Pieces(text, width - WidthOf("…")).First() + "…";

    /// <summary>
    /// Composed, since accents are not placed on their letters, and without what could turn a copy of it around.
    /// </summary>
    private static string Printable(string text) =>
        Ascii.IsValid(text)
            ? text
            : string.Concat(text.Where(c => !Characters.TurnsDirection(c) && c is not ('\u00ad' or '\ufffe')))
                .Normalize();

    private void Draw(XGraphics page, string letters, string family, XPoint at)
    {
        if (SystemFonts.OutlinesOf(family) is { } outlines)
        {
            page.DrawPath(brush, outlines.Shapes(letters, size, at));
        }
        else
        {
            page.DrawString(letters, FontOf(family), brush, at);
        }
    }

    private double Measure(string letters, string family) =>
        SystemFonts.OutlinesOf(family)?.WidthOf(letters, size) ?? ruler.MeasureString(letters, FontOf(family)).Width;

    private XFont FontOf(string family) =>
        fonts.TryGetValue(family, out var font)
            ? font
            : fonts[family] = new(family, size, bold ? XFontStyleEx.Bold : XFontStyleEx.Regular);

    private IEnumerable<string> Pieces(string word, double width)
    {
        var (start, used) = (0, 0.0);
        for (var at = 0; at < word.Length; )
        {
            var length = StringInfo.GetNextTextElementLength(word, at);
            var letter = WidthOf(word.Substring(at, length));
            if (used + letter > width && at > start)
            {
                yield return word[start..at];
                (start, used) = (at, 0);
            }

            (at, used) = (at + length, used + letter);
        }

        yield return word[start..];
    }

    /// <summary>White space, but not that between a figure and its unit.</summary>
    [GeneratedRegex(@"(?!(?<=\d) (?:mm|Nm|kW|rpm|1/min|°C|N/mm²|Hz)(?!\w))[ \t]+")]
    private static partial Regex Break();

    [GeneratedRegex(@"_([\p{L}\d]+)")]
    private static partial Regex Lowered();
}
