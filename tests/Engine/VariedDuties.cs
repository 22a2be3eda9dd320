using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;

namespace Coupling.Engine.Tests;

/// <summary>Valid duties from a seed, from a servo axis to a mill, that between them reach every check.</summary>
internal static class VariedDuties
{
    private static readonly double[] Speeds = [40, 120, 500, 740, 990, 1460, 1485, 1780, 2950, 6000, 12_000];
    private static readonly double[] Shafts =
    [
        6,
        8,
        10,
        14,
        19,
        24,
        28,
        32,
        38,
        42,
        48,
        55,
        60,
        60.325,
        65,
        75,
        80,
        95,
        110,
        120,
        140,
        180,
        220,
        340,
    ];
    private static readonly string[] Machines =
    [
        "mixer",
        "fan",
        "centrifugal pump",
        "crusher",
        "rotary kiln",
        "agitator",
        "piston pump",
    ];
    private static readonly string[] Words =
    [
        "atex",
        "backlash-free",
        "fail-safe",
        "taper-bush",
        "vertical",
        "flange",
        "elastic",
    ];

    public static Duty From(int seed)
    {
        // A seeded Random is documented to keep its sequence, and only exact arithmetic follows, so a seed is the same
        // duty everywhere.
        var random = new Random(seed);
        var shaft = random.Next(Shafts.Length);
        var torqueNm = Shafts[shaft] * Shafts[shaft] * Shafts[shaft] * random.Next(2, 60) / 10_000;
        var duty = new Duty
        {
            TorqueNm = torqueNm,
            SpeedRpm = Pick(Speeds),
            LoadClass = (LoadClass)random.Next(4),
            Driver = (Driver)random.Next(5),
        };

        Sometimes(duty.Driver == Driver.PistonEngine ? 100 : 0, () => duty.Cylinders = random.Next(1, 13));
        Sometimes(90, () => duty.DriverShaftMm = Shafts[shaft]);
        Sometimes(85, () => duty.DrivenShaftMm = Shafts[Math.Clamp(shaft + random.Next(-1, 2), 0, Shafts.Length - 1)]);
        Sometimes(30, () => duty.Machine = Pick(Machines));
        Sometimes(15, () => duty.ServiceFactor = 1 + (random.Next(8) / 4.0));
        Sometimes(60, () => duty.AmbientC = random.Next(-35, 95));
        Sometimes(30, () => duty.StartsPerHour = random.Next(250));
        Sometimes(30, () => duty.HoursPerDay = random.Next(1, 25));
        Sometimes(15, () => duty.MaxSpeedRpm = duty.SpeedRpm * 1.5);
        Sometimes(15, () => duty.SoftStart = true);
        Sometimes(10, () => duty.Reversing = true);
        Sometimes(15, () => duty.RadialOffsetMm = random.Next(6) / 10.0);
        Sometimes(15, () => duty.AngularOffsetDeg = random.Next(12) / 10.0);
        Sometimes(10, () => duty.AxialOffsetMm = random.Next(15) / 10.0);
        Sometimes(10, () => duty.KeyLengthMm = Shafts[shaft] * 1.25);
        Sometimes(5, () => duty.ShaftGapMm = random.Next(40));
        Sometimes(20, () => duty.DriverPeakTorqueNm = torqueNm * random.Next(2, 5));
        Sometimes(10, () => duty.LoadPeakTorqueNm = torqueNm * random.Next(1, 4));
        Sometimes(30, () =>
            (duty.DriverInertiaKgm2, duty.LoadInertiaKgm2) = (torqueNm / 400, torqueNm / random.Next(50, 900))
        );
        Sometimes(15, () =>
            (duty.ExcitationTorqueNm, duty.ExcitationOrder, duty.ExcitationSide) = (
                torqueNm / 5,
                random.Next(1, 4),
                (ExcitationSide)random.Next(1, 3)
            )
        );
        Sometimes(5, () => duty.BendingMomentNm = torqueNm / 2);
        Sometimes(5, () => duty.AxialForceKn = random.Next(1, 40));
        Sometimes(15, () => duty.Requires.Add(Pick(Words)));
        Sometimes(5, () => duty.MaxOuterDiameterMm = Shafts[shaft] * 3);
        return duty;

        T Pick<T>(T[] values) => values[random.Next(values.Length)];

        void Sometimes(int percent, Action change)
        {
            if (random.Next(100) < percent)
            {
                change();
            }
        }
    }

    /// <summary>
    /// The duty of this seed, often with a brake, a gearbox, an inverter, a servo motor or a pilot-bored hub.
    /// </summary>
    public static Duty WithDriveTrain(int seed)
    {
        var (duty, random) = (From(seed), new Random(~seed));
        Sometimes(20, () => (duty.BrakeTorqueNm, duty.BrakeSide) = (duty.TorqueNm * 2, (BrakeSide)random.Next(3)));
        Sometimes(15, () => duty.DriverPeakFactor = 1.5 + (random.Next(8) / 4.0));
        Sometimes(15, () => duty.VariableSpeed = true);
        Sometimes(10, () => duty.LoadTorqueNm = duty.TorqueNm * random.Next(6, 13) / 10);
        Sometimes(duty.SpeedRpm < 200 ? 70 : 0, () => (duty.GearRatio, duty.TorqueNm) = (12, duty.TorqueNm / 12));
        Sometimes(duty.Driver == Driver.Unspecified ? 25 : 0, () => duty.Driver = Driver.ServoMotor);
        Sometimes(5, () => duty.DrivenHub = "pilot-bored");
        Sometimes(duty is { SpeedRpm: 2950, HasMaxSpeedRpm: false, Driver: Driver.ElectricMotor } ? 100 : 0, () =>
        {
            duty.ClearSpeedRpm();
            duty.Poles = 2;
        });
        return duty;

        void Sometimes(int percent, Action change)
        {
            if (random.Next(100) < percent)
            {
                change();
            }
        }
    }
}
