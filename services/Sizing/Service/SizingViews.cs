using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.EventLog;
using Coupling.Sizings.Selections;
using Google.Protobuf.WellKnownTypes;

namespace Coupling.Sizings;

/// <summary>A sizing's events as the resources of the contract.</summary>
internal static class SizingViews
{
    /// <param name="history">The sizing's events.</param>
    /// <param name="working">
    /// Its duty evaluated against its catalogue version, or null where today's rules cannot do that.
    /// </param>
    public static Sizing Sizing(IReadOnlyList<RecordedEvent> history, Evaluation? working)
    {
        var first = history[0];
        var recorded = (SizingRecorded)first.Data;

        // The verdicts are compared too: whatever the version says, no verdict is shown that was not the one recorded.
        var holds =
            working?.RulesVersion == recorded.RulesVersion
            && working.Candidates.Select(RecordedVerdict.Of).SequenceEqual(recorded.Candidates);
        return new Sizing
        {
            Name = first.Stream,
            Duty = recorded.Duty,
            Evaluation = holds ? working : VerdictsOnly(recorded),
            RulesChanged = !holds,
            CreateTime = first.Time.ToTimestamp(),
            Actor = first.Actor,
            Selections = { history.Skip(1).Select(NameOf) },
            EventHash = first.Hash,
        };
    }

    /// <summary>What was recorded, without the working.</summary>
    public static Sizing Listed(IReadOnlyList<RecordedEvent> history)
    {
        var sizing = Sizing(history, working: null);
        sizing.RulesChanged = sizing.Evaluation.RulesVersion != SizingEngine.RulesVersion;
        return sizing;
    }

    public static Selection Selection(RecordedEvent recorded, SelectionView view = SelectionView.Full)
    {
        var selection = (SelectionRecorded)recorded.Data;
        var isBasic = view == SelectionView.Basic;
        return new Selection
        {
            Name = NameOf(recorded),
            Duty = selection.Duty,
            Candidate = isBasic ? WithoutWorking(selection.Candidate) : selection.Candidate,
            Assumptions = { isBasic ? [] : selection.Assumptions },
            TorqueNm = selection.TorqueNm,
            SpeedRpm = selection.SpeedRpm,
            CatalogVersion = selection.CatalogVersion,
            RulesVersion = selection.RulesVersion,
            RulesChanged = selection.RulesVersion != SizingEngine.RulesVersion,
            AcceptedOpenChecks = { selection.OpenChecksAccepted ? selection.Candidate.Having(CheckStatus.Open) : [] },
            Reason = selection.Reason,
            Actor = recorded.Actor,
            CreateTime = recorded.Time.ToTimestamp(),
            EventHash = recorded.Hash,
        };
    }

    /// <summary>What to supply, and all that casts doubt on it.</summary>
    public static Candidate WithoutWorking(Candidate candidate)
    {
        var basic = new Candidate(candidate) { PreviousSize = null, Vibration = null };
        basic.Checks.Clear();
        basic.Checks.Add(candidate.Checks.Where(check => check.Status != CheckStatus.Pass));
        basic.Assumptions.Clear();
        basic.Findings.Clear();
        basic.Corrections.Clear();
        return basic;
    }

    public static string NameOf(RecordedEvent selection) =>
        new SelectionName(selection.Stream, selection.Version).ToString();

    private static Evaluation VerdictsOnly(SizingRecorded recorded) =>
        new()
        {
            CatalogVersion = recorded.CatalogVersion,
            RulesVersion = recorded.RulesVersion,
            Candidates =
            {
                from candidate in recorded.Candidates
                let id = candidate.Coupling.Split('/', 3)
                select new Candidate
                {
                    Coupling = candidate.Coupling,
                    Series = id[0],
                    Variant = id[1],
                    Size = id[2],
                    Verdict = candidate.Verdict,
                },
            },
        };
}
