using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.Sizings.Evaluations;
using Coupling.Wording;

namespace Coupling.Sizings.Selections;

/// <summary>Decides whether a coupling may be selected for a sizing.</summary>
internal static class Selecting
{
    /// <param name="sizing">The sizing that it is selected under.</param>
    /// <param name="request">The choice.</param>
    /// <param name="current">The engine of the current catalogue version, which judges it.</param>
    /// <param name="shown">The engine of the sizing's version, whose results the caller has seen.</param>
    public static SelectionRecorded Decide(
        SizingRecorded sizing,
        CreateSelectionRequest request,
        SizingEngine current,
        SizingEngine shown
    )
    {
        var duty = sizing.Duty.Clone();
        duty.DriverHub = request.DriverHub.Length > 0 ? request.DriverHub : duty.DriverHub;
        duty.DrivenHub = request.DrivenHub.Length > 0 ? request.DrivenHub : duty.DrivenHub;
        duty.BoreTolerance = request.BoreTolerance.Length > 0 ? request.BoreTolerance : duty.BoreTolerance;

        var evaluation = Evaluate(current, duty, request);
        var candidate = evaluation.Candidates[0];
        if (candidate.Verdict is not (Verdict.Suitable or Verdict.NeedsReview))
        {
            throw Refuse(
                "COUPLING_UNSUITABLE",
                $"{candidate.Coupling} is unsuitable for this duty.",
                candidate.Having(CheckStatus.Fail)
            );
        }

        if (candidate.Verdict == Verdict.NeedsReview)
        {
            var open = candidate.Having(CheckStatus.Open);
            if (!request.AcceptOpenChecks)
            {
                throw Refuse(
                    "OPEN_CHECKS_NOT_ACCEPTED",
                    $"{candidate.Coupling} needs review. To select it, set accept_open_checks and give a reason.",
                    open
                );
            }

            if (string.IsNullOrWhiteSpace(request.Reason))
            {
                throw Refusal.Invalid(
                    "reason",
                    $"is required to accept open checks: say why they hold or do not matter"
                );
            }

            // Nobody can be held to have accepted a check that they were not shown.
            if (Unseen(open, sizing, shown, duty, evaluation) is [_, ..] unseen)
            {
                Phrase message =
                    sizing.RulesVersion == evaluation.RulesVersion
                        ? Phrase.Of(
                            $"The catalogue has changed since this sizing and leaves further checks open. Size the duty again."
                        )
                        : $"The rules have changed since this sizing and may leave further checks open. Size the duty again.";
                throw Refuse("SIZING_OUTDATED", message, unseen);
            }
        }

        return SelectionRecorded.Of(duty, evaluation, request.Reason);
    }

    public static List<Check> Having(this Candidate candidate, CheckStatus status) =>
        [.. candidate.Checks.Where(check => check.Status == status)];

    private static Evaluation Evaluate(SizingEngine engine, Duty duty, CreateSelectionRequest request)
    {
        try
        {
            return engine.Evaluate(duty, request.Coupling);
        }
        catch (InvalidDutyException invalid)
        {
            var violations = new Violations();
            violations.AddAll(
                invalid.Violations,
                requestFields: ["coupling", "driver_hub", "driven_hub", "bore_tolerance"]
            );
            throw violations.ToRefusal();
        }
    }

    private static List<Check> Unseen(
        List<Check> open,
        SizingRecorded sizing,
        SizingEngine shown,
        Duty duty,
        Evaluation now
    )
    {
        if ((sizing.CatalogVersion, sizing.RulesVersion) == (now.CatalogVersion, now.RulesVersion))
        {
            return [];
        }

        var coupling = now.Candidates[0].Coupling;
        var withItsCatalog =
            shown.Validate(duty, coupling).Count == 0
                ? shown.Evaluate(duty, coupling).Candidates[0].Having(CheckStatus.Open)
                : [];
        var seen = withItsCatalog.FindAll(check => RuleChanges.WasOpenUnder(sizing.RulesVersion, check, duty));
        return [.. open.Where(check => !seen.Any(other => (other.Kind, other.Subject) == (check.Kind, check.Subject)))];
    }

    private static Grpc.Core.RpcException Refuse(string reason, Phrase message, List<Check> checks) =>
        Refusal.FailedPrecondition(
            reason,
            Phrase.Join(
                " ",
                [message, .. checks.Select(check => Phrasebook.Defer(book => book.Explain(check).TrimEnd('.') + "."))]
            ),
            ("checks", string.Join(",", checks.Select(check => check.Kind).Distinct()))
        );
}
