using Coupling.EventLog;
using Grpc.Core;

namespace Coupling.Sizings;

/// <summary>A sizing's name is also that of its stream: <c>sizings/ID</c>.</summary>
internal static class SizingNames
{
    public const string Collection = "sizings";

    public static string New() => EventStreams.NewName(Collection);

    public static void SizingName(this Violations violations, string field, string name) =>
        violations.Check(
            EventStreams.IsName(Collection, name),
            field,
            $"must be the name of a sizing: sizings/ID",
            "BAD_NAME"
        );

    public static RpcException NotFound(string name) => Refusal.NotFound("SIZING_NOT_FOUND", $"There is no {name}.");
}
