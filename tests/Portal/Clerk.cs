namespace Coupling.Portal.Tests;

/// <summary>
/// Does a job in a tab, and counts its actions: each click, tick or choice, and each field that is typed into.
/// </summary>
public sealed class Clerk(Visit visit)
{
    public int Actions { get; private set; }

    public Task PressAsync(string button) => GoAsync(visit.Button(button));

    public Task FollowAsync(string link) => GoAsync(visit.Link(link));

    /// <summary>Clicks, and waits for the page that comes of it.</summary>
    public Task GoAsync(ILocator control) => CountAsync(visit.GoAsync(control));

    /// <summary>A click that stays on the page, such as a tick.</summary>
    public Task ClickAsync(ILocator control) => CountAsync(control.ClickAsync());

    public Task TypeAsync(string field, string text) => CountAsync(visit.Field(field).FillAsync(text));

    public Task ChooseAsync(string field, string value) => CountAsync(visit.Field(field).SelectOptionAsync(value));

    private Task CountAsync(Task action)
    {
        Actions++;
        return action;
    }
}
