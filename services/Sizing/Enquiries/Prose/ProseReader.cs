using Coupling.Engine.Duties;
using Coupling.Enquiries.Prose.Drives;
using Coupling.Enquiries.Prose.Words;

namespace Coupling.Enquiries.Prose;

/// <summary>
/// Reads an e-mail or a data sheet, in English or German. A figure is placed only where the words around it say what it
/// is; every other figure that could belong to a duty becomes a question, and so does a sentence that was not
/// understood. The time is linear in the text's length.
/// </summary>
public sealed class ProseReader(MachineNames machines)
{
    /// <summary>As many as a quote has lines.</summary>
    public const int MostDrives = 1_000;

    /// <summary>The side of a gearbox that gets the coupling, where the message does not say.</summary>
    public GearboxSide? Position { get; init; }

    /// <param name="text">The message.</param>
    /// <param name="answered">
    /// By a drive's number: the side of its gearbox that gets the coupling, whatever the message says.
    /// </param>
    public ProseReading Read(string text, Func<int, GearboxSide?>? answered = null)
    {
        var message = new ParsedMessage(text, machines);
        var drafts = DriveSplitter.Split(message);
        List<(DriveDraft Draft, int Number, bool IsOneOfTwo)> couplings = [];
        foreach (var (index, draft) in drafts.Take(MostDrives).Index())
        {
            var sides = SidesOf(draft, answered?.Invoke(index + 1));
            couplings.AddRange(sides.Select(side => (side, index + 1, sides.Length > 1)));
        }

        var asides = UnreadPassages.Ask(message, couplings.ConvertAll(coupling => coupling.Draft));
        var drives = couplings.ConvertAll(each => each.Draft.Finish(each.Number) with { IsOneOfTwo = each.IsOneOfTwo });
        var unplaced =
            from sentence in message.Sentences
            from figure in sentence.Figures
            where !figure.IsPlaced
            select new StrayNumber(message.ExcerptOf(figure.Token, figure.Token), Leftovers.ReasonFor(figure));
        return new ProseReading(drives, [.. unplaced])
        {
            UnreadDrives = Math.Max(0, drafts.Count - MostDrives),
            Asides = asides,
        };
    }

    /// <summary>The drive, read once; or twice, where each side of its gearbox gets a coupling.</summary>
    private DriveDraft[] SidesOf(Func<DriveDraft> draft, GearboxSide? answer)
    {
        var (side, overrides) = (answer ?? Position, answer is not null);
        if (side != GearboxSide.Both)
        {
            return [Read(draft(), side, overrides)];
        }

        var motor = Read(draft(), GearboxSide.Motor, overrides);
        var output = Read(draft(), GearboxSide.Output, overrides);
        return motor.TextOf("position") == output.TextOf("position") ? [motor] : [motor, output];
    }

    private static DriveDraft Read(DriveDraft drive, GearboxSide? side, bool overrides)
    {
        DriverReading.Read(drive);
        MachineChoosing.Read(drive);
        PowerReading.Read(drive);
        var place = Gearing.PlaceIn(drive, side, overrides);
        SpeedReading.Read(drive, place);
        TorqueReading.Read(drive, place);
        FrameReading.Read(drive, place);
        new ShaftReading(drive, place).Read();
        FitReading.Read(drive);
        ServiceReading.Read(drive);
        FeatureReading.Read(drive);
        Leftovers.Ask(drive);
        return drive;
    }
}
