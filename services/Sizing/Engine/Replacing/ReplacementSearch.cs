using Coupling.Engine.Results;
using Coupling.Engine.Search;

namespace Coupling.Engine.Replacing;

/// <summary>Finds what can take an installed coupling's place.</summary>
internal sealed class ReplacementSearch
{
    private readonly CatalogIndex index;
    private readonly Drive? drive;
    private readonly Drive? installedDrive;
    private readonly Drive shafts;
    private readonly MountedSize installed;
    private readonly List<Note> notes = [];

    /// <param name="entry">The installed coupling.</param>
    /// <param name="given">The duty as it was given, or <see cref="AtRest"/> where that has only shafts.</param>
    /// <param name="own">The same with the installed hubs.</param>
    /// <param name="isWholeDuty">A whole duty was given.</param>
    public ReplacementSearch(SizeEntry entry, Drive given, Drive own, bool isWholeDuty)
    {
        index = given.Index;
        (drive, installedDrive) = isWholeDuty ? (given, own) : (null, null);
        var onShafts = AtRest(ShaftsOf(given.Duty));
        var (largestMm, otherMm) = LargestBoresMm(entry, own);
        onShafts.DriverShaftMm = given.DriverShaft.Mm ?? largestMm;
        onShafts.DrivenShaftMm = given.DrivenShaft.Mm ?? otherMm;
        (onShafts.DriverShaftInch, onShafts.DrivenShaftInch) = (given.DriverShaft.IsInch, given.DrivenShaft.IsInch);
        shafts = new Drive(onShafts, index);

        // An assumed shaft must not make the installed coupling longer than its usual hubs do.
        var givesShafts = given.DriverShaft.IsGiven && (given.DrivenShaft.IsGiven || entry.Variant.IsFlanged);
        installed = new MountedSize(entry, entry.Hubs.Length == 1 ? shafts : own);

        notes.Add(isWholeDuty ? Code.ReplacementsCheckedForDuty.With() : Code.RatingsOnly.With());
        if (!givesShafts)
        {
            notes.Add(Code.LargestBoresAssumed.With(onShafts.DriverShaftMm, onShafts.DrivenShaftMm));
        }
        else if (installed.RefusesShafts)
        {
            notes.Add(Code.InstalledMissesShafts.With());
        }

        notes.Add(Code.ReplaceWholeCoupling.With());
    }

    /// <summary>What a duty says of its shafts and hubs, and nothing else.</summary>
    public static Duty ShaftsOf(Duty duty)
    {
        var shafts = new Duty
        {
            DriverShaftInch = duty.DriverShaftInch,
            DrivenShaftInch = duty.DrivenShaftInch,
            DriverHub = duty.DriverHub,
            DrivenHub = duty.DrivenHub,
        };
        if (duty.HasDriverShaftMm)
        {
            shafts.DriverShaftMm = duty.DriverShaftMm;
        }

        if (duty.HasDrivenShaftMm)
        {
            shafts.DrivenShaftMm = duty.DrivenShaftMm;
        }

        return shafts;
    }

    public static Duty WithHubs(Duty duty, string[] hubs) =>
        new(duty)
        {
            DriverHub = hubs is [[_, ..] driver, ..] ? driver : duty.DriverHub,
            DrivenHub = hubs is [_, [_, ..] driven, ..] ? driven : duty.DrivenHub,
        };

    /// <summary>
    /// A duty that asks next to nothing, so that the shafts alone choose the hubs. No verdict is drawn from it.
    /// </summary>
    public static Duty AtRest(Duty shafts) =>
        new(shafts)
        {
            TorqueNm = 1e-3,
            SpeedRpm = 1,
            LoadClass = LoadClass.Uniform,
        };

