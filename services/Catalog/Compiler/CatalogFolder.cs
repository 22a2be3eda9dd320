using Google.Protobuf;

namespace Coupling.CatalogCompiler;

/// <summary>A catalogue's files on disk.</summary>
public static class CatalogFolder
{
    public const int MaxFiles = 2000;

    /// <summary>All files together; with their paths they fit gRPC's default message size.</summary>
    public const int MaxBytes = 3_000_000;

    /// <summary>The descriptor that marks a folder as a catalogue.</summary>
    public const string RootFile = "catalog.yaml";

    private static readonly string[] Extensions = [".yaml", ".yml", ".csv", ".tsv", ".txt", ".xlsx", ".xls", ".json"];

    /// <summary>
    /// The descriptors and tables in a folder, without hidden files and the lock files of open spreadsheets.
    /// </summary>
    /// <exception cref="IOException">The folder is missing, is no catalogue or is beyond a limit.</exception>
    public static IReadOnlyList<CatalogFile> Read(string folder)
    {
        if (!File.Exists(Path.Combine(folder, RootFile)))
        {
            throw Failure(
                Directory.Exists(folder)
                    ? Phrase.Of($"{folder} is no catalogue folder: it has no {RootFile}.")
                    : $"There is no folder {folder}."
            );
        }

        var files = new List<CatalogFile>();
        var bytes = 0L;
        var everything = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 8,
            IgnoreInaccessible = false,
        };
        foreach (var file in new DirectoryInfo(folder).EnumerateFiles("*", everything))
        {
            if (
                file.Name.StartsWith("~$", StringComparison.Ordinal)
                || !Extensions.Contains(file.Extension, StringComparer.OrdinalIgnoreCase)
            )
            {
                continue;
            }

            bytes += file.Length;
            if (files.Count == MaxFiles || bytes > MaxBytes)
            {
                throw Failure(
                    $"{folder} is too large: a catalogue has at most {MaxFiles} files and {MaxBytes / 1_000_000} MB."
                );
            }

            var path = Path.GetRelativePath(folder, file.FullName).Replace(Path.DirectorySeparatorChar, '/');
            files.Add(new CatalogFile { Path = path, Content = ByteString.CopyFrom(File.ReadAllBytes(file.FullName)) });
        }

        files.Sort((a, b) => string.CompareOrdinal(a.Path, b.Path));
        return files;
    }

    /// <summary>Writes files into a new or empty folder, so that nobody's edits are overwritten.</summary>
    /// <exception cref="IOException">The folder holds something, or a path would lead out of it.</exception>
    public static void Write(string folder, IReadOnlyCollection<CatalogFile> files)
    {
        if (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
        {
            throw Failure($"{folder} is not empty. Name a new folder.");
        }

        if (files.Any(file => !IsPlainPath(file.Path)))
        {
            throw Failure($"A file's path would lead out of the folder. Nothing was written.");
        }

        foreach (var file in files)
        {
            var target = new FileInfo(Path.Combine(folder, file.Path));
            target.Directory?.Create();
            File.WriteAllBytes(target.FullName, file.Content.Span);
        }
    }

    private static IOException Failure(Phrase problem) => new(problem.In(Language.Current));

    /// <summary>Whether a path stays within its folder and can be written on every system.</summary>
    internal static bool IsPlainPath(string path) =>
        path.Length <= 200
        && !path.Any(c => char.IsControl(c) || c is '\\' or ':' or '*' or '?' or '"' or '<' or '>' or '|')
        && path.Split('/').All(part => part.Length > 0 && part[0] != '.' && part[^1] is not ('.' or ' '));
}
