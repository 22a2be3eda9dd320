using System.Globalization;
using System.Text.RegularExpressions;

namespace Coupling.Cli.Quotes;

internal static partial class PrintedNumber
{
    /// <summary>
    /// A quote's number and the revision that its documents print after it, as in <c>Q-2027-000042-R2</c>.
    /// </summary>
    public static (string Number, int? Revision) Split(string printed) =>
        Revised().Match(printed) is { Success: true } match
            ? (match.Groups[1].Value, int.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture))
            : (printed, null);

    [GeneratedRegex("^(.+)-[Rr]([0-9]{1,6})$")]
    private static partial Regex Revised();
}
