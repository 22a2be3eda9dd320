using Coupling.Engine.Checks;

namespace Coupling.Engine.Results;

/// <summary>
/// Where the shafts stand further apart than the first candidate bridges, names the designs that would.
/// </summary>
internal static class SpacerDesigns
{
    public static void Name(Evaluation evaluation, Drive drive)
    {
        if (!drive.Duty.HasShaftGapMm)
        {
            return;
        }

        var checks = evaluation.Candidates is [var first, ..]
            ? first.Checks
            : evaluation.Exclusions.SelectMany(exclusion => exclusion.Checks);
        if (checks.Any(check => check.Subject == ShaftGapCheck.Subject && check.Required > check.Permitted))
        {
            evaluation.Findings.AddRange(drive.Catalog.Series.SelectMany(ShaftGapCheck.Spacers));
        }
    }
}
