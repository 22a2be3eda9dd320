namespace Coupling.Printing;

/// <summary>Runs the code that sets a PDF's text, with the font at hand.</summary>
/// <param name="fontFolder">Where DejaVu Sans is; null for the system's folders.</param>
/// <param name="setting">The setting that gives the folder, for the message where the font is missing.</param>
public sealed class Press(string? fontFolder, string setting)
{
    // PDFsharp's font caches belong to the process. One at a time also leaves the other cores to the API.
    private static readonly SemaphoreSlim Turn = new(1);

    /// <summary>
    /// The work must not wait for another service's PDF: in one process, that would wait for this turn to end.
    /// </summary>
    /// <exception cref="FontMissingException">The machine lacks the font.</exception>
    public async Task<byte[]> PrintAsync(Func<byte[]> print, CancellationToken cancellation)
    {
        await Turn.WaitAsync(cancellation);
        try
        {
            SystemFonts.Install(fontFolder, setting);
            return print();
        }
        finally
        {
            Turn.Release();
        }
    }
}
