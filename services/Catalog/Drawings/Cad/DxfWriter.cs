using System.Text;
using Coupling.Drawings.Drafting;
using Coupling.Drawings.Shapes;

namespace Coupling.Drawings.Cad;

/// <summary>
/// Writes a sheet's views and words as DXF, at the coupling's full size. The origin is where the axis enters the
/// section.
/// </summary>
internal sealed class DxfWriter
{
    public const string MediaType = "image/vnd.dxf";

    /// <summary>DXF gives a text the height of its capitals, which is this share of the font's size.</summary>
    public const double CapitalHeight = 0.73;

    private const string AutoCad2007 = "AC1021";
    private const int Millimetres = 4;
    private const int Metric = 1;

    private readonly DxfTags tags = new();
    private readonly DrawingSheet sheet;
    private readonly double enlargement;

    /// <summary>The handle of the block that is being written.</summary>
    private string owner = "";

    private DxfWriter(DrawingSheet sheet) => (this.sheet, enlargement) = (sheet, 1 / sheet.Scale.Factor);

    public static byte[] Write(DrawingSheet sheet)
    {
        var writer = new DxfWriter(sheet);
        writer.WriteBody();
        var header = new DxfTags();
        header.Section("HEADER", () =>
        {
            header.Add((9, "$ACADVER"), (1, AutoCad2007), (9, "$DWGCODEPAGE"), (3, "ANSI_1252"));
            header.Add((9, "$INSUNITS"), (70, Millimetres), (9, "$MEASUREMENT"), (70, Metric));
            header.Add((9, "$HANDSEED"), (5, writer.tags.NewHandle()));
        });
        return Encoding.UTF8.GetBytes($"{header}{writer.tags}");
    }

    private void WriteBody()
    {
        var shapes = sheet.Content().ToList();
        var model = (Name: "*Model_Space", Handle: tags.NewHandle());
        var paper = (Name: "*Paper_Space", Handle: tags.NewHandle());
        var dimensions = shapes
            .OfType<Dimension>()
            .Select((dimension, index) => (Shape: dimension, Block: (Name: $"*D{index + 1}", Handle: tags.NewHandle())))
            .ToList();

        var whole = sheet.ToSketch();
        var middle = Real(new Point(whole.Width, whole.Height) * 0.5);
        tags.Section("CLASSES", () => { });
        tags.Section("TABLES", () =>
            new DxfTables(tags, enlargement).Write(
                [model, paper, .. dimensions.Select(each => each.Block)],
                middle,
                whole.Height * enlargement
            )
        );
        tags.Section("BLOCKS", () =>
        {
            Block(model, []);
            Block(paper, []);
            dimensions.ForEach(each => Block(each.Block, [.. each.Shape.Parts()]));
        });
        tags.Section("ENTITIES", () =>
        {
            owner = model.Handle;
            shapes.ForEach(shape => Write(shape, DxfTables.TextLayer));
            dimensions.ForEach(each => Write(each.Shape, each.Block.Name));
        });
        tags.Section("OBJECTS", Dictionaries);
        tags.Add((0, "EOF"));
    }

    private Point Real(Point onPaper) =>
        new Point(onPaper.X - sheet.Origin.X, sheet.Origin.Y - onPaper.Y) * enlargement;

    private void Block((string Name, string Handle) block, List<Shape> parts)
    {
        var isAnonymous = parts.Count > 0;
        owner = block.Handle;
        Entity("BLOCK", "0", "AcDbBlockBegin");
        tags.Add((2, block.Name), (70, isAnonymous ? 1 : 0), (10, 0.0), (20, 0.0), (30, 0.0), (3, block.Name), (1, ""));
        foreach (var part in parts)
        {
            if (part is Area { Corners: [var tip, var left, var right] })
            {
                Entity("SOLID", DxfTables.LayerOf(Pens.Dimension), "AcDbTrace");
                Places(10, tip, left, right, right);
            }

            Write(part, DxfTables.LayerOf(Pens.Dimension));
        }

        Entity("ENDBLK", "0", "AcDbBlockEnd");
    }

