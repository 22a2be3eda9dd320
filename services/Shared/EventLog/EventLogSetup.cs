using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Coupling.EventLog.Batches;
using Coupling.EventLog.Following;
using Coupling.EventLog.Relaying;
using Coupling.EventLog.Verifying;
using JasperFx;
using JasperFx.Events;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Polly;
using Weasel.Core;

namespace Coupling.EventLog;

public static class EventLogSetup
{
    /// <summary>
    /// Gives a service an event log in the schema of its name. It needs the service's <c>NpgsqlDataSource</c>.
    /// </summary>
    public static void AddEventLog(this WebApplicationBuilder builder, string service, Action<EventLogPlan> configure)
    {
        var plan = new EventLogPlan(service);
        configure(plan);

        var services = builder.Services;
        services.AddSingleton(plan);
        services.AddVerifiedStreams();
        services.AddSingleton<EventStreams>().AddSingleton<EventStaging>().AddSingleton<RequestClaims>();
        services.AddSingleton<StoredEvents>();
        services.AddSingleton<ReadModels>().AddSingleton<ReadModelCheck>();
        services.AddSingleton<StreamWalk>().AddSingleton<EventBatches>().AddSingleton<EventPages>();
        services.AddMarten(options => Configure(options, plan)).UseNpgsqlDataSource().UseLightweightSessions();

        // The store reports every failed command as an error, with its parameters. But a lost race is no error, and any
        // other failure is logged by whoever catches it.
        builder.Logging.AddFilter("Marten.IDocumentStore", LogLevel.None);

        services.AddSingleton<SettledEvents>();
        services.AddHostedService<AbandonedTransactions>();
        if (plan.Announcer is var (announcer, _))
        {
            services.TryAddSingleton(announcer);
            services.AddSingleton<RelayProgress>();
            services.AddSingleton<RelayPublisher>();
            services.AddSingleton<RelayLag>();
            services.AddHostedService(provider => provider.GetRequiredService<RelayLag>());
            services.AddHealthChecks().AddCheck<RelayLag>("relay");
            services.AddSingleton<Relay>();
            services.AddSingleton<Lease>();
            services.AddHostedService<Leadership>();
        }
    }

    /// <summary>Differs between services, which may share a database.</summary>
    internal static int LockId(string schema, string purpose) =>
        BinaryPrimitives.ReadInt32LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"{schema}/{purpose}")))
        & 0x3FFF_FFFF;

    private static void Configure(StoreOptions options, EventLogPlan plan)
    {
        options.DatabaseSchemaName = plan.Schema;
        options.AutoCreateSchemaObjects = AutoCreate.None;
        options.ApplyChangesLockId = LockId(plan.Schema, "marten");
        options.DisableNpgsqlLogging = true;
        options.Policies.ForAllDocuments(documents => documents.IgnoreIndex(EventLogFence.Index));
        options.UseSystemTextJsonForSerialization(EventJson.Options, EnumStorage.AsString, Casing.CamelCase);

        options.Events.DatabaseSchemaName = plan.Schema;
        options.Events.StreamIdentity = StreamIdentity.AsString;
        options.Events.MetadataConfig.HeadersEnabled = true;
        options.Events.AppendMode = EventAppendMode.QuickWithServerTimestamps;

        // The loser of a race then fails before it draws a sequence number, and leaves no gap for the relay to wait at.
        options.Events.UseExclusiveLockOnConcurrentAppends = true;

        // Marten would also repeat a read that timed out, three times, and the caller's deadline would pass first.
        options.ConfigurePolly(reads =>
            reads.AddRetry(
                new()
                {
                    ShouldHandle = attempt => new(DatabaseOutage.IsWorthRepeating(attempt.Outcome.Exception)),
                    MaxRetryAttempts = 2,
                    Delay = TimeSpan.FromMilliseconds(50),
                }
            )
        );

        plan.StoreSettings.ForEach(setting => setting(options));
    }
}
