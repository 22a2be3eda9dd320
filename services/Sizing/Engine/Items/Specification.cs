using Coupling.Engine.Checks;
using Coupling.Engine.Results;

namespace Coupling.Engine.Items;

/// <summary>
/// What to supply for an item that is asked for by name. Of all the checks, only that of the bores is made.
/// </summary>
internal static class Specification
{
    public static SpecifiedItem Of(NamedItem item, CatalogIndex index)
    {
        if (ItemRules.Faults(item, index) is [_, ..] faults)
        {
            return new() { Faults = { faults } };
        }

        return item.Coupling.Length > 0 ? Of(item, index.Couplings[item.Coupling], index) : AnyBush(item, index);
    }

    /// <summary>
    /// The item's bores as the shafts of a drive without a load, so that the bores alone choose the hubs.
    /// </summary>
    public static Duty Unloaded(NamedItem item)
    {
        var duty = new Duty
        {
            TorqueNm = 1e-6,
            SpeedRpm = 1,
            DriverHub = item is { Part: PartKind.TaperBush, DriverHub: "" } ? HubEntry.AnyTaperBush : item.DriverHub,
            DrivenHub = item.DrivenHub,
            BoreTolerance = item.BoreTolerance,
            DriverShaftInch = item.DriverBoreInch,
            DrivenShaftInch = item.DrivenBoreInch,
        };
        if (item.HasDriverBoreMm)
        {
            duty.DriverShaftMm = item.DriverBoreMm;
        }

        if (item.HasDrivenBoreMm)
        {
            duty.DrivenShaftMm = item.DrivenBoreMm;
        }

        return duty;
    }

    private static SpecifiedItem Of(NamedItem item, SizeEntry size, CatalogIndex index)
    {
        var part = item.Part == PartKind.Unspecified ? PartKind.Coupling : item.Part;
        var trial = new Trial(new Demand(new Drive(AsMade(Unloaded(item), size), index), size.Variant), size);
        var hubs = HubPair.Of(trial);
        var (order, sheet) = (new Candidate(), new Worksheet());
        sheet.StartWorking(order, CheckStatus.Pass);
        BoreCheck.Run(trial, hubs, sheet);
        sheet.CopyChecksTo(order.Checks);

        var checks = order.Checks.Where(check => Bears(check, part)).ToList();
        if (checks.FindAll(check => check.Status == CheckStatus.Fail) is [_, ..] failed)
        {
            return new() { Faults = { failed.Select(check => FaultOf(check, hubs)) } };
        }

        OrderDetails.Fill(order, trial, hubs);
        if (part != PartKind.Coupling)
        {
            OrderDetails.Narrow(order, trial, part);
        }

        return new()
        {
            Coupling = size.Coupling,
            Maker = size.Variant.Maker,
            Part = part,
            Designation = order.Designation,
            DriverSeat = order.DriverSeat,
            DrivenSeat = order.DrivenSeat,
            Parts = { order.Parts },

            // A side without a bore is ordered unbored, which leaves nothing open.
            OpenChecks = { checks.Where(check => check is { Status: CheckStatus.Open, HasRequired: true }) },
        };
    }

    /// <summary>A bush without a coupling has a bore if any hub that takes it confirms that bore.</summary>
    private static SpecifiedItem AnyBush(NamedItem item, CatalogIndex index)
    {
        var best = index
            .Couplings.Values.Select(size => (size, hub: Array.Find(size.Hubs, hub => hub.Bush?.Id == item.DriverHub)))
            .Where(found => found.hub is not null)
            .OrderByDescending(found => found.hub!.MaxBoreMm)
            .DistinctBy(found => found.size.Variant.Series.Id)
            .Select(found => Of(item, found.size, index))
            .MinBy(specified => (specified.Faults.Count, specified.OpenChecks.Count))!;
        (best.Coupling, best.Maker) = ("", "");
        return best;
    }

    /// <summary>A rigid coupling whose size is its bore comes with that bore, unless another is asked for.</summary>
    private static Duty AsMade(Duty duty, SizeEntry size)
    {
        if (size.Variant is { NeedsShafts: true, IsSleeve: false })
        {
            duty.DriverShaftMm = duty.HasDriverShaftMm ? duty.DriverShaftMm : size.NominalMm;
            duty.DrivenShaftMm = duty.HasDrivenShaftMm ? duty.DrivenShaftMm : size.NominalMm;
        }

        return duty;
    }

    private static bool Bears(Check check, PartKind part) =>
        check.Subject switch
        {
            "driver" => part != PartKind.SpareElement,
            "driven" => part == PartKind.Coupling,
            _ => false,
        };

    private static ItemFault FaultOf(Check check, in HubPair hubs)
    {
        var mounting = check.Subject == "driver" ? hubs.Driver : hubs.Driven;
        var what = mounting.Bore.Reason == Code.NoSuchHub ? "hub" : "bore_mm";
        return new() { Field = $"{check.Subject}_{what}", Reason = check.Reason };
    }
}
