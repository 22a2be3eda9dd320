namespace Coupling.Engine.Duties;

/// <summary>The standard IEC motors, as the makers' motor tables list them.</summary>
internal static class StandardMotors
{
    /// <summary>The rows for a motor of the duty's power and speed that sits on the coupling.</summary>
    public static IEnumerable<MotorRow> Like(Duty duty, Speeds speeds, CatalogIndex index)
    {
        var isMotor = duty.Driver is Driver.Unspecified or Driver.ElectricMotor;
        return !isMotor || !duty.HasPowerKw || speeds.HasGearbox || speeds.TopStandsIn
            ? []
            : index.MotorRows[CatalogIndex.Watts(duty.PowerKw)].Where(row => RunsAt(row.Assignment, speeds.RatedRpm));
    }

    /// <summary>
    /// Where the tables put such a motor in several frames, the thickest shaft. None once a frame is named.
    /// </summary>
    public static double? UsualShaftMm(Duty duty, Speeds speeds, CatalogIndex index) =>
        duty.MotorFrame.Length > 0 ? null : Like(duty, speeds, index).Max(row => row.ShaftMm);

    public static bool RunsAt(MotorAssignment row, double rpm) =>
        rpm <= row.SpeedRpm && rpm > Speeds.SlowestShareOfSynchronous * row.SpeedRpm;
}
