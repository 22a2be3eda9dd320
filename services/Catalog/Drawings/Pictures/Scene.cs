using System.Numerics;
using Coupling.Drawings.Shapes;

namespace Coupling.Drawings.Pictures;

/// <summary>
/// A three-quarter view of bodies along one axis. What is added later covers what was added before, so a coupling is
/// built from its far end (low x) to its near end, and from back to front.
/// </summary>
internal sealed class Scene
{
    private const double Width = 240;
    private const double Height = 180;
    private const double Margin = 8;
    private const double YawDegrees = 33;
    private const double TiltDegrees = 11;
    private const int ShadesAcross = 13;

    private static readonly Point Yaw = Point.Polar(1, YawDegrees);

    private readonly List<Shape> shapes = [];

    /// <summary>A cylinder with a small chamfer at its near end.</summary>
    public void Cylinder(double from, double to, double radius, Finish finish, Point centre = default)
    {
        var chamfer = Math.Min(1.3, radius / 6);
        Cone((from, radius), (to - chamfer, radius), finish, centre, finish.Edge);
        Cone((to - chamfer, radius), (to, radius - chamfer), finish, centre, finish.Edge with { Width = 0.3 });
        shapes.Add(new Area(At(to, Profiles.Circle(radius - chamfer, centre)), FacePaint(to, radius, finish, centre)));
    }

    /// <summary>A smooth body of revolution through the given radii.</summary>
    public void Turned(IReadOnlyList<(double X, double Radius)> contour, Finish finish)
    {
        foreach (var (far, near) in contour.Zip(contour.Skip(1)))
        {
            Cone(far, near, finish, default, null);
        }
    }

    /// <summary>A straight body with any cross-section whose corners run in the order of rising angles.</summary>
    public void Prism(double from, double to, Point[] profile, Finish finish)
    {
        var sides = profile.Zip([.. profile.Skip(1), profile[0]]).Where(side => side.Second.X < side.First.X);
        foreach (var (start, end) in sides.OrderBy(side => side.First.Y + side.Second.Y))
        {
            var colour = finish.Lit(new(0, (float)(end.Y - start.Y), (float)(start.X - end.X)));
            Point[] corners = [.. At(from, [start, end]), .. At(to, [end, start])];
            shapes.Add(new Area(corners, new Flat(colour), new Pen(colour, 0.4)));
            shapes.Add(new Stroke(corners[..2], finish.Edge));
        }

        Face(to, profile, finish);
    }

    /// <summary>A flat figure on a face that looks along the axis.</summary>
    public void Face(double x, Point[] profile, Finish finish) =>
        shapes.Add(new Area(At(x, profile), new Flat(finish.Lit(Vector3.UnitX)), finish.Edge));

    /// <summary>An opening in a face, which gets darker towards its depth.</summary>
    public void Opening(double x, Point[] profile, Finish finish)
    {
        var reach = profile.Max(point => point.Y);
        Colour[] wall =
        [
            finish.Colour.Towards(Finish.Hollow.Colour, 0.92),
            finish.Colour.Towards(Finish.Hollow.Colour, 0.3),
        ];
        var paint = new Gradient(Project(x, new(reach / 2, reach / 2)), Project(x, new(-reach / 2, -reach)), wall);
        shapes.Add(new Area(At(x, profile), paint, finish.Edge));
    }

    /// <summary>A patch of a cylinder's surface between two angles, as far as it is seen.</summary>
    public void Patch(double from, double to, double radius, (double From, double To) degrees, Finish finish)
    {
        var (start, end) = (Math.Max(degrees.From, 0), Math.Min(degrees.To, 180));
        if (start < end)
        {
            Point[] corners =
            [
                .. At(from, Profiles.Arc(radius, start, end)),
                .. At(to, Profiles.Arc(radius, end, start)),
            ];
            shapes.Add(new Area(corners, RoundPaint(from, radius, 0, finish, default), finish.Edge));
        }
    }

    /// <summary>A socket screw, sunk into a cylinder's surface.</summary>
    public void SunkScrew(double x, double radius, double degrees, double size)
    {
        Point OnSurface(Point offset) =>
            Project(x + offset.X, Point.Polar(radius, degrees + double.RadiansToDegrees(offset.Y / radius)));
        void Add(Point[] figure, Colour colour) =>
            shapes.Add(new Area([.. figure.Select(OnSurface)], new Flat(colour)));

        Add(Profiles.Circle(size), Finish.Hollow.Colour);
        Add(Profiles.Circle(0.76 * size), Colour.Of(0x8591a1));
        Add(Profiles.Hexagon(0.45 * size, default), Finish.Hollow.Colour);
    }

