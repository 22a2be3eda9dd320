using System.Security.Cryptography;
using System.Text;

namespace Coupling.EventLog;

/// <summary>
/// Ids that follow from the record, so that a message keeps its id however and however often it is sent.
/// </summary>
public static class MessageIds
{
    /// <param name="index">Which of the event's messages it is, from 0.</param>
    public static Guid Of(RecordedEvent recorded, int index) => Of($"{recorded.Hash}/{index}");

    public static Guid Of(string name) => new(SHA256.HashData(Encoding.UTF8.GetBytes(name)).AsSpan(0, 16));
}
