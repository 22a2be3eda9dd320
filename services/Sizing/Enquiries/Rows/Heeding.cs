using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.TableFiles;

namespace Coupling.Enquiries.Rows;

/// <summary>
/// What one piece of free text does to a row. What can enlarge a coupling or rule one out goes into the duty, where it
/// only ever makes that harder; or it stops the row. Each method says whether the text is thereby fully dealt with.
/// </summary>
/// <param name="draft">The row.</param>
/// <param name="column">The text's header; empty for a note.</param>
/// <param name="text">As written.</param>
/// <param name="notation">Of its figures.</param>
internal sealed class Heeding(DraftRow draft, string column, string text, Notation notation)
{
    private const double AssumedAmbientC = 30;
    private const double MildestColdC = -10;
    private const double HarmlessFluidC = 80;
    private const double Rounding = 1.03;

    private readonly Duty duty = draft.Duty;
    private readonly string quoted = Phrase.Quote(text);

    /// <returns>False if a person should still see the text.</returns>
    public bool Heed(Mention mention, Gearbox gearbox) =>
        mention.Topic switch
        {
            Topic.Explosion => Require("atex"),
            Topic.Zone => Require("atex") && column.Length == 0,
            Topic.BacklashFree => Require("backlash-free"),
            Topic.FailSafe => Require("fail-safe"),
            Topic.Reversing => Set("reversing", true),
            Topic.Shocks => Set("load_class", LoadClass.Heavy),
            Topic.Inverter => Inverter(),
            Topic.Ambient => Ambient(mention),
            Topic.Heat => !duty.HasAmbientC
                && Ask("ambient_c", $"{quoted} speaks of heat or cold; give the ambient temperature"),
            Topic.Temperature => Temperature(mention),
            Topic.FluidTemperature => Figure(mention, Dimension.Temperature)
                is >= 2 * MildestColdC
                    and <= HarmlessFluidC,
            Topic.Engine => Engine(),
            Topic.OtherDriver => duty.Driver != Driver.Unspecified
                ? duty.Driver != Driver.ElectricMotor
                : Ask("driver", $"{quoted} speaks of another driver than an electric motor; give the driver"),
            Topic.Brake or Topic.BrakeMotor => Brake(mention),
            Topic.Gear => Gear(gearbox),
            Topic.Spacer => Raise("shaft_gap_mm", duty.ShaftGapMm, Figure(mention, Dimension.Length))
                || duty.HasShaftGapMm
                || Ask("shaft_gap_mm", $"{quoted} speaks of a spacer; give the gap between the shafts"),
            Topic.Starts => Raise("starts_per_hour", duty.StartsPerHour, Figure(mention, Dimension.Number)),
            Topic.Overload => Overload(mention),
            Topic.ServiceFactor => ServiceFactor(Figure(mention, Dimension.Number)),
            Topic.Power => Power(mention),
            Topic.PowerUnit => draft["power_kw"] is { Unit: null }
                && Ask("power_kw", $"{quoted} may give the unit of the power; give the power with its unit"),
            Topic.Torque => Torque(mention, gearbox),
            Topic.Speed => Speed(mention, gearbox),
            Topic.Shaft => Figure(mention, Dimension.Length) is { } mm
                && (mm == duty.DriverShaftMm || mm == duty.DrivenShaftMm),
            _ => false,
        };

    /// <summary>
    /// A ratio in free text counts like one in a column, so it is taken before the gearbox is looked at.
    /// </summary>
    public void TakeRatio(Mention mention)
    {
        var figure = mention.Figure.Length > 0 ? mention.Figure : mention.Words;
        if (
            !duty.HasGearRatio
            && !draft.IsAnswered("gear_ratio")
            && DriveSpellings.Ratio(figure, notation) is { Problem: null, Value: double ratio and > 1 }
        )
        {
            draft.Set(ListFields.Named("gear_ratio"), new StatedValue(ratio, new DriveColumn(-1, column, null)));
        }
    }

    private double? Figure(Mention mention, Dimension dimension) => Figure(mention.Figure, dimension);

    private double? Figure(string figure, Dimension dimension) =>
        Quantity.Parse(figure, dimension, notation) is { Problem: null } asInFile ? asInFile.Value
        : Quantity.Parse(figure, dimension, notation with { DecimalMark = DecimalMark.Unknown })
            is { Problem: null } alone
            ? alone.Value
        : null;

    /// <summary>Stops the row, unless a person has answered just this.</summary>
    private bool Ask(string field, Phrase cause)
    {
        if (!draft.IsAnswered(field))
        {
            draft.Doubt(column, field, cause);
        }

        return !draft.IsAnswered(field);
    }

    private bool Set(string field, object value)
    {
        if (!draft.IsAnswered(field))
        {
            draft.Set(field, value);
        }

        return !draft.IsAnswered(field);
    }

    private bool Require(string word) => Set("requires", new[] { word });

    private bool Raise(string field, double now, double? figure) =>
        figure is { } value && (value <= now || Set(field, value));

    // An inverter lowers the assumed peak, which is wrong for a motor that may also start without it.
    private bool Inverter() =>
        duty.VariableSpeed
        || (!Mentions.IsHedged(text) && draft["variable_speed"] is null && Set("variable_speed", true));

