using System.Collections.Concurrent;
using System.Net;
using System.Text.Json;
using Coupling.Contracts.Quote.V1;

namespace Coupling.EndToEnd.Tests.Faults.Rig;

/// <summary>
/// An outside system that follows <c>GET /v1/quoteEvents</c> through every fault, and never goes back to an older
/// token.
/// </summary>
internal sealed class FeedReader : IAsyncDisposable
{
    private readonly CancellationTokenSource enough = new();
    private readonly ConcurrentDictionary<(string Type, string Quote, string Version), int> places = new();
    private readonly ConcurrentQueue<string> complaints = new();
    private readonly HttpClient frontDoor;
    private readonly Task reading;
    private volatile bool wasRestored;
    private bool wentBack;
    private string token = "";
    private int read;

    public FeedReader(HttpClient frontDoor)
    {
        this.frontDoor = frontDoor;
        reading = Task.Run(FollowAsync);
    }

    public int Count => places.Count;

    /// <summary>From now on the feed may say that it does not know the token, and then repeat events.</summary>
    public void ExpectRestore() => wasRestored = true;

    /// <summary>Each offer and each order must have been read once, and an order after its offer.</summary>
    public IEnumerable<string> Findings(IEnumerable<Receipt> receipts)
    {
        if (reading.IsFaulted)
        {
            yield return $"The feed's reader failed: {reading.Exception.InnerException}";
        }

        foreach (var complaint in complaints)
        {
            yield return complaint;
        }

        foreach (var quote in receipts.Where(receipt => TypeOf(receipt) is not null).GroupBy(receipt => receipt.Stream))
        {
            var last = 0;
            foreach (var receipt in quote.OrderBy(receipt => receipt.Version))
            {
                if (!places.TryGetValue((TypeOf(receipt)!, receipt.Stream, $"{receipt.Version}"), out var place))
                {
                    yield return $"{receipt} was not announced in the feed.";
                }
                else if (place < last)
                {
                    yield return $"{receipt} came too early in the feed.";
                }

                last = place;
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        await enough.CancelAsync();
        await reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        enough.Dispose();
    }

    private static string? TypeOf(Receipt receipt) =>
        receipt.Type switch
        {
            "quote-issued" => QuoteIssued.Descriptor.FullName,
            "quote-accepted" => QuoteAccepted.Descriptor.FullName,
            _ => null,
        };

    private async Task FollowAsync()
    {
        while (true)
        {
            try
            {
                await ReadPageAsync();
            }
            catch (Exception outage) when (outage is HttpRequestException or TaskCanceledException)
            {
                // The Portal is down, or this is the end, which the pause finds out.
            }

            await Task.Delay(500, enough.Token);
        }
    }

    private async Task ReadPageAsync()
    {
        using var response = await frontDoor.GetAsync(
            $"/v1/quoteEvents?pageSize=1000&pageToken={Uri.EscapeDataString(token)}",
            enough.Token
        );
        if (response.StatusCode is HttpStatusCode.ServiceUnavailable or HttpStatusCode.GatewayTimeout)
        {
            return;
        }

        using var json = JsonDocument.Parse(await response.Content.ReadAsByteArrayAsync(enough.Token));
        var answer = json.RootElement;
        if (response.IsSuccessStatusCode)
        {
            Take(answer);
        }
        else if (wasRestored && ResumeTokenOf(answer) is { } resume)
        {
            (token, wentBack) = (resume, true);
        }
        else
        {
            complaints.Enqueue($"The feed answered {answer}.");
        }
    }

    private void Take(JsonElement page)
    {
        foreach (var told in page.TryGetProperty("events", out var events) ? events.EnumerateArray().ToList() : [])
        {
            var quote = told.GetProperty("data").GetProperty("quote");
            var key = (
                $"{told.GetProperty("type")}",
                $"{told.GetProperty("subject")}",
                $"{quote.GetProperty("version")}"
            );
            if (!places.TryAdd(key, ++read) && !wentBack)
            {
                complaints.Enqueue($"The feed gave {key} twice.");
            }
        }

        token = page.GetProperty("nextPageToken").ToString();
    }

    private static string? ResumeTokenOf(JsonElement refusal) =>
        refusal
            .GetProperty("details")
            .EnumerateArray()
            .Where(detail => detail.TryGetProperty("reason", out var reason) && reason.ValueEquals("FEED_RESTORED"))
            .Select(detail => detail.GetProperty("metadata").GetProperty("resumeToken").GetString())
            .FirstOrDefault();
}
