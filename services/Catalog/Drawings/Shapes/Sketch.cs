namespace Coupling.Drawings.Shapes;

/// <summary>Shapes on a sheet, painted in order. The origin is the top left corner, and y runs down.</summary>
public sealed record Sketch(double Width, double Height, string Title, IReadOnlyList<Shape> Shapes)
{
    /// <summary>Its unit is a millimetre of paper, so that it prints to scale.</summary>
    public bool InMillimetres { get; init; }
}

public abstract record Shape;

/// <summary>A closed polygon.</summary>
public sealed record Area(IReadOnlyList<Point> Corners, Paint? Fill, Pen? Edge = null) : Shape;

/// <summary>Straight lines from point to point.</summary>
public sealed record Stroke(IReadOnlyList<Point> Points, Pen Pen) : Shape;

/// <summary>One line of text, on a baseline that starts at a point. The size is the font's.</summary>
public sealed record Label(string Text, Point At, double Size) : Shape
{
    /// <summary>A letter's share of the font's size, at the wide end of what running text has.</summary>
    public const double LetterWidth = 0.6;

    /// <summary>The point is the middle of the baseline.</summary>
    public bool IsCentred { get; init; }

    /// <summary>It reads from the bottom up.</summary>
    public bool IsUpright { get; init; }

    public bool IsBold { get; init; }
}

/// <summary>A shape that a CAD file knows as one thing, and that is painted as its parts.</summary>
public abstract record Compound : Shape
{
    public abstract IEnumerable<Shape> Parts();
}

/// <summary>Part of a circle, from one angle to a higher one. With y running down, that is clockwise.</summary>
public sealed record Arc(Point Centre, double Radius, Pen Pen, double FromDegrees = 0, double ToDegrees = 360)
    : Compound
{
    private const int Steps = 120;

    public Point[] Points() =>
        [
            .. Enumerable
                .Range(0, Steps + 1)
                .Select(step => Centre + Point.Polar(Radius, double.Lerp(FromDegrees, ToDegrees, 1.0 * step / Steps))),
        ];

    public override IEnumerable<Shape> Parts() => [new Stroke(Points(), Pen)];
}

/// <param name="Colour">The line's.</param>
/// <param name="Width">In the sketch's units.</param>
/// <param name="Dashes">Lengths of dash and gap in turn; null for an unbroken line.</param>
public sealed record Pen(Colour Colour, double Width, IReadOnlyList<double>? Dashes = null);

public abstract record Paint;

public sealed record Flat(Colour Colour) : Paint;

/// <summary>
/// Colours at even steps from one point to another, blended in between and continued beyond the ends.
/// </summary>
public sealed record Gradient(Point From, Point To, IReadOnlyList<Colour> Colours) : Paint
{
    /// <summary>The colour at a share of the way.</summary>
    public Colour At(double share)
    {
        var steps = Math.Clamp(share, 0, 1) * (Colours.Count - 1);
        var before = Math.Min((int)steps, Colours.Count - 2);
        return Colours[before].Towards(Colours[before + 1], steps - before);
    }
}
