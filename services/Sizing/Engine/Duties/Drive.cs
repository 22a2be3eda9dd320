using Coupling.Engine.Machines;

namespace Coupling.Engine.Duties;

/// <summary>A valid duty with its defaults applied and its names looked up: what every series is sized for.</summary>
internal sealed class Drive
{
    public const double NmPerKwAtOneRpm = 9550;
    public const double PlainStartRatio = 2.5;
    public const double SoftStartRatio = 1.5;
    public const double DefaultAmbientC = 30;
    public const double DefaultStartsPerHour = 10;
    public const double DefaultHoursPerDay = 24;

    /// <param name="duty">A valid one.</param>
    /// <param name="index">Has the names.</param>
    /// <param name="like">A drive with the same motor, whose names need not be read again.</param>
    public Drive(Duty duty, CatalogIndex index, Drive? like = null)
    {
        Duty = duty;
        Index = index;
        Speeds = new Speeds(duty);
        DriverTorqueNm = Math.Max(TorqueOf(duty.PowerKw, Speeds.RatedRpm), duty.TorqueNm * Speeds.GearRatio);
        Driver = duty.Driver == Driver.Unspecified ? Driver.ElectricMotor : duty.Driver;
        AmbientC = duty.HasAmbientC ? duty.AmbientC : DefaultAmbientC;
        StartsPerHour = duty.HasStartsPerHour ? duty.StartsPerHour : DefaultStartsPerHour;
        HoursPerDay = duty.HasHoursPerDay ? duty.HoursPerDay : DefaultHoursPerDay;

        Machine = like?.Duty.Machine == duty.Machine ? like.Machine : index.Machines.Read(duty.Machine);
        Machines = Machine?.Machines ?? [];
        MachineClass = Machine?.LoadClass ?? LoadClass.Unspecified;
        HasLoadClass = duty.LoadClass != LoadClass.Unspecified || Machines.Count > 0;
        LoadClass =
            !HasLoadClass ? LoadClass.Heavy
            : MachineClass > duty.LoadClass ? MachineClass
            : duty.LoadClass;
        IsReciprocating = Driver == Driver.PistonEngine || Machines.Any(machine => machine.Reciprocating);
        IsHoist = Machines.Any(machine => machine.Hoisting);

        Frame = like?.Frame ?? FrameName.Read(duty.MotorFrame, duty.PowerKw, Catalog);
        DriverShaft = Shaft.OfDriver(duty, Frame, Speeds, index);
        DrivenShaft = Shaft.OfLoad(duty, Catalog);
        if (DriverShaft.Mm is { } driverMm && DrivenShaft.Mm is { } drivenMm)
        {
            (ThinnerShaftMm, ThickerShaftMm) = (Math.Min(driverMm, drivenMm), Math.Max(driverMm, drivenMm));
        }

        Requires = [.. duty.Requires.Distinct()];
        NeedsTaperBushes = Requires.Contains(HubEntry.AnyTaperBush);
        NeedsNoBacklash = Requires.Contains("backlash-free");
        NeedsRigid = Requires.Contains("rigid");
        IsVertical = Requires.Contains("vertical");
        LoadCases = [.. duty.LoadCases];
        BendingMomentNm = LoadCases.Aggregate(duty.BendingMomentNm, (most, load) =>
            Math.Max(most, load.BendingMomentNm)
        );
        AxialForceKn = LoadCases.Aggregate(duty.AxialForceKn, (most, load) => Math.Max(most, load.AxialForceKn));
    }

    public Duty Duty { get; }

    public CatalogIndex Index { get; }

    public Catalog Catalog => Index.Catalog;

    public Speeds Speeds { get; }

    /// <summary>The driver's rated torque at the coupling.</summary>
    public double DriverTorqueNm { get; }

    /// <summary>T_N: the driver's rated torque, or the load's where that is given and higher.</summary>
    public double TorqueNm => Math.Max(DriverTorqueNm, Duty.LoadTorqueNm);

    public Driver Driver { get; }

    public bool IsServo => Driver is Driver.ServoMotor or Driver.StepperMotor;

    public double AmbientC { get; }

    public double StartsPerHour { get; }

    public double HoursPerDay { get; }

    /// <summary>Null where the duty names no machine, or one that is only a label.</summary>
    public MachineReading? Machine { get; }

    /// <summary>Every listed machine that the duty's name stands for.</summary>
    public IReadOnlyList<Machine> Machines { get; }

    /// <summary>The class that follows from <see cref="Machine"/>.</summary>
    public LoadClass MachineClass { get; }

    /// <summary>The class was given, or follows from the machine.</summary>
    public bool HasLoadClass { get; }

    /// <summary>Heavy unless <see cref="HasLoadClass"/>.</summary>
    public LoadClass LoadClass { get; }

