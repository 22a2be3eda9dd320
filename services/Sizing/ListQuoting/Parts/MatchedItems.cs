using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;

namespace Coupling.ListQuoting.Parts;

/// <summary>From what Catalog found in a text to the item that a quote's line takes.</summary>
public static class MatchedItems
{
    public static NamedItem AsItem(this PartMatch match)
    {
        var (first, second) = (match.Sides.ElementAtOrDefault(0) ?? new(), match.Sides.ElementAtOrDefault(1) ?? new());
        var item = new NamedItem
        {
            Coupling = match.Coupling,
            Part = match.Kind,
            DriverHub = HubOf(first),
            DrivenHub = HubOf(second),
            DriverBoreInch = first.Inch,
            DrivenBoreInch = second.Inch,
            BoreTolerance = first.BoreTolerance.Length > 0 ? first.BoreTolerance : second.BoreTolerance,
        };
        if (first.HasBoreMm)
        {
            item.DriverBoreMm = first.BoreMm;
        }

        if (second.HasBoreMm)
        {
            item.DrivenBoreMm = second.BoreMm;
        }

        return item;
    }

    /// <summary>
    /// An item has one choice of hub a side and one tolerance, so a text can ask for more than it carries.
    /// </summary>
    public static bool IsMetBy(this PartMatch match, SpecifiedItem specified) =>
        match
            .Sides.Zip([specified.DriverSeat ?? new(), specified.DrivenSeat ?? new()])
            .All(pair => IsMet(pair.First, pair.Second));

    private static bool IsMet(OrderedSide side, Seat seat) =>
        (side.Bush.Length == 0 || side.Bush == seat.Bush)
        && (side.BoreTolerance.Length == 0 || side.BoreTolerance == seat.BoreTolerance)
        && (side.Kind == HubKind.Unspecified || (side.Kind == HubKind.TaperBush) == (seat.Kind == HubKind.TaperBush))
        && !(side.PilotBored && seat.HasBoreMm);

    private static string HubOf(OrderedSide side) =>
        side switch
        {
            { Hub: not "" } => side.Hub,
            { Bush: not "" } => side.Bush,
            { Kind: HubKind.TaperBush } => "taper-bush",
            { PilotBored: true } => "pilot-bored",
            { Kind: HubKind.FinishBore } => "finish-bore",
            _ => "",
        };
}
