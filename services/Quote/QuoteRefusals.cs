using System.Diagnostics;
using Grpc.Core;

namespace Coupling.Quotes;

/// <summary>Where the refusals of a decision become the API's errors.</summary>
internal static class QuoteRefusals
{
    public static IReadOnlyList<object> EventsOrThrow(this Decision decision) =>
        decision switch
        {
            Agreed agreed => agreed.Events,
            Refused refused => throw Refusal.FailedPrecondition(
                refused.Reason,
                refused.Message,
                ("state", Decision.Word(refused.State))
            ),
            BadField bad => throw Refusal.Invalid(bad.Field, bad.Description),
            NoSuchLine line => throw Refusal.NotFound("LINE_NOT_FOUND", $"The quote has no line {line.Position}."),
            NoSuchRow row => throw Refusal.NotFound("ROW_NOT_FOUND", $"The quote has no enquiry row {row.Number}."),
            Overtaken => throw Refusal.Aborted(
                "TOO_MANY_WRITERS",
                $"The quote was changed meanwhile. Send the request again."
            ),
            _ => throw new UnreachableException(),
        };

    public static RpcException Lost(string selection) =>
        Refusal.DataLoss("SELECTION_CHANGED", $"Sizing no longer has {selection} as it was quoted.");

    public static RpcException NoSuchQuote(string name) => Refusal.NotFound("QUOTE_NOT_FOUND", $"There is no {name}.");
}
