namespace Coupling.Duties;

/// <summary>Fields that a form folds away together.</summary>
public sealed record FieldGroup(string Id, Phrase Title, IReadOnlyList<DutyField> Fields);

/// <summary>
/// Every field of a duty. Its column, flag, form control, page address, printed row and range follow from here.
/// </summary>
public static class DutyFields
{
    /// <summary>What a form asks at once.</summary>
    public static IReadOnlyList<DutyField> First => DriveFields.First;

    public static IReadOnlyList<FieldGroup> Folded { get; } =
    [
        DriveFields.Operation,
        LoadFields.Shocks,
        FittingFields.Offsets,
        LoadFields.Vibration,
        FittingFields.Requirements,
        FittingFields.Hubs,
        LoadFields.Sleeves,
    ];

    public static IReadOnlyList<DutyField> InFormOrder { get; } =
    [.. First, .. Folded.SelectMany(group => group.Fields)];

    /// <summary>In the order of the contract.</summary>
    public static IReadOnlyList<DutyField> All { get; } = [.. InFormOrder.OrderBy(each => each.FieldNumber)];

    private static Dictionary<string, DutyField> ByName { get; } = All.ToDictionary(each => each.Name);

    /// <summary>
    /// The field of a name or of a violation's path, such as <c>duty.load_cases[1].torque_nm</c>; null if there is
    /// none.
    /// </summary>
    public static DutyField? Find(string path) =>
        ByName.GetValueOrDefault(
            (path.StartsWith("duty.", StringComparison.Ordinal) ? path[5..] : path).Split('.', '[')[0]
        );
}
