using Coupling.CatalogTables;
using Coupling.Drawings.Shapes;

namespace Coupling.Drawings.Pictures;

/// <summary>The picture of each construction. It shows the kind of coupling, and is to no scale.</summary>
public static class SeriesPictures
{
    private static readonly Lazy<CompiledCatalog> BuiltIn = new(BuiltInCatalog.Load);

    /// <summary>
    /// Where the series' own version names no construction, the built-in series of the same maker and id speaks for it.
    /// </summary>
    public static Sketch Of(Series series)
    {
        var namesake = BuiltIn.Value.Content.Series.FirstOrDefault(other =>
            (other.Maker, other.Id) == (series.Maker, series.Id)
        );
        var construction =
            series.Construction != Construction.Unspecified ? series.Construction
            : namesake is not null ? namesake.Construction
            : series.Kind == SeriesKind.Gear ? Construction.Gear
            : Construction.Unspecified;
        return Of(construction, series.Title.En);
    }

    public static Sketch Of(Construction construction, string title)
    {
        Action<Scene> build = construction switch
        {
            Construction.Jaw => JawPictures.Keyed,
            Construction.TaperBushJaw => JawPictures.TaperBushed,
            Construction.ServoJaw => JawPictures.Servo,
            Construction.ClampingJaw => JawPictures.Clamping,
            Construction.EnclosedJaw => JawPictures.Enclosed,
            Construction.Pad => JawPictures.Pads,
            Construction.ThreePartPad => JawPictures.PadsWithRing,
            Construction.Pin => FlexiblePictures.Pin,
            Construction.Tyre => FlexiblePictures.Tyre,
            Construction.Gear => FlexiblePictures.Gear,
            Construction.Disc => FlexiblePictures.Disc,
            Construction.Beam => FlexiblePictures.Beam,
            Construction.Flange => RigidPictures.Flange,
            Construction.Shell => RigidPictures.Shell,
            Construction.Clamp => RigidPictures.Clamp,
            Construction.Sleeve => RigidPictures.Sleeve,
            Construction.ShrinkDisc => RigidPictures.ShrinkDiscs,
            _ => Unknown,
        };
        var scene = new Scene();
        build(scene);
        return scene.ToSketch(title);
    }

    /// <summary>Two shafts and the room between them, which claims no construction.</summary>
    private static void Unknown(Scene scene)
    {
        scene.Cylinder(-88, -30, 15, Finish.Steel);
        scene.Phantom(-36, 36, 44);
        scene.Cylinder(36, 80, 15, Finish.Steel);
    }
}
