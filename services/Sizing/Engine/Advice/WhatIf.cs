using Coupling.Engine.Search;

namespace Coupling.Engine.Advice;

/// <summary>
/// Tries a duty with another value in place of an assumed one, to see whether the assumption matters.
/// </summary>
internal sealed class WhatIf(Drive drive, Contender? leader, VariantEntry[] variants, Worksheet sheet)
{
    public Drive Drive => drive;

    /// <summary>None where no coupling suits the duty as it is.</summary>
    public Contender? Leader => leader;

    /// <summary>Another coupling would be recommended, or the same with other checks left open.</summary>
    public bool Changes(Duty change)
    {
        var duty = drive.Duty.Clone();
        duty.MergeFrom(change);
        var changed = new Drive(duty, drive.Index, like: drive);
        if (leader is null)
        {
            return Contender.Leader(changed, variants, sheet) is not null;
        }

        var again = new Contender(changed, leader.Demand.Variant, sheet);
        return (again.Search.Best, again.Search.OpenChecks) != (leader.Search.Best, leader.Search.OpenChecks)
            || again.IsBeatenAmong(variants, sheet);
    }

    public bool AnyChanges(IEnumerable<Answer> answers) => answers.Any(answer => Changes(answer.Change));
}
