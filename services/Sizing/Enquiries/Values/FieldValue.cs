namespace Coupling.Enquiries.Values;

/// <summary>A value that was read, or why it could not be.</summary>
internal sealed record FieldValue(object? Value, Phrase? Problem = null)
{
    /// <summary>
    /// What the text says of other fields, as <c>0-1200</c> does. There may then be no value of its own.
    /// </summary>
    public IReadOnlyList<(string Field, object Value)> Also { get; init; } = [];

    public static FieldValue Nothing { get; } = new(Value: null);

    public static FieldValue Refused(Phrase problem) => new(null, problem);

    public static FieldValue Of(Quantity quantity) => new(quantity.Value, quantity.Problem);
}