    /// <summary>Lines, arcs and texts. A fill is left out.</summary>
    private void Write(Shape shape, string textLayer)
    {
        switch (shape)
        {
            case Area { Edge: { } pen } area:
                Polyline(area.Corners, pen, closed: true);
                break;
            case Stroke { Points: [var from, var to] } line:
                Entity("LINE", DxfTables.LayerOf(line.Pen), "AcDbLine");
                Places(10, from, to);
                break;
            case Stroke stroke:
                Polyline(stroke.Points, stroke.Pen, closed: false);
                break;
            case Arc arc:
                Write(arc);
                break;
            case Label label:
                Entity("TEXT", textLayer, "AcDbText");
                Places(10, label.At);
                tags.Add((40, label.Size * CapitalHeight * enlargement), (1, label.Text));
                tags.Add((50, label.IsUpright ? 90.0 : 0.0), (72, label.IsCentred ? 1 : 0));
                Places(11, label.At);
                tags.Add((100, "AcDbText"));
                break;
        }
    }

    private void Write(Arc arc)
    {
        var isWhole = arc.ToDegrees - arc.FromDegrees >= 360;
        Entity(isWhole ? "CIRCLE" : "ARC", DxfTables.LayerOf(arc.Pen), "AcDbCircle");
        Places(10, arc.Centre);
        tags.Add((40, arc.Radius * enlargement));
        if (!isWhole)
        {
            // Here y runs up, so the angles turn the other way.
            tags.Add((100, "AcDbArc"), (50, (720 - arc.ToDegrees) % 360), (51, (720 - arc.FromDegrees) % 360));
        }
    }

    private void Write(Dimension dimension, string block)
    {
        const int LinearWithOwnBlock = 32;
        Entity("DIMENSION", DxfTables.LayerOf(Pens.Dimension), "AcDbDimension");
        tags.Add((2, block));
        Places(10, dimension.End, dimension.Label.At);
        tags.Add(
            (70, LinearWithOwnBlock),
            (71, 5),
            (1, dimension.Text),
            (3, DxfTables.Style),
            (100, "AcDbAlignedDimension")
        );
        Places(13, dimension.From, dimension.To);
        tags.Add((50, dimension.IsUpright ? 90.0 : 0.0), (100, "AcDbRotatedDimension"));
    }

    private void Polyline(IReadOnlyList<Point> points, Pen pen, bool closed)
    {
        Entity("LWPOLYLINE", DxfTables.LayerOf(pen), "AcDbPolyline");
        tags.Add((90, points.Count), (70, closed ? 1 : 0));
        foreach (var point in points.Select(Real))
        {
            tags.Add((10, point.X), (20, point.Y));
        }
    }

    private void Entity(string type, string layer, string subclass) =>
        tags.Add((0, type), (5, tags.NewHandle()), (330, owner), (100, "AcDbEntity"), (8, layer), (100, subclass));

    /// <summary>Points under consecutive codes. The codes of y and z are 10 and 20 above that of x.</summary>
    private void Places(int firstCode, params Point[] points)
    {
        foreach (var (index, point) in points.Select(Real).Index())
        {
            var code = firstCode + index;
            tags.Add((code, point.X), (code + 10, point.Y), (code + 20, 0.0));
        }
    }

    private void Dictionaries()
    {
        var (root, groups) = (tags.NewHandle(), tags.NewHandle());
        tags.Add(
            (0, "DICTIONARY"),
            (5, root),
            (330, 0),
            (100, "AcDbDictionary"),
            (281, 1),
            (3, "ACAD_GROUP"),
            (350, groups)
        );
        tags.Add((0, "DICTIONARY"), (5, groups), (330, root), (100, "AcDbDictionary"), (281, 1));
    }
}
