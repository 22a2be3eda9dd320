using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Google.Protobuf;

namespace Coupling.Sizings.Selections;

internal sealed class SelectionAnnouncer : IAnnouncer
{
    public ValueTask<IReadOnlyList<IMessage>> AnnounceAsync(RecordedEvent recorded, CancellationToken cancellation) =>
        new(
            recorded.Data is SelectionRecorded
                ? [new SelectionMade { Selection = SizingViews.Selection(recorded) }]
                : []
        );
}
