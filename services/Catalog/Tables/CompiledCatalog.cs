using Coupling.CatalogCompiler;

namespace Coupling.CatalogTables;

/// <summary>A catalogue version and its id. The content is shared: clone it before changing it.</summary>
public sealed record CompiledCatalog(string Version, Catalog Content)
{
    /// <summary>Recomputes a version's id from its content, to prove that the content is that version's.</summary>
    public static string VersionOf(Catalog content) => Compilation.VersionOf(content);
}
