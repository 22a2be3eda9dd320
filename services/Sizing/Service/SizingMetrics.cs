using System.Diagnostics.Metrics;
using Coupling.Contracts.Sizing.V1;

namespace Coupling.Sizings;

internal sealed class SizingMetrics(IMeterFactory meters)
{
    private readonly Counter<long> sizings = meters
        .Create("Coupling.Sizing")
        .CreateCounter<long>(
            "coupling.sizings",
            unit: "{sizing}",
            description: "Recorded sizings, by the verdict of their best candidate."
        );

    public void Count(SizingRecorded sizing) =>
        sizings.Add(
            1,
            KeyValuePair.Create<string, object?>(
                "verdict",
                sizing.Candidates switch
                {
                    [{ Verdict: Verdict.Suitable }, ..] => "suitable",
                    [{ Verdict: Verdict.NeedsReview }, ..] => "needs-review",
                    _ => "none",
                }
            )
        );
}
