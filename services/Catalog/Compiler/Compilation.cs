using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using Coupling.CatalogCompiler.Parts;
using Coupling.CatalogCompiler.Reading;
using Coupling.CatalogCompiler.Validation;
using Google.Protobuf;

namespace Coupling.CatalogCompiler;

/// <summary>
/// A set of catalogue files, read and validated. With any error there is no content: a bad catalogue is refused whole.
/// </summary>
public sealed class Compilation
{
    private Compilation(Catalog? content, IReadOnlyList<Finding> findings)
    {
        Content = content;
        Version = content is null ? null : VersionOf(content);
        Findings = findings;
    }

    public Catalog? Content { get; }

    public string? Version { get; }

    /// <summary>Errors before warnings, each by file and row.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    [MemberNotNullWhen(true, nameof(Content), nameof(Version))]
    public bool Succeeded => Content is not null;

    public static Compilation Of(IReadOnlyCollection<CatalogFile> files)
    {
        var findings = new FindingList();
        var source = new SourceFiles(files, findings);
        var origins = new Origins();
        var content = findings.HasErrors ? null : CatalogReader.Read(source, origins);

        // A cell that could not be read would set off every rule that rests on it, and bury the one cause.
        if (content is not null && !findings.HasErrors)
        {
            source.WarnOfUnreadFiles();
            CatalogRules.Check(content, origins);
        }

        return new Compilation(findings.HasErrors ? null : content, findings.Sorted());
    }

    /// <summary>The SHA-256 of the content's protobuf bytes. How the files were saved has no part in it.</summary>
    public static string VersionOf(Catalog content) => Convert.ToHexStringLower(SHA256.HashData(content.ToByteArray()));
}
