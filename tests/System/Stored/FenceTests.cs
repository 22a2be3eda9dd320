using System.Net;
using System.Text.Json;
using Coupling.EndToEnd.Tests.Hosting;
using Coupling.Portal;
using Coupling.Pricing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Npgsql;

namespace Coupling.EndToEnd.Tests.Stored;

/// <summary>
/// What release 1.0 would do to a database that has been upgraded under it. <c>tests/upgrade.sh beside</c> tries the
/// same with its programs.
/// </summary>
[Collection(nameof(DatabaseOfRelease10))]
public sealed class FenceTests(DatabaseOfRelease10 platform)
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public static TheoryData<string> StatementsOfRelease10 =>
        [
            Append("quote"),
            Append("sizing"),
            "select version, title, fingerprint from pricing.price_lists where currency = 'no list has it'",
            """
                insert into catalog.publications (version_id, built_in, makes_current, publish_time, actor, reason, request_id)
                select id, true, true, now(), 'built-in', '', null from catalog.versions limit 1
                """,
        ];

    [Theory]
    [MemberData(nameof(StatementsOfRelease10))]
    public async Task It_is_refused_as_in_an_outage_so_that_callers_and_messages_wait(string statement)
    {
        var refusal = await Assert.ThrowsAsync<PostgresException>(() => platform.Backing.SqlAsync(statement));

        Assert.Contains("release 1.0 must not use it", refusal.MessageText);
        Assert.True(refusal.IsTransient);
    }

    [Theory]
    [InlineData("quote")]
    [InlineData("sizing")]
    public async Task Its_migration_cannot_drop_the_indexes_that_it_does_not_know(string schema)
    {
        var refusal = await Assert.ThrowsAsync<PostgresException>(() =>
            platform.Backing.SqlAsync($"drop index {schema}.upgraded_so_release_1_0_must_not_migrate")
        );

        Assert.Equal(PostgresErrorCodes.DependentObjectsStillExist, refusal.SqlState);
    }

    [Theory]
    [InlineData("quote")]
    [InlineData("sizing")]
    public async Task It_reads_its_own_envelopes_and_not_todays(string schema)
    {
        var journey = new Journey(platform.Portal.Channel);
        await journey.QuoteAsync(await journey.SelectAsync());

        Assert.NotEmpty((await ReadAsync("asc")).Hash);
        await Assert.ThrowsAsync<JsonException>(() => ReadAsync("desc"));

        async Task<EnvelopeOfRelease10> ReadAsync(string order)
        {
            var sql = $"select headers ->> 'envelope' from {schema}.mt_events order by seq_id {order} limit 1";
            var json = (string)(await platform.Backing.SqlAsync(sql))!;
            return JsonSerializer.Deserialize<EnvelopeOfRelease10>(json, JsonSerializerOptions.Web)!;
        }
    }

    [Fact]
    public async Task Its_events_can_still_be_put_back_from_a_backup()
    {
        const string First = "from sizing.mt_events where seq_id = (select min(seq_id) from sizing.mt_events)";
        var before = await platform.Backing.SqlAsync($"select id {First}");

        await platform.Backing.TamperAsync(
            "sizing",
            $"create temporary table kept as select * {First}; delete {First}; insert into sizing.mt_events table kept"
        );

        Assert.Equal(before, await platform.Backing.SqlAsync($"select id {First}"));
    }

    [Fact]
    public async Task Its_replicas_answers_are_not_taken_and_the_call_goes_to_another()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
                kestrel.Listen(IPAddress.Loopback, 0, listener => listener.Protocols = HttpProtocols.Http2)
            );
        await using var old = builder.Build();
        old.Run(_ => Task.CompletedTask);
        await old.StartAsync(Cancellation);
        var todays = new StandIn();
        await using var replica = await todays.StartAsync();

        Assert.Equal("SERVICE_UNAVAILABLE", (await EvaluateAsync(old.Urls.Single(), times: 1)).Reason);
        Assert.Equal(HttpStatusCode.OK, (await EvaluateAsync($"{old.Urls.Single()},{replica.GrpcAddress}", 6)).Status);
        Assert.Equal(6, todays.Calls);

        static async Task<JsonAnswer> EvaluateAsync(string peers, int times)
        {
            await using var portal = await RunningService.StartAsync(
                new PortalHost(),
                StandIn.Settings((SettingNames.Peer(ServiceNames.Sizing), peers), (SettingNames.LogLevel, "None"))
            );
            using var http = new HttpClient(Connections.Default.NewHandler()) { BaseAddress = portal.HttpAddress };
            var calls = Enumerable
                .Range(0, times)
                .Select(_ => JsonAnswer.OfAsync(http, "POST", "/v1/duties:evaluate", "{}"));
            return (await Task.WhenAll(calls))[0];
        }
    }

    [Fact]
    public async Task This_release_migrates_again_but_not_after_a_later_one()
    {
        await new PricingHost().MigrateAsync(platform.Settings, cancellation: Cancellation);
        await platform.Backing.SqlAsync("insert into pricing.migrations (release) values ('10.0.0')");

        var refusal = await Assert.ThrowsAsync<SettingException>(() =>
            new PricingHost().MigrateAsync(platform.Settings, cancellation: Cancellation)
        );

        Assert.Contains("release 10.0.0 has upgraded", refusal.Message);
    }

    /// <summary>The first event once more, as the next of its stream.</summary>
    private static string Append(string schema) =>
        $"""
            insert into {schema}.mt_events (seq_id, id, stream_id, version, type, data, headers)
            select nextval('{schema}.mt_events_sequence'), gen_random_uuid(), stream_id, 1000, type, data, headers
            from {schema}.mt_events order by seq_id limit 1
            """;

    private sealed record EnvelopeOfRelease10(string Hash, string? Span);
}
