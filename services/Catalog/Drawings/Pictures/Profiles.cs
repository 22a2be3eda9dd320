using Coupling.Drawings.Shapes;

namespace Coupling.Drawings.Pictures;

/// <summary>
/// Cross-sections. X points up and Y at the viewer, so the angles from 0° to 180° are the side that is seen.
/// </summary>
internal static class Profiles
{
    public static IEnumerable<Point> Arc(double radius, double from, double to)
    {
        var degreesPerStep = radius < 9 ? 22.5 : 7.5;
        var steps = Math.Max(1, (int)Math.Ceiling(Math.Abs(to - from) / degreesPerStep));
        return Enumerable
            .Range(0, steps + 1)
            .Select(step => Point.Polar(radius, double.Lerp(from, to, 1.0 * step / steps)));
    }

    public static Point[] Circle(double radius, Point centre = default) =>
        [.. Arc(radius, 0, 360).SkipLast(1).Select(point => point + centre)];

    /// <summary>Evenly spaced places on a circle.</summary>
    public static Point[] Ring(int count, double radius, double first = 0) =>
        [.. Enumerable.Range(0, count).Select(index => Point.Polar(radius, first + (360.0 * index / count)))];

    public static Point[] Hexagon(double radius, Point centre) =>
        [.. Ring(6, radius, 10).Select(point => point + centre)];

    public static Point[] Sector(double inner, double outer, double from, double to) =>
        [.. Arc(outer, from, to), .. Arc(inner, to, from)];

    /// <summary>
    /// Teeth or arms; the shares are those of the pitch that a tooth takes at its root and at its tip.
    /// </summary>
    public static Point[] Toothed(
        int count,
        double root,
        double tip,
        double rootShare,
        double tipShare,
        double first = 0
    )
    {
        var pitch = 360.0 / count;
        Point[] tooth =
        [
            Point.Polar(root, -pitch * rootShare / 2),
            Point.Polar(tip, -pitch * tipShare / 2),
            Point.Polar(tip, pitch * tipShare / 2),
            Point.Polar(root, pitch * rootShare / 2),
        ];
        return
        [
            .. Enumerable
                .Range(0, count)
                .SelectMany(index => tooth.Select(point => point.Turned(first + (index * pitch)))),
        ];
    }

    /// <summary>Round lobes at the places of a ring, joined by straight sides.</summary>
    public static Point[] Lobed(int count, double radius, double lobe, double first)
    {
        var half = 180.0 / count;
        var corner = Arc(lobe, -half, half).Select(point => point + new Point(radius, 0)).ToList();
        return
        [
            .. Enumerable
                .Range(0, count)
                .SelectMany(index => corner.Select(point => point.Turned(first + (2 * half * index)))),
        ];
    }

    public static Point[] KeyedBore(double radius)
    {
        const double HalfAngle = 17;
        var side = Point.Polar(radius, HalfAngle).Y;
        return [.. Arc(radius, HalfAngle, 360 - HalfAngle), new(1.27 * radius, -side), new(1.27 * radius, side)];
    }
}
