using Coupling.CatalogCompiler.Reading;

namespace Coupling.CatalogCompiler.Parts;

/// <summary>Reads <c>catalog.yaml</c>, and every maker and series that the folder holds.</summary>
internal static class CatalogReader
{
    private const string MakerFile = "maker.yaml";
    private const string SeriesFile = "series.yaml";

    public static Catalog? Read(SourceFiles files, Origins origins)
    {
        var root = files.ReadDescriptor(
            CatalogFolder.RootFile,
            "machines",
            "machine_corrections",
            "machine_kinds",
            "machine_words",
            "requirements",
            "keys",
            "inch_keys",
            "key_pressure",
            "motor_frames",
            "shock_factors",
            "shock_starts",
            "order"
        );
        if (root is null)
        {
            return null;
        }

        var catalog = origins.Note(new Catalog(), root);
        CommonTables.Read(catalog, root, origins);

        var order = root.Texts("order");
        var paths = files.Named(SeriesFile, depth: 2).ToList();
        foreach (var missing in order.Except(paths.Select(path => FolderName(path, 1))))
        {
            root.Error("order", $"names {missing}, but there is no MAKER/{missing}/{SeriesFile}");
        }

        var inOrder = paths.OrderBy(path =>
            order.IndexOf(FolderName(path, 1)) is >= 0 and var rank ? rank : order.Count
        );
        foreach (var path in inOrder)
        {
            var (maker, id) = (FolderName(path, 0), FolderName(path, 1));
            if (!Entry.IsId(maker) || !Entry.IsId(id))
            {
                files.Findings.Error(
                    new FilePosition(path, 0),
                    "",
                    $"the folders of a maker and a series are their ids: use lower-case letters, digits and single hyphens, up to 60"
                );
            }

            if (
                catalog.Makers.All(known => known.Id != maker)
                && files.ReadDescriptor($"{maker}/{MakerFile}", "title") is { } descriptor
            )
            {
                catalog.Makers.Add(new Maker { Id = maker, Title = descriptor.Text("title") });
            }

            if (files.ReadDescriptor(path, SeriesReader.Keys) is { } series)
            {
                catalog.Series.Add(SeriesReader.Read(maker, id, series, origins));
            }
        }

        return catalog;
    }

    private static string FolderName(string path, int depth) => path.Split('/')[depth];
}
