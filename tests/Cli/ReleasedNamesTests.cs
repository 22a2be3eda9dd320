using System.CommandLine.Help;
using System.Text.RegularExpressions;
using Coupling.Cli.Doctor;
using Coupling.Cli.Up;
using Coupling.Hosting;
using Coupling.TestSupport;

namespace Coupling.Cli.Tests;

/// <summary>
/// Guards what <c>buf breaking</c> cannot see. Lines are added to the fixture at a release, and never removed.
/// </summary>
public partial class ReleasedNamesTests
{
    private static readonly string Services = Path.Combine(Repository.Root, "services");

    /// <summary>Their words in capitals are those of CAD formats and of other programs' settings.</summary>
    private static readonly string[] ForeignWords = ["Drawings", "LocalServers"];

    [Fact]
    public async Task Every_released_name_is_still_there()
    {
        var fixture = Path.Combine(Repository.Root, "tests", "Cli", "Fixtures", "released-names.txt");
        var released = await File.ReadAllLinesAsync(fixture, TestContext.Current.CancellationToken);
        List<string> present = [.. Routes(), .. Commands(), .. await SettingsAsync(), .. Words(), .. NoteCodes()];

        Assert.NotEmpty(released);
        Assert.Empty(released.Except(present));

        if (Environment.GetEnvironmentVariable("COUPLING_RELEASING") is not null)
        {
            await File.AppendAllLinesAsync(fixture, present.Except(released), TestContext.Current.CancellationToken);
        }
    }

    private static IEnumerable<string> Routes() =>
        from method in ApiMethod.All
        from route in method.Routes
        select $"{route.Verb} {route.Template} [{route.Body}] {method.GrpcPath}";

    private static IEnumerable<string> Commands()
    {
        var root = CouplingCommand.Create();
        var everywhere = root.Options.Where(option => option is { Recursive: true } and not HelpOption);
        return from found in HelpTests.Walk(root, "coupling")
            let arguments = found.Command.Arguments.Select((_, place) => $" argument {place + 1}")
            let flags = found
                .Command.Options.Concat(everywhere)
                .SelectMany(option => option.Aliases.Prepend(option.Name))
                .Select(flag => $" {flag}")
            from part in arguments.Concat(flags).Prepend("")
            select found.Path + part;
    }

    /// <summary>
    /// Those that the services ask for while they are built. Some count only beside the ones given here.
    /// </summary>
    private static async Task<IEnumerable<string>> SettingsAsync()
    {
        var given = new Dictionary<string, string?>
        {
            ["Seller:AddressLines:0"] = "1 Example Road",
            ["SignIn:Authority"] = "https://unused.invalid",
            ["Webhooks:NAME:Url"] = "https://unused.invalid",
            ["Webhooks:NAME:Secret"] = $"whsec_{Convert.ToBase64String(new byte[32])}",
        };
        var trial = new SettingsTrial(given, service: null);
        await trial.RunAsync(LocalPlatform.Hosts, TestContext.Current.CancellationToken);
        return trial
            .Used.Where(name => name.Contains(':', StringComparison.Ordinal) && !NotPublic().IsMatch(name))
            .Select(name => $"setting {name}")
            .Order(StringComparer.Ordinal);
    }

    /// <summary>The names that stand whole in the source: reasons, variables, metrics and a few more.</summary>
    private static IEnumerable<string> Words() =>
        Directory
            .GetFiles(Services, "*.cs", SearchOption.AllDirectories)
            .Where(file => !ForeignWords.Contains(OwnerOf(file)))
            .SelectMany(file => Literal().Matches(File.ReadAllText(file)))
            .Select(found => found.Groups.Values.Last(group => group.Success))
            .Select(word => $"{word.Name} {word.Value}")
            .Order(StringComparer.Ordinal);

    private static string? OwnerOf(string file) =>
        Path.GetRelativePath(Services, file).Split(Path.DirectorySeparatorChar).ElementAtOrDefault(1);

    /// <summary>The engine's tests hold that no code travels without its sentence in this file.</summary>
    private static IEnumerable<string> NoteCodes() =>
        Context()
            .Matches(File.ReadAllText(Path.Combine(Services, "Shared", "Languages", "en.po")))
            .Select(found => $"code {found.Groups[1].Value}");

    [GeneratedRegex("^(Logging:(?!StackTraces)|Telemetry|Webhooks:NAME$)")]
    private static partial Regex NotPublic();

    [GeneratedRegex(
        """
            "(?<word>[A-Z]{2,}(?:_[A-Z]+)+|REQUIRED|INVISIBLE|INTERNAL)"
            | "(?<metric>coupling\.[a-z_.]+)"
            | "(?<setting>(?:Listen|Tls):[A-Za-z]+)"
            | AddCheck<\w+>\("(?<health>[a-z-]+)"
            | SearchNotes\.Of\(\s*"(?<code>[a-z-]+)"
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Literal();

    [GeneratedRegex(@"^msgctxt ""((?:check\.)?[a-z0-9-]+)""", RegexOptions.Multiline)]
    private static partial Regex Context();
}
