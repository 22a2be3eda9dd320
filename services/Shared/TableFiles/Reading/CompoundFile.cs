using System.Buffers.Binary;
using System.Text;

namespace Coupling.TableFiles.Reading;

/// <summary>
/// The container of an xls workbook or an Outlook message (MS-CFB): named streams, each a chain of sectors. A damaged
/// one throws.
/// </summary>
public sealed class CompoundFile
{
    public const int Root = 0;

    private const int EntryBytes = 128;
    private const int MiniSectorBytes = 64;

    private readonly byte[] file;
    private readonly int sectorBytes;
    private readonly List<int> next = [];
    private long bytesRead;

    public CompoundFile(Stream stream)
    {
        file = new byte[stream.Length];
        stream.Position = 0;
        stream.ReadExactly(file);
        sectorBytes = file[30] == 12 ? 4096 : 512;

        // The header lists the first 109 sectors of the allocation table; each further list ends with the place of the
        // next.
        var tableSectors = Numbers(file.AsSpan(76, 436));
        for (var (list, left) = (Number(file, 68), file.Length / sectorBytes / 100); list >= 0 && left > 0; left--)
        {
            var numbers = Numbers(Sector(Body, list, sectorBytes));
            tableSectors.AddRange(numbers[..^1]);
            list = numbers[^1];
        }

        foreach (var sector in tableSectors.Take(Number(file, 44)).Where(sector => sector >= 0))
        {
            next.AddRange(Numbers(Sector(Body, sector, sectorBytes)));
        }
    }

    private ReadOnlySpan<byte> Body => file.AsSpan(sectorBytes);

    private byte[][] Entries => field ??= [.. Chain(Number(file, 48)).Chunk(EntryBytes)];

    // A short stream lies in small sectors, inside the stream of the first entry.
    private byte[] MiniBody => field ??= Chain(Number(Entries[Root], 116));

    private List<int> MiniNext => field ??= Numbers(Chain(Number(file, 60)));

    /// <summary>The first stream of this name; null if there is none.</summary>
    public byte[]? Read(string name) =>
        Array.FindIndex(Entries, entry => NameOf(entry).Equals(name, StringComparison.OrdinalIgnoreCase))
            is >= 0
                and var found
            ? Read(found)
            : null;

    /// <summary>
    /// The stream of an entry. Streams do not overlap, so all that are read may be no longer than the file.
    /// </summary>
    public byte[] Read(int entry)
    {
        var (first, length) = (Number(Entries[entry], 116), Number(Entries[entry], 120));
        var stream = length >= Number(file, 56) ? Chain(first) : Chain(MiniBody, MiniSectorBytes, MiniNext, first);
        bytesRead += stream.Length;
        return bytesRead <= 2L * file.Length ? stream[..length] : throw new InvalidDataException("Streams overlap.");
    }

    /// <summary>The entries of a storage by their names. They form a tree of siblings.</summary>
    public Dictionary<string, int> Children(int storage)
    {
        Dictionary<string, int> children = new(StringComparer.OrdinalIgnoreCase);
        Stack<int> waiting = new([Number(Entries[storage], 76)]);
        while (waiting.TryPop(out var entry))
        {
            if (entry >= 0 && children.TryAdd(NameOf(Entries[entry]), entry))
            {
                waiting.Push(Number(Entries[entry], 68));
                waiting.Push(Number(Entries[entry], 72));
            }
        }

        return children;
    }

    private static string NameOf(byte[] entry) => Encoding.Unicode.GetString(entry, 0, 64).Split('\0')[0];

    private static byte[] Chain(ReadOnlySpan<byte> sectors, int size, List<int> next, int first)
    {
        using var chain = new MemoryStream();
        for (
            var (sector, left) = (first, (sectors.Length / size) + 1);
            sector >= 0 && left > 0;
            sector = next[sector], left--
        )
        {
            chain.Write(Sector(sectors, sector, size));
        }

        return chain.ToArray();
    }

    private static ReadOnlySpan<byte> Sector(ReadOnlySpan<byte> sectors, int sector, int size) =>
        sectors[(sector * size)..Math.Min((sector + 1) * size, sectors.Length)];

    private static int Number(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes[at..]);

    private static List<int> Numbers(ReadOnlySpan<byte> bytes)
    {
        List<int> numbers = [];
        for (var at = 0; at + 4 <= bytes.Length; at += 4)
        {
            numbers.Add(Number(bytes, at));
        }

        return numbers;
    }

    private byte[] Chain(int first) => Chain(Body, sectorBytes, next, first);
}
