using System.Collections.Concurrent;
using System.Text;

namespace Coupling.Portal.Tests;

/// <summary>
/// One person's tab. Whatever the test, it fails on a script error, a breach of the content security policy or a
/// request to another host.
/// </summary>
public sealed class Visit : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = new();

    public Visit(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) =>
            Note(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        page.Request += (_, request) =>
            Note(new Uri(request.Url) is { Scheme: "http" or "https", IsLoopback: false }, request.Url);
    }

    public IPage Page { get; }

    /// <summary>The name of the resource whose page this is.</summary>
    public string Resource => new Uri(Page.Url).AbsolutePath[1..];

    public ILocator this[string selector] => Page.Locator(selector);

    public ILocator Field(string name) => this[$"[id='{name}']"];

    public ILocator Error(string name) => Field($"{name}-error");

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    /// <summary>Clicks, and waits for the page that comes of it.</summary>
    public async Task GoAsync(ILocator control)
    {
        var loaded = new TaskCompletionSource();
        Page.Load += (_, _) => loaded.TrySetResult();
        await control.ClickAsync();
        await loaded.Task.WaitAsync(TimeSpan.FromSeconds(90));
    }

    /// <summary>Opens the table of every series' candidate, which lies folded under the recommendation.</summary>
    public Task UnfoldCandidatesAsync() => this["#all-candidates > summary"].ClickAsync();

    public Task PressAsync(string button) => GoAsync(Button(button));

    public Task FollowAsync(string link) => GoAsync(Link(link));

    public Task ChooseFileAsync(string name, string text) =>
        Field("file")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(text),
                }
            );

    public async Task<string> DownloadAsync(string link) =>
        await File.ReadAllTextAsync(
            await (await Page.RunAndWaitForDownloadAsync(() => Link(link).ClickAsync())).PathAsync()
        );

    /// <summary>Sends a button's form twice at once, as a double click does when both clicks get through.</summary>
    /// <returns>Where each ended up.</returns>
    public Task<string[]> SendTwiceAsync(string button) =>
        Button(button)
            .EvaluateAsync<string[]>(
                """
                button => Promise.all([1, 2].map(async () => {
                  const answer = await fetch(button.getAttribute("formaction") ?? button.form.action, { method: "POST", body: new FormData(button.form) });
                  return `${answer.status} ${new URL(answer.url).pathname}`;
                }))
                """
            );

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(faults);
    }

    private void Note(bool isFault, string what)
    {
        if (isFault)
        {
            faults.Enqueue(what);
        }
    }
}
