using System.IO.Compression;
using System.Security;
using System.Text;

namespace Coupling.TableFiles.Writing;

/// <summary>
/// Makes a workbook print across one page's width, with its header on every page. SpreadCheetah cannot say that.
/// </summary>
internal static class PageSetup
{
    private const string Fit = """<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""";
    private const string Page = """
        <pageMargins left="0.4" right="0.4" top="0.5" bottom="0.5" header="0.3" footer="0.3"/><pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>
        """;

    // A sheet's root element opens within its first bytes, and the rest is never held whole.
    private const int HeadBytes = 256;

    public static async Task CopyAsync(Stream draft, Stream target, IReadOnlyList<string> sheets)
    {
        await using var from = await ZipArchive.CreateAsync(
            draft,
            ZipArchiveMode.Read,
            leaveOpen: true,
            entryNameEncoding: null
        );
        await using var to = await ZipArchive.CreateAsync(
            target,
            ZipArchiveMode.Create,
            leaveOpen: true,
            entryNameEncoding: null
        );
        foreach (var entry in from.Entries)
        {
            await using var source = await entry.OpenAsync();
            await using var copy = await to.CreateEntry(entry.FullName, CompressionLevel.Optimal).OpenAsync();
            if (entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal))
            {
                await CopySheetAsync(source, entry.Length, copy);
            }
            else if (entry.FullName == "xl/workbook.xml")
            {
                using var reader = new StreamReader(source);
                await copy.WriteAsync(
                    Encoding.UTF8.GetBytes(
                        (await reader.ReadToEndAsync()).Replace("</sheets>", $"</sheets>{TitleRows(sheets)}")
                    )
                );
            }
            else
            {
                await source.CopyToAsync(copy);
            }
        }
    }

    private static string TitleRows(IReadOnlyList<string> sheets)
    {
        var names = sheets.Select(
            (sheet, index) =>
                $"""<definedName name="_xlnm.Print_Titles" localSheetId="{index}">'{SecurityElement.Escape(sheet.Replace("'", "''"))}'!$1:$1</definedName>"""
        );
        return $"<definedNames>{string.Concat(names)}</definedNames>";
    }

    private static async Task CopySheetAsync(Stream source, long length, Stream copy)
    {
        var buffer = new byte[1 << 16];
        await source.ReadExactlyAsync(buffer, 0, HeadBytes);
        var root = buffer.AsSpan().IndexOf("<worksheet"u8);
        var afterRoot = root + buffer.AsSpan(root).IndexOf((byte)'>') + 1;
        await copy.WriteAsync(
            (byte[])[.. buffer[..afterRoot], .. Encoding.UTF8.GetBytes(Fit), .. buffer[afterRoot..HeadBytes]]
        );

        const string End = "</worksheet>";
        for (var left = length - HeadBytes - End.Length; left > 0; left -= buffer.Length)
        {
            var chunk = buffer.AsMemory(0, (int)Math.Min(left, buffer.Length));
            await source.ReadExactlyAsync(chunk);
            await copy.WriteAsync(chunk);
        }

        await copy.WriteAsync(Encoding.UTF8.GetBytes(Page + End));
    }
}
