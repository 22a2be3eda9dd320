using Coupling.Contracts;
using Coupling.Duties;

namespace Coupling.Engine.Duties;

/// <summary>
/// What a duty must be like before it is sized: each field on its own, then the fields against each other.
/// </summary>
internal sealed class DutyRules
{
    private const int LongestText = 200;
    private const int MostListed = SizingEngine.MostListed;

    // A nameplate rounds both its power and its torque.
    private const double TorqueTolerance = 0.02;

    private static readonly DutyField[] Numbers = [.. DutyFields.All.Where(field => field.Bounds is not null)];

    private readonly Duty duty;
    private readonly CatalogIndex index;
    private readonly List<DutyViolation> violations = [];

    private DutyRules(Duty duty, CatalogIndex index) => (this.duty, this.index) = (duty, index);

    public static List<DutyViolation> Violations(Duty duty, string? coupling, CatalogIndex index)
    {
        var rules = new DutyRules(duty, index);
        rules.Ranges();
        rules.Words();
        rules.Preferences();
        rules.Coupling(coupling ?? "");
        rules.Completeness();
        rules.Contradictions();
        return rules.violations;
    }

    private void Ranges()
    {
        foreach (var field in Numbers)
        {
            if (field.ValueIn(duty) is { } value)
            {
                Within(field.Name, value as double? ?? (int)value, field.Bounds!);
            }
        }

        var cases = Listable("load_cases", duty.LoadCases.Count);
        for (var i = 0; i < cases; i++)
        {
            Within($"load_cases[{i}].torque_nm", duty.LoadCases[i].TorqueNm, Bounds.FromZero);
            Within($"load_cases[{i}].bending_moment_nm", duty.LoadCases[i].BendingMomentNm, Bounds.FromZero);
            Within($"load_cases[{i}].axial_force_kn", duty.LoadCases[i].AxialForceKn, Bounds.FromZero);
        }
    }

    private void Words()
    {
        Defined("driver", duty.Driver);
        Defined("load_class", duty.LoadClass);
        Defined("shock_class", duty.ShockClass);
        Defined("excitation_side", duty.ExcitationSide);
        Defined("brake_side", duty.BrakeSide);
        _ = IsText("tag", duty.Tag);
        Hub("driver_hub", duty.DriverHub);
        Hub("driven_hub", duty.DrivenHub);

        var canBeLabel = duty.LoadClass != LoadClass.Unspecified || duty.HasServiceFactor;
        if (IsText("machine", duty.Machine) && !canBeLabel && !index.Machines.Knows(duty.Machine))
        {
            Refuse(
                "machine",
                Code.UnknownMachine.With().Naming(duty.Machine).Naming(index.Machines.Suggest(duty.Machine))
            );
        }

        if (IsText("bore_tolerance", duty.BoreTolerance) && !BoreTolerances.Includes(duty.BoreTolerance))
        {
            Refuse("bore_tolerance", Code.UnknownTolerance.With().Naming(duty.BoreTolerance));
        }

        for (var i = 0; i < Listable("requires", duty.Requires.Count); i++)
        {
            var word = duty.Requires[i];
            if (
                (word.Length == 0 || IsText("requires", word))
                && !index.Catalog.Requirements.Any(known => known.Word == word)
            )
            {
                Refuse(
                    "requires",
                    Code.NotOneOf.With().Naming(word).Naming(index.Catalog.Requirements.Select(known => known.Word))
                );
            }
        }
    }

    private void Preferences()
    {
        foreach (var id in duty.Prefer.Take(Listable("prefer", duty.Prefer.Count)))
        {
            var known = index.Catalog.Series.Select(series => series.Id);
            if ((id.Length == 0 || IsText("prefer", id)) && !known.Contains(id))
            {
                Refuse("prefer", Code.NotOneOf.With().Naming(id).Naming(known));
            }
        }
    }

    private void Coupling(string coupling)
    {
        if (!IsText("coupling", coupling) || index.Couplings.ContainsKey(coupling))
        {
            return;
        }

        // Offer what may follow the longest beginning that is right.
        var parts = coupling.Split('/');
        var ofSeries = index
            .Variants.Where(v => v.Series.Id.Equals(parts[0], StringComparison.OrdinalIgnoreCase))
            .ToList();
        var variant = ofSeries.Find(v =>
            v.Variant.Id.Equals(parts.ElementAtOrDefault(1), StringComparison.OrdinalIgnoreCase)
        );
        var known =
            variant is not null ? variant.Sizes.Select(size => size.Size.Id)
            : ofSeries.Count > 0 ? ofSeries.Select(v => $"{v.Series.Id}/{v.Variant.Id}")
            : index.Catalog.Series.Select(series => series.Id);
        Refuse("coupling", Code.UnknownCoupling.With().Naming(coupling).Naming(known));
    }

    private void Completeness()
    {
        Demand("speed_rpm", !SpeedRules.TellsSpeed(duty), Code.Required);
        Demand("power_kw", !duty.HasPowerKw && !duty.HasTorqueNm, Code.PowerOrTorqueRequired);
        Demand("cylinders", duty.Driver == Driver.PistonEngine && !duty.HasCylinders, Code.CylindersRequired);

        var hasSide = duty.ExcitationSide != ExcitationSide.Unspecified;
        Together("excitation_order", duty.HasExcitationOrder, "excitation_torque_nm", duty.HasExcitationTorqueNm);
        Together("excitation_side", hasSide, "excitation_torque_nm", duty.HasExcitationTorqueNm);
        Together(
            "excitation_torque_nm",
            duty.HasExcitationTorqueNm,
            hasSide ? "excitation_side" : "excitation_order",
            hasSide || duty.HasExcitationOrder
        );
        Together("brake_torque_nm", duty.HasBrakeTorqueNm, "brake_side", duty.BrakeSide != BrakeSide.Unspecified);
        Together("ring_width_mm", duty.HasRingWidthMm, "sleeve_diameter_mm", duty.HasSleeveDiameterMm);
        Together("sleeve_diameter_mm", duty.HasSleeveDiameterMm, "ring_width_mm", duty.HasRingWidthMm);
    }