    public ReplaceCouplingResponse Run()
    {
        var replacements = index.Variants.Where(IsOfLikeKind).Select(BestOf).OfType<Found>().OrderBy(Rank);
        return new()
        {
            Replacements = { replacements.Select(found => found.Replacement) },
            Notes = { notes },
            Coupling = installed.Entry.Coupling,
            Title = installed.Entry.Title,
            Candidate = WorkingOf(installed.Entry, installedDrive),
            Assumptions = { drive is null ? [] : Assumptions.Of(drive) },
        };
    }

    private static (Verdict?, int, double) Rank(Found found)
    {
        var replacement = found.Replacement;
        var cautions = replacement.Differences.Count(figure => figure.Caution) + replacement.Notes.Count;
        return (replacement.Candidate?.Verdict, cautions, found.TorqueNm);
    }

    /// <summary>Of the hubs that are named; else of each half, the wider first.</summary>
    private static (double, double) LargestBoresMm(SizeEntry entry, Drive own)
    {
        var halves = entry.Size.Hubs.GroupBy(hub => hub.Half).Select(half => half.Max(hub => hub.MaxBoreMm)).ToList();
        return (OfChosenHub(own.DriverShaft) ?? halves.Max(), OfChosenHub(own.DrivenShaft) ?? halves.Min());

        double? OfChosenHub(Shaft shaft) =>
            entry
                .Hubs.Where(hub => shaft.HubChoice.Length > 0 && hub.Is(shaft.HubChoice))
                .Max(hub => (double?)hub.MaxBoreMm);
    }

    /// <summary>
    /// A rigid coupling carries bending, and a servo coupling has no backlash: no other kind stands in for them.
    /// </summary>
    private bool IsOfLikeKind(VariantEntry other)
    {
        var own = installed.Entry.Variant;
        var areGeneral =
            own.Series.Kind is SeriesKind.General or SeriesKind.Gear
            && other.Series.Kind is SeriesKind.General or SeriesKind.Gear;
        var fitsSides = own.IsFlanged || !other.IsFlanged;
        return other != own && fitsSides && (areGeneral || own.Series.Kind == other.Series.Kind);
    }

    /// <summary>The size after the smallest may keep the gap, or settle an open check.</summary>
    private Found? BestOf(VariantEntry variant) =>
        variant
            .Sizes.Select(entry => new MountedSize(entry, shafts))
            .Where(size => size.TakesShafts && size.CarriesAsMuchAs(installed))
            .Select(size => new Found(Describe(size), size.TorqueNm))
            .Where(found => found.Replacement.Candidate?.Verdict != Verdict.Unsuitable)
            .Take(2)
            .MinBy(Rank);

    private static Candidate? WorkingOf(SizeEntry entry, Drive? drive)
    {
        if (drive is null)
        {
            return null;
        }

        var (demand, sheet) = (new Demand(drive, entry.Variant), new Worksheet());
        return Candidates.AskedAbout(demand, entry, SizeSearch.Run(demand, sheet), sheet);
    }

    private Replacement Describe(MountedSize other)
    {
        var entry = other.Entry;
        var replacement = new Replacement
        {
            Coupling = entry.Coupling,
            Series = entry.Variant.Series.Id,
            Title = entry.Title,
            Maker = entry.Variant.Maker,
            Differences = { ComparedFigures.Of(installed, other) },
            Candidate = WorkingOf(entry, drive),
        };
        var lacking = FeaturesOf(installed).Except(FeaturesOf(other)).ToHashSet();
        if (lacking.Count > 0)
        {
            var titles = index
                .Catalog.Requirements.Where(known => lacking.Contains(known.Word))
                .Select(known => known.Title);
            replacement.Notes.Add(Code.LacksFeatures.With().Quoting(titles));
        }

        if (installed.Variant.Flanged && !other.Variant.Flanged)
        {
            replacement.Notes.Add(Code.NeedsShaftForFlange.With());
        }

        return replacement;

        static IEnumerable<string> FeaturesOf(MountedSize size) =>
            size.Variant.Features.Where(feature => !feature.Limited).Select(feature => feature.Word);
    }

    private sealed record Found(Replacement Replacement, double TorqueNm);
}
