using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose.Drives;

/// <summary>
/// Rated, peak and brake torques. Behind a gearbox a duty takes the driver's torques at the driver's own shaft.
/// </summary>
internal static class TorqueReading
{
    // A printed torque is rounded, and behind a gearbox it is less the losses.
    private const double MostOfCalculated = 1.05;
    private const double LeastOfCalculated = 0.6;

    public static void Read(DriveDraft drive, CouplingPlace place)
    {
        var torques = drive.Figures(figure =>
            figure is { Measure: Measure.Torque, Value: > 0 }
            && !figure.Says(Cue.Part)
            && figure.Label.Party != Party.Coupling
        );
        var brakes = torques.FindAll(torque => torque.Says(Cue.Brake) && !IsOnlyBrakeMotor(torque));
        var peaks = torques.Except(brakes).Where(torque => torque.Says(Cue.Peak, Cue.Max)).ToList();
        var rated = torques.Except(brakes).Except(peaks).ToList();
        if (drive.Has("power_kw"))
        {
            CompareWithPower(drive, rated);
        }
        else if (!drive.IsAsked("power_kw"))
        {
            ReadRated(drive, place, rated);
        }

        var knowsRatio =
            place is CouplingPlace.Direct or CouplingPlace.Motor
            || drive.Has("gear_ratio")
            || drive.Has("driver_speed_rpm");
        ReadPeaks(drive, place, knowsRatio, peaks);
        ReadBrake(drive, place, knowsRatio ? brakes : []);
    }

    private static bool IsOnlyBrakeMotor(Figure torque) =>
        torque.Says(Cue.Motor, Cue.Gearmotor)
        && torque.Says(Cue.Output, Cue.Torque)
        && !torque.Token.Around(3, 2).Any(token => token.Has(Cue.Brake) && token.Party == Party.None);

    private static bool IsOfLoad(Figure torque) =>
        torque.Says(Cue.Load) && !torque.Token.Before(4).Any(token => token.Key is "full")
        || (torque.Label.SureParty == Party.Machine && torque.Says(Cue.Machine, Cue.Driven));

    private static void CompareWithPower(DriveDraft drive, List<Figure> rated)
    {
        double?[] speeds =
        [
            drive.NumberOf("speed_rpm"),
            drive.NumberOf("driver_speed_rpm"),
            drive.NumberOf("driver_speed_rpm") / drive.NumberOf("gear_ratio"),
        ];
        var calculated = speeds.Select(rpm => Nameplate.NmPerKwAtOneRpm * drive.NumberOf("power_kw") / rpm).ToList();
        var covered = rated.Where(torque =>
            calculated.Exists(nm =>
                torque.Value / nm is <= MostOfCalculated and var share
                && (share >= LeastOfCalculated || IsOfLoad(torque))
            )
        );
        drive.SetAside([.. covered], $"the power gives this torque, or more");
    }

    private static void ReadRated(DriveDraft drive, CouplingPlace place, List<Figure> rated)
    {
        var drivers = rated.FindAll(torque => !IsOfLoad(torque));
        var atOutput = drivers.FindAll(torque =>
            torque.Says(Cue.Output) && !torque.Says(Cue.Motor, Cue.Engine)
            || torque.Label.SureParty == Party.Gearbox && !torque.Says(Cue.Input)
        );
        if (place == CouplingPlace.Output && atOutput.Count == drivers.Count && atOutput.Count > 0)
        {
            drive.PlaceOne("torque_nm", atOutput, blocks: true);
            TakeGearboxAsDriver(drive);
        }
        else if (
            place == CouplingPlace.Direct
            || (place == CouplingPlace.Motor && atOutput.Count == 0)
            || drivers.TrueForAll(torque =>
                torque.Label.SureParty == Party.Driver && (drive.Has("gear_ratio") || drive.Has("driver_speed_rpm"))
            )
        )
        {
            var agree =
                drivers.Count > 0
                && drivers.Max(torque => torque.Value) <= drivers.Min(torque => torque.Value) * MostOfCalculated;
            if (agree)
            {
                drive.PlaceHighest("torque_nm", drivers);
                drive.SetAside(
                    rated.Except(drivers).Where(load => load.Value <= drive.NumberOf("torque_nm")),
                    $"less than the driver's torque"
                );
            }
            else if (drivers.Count > 0)
            {
                drive.AskWhich("torque_nm", drivers, blocks: true);
            }
        }

        if (!drive.Has("torque_nm") && !drive.IsAsked("torque_nm"))
        {
            drive.Ask("power_kw", $"What is the driver's rated power, or its torque?", blocks: true);
        }
    }

