using System.Globalization;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Google.Protobuf;

namespace Coupling.Engine.Tests;

/// <summary>
/// A stored selection is replayed on the promise that one rules version always gives one result. The catalogue here
/// is a frozen copy, so that a change of data is never taken for a change of rules.
/// </summary>
public partial class RulesVersionTests
{
    /// <summary>
    /// When results change on purpose, raise <see cref="SizingEngine.RulesVersion"/> and add a line. Never edit one.
    /// </summary>
    private static readonly Dictionary<string, string> Fingerprints = new()
    {
        ["1"] = "a31c1fa726b47806533ca68816b0d11a1a0d280d94cddcd9faf4f72eadacb885",
        ["2"] = "3aebc8058a9f624a124269de41da2453faaa33c43cb5948e64ef7d0773374969",
    };

    [Fact]
    public void Results_change_only_together_with_the_rules_version()
    {
        using var frozen = new GZipStream(
            File.OpenRead(Path.Combine(AppContext.BaseDirectory, "Fixtures", "catalog.binpb.gz")),
            CompressionMode.Decompress
        );
        var engine = new SizingEngine(CatalogVersion.Parser.ParseFrom(frozen).Content, "frozen");
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

        foreach (var duty in Enumerable.Range(0, 600).Select(VariedDuties.WithDriveTrain))
        {
            // The last digits of an arc tangent differ between processors.
            var json = JsonFormatter.Default.Format(engine.Evaluate(duty));
            hash.AppendData(Encoding.UTF8.GetBytes(LongFraction().Replace(json, Rounded)));
        }

        var fingerprint = Convert.ToHexStringLower(hash.GetHashAndReset());
        Assert.True(
            Fingerprints.GetValueOrDefault(SizingEngine.RulesVersion) == fingerprint,
            $"Results differ from those of rules version {SizingEngine.RulesVersion}. If that is meant, raise the version and add its fingerprint {fingerprint}."
        );
    }

    private static string Rounded(Match number) =>
        double.Parse(number.ValueSpan, CultureInfo.InvariantCulture).ToString("G9", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"[0-9]+\.[0-9]{9,}")]
    private static partial Regex LongFraction();
}