    private bool Ambient(Mention mention)
    {
        var (from, to) = Spellings.Range(mention.Figure) ?? (mention.Figure, mention.Figure);
        if (Figure(from, Dimension.Temperature) is not { } low || Figure(to, Dimension.Temperature) is not { } high)
        {
            return !duty.HasAmbientC
                && Ask("ambient_c", $"{quoted} speaks of heat or cold; give the ambient temperature");
        }

        // A cold figure alone is the low end of a range whose other end is not known.
        draft.NoteCold(low);
        var overrules = draft["ambient_c"]?.Column is not null && high > duty.AmbientC;
        var counts = duty.HasAmbientC ? high > duty.AmbientC : high >= 0;
        return (!counts || Set("ambient_c", high)) && !overrules;
    }

    private bool Temperature(Mention mention) =>
        !duty.HasAmbientC
        && Figure(mention, Dimension.Temperature) is not (>= MildestColdC and <= AssumedAmbientC)
        && Ask("ambient_c", $"{quoted} may be the temperature around the coupling; give the ambient temperature");

    private bool Engine()
    {
        if (duty.Driver != Driver.Unspecified)
        {
            return duty.Driver == Driver.PistonEngine;
        }

        return (duty.HasCylinders ? duty.Cylinders : DriveSpellings.CylindersIn(text)) is { } cylinders
            ? Set("driver", Driver.PistonEngine) && Set("cylinders", cylinders)
            : Ask("driver", $"{quoted} speaks of an engine; give the driver, and its cylinders");
    }

    private bool Brake(Mention mention)
    {
        var hasUnit = mention.Figure.Any(char.IsLetter);
        var isKnown =
            Raise("brake_torque_nm", duty.BrakeTorqueNm, hasUnit ? Figure(mention, Dimension.Torque) : null)
            || duty.HasBrakeTorqueNm;
        if (isKnown && mention.Topic == Topic.BrakeMotor && duty.BrakeSide == BrakeSide.Unspecified)
        {
            Set("brake_side", BrakeSide.Driver);
        }

        return isKnown || Ask("brake_torque_nm", $"{quoted} speaks of a brake; give its torque");
    }

    private bool Gear(Gearbox gearbox) =>
        gearbox.IsThere
        || draft.Position == GearboxSide.Motor
        || (
            !gearbox.IsOutputAlone
            && (
                draft.Position is null
                    ? Ask(
                        "position",
                        $"{quoted} speaks of a gearbox or a belt; give the position, and the ratio for a coupling on the output"
                    )
                    : Ask("gear_ratio", $"{quoted} speaks of a gearbox or a belt; give its ratio")
            )
        );

    private bool Overload(Mention mention)
    {
        var figure = DriveSpellings.PeakFactor(mention.Figure, notation) is { Problem: null, Value: double read }
            ? read
            : (double?)null;
        var factor = figure >= 100 ? figure / 100 : figure;

        // A figure below the assumed peak may be a brief overload, which says nothing of the start.
        return factor <= duty.DriverPeakFactor
            || (
                factor >= 2.5
                    ? Set("driver_peak_factor", factor.Value)
                    : factor is null && Ask("driver_peak_factor", $"{quoted} speaks of a peak torque; give the peak")
            );
    }

    private bool ServiceFactor(double? factor) =>
        factor <= Math.Max(Nameplate.HighestServiceFactor, duty.ServiceFactor)
        || Ask("service_factor", $"{quoted} may ask for a service factor; give it");

    private bool Power(Mention mention)
    {
        var unit = mention.Figure.Any(char.IsLetter) ? "" : draft["power_kw"]?.Unit?.Symbol;
        var powerKw = Figure($"{mention.Figure} {unit}", Dimension.Power);
        return powerKw <= duty.PowerKw * Rounding
            || (
                duty.HasPowerKw
                && Ask(
                    "power_kw",
                    $"{quoted} may be a higher power than the {duty.PowerKw:0.##} kW that were read; give the power that counts"
                )
            );
    }

    private bool Torque(Mention mention, Gearbox gearbox)
    {
        double?[] known =
        [
            draft.RatedTorqueNm,
            draft.TorqueAt(gearbox.OutputRpm),
            duty.DriverPeakTorqueNm,
            duty.LoadPeakTorqueNm,
            duty.BrakeTorqueNm,
        ];
        var torqueNm = mention.Figure.Any(char.IsLetter) ? Figure(mention, Dimension.Torque) : null;
        return torqueNm <= known.Max() * Rounding
            || Ask(
                "load_peak_torque_nm",
                $"{quoted} may be a higher torque than any that was read; give it as a peak or as the rated torque"
            );
    }

    private bool Speed(Mention mention, Gearbox gearbox)
    {
        double?[] known = [draft.DriverRpm, gearbox.OutputRpm, duty.SpeedRpm, duty.MaxSpeedRpm];
        var speedRpm = Figure(mention, Dimension.Speed);
        if (known.Any(each => Gearbox.Agree(each, speedRpm)))
        {
            return true;
        }

        var isInRange = duty.VariableSpeed && speedRpm <= known.Max();
        return !isInRange
            && Ask(
                speedRpm > known.Max() ? "max_speed_rpm" : "speed_rpm",
                $"{quoted} speaks of a second speed; give the coupling’s lowest speed at full power, and its highest"
            );
    }
}
