namespace Coupling.Cli.Doctor;

/// <summary>
/// Finds the variables that look like settings, and that no service reads. It never shows their values.
/// </summary>
internal static class Misspellings
{
    /// <param name="given">Every variable, also those of other programs.</param>
    /// <param name="asked">The settings that the services read.</param>
    /// <param name="isComplete">All services have read all of theirs.</param>
    public static IEnumerable<Finding> Among(IEnumerable<string> given, HashSet<string> asked, bool isComplete)
    {
        // Any category may follow Logging, and the framework asks for names of its own, which have no section.
        var known = asked
            .Where(name => name.Contains(':', StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .ToList();
        var sections = known.Select(SectionOf).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var name in given.Where(name => !asked.Contains(name)).Order(StringComparer.Ordinal))
        {
            var isInSection = name.Contains(':', StringComparison.Ordinal) && sections.Contains(SectionOf(name));
            var variable = Finding.Variable(name);
            if (Meant(name, known, isInSection) is { } meant)
            {
                yield return Finding.Problem(
                    "SETTING_MISSPELT",
                    $"No service reads {variable}.",
                    $"Did you mean {Finding.Variable(meant)}?"
                );
            }
            else if (isInSection && isComplete && !name.StartsWith("Logging:", StringComparison.OrdinalIgnoreCase))
            {
                yield return Finding.Warning(
                    "SETTING_UNUSED",
                    $"No service reads {variable}.",
                    $"It is misspelt, or counts only beside another setting. The manual's page on operations lists them all."
                );
            }
        }
    }

    private static string? Meant(string name, List<string> known, bool isInSection)
    {
        var letters = LettersOf(name);
        var nearest = known.MinBy(other => Distance(letters, LettersOf(other)));
        var allowed = letters.Length < 12 ? 1 : 2;
        return nearest is not null && Distance(letters, LettersOf(nearest)) <= allowed
            ? nearest
            : known.Find(other => isInSection && IsInOtherSection(name, other));
    }

    /// <summary>As SignIn__CookieKeys is. A short last word, such as Name, could belong anywhere.</summary>
    private static bool IsInOtherSection(string name, string other) =>
        name.Split(':') is [_, { Length: >= 10 } last]
        && other.EndsWith($":{last}", StringComparison.OrdinalIgnoreCase);

    private static string SectionOf(string name) => name.Split(':')[0];

    private static string LettersOf(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>How many letters must be added, dropped or replaced.</summary>
    private static int Distance(string from, string to)
    {
        var costs = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = costs[0]++;
            for (var i = 1; i <= to.Length; i++)
            {
                var replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
                diagonal = costs[i];
                costs[i] = Math.Min(replaced, 1 + Math.Min(costs[i], costs[i - 1]));
            }
        }

        return costs[^1];
    }
}
