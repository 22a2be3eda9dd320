using Coupling.Hosting;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Coupling.Portal.SignIn;

/// <summary>
/// The sessions that this replica renews. A provider may revoke a session whose refresh token is spent twice, so
/// requests take turns here, and one with an outdated cookie gets the tokens that an earlier one fetched.
/// </summary>
internal sealed class OwnSessions(SignInProvider provider, Listeners listeners, TimeProvider time) : IDisposable
{
    private const int MaxSessions = 10_000;

    private readonly Guid replicaId = Guid.NewGuid();
    private readonly MemoryCache histories = new(new MemoryCacheOptions { SizeLimit = MaxSessions });
    private readonly Lock gate = new();

    public bool Has(Session session) => session.Renewer?.Id == replicaId;

    /// <summary>The other replicas will look for this one at the address on which the request came in.</summary>
    public Session Adopt(Session session, HttpContext context)
    {
        var address = new UriBuilder(listeners.HttpAddress);
        if (context.Connection.LocalIpAddress is { } local)
        {
            address.Host = (local.IsIPv4MappedToIPv6 ? local.MapToIPv4() : local).ToString();
        }

        var adopted = session with { Renewer = new(replicaId, address.Uri) };
        Change(adopted, Task.FromResult);
        return adopted;
    }

    /// <summary>The newest tokens, which have expired if the provider gives no others.</summary>
    public Task<Session> RenewAsync(Session shown) => Change(shown, async latest =>
        {
            var now = time.GetUtcNow();
            var willDo = latest.Renewals > shown.Renewals ? latest.HasTokenAt(now.AddSeconds(5)) : !latest.IsDueAt(now);
            return willDo || latest.RefreshToken is null ? latest : await RefreshAsync(latest);
        });

    /// <summary>
    /// No copy of the cookie is renewed after this. The ID token is left, to sign out at the provider.
    /// </summary>
    public Task<Session> EndAsync(Session shown) =>
        Change(shown, latest => Task.FromResult(latest with { AccessToken = null, RefreshToken = null }));

    public void Dispose() => histories.Dispose();

    /// <summary>
    /// It goes on if the request is dropped, as live results are at each key: the token is spent by then.
    /// </summary>
    private async Task<Session> RefreshAsync(Session session)
    {
        var answer = await provider.RequestTokenAsync(
            new() { GrantType = OpenIdConnectGrantTypes.RefreshToken, RefreshToken = session.RefreshToken },
            CancellationToken.None
        );
        return answer.AccessToken is null
            ? session with
            {
                RefreshToken = null,
            }
            : session with
            {
                Renewals = session.Renewals + 1,
                TokenExpiry = time.GetUtcNow() + answer.Lifetime(),
                AccessToken = answer.AccessToken,
                RefreshToken = answer.RefreshToken ?? session.RefreshToken,
            };
    }

    /// <summary>
    /// Queues a change behind the session's earlier ones. One that fails leaves the session as it was.
    /// </summary>
    private Task<Session> Change(Session shown, Func<Session, Task<Session>> change)
    {
        lock (gate)
        {
            var history = histories.GetOrCreate(shown.Id, entry =>
            {
                entry.SetSize(1).SetAbsoluteExpiration(Session.Lifetime);
                return new History { Latest = shown };
            })!;
            var earlier = history.LastChange;
            var changed = Task.Run(async () =>
            {
                await earlier.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

                // The cookie is ahead if another replica stood in for this one.
                var latest = shown.Renewals > history.Latest.Renewals ? shown : history.Latest;
                return history.Latest = await change(latest);
            });
            history.LastChange = changed;
            return changed;
        }
    }

    private sealed class History
    {
        public required Session Latest { get; set; }

        public Task LastChange { get; set; } = Task.CompletedTask;
    }
}
