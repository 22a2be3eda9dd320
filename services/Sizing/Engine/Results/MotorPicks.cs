using Coupling.Engine.Checks;

namespace Coupling.Engine.Results;

/// <summary>
/// For a standard motor, what each maker's motor table picks, and how that pick fares under our checks.
/// </summary>
internal static class MotorPicks
{
    public static void Fill(Evaluation evaluation, Drive drive, Func<string, bool>? admitsSeries, Worksheet sheet)
    {
        var rows = StandardMotors
            .Like(drive.Duty, drive.Speeds, drive.Index)
            .Where(row => IsThisMotor(row, drive) && admitsSeries?.Invoke(row.Size.Variant.Series.Id) != false);
        foreach (var (assignment, size, _) in rows.DistinctBy(row => row.Size.Variant))
        {
            var trial = new Trial(new Demand(drive, size.Variant), size);
            sheet.StartWriting(CheckStatus.Open);
            AllChecks.OfCoupling(trial, HubPair.Of(trial), sheet);
            evaluation.MotorPicks.Add(
                new MotorPick
                {
                    Coupling = size.Coupling,
                    Frame = assignment.Frame,
                    Verdict = sheet.Verdict,
                    Checks = { sheet.Checks() },
                    Source = size.Variant.Series.MotorTableSource,
                }
            );
        }
    }

    /// <summary>By its frame, or failing that its shaft, as far as the duty tells them.</summary>
    private static bool IsThisMotor(MotorRow row, Drive drive)
    {
        if (drive.Duty.MotorFrame.Length == 0)
        {
            return !drive.DriverShaft.IsGiven || row.ShaftMm == drive.DriverShaft.Mm;
        }

        var (given, listed) = (drive.Frame, row.Frame);
        return given.Frame is not null
            && ReferenceEquals(given.Frame, listed.Frame)
            && (given.Length == listed.Length || given.Length.Length == 0 || listed.Length.Length == 0);
    }
}
