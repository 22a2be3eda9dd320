using Coupling.TableFiles;

namespace Coupling.Enquiries.Columns;

/// <summary>How one column of a drive list is read.</summary>
/// <param name="Index">From 0.</param>
/// <param name="Header">As written.</param>
/// <param name="Field">Absent for a column that is not read.</param>
/// <param name="Unit">The unit of its bare numbers, where the header, a row of units or the user states one.</param>
public sealed record DriveColumn(int Index, string Header, DutyField? Field, Unit? Unit = null)
{
    /// <summary>
    /// No unit is stated for the column, and some of its numbers have none: they are taken in the unit of the
    /// contracts.
    /// </summary>
    public bool UnitIsAssumed { get; init; }

    /// <summary>It is no field, but its header is technical, and what its cells say is heeded or asked about.</summary>
    public bool IsLookedThrough => Unread?.Kind is UnreadKind.Topical or UnreadKind.Technical;

    /// <summary>
    /// No unit is stated for the column, and those of its cells that have one all have another than the contracts'.
    /// </summary>
    internal Unit? ForeignUnit { get; init; }

    /// <summary>Its header has other meanings too, and no better one stands beside it.</summary>
    internal bool IsWeak { get; init; }

    /// <summary>A tag column whose header, such as Description, says that it may name the machine.</summary>
    internal bool Describes { get; init; }

    /// <summary>What to look for in a column that is not read. Absent where the user said to ignore it.</summary>
    internal UnreadColumn? Unread { get; init; }
}

/// <summary>One header of a drive list, which holds for the rows down to the next.</summary>
/// <param name="HeaderRow">From 1.</param>
/// <param name="Columns">Every column, read or not.</param>
/// <param name="UnitRow">A row below the header that holds units, or the header again in another language.</param>
public sealed record DriveTable(int HeaderRow, IReadOnlyList<DriveColumn> Columns, TableRow? UnitRow)
{
    public string? HeaderOf(DutyField field) =>
        (
            Columns.FirstOrDefault(column => column.Field == field)
            ?? Columns.FirstOrDefault(column =>
                field.Name == "speed_rpm" && column.Field?.Name is "driver_speed_rpm" or "output_speed_rpm"
            )
        )?.Header;

    internal string Ignored() => Unread(_ => true);

    internal IEnumerable<Phrase> Describe()
    {
        if (UnitRow is not null)
        {
            yield return $"units in row {UnitRow.Number}";
        }

        yield return $"columns: {Phrase.Join(", ", Columns.Where(column => column.Field is not null).Select(MeaningOf))}";
        if (Unread(column => column.IsLookedThrough) is { Length: > 0 } searched)
        {
            yield return $"looked through for what bears on the coupling: {searched}";
        }

        if (Unread(column => !column.IsLookedThrough) is { Length: > 0 } ignored)
        {
            yield return $"ignored: {ignored}";
        }
    }

    private string Unread(Func<DriveColumn, bool> which) =>
        string.Join(
            ", ",
            Columns
                .Where(column => column is { Field: null, Header.Length: > 0 })
                .Where(which)
                .Select(column => Phrase.Quote(column.Header))
        );

    private static Phrase MeaningOf(DriveColumn column)
    {
        var field = column.Field!;
        var meaning = $"{Phrase.Quote(column.Header)} = {field.Name}";
        return column switch
        {
            _ when column.Header == field.Name => Phrase.Of($"{column.Header}"),
            { UnitIsAssumed: true } => $"{meaning} ({field.Dimension!.Standard.Symbol} assumed)",
            { Unit: { Symbol: not "" } unit } when unit != field.Dimension!.Standard => $"{meaning} (in {unit.Symbol})",
            _ => $"{meaning}",
        };
    }
}
