namespace Coupling.Peers;

/// <summary>
/// Takes no answer from a replica of release 1.0, which passes over the fields of a request that it does not know: a
/// brake's side, say. The call fails as if the replica could not be reached, and so goes to another.
/// </summary>
internal sealed class ReleaseCheck(HttpMessageHandler connections) : DelegatingHandler(connections)
{
    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        var response = await base.SendAsync(request, cancellationToken);
        if (!response.IsSuccessStatusCode || response.Headers.NonValidated.Contains(ReleaseHeader.Name))
        {
            return response;
        }

        response.Dispose();
        throw new HttpRequestException(
            $"The reply of {request.RequestUri!.Authority} lacks the header {ReleaseHeader.Name}. If that is a replica of release 1.0, stop it."
        );
    }
}
