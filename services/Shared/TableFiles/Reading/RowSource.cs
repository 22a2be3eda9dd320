using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Coupling.TableFiles.Reading;

internal sealed record RawRow(int Number, Cell[] Cells, bool IsHidden = false);

/// <summary>One file format: it finds its header, and gives the rows below it as often as it is asked.</summary>
internal abstract partial class RowSource : IDisposable
{
    public abstract TableLayout Layout { get; }

    public abstract string[] Columns { get; }

    /// <summary>The lines of text on a workbook's visible sheets that hold no table.</summary>
    public virtual IReadOnlyList<(string Sheet, string Text)> OtherText => [];

    /// <summary>
    /// Tells the format by content, since exports are often named <c>.xls</c> or <c>.txt</c> whatever they hold.
    /// </summary>
    public static RowSource Open(Stream stream, string name, TableOptions options)
    {
        if (stream.Length > options.Limits.FileBytes)
        {
            throw new TableFileException(name, Refusals.TooLarge(options.Limits.FileBytes));
        }

        var head = new byte[512];
        stream.Position = 0;
        var start = head.AsSpan(0, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
        switch (start)
        {
            case [0x50, 0x4B, 0x03, 0x04, ..]:
                return OpenWorkbook(stream, name, TableFormat.Xlsx, options);
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                return OpenWorkbook(stream, name, TableFormat.Xls, options);
            case [0x1F, 0x8B, ..]:
                throw new TableFileException(name, Refusals.NotATable("gzip"));
            case [0x25, 0x50, 0x44, 0x46, ..]:
                throw new TableFileException(name, Refusals.NotATable("PDF"));
        }

        var encoding = TextEncodings.Detect(stream, start, name, options.Encoding);
        var text = encoding.GetString(start).AsSpan().TrimStart('\uFEFF').TrimStart();
        if (text.IsEmpty && start.Length < head.Length)
        {
            throw new TableFileException(name, Refusals.Empty);
        }

        if (IsMarkup(text))
        {
            var isSpreadsheet =
                text.Contains("mso-application", StringComparison.Ordinal)
                || text.Contains("<Workbook", StringComparison.Ordinal);
            var isXml = text.StartsWith("<?xml") && !text.Contains("html", StringComparison.OrdinalIgnoreCase);
            throw new TableFileException(name, isSpreadsheet || isXml ? Refusals.NotATable("XML") : Refusals.WebPage);
        }

        var isJson = text is ['{', ..] || (text is ['[', .. var rest] && rest.TrimStart() is [] or ['{' or ']', ..]);
        return isJson
            ? new JsonSource(stream, encoding, name, options)
            : new DelimitedSource(stream, encoding, name, options);
    }

    public abstract IEnumerable<RawRow> Body();

    /// <summary>The rows down to the header, and the header itself.</summary>
    public virtual IEnumerable<RawRow> Top() => [];

    public virtual void Dispose() { }

    // A web page may start with any tag, or with the mail header of a web archive. "<none>,5" is a row of a text file.
    private static bool IsMarkup(ReadOnlySpan<char> text) =>
        text is ['<', '?' or '!', ..]
        || text.StartsWith("MIME-Version:", StringComparison.OrdinalIgnoreCase)
        || WebTag().IsMatch(text);

    [GeneratedRegex(
        @"^<(html|head|body|meta|table|style|link|title|div|span|p|br|font|center|h\d|tr|script|form)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex WebTag();

    // Not inlined, so that reading a text file never loads the workbook library.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WorkbookSource OpenWorkbook(Stream stream, string name, TableFormat format, TableOptions options) =>
        new(stream, name, format, options);
}