    public bool AssumesHeavyLoad => !HasLoadClass && !Duty.HasServiceFactor;

    public ShockClass ShockClass =>
        Duty.ShockClass != ShockClass.Unspecified
            ? Duty.ShockClass
            : LoadClass switch
            {
                LoadClass.Uniform => ShockClass.Light,
                LoadClass.Moderate => ShockClass.Medium,
                _ => ShockClass.Heavy,
            };

    public bool IsReciprocating { get; }

    public bool NeedsTorsionalCalculation => IsReciprocating && !Duty.HasExcitationTorqueNm;

    public bool IsHoist { get; }

    public bool GivesDriverPeak => Duty.HasDriverPeakTorqueNm || Duty.HasDriverPeakFactor;

    public bool HasPeak => GivesDriverPeak || Duty.HasLoadPeakTorqueNm;

    /// <summary>
    /// The duty tells of frequent, stronger shocks or alternating loads, which no service factor covers.
    /// </summary>
    public bool HasStrongShocks =>
        Duty.ShockClass != ShockClass.Unspecified || Duty.ShockWhileRunning || Duty.Reversing;

    /// <summary>
    /// An inverter starts an electric motor softly. A servo's amplifier is built to give it its peak.
    /// </summary>
    public bool StartsSoftly => !IsServo && (Duty.SoftStart || (Duty.VariableSpeed && Driver == Driver.ElectricMotor));

    /// <summary>What the driver is taken to reach, over its rated torque, when no peak is given.</summary>
    public double AssumedPeakRatio => StartsSoftly ? SoftStartRatio : PlainStartRatio;

    /// <summary>T_AS at the coupling.</summary>
    public double DriverPeakNm =>
        GivesDriverPeak
            ? Math.Max(Duty.DriverPeakTorqueNm * Speeds.GearRatio, Duty.DriverPeakFactor * DriverTorqueNm)
            : AssumedPeakRatio * DriverTorqueNm;

    public bool HasInertias => Duty.HasDriverInertiaKgm2 && Duty.HasLoadInertiaKgm2;

    /// <summary>J_A at the coupling's speed.</summary>
    public double DriverInertiaKgm2 => Duty.DriverInertiaKgm2 * Speeds.GearRatio * Speeds.GearRatio;

    /// <summary>M_A = J_L / (J_A + J_L): how much of a torque on the driver reaches the coupling.</summary>
    public double DriverMassFactor =>
        HasInertias ? Duty.LoadInertiaKgm2 / (DriverInertiaKgm2 + Duty.LoadInertiaKgm2) : 1;

    /// <summary>M_L = J_A / (J_A + J_L).</summary>
    public double LoadMassFactor => HasInertias ? DriverInertiaKgm2 / (DriverInertiaKgm2 + Duty.LoadInertiaKgm2) : 1;

    /// <summary>T_i at the coupling.</summary>
    public double ExcitationNm => Duty.ExcitationTorqueNm * ExcitationRatio;

    public double ExcitationMassFactor =>
        Duty.ExcitationSide == ExcitationSide.Driver ? DriverMassFactor : LoadMassFactor;

    /// <summary>Its cycles for each revolution of the coupling.</summary>
    public double ExcitationOrder => Duty.ExcitationOrder * ExcitationRatio;

    public FrameName Frame { get; }

    public Shaft DriverShaft { get; }

    public Shaft DrivenShaft { get; }

    /// <summary>None unless both shafts are given.</summary>
    public double? ThinnerShaftMm { get; }

    /// <summary>None unless both shafts are given.</summary>
    public double? ThickerShaftMm { get; }

    /// <summary>Both shafts are given, and neither hub is to be left pilot-bored.</summary>
    public bool BoresBothSides => ThinnerShaftMm is not null && !DriverShaft.IsPilotBored && !DrivenShaft.IsPilotBored;

    public string[] Requires { get; }

    public bool NeedsTaperBushes { get; }

    public bool NeedsNoBacklash { get; }

    public bool NeedsRigid { get; }

    public bool IsVertical { get; }

    public LoadCase[] LoadCases { get; }

    /// <summary>The highest of all load cases.</summary>
    public double BendingMomentNm { get; }

    /// <summary>The highest of all load cases.</summary>
    public double AxialForceKn { get; }

    public double ScrewTorqueShare => Duty.HasScrewTorqueShare ? Duty.ScrewTorqueShare : 1;

    private double ExcitationRatio => Duty.ExcitationSide == ExcitationSide.Driver ? Speeds.GearRatio : 1;

    /// <summary>T_N = 9550 · P / n, with the catalogues' constant.</summary>
    public static double TorqueOf(double powerKw, double speedRpm) => NmPerKwAtOneRpm * powerKw / speedRpm;
}
