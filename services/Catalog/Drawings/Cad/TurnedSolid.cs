using Coupling.Drawings.Shapes;
using static Coupling.Drawings.Cad.StepEntities;

namespace Coupling.Drawings.Cad;

/// <summary>
/// The boundary of a profile that is turned about the x axis. Each side of the profile runs along the axis or across
/// it, and so gives a cylinder or a plane.
/// </summary>
internal sealed class TurnedSolid(StepEntities step)
{
    // Circles and cylinders are cut in two, at y = r and y = -r: some readers refuse an edge that meets itself.
    private static readonly int[] Halves = [1, -1];

    private readonly Dictionary<string, string> topology = [];

    /// <param name="name">The solid's.</param>
    /// <param name="profile">Length and radius of each corner, anticlockwise.</param>
    public string Add(string name, Point[] profile)
    {
        var sides = profile.Zip([.. profile.Skip(1), profile[0]]);
        var faces = sides.SelectMany(side => Faces(side.First, side.Second)).ToList();
        var shell = step.AddOwn($"CLOSED_SHELL('',{List(faces)})");
        return step.AddOwn($"MANIFOLD_SOLID_BREP({Text(name)},{shell})");
    }

    private IEnumerable<string> Faces(Point from, Point to) =>
        from.X == to.X ? [Plane(from, to)]
        : from.Y > 0 ? Halves.Select(half => Cylinder(from, to, half))
        : [];

    private string Plane(Point from, Point to)
    {
        var looksForward = to.Y > from.Y;
        var (outer, inner) = looksForward ? (to, from) : (from, to);
        List<string> bounds = [Bound("FACE_OUTER_BOUND", Round(outer, looksForward))];
        if (inner.Y > 0)
        {
            bounds.Add(Bound("FACE_BOUND", Round(inner, !looksForward)));
        }

        return Face(bounds, step.Add($"PLANE('',{Placement(from.X)})"), looksForward);
    }

    private string Cylinder(Point from, Point to, int half)
    {
        var bound = Bound(
            "FACE_OUTER_BOUND",
            [
                (Seam(from, to, half), true),
                (Arc(to, half), true),
                (Seam(from, to, -half), false),
                (Arc(from, half), false),
            ]
        );
        var looksOutward = to.X < from.X;
        return Face([bound], step.Add($"CYLINDRICAL_SURFACE('',{Placement(0)},{Real(from.Y)})"), looksOutward);
    }

    private string Face(List<string> bounds, string surface, bool sameSense) =>
        step.AddOwn($"ADVANCED_FACE('',{List(bounds)},{surface},{Flag(sameSense)})");

    private string Bound(string type, IEnumerable<(string Edge, bool Forward)> edges)
    {
        var oriented = edges.Select(use => step.AddOwn($"ORIENTED_EDGE('',*,*,{use.Edge},{Flag(use.Forward)})"));
        var loop = step.AddOwn($"EDGE_LOOP('',{List(oriented)})");
        return step.AddOwn($"{type}('',{loop},.T.)");
    }

    private IEnumerable<(string, bool)> Round(Point corner, bool forward) =>
        Halves.Select(half => (Arc(corner, half), forward));

    private string Arc(Point corner, int half) =>
        Edge(
            Vertex(corner, half),
            Vertex(corner, -half),
            step.Add($"CIRCLE('',{Placement(corner.X)},{Real(corner.Y)})")
        );

    private string Seam(Point from, Point to, int half)
    {
        var along = step.Add($"VECTOR('',{step.Direction(Math.Sign(to.X - from.X), 0)},1.0)");
        var line = step.Add($"LINE('',{step.Point(from.X, half * from.Y)},{along})");
        return Edge(Vertex(from, half), Vertex(to, half), line);
    }

    private string Edge(string start, string end, string curve) => Once($"EDGE_CURVE('',{start},{end},{curve},.T.)");

    private string Vertex(Point corner, int half) => Once($"VERTEX_POINT('',{step.Point(corner.X, half * corner.Y)})");

    private string Placement(double x) =>
        step.Add($"AXIS2_PLACEMENT_3D('',{step.Point(x, 0)},{step.Direction(1, 0)},{step.Direction(0, 1)})");

    /// <summary>This solid's faces share it, and no other solid does, even where they touch.</summary>
    private string Once(string entity) =>
        topology.TryGetValue(entity, out var known) ? known : topology[entity] = step.AddOwn(entity);
}
