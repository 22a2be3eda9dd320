using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using RabbitMQ.Client;

namespace Coupling.Messaging;

/// <summary>A message as the broker delivered it.</summary>
internal sealed record Delivered(byte[] Body, IReadOnlyBasicProperties Properties, bool IsRedelivered);

/// <summary>
/// Hands a message to its handler, as often as is worth it. An exception from here parks the message.
/// </summary>
internal sealed partial class MessageDelivery(
    IServiceScopeFactory scopes,
    Broker broker,
    BrokerAlarm alarm,
    ILogger<MessageDelivery> logger
)
{
    private const int Attempts = 3;

    /// <summary>Well within the 30 minutes after which RabbitMQ takes a message back.</summary>
    private static readonly TimeSpan RenewAfter = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan RenewalTimeout = TimeSpan.FromSeconds(15);

    public async Task DeliverAsync(Subscription subscription, Delivered delivered, CancellationToken cancellation)
    {
        var message = ProtobufJson.MessageReading.Parse(delivered.Body, subscription.Message);
        var received = Stopwatch.GetTimestamp();
        var failures = 0;
        for (var pause = 100; ; pause = Math.Min(pause * 2, 3000))
        {
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                await subscription.HandleAsync(scope.ServiceProvider, message, cancellation);
                return;
            }
            catch (Exception exception) when (cancellation.IsCancellationRequested)
            {
                // The service is stopping: the message goes back to its queue, whatever the handler made of that.
                throw new OperationCanceledException("The delivery was cancelled.", exception, cancellation);
            }
            catch (Exception exception) when (Outages.Caused(exception))
            {
                LogRetry(subscription.Queue.Name, exception.GetType().Name, exception.Message);
                var isDue = delivered.IsRedelivered || Stopwatch.GetElapsedTime(received) > RenewAfter;
                if (isDue && await TryRenewAsync(subscription.Queue, delivered, cancellation))
                {
                    return;
                }
            }
            catch (Exception exception) when (++failures < Attempts)
            {
                LogRetry(subscription.Queue.Name, exception.GetType().Name, exception.Message);
            }

            await Task.Delay(pause, cancellation);
        }
    }

    /// <summary>
    /// Puts a copy at the end of the queue, in place of a message that waits for an outage to end. The broker counts
    /// each time that it takes a message back, from a slow consumer or one that stops, and RabbitMQ 4 parks it after
    /// 20. A copy starts at none. The limit cannot be lifted from here, since an existing queue's arguments are fixed.
    /// </summary>
    private async Task<bool> TryRenewAsync(MessageQueue queue, Delivered delivered, CancellationToken cancellation)
    {
        if (alarm.Notice is not null)
        {
            return false;
        }

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(RenewalTimeout);
        try
        {
            await using var channel = await broker.OpenChannelAsync(limit.Token);
            await channel.EnqueueAfreshAsync(queue.Name, delivered.Properties, delivered.Body, limit.Token);
            await channel.CloseAsync(limit.Token);
            return true;
        }
        catch (Exception)
        {
            // The original is still in hand, and waits on.
            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "A message from {Queue} will be tried again after {Failure}: {Reason}")]
    private partial void LogRetry(string queue, string failure, string reason);
}
