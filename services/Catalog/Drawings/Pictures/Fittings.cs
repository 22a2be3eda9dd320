using Coupling.Drawings.Shapes;

namespace Coupling.Drawings.Pictures;

/// <summary>Parts that several designs share.</summary>
internal static class Fittings
{
    public static void KeyedBore(this Scene scene, double x, double radius) =>
        scene.Opening(x, Profiles.KeyedBore(radius), Finish.Steel);

    public static void PlainBore(this Scene scene, double x, double radius) =>
        scene.Opening(x, Profiles.Circle(radius), Finish.Steel);

    /// <summary>A bore with the slit of a clamping hub.</summary>
    public static void SlitBore(this Scene scene, double x, double radius, double outer, double degrees)
    {
        Point[] slit = [new(0, -1), new(outer, -1), new(outer, 1), new(0, 1)];
        scene.Face(x, [.. slit.Select(point => point.Turned(degrees))], Finish.Hollow);
        scene.PlainBore(x, radius);
    }

    public static void TaperBush(this Scene scene, double x, double radius)
    {
        scene.Face(x, Profiles.Circle(radius), Finish.DarkSteel);
        foreach (var screw in Profiles.Ring(2, radius, 90))
        {
            scene.Face(x, Profiles.Circle(0.17 * radius, screw), Finish.Hollow);
        }

        scene.Face(x, Profiles.Sector(0.5 * radius, radius, 177, 183), Finish.Hollow);
        scene.KeyedBore(x, 0.58 * radius);
    }

    /// <summary>The near hub's boss, with its set screw and keyed bore.</summary>
    public static void Boss(this Scene scene, double from, double to, double radius, Finish finish)
    {
        scene.Cylinder(from, to, radius, finish);
        scene.SunkScrew((from + to) / 2, radius, 32, 3.4);
        scene.KeyedBore(to, 0.55 * radius);
    }

    /// <summary>
    /// Parts at the places of a ring, from back to front, and in their turn whatever stands in their middle.
    /// </summary>
    public static void Around(Point[] places, Action<Point> part, Action? middle = null)
    {
        foreach (var place in places.Append(default).OrderBy(place => place.Y))
        {
            if (place == default)
            {
                middle?.Invoke();
            }
            else
            {
                part(place);
            }
        }
    }

    public static void Nut(this Scene scene, double x, double size, Point place)
    {
        scene.Prism(x, x + (0.9 * size), Profiles.Hexagon(size, place), Finish.DarkSteel);
        scene.Cylinder(x + (0.9 * size), x + (1.4 * size), 0.52 * size, Finish.Steel, place);
    }

    public static void ScrewHead(this Scene scene, double x, double size, Point place) =>
        scene.Prism(x, x + (0.8 * size), Profiles.Hexagon(size, place), Finish.DarkSteel);
}
