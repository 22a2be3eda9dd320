using System.Collections.Concurrent;
using Coupling.Cli.Sizes;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.Enquiries;
using Coupling.TableFiles;
using Coupling.Wording;

namespace Coupling.Cli.Lists;

/// <summary>A row with its evaluation, or with why it has none.</summary>
/// <param name="Row">The row as it was read.</param>
/// <param name="Evaluation">Absent where there are faults.</param>
/// <param name="Faults">Why the row cannot be sized.</param>
/// <param name="UnknownMachine">Says that the machine is not known; it is also the first of the assumptions.</param>
internal sealed record SizedRow(
    DriveRow Row,
    Evaluation? Evaluation,
    IReadOnlyList<RowFault> Faults,
    Note? UnknownMachine = null
)
{
    /// <summary>As it was understood, with the machine that a description names.</summary>
    public Duty Duty { get; init; } = Row.Duty;

    /// <summary>The best candidate, or the coupling that the row names.</summary>
    public Candidate? Choice => Evaluation?.Candidates is [var first, ..] ? first : null;

    public Phrase Error => Phrase.Join("; ", Faults.Select(fault => fault.Said));

    /// <summary>
    /// What keeps the choice from being suitable; without one, what fails in the variant that came nearest.
    /// </summary>
    public IEnumerable<Check> Objections => Choice is { } choice ? Report.NotPassed(choice) : Nearest?.Checks ?? [];

    /// <summary>Of the excluded variants, the one that fails the fewest checks, and those by the least.</summary>
    public Exclusion? Nearest =>
        Evaluation
            ?.Exclusions.OrderBy(exclusion => exclusion.Checks.Count)
            .ThenBy(exclusion =>
                exclusion.Checks.Sum(check =>
                    check.Permitted > 0 && check.Required > 0
                        ? Math.Abs(Math.Log(check.Required / check.Permitted))
                        : double.MaxValue
                )
            )
            .FirstOrDefault();
}

/// <summary>
/// Sizes the rows of one list. Safe to call from several threads. With <c>onlyBest</c>, the other candidates get no
/// working.
/// </summary>
internal sealed class RowSizer(SizingEngine engine, SeriesFilter filter, bool onlyBest)
{
    private const int MostRememberedMachines = 1_000;

    // Suggestions are costly, and a list repeats its few unknown names.
    private readonly ConcurrentDictionary<string, Note> unknownMachines = new(StringComparer.Ordinal);

    public EvaluationView View { get; init; } = EvaluationView.Full;

    public SizedRow Size(DriveRow row)
    {
        if (row.Faults.Count > 0)
        {
            return new SizedRow(row, null, row.Faults);
        }

        var needsMachine =
            row.Duty is { Machine.Length: > 0, LoadClass: LoadClass.Unspecified, HasServiceFactor: false };
        var unknown = needsMachine && !engine.Machines.Knows(row.Duty.Machine) ? Remark(row.Duty.Machine) : null;
        try
        {
            var understood =
                row.Description.Length > 0 && engine.Machines.Knows(row.Description) ? row.AsDescribed() : row.Duty;
            var duty = unknown is null ? understood : row.AsHeavyLoad();
            var evaluation =
                onlyBest && row is { NamedCoupling: null, MinAmbientC: null }
                    ? engine.EvaluateBest(duty, filter.Admits)
                    : engine.EvaluateIn(View, duty, row.NamedCoupling, filter);
            if (row.MinAmbientC is { } minAmbientC && !KeepThoseThatHold(evaluation, ColdEnd.Of(duty, minAmbientC)))
            {
                return new SizedRow(row, null, [ColdEnd.Fault(row)]);
            }

            if (unknown is not null)
            {
                evaluation.Assumptions.Insert(0, unknown);
            }

            return new SizedRow(row, evaluation, [], unknown) { Duty = understood };
        }
        catch (InvalidDutyException e)
        {
            return new SizedRow(
                row,
                null,
                [.. e.Violations.Select(violation => row.FaultOf(violation.Field, Words(violation.Reason)))]
            );
        }
    }

    private static Phrase Words(Note note) => Phrasebook.Defer(book => book.Say(note));

    /// <returns>False if there were candidates, and none is left.</returns>
    private bool KeepThoseThatHold(Evaluation warm, Duty cold)
    {
        var failing = warm
            .Candidates.Where(each => !ColdEnd.Holds(each, engine.Evaluate(cold, each.Coupling).Candidates[0]))
            .ToList();
        failing.ForEach(candidate => warm.Candidates.Remove(candidate));
        warm.Recommendation = failing.Count == 0 ? warm.Recommendation : null;
        return failing.Count == 0 || warm.Candidates.Count > 0;
    }

    private Note Remark(string machine)
    {
        if (!unknownMachines.TryGetValue(machine, out var note))
        {
            note = new Note
            {
                Code = "unknown-machine-as-heavy",
                Terms = { machine, engine.Machines.Suggest(machine) },
            };
            if (unknownMachines.Count < MostRememberedMachines)
            {
                unknownMachines[machine] = note;
            }
        }

        return note;
    }
}
