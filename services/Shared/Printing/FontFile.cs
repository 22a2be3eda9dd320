using System.Buffers.Binary;
using System.Text;

namespace Coupling.Printing;

/// <summary>
/// An OpenType font, or the first of a collection: which characters it has, without loading it. The layout is that of
/// the OpenType specification, "The OpenType Font File" and "cmap".
/// </summary>
internal sealed class FontFile
{
    private const int HeaderLength = 12;
    private const int RecordLength = 16;

    private readonly byte[] header;
    private readonly List<Table> tables = [];
    private readonly List<(int First, int Last)> ranges = [];

    private FontFile(string path, FileStream file)
    {
        Path = path;
        var start = Read(file, 0, 16);
        var offset = start.AsSpan().StartsWith("ttcf"u8) ? Int32(start, 12) : 0;
        var count = UInt16(Read(file, offset, HeaderLength), 4);
        header = Read(file, offset, HeaderLength + (count * RecordLength));
        for (var at = HeaderLength; at < header.Length; at += RecordLength)
        {
            tables.Add(new(Encoding.ASCII.GetString(header, at, 4), at, Int32(header, at + 8), Int32(header, at + 12)));
        }

        if (
            tables.Find(table => table.Tag == "cmap") is { } map
            && (IsTrueType || tables.Exists(table => table.Tag == "CFF "))
        )
        {
            ReadRanges(Read(file, map.Offset, map.Length));
        }
    }

    public string Path { get; }

    /// <summary>Else its outlines are PostScript's.</summary>
    public bool IsTrueType => tables.Exists(table => table.Tag == "glyf");

    public int CharacterCount => ranges.Sum(range => range.Last - range.First + 1);

    /// <summary>Null for a file that cannot be read as a font.</summary>
    public static FontFile? Open(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            return new(path, file);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    public bool Has(Rune character) =>
        ranges.Exists(range => character.Value >= range.First && character.Value <= range.Last);

    /// <summary>As a file of its own, since PDFsharp reads no collection.</summary>
    public byte[] Standalone()
    {
        using var file = File.OpenRead(Path);
        using var font = new MemoryStream();
        font.Write(header);
        foreach (var table in tables)
        {
            BinaryPrimitives.WriteInt32BigEndian(font.GetBuffer().AsSpan(table.Record + 8), (int)font.Length);
            font.Write(Read(file, table.Offset, table.Length));
            font.Write(new byte[-table.Length & 3]);
        }

        return font.ToArray();
    }

    private static byte[] Read(FileStream file, int offset, int length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)length, file.Length);
        var bytes = new byte[length];
        file.Position = offset;
        file.ReadExactly(bytes);
        return bytes;
    }

    private static int UInt16(byte[] bytes, int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

    private static int Int32(byte[] bytes, int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));

    private void ReadRanges(byte[] map)
    {
        const int Macintosh = 1;
        var subtables = Enumerable
            .Range(0, UInt16(map, 2))
            .Where(index => UInt16(map, 4 + (index * 8)) != Macintosh)
            .Select(index => Int32(map, 8 + (index * 8)))
            .ToLookup(at => UInt16(map, at));
        if (subtables[12].Any())
        {
            ReadGroups(map, subtables[12].First());
        }
        else if (subtables[4].Any())
        {
            ReadSegments(map, subtables[4].First());
        }
    }

    /// <summary>Format 12: a list of first character, last character and first glyph.</summary>
    private void ReadGroups(byte[] map, int start)
    {
        for (var group = 0; group < Int32(map, start + 12); group++)
        {
            ranges.Add((Int32(map, start + 16 + (group * 12)), Int32(map, start + 20 + (group * 12))));
        }
    }

    /// <summary>
    /// Format 4: four lists, of last characters, first characters, deltas and offsets into the glyphs.
    /// </summary>
    private void ReadSegments(byte[] map, int start)
    {
        var listLength = UInt16(map, start + 6);
        for (var at = start + 14; at < start + 14 + listLength - 2; at += 2)
        {
            var (last, first) = (UInt16(map, at), UInt16(map, at + listLength + 2));
            var offsetAt = at + (3 * listLength) + 2;
            if (UInt16(map, offsetAt) is not (> 0 and var offset))
            {
                ranges.Add((first, last));
                continue;
            }

            // Such a segment may have holes, whose glyph is 0.
            ranges.AddRange(
                Enumerable
                    .Range(first, last - first + 1)
                    .Where(code => UInt16(map, offsetAt + offset + (2 * (code - first))) != 0)
                    .Select(code => (code, code))
            );
        }
    }

    /// <param name="Record">Where in the header it is listed.</param>
    private sealed record Table(string Tag, int Record, int Offset, int Length);
}
