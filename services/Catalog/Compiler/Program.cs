using Google.Protobuf;

namespace Coupling.CatalogCompiler;

/// <summary>
/// The build step behind the built-in version. Findings are printed in the form that MSBuild shows as its own.
/// </summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        if (args is not [var folder, var contentPath, var filesPath])
        {
            Console.Error.WriteLine("Usage: Coupling.CatalogCompiler FOLDER CONTENT_OUT FILES_OUT");
            return 2;
        }

        var files = CatalogFolder.Read(folder);
        var compilation = Compilation.Of(files);
        foreach (var finding in compilation.Findings)
        {
            var severity = finding.Severity == Severity.Error ? "error" : "warning";
            Console.WriteLine(
                $"{Path.Combine(folder, finding.File)}({finding.Row}): {severity} CATALOG: {finding.Column}: {finding.Cause}"
            );
        }

        if (!compilation.Succeeded)
        {
            return 1;
        }

        File.WriteAllBytes(
            contentPath,
            new CatalogVersion { Id = compilation.Version, Content = compilation.Content }.ToByteArray()
        );
        File.WriteAllBytes(filesPath, new CatalogVersion { Files = { files } }.ToByteArray());
        return 0;
    }
}
