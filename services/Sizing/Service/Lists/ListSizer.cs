using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.Enquiries;
using Coupling.Sizings.Catalogs;

namespace Coupling.Sizings.Lists;

/// <summary>One drive of a list, evaluated.</summary>
/// <param name="Sizing">What there is to record of it; null with any fault.</param>
/// <param name="Working">The whole calculation of its choice; null without one.</param>
internal sealed record SizedDrive(DutyResult Result, SizingRecorded? Sizing = null, Evaluation? Working = null);

/// <summary>Chooses the coupling for each drive of a list. It records nothing.</summary>
/// <param name="series">Those to choose from; empty for all.</param>
/// <param name="advises">Also gives other candidates and the questions, for a person's review.</param>
internal sealed class ListSizer(LoadedCatalog catalog, IReadOnlySet<string> series, bool advises)
{
    private const int MostCandidates = 12;
    private const string Machine = "machine";

    private readonly SizingEngine engine = catalog.Engine;

    /// <param name="duty">The drive's, with the seller's preference.</param>
    public SizedDrive Size(ListedDuty drive, Duty duty)
    {
        var result = new DutyResult();
        var named = drive.Coupling.Length > 0 ? drive.Coupling : null;
        duty = WithKnownMachine(duty, drive.Description, result);
        result.Machine = duty.Machine;
        result.Faults.Add(Violations(drive, duty, named).Select(FaultOf));
        if (result.Faults.Count > 0)
        {
            return new(result);
        }

        var ranked = advises ? Advise(duty, result) : VerdictsOn(duty);
        List<string> couplings = named is null ? [.. ranked.Select(each => each.Coupling).Where(IsAdmitted)] : [named];
        var working = couplings
            .Select(coupling => engine.Evaluate(duty, coupling))
            .FirstOrDefault(warm =>
                !drive.HasMinAmbientC || HoldsWhenCold(warm.Candidates[0], duty, drive.MinAmbientC)
            );
        if (working is null && couplings.Count > 0)
        {
            result.Faults.Add(
                new DutyFault { Field = "duty.ambient_c", Reason = ColdEnd.NoneHolds(drive.MinAmbientC) }
            );
            return new(result);
        }

        result.Choice = working is null ? null : SizingViews.WithoutWorking(working.Candidates[0]);
        return new(result, new SizingRecorded(duty, catalog.Version, SizingEngine.RulesVersion, ranked), working);
    }

    private static DutyFault FaultOf(DutyViolation violation) =>
        new()
        {
            Field = violation.Field is "coupling" or "min_ambient_c" ? violation.Field : $"duty.{violation.Field}",
            Reason = violation.Reason,
        };

    private static Candidate InBrief(Candidate candidate) =>
        new()
        {
            Coupling = candidate.Coupling,
            Title = candidate.Title,
            Verdict = candidate.Verdict,
        };

    private List<RecordedVerdict> VerdictsOn(Duty duty) =>
        [.. engine.RankedVerdicts(duty).Select(each => new RecordedVerdict(each.Coupling, each.Verdict))];

    /// <returns>The verdicts that were found on the way, best first.</returns>
    private List<RecordedVerdict> Advise(Duty duty, DutyResult result)
    {
        var summary = engine.Summarise(duty);
        var admitted = summary.Candidates.Where(each => IsAdmitted(each.Coupling));
        result.Candidates.Add(admitted.Take(MostCandidates).Select(InBrief));
        result.Questions.Add(summary.Questions);
        return [.. summary.Candidates.Select(RecordedVerdict.Of)];
    }

    /// <param name="coupling"><c>series/variant/size</c>.</param>
    private bool IsAdmitted(string coupling) => series.Count == 0 || series.Contains(coupling.Split('/')[0]);

    /// <summary>A list goes on with the worst case where it names a machine that is not known, and says so.</summary>
    private Duty WithKnownMachine(Duty duty, string description, DutyResult result)
    {
        if (duty.Machine.Length > 0)
        {
            result.UnknownMachine = engine.Machines.Knows(duty.Machine) ? null : ObjectionToMachine(duty);
            return result.UnknownMachine is null ? duty : new(duty) { Machine = "", LoadClass = LoadClass.Heavy };
        }

        // A description that is no machine's name is only a description.
        return description.Length > 0 && engine.Machines.Knows(description)
            ? new(duty) { Machine = description }
            : duty;
    }

    private Note? ObjectionToMachine(Duty duty) =>
        engine.Validate(duty).Where(found => found.Field == Machine).Select(found => found.Reason).FirstOrDefault();

    private IEnumerable<DutyViolation> Violations(ListedDuty drive, Duty duty, string? named)
    {
        var violations = engine.Validate(duty, named);
        return violations.Count > 0 || !drive.HasMinAmbientC
            ? violations
            : engine
                .Validate(ColdEnd.Of(duty, drive.MinAmbientC))
                .Select(found => found with { Field = "min_ambient_c" });
    }

    private bool HoldsWhenCold(Candidate warm, Duty duty, double minAmbientC) =>
        ColdEnd.Holds(warm, engine.Evaluate(ColdEnd.Of(duty, minAmbientC), warm.Coupling).Candidates[0]);
}
