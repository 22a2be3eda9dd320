using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.Sizings.Catalogs;
using Coupling.Sizings.History;
using Grpc.Core;

namespace Coupling.Sizings.Selections;

/// <summary>Records the choice of a coupling under its sizing.</summary>
internal sealed class SelectionWriter(CatalogVersions catalogs, EventStreams streams, SizingReader sizings)
{
    // Every selection reads those before it.
    public const int MaxOfASizing = 1000;

    public static RpcException TooMany() =>
        Refusal.FailedPrecondition(
            "TOO_MANY_SELECTIONS",
            $"A sizing takes {MaxOfASizing} selections. Use one of them again, or size the duty anew."
        );

    public async Task<Selection> CreateAsync(
        CreateSelectionRequest request,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var violations = new Violations();
        violations.SizingName("parent", request.Parent);
        violations.Text("coupling", request.Coupling, maxLength: 200, required: true);
        violations.Text("reason", request.Reason, maxLength: 2000, multiline: true);
        violations.RequestId(request.RequestId);
        violations.ThrowIfAny();

        var current = catalogs.Current;
        var shown = current;
        var origin = EventOrigin.Of(caller.ActorId, request.RequestId, request);
        if (!request.AcceptOpenChecks)
        {
            return SizingViews.Selection(
                (await streams.AppendAsync(request.Parent, origin, Decide, cancellation)).Head
            );
        }

        // The sizing's own version is needed only to tell which open checks the caller has seen.
        var read = await sizings.HistoryAsync(request.Parent, cancellation);
        shown = await catalogs.GetAsync(((SizingRecorded)read[0].Data).CatalogVersion, cancellation);
        return SizingViews.Selection((await streams.AppendAfterAsync(read, origin, Decide, cancellation)).Head);

        IReadOnlyList<object> Decide(IReadOnlyList<RecordedEvent> history, DateTimeOffset now)
        {
            if (history.Count > MaxOfASizing)
            {
                throw TooMany();
            }

            var sizing = history is [{ Data: SizingRecorded first }, ..]
                ? first
                : throw SizingNames.NotFound(request.Parent);
            var selection = Selecting.Decide(sizing, request, current.Engine, shown.Engine);
            if (selection.OpenChecksAccepted)
            {
                caller.Require(Role.AcceptOpenChecks);
            }

            return [selection];
        }
    }
}
