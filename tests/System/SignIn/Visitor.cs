using System.Net;

namespace Coupling.EndToEnd.Tests.SignIn;

/// <summary>
/// A cookie jar that signs in as a browser would, and lets a test choose the replica for each request.
/// </summary>
internal sealed class Visitor : IDisposable
{
    private readonly HttpClient http;

    public Visitor()
    {
        var handler = Connections.Default.NewHandler();
        handler.UseCookies = true;
        handler.CookieContainer = Cookies;
        http = new HttpClient(handler);
    }

    public CookieContainer Cookies { get; } = new(capacity: 300, perDomainCapacity: 300, maxCookieSize: 4096);

    /// <summary>By name, so that the provider's cookies on 127.0.0.1 stay apart.</summary>
    public static Uri At(RunningService portal, string path = "/quotes") =>
        new($"http://localhost:{portal.HttpAddress.Port}{path}");

    /// <summary>Follows redirects, gives the provider the account, and returns the page on which that ends.</summary>
    /// <param name="start">The first address.</param>
    /// <param name="account">Who signs in.</param>
    /// <param name="change">Sees each address before it is followed. Null stops there.</param>
    public async Task<JsonAnswer> SignInAsync(Uri start, string account, Func<Uri, Uri?>? change = null)
    {
        var address = start;
        for (var hop = 0; hop < 12; hop++)
        {
            using var form = new FormUrlEncodedContent([new("account", account)]);
            using var response = address.AbsolutePath.Contains("/interaction/", StringComparison.Ordinal)
                ? await http.PostAsync(address, form)
                : await http.GetAsync(address);
            var next = response.Headers.Location is { } location ? new Uri(address, location) : null;
            if (next is null || (change is null ? next : change(next)) is not { } followed)
            {
                return new(response.StatusCode, await response.Content.ReadAsStringAsync());
            }

            address = followed;
        }

        throw new InvalidOperationException($"The sign-in goes round in circles at {address}.");
    }

    /// <summary>One request, as a navigation or as a script's.</summary>
    public Task<JsonAnswer> GetAsync(Uri address, bool byScript = false) =>
        JsonAnswer.OfAsync(http, "GET", address.AbsoluteUri, null, ("Sec-Fetch-Mode", byScript ? "cors" : "navigate"));

    public Task<JsonAnswer> PostAsync(Uri address) => JsonAnswer.OfAsync(http, "POST", address.AbsoluteUri);

    /// <summary>The cookies as they are now, as a request in flight has them.</summary>
    public Visitor Copy()
    {
        var copy = new Visitor();
        foreach (var cookie in Cookies.GetAllCookies().Cast<Cookie>())
        {
            copy.Cookies.Add(new Cookie(cookie.Name, cookie.Value, cookie.Path, cookie.Domain));
        }

        return copy;
    }

    public void Dispose() => http.Dispose();
}
