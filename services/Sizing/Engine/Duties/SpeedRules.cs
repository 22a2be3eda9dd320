namespace Coupling.Engine.Duties;

/// <summary>
/// A duty's speeds, poles and gear ratio against each other. A mix-up here is wrong by a whole gear ratio.
/// </summary>
internal static class SpeedRules
{
    public static readonly string[] Fields =
    [
        "speed_rpm",
        "max_speed_rpm",
        "driver_speed_rpm",
        "gear_ratio",
        "poles",
        "frequency_hz",
    ];

    /// <summary>Above any mains motor or industrial engine.</summary>
    private const double FastestPlainDriverRpm = 4000;

    public static bool TellsSpeed(Duty duty) =>
        duty.HasSpeedRpm
        || duty.HasDriverSpeedRpm
        || (duty.HasPoles && IsInductionMotor(duty))
        || (duty.VariableSpeed && duty.HasMaxSpeedRpm && !duty.HasPoles);

    /// <summary>The first contradiction, for a duty whose <see cref="Fields"/> are each sound.</summary>
    public static DutyViolation? Contradiction(Duty duty)
    {
        var speeds = new Speeds(duty);
        return AgainstTop(duty, speeds) ?? AgainstRatio(duty, speeds) ?? AgainstPoles(duty, speeds);
    }

    private static DutyViolation? AgainstTop(Duty duty, Speeds speeds) =>
        speeds.TopRpm < speeds.RatedRpm && !duty.VariableSpeed
            ? new("max_speed_rpm", Code.BelowSpeed.With(speeds.RatedRpm))
            : null;

    private static DutyViolation? AgainstRatio(Duty duty, Speeds speeds)
    {
        if (!duty.HasGearRatio || duty is { HasSpeedRpm: false, HasMaxSpeedRpm: false })
        {
            return null;
        }

        var outputRpm = duty.DriverSpeedRpm / duty.GearRatio;
        if (duty is { HasSpeedRpm: true, HasDriverSpeedRpm: true } && !Speeds.Agree(duty.SpeedRpm, outputRpm))
        {
            return new(
                "speed_rpm",
                Code.SpeedsDisagree.With(duty.SpeedRpm, duty.DriverSpeedRpm, duty.GearRatio, outputRpm)
            );
        }

        var mayBeFast = duty.Driver is Driver.Turbine or Driver.ServoMotor || duty.HasDriverSpeedRpm || duty.HasPoles;
        return speeds.DriverRpm > FastestPlainDriverRpm && !mayBeFast
            ? new(
                duty.HasSpeedRpm ? "speed_rpm" : "max_speed_rpm",
                Code.NotTheOutputSpeed.With(duty.GearRatio, speeds.DriverRpm)
            )
            : null;
    }

    private static DutyViolation? AgainstPoles(Duty duty, Speeds speeds)
    {
        if (!duty.HasPoles || !IsInductionMotor(duty))
        {
            return null;
        }

        if (int.IsOddInteger(duty.Poles))
        {
            return new("poles", Code.NotEven.With());
        }

        var (lowHz, highHz) = duty.HasFrequencyHz
            ? (duty.FrequencyHz, duty.FrequencyHz)
            : (Speeds.AssumedFrequencyHz, Speeds.HighestFrequencyHz);
        var slowestRpm = Speeds.SlowestShareOfSynchronous * Speeds.SynchronousRpm(duty.Poles, lowHz);
        var fastestRpm = Speeds.SynchronousRpm(duty.Poles, highHz);

        // An output speed is rounded, and the ratio multiplies that.
        var slack = speeds.HasGearbox && !duty.HasDriverSpeedRpm ? 1 + Speeds.Tolerance : 1;
        var fits = speeds.DriverRpm >= slowestRpm && speeds.DriverRpm <= fastestRpm * slack;
        return fits || (duty.VariableSpeed && !speeds.HasGearbox)
            ? null
            : new("poles", Code.PolesAndSpeedDisagree.With(duty.Poles, slowestRpm, fastestRpm, speeds.DriverRpm));
    }

    private static bool IsInductionMotor(Duty duty) => duty.Driver is Driver.Unspecified or Driver.ElectricMotor;
}
