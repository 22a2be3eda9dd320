using System.Text;
using System.Text.RegularExpressions;
using MimeKit;

namespace Coupling.Enquiries.Prose.Mail;

/// <summary>An <c>.eml</c> file.</summary>
internal static partial class MimeFile
{
    private const int HeadBytes = 64 * 1024;
    private const int DeepestNesting = 20;

    static MimeFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool TryRead(byte[] content, MailMessage mail)
    {
        var start = content.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        if (!StartsWithHeaders(Encoding.Latin1.GetString(content, start, Math.Min(content.Length - start, HeadBytes))))
        {
            return false;
        }

        try
        {
            var options = new ParserOptions { MaxMimeDepth = DeepestNesting };
            using var message = MimeMessage.Load(options, new MemoryStream(content, start, content.Length - start));
            Read(message, mail);
            return true;
        }
        catch (Exception e) when (e is FormatException or IOException or NotSupportedException)
        {
            throw new InvalidDataException("The e-mail is damaged.", e);
        }
    }

    private static void Read(MimeMessage message, MailMessage mail)
    {
        mail.Texts.Add(message.Subject ?? "");
        Read(message.Body, mail);
    }

    private static void Read(MimeEntity? entity, MailMessage mail)
    {
        switch (entity)
        {
            case MultipartAlternative choice when TextOf(choice) is { } text:
                mail.Texts.Add(text);
                choice.OfType<Multipart>().ToList().ForEach(version => ReadFilesOf(version, mail));
                break;
            case Multipart parts:
                parts.ToList().ForEach(part => Read(part, mail));
                break;
            case MessagePart { Message: { } forwarded }:
                Read(forwarded, mail);
                break;
            case TextPart { Content: not null, FileName: null or "" } body when body.IsPlain || body.IsHtml:
                mail.Texts.Add(body.IsHtml ? HtmlText.Of(body.Text) : body.Text);
                break;
            case MimePart { Content: { } content, IsAttachment: false } part
                when part.ContentType.IsMimeType("image", "*"):
                mail.Embed(NameOf(part), BytesOf(content));
                break;
            case MimePart { Content: { } content } part when !IsDecoration(part):
                mail.Attach(NameOf(part), () => BytesOf(content));
                break;
        }
    }

    private static string? TextOf(MultipartAlternative choice) =>
        choice.HtmlBody is { } html && (choice.TextBody is null || HtmlText.SaysMoreThanText(html))
            ? HtmlText.Of(html)
            : choice.TextBody;

    /// <summary>Some mail programs put pictures and attachments inside the HTML version of the text.</summary>
    private static void ReadFilesOf(Multipart version, MailMessage mail)
    {
        foreach (var part in version)
        {
            if (part is Multipart inner)
            {
                ReadFilesOf(inner, mail);
            }
            else if (part is not TextPart { FileName: null or "" })
            {
                Read(part, mail);
            }
        }
    }

    private static string NameOf(MimePart part) => part.FileName ?? part.ContentType.MimeType;

    private static byte[] BytesOf(IMimeContent content)
    {
        using var bytes = new MemoryStream();
        content.DecodeTo(bytes);
        return bytes.ToArray();
    }

    /// <summary>A visiting card or a digital signature.</summary>
    private static bool IsDecoration(MimePart part) =>
        part.ContentType.MediaSubtype.EndsWith("-signature", StringComparison.OrdinalIgnoreCase)
        || part.ContentType.MediaSubtype.EndsWith("vcard", StringComparison.OrdinalIgnoreCase);

    /// <summary>Header lines from the start, among them one that nobody types. A pasted mail is read as text.</summary>
    private static bool StartsWithHeaders(string head)
    {
        var lines = head.Split('\n').SkipWhile(line => line.StartsWith("From ", StringComparison.Ordinal));
        return lines.TakeWhile(line => HeaderLine().IsMatch(line)).Any(line => ProgramHeader().IsMatch(line));
    }

    [GeneratedRegex(@"^([!-9;-~]+:|[ \t])")]
    private static partial Regex HeaderLine();

    [GeneratedRegex(
        "^(mime-version|content-type|content-transfer-encoding|message-id|return-path):",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ProgramHeader();
}
