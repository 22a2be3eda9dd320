using System.Collections.Concurrent;
using System.Diagnostics;
using Coupling.Hosting;
using Coupling.Messaging;
using Google.Protobuf;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Coupling.EventLog.Relaying;

/// <summary>
/// Verifies a page of events, turns them into messages, and returns when the broker has confirmed those. The page is
/// partitioned by stream: one part is hashed while another waits for the broker, which confirms messages in batches.
/// </summary>
internal sealed partial class RelayPublisher(
    VerifiedStreams streams,
    MessagePublisher broker,
    EventLogPlan plan,
    IServiceProvider services,
    ILogger<Relay> logger
)
{
    private const int FewestInPart = 6;
    private const int MostInPart = 32;
    private const int PartsAtOnce = 6;

    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(1);
    private static readonly ActivitySource Tracing = new("Coupling.Relay");

    private readonly IAnnouncer announcer = (IAnnouncer)services.GetRequiredService(plan.Announcer!.Value.Type);
    private string? waitingFor;

    /// <returns>
    /// What is wrong with each stream that could not be announced. None of its events counts as sent.
    /// </returns>
    public async Task<IReadOnlyDictionary<string, string>> PublishAsync(
        List<DueEvent> events,
        CancellationToken cancellation
    )
    {
        ConcurrentDictionary<string, string> faults = [];
        var byStream = events.GroupBy(due => due.Stream).ToList();

        // On busy cores one thread gets no more time than any caller's, so even a small page is shared out.
        var streamsInPart = Math.Clamp((byStream.Count / PartsAtOnce) + 1, FewestInPart, MostInPart);
        await Parallel.ForEachAsync(
            byStream.Chunk(streamsInPart),
            new ParallelOptions { MaxDegreeOfParallelism = PartsAtOnce, CancellationToken = cancellation },
            async (part, stop) => await PublishPartAsync(part, faults, stop)
        );
        waitingFor = null;
        return faults;
    }

    /// <summary>Whatever is no outage is the record's fault, or a bug that the record brings out.</summary>
    private static bool IsFault(Exception failure, CancellationToken cancellation) =>
        !cancellation.IsCancellationRequested && !Outages.Caused(failure);

    private async Task PublishPartAsync(
        IGrouping<string, DueEvent>[] part,
        ConcurrentDictionary<string, string> faults,
        CancellationToken cancellation
    )
    {
        VerifiedPage verified;
        try
        {
            var wanted = part.SelectMany(stream => stream).Select(due => (due.Stream, due.Version));
            verified = await streams.VerifyAsync([.. wanted], cancellation);
        }
        catch (Exception fault) when (IsFault(fault, cancellation))
        {
            if (part is [var culprit])
            {
                faults[culprit.Key] = FailureText.Of(fault);
                return;
            }

            foreach (var stream in part)
            {
                await PublishPartAsync([stream], faults, cancellation);
            }

            return;
        }

        await Task.WhenAll(part.Select(SendOrHoldAsync));

        async Task SendOrHoldAsync(IGrouping<string, DueEvent> stream)
        {
            if (verified.Broken.TryGetValue(stream.Key, out var refusal))
            {
                faults[stream.Key] = refusal.Status.Detail;
                return;
            }

            try
            {
                var events = stream.Select(due => (verified.Events[(due.Stream, due.Version)], due.Span)).ToList();
                await SendPatientlyAsync(events, cancellation);
            }
            catch (Exception fault) when (IsFault(fault, cancellation))
            {
                faults[stream.Key] = FailureText.Of(fault);
            }
        }
    }

    private async Task SendPatientlyAsync(List<(RecordedEvent, string?)> stream, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                await SendAsync(stream, cancellation);
                return;
            }
            catch (BrokerUnavailableException outage) when (!cancellation.IsCancellationRequested)
            {
                if (Interlocked.Exchange(ref waitingFor, outage.Message) != outage.Message)
                {
                    LogWaiting(outage.Message);
                }
            }

            await Task.Delay(RetryPause, cancellation);
        }
    }

    /// <summary>
    /// Messages of one type go together; one of another type waits for them, so that no acceptance overtakes its issue.
    /// </summary>
    private async Task SendAsync(List<(RecordedEvent, string?)> stream, CancellationToken cancellation)
    {
        List<Task> inFlight = [];
        Type? inFlightType = null;
        try
        {
            foreach (var (recorded, span) in stream)
            {
                foreach (var (index, message) in (await announcer.AnnounceAsync(recorded, cancellation)).Index())
                {
                    if (message.GetType() != inFlightType)
                    {
                        await Task.WhenAll(inFlight);
                        inFlight.Clear();
                        inFlightType = message.GetType();
                    }

                    inFlight.Add(SendAsync(recorded, span, index, message, cancellation));
                }
            }
        }
        finally
        {
            await Task.WhenAll(inFlight);
        }
    }

    private async Task SendAsync(
        RecordedEvent recorded,
        string? span,
        int index,
        IMessage message,
        CancellationToken cancellation
    )
    {
        // The message belongs to the trace of the request that stored the event.
        Activity.Current = null;
        _ = ActivityContext.TryParse($"00-{recorded.TraceId}-{span}", null, isRemote: true, out var request);
        using var activity = Tracing.StartActivity($"relay {recorded.Type}", ActivityKind.Internal, request);

        var id = MessageIds.Of(recorded, index);
        await broker.PublishAsync(
            message,
            id,
            [("coupling-stream", recorded.Stream), ("coupling-version", recorded.Version)],
            cancellation
        );
    }

    [LoggerMessage(LogLevel.Warning, "The relay waits for the broker, and nothing is lost: {Reason}")]
    private partial void LogWaiting(string reason);
}
