using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Coupling.Architecture.Tests;

/// <summary>Those rules of docs/contributing.md that a program can hold.</summary>
public sealed partial class StyleTests
{
    private const int MostLines = 400;

    private static readonly Dictionary<string, string> Sources = new[] { "contracts", "services", "tests", "tools" }
        .SelectMany(folder => Project.FilesUnder(folder, "*.cs"))
        .ToDictionary(file => Path.GetRelativePath(Repository.Root, file).Replace('\\', '/'), File.ReadAllText);

    [Fact]
    public void No_file_is_too_long_for_one_job() =>
        AssertNone(Sources.Where(file => file.Value.AsSpan().Count('\n') > MostLines).Select(file => file.Key));

    [Fact]
    public void A_folder_is_named_for_its_feature_and_not_for_a_layer() =>
        AssertNone(Sources.Keys.Where(file => LayerFolder().IsMatch(file)));

    [Fact]
    public void A_suppression_gives_its_reason() => AssertNone(Matches(BareSuppression()));

    [Fact]
    public void A_tests_name_is_a_sentence() => AssertNone(Matches(TestWithoutSentence()));

    [Fact]
    public void No_project_uses_dynamic_a_mediator_or_a_mapper() =>
        AssertNone(
            from project in Project.All
            from needed in project.Needs
            where Indirection().IsMatch(needed)
            select $"{project.Folder}: {needed}"
        );

    [Fact]
    public void An_interface_has_more_than_one_implementation()
    {
        var interfaces = new List<string>();
        var implemented = new List<string>();
        foreach (var project in Project.All)
        {
            using var module = ModuleDefinition.ReadModule(
                Path.Combine(AppContext.BaseDirectory, $"{project.Assembly}.dll")
            );
            var types = module.GetTypes().ToList();
            interfaces.AddRange(types.Where(type => type.IsInterface).Select(type => type.FullName));
            implemented.AddRange(
                types.SelectMany(type => type.Interfaces, (_, used) => used.InterfaceType.GetElementType().FullName)
            );
        }

        Assert.NotEmpty(interfaces);
        AssertNone(interfaces.Where(name => implemented.Count(used => used == name) < 2));
    }

    [Fact]
    public void The_patterns_tell_a_breach_from_its_good_form()
    {
        // Put together here, so that this file does not hold the breaches itself.
        string Pragma(string rest) => $"#{"pragma"} warning disable CA1822{rest}\n";
        string Attribute(string rest) => $"[{"SuppressMessage"}(\"Design\", \"CA1822\"{rest})]";
        string Test(string name) => $"[{"Fact"}]\n    public async Task {name}()";

        Assert.Matches(BareSuppression(), Pragma(""));
        Assert.DoesNotMatch(BareSuppression(), Pragma(" // The framework calls it on an instance."));
        Assert.Matches(BareSuppression(), Attribute(""));
        Assert.DoesNotMatch(BareSuppression(), Attribute(", Justification = \"As above.\""));
        Assert.Matches(TestWithoutSentence(), Test("TotalWorks"));
        Assert.DoesNotMatch(TestWithoutSentence(), Test("An_option_stays_out_of_the_total"));
        Assert.Matches(LayerFolder(), "services/Quote/Domain/Events.cs");
    }

    private static IEnumerable<string> Matches(Regex pattern) =>
        Sources.SelectMany(file => pattern.Matches(file.Value), (file, match) => $"{file.Key}: {match.Value}");

    private static void AssertNone(IEnumerable<string> breaches)
    {
        var found = breaches.ToList();
        Assert.True(found.Count == 0, string.Join('\n', found));
    }

    [GeneratedRegex("/(Api|Domain|Application|Infrastructure|Models|Repositories|Helpers|Utils|Dtos)/")]
    private static partial Regex LayerFolder();

    [GeneratedRegex(@"#pragma\swarning disable(?!.*// \w).*|\[(assembly: )?SuppressMessage\((?![^\]]*Justification)")]
    private static partial Regex BareSuppression();

    /// <summary>A test whose name has fewer than three words.</summary>
    [GeneratedRegex(@"\[(Fact|Theory)\b(?>[\s\S]*?\n +public (async )?(void|Task) )(?!\w+_\w+_)\w+")]
    private static partial Regex TestWithoutSentence();

    [GeneratedRegex(@"^(Microsoft\.CSharp$|MediatR|AutoMapper|Mapster)")]
    private static partial Regex Indirection();
}
