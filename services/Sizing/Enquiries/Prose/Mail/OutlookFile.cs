using System.Text;
using Coupling.TableFiles;
using Coupling.TableFiles.Reading;

namespace Coupling.Enquiries.Prose.Mail;

/// <summary>
/// A <c>.msg</c> file (MS-OXMSG): a compound file with a stream for each property. The libraries that read it all rest
/// on code under the Mozilla licence, and only a few properties are needed.
/// </summary>
internal static class OutlookFile
{
    private const string Properties = "__properties_version1.0";
    private const string Subject = "0037";
    private const string Body = "1000";
    private const string Html = "1013";
    private const string LongFileName = "3707";
    private const string FileName = "3704";
    private const string ContentId = "3712";
    private const string Data = "37010102";
    private const int DeepestNesting = 10;

    public static bool TryRead(byte[] content, MailMessage mail)
    {
        if (content is not [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return false;
        }

        try
        {
            var file = new CompoundFile(new MemoryStream(content));
            var isMail = file.Children(CompoundFile.Root).ContainsKey(Properties);
            if (isMail)
            {
                Read(file, CompoundFile.Root, mail, depth: 0);
            }

            return isMail;
        }
        catch (Exception e) when (e is ArgumentException or IndexOutOfRangeException or OverflowException)
        {
            throw new InvalidDataException("The file is damaged.", e);
        }
    }

    private static void Read(CompoundFile file, int storage, MailMessage mail, int depth)
    {
        var parts = file.Children(storage);
        var html = Bytes(file, parts, Html + "0102") is { } bytes ? TextFile.Decode(bytes) : Text(file, parts, Html);
        var plain = Text(file, parts, Body);
        if (
            depth > DeepestNesting
            || mail.Texts.Count > 20 * DeepestNesting
            || ((plain ?? html) is null && parts.ContainsKey("__substg1.0_10090102"))
        )
        {
            throw new InvalidDataException("The e-mail has rich text only, or is nested too deeply.");
        }

        mail.Texts.Add(Text(file, parts, Subject) ?? "");
        mail.Texts.Add(
            html is not null && (plain is null || HtmlText.SaysMoreThanText(html)) ? HtmlText.Of(html) : plain ?? ""
        );
        var attachments = parts
            .Where(part => part.Key.StartsWith("__attach", StringComparison.Ordinal))
            .OrderBy(part => part.Key, StringComparer.Ordinal);
        foreach (var (_, entry) in attachments)
        {
            var attachment = file.Children(entry);
            var name = Text(file, attachment, LongFileName) ?? Text(file, attachment, FileName) ?? "";
            var isEmbedded =
                Text(file, attachment, ContentId) is { Length: > 0 }
                && Path.GetExtension(name).ToUpperInvariant() is ".PNG" or ".JPG" or ".GIF";
            if (attachment.TryGetValue("__substg1.0_3701000D", out var forwarded))
            {
                Read(file, forwarded, mail, depth + 1);
            }
            else if (isEmbedded)
            {
                mail.Embed(name, Bytes(file, attachment, Data) ?? []);
            }
            else
            {
                mail.Attach(name, () => Bytes(file, attachment, Data) ?? []);
            }
        }
    }

    private static string? Text(CompoundFile file, Dictionary<string, int> parts, string property) =>
        (
            Bytes(file, parts, property + "001F") is { } wide ? Encoding.Unicode.GetString(wide)
            : Bytes(file, parts, property + "001E") is { } narrow ? TextFile.Decode(narrow)
            : null
        )?.TrimEnd('\0');

    private static byte[]? Bytes(CompoundFile file, Dictionary<string, int> parts, string tag) =>
        parts.TryGetValue("__substg1.0_" + tag, out var entry) ? file.Read(entry) : null;
}
