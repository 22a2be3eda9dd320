using Coupling.Contracts.Sizing.V1;
using Coupling.TableFiles;

namespace Coupling.Enquiries;

/// <summary>The user's word on how a drive list is to be read.</summary>
public sealed record DriveListOptions
{
    /// <summary>The meaning of a column that is not to be read.</summary>
    public const string Ignore = "ignore";

    /// <summary>
    /// From a header to what it is to mean: any header that is understood (<c>power_kw</c>, <c>power [hp]</c>), or
    /// <see cref="Ignore"/>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// Values for the cells that a row leaves empty. Requirements and load cases are added to the row's own.
    /// </summary>
    public Duty Defaults { get; init; } = new();

    /// <summary>Which side of a gearbox gets the coupling, where a row does not say.</summary>
    public GearboxSide? Position { get; init; }

    /// <summary>The titles, headings and footers around the drives are not read.</summary>
    public bool IgnoresNotes { get; init; }

    /// <summary>
    /// Overrides the decimal mark, sheet, limits and so on: <c>table => table with { Sheet = "Motors" }</c>.
    /// </summary>
    public Func<TableOptions, TableOptions> Table { get; init; } = table => table;
}
