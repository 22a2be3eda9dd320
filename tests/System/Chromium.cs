using Coupling.Portal.Tests;
using Microsoft.Playwright;

namespace Coupling.EndToEnd.Tests;

/// <summary>The system's Chromium, which tests/run.sh installs.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright playwright = null!;
    private IBrowser browser = null!;

    public async ValueTask InitializeAsync()
    {
        playwright = await Playwright.CreateAsync();
        browser = await SystemBrowser.LaunchAsync(playwright);
    }

    /// <summary>A page with cookies of its own.</summary>
    public async Task<IPage> NewPageAsync()
    {
        var page = await (await browser.NewContextAsync()).NewPageAsync();
        page.SetDefaultTimeout(90_000);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }
}
