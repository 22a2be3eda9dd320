using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose.Drives;

/// <summary>Where and how much a drive runs, and how many couplings are wanted.</summary>
internal static class ServiceReading
{
    private const double HoursOfShift = 8;
    private const double AssumedStartsPerHour = 10;

    private const double HottestSurelyCelsius = 60;
    private const int MostPieces = 100_000;

    public static void Read(DriveDraft drive)
    {
        ReadAmbient(drive);
        ReadStarts(drive);
        ReadHours(drive);
        ReadServiceFactor(drive);
        ReadQuantity(drive);
    }

    private static void ReadAmbient(DriveDraft drive)
    {
        var temperatures = drive.Figures(figure =>
            figure.Measure is Measure.Temperature or Measure.Degrees && !figure.Says(Cue.Angular, Cue.Offset)
        );
        var isImperial = drive.Tokens.Exists(token => token.Figure?.Unit is { Symbol: "hp" or "in" or "°F" });
        var air = temperatures.FindAll(figure =>
            IsOfAir(figure) == true
            && (figure.Measure == Measure.Temperature || (!isImperial && figure.Value <= HottestSurelyCelsius))
        );
        drive.SetAside(
            temperatures.Where(figure => IsOfAir(figure) == false),
            $"the medium, not the air around the coupling"
        );
        drive.PlaceHighest("ambient_c", air);
        if (
            air.MinBy(figure => figure.Value) is { Value: < 0 and var lowest } coldest
            && lowest < drive.NumberOf("ambient_c")
        )
        {
            drive.Place("min_ambient_c", lowest, [coldest]);
        }

        var unnamed = drive
            .Unsettled.Where(figure => figure.Measure == Measure.Temperature && !figure.Label.IsInDoubt)
            .ToList();
        if (unnamed.Count > 0)
        {
            drive.Ask("ambient_c", $"Is {drive.Quoted(unnamed)} the temperature around the coupling?", about: unnamed);
        }
    }

    /// <summary>Null where the words name neither the air nor a medium, or both.</summary>
    private static bool? IsOfAir(Figure figure)
    {
        var cues = figure.Says(Cue.Ambient, Cue.Medium) ? figure.Label.Cues : figure.Label.Clause;
        if (
            figure.Token.Before(2).Any(token => token.Figure is { Measure: Measure.Pressure }) && !cues.Has(Cue.Ambient)
        )
        {
            return false;
        }

        return cues.Has(Cue.Ambient) == cues.Has(Cue.Medium) ? null : cues.Has(Cue.Ambient);
    }

    private static void ReadStarts(DriveDraft drive)
    {
        var starts = drive.Figures(figure =>
            figure.Measure == Measure.Starts
            || (
                figure.Measure is Measure.None or Measure.Times
                && (figure.IsBare(Cue.Starts) || (HasPeriod(figure) && figure.Token.Around(10, 3).Any(IsOfStarting)))
            )
        );
        var rare = starts.FindAll(figure =>
            figure.Says(Cue.PerDay, Cue.PerLonger) && figure.Value <= AssumedStartsPerHour
        );
        drive.SetAside(rare, $"fewer starts than are assumed");
        drive.PlaceHighest(
            "starts_per_hour",
            starts.FindAll(figure =>
                figure.Says(Cue.PerHour) != figure.Says(Cue.PerMinute) && !figure.Says(Cue.PerDay)
            ),
            figure => figure.Value!.Value * (figure.Says(Cue.PerMinute) ? 60 : 1)
        );
    }

    private static bool IsOfStarting(Token word) =>
        word.Has(Cue.Starts, Cue.DirectOnLine) || word.Key is "starting" or "start" or "anlauf";

    private static bool HasPeriod(Figure figure) => figure.Says(Cue.PerMinute, Cue.PerHour, Cue.PerDay, Cue.PerLonger);

    private static void ReadHours(DriveDraft drive)
    {
        static double HoursOf(Figure figure) =>
            figure.Value!.Value * (figure.Measure == Measure.Shifts ? HoursOfShift : 1);
        var hours = drive.Figures(figure =>
            HoursOf(figure) is > 0 and <= 24
            && !figure.Says(Cue.PerLonger, Cue.Starts)
            && figure.Measure switch
            {
                Measure.Shifts => true,
                Measure.Hours => figure.Says(Cue.PerDay)
                    || (
                        figure.Value == 24
                        && !figure.Says(Cue.Reference)
                        && drive.Message.Written(figure.Token).EndsWith('7')
                    )
                    || (figure.Value == 24 && (figure.Says(Cue.Running) || figure.Token.Next.Has(Cue.Running))),
                _ => figure.Measure == Measure.None && figure.Says(Cue.PerDay) && figure.Says(Cue.Running),
            }
        );
        var allDay = drive.Words(Cue.AllDay).FindAll(Stances.IsAffirmed);
        if (hours.Count == 0 && allDay.Count > 0)
        {
            drive.Place("hours_per_day", "24", allDay);
        }

        // "2 shifts of 12 h" is not 16 h, and more hours never make a coupling smaller.
        var isInShifts =
            hours.Exists(figure => figure.Measure == Measure.Shifts)
            && drive.Unsettled.Except(hours).Any(figure => figure.Measure == Measure.Hours);
        drive.PlaceHighest("hours_per_day", isInShifts ? [] : hours, HoursOf);
    }

