using System.IO.Compression;

namespace Coupling.EndToEnd.Tests.Stored;

/// <summary>Today's platform, started on the database that a release left.</summary>
public class ReleasedDatabase : TestPlatform
{
    public static readonly string Fixtures = Path.Combine(Repository.Root, "tests", "System", "Stored", "Fixtures");

    private readonly string release;

    public ReleasedDatabase(string release)
        : base(AllHosts)
    {
        this.release = release;
        Given.Remove(SampleList);
    }

    public static string Unpack(string file)
    {
        using var text = new StreamReader(
            new GZipStream(File.OpenRead(Path.Combine(Fixtures, file)), CompressionMode.Decompress)
        );
        return text.ReadToEnd();
    }

    protected override Task BeforeStartAsync() => Backing.SqlAsync(Unpack($"{release}.sql.gz"));
}

public sealed class DatabaseOfRelease10() : ReleasedDatabase("1.0")
{
    public const string Catalog = "5897b5a5aa83d2ec2826a981fdab6a016c4908890fb677a697b8cce2b79f457c";
}