    private void Contradictions()
    {
        Demand("cylinders", duty.HasCylinders && duty.Driver != Driver.PistonEngine, Code.CylindersWithoutEngine);

        if (AreSound(SpeedRules.Fields) && SpeedRules.Contradiction(duty) is var (field, reason))
        {
            Refuse(field, reason);
        }

        var speeds = new Speeds(duty);
        if (duty.HasPowerKw && duty.HasTorqueNm && AreSound("power_kw") && AreSound(SpeedRules.Fields))
        {
            PowerAgainstTorque(speeds);
        }

        var frameText = IsText("motor_frame", duty.MotorFrame) ? duty.MotorFrame : "";
        var frame = FrameName.Read(frameText, duty.PowerKw, index.Catalog);
        if (frame.Problem != Code.None && !duty.HasDriverShaftMm && !speeds.HasGearbox)
        {
            Refuse("motor_frame", frame.Problem.With().Naming(duty.MotorFrame));
        }

        var frameShaftMm = speeds.HasGearbox ? null : frame.ShaftMm(duty, speeds);
        AgainstShaft("driver_shaft_mm", duty.HasDriverShaftMm ? duty.DriverShaftMm : frameShaftMm);
        AgainstShaft("driven_shaft_mm", duty.HasDrivenShaftMm ? duty.DrivenShaftMm : null);
    }

    private void PowerAgainstTorque(Speeds speeds)
    {
        var fromPowerNm = Drive.TorqueOf(duty.PowerKw, speeds.DriverRpm);

        // Poles give the lowest speed that such a motor may have, and the top of a range may lie anywhere.
        var tolerance = speeds.FromPoles ? 1 - Speeds.SlowestShareOfSynchronous : TorqueTolerance;
        if (!speeds.TopStandsIn && Math.Abs(duty.TorqueNm - fromPowerNm) > tolerance * fromPowerNm)
        {
            Refuse(
                "torque_nm",
                Code.PowerAndTorqueDisagree.With(duty.TorqueNm, duty.PowerKw, speeds.DriverRpm, fromPowerNm)
            );
        }
    }

    private void AgainstShaft(string field, double? shaftMm)
    {
        if (shaftMm is not { } mm || !AreSound(field))
        {
            return;
        }

        if (duty.HasHollowBoreMm && duty.HollowBoreMm >= mm)
        {
            Refuse("hollow_bore_mm", Code.NotBelowShaft.With(mm));
        }

        if (duty.HasSleeveDiameterMm && duty.SleeveDiameterMm <= mm)
        {
            Refuse("sleeve_diameter_mm", Code.NotAboveShaft.With(mm));
        }
    }

    private void Within(string field, double value, Bounds bounds)
    {
        if (!bounds.Contains(value))
        {
            var isAboveZero = bounds.Least == Bounds.AboveZero.Least;
            Refuse(
                field,
                isAboveZero ? Code.NotAboveZero.With(bounds.Most) : Code.OutOfRange.With(bounds.Least, bounds.Most)
            );
        }
    }

    /// <summary>How many items of a list to look at: none of one that is too long.</summary>
    private int Listable(string field, int count)
    {
        if (count > MostListed)
        {
            Refuse(field, Code.TooMany.With(MostListed));
        }

        return count > MostListed ? 0 : count;
    }

    private void Defined<T>(string field, T value)
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            var prefix = UpperSnake(typeof(T).Name);
            Refuse(
                field,
                Code.NotOneOf.With()
                    .Naming(value.ToString())
                    .Naming(Enum.GetNames<T>().Skip(1).Select(name => $"{prefix}_{UpperSnake(name)}"))
            );
        }

        static string UpperSnake(string name) => System.Text.Json.JsonNamingPolicy.SnakeCaseUpper.ConvertName(name);
    }

    private void Hub(string field, string choice)
    {
        if (IsText(field, choice) && !index.HubChoices.Contains(choice))
        {
            Refuse(field, Code.NotOneOf.With().Naming(choice).Naming(index.HubChoices));
        }
    }

    /// <summary>
    /// Whether there is a text to look at further. One that is too long or holds a control character is refused.
    /// </summary>
    private bool IsText(string field, string text)
    {
        var refusal =
            text.Length > LongestText ? Code.TooLong.With(LongestText)
            : text.AsSpan().ContainsAnyInRange('\0', '\u001f') ? Code.ControlCharacter.With()
            : null;
        if (refusal is not null)
        {
            Refuse(field, refusal);
        }

        return text.Length > 0 && refusal is null;
    }

    private void Together(string field, bool given, string other, bool otherGiven)
    {
        if (otherGiven && !given)
        {
            Refuse(field, Code.RequiredWith.With().Naming(other));
        }
    }

    private void Demand(string field, bool broken, Code code)
    {
        if (broken)
        {
            Refuse(field, code.With());
        }
    }

    private bool AreSound(params ReadOnlySpan<string> fields)
    {
        foreach (var violation in violations)
        {
            if (fields.Contains(violation.Field))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A field is refused once, for the first thing that is wrong with it.</summary>
    private void Refuse(string field, Note reason)
    {
        if (AreSound(field))
        {
            violations.Add(new DutyViolation(field, reason));
        }
    }
}
