using Coupling.TableFiles;

namespace Coupling.Enquiries.Rows;

/// <summary>A figure that cannot be what its column says is read as what it must be, or stops the row.</summary>
internal static class Plausibility
{
    private const string Peak = "driver_peak_torque_nm";
    private const string PeakFactor = "driver_peak_factor";
    private const double HighestMultiple = 6;
    private const double HighestUsualPercent = 450;
    private const double ThinnestShaftMm = 6;
    private const double TorqueOfThinShaftsNm = 5;

    // None of these is a motor's power in kW.
    private static readonly double[] FlangeRatings = [6, 10, 16, 25, 40, 63, 64, 100];

    public static void Check(DraftRow draft)
    {
        PeakTorque(draft);
        if (draft[PeakFactor] is { Value: double percent and >= 100, Unit: null })
        {
            draft.Set(PeakFactor, percent / 100);
        }

        WeakPower(draft);
        if (draft["ambient_c"] is { Column.IsWeak: true, Value: double and (< 15 or > 60) })
        {
            draft.Hold(
                draft.HeaderOf("ambient_c"),
                $"it is taken for the air around the coupling, but may be another temperature"
            );
        }

        foreach (var shaft in (ReadOnlySpan<string>)["driver_shaft_mm", "driven_shaft_mm"])
        {
            if (
                draft[shaft] is { Unit: null, Value: double mm and > 0 and < ThinnestShaftMm }
                && draft.RatedTorqueNm > TorqueOfThinShaftsNm
            )
            {
                draft.Stop(
                    draft.HeaderOf(shaft),
                    shaft,
                    $"{mm} mm is too thin for this torque; if it is inches, give the unit"
                );
            }
        }

        if (draft["brake"] is not null && !draft.Duty.HasBrakeTorqueNm)
        {
            draft.Doubt(draft.HeaderOf("brake"), "brake_torque_nm", $"there is a brake; give its torque");
        }
    }

    /// <summary>
    /// Motor tables give the peak in per cent of the rated torque, or as its multiple, and often say neither.
    /// </summary>
    private static void PeakTorque(DraftRow draft)
    {
        if (draft[Peak] is not { Value: double peak and > 0 } stated || draft.RatedTorqueNm is not { } ratedNm)
        {
            return;
        }

        double? factor = stated.Unit is not null
            ? null
            : peak switch
            {
                >= 1 and <= HighestMultiple => peak,
                >= 100 and <= 100 * HighestMultiple => peak / 100,
                _ => null,
            };
        if (peak < ratedNm && factor is { } multiple)
        {
            draft.Duty.ClearDriverPeakTorqueNm();
            var other = draft.Number(PeakFactor) is { } given and < 100 ? given : 0;
            draft.Set(PeakFactor, draft.IsAnswered(PeakFactor) && other > 0 ? other : Math.Max(multiple, other));
        }
        else if (peak < ratedNm)
        {
            draft.Stop(
                draft.HeaderOf(Peak),
                Peak,
                $"a peak of {peak:0.##} Nm is below the rated torque of {ratedNm:0.#} Nm"
            );
        }
        else if (factor * ratedNm > peak && peak <= HighestUsualPercent)
        {
            draft.Stop(
                draft.HeaderOf(Peak),
                Peak,
                $"{peak} may be newton metres, or a share of the rated torque; give the unit"
            );
        }
    }

    private static void WeakPower(DraftRow draft)
    {
        if (draft["power_kw"] is not { Column: { IsWeak: true } column, Value: double power } stated)
        {
            return;
        }

        var name = ColumnName.Key(column.Header);
        if (name is "pn" or "p" && stated.Unit is null && FlangeRatings.Contains(power))
        {
            draft.Doubt(column.Header, "power_kw", $"{power} may be a pressure rating; give the power with its unit");
        }
        else if (HeaderMeaning.Of(column.Header)?.Doubt >= HeaderMeaning.Weak)
        {
            draft.Hold(column.Header, $"it may be the power that the machine absorbs, and the motor can deliver more");
        }
    }
}
