namespace Coupling.Enquiries.Prose.Mail;

internal sealed record MailAttachment(string Name, byte[] Content);

/// <summary>What an e-mail holds besides its addresses, with the e-mails that it forwards.</summary>
internal sealed class MailMessage
{
    private const int MostAttachments = 50;
    private const int DeepestCopy = 3;
    private const int LargestLogoBytes = 30 * 1024;

    private int attached;
    private int depth;

    /// <summary>Subjects and bodies, in their order.</summary>
    public List<string> Texts { get; } = [];

    public List<MailAttachment> Attachments { get; } = [];

    /// <summary>The e-mail in a file, known by its content; null where it is none.</summary>
    /// <exception cref="InvalidDataException">It is one, but cannot be read.</exception>
    public static MailMessage? In(byte[] content)
    {
        var mail = new MailMessage();
        return mail.TryRead(content) ? mail : null;
    }

    public void Attach(string name, Func<byte[]> content)
    {
        if (++attached > MostAttachments)
        {
            throw new InvalidDataException($"More than {MostAttachments} attachments.");
        }

        var bytes = content();
        if (!TryRead(bytes))
        {
            Attachments.Add(new MailAttachment(name, bytes));
        }
    }

    /// <summary>
    /// A small picture in the text is a logo. A larger one may be a nameplate or a table, and counts as attached.
    /// </summary>
    public void Embed(string name, byte[] picture)
    {
        if (picture.Length > LargestLogoBytes)
        {
            Attach(name, () => picture);
        }
    }

    private bool TryRead(byte[] content)
    {
        // Each e-mail inside another is a copy of its bytes.
        var isMail = ++depth <= DeepestCopy && (OutlookFile.TryRead(content, this) || MimeFile.TryRead(content, this));
        depth--;
        return isMail;
    }
}
