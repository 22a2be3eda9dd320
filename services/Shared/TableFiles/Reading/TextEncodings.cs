using System.Buffers;
using System.Text;

namespace Coupling.TableFiles.Reading;

/// <summary>Finds the encoding of a text file.</summary>
internal static class TextEncodings
{
    public static Encoding Detect(Stream stream, ReadOnlySpan<byte> start, string name, string? stated) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when stated is not null => Named(stated)
                ?? throw new TableFileException(name, Refusals.NoSuchEncoding(stated)),
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => IsUtf8(stream) ? Encoding.UTF8 : LikeliestCodePage(stream),
        };

    private static Encoding? Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>
    /// The whole file is looked at: its first umlaut may be in the last row. Text in a code page is hardly ever valid
    /// UTF-8 by chance, so a few stray bytes among more valid characters leave it UTF-8.
    /// </summary>
    private static bool IsUtf8(Stream stream)
    {
        var bytes = new byte[4096];
        long valid = 0,
            stray = 0;
        stream.Position = 0;
        for (int kept = 0, read = -1; read != 0; )
        {
            read = stream.Read(bytes, kept, bytes.Length - kept);
            var rest = bytes.AsSpan(0, kept + read);
            for (rest = SkipAscii(rest); !rest.IsEmpty; rest = SkipAscii(rest))
            {
                var status = Rune.DecodeFromUtf8(rest, out _, out var used);
                if (status == OperationStatus.NeedMoreData && read != 0)
                {
                    break;
                }

                _ = status == OperationStatus.Done ? valid++ : stray++;
                rest = rest[used..];
            }

            rest.CopyTo(bytes);
            kept = rest.Length;
        }

        return valid >= stray;
    }

    private static Span<byte> SkipAscii(Span<byte> bytes) =>
        bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and var other ? bytes[other..] : [];

    /// <summary>
    /// Excel saves CSV for Windows, MS-DOS or Macintosh. Digits are the same in all three; the umlauts tell them apart.
    /// </summary>
    private static Encoding LikeliestCodePage(Stream stream)
    {
        var counts = new long[256];
        var bytes = new byte[4096];
        stream.Position = 0;
        for (int read; (read = stream.Read(bytes)) > 0; )
        {
            foreach (var b in bytes.AsSpan(0, read))
            {
                counts[b]++;
            }
        }

        int[] codePages = [1252, 850, 10000];
        return codePages
            .Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!)
            .MaxBy(encoding =>
                encoding.GetBytes(encoding.CodePage == 1252 ? "äöüÄÖÜß°Øøé€„“–" : "äöüÄÖÜß°Øøé").Sum(b => counts[b])
            )!;
    }
}