    private static void ReadServiceFactor(DriveDraft drive)
    {
        var factors = drive.Figures(figure =>
            figure is { Measure: Measure.None, Value: >= 0.8 and <= 20 }
            && (figure.IsBare(Cue.ServiceFactor) || figure.Token.Next.Has(Cue.ServiceFactor))
        );
        var ofMotor = factors.FindAll(factor =>
            factor.Label.Party != Party.Coupling
            && (
                factor.Value <= Nameplate.HighestServiceFactor && factor.Value is 1 or 1.1 or 1.15
                || factor.Label.SureParty == Party.Gearbox
            )
        );
        drive.SetAside(ofMotor, $"the motor's or the gearbox's own service factor");
        drive.PlaceOne(
            "service_factor",
            factors
                .Except(ofMotor)
                .Where(factor => factor.Value > Nameplate.HighestServiceFactor || factor.Label.Party == Party.Coupling)
                .ToList()
        );
    }

    private static void ReadQuantity(DriveDraft drive)
    {
        var counts = drive.Figures(figure =>
            figure.Value is >= 1 and <= MostPieces && double.IsInteger(figure.Value.Value) && IsCount(figure)
        );
        var own = drive.Own.SelectMany(sentence => sentence.Figures).ToHashSet();
        var totals = counts.FindAll(count =>
            !own.Contains(count) && !count.Token.Around(3, 4).Any(token => token.Has(Cue.Each))
        );
        drive.SetAside(totals.Where(total => total.Value == drive.Siblings), $"the number of drives");
        drive.PlaceOne("quantity", [.. counts.Except(totals)]);
        var unsure = drive.Figures(figure => totals.Contains(figure) || MayBeCount(figure)).Take(4).ToList();
        if (unsure.Exists(figure => figure.Value != (drive.NumberOf("quantity") ?? 1)))
        {
            drive.Ask(
                "quantity",
                $"The message mentions {drive.Quoted(unsure)}. How many couplings are wanted for this drive?",
                about: unsure
            );
        }
        else
        {
            drive.SetAside(unsure, $"the number of drives");
        }
    }

    private static bool IsCount(Figure figure) =>
        figure.Measure == Measure.Pieces
        || (
            figure.Measure is Measure.None or Measure.Times
            && (figure.Label.Adjoining.Has(Cue.Quantity) || CountsCouplings(figure) || IsAskedFor(figure.Token))
        );

    /// <summary>"We need 3 of them", "can we have 2 please", "x2", "2x anbieten".</summary>
    private static bool IsAskedFor(Token count) =>
        (count.Previous.Key, count.Next.Key) switch
        {
            ("x", _) => count.Previous.Previous.Figure is null && count.Next is { IsNoun: false, Figure: null },
            ("have", "please") or (_, "anbieten") => !count.Previous.Has(Cues.Counts | Cues.Labels),
            ("need" or "require" or "want" or "order" or "quote" or "benoetigen" or "brauchen", var next) => next
                is "please"
                || count.Next == Token.None
                || count.Next.Next.Key is "them" or "these",
            _ => false,
        };

    private static bool CountsCouplings(Figure figure) =>
        !figure.Token.Previous.Has(Cues.Counts | Cues.Labels | Cue.Coupling)
        && (
            figure.Measure == Measure.Times
            || !figure.Token.Previous.IsNoun && figure.Token.Previous.Key is not ("size" or "groesse")
        )
        && figure
            .Token.After(4)
            .SkipWhile(token => token.Kind == TokenKind.Close && figure.Token.Previous.Kind == TokenKind.Open)
            .TakeWhile(token =>
                token.IsNoun || token.Has(Cue.New) || token.Key is "identical" or "gleiche" or "baugleiche"
            )
            .FirstOrDefault(token => token.Party != Party.None)
            is { Party: Party.Coupling } noun
        && noun.Key is not ("hubs" or "naben" or "spider")
        && !noun.Next.Key.StartsWith("halves", StringComparison.Ordinal)
        && (
            figure.Measure == Measure.Times
            || figure.Value == 1
            || noun.Key.EndsWith('s')
            || noun.Key.EndsWith("en", StringComparison.Ordinal)
        );

    /// <summary>"3 identical pumps" and "2 x 15 kW" may want as many couplings.</summary>
    private static bool MayBeCount(Figure figure) =>
        figure is { Value: >= 2 and <= 500, Earlier: null, Later: null }
        && !figure.Token.Previous.Has(Cues.Counts | Cues.Labels)
        && (
            figure.Measure == Measure.Times
                ? figure.Token.Next.Figure is null or { Measure: Measure.Power }
                    && !HasPeriod(figure)
                    && !figure.Says(Cue.Peak, Cue.Torque)
                : figure.Measure == Measure.None
                    && (
                        figure.Token.Previous.Has(Cue.Filler, Cue.For, Cue.Has)
                        || figure.Token.Next.Key is "identical" or "baugleiche"
                    )
                    && (
                        figure.Token.Previous.Key is "need" or "require" or "quote" or "benoetigen" or "brauchen"
                        || figure.Token.After(3).Any(token => token.Party is Party.Machine or Party.Driver)
                    )
        );
}
