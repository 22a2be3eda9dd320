using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Coupling.TableFiles.Reading;

/// <summary>Finds the <see cref="SheetMarks"/> of an xlsx sheet.</summary>
internal static class XlsxMarks
{
    private static readonly Cell NotCalculated = new("#NOT-CALCULATED");

    public static SheetMarks In(Stream workbook, string sheet)
    {
        using var archive = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        var entry = Elements(archive, "xl/workbook.xml", "sheet").FirstOrDefault(each => Value(each, "name") == sheet);
        var part = Related(archive, "xl/workbook.xml", link => Value(link, "Id") == Value(entry, "id"));
        var marks = new SheetMarks();
        ReadCells(archive, part, marks);

        var comments = Related(archive, part, link =>
            Value(link, "Type")?.EndsWith("/comments", StringComparison.Ordinal) == true
        );
        foreach (var comment in Elements(archive, comments, "comment"))
        {
            var reference = Value(comment, "ref") ?? "";
            if (int.TryParse(string.Concat(reference.Where(char.IsAsciiDigit)), out var row))
            {
                marks.Comments[(row, ColumnOf(reference) ?? 0)] = comment.Value.Trim();
            }
        }

        return marks;
    }

    private static void ReadCells(ZipArchive archive, string part, SheetMarks marks)
    {
        var fonts = Places(Elements(archive, "xl/styles.xml", "fonts").Elements(), HasStrike);
        var styles = Places(Elements(archive, "xl/styles.xml", "cellXfs").Elements(), style =>
            fonts.Contains(Value(style, "fontId"))
        );
        var texts = Places(Elements(archive, "xl/sharedStrings.xml", "si"), HasStrike);

        using var xml = Open(archive, part);
        var (row, column, type) = (0, -1, (string?)null);
        while (xml?.Read() == true)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "row":
                    (row, column) = (int.TryParse(xml.GetAttribute("r"), out var number) ? number : row + 1, -1);
                    if (xml.GetAttribute("hidden") is "1" or "true" || xml.GetAttribute("ht") is "0")
                    {
                        marks.HiddenRows.Add(row);
                    }

                    break;
                case "c":
                    (column, type) = (ColumnOf(xml.GetAttribute("r")) ?? column + 1, xml.GetAttribute("t"));
                    Strike(styles.Contains(xml.GetAttribute("s")));
                    break;
                case "strike" when type == "inlineStr":
                    Strike(IsOn(xml.GetAttribute("val")));
                    break;
                case "f" when type != "str" && xml.Depth == 4:
                    marks.Failed[(row, column)] = NotCalculated;
                    break;
                case "v" when !xml.IsEmptyElement && xml.Read() && xml.HasValue:
                    marks.Failed.Remove((row, column));
                    Strike(type == "s" && texts.Contains(xml.Value));
                    if (type == "e")
                    {
                        marks.Failed[(row, column)] = new Cell(xml.Value);
                    }

                    break;
                case "extLst":
                    return;
            }
        }

        void Strike(bool isStruck) => _ = isStruck && marks.Struck.Add((row, column));
    }

    private static bool IsOn(string? value) => value is not ("0" or "false");

    private static bool HasStrike(XElement element) =>
        element.Descendants().Any(inner => inner.Name.LocalName == "strike" && IsOn(Value(inner, "val")));

    /// <summary>The places of the matching elements, as the attributes that refer to them spell them.</summary>
    private static HashSet<string?> Places(IEnumerable<XElement> elements, Func<XElement, bool> matches) =>
        [.. elements.Index().Where(each => matches(each.Item)).Select(each => $"{each.Index}")];

    private static int? ColumnOf(string? reference) =>
        reference?.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (column, letter) => (column * 26) + letter - 'A' + 1)
        - 1;

    /// <summary>
    /// The part that one of <paramref name="part"/>'s relationships leads to; empty if there is none.
    /// </summary>
    private static string Related(ZipArchive archive, string part, Func<XElement, bool> isWanted)
    {
        var links = part.Insert(part.LastIndexOf('/') + 1, "_rels/") + ".rels";
        var target = Value(Elements(archive, links, "Relationship").FirstOrDefault(isWanted), "Target");
        return target is null
            ? ""
            : Uri.UnescapeDataString(new Uri(new Uri($"zip://book/{part}"), target).AbsolutePath[1..]);
    }

    private static string? Value(XElement? element, string attribute) =>
        element?.Attributes().FirstOrDefault(each => each.Name.LocalName == attribute)?.Value;

    private static IEnumerable<XElement> Elements(ZipArchive archive, string part, string name)
    {
        using var xml = Open(archive, part);
        while (xml is { EOF: false })
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                yield return (XElement)XNode.ReadFrom(xml);
            }
            else
            {
                xml.Read();
            }
        }
    }

    private static XmlReader? Open(ZipArchive archive, string part) =>
        archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)
        )
            is { } found
            ? XmlReader.Create(found.Open(), new XmlReaderSettings { CloseInput = true })
            : null;
}
