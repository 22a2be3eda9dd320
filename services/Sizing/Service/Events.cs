using Coupling.Contracts.Sizing.V1;

namespace Coupling.Sizings;

// These are stored for good. A member may be added with a default; none is renamed, removed or given another meaning.

/// <summary>
/// The first event of a sizing. The working is left out: it follows from the duty and the two versions.
/// </summary>
internal sealed record SizingRecorded(
    Duty Duty,
    string CatalogVersion,
    string RulesVersion,
    IReadOnlyList<RecordedVerdict> Candidates
)
{
    public static SizingRecorded Of(Duty duty, Evaluation evaluation) =>
        new(
            duty,
            evaluation.CatalogVersion,
            evaluation.RulesVersion,
            [.. evaluation.Candidates.Select(RecordedVerdict.Of)]
        );
}

internal sealed record RecordedVerdict(string Coupling, Verdict Verdict)
{
    public static RecordedVerdict Of(Candidate candidate) => new(candidate.Coupling, candidate.Verdict);
}

/// <summary>
/// Every later event of a sizing. It holds the whole calculation, which must still read the same when the rules have
/// moved on.
/// </summary>
/// <param name="OpenChecksAccepted">The candidate has open checks, and the event's actor accepted them all.</param>
/// <param name="SpeedRpm">The coupling's speed; 0 under rules version 1, where it is always the duty's.</param>
internal sealed record SelectionRecorded(
    Duty Duty,
    Candidate Candidate,
    IReadOnlyList<Note> Assumptions,
    double TorqueNm,
    string CatalogVersion,
    string RulesVersion,
    bool OpenChecksAccepted,
    string Reason,
    double SpeedRpm = 0
)
{
    public static SelectionRecorded Of(Duty duty, Evaluation evaluation, string reason) =>
        new(
            duty,
            evaluation.Candidates[0],
            [.. evaluation.Assumptions],
            evaluation.TorqueNm,
            evaluation.CatalogVersion,
            evaluation.RulesVersion,
            evaluation.Candidates[0].Verdict == Verdict.NeedsReview,
            reason,
            evaluation.SpeedRpm
        );
}
