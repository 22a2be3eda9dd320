using System.Text.RegularExpressions;

namespace Coupling.Contracts;

/// <summary>The tolerance classes of ISO 286 that a bore can be ordered in.</summary>
internal static partial class BoreTolerances
{
    /// <summary>Whether this is one, such as <c>H7</c>.</summary>
    public static bool Includes(string text) => Class().IsMatch(text);

    [GeneratedRegex(@"^([A-HJKMNPR-VX-Z]|JS|CD|EF|FG|Z[A-C])([1-9]|1[0-8])\z")]
    private static partial Regex Class();
}
