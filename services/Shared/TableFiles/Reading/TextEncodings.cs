using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Coupling.TableFiles.Reading;

/// <summary>Finds the encoding of a text file.</summary>
internal static class TextEncodings
{
    public static Encoding Detect(Stream stream, ReadOnlySpan<byte> start, string name, string? stated) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when stated is not null => Named(stated) ?? throw new TableFileException(name, Refusals.NoSuchEncoding(stated)),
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

    // The whole file is looked at: its first umlaut may be in the last row.
    private static bool IsUtf8(Stream stream)
    {
        var bytes = new byte[4096];
        var chars = new char[bytes.Length];
        stream.Position = 0;
        for (int kept = 0, read = -1; read != 0;)
        {
            read = stream.Read(bytes, kept, bytes.Length - kept);
            var block = bytes.AsSpan(0, kept + read);
            if (Utf8.ToUtf16(block, chars, out var used, out _, replaceInvalidSequences: false, isFinalBlock: read == 0) == OperationStatus.InvalidData)
            {
                return false;
            }

            block[used..].CopyTo(bytes);
            kept = block.Length - used;
        }

        return true;
    }

    /// <summary>Excel saves CSV for Windows, MS-DOS or Macintosh. Digits are the same in all three; the umlauts tell them apart.</summary>
    private static Encoding LikeliestCodePage(Stream stream)
    {
        var counts = new long[256];
        var bytes = new byte[4096];
        stream.Position = 0;
        for (int read; (read = stream.Read(bytes)) > 0;)
        {
            foreach (var b in bytes.AsSpan(0, read))
            {
                counts[b]++;
            }
        }

        int[] codePages = [1252, 850, 10000];
        return codePages
            .Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!)
            .MaxBy(encoding => encoding.GetBytes(encoding.CodePage == 1252 ? "äöüÄÖÜß°Øøé€„“–" : "äöüÄÖÜß°Øøé").Sum(b => counts[b]))!;
    }
}
