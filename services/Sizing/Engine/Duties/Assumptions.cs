namespace Coupling.Engine.Duties;

/// <summary>Says every default and interpretation that turned a duty into a <see cref="Drive"/>.</summary>
internal static class Assumptions
{
    public static IEnumerable<Note> Of(Drive drive) =>
        Defaults(drive).Concat(Speed(drive)).Concat(Load(drive)).Concat(Shocks(drive)).Concat(Frame(drive));

    private static IEnumerable<Note> Defaults(Drive drive)
    {
        var duty = drive.Duty;
        if (duty.Driver == Driver.Unspecified)
        {
            yield return Code.AssumedDriver.With();
        }

        if (!duty.HasAmbientC)
        {
            yield return Code.AssumedAmbient.With(drive.AmbientC);
        }

        if (!duty.HasStartsPerHour)
        {
            yield return Code.AssumedStarts.With(drive.StartsPerHour);
        }

        if (!duty.HasHoursPerDay)
        {
            yield return Code.AssumedHours.With(drive.HoursPerDay);
        }

        if (drive.BendingMomentNm > 0 && !duty.RotatingBending)
        {
            yield return Code.AssumedSteadyBending.With();
        }
    }

    private static IEnumerable<Note> Speed(Drive drive)
    {
        var speeds = drive.Speeds;
        if (speeds.FromPoles)
        {
            yield return Code.SpeedFromPoles.With(drive.Duty.Poles, speeds.DriverRpm);
        }

        if (speeds.AssumesFrequency)
        {
            yield return Code.AssumedFrequency.With(Speeds.AssumedFrequencyHz, Speeds.HighestFrequencyHz);
        }

        if (speeds.TopStandsIn)
        {
            yield return Code.TopSpeedStandsIn.With(speeds.TopRpm);
        }
        else if (drive.Duty is { VariableSpeed: true, HasMaxSpeedRpm: false })
        {
            yield return Code.AssumedTopSpeed.With(speeds.TopRpm);
        }

        if (speeds.HasGearbox)
        {
            yield return Code.BehindGearbox.With(speeds.GearRatio, speeds.DriverRpm, speeds.RatedRpm);
        }
    }

    private static IEnumerable<Note> Load(Drive drive)
    {
        if (drive.AssumesHeavyLoad)
        {
            yield return Code.AssumedHeavyLoad.With();
        }

        foreach (var note in MachineNotes.Of(drive.Duty.Machine, drive.Machine))
        {
            yield return note;
        }

        var givenClass = drive.Duty.LoadClass;
        if (drive.Machines.Count > 0 && givenClass != LoadClass.Unspecified && givenClass != drive.MachineClass)
        {
            yield return Code.HeavierLoadClass.With().Naming(Word(drive.LoadClass));
        }

        if (CorrectedClass(drive) is { } corrected)
        {
            yield return corrected;
        }

        if (drive.TorqueNm > drive.DriverTorqueNm)
        {
            yield return Code.LoadTorqueGoverns.With(drive.TorqueNm, drive.DriverTorqueNm);
        }
    }

    private static IEnumerable<Note> Shocks(Drive drive)
    {
        if (!drive.GivesDriverPeak)
        {
            yield return Code.AssumedPeak.With(drive.AssumedPeakRatio, drive.DriverPeakNm);
        }

        if (drive.Duty.ShockClass == ShockClass.Unspecified)
        {
            yield return Code.AssumedShockClass.With().Naming(Word(drive.ShockClass));
        }

        if (drive.Duty is { HasBrakeTorqueNm: true, BrakeSide: BrakeSide.Unspecified })
        {
            yield return Code.AssumedBrakeSide.With();
        }

        if (!drive.HasInertias)
        {
            yield return Code.AssumedMassFactor.With();
        }
    }

    private static IEnumerable<Note> Frame(Drive drive)
    {
        if (drive.DriverShaft.UsualMm is { } standardMm)
        {
            yield return Code.UsualMotorShaft.With(standardMm);
        }

        if (drive.Duty.MotorFrame.Length > 0 && (drive.Speeds.HasGearbox || drive.Frame.Frame is null))
        {
            yield return Code.FrameIsLabel.With().Naming(drive.Duty.MotorFrame);
            yield break;
        }

        if (drive.Frame.Frame is not { } frame || drive.Frame.ShaftMm(drive.Duty, drive.Speeds) is not { } usualMm)
        {
            yield break;
        }

        if (!drive.Duty.HasDriverShaftMm)
        {
            yield return (frame.VariesByMaker ? Code.ShaftVariesByMaker : Code.ShaftFromFrame)
                .With(usualMm)
                .Naming(frame.Standard, frame.Frame);
        }
        else if (Math.Abs(usualMm - drive.Duty.DriverShaftMm) > FrameName.SameShaftMm)
        {
            yield return Code
                .ShaftDiffersFromFrame.With(usualMm, drive.Duty.DriverShaftMm)
                .Naming(frame.Standard, frame.Frame);
        }
    }

    /// <summary>The load class rests on a correction only where every machine that gives it has one.</summary>
    private static Note? CorrectedClass(Drive drive)
    {
        var governing = drive.Machines.Where(machine => machine.LoadClass == drive.LoadClass).ToList();
        if (governing.Count == 0 || governing.Exists(machine => ClassCorrection(machine) is null))
        {
            return null;
        }

        var correction = ClassCorrection(governing[0])!;
        var note = Code.CorrectedMachineClass.With().Naming(correction.Printed, correction.Used);
        return note.Quoting(governing[0].Title, correction.Reason);
    }

    private static Correction? ClassCorrection(Machine machine) =>
        machine.Corrections.FirstOrDefault(correction => correction.Used == Word(machine.LoadClass));

    private static string Word(Enum loadOrShock) => loadOrShock.ToString().ToLowerInvariant();
}
