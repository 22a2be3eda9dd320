using Coupling.Portal.Pages.Common;

namespace Coupling.Portal.Pages.Samples;

/// <summary>An invented firm's e-mail and drive list, for someone who has none of their own at hand.</summary>
public sealed class SampleEnquiries(IWebHostEnvironment host)
{
    /// <summary>In the address of the review: <c>enquiry</c> or <c>list</c>.</summary>
    public const string Parameter = "sample";

    /// <returns>
    /// In the reader's language if it was written in that, else in English. Null if there is no such sample.
    /// </returns>
    public async Task<Upload?> ReadAsync(string kind, Language language, CancellationToken cancellation)
    {
        var extension = kind switch
        {
            "enquiry" => "txt",
            "list" => "csv",
            _ => null,
        };
        if (extension is null)
        {
            return null;
        }

        var file = new[] { language, Language.English }
            .Select(written =>
                host.WebRootFileProvider.GetFileInfo($"examples/sample-{kind}.{written.Tag}.{extension}")
            )
            .First(file => file.Exists);
        await using var stream = file.CreateReadStream();
        var content = new byte[file.Length];
        await stream.ReadExactlyAsync(content, cancellation);
        return new Upload(file.Name, content);
    }
}