    /// <summary>A dashed line round a cylinder, for a body whose shape is not known.</summary>
    public void Phantom(double from, double to, double radius)
    {
        var pen = new Pen(Colour.Of(0x556171), 1.2, [5, 3.5]);
        var (far, near) = (At(from, Profiles.Circle(radius)), At(to, Profiles.Circle(radius)));
        shapes.Add(new Area(ConvexHull([.. far, .. near]), new Flat(Colour.Of(0xeef1f5)), pen));
        shapes.Add(new Stroke(At(to, Profiles.Arc(radius, 0, 180)), pen));
    }

    /// <summary>The scene, as large as it fits and in the middle of a picture.</summary>
    public Sketch ToSketch(string title)
    {
        var points = shapes.OfType<Area>().SelectMany(area => area.Corners).ToList();
        var least = new Point(points.Min(point => point.X), points.Min(point => point.Y));
        var extent = new Point(points.Max(point => point.X), points.Max(point => point.Y)) - least;
        var scale = Math.Min((Width - (2 * Margin)) / extent.X, (Height - (2 * Margin)) / extent.Y);
        var offset = (new Point(Width, Height) - (extent * scale)) * 0.5;
        return new(
            Width,
            Height,
            title,
            [.. shapes.Select(shape => Moved(shape, point => ((point - least) * scale) + offset))]
        );
    }

    private static Shape Moved(Shape shape, Func<Point, Point> move) =>
        shape switch
        {
            Area { Fill: Gradient paint } area => area with
            {
                Corners = [.. area.Corners.Select(move)],
                Fill = paint with { From = move(paint.From), To = move(paint.To) },
            },
            Area area => area with { Corners = [.. area.Corners.Select(move)] },
            Stroke stroke => stroke with { Points = [.. stroke.Points.Select(move)] },
            _ => shape,
        };

    private static Point Project(double x, Point section) =>
        new Point((x * Yaw.X) - (section.Y * Yaw.Y), -section.X).Turned(TiltDegrees);

    private static Point[] At(double x, IEnumerable<Point> profile) => [.. profile.Select(point => Project(x, point))];

    /// <summary>
    /// The shades of a round surface from its top to its bottom. The slope is how far it faces the near end.
    /// </summary>
    private static Gradient RoundPaint(double x, double radius, double slope, Finish finish, Point centre)
    {
        var shades = Enumerable
            .Range(0, ShadesAcross)
            .Select(index => 1 - (2.0 * index / (ShadesAcross - 1)))
            .Select(height => new Vector3((float)slope, (float)height, (float)Math.Sqrt(1 - (height * height))))
            .Select(normal => finish.Lit(Vector3.Normalize(normal)));
        var up = new Point(radius, 0);
        return new(Project(x, centre + up), Project(x, centre - up), [.. shades]);
    }

    private static Gradient FacePaint(double x, double radius, Finish finish, Point centre)
    {
        var colour = finish.Lit(Vector3.UnitX);
        var up = new Point(radius, 0);
        Colour[] shades = [colour.Towards(Colour.White, 0.4 * finish.Gloss), colour.Towards(Colour.Black, 0.14)];
        return new(Project(x, centre + up), Project(x, centre - up), shades);
    }

    /// <summary>Andrew's monotone chain.</summary>
    private static Point[] ConvexHull(IEnumerable<Point> points)
    {
        static IEnumerable<Point> Chain(IEnumerable<Point> ordered)
        {
            var chain = new List<Point>();
            foreach (var point in ordered)
            {
                while (chain.Count > 1 && (chain[^1] - chain[^2]).Cross(point - chain[^2]) <= 0)
                {
                    chain.RemoveAt(chain.Count - 1);
                }

                chain.Add(point);
            }

            return chain.SkipLast(1);
        }

        var sorted = points.OrderBy(point => point.X).ThenBy(point => point.Y).ToList();
        return [.. Chain(sorted), .. Chain(Enumerable.Reverse(sorted))];
    }

    private void Cone(
        (double X, double Radius) far,
        (double X, double Radius) near,
        Finish finish,
        Point centre,
        Pen? edge
    )
    {
        var corners = ConvexHull([
            .. At(far.X, Profiles.Circle(far.Radius, centre)),
            .. At(near.X, Profiles.Circle(near.Radius, centre)),
        ]);
        var slope = (far.Radius - near.Radius) / (near.X - far.X);
        shapes.Add(
            new Area(corners, RoundPaint(far.X, Math.Max(far.Radius, near.Radius), slope, finish, centre), edge)
        );
    }
}
