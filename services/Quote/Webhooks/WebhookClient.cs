using System.Globalization;
using System.Net;
using Coupling.Contracts.Quote.V1;

namespace Coupling.Quotes.Webhooks;

/// <param name="Cause">In our own words: nothing that the receiver wrote, and no address.</param>
/// <param name="RetryAfter">How long the receiver asks to be left alone.</param>
internal sealed record DeliveryFailure(string Cause, TimeSpan? RetryAfter = null)
{
    /// <summary>After Standard Webhooks, the receiver wants no more events.</summary>
    public static DeliveryFailure Gone { get; } = new("HTTP 410, so nothing more is sent until the service restarts");
}

/// <summary>Posts events to one webhook, over connections of its own.</summary>
internal sealed class WebhookClient : IDisposable
{
    public static readonly TimeSpan Timeout = TimeSpan.FromSeconds(15);

    private readonly Webhook webhook;
    private readonly TimeProvider clock;
    private readonly HttpClient http;

    public WebhookClient(Webhook webhook, Connections connections, TimeProvider clock)
    {
        (this.webhook, this.clock) = (webhook, clock);
        var handler = connections.NewHandler(useProxy: !webhook.Url.IsLoopback);
        handler.AllowAutoRedirect = false;
        handler.ConnectTimeout = Timeout;

        // Only the status counts. A short body is drained to keep the connection, and a longer one closes it.
        handler.MaxResponseDrainSize = 16 * 1024;

        // A span would hold the address.
        handler.ActivityHeadersPropagator = null;
        http = new HttpClient(handler) { Timeout = Timeout };
    }

    /// <returns>Null if the receiver took it.</returns>
    public async Task<DeliveryFailure?> PostAsync(QuoteEvent quoteEvent, CancellationToken cancellation)
    {
        var body = ReplyJson.Of(quoteEvent);
        var timestamp = clock.GetUtcNow().ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture);
        using var request = new HttpRequestMessage(HttpMethod.Post, webhook.Url)
        {
            Content = new ByteArrayContent(body) { Headers = { ContentType = new("application/cloudevents+json") } },
            Headers =
            {
                { "User-Agent", "coupling" },
                { "webhook-id", quoteEvent.Id },
                { "webhook-timestamp", timestamp },
                { "webhook-signature", webhook.Sign(quoteEvent.Id, timestamp, body) },
            },
        };
        try
        {
            using var reply = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
            return reply.IsSuccessStatusCode ? null : FailureIn(reply);
        }
        catch (HttpRequestException failure)
        {
            return new(CauseOf(failure.HttpRequestError));
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new(FormattableString.Invariant($"no answer within {Timeout.TotalSeconds} s"));
        }
    }

    public void Dispose() => http.Dispose();

    private static string CauseOf(HttpRequestError error) =>
        error switch
        {
            HttpRequestError.NameResolutionError => "the host name does not resolve",
            HttpRequestError.ConnectionError => "no connection",
            HttpRequestError.SecureConnectionError => "TLS failed, or the certificate is not trusted",
            HttpRequestError.ProxyTunnelError => "the proxy refused",
            _ => "the answer broke off or is not HTTP",
        };

    private DeliveryFailure FailureIn(HttpResponseMessage reply)
    {
        if (reply.StatusCode == HttpStatusCode.Gone)
        {
            return DeliveryFailure.Gone;
        }

        var status = (int)reply.StatusCode;
        var asked = reply.Headers.RetryAfter;
        return new(
            status is >= 300 and < 400 ? $"HTTP {status}, a redirect, which is not followed" : $"HTTP {status}",
            asked?.Delta ?? asked?.Date - clock.GetUtcNow()
        );
    }
}
