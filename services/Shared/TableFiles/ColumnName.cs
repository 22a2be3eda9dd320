using System.Text;

namespace Coupling.TableFiles;

/// <summary>Compares headers as people write them.</summary>
public static class ColumnName
{
    /// <summary>
    /// Letters and digits only, in lower case, with umlauts spelled out: <c>Anläufe/h</c> is <c>anlaeufeh</c>.
    /// </summary>
    public static string Key(ReadOnlySpan<char> header)
    {
        var key = new StringBuilder(header.Length);
        foreach (var written in header)
        {
            var c = char.ToLowerInvariant(written);
            _ = c switch
            {
                'ä' => key.Append("ae"),
                'ö' => key.Append("oe"),
                'ü' => key.Append("ue"),
                'ß' => key.Append("ss"),
                '\u0308' => key.Append('e'), // macOS stores an umlaut as its vowel and this mark.
                '²' => key.Append('2'),
                'º' => key,
                _ => char.IsLetterOrDigit(c) ? key.Append(c) : key,
            };
        }

        return key.ToString();
    }
}
