using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using Coupling.TestSupport;

namespace Coupling.Cli.Tests;

public sealed class PrecompiledTests
{
    private static readonly string Program = Repository.Executable("Coupling.Cli");

    private static readonly bool MustHaveCopies =
        new DirectoryInfo(AppContext.BaseDirectory).Name == "release"
        && RuntimeInformation.RuntimeIdentifier == "linux-x64";

    public static string BuiltFolder { get; } = Path.GetDirectoryName(Program)!;

    /// <summary>The precompiled assemblies anywhere below this folder.</summary>
    public static List<string> CopiesIn(string folder) =>
        [
            .. Directory
                .EnumerateFiles(folder, "*.dll", SearchOption.AllDirectories)
                .Where(path => path.Contains("/runtimes/linux-x64/lib/", StringComparison.Ordinal)),
        ];

    [Fact]
    public void Each_copy_has_a_portable_twin_of_the_same_build()
    {
        var copies = CopiesIn(BuiltFolder);

        Assert.False(MustHaveCopies && copies.Count == 0, "A release build on linux-x64 is precompiled.");
        foreach (var copy in copies)
        {
            var (precompiled, portable) = (Read(copy), Read(Path.Combine(BuiltFolder, Path.GetFileName(copy))));
            Assert.Equal((copy, portable.Build, true), (copy, precompiled.Build, precompiled.HasMachineCode));
            Assert.False(portable.HasMachineCode, copy);
        }
    }

    [Fact]
    public async Task The_host_takes_the_copies()
    {
        await using var command = new ChildProcess(Program, ["--version"], [new("COREHOST_TRACE", "1")]);

        Assert.Equal(ExitCode.Done, await command.ExitAsync());
        var trusted = command
            .Errors.Split('\n')
            .First(line => line.StartsWith("Property TRUSTED_PLATFORM_ASSEMBLIES", StringComparison.Ordinal));
        Assert.All(CopiesIn(BuiltFolder), copy => Assert.Contains(copy, trusted, StringComparison.Ordinal));
    }

    private static (Guid Build, bool HasMachineCode) Read(string path)
    {
        using var file = new PEReader(File.OpenRead(path));
        var metadata = file.GetMetadataReader();
        var build = metadata.GetGuid(metadata.GetModuleDefinition().Mvid);
        return (build, file.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size > 0);
    }
}
