using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Coupling.Duties;
using Coupling.Enquiries;
using Coupling.TestSupport;

namespace Coupling.Cli.Tests;

/// <summary>
/// Runs the examples of a page in order. Each line shown must be printed; <c>…</c> stands for anything.
/// </summary>
[Collection(nameof(RunningPlatform))]
[NeedsServers]
public sealed partial class ManualTests(RunningPlatform platform)
{
    private static readonly string Lists = File.ReadAllText(Path.Combine(Repository.Root, "docs", "drive-lists.md"));

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/getting-started.md")]
    [InlineData("docs/command.md")]
    [InlineData("docs/command-quotes.md")]
    [InlineData("docs/parts.md")]
    [InlineData("docs/enquiries.md")]
    public async Task Every_example_prints_what_the_manual_shows(string page)
    {
        var blocks = Block().Matches(File.ReadAllText(Path.Combine(Repository.Root, page)));
        using var folder = new TemporaryFolder();
        File.WriteAllText(
            folder["drives.csv"],
            blocks.SingleOrDefault(block => block.Groups["kind"].Value == "csv")?.Groups["text"].Value
        );
        File.WriteAllText(
            folder["message.txt"],
            blocks.FirstOrDefault(block => block.Groups["kind"].Value == "text")?.Groups["text"].Value
        );
        var examples = blocks
            .Where(block => block.Groups["kind"].Value == "console")
            .SelectMany(block => block.Groups["text"].Value.Split("$ coupling ", StringSplitOptions.RemoveEmptyEntries))
            .Select(example =>
                example
                    .Replace("\\\n", "", StringComparison.Ordinal)
                    .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            )
            .ToList();
        Assert.NotEmpty(examples);

        var number = "";
        foreach (var example in examples)
        {
            string[] args =
            [
                .. CommandLineParser
                    .SplitCommandLine(QuoteNumber().Replace(example[0], number))
                    .Select(arg => FileName().IsMatch(arg) ? folder[arg] : arg),
            ];
            var run = await (args[0] == "quote" ? platform.RunAsync(args) : CommandRun.Of(args));
            var printed = (run.Out + run.Error).Replace(
                folder.Path + Path.DirectorySeparatorChar,
                "",
                StringComparison.Ordinal
            );
            number = args is ["quote", "create", ..] ? QuoteNumber().Match(printed).Value : number;

            Assert.True(run.ExitCode is ExitCode.Done or ExitCode.Findings, $"{example[0]}\n{printed}");
            Assert.All(example.Skip(1), line =>
                Assert.True(
                    Regex.IsMatch(printed, PatternOf(line), RegexOptions.Multiline),
                    $"Not printed: {line}\n{printed}"
                )
            );
        }
    }

    [Fact]
    public void The_manual_names_every_column_flag_and_unit() => Assert.All(DutyFields.All, field =>
        {
            Assert.Contains($"`{field.Name}`", Lists);
            Assert.Contains($"`--{field.ShortName}`", Lists);
            Assert.All(field.Dimension?.Units ?? [], unit => Assert.Contains(unit.Symbol, Lists));
        });

    private static string PatternOf(string line) =>
        $"^ *{string.Join(".*", QuoteNumber().Replace(line, "…").Split('…').Select(part => Regex.Replace(Regex.Escape(part), @"(\\ )+", " +")))} *$";

    [GeneratedRegex(
        "^```(?<kind>csv|text|console)\n(?<text>.*?)^```",
        RegexOptions.Multiline | RegexOptions.Singleline
    )]
    private static partial Regex Block();

    [GeneratedRegex("Q-[0-9]{4}-[0-9]{6}")]
    private static partial Regex QuoteNumber();

    [GeneratedRegex(@"^\w+\.(csv|txt|xlsx|pdf|xml)$")]
    private static partial Regex FileName();
}
