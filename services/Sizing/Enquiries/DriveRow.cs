using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.TableFiles;

namespace Coupling.Enquiries;

/// <summary>Why a row cannot be used, or not yet.</summary>
/// <param name="Column">
/// The header as written, or the field's name where the list has no such column; empty for the whole row.
/// </param>
/// <param name="Cause">What is wrong.</param>
public sealed record RowFault(string Column, Phrase Cause)
{
    /// <summary>The field whose value would settle it, where there is one.</summary>
    public DutyField? Field { get; init; }

    /// <summary>It rests on free text or an unread column, which a person may find to be harmless.</summary>
    public bool IsDoubt { get; init; }

    /// <summary>Values of <see cref="Field"/> that the enquiry suggests.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    public Phrase Said => Column.Length == 0 ? Cause : $"column {Phrase.Quote(Column)}: {Cause}";
}

/// <summary>One coupling that an enquiry asks for. A row with a gearbox may ask for two.</summary>
/// <param name="Number">The row's number as a spreadsheet shows it.</param>
/// <param name="Duty">Incomplete where there are faults. Its ranges are not checked yet.</param>
public sealed record DriveRow(int Number, Duty Duty)
{
    /// <summary>The row as it stands in its file, if it comes from a table.</summary>
    public (DriveTable Table, TableRow Row)? Source { get; init; }

    /// <summary>The coupling to check; absent to search.</summary>
    public string? NamedCoupling { get; init; }

    /// <summary>How many to quote.</summary>
    public int Quantity { get; init; } = 1;

    /// <summary>Empty if the duty could be read.</summary>
    public IReadOnlyList<RowFault> Faults { get; init; } = [];

    /// <summary>Kept apart, because only a quote needs a quantity.</summary>
    public RowFault? QuantityFault { get; init; }

    /// <summary>The row's remarks as written; empty if it has none.</summary>
    public string Remarks { get; init; } = "";

    /// <summary>What its cells do not say: the notes around the table, and a workbook's marks and comments.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Why the row may be sized, but must not be quoted until a person has seen it.</summary>
    public IReadOnlyList<RowFault> Holds { get; init; } = [];

    /// <summary>Motor or output; absent where there is no gearbox.</summary>
    public GearboxSide? Position { get; init; }

    /// <summary>Its row asks for a coupling on each side of a gearbox.</summary>
    public bool IsOneOfTwo { get; init; }

    /// <summary>
    /// The cold end of a range of temperatures, where it is below freezing. The duty has the warm end.
    /// </summary>
    public double? MinAmbientC { get; init; }

    /// <summary>What may name the machine, where the duty names none.</summary>
    public string Description { get; init; } = "";

    /// <summary>
    /// The duty to size when its machine is not known: a list goes on with the worst case, and says so.
    /// </summary>
    public Duty AsHeavyLoad() => new(Duty) { Machine = "", LoadClass = LoadClass.Heavy };

    /// <summary>The duty to size when its description is a machine's name.</summary>
    public Duty AsDescribed() => new(Duty) { Machine = Description };

    /// <summary>
    /// The fault for a field that the engine or the platform objects to, under the header that the user wrote.
    /// </summary>
    public RowFault FaultOf(string fieldPath, Phrase cause)
    {
        var field = ListFields.Find(fieldPath);
        var header = field is null ? null : Source?.Table.HeaderOf(field);
        return Source is null && field is not null
            ? new RowFault("", $"{field.PrintedLabel ?? field.Label}: {cause}") { Field = field }
            : new RowFault(header ?? field?.Name ?? fieldPath, cause) { Field = field };
    }
}
