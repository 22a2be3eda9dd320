namespace Coupling.Cli.Conventions;

/// <summary>
/// System.CommandLine has its own English, which is recognised here and said again in the command's language.
/// </summary>
internal static class ParserWords
{
    public static string InHelp(string help)
    {
        Phrase[] fixtures =
        [
            $"Description:",
            $"Usage:",
            $"Arguments:",
            $"Options:",
            $"Commands:",
            $"[command]",
            $"[options]",
            $"[default:",
            $"(REQUIRED)",
            $"Show help and usage information",
            $"Show version information",
        ];
        return fixtures.Aggregate(help, (text, fixture) =>
            text.Replace(fixture.ToString(), Say(fixture), StringComparison.Ordinal)
        );
    }

    public static string InError(string error)
    {
        var name = error.Split('\'').ElementAtOrDefault(1);
        Phrase[] openings =
        [
            $"Required command was not provided.",
            $"Required argument missing for command: '{name}'.",
            $"Required argument missing for option: '{name}'.",
            $"Unrecognized command or argument '{name}'.",
            $"Option '{name}' is required.",
            $"Argument '{name}' not recognized. Must be one of:",
        ];
        var known = openings.FirstOrDefault(opening => error.StartsWith(opening.ToString(), StringComparison.Ordinal));
        return known is null ? error : Say(known) + error[known.ToString().Length..];
    }
}
