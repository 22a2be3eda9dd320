using System.Text;
using MimeKit.Text;

namespace Coupling.Enquiries.Prose.Mail;

/// <summary>An HTML body as plain text. A table's row is a line, with tabs between its cells.</summary>
internal static class HtmlText
{
    private static readonly string[] LostInText = ["<td", "<s>", "<strike", "<del"];

    /// <summary>The plain version of a mail keeps neither a table's cells apart, nor what was struck through.</summary>
    public static bool SaysMoreThanText(string html) =>
        LostInText.Any(tag => html.Contains(tag, StringComparison.OrdinalIgnoreCase));

    public static string Of(string html)
    {
        var text = new StringBuilder();
        var tokens = new HtmlTokenizer(new StringReader(html)) { DecodeCharacterReferences = true };
        var (isHidden, isInCell, isFirstCell) = (false, false, true);
        while (tokens.ReadNextToken(out var token))
        {
            switch (token)
            {
                // What is struck through has been taken back.
                case HtmlTagToken
                {
                    Id: HtmlTagId.Style
                        or HtmlTagId.Script
                        or HtmlTagId.Title
                        or HtmlTagId.S
                        or HtmlTagId.Strike
                        or HtmlTagId.Del
                } tag:
                    isHidden = !tag.IsEndTag && !tag.IsEmptyElement;
                    break;
                case HtmlTagToken { Id: HtmlTagId.TD or HtmlTagId.TH, IsEndTag: false }:
                    text.Append(isFirstCell ? "" : "\t");
                    (isInCell, isFirstCell) = (true, false);
                    break;
                case HtmlTagToken { Id: HtmlTagId.TR or HtmlTagId.Table } tag:
                    text.Append(tag.IsEndTag || !isFirstCell ? "\n" : "");
                    (isInCell, isFirstCell) = (false, true);
                    break;
                case HtmlTagToken { Id: HtmlTagId.Br }
                or HtmlTagToken
                {
                    Id: HtmlTagId.P or HtmlTagId.Div or HtmlTagId.LI or >= HtmlTagId.H1 and <= HtmlTagId.H6,
                    IsEndTag: true
                }:
                    text.Append(isInCell ? ' ' : '\n');
                    break;
                case HtmlTagToken { Id: HtmlTagId.Div or HtmlTagId.P } when !isInCell && text is [.., not '\n']:
                    text.Append('\n');
                    break;
                case HtmlDataToken data when !isHidden:
                    Append(text, data.Data);
                    break;
            }
        }

        return text.ToString();
    }

    private static void Append(StringBuilder text, string data)
    {
        foreach (var letter in data)
        {
            if (!char.IsWhiteSpace(letter))
            {
                text.Append(letter);
            }
            else if (text is [.., not (' ' or '\n' or '\t')])
            {
                text.Append(' ');
            }
        }
    }
}
