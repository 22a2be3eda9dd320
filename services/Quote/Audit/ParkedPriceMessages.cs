using Coupling.Contracts.Quote.V1;
using Coupling.Messaging;

namespace Coupling.Quotes.Audit;

/// <summary>
/// Parked messages for a caller. All that can be parked is a request for prices or the answer to one.
/// </summary>
internal sealed class ParkedPriceMessages(ParkedMessages parked)
{
    private const int MaxMessages = 100;
    private const int MaxBodyLength = 100_000;

    public async Task<Dictionary<string, int>> CountAsync(CancellationToken cancellation) =>
        (await AskBrokerAsync(parked.CountAsync(cancellation))).ToDictionary();

    public Task<IEnumerable<ParkedMessage>> ReplayAsync(string queue, int count, CancellationToken cancellation) =>
        TakeAsync(parked.ReplayAsync, queue, count, cancellation);

    public Task<IEnumerable<ParkedMessage>> DiscardAsync(string queue, int count, CancellationToken cancellation) =>
        TakeAsync(parked.DiscardAsync, queue, count, cancellation);

    private async Task<IEnumerable<ParkedMessage>> TakeAsync(
        Func<string, int, CancellationToken, Task<List<TakenMessage>>> take,
        string queue,
        int count,
        CancellationToken cancellation
    )
    {
        var violations = new Violations();
        violations.Check(parked.Queues.Contains(queue), "queue", $"must be one of {string.Join(", ", parked.Queues)}");
        violations.Check(count is >= 1 and <= MaxMessages, "count", $"must be from 1 to {MaxMessages}", "OUT_OF_RANGE");
        violations.ThrowIfAny();

        return (await AskBrokerAsync(take(queue, count, cancellation))).Select(message => new ParkedMessage
        {
            Queue = queue,
            Id = message.Id,
            Fault = message.Fault,
            Body = message.Body[..Math.Min(message.Body.Length, MaxBodyLength)],
        });
    }

    private static async Task<T> AskBrokerAsync<T>(Task<T> asking)
    {
        try
        {
            return await asking;
        }
        catch (BrokerUnavailableException failure)
        {
            throw Refusal.Unavailable("BROKER_UNAVAILABLE", $"{failure.Message}");
        }
    }
}
