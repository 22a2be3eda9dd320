namespace Coupling.Portal.Pages.Common;

/// <summary>A table that someone sent.</summary>
public sealed record Upload(string Name, byte[] Content)
{
    public const string Field = "file";

    /// <summary>Encoded to be sent again, it still fits into a request.</summary>
    public const int MostMegabytes = 8;

    /// <summary>The longest that <see cref="Content"/> becomes as the text of a hidden field.</summary>
    public const int MostCharacters = MostMegabytes * 1024 * 1024 * 3 / 2;

    /// <summary>
    /// The chosen file, else the one that the form carries from the step before: no replica keeps it.
    /// </summary>
    public static async Task<Upload?> ReadAsync(HttpRequest request, Form form, PageLocale l)
    {
        if (request.Form.Files[Field] is not { } file)
        {
            var carried = new byte[form["file_content"].Length];
            if (Convert.TryFromBase64String(form["file_content"], carried, out var length) && length > 0)
            {
                return new(form["file_name"], carried[..length]);
            }

            form.Reject(Field, l[$"Choose a file."]);
            return null;
        }

        if (file.Length > MostMegabytes * 1024 * 1024)
        {
            form.Reject(Field, l[$"The file may have at most {MostMegabytes} MB."]);
            return null;
        }

        using var content = new MemoryStream();
        await file.CopyToAsync(content, request.HttpContext.RequestAborted);
        return new(Path.GetFileName(file.FileName), content.ToArray());
    }
}
