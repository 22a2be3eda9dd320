using System.Text;
using Coupling.TableFiles;

namespace Coupling.Enquiries.Prose;

/// <summary>
/// A drive list inside a text. Sentences have commas too, so it takes a header of known columns, with rows like it
/// below.
/// </summary>
internal static class PastedTable
{
    private const int MostTries = 5;
    private const string Separators = "\t;|,";

    /// <summary>The list, and the text around it; null where there is none.</summary>
    public static (DriveList List, string Around)? In(string text, DriveListOptions options)
    {
        if (text.AsSpan().TrimStart() is ['[' or '{', ..] && Open(text, options) is { } json)
        {
            return (json, "");
        }

        var lines = text.Split('\n');
        var headers = Enumerable.Range(0, lines.Length - 1).Where(at => IsHeader(lines[at], lines[at + 1]));
        foreach (var first in headers.Take(MostTries))
        {
            var separator = SeparatorOf(lines[first]);
            var last = Array.FindLastIndex(lines, line =>
                line.Count(separator) >= Math.Max(1, lines[first].Count(separator))
                && line.Any(char.IsAsciiDigit)
                && !IsSentence(line)
            );

            // The lines above stay as empty ones, so that rows keep their numbers.
            var table = new string('\n', first) + string.Join('\n', lines[first..Math.Max(last + 1, first + 2)]);
            if (Open(table, options) is { } list)
            {
                return (list, string.Join('\n', lines[..first].Concat(lines.Skip(Math.Max(last + 1, first + 2)))));
            }
        }

        return null;
    }

    private static char SeparatorOf(string line) => Separators.MaxBy(separator => line.Count(separator));

    private static bool IsSentence(string line) =>
        !line.Contains('\t') && line.TrimEnd().EndsWith('.') && line.Contains(", ", StringComparison.Ordinal);

    private static bool IsHeader(string line, string next) =>
        line.AsSpan().ContainsAny(Separators)
        && next.Contains(SeparatorOf(line))
        && !IsSentence(line)
        && line.Split(SeparatorOf(line))
            .Count(cell =>
                cell.Length < 40 && cell.TrimStart() is not [>= '0' and <= '9', ..] && DriveList.IsHeader(cell.Trim())
            ) >= 2;

    private static DriveList? Open(string table, DriveListOptions options)
    {
        try
        {
            var list = DriveList.Open(new MemoryStream(Encoding.UTF8.GetBytes(table)), "", options);
            if (list.RowCount > 0)
            {
                return list;
            }

            list.Dispose();
            return null;
        }
        catch (TableFileException)
        {
            return null;
        }
    }
}
