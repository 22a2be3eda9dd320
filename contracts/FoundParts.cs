using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;

namespace Coupling.Contracts;

/// <summary>Joins what Catalog found with what Sizing takes.</summary>
internal static class FoundParts
{
    /// <summary>The one whole coupling that a text names, with every word of it understood; else null.</summary>
    public static PartMatch? OnlyCoupling(this FindCouplingsResponse found) =>
        found is { Matches: [{ Kind: PartKind.Coupling } only], Unread: [] } ? only : null;

    /// <summary>
    /// What the designation says of each side's hub, as a duty spells it; empty for a side of which it says nothing.
    /// </summary>
    public static IEnumerable<string> HubChoices(this PartMatch match) =>
        match.Sides.Select(side =>
            side switch
            {
                { Hub: [_, ..] } => side.Hub,
                { Bush: [_, ..] } => side.Bush,
                { Kind: HubKind.TaperBush } => "taper-bush",
                { Kind: HubKind.FinishBore } => "finish-bore",
                _ => "",
            }
        );

    /// <summary>The duty, with the designation's bores for the shafts that it does not give itself.</summary>
    public static Duty WithBoresOf(this Duty duty, PartMatch match)
    {
        var filled = duty.Clone();
        if (match.Sides is [{ HasBoreMm: true } driver, ..] && !duty.HasDriverShaftMm)
        {
            (filled.DriverShaftMm, filled.DriverShaftInch) = (driver.BoreMm, driver.Inch);
        }

        if (match.Sides is [_, { HasBoreMm: true } driven] && !duty.HasDrivenShaftMm)
        {
            (filled.DrivenShaftMm, filled.DrivenShaftInch) = (driven.BoreMm, driven.Inch);
        }

        return filled;
    }
}
