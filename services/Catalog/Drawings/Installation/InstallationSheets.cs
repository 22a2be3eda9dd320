using Coupling.Contracts;

namespace Coupling.Drawings.Installation;

/// <summary>
/// Gathers what the catalogue prints for mounting one coupling. What it does not print is said to be missing.
/// </summary>
public static class InstallationSheets
{
    private const int LongestTag = 200;

    /// <exception cref="CouplingException">A figure of the operation is out of range.</exception>
    public static InstallationSheet Of(BoredCoupling coupling, Operation? operation, Language language)
    {
        operation ??= new();
        Check(coupling, operation);
        (Phrase Title, IEnumerable<Entry> Entries)[] sections =
        [
            ($"Parts, bores and keys", Parts(coupling, operation.Tag)),
            ($"Axial position", Position(coupling)),
            (
                operation.HasSpeedRpm
                    ? Phrase.Of($"Offsets allowed at {Entry.Quantity(operation.SpeedRpm, "rpm")}")
                    : $"Offsets allowed",
                new OffsetEntries(coupling, operation).All()
            ),
            ($"Screws", ScrewEntries.Of(coupling, operation.HasScrewTorqueShare ? operation.ScrewTorqueShare : 1)),
            ($"Wear", Wear(coupling)),
            ($"To observe", Conditions(coupling, operation).Concat(Notes(coupling.Series))),
        ];
        return new()
        {
            Name = DrawingRequests.InstallationSheetName(coupling.Id),
            Designation = coupling.Size.Designation,
            Maker = coupling.Maker,
            CatalogVersion = coupling.Catalog.Version,
            Notice = language[
                $"Follow the installation and operating instructions of {coupling.Maker}. This sheet gathers printed figures and does not replace them. It does not say that the coupling suits a duty."
            ],
            Sections =
            {
                sections
                    .Select(section => new InstallationSection
                    {
                        Title = language[section.Title],
                        Entries = { section.Entries.Select(entry => entry.In(language)) },
                    })
                    .Where(section => section.Entries.Count > 0),
            },
        };
    }

    private static void Check(BoredCoupling coupling, Operation operation)
    {
        if (operation is { HasSpeedRpm: true, SpeedRpm: not (> 0 and <= 1e9) })
        {
            throw new CouplingException("speed_rpm", $"must be above 0, and at most 10^9");
        }

        if (operation.AmbientC is not (>= -273 and <= 1000))
        {
            throw new CouplingException("ambient_c", $"must be from -273 to 1000");
        }

        if (operation.Tag.Length > LongestTag)
        {
            throw new CouplingException("tag", $"may have at most {LongestTag} characters");
        }

        if (operation.HasScrewTorqueShare)
        {
            ScrewEntries.CheckShare(coupling, operation.ScrewTorqueShare);
        }
    }

    private static IEnumerable<Entry> Parts(BoredCoupling coupling, string tag)
    {
        Phrase name = $"{coupling.Maker} {coupling.Size.Designation}";
        var drive = string.Concat(tag.Select(letter => char.IsControl(letter) ? ' ' : letter));
        Phrase drivenSide = $"Driven side";
        return
        [
            new("coupling", $"Coupling", tag.Length > 0 ? $"{name}, for {drive}" : name, coupling.Size.Source),
            .. HubEntries.Of(coupling, coupling.Driver, "driver", $"Driver side"),
            .. coupling.Driven is { } driven
                ? HubEntries.Of(coupling, driven, "driven", drivenSide)
                : [new("driven-hub", drivenSide, $"A flange", coupling.Size.Source)],
        ];
    }

    private static IEnumerable<Entry> Position(BoredCoupling coupling)
    {
        var size = coupling.Size;
        string[] sources = [.. coupling.Hubs.Select(side => side.Hub.Source)];
        Phrase gap = $"Gap between the hubs";
        if (size is { HasMinGapMm: true, HasMaxGapMm: true })
        {
            yield return new("gap", gap, $"{size.MinGapMm} to {size.MaxGapMm} mm", [.. sources, size.Source]);
        }
        else if (size.HasMaxGapMm)
        {
            yield return Entry.Of("gap", gap, size.MaxGapMm, "mm", sources);
        }
        else if (coupling.Series.Kind != SeriesKind.Rigid)
        {
            yield return Entry.NotPrinted("gap", gap);
        }

        // Where the gap is printed, it is what is set. A second figure could only contradict it.
        if (!size.HasMaxGapMm && coupling.LengthMm is { } lengthMm)
        {
            yield return Entry.Of("length", $"Overall length", lengthMm, "mm", sources);
        }
    }

    private static IEnumerable<Entry> Wear(BoredCoupling coupling)
    {
        var (series, size) = (coupling.Series, coupling.Size);
        if (series.Element is not { } element)
        {
            yield break;
        }

        Phrase title = $"Wear limit";
        yield return size.HasWearLimitMm
            ? Entry.Of("wear-limit", title, size.WearLimitMm, "mm", size.WearLimitSource) with
            {
                Text = $"Replace the element once the backlash exceeds {size.WearLimitMm} mm.",
            }
            : Entry.NotPrinted("wear-limit", title);

        var article = Articles.SpareElement(series.Id, coupling.Variant.Id, size.Id);
        var name = Phrasebook.Defer(book => book.Say(element));
        yield return new("spare", $"Spare to order", $"{name} for {size.Designation}, article {article}", size.Source);
    }

    private static IEnumerable<Entry> Conditions(BoredCoupling coupling, Operation operation)
    {
        var size = coupling.Size;
        Phrase Words(string code) => Phrase.From(language => language.ForCode(code) ?? code);

        var always = coupling.Variant.Conditions;
        foreach (var code in always)
        {
            yield return new("condition", $"Condition", Words(code), coupling.Variant.Source);
        }

        if (size.HasPlainSpeedRpm && (!operation.HasSpeedRpm || operation.SpeedRpm > size.PlainSpeedRpm))
        {
            foreach (var code in coupling.Series.Method.HighSpeedConditions.Except(always))
            {
                yield return new(
                    "condition",
                    $"Above {Entry.Quantity(size.PlainSpeedRpm, "rpm")}",
                    Words(code),
                    size.Source
                );
            }
        }
    }

    private static IEnumerable<Entry> Notes(Series series) =>
        series.InstallationNotes.Select(note => new Entry(
            "note",
            $"Note",
            Phrasebook.Defer(book => book.Say(note.Text)),
            note.Source
        ));
}
