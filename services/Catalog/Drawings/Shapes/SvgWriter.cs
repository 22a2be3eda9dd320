using System.Globalization;
using System.Text;
using System.Xml.Linq;

namespace Coupling.Drawings.Shapes;

/// <summary>
/// Writes a sketch as SVG. It has no script and no style sheet, so it shows under any content security policy.
/// </summary>
public static class SvgWriter
{
    public const string MediaType = "image/svg+xml";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static byte[] Write(Sketch sketch)
    {
        var gradients = new XElement(Svg + "defs");
        var shapes = sketch.Shapes.Select(shape => Element(shape, gradients)).ToList();
        var root = new XElement(
            Svg + "svg",
            new XAttribute("viewBox", $"0 0 {Spell(sketch.Width)} {Spell(sketch.Height)}"),
            sketch.InMillimetres ? Place("width", "height", new(sketch.Width, sketch.Height), "mm") : null,
            new XAttribute("font-family", "DejaVu Sans, Verdana, sans-serif"),
            new XAttribute("role", "img"),
            new XAttribute("fill", "none"),
            new XAttribute("stroke-linejoin", "round"),
            new XElement(Svg + "title", sketch.Title),
            gradients,
            shapes
        );
        return Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting));
    }

    private static XElement Element(Shape shape, XElement gradients) =>
        shape switch
        {
            Area area => new(Svg + "polygon", Points(area.Corners), Fill(area.Fill, gradients), Line(area.Edge)),
            Stroke stroke => new(Svg + "polyline", Points(stroke.Points), Line(stroke.Pen)),
            Label label => Text(label),
            Compound compound => new(Svg + "g", compound.Parts().Select(part => Element(part, gradients))),
            _ => throw new ArgumentOutOfRangeException(nameof(shape)),
        };

    private static XElement Text(Label label) =>
        new(
            Svg + "text",
            Place("x", "y", label.At),
            new XAttribute("font-size", Spell(label.Size)),
            new XAttribute("fill", Colour.Ink),
            label.IsCentred ? new XAttribute("text-anchor", "middle") : null,
            label.IsBold ? new XAttribute("font-weight", "bold") : null,
            label.IsUpright
                ? new XAttribute("transform", $"rotate(-90 {Spell(label.At.X)} {Spell(label.At.Y)})")
                : null,
            label.Text
        );

    private static XAttribute Points(IEnumerable<Point> points) =>
        new("points", string.Join(' ', points.Select(point => $"{Spell(point.X)},{Spell(point.Y)}")));

    private static XAttribute? Fill(Paint? paint, XElement gradients) =>
        paint switch
        {
            Flat flat => new("fill", flat.Colour),
            Gradient gradient => new("fill", $"url(#{Define(gradient, gradients)})"),
            _ => null,
        };

    private static string Define(Gradient gradient, XElement gradients)
    {
        var id = $"g{gradients.Elements().Count()}";
        var stops = gradient.Colours.Select(
            (colour, index) =>
                new XElement(
                    Svg + "stop",
                    new XAttribute("offset", Spell(index / (gradient.Colours.Count - 1.0))),
                    new XAttribute("stop-color", colour)
                )
        );
        gradients.Add(
            new XElement(
                Svg + "linearGradient",
                new XAttribute("id", id),
                new XAttribute("gradientUnits", "userSpaceOnUse"),
                Place("x1", "y1", gradient.From),
                Place("x2", "y2", gradient.To),
                stops
            )
        );
        return id;
    }

    private static XAttribute[] Place(string x, string y, Point point, string unit = "") =>
        [new(x, Spell(point.X) + unit), new(y, Spell(point.Y) + unit)];

    private static XAttribute?[] Line(Pen? pen) =>
        pen is null
            ? []
            :
            [
                new("stroke", pen.Colour),
                new("stroke-width", Spell(pen.Width)),
                pen.Dashes is null ? null : new("stroke-dasharray", string.Join(' ', pen.Dashes.Select(Spell))),
            ];

    private static string Spell(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);
}
