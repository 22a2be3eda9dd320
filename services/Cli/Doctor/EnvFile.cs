using System.Text.RegularExpressions;

namespace Coupling.Cli.Doctor;

/// <summary>
/// Settings as lines of <c>NAME=value</c>. A value in quotation marks may span lines, as a PEM key does.
/// </summary>
internal static partial class EnvFile
{
    private const int MaxLength = 1024 * 1024;

    public static Dictionary<string, string?> Read(string path)
    {
        var text = TextOf(path).ReplaceLineEndings("\n");
        var settings = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
        for (var at = 0; at < text.Length; )
        {
            var entry = Entry().Match(text, at);
            if (!entry.Success)
            {
                // The line itself may be a secret.
                var line = 1 + text.AsSpan(0, at).Count('\n');
                throw new CommandException($"{path}: line {line} does not read like NAME=value.");
            }

            if (entry.Groups["name"] is { Success: true, Value: var name })
            {
                settings[name.Replace("__", ":", StringComparison.Ordinal)] = entry.Groups["value"].Value.Trim();
            }

            at += entry.Length;
        }

        return settings;
    }

    /// <summary>It may be a pipe, whose length is not known.</summary>
    private static string TextOf(string path)
    {
        if (Directory.Exists(path) || string.IsNullOrWhiteSpace(path))
        {
            throw new CommandException($"--env-file must name a file.");
        }

        using var file = new StreamReader(path);
        var text = new char[MaxLength];
        var length = file.ReadBlock(text);
        return length < MaxLength
            ? new(text, 0, length)
            : throw new CommandException($"{path} is too large to hold settings.");
    }

    [GeneratedRegex(
        """
            \G(?>[ \t]*)
            (
                (export[ \t]+)? (?<name>[\w.:-]+) (?>[ \t]*=[ \t]*)
                ( "(?<value>[^"]*)" [ \t]* (\#.*)? | '(?<value>[^']*)' [ \t]* (\#.*)? | (?!["'])(?<value>.*) )
              | (\#.*)?
            )
            (\n|\z)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Entry();
}