    /// <summary>With a ratio the output torque would be multiplied again, so only the output speed is kept.</summary>
    private static void TakeGearboxAsDriver(DriveDraft drive)
    {
        if (!drive.Has("speed_rpm") && drive.NumberOf("driver_speed_rpm") / drive.NumberOf("gear_ratio") is { } rpm)
        {
            var sources = drive.Tokens.Select(token => token.Figure).OfType<Figure>();
            drive.Place(
                "speed_rpm",
                rpm,
                sources.Where(figure => figure.IsPlaced && (figure.Measure == Measure.Speed || Gearing.IsRatio(figure)))
            );
        }

        foreach (var field in (string[])["gear_ratio", "driver_speed_rpm", "poles", "frequency_hz"])
        {
            drive.Remove(field);
        }

        if (!drive.Has("speed_rpm") && !drive.Has("max_speed_rpm"))
        {
            drive.Ask("speed_rpm", $"At what speed does the coupling turn?", blocks: true);
        }
    }

    private static void ReadPeaks(DriveDraft drive, CouplingPlace place, bool knowsRatio, List<Figure> peaks)
    {
        // An engine runs at its highest torque for hours, which makes that no peak.
        if (drive.TextOf("driver") != "piston-engine")
        {
            var ofLoad = peaks.FindAll(peak => IsOfLoad(peak) && place != CouplingPlace.Motor);
            drive.PlaceHighest("load_peak_torque_nm", ofLoad);
            var isOwn = (Figure peak) =>
                place == CouplingPlace.Direct
                || (
                    knowsRatio
                        ? peak.Label.SureParty == Party.Driver && !peak.Says(Cue.Output)
                        : peak.Label.SureParty == Party.Gearbox
                );
            drive.PlaceHighest("driver_peak_torque_nm", peaks.FindAll(peak => !IsOfLoad(peak) && isOwn(peak)));
        }

        var shares = drive.Figures(figure =>
            (
                figure.Measure is Measure.Percent or Measure.Times
                    ? figure.Says(Cue.Peak) || (figure.Says(Cue.Max) && figure.Says(Cue.Torque))
                    : figure.IsBare(Cue.Peak)
            )
            && !figure.Says(Cue.Current)
            && FactorOf(figure) is >= 1.1 and <= 8
        );
        drive.PlaceHighest("driver_peak_factor", shares, FactorOf);
    }

    private static double FactorOf(Figure share) => share.Value!.Value / (share.Measure == Measure.Percent ? 100 : 1);

    private static void ReadBrake(DriveDraft drive, CouplingPlace place, List<Figure> torques)
    {
        var words = drive.Words(Cue.Brake).FindAll(word => !word.IsDenied());
        var sides = words.Select(word => SideOf(word, place)).OfType<string>().Distinct().ToList();
        if (sides is not [_] && place != CouplingPlace.Direct)
        {
            torques = [];
        }

        drive.PlaceOne("brake_torque_nm", torques);
        if (drive.Has("brake_torque_nm") && sides is [var side])
        {
            drive.Place("brake_side", side, words.Where(word => SideOf(word, place) is not null));
        }
        else if (words.Count > 0 && torques.Count == 0)
        {
            drive.Ask(
                "brake_torque_nm",
                $"The message mentions a brake. What is its torque, and on which side does it sit?"
            );
        }
    }

    /// <summary>"brake motor", "motor with brake", "a brake on the drum shaft".</summary>
    private static string? SideOf(Token brake, CouplingPlace place)
    {
        var rest = brake
            .After(7)
            .SkipWhile(token =>
                token.Figure is not null
                || !token.IsWord
                || token.Has(Cue.Glue, Cue.Torque)
                || token.Key is "sits" or "sitzt" or "mounted"
            )
            .ToList();
        var after =
            rest is [var lead, ..] && (lead.Has(Cue.On, Cue.At, Cue.Side) || lead.Key is "an")
                ? rest.TakeWhile(token => token.IsWord)
                : [];
        var before = brake.Before(5).TakeWhile(token => token.Kind != TokenKind.Comma && !token.Has(Cue.And));
        var owner = after.Prepend(brake).FirstOrDefault(token => token.Party != Party.None)
            ?? before.FirstOrDefault(token =>
                token.Party != Party.None && (token.Next == brake || token.Next.Has(Cue.With, Cue.Has))
            );
        return owner is null ? null
            : owner.Party == Party.Driver || owner.Has(Cue.Gearmotor) ? "driver"
            : owner.Party == Party.Machine && place != CouplingPlace.Motor ? "load"
            : owner.Party == Party.Gearbox
            && place == CouplingPlace.Motor
            && (owner.Has(Cue.Input) || owner.Next.Has(Cue.Input))
                ? "load"
            : null;
    }
}
