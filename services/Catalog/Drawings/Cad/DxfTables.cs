using Coupling.Drawings.Drafting;
using Coupling.Drawings.Shapes;

namespace Coupling.Drawings.Cad;

/// <summary>
/// The tables that a CAD program expects before any entity: line types, layers, styles and the names of blocks.
/// </summary>
/// <param name="tags">The file.</param>
/// <param name="enlargement">Millimetres of the coupling for one of paper.</param>
internal sealed class DxfTables(DxfTags tags, double enlargement)
{
    public const string TextLayer = "TEXT";
    public const string Style = "Standard";

    private const string Unbroken = "Continuous";

    // The colours are AutoCAD's: 7 is black or white, 1 red, 8 grey, 4 cyan.
    private static readonly (string Name, Pen? Pen, string LineType, int Colour)[] Layers =
    [
        ("0", null, Unbroken, 7),
        ("OUTLINE", Pens.Edge, Unbroken, 7),
        ("REFERENCE", Pens.Reference, "DASHED", 8),
        ("CENTRE", Pens.Centre, "CENTER", 1),
        ("DIMENSIONS", Pens.Dimension, Unbroken, 4),
        (TextLayer, null, Unbroken, 7),
    ];

    private string table = "";

    public static string LayerOf(Pen pen) => Layers.First(layer => layer.Pen == pen).Name;

    /// <param name="blocks">The name and handle of every block.</param>
    /// <param name="middle">What the window shows when the file is opened.</param>
    /// <param name="height">How much it shows.</param>
    public void Write(IReadOnlyList<(string Name, string Handle)> blocks, Point middle, double height)
    {
        Table("VPORT", ["*Active"], name =>
        {
            Record("VPORT", "AcDbViewportTableRecord", name);
            tags.Add((10, 0.0), (20, 0.0), (11, 1.0), (21, 1.0), (12, middle.X), (22, middle.Y));
            tags.Add((16, 0.0), (26, 0.0), (36, 1.0), (40, height), (41, 1.5));
        });
        Table("LTYPE", ["ByBlock", "ByLayer", .. Layers.Select(layer => layer.LineType).Distinct()], LineType);
        Table("LAYER", Layers, layer =>
        {
            Record("LAYER", "AcDbLayerTableRecord", layer.Name);
            tags.Add((62, layer.Colour), (6, layer.LineType), (370, layer.Pen == Pens.Edge ? 40 : 18), (390, 0));
        });
        Table("STYLE", [Style], name =>
        {
            Record("STYLE", "AcDbTextStyleTableRecord", name);
            tags.Add((40, 0.0), (41, 1.0), (50, 0.0), (71, 0), (42, 2.5), (3, "arial.ttf"), (4, ""));
        });
        Table<string>("VIEW", [], _ => { });
        Table<string>("UCS", [], _ => { });
        Table("APPID", ["ACAD"], name => Record("APPID", "AcDbRegAppTableRecord", name));
        Table("DIMSTYLE", [Style], name =>
        {
            Record("DIMSTYLE", "AcDbDimStyleTableRecord", name);
            tags.Add(
                (40, enlargement),
                (41, Dimension.ArrowLength),
                (140, Dimension.TextSize * DxfWriter.CapitalHeight)
            );
            tags.Add((73, 0), (74, 0), (77, 1));
        });
        Table("BLOCK_RECORD", blocks, block =>
            Record("BLOCK_RECORD", "AcDbBlockTableRecord", block.Name, block.Handle)
        );
    }

    private void LineType(string name)
    {
        var dashes = Layers.FirstOrDefault(layer => layer.LineType == name).Pen?.Dashes ?? [];
        Record("LTYPE", "AcDbLinetypeTableRecord", name);
        tags.Add((3, ""), (72, 65), (73, dashes.Count), (40, dashes.Sum() * enlargement));
        foreach (var (index, length) in dashes.Index())
        {
            tags.Add((49, (index % 2 == 0 ? length : -length) * enlargement), (74, 0));
        }
    }

    private void Table<T>(string name, IReadOnlyList<T> records, Action<T> write)
    {
        table = tags.NewHandle();
        tags.Add((0, "TABLE"), (2, name), (5, table), (330, 0), (100, "AcDbSymbolTable"), (70, records.Count));
        if (name == "DIMSTYLE")
        {
            tags.Add((100, "AcDbDimStyleTable"));
        }

        records.ToList().ForEach(write);
        tags.Add((0, "ENDTAB"));
    }

    private void Record(string type, string subclass, string name, string? handle = null)
    {
        tags.Add((0, type), (type == "DIMSTYLE" ? 105 : 5, handle ?? tags.NewHandle()), (330, table));
        tags.Add((100, "AcDbSymbolTableRecord"), (100, subclass), (2, name), (70, 0));
    }
}
