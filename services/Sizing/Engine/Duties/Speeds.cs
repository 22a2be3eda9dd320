namespace Coupling.Engine.Duties;

/// <summary>The coupling's speeds, from whichever of them a duty gives, its motor's poles and its gearbox.</summary>
internal sealed class Speeds
{
    public const double AssumedFrequencyHz = 50;
    public const double HighestFrequencyHz = 60;

    /// <summary>Gear ratios and nameplate speeds are rounded, so speeds that are this near are the same.</summary>
    public const double Tolerance = 0.05;

    /// <summary>
    /// An induction motor runs below its synchronous speed, but well above that of the next number of poles.
    /// </summary>
    public const double SlowestShareOfSynchronous = 0.8;

    public Speeds(Duty duty)
    {
        var stepsSpeed =
            duty is { HasSpeedRpm: true, HasDriverSpeedRpm: true } && !Agree(duty.DriverSpeedRpm, duty.SpeedRpm);
        HasGearbox = duty.HasGearRatio || stepsSpeed;
        GearRatio =
            duty.HasGearRatio ? duty.GearRatio
            : stepsSpeed ? duty.DriverSpeedRpm / duty.SpeedRpm
            : 1;
        FromPoles = duty is { HasPoles: true, HasSpeedRpm: false, HasDriverSpeedRpm: false };
        TopStandsIn = duty is { HasPoles: false, HasSpeedRpm: false, HasDriverSpeedRpm: false };
        AssumesFrequency = FromPoles && !duty.HasFrequencyHz;

        var (lowestRpm, highestRpm) = FromPoles ? OfPoles(duty) : AsGiven(duty);
        RatedRpm = lowestRpm;
        TopRpm = duty.HasMaxSpeedRpm ? duty.MaxSpeedRpm : highestRpm;
        WorstTopRpm =
            AssumesFrequency && !duty.HasMaxSpeedRpm ? TopRpm * HighestFrequencyHz / AssumedFrequencyHz : TopRpm;
    }

    /// <summary>n: the lowest at which the full power is delivered.</summary>
    public double RatedRpm { get; }

    public double TopRpm { get; }

    /// <summary>
    /// The top at 60 Hz where the supply's frequency decides it and is not given; else the top itself.
    /// </summary>
    public double WorstTopRpm { get; }

    /// <summary>An inverter may keep a motor below its rated speed.</summary>
    public double LowestRpm => Math.Min(RatedRpm, TopRpm);

    public bool HasGearbox { get; }

    /// <summary>i; 1 without a gearbox.</summary>
    public double GearRatio { get; }

    public double DriverRpm => RatedRpm * GearRatio;

    public bool FromPoles { get; }

    public bool AssumesFrequency { get; }

    /// <summary>Only the top of a speed range is known.</summary>
    public bool TopStandsIn { get; }

    public static bool Agree(double aRpm, double bRpm) => Math.Abs(aRpm - bRpm) <= Tolerance * Math.Max(aRpm, bRpm);

    public static double SynchronousRpm(int poles, double frequencyHz) => 120 * frequencyHz / poles;

    /// <summary>
    /// The largest full-load slip in the motor tables of Innomotics, Bonfiglioli, Alstom and the Y series.
    /// </summary>
    private static double LargestSlip(double powerKw) =>
        powerKw switch
        {
            <= 0.25 => 0.14,
            <= 3 => 0.11,
            <= 7.5 => 0.07,
            <= 22 => 0.04,
            <= 90 => 0.03,
            _ => 0.02,
        };

    private (double LowestRpm, double HighestRpm) OfPoles(Duty duty)
    {
        var synchronousRpm = SynchronousRpm(duty.Poles, duty.HasFrequencyHz ? duty.FrequencyHz : AssumedFrequencyHz);
        var powerKw = duty.HasPowerKw ? duty.PowerKw : duty.TorqueNm * synchronousRpm / Drive.NmPerKwAtOneRpm;
        return (synchronousRpm * (1 - LargestSlip(powerKw)) / GearRatio, synchronousRpm / GearRatio);
    }

    private (double LowestRpm, double HighestRpm) AsGiven(Duty duty)
    {
        var ownRpm = duty.HasSpeedRpm ? duty.SpeedRpm : duty.MaxSpeedRpm;
        if (!duty.HasDriverSpeedRpm)
        {
            return (ownRpm, ownRpm);
        }

        var drivenRpm = duty.DriverSpeedRpm / GearRatio;
        return duty.HasSpeedRpm ? (Math.Min(ownRpm, drivenRpm), Math.Max(ownRpm, drivenRpm)) : (drivenRpm, drivenRpm);
    }
}
