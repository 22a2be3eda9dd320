using System.Diagnostics;
using Grpc.Core;

namespace Coupling.Peers;

/// <summary>
/// Sends each request to the least busy replica, and to another if the connection fails and that is safe. gRPC clients
/// and the front door share it, so both follow one rule. A service's own answer, whatever it says, is never retried.
/// </summary>
public sealed class ReplicaHandler : HttpMessageHandler
{
    private const int MaxAttempts = 5;
    private const string GrpcUnavailable = "14";
    private static readonly TimeSpan RetryWindow = TimeSpan.FromSeconds(5);

    private readonly Phrase description;
    private readonly Replicas replicas;
    private readonly HttpMessageInvoker connections;
    private readonly Action<Exception>? onFailure;

    internal ReplicaHandler(
        Phrase description,
        Replicas replicas,
        HttpMessageHandler connections,
        Action<Exception>? onFailure = null
    )
    {
        this.description = description;
        this.replicas = replicas;
        this.connections = new HttpMessageInvoker(connections);
        this.onFailure = onFailure;
    }

    /// <summary>Names the method of a JSON request; that of a gRPC request is known from its path.</summary>
    public static HttpRequestOptionsKey<ApiMethod> MethodOption { get; } = new(nameof(ApiMethod));

    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        // What is not a method of the contracts may be a stream, which cannot be held and sent again.
        var isHeld = CallsTheContracts(request);
        var body = isHeld ? await ReadAsync(request.Content, cancellationToken) : ArraySegment<byte>.Empty;
        var started = Stopwatch.GetTimestamp();
        for (var attempt = 1; ; attempt++)
        {
            var replica = await replicas.TakeAsync(cancellationToken);
            var condition = ReplicaCondition.Well;
            try
            {
                if (replica is null)
                {
                    throw new HttpRequestException(
                        HttpRequestError.NameResolutionError,
                        "No address is configured, or none resolves."
                    );
                }

                var response = await connections.SendAsync(
                    Copy(request, replica, isHeld ? Content(request, body) : request.Content),
                    cancellationToken
                );
                condition = IsUnavailable(response) ? ReplicaCondition.Unavailable : ReplicaCondition.Well;
                return response;
            }
            catch (Exception failure)
                when (failure is HttpRequestException or IOException or OperationCanceledException
                    && !cancellationToken.IsCancellationRequested
                )
            {
                condition = ReplicaCondition.Unreachable;
                var isGrpc = GrpcRequests.IsGrpc(request.Content?.Headers.ContentType?.MediaType);
                var safe = WasNeverSent(failure) || MethodOf(request)?.IsSafeToRepeat(body, isGrpc) == true;
                var outOfTime = attempt > 1 && Stopwatch.GetElapsedTime(started) > RetryWindow;
                if (!safe || outOfTime || attempt == MaxAttempts)
                {
                    onFailure?.Invoke(failure);
                    throw Refusal.Unavailable(
                        "SERVICE_UNAVAILABLE",
                        failure is HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError }
                            ? Phrase.Of($"{description} cannot be reached: TLS failed.")
                            : $"{description} cannot be reached."
                    );
                }
            }
            finally
            {
                replicas.Release(replica, condition);
            }

            await Task.Delay(TimeSpan.FromMilliseconds(50 * (attempt - 1)), cancellationToken);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            connections.Dispose();
        }

        base.Dispose(disposing);
    }

    /// <summary>
    /// Told without <see cref="MethodOf"/>, whose first call reads all contracts: a third of a command's start.
    /// </summary>
    private static bool CallsTheContracts(HttpRequestMessage request) =>
        request.Options.TryGetValue(MethodOption, out _)
        || request.RequestUri!.AbsolutePath.StartsWith("/coupling.", StringComparison.Ordinal);

    private static ApiMethod? MethodOf(HttpRequestMessage request) =>
        request.Options.TryGetValue(MethodOption, out var named)
            ? named
            : ApiMethod.AtGrpcPath(request.RequestUri!.AbsolutePath);

    /// <summary>A gRPC refusal has no body, so its status comes with the headers.</summary>
    private static bool IsUnavailable(HttpResponseMessage response) =>
        response.StatusCode == System.Net.HttpStatusCode.ServiceUnavailable
        || (
            response.Headers.NonValidated.TryGetValues("grpc-status", out var status)
            && status.ToString() == GrpcUnavailable
        );

    private static bool WasNeverSent(Exception failure) =>
        failure
            is HttpRequestException
                {
                    HttpRequestError: HttpRequestError.NameResolutionError
                        or HttpRequestError.ConnectionError
                        or HttpRequestError.SecureConnectionError
                }
                or OperationCanceledException { InnerException: TimeoutException };

    private static async Task<ArraySegment<byte>> ReadAsync(HttpContent? content, CancellationToken cancellation)
    {
        if (content is null)
        {
            return ArraySegment<byte>.Empty;
        }

        using var body = new MemoryStream();
        await content.CopyToAsync(body, cancellation);
        return new(body.GetBuffer(), 0, (int)body.Length);
    }

    private static ByteArrayContent? Content(HttpRequestMessage request, ArraySegment<byte> body) =>
        request.Content is null
            ? null
            : new(body.Array!, body.Offset, body.Count)
            {
                Headers = { ContentType = request.Content.Headers.ContentType },
            };

    private static HttpRequestMessage Copy(HttpRequestMessage request, Replica replica, HttpContent? content)
    {
        var copy = new HttpRequestMessage(
            request.Method,
            replica.Endpoint.GetLeftPart(UriPartial.Authority) + request.RequestUri!.PathAndQuery
        )
        {
            Version = System.Net.HttpVersion.Version20,
            VersionPolicy = HttpVersionPolicy.RequestVersionExact,
            Content = content,
        };
        foreach (var (name, values) in request.Headers.NonValidated)
        {
            // The connection writes the trace headers afresh, for the span of this attempt.
            if (
                Activity.Current is null
                || !DistributedContextPropagator.Current.Fields.Contains(name, StringComparer.OrdinalIgnoreCase)
            )
            {
                copy.Headers.TryAddWithoutValidation(name, values);
            }
        }

        if (Language.Current != Language.English && !copy.Headers.Contains("Accept-Language"))
        {
            copy.Headers.Add("Accept-Language", Language.Current.Tag);
        }

        copy.Headers.Host = replica.Configured.Authority;
        return copy;
    }
}
