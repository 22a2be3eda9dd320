using Microsoft.Playwright;

namespace Coupling.Portal.Tests;

internal static class SystemBrowser
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    /// <summary>
    /// Starts the browser that <c>COUPLING_TEST_BROWSER</c> names, else the first Chromium on the PATH.
    /// </summary>
    public static Task<IBrowser> LaunchAsync(IPlaywright playwright)
    {
        QuickLoop.RefuseServers();
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var program = Environment.GetEnvironmentVariable("COUPLING_TEST_BROWSER")
            ?? Names
                .SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
                .FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException(
                "There is no chromium on the PATH. Install it, or name a browser in COUPLING_TEST_BROWSER."
            );
        return playwright.Chromium.LaunchAsync(new() { ExecutablePath = program });
    }
}
