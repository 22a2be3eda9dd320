using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Coupling.Sizings.Catalogs;
using Coupling.Sizings.Evaluations;
using Coupling.Sizings.History;

namespace Coupling.Sizings;

/// <summary>Evaluates a duty and records it, once for each request id.</summary>
internal sealed class SizingWriter(
    CatalogVersions catalogs,
    EventStreams streams,
    SizingReader reader,
    SellerPreference preference,
    SizingMetrics metrics
)
{
    public async Task<Sizing> CreateAsync(CreateSizingRequest request, Caller caller, CancellationToken cancellation)
    {
        var violations = new Violations();
        if (!violations.RequestId(request.RequestId))
        {
            // For the duty's violations to be named in the same refusal.
            DutyEvaluator.Evaluate(catalogs.Current.Engine, request.Duty, null, violations);
        }

        var engine = catalogs.Current.Engine;
        var duty = preference.AppliedTo(request.Duty, engine);
        Evaluation? evaluation = null;
        var appended = await streams.StartAsync(
            SizingNames.New(),
            EventOrigin.Of(caller.ActorId, request.RequestId, request),
            _ => [SizingRecorded.Of(duty!, evaluation = DutyEvaluator.Evaluate(engine, duty, null, violations))],
            cancellation
        );
        if (appended.Repeated)
        {
            return await reader.RecomputeAsync(appended.History, cancellation);
        }

        metrics.Count((SizingRecorded)appended.History[0].Data);
        return SizingViews.Sizing(appended.History, evaluation);
    }
}
