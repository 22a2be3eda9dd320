using System.Text.RegularExpressions;

namespace Coupling.Enquiries.Prose.Words;

/// <summary>
/// Blanks out what is no part of a message's sense. All else keeps its place, so that it can be shown there.
/// </summary>
internal static partial class Blanking
{
    public static string Of(string text)
    {
        var plain = string.Create(text.Length, text, (letters, written) =>
        {
            for (var i = 0; i < letters.Length; i++)
            {
                letters[i] = written[i] switch
                {
                    '\n' or '\t' => written[i],
                    '\r' => i + 1 < written.Length && written[i + 1] == '\n' ? ' ' : '\n',
                    '\u2028' or '\u2029' or '\v' or '\f' => '\n',
                    '\u2010' or '\u2011' => '-',
                    '\u200B' or '\uFEFF' or '_' => ' ',
                    var other => char.IsWhiteSpace(other) || char.IsControl(other) ? ' ' : other,
                };
            }
        });
        return Envelope().Replace(plain, match => new string(' ', match.Length));
    }

    // The marks of a quotation, the headers of a forwarded mail, addresses, and HTML that was left in a text.
    [GeneratedRegex(
        """
            ^[>\x20]{0,12}(from|to|cc|sent|date|von|an|gesendet|datum):[^\n]{0,300}?(@|\b20[0-9]{2}\b)[^\n]{0,300}
            | ^[>\x20]{0,12}(subject|betreff): | ^(\x20?>){1,12}
            | (?<![^\s<(:])[^\s@<(:]{1,64}@[a-z][-a-z0-9]{0,63}\.[-a-z0-9.]{2,100} | \b(https?://|www\.)\S+
            | </?(b|i|u|em|strong|span|p|div|br)\x20?/?>
            """,
        RegexOptions.Multiline
            | RegexOptions.IgnoreCase
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
            | RegexOptions.CultureInvariant
    )]
    private static partial Regex Envelope();
}
