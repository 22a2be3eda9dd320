using System.Buffers.Binary;
using System.IO.Compression;
using System.Security.Cryptography;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Coupling.Quotes.Sellers;

/// <summary>
/// Tells a logo that every later letter can print from any other file, before it goes on the record for good.
/// </summary>
internal static class LogoFile
{
    public const string Png = "image/png";
    public const string Jpeg = "image/jpeg";

    private const int MaxKilobytes = 512;
    private const int MaxPixels = 2000;

    // Four bytes a pixel, and room for the byte that starts each row.
    private const int MaxUnpackedBytes = MaxPixels * (MaxPixels + 1) * 4;

    private static ReadOnlySpan<byte> PngSignature => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    public static string HashOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    public static string MediaTypeOf(byte[] content) => content.AsSpan().StartsWith(PngSignature) ? Png : Jpeg;

    public static XImage Open(byte[] content) =>
        XImage.FromStream(new MemoryStream(content, 0, content.Length, writable: false, publiclyVisible: true));

    /// <summary>What is wrong with it, to be read after the field's name; null for a good one.</summary>
    public static Phrase? FaultOf(byte[] content)
    {
        if (content.Length > MaxKilobytes * 1024)
        {
            return $"may have at most {MaxKilobytes} KB";
        }

        var isPng = MediaTypeOf(content) == Png;
        if (!isPng && content is not [0xFF, 0xD8, 0xFF, ..])
        {
            return $"must be a PNG or JPEG file";
        }

        Phrase tooLarge = $"may have at most {MaxPixels} pixels a side";
        Phrase unreadable =
            $"is damaged, or of a kind that cannot be printed: save it again as a PNG with 8 bits a colour";
        try
        {
            // A PNG is unpacked whole when it is opened, so its size is looked at first.
            if (isPng && Math.Max(NumberAt(content, 16), NumberAt(content, 20)) > MaxPixels)
            {
                return tooLarge;
            }

            var wouldMisprint = isPng
                ? UnpacksBeyondBounds(content) || LosesItsTransparency(content)
                : !HasEndOfImage(content) || IsTurned(content);
            if (wouldMisprint)
            {
                return unreadable;
            }

            using var image = Open(content);
            PrintOnTrial(image);
            return Math.Max(image.PixelWidth, image.PixelHeight) > MaxPixels ? tooLarge
                : Math.Min(image.PixelWidth, image.PixelHeight) < 1 ? unreadable
                : null;
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // PDFsharp has no exception of its own for a picture that it cannot read.
            return unreadable;
        }
    }

    private static uint NumberAt(byte[] content, int at) => BinaryPrimitives.ReadUInt32BigEndian(content.AsSpan(at));

    /// <summary>
    /// After the signature come chunks: four bytes of length, four of type, the data, and four of checksum.
    /// </summary>
    private static bool UnpacksBeyondBounds(byte[] png)
    {
        using var packed = new MemoryStream();
        for (var at = PngSignature.Length; !png.AsSpan(at + 4, 4).SequenceEqual("IEND"u8); )
        {
            var data = png.AsSpan(at + 8, checked((int)NumberAt(png, at)));
            packed.Write(png.AsSpan(at + 4, 4).SequenceEqual("IDAT"u8) ? data : []);
            at += data.Length + 12;
        }

        packed.Position = 0;
        using var pixels = new ZLibStream(packed, CompressionMode.Decompress);
        var room = new byte[MaxUnpackedBytes + 1];
        return pixels.ReadAtLeast(room, room.Length, throwOnEndOfStream: false) > MaxUnpackedBytes;
    }

    /// <summary>
    /// With fewer than 8 bits and a transparent colour, PDFsharp makes the whole picture transparent.
    /// </summary>
    private static bool LosesItsTransparency(ReadOnlySpan<byte> png)
    {
        const int BitDepthAt = 24;
        return png[BitDepthAt] < 8 && png[..png.IndexOf("IDAT"u8)].IndexOf("tRNS"u8) >= 0;
    }

    /// <summary>A browser turns a JPEG as its Exif orientation says, and a PDF does not. 1 is upright.</summary>
    private static bool IsTurned(ReadOnlySpan<byte> jpeg)
    {
        ReadOnlySpan<byte> bigEndianTag = [0x01, 0x12, 0, 3, 0, 0, 0, 1, 0];
        ReadOnlySpan<byte> littleEndianTag = [0x12, 0x01, 3, 0, 1, 0, 0, 0];
        return ByteAfter(jpeg, bigEndianTag) > 1 || ByteAfter(jpeg, littleEndianTag) > 1;
    }

    private static byte ByteAfter(ReadOnlySpan<byte> content, ReadOnlySpan<byte> tag) =>
        content.IndexOf(tag) is >= 0 and var at ? content[at + tag.Length] : default;

    /// <summary>A JPEG goes into a PDF as it is, so nothing else would notice that it was cut off.</summary>
    private static bool HasEndOfImage(ReadOnlySpan<byte> jpeg)
    {
        ReadOnlySpan<byte> startOfScan = [0xFF, 0xDA];
        ReadOnlySpan<byte> endOfImage = [0xFF, 0xD9];
        return jpeg.LastIndexOf(startOfScan) is > 0 and var scan && jpeg.LastIndexOf(endOfImage) > scan;
    }

    private static void PrintOnTrial(XImage image)
    {
        using var document = new PdfDocument();
        using var page = XGraphics.FromPdfPage(document.AddPage());
        page.DrawImage(image, 0, 0, 100, 100);
    }
}
