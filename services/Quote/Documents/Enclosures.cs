using Coupling.Contracts.Sizing.V1;

namespace Coupling.Quotes.Documents;

/// <summary>
/// All that a PDF takes from outside the quote's own events. It is fetched before the first page is set.
/// </summary>
/// <param name="Selections">By name.</param>
/// <param name="Pictures">One-page PDFs by the series' id, of those series that have one.</param>
internal sealed record Enclosures(
    byte[]? Logo,
    IReadOnlyDictionary<string, Selection> Selections,
    IReadOnlyDictionary<string, byte[]> Pictures,
    bool WithCalculationSheets,
    IReadOnlyList<Annex> Drawings,
    IReadOnlyList<Annex> InstallationSheets
);

/// <summary>A PDF of the Catalog service's, and the lines that share it.</summary>
/// <param name="Pdf">Null where the catalogue lacks the figures for it.</param>
internal sealed record Annex(IReadOnlyList<int> Positions, byte[]? Pdf);
