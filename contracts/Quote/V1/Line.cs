namespace Coupling.Contracts.Quote.V1;

public partial class Line
{
    /// <summary>It is neither an alternative nor an option.</summary>
    public bool InTotal => AlternativeTo == 0 && !Optional;

    /// <summary>It offers a whole coupling, selected or named.</summary>
    internal bool IsWholeCoupling => Kind == LineKind.Coupling || Item?.Part == Catalog.V1.PartKind.Coupling;

    /// <summary>The maker's name; empty for free text.</summary>
    internal string Maker => Coupling?.Maker ?? Item?.Maker ?? "";

    /// <summary>The driver's side of a selected coupling or an item, if it has one.</summary>
    internal Bore? DriverBore => Coupling?.DriverBore ?? Item?.DriverBore;

    /// <summary>The driven side, likewise.</summary>
    internal Bore? DrivenBore => Coupling?.DrivenBore ?? Item?.DrivenBore;

    /// <summary>What could not be confirmed, of a selected coupling or an item.</summary>
    internal IReadOnlyList<Remark> OpenChecks => Coupling?.OpenChecks ?? Item?.OpenChecks ?? [];

    /// <summary>Its list price is from a quantity break that it reaches only together with other lines.</summary>
    internal bool NeedsOtherLines =>
        PriceState == PriceState.Listed
        && ListPrice.Breakdown.Any(share =>
            share.OtherPieces > 0 && share.MinQuantity > (long)share.Quantity * Math.Max(Quantity, OfferedQuantity)
        );
}
