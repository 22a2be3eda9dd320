namespace Coupling.Enquiries.Prose;

/// <summary>Some words of a message, and where they stand in it.</summary>
public sealed record Excerpt(int Start, int Length, string Words);

/// <summary>A value that was read.</summary>
/// <param name="Field">A field of the duty, or the quantity.</param>
/// <param name="Text">As a drive list's cell would hold it, with a decimal point.</param>
/// <param name="Sources">The words that it came from.</param>
public sealed record ProseValue(DutyField Field, string Text, IReadOnlyList<Excerpt> Sources);

/// <summary>
/// What a message leaves open. Its text may be kept on a quote, so it leaves out names and telephone numbers.
/// </summary>
/// <param name="Field">The column that answers it; empty where none does.</param>
/// <param name="Text">The question.</param>
public sealed record ProseQuestion(string Field, Phrase Text)
{
    /// <summary>The drive cannot be sized without the answer.</summary>
    public bool Blocks { get; init; }

    /// <summary>Values of <see cref="Field"/> that the message suggests.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];
}

/// <summary>One drive of a message.</summary>
/// <param name="Number">Its place in the message, from 1.</param>
/// <param name="Values">In the order of the duty's fields.</param>
/// <param name="Questions">Those that keep it from being sized come first.</param>
public sealed record ProseDrive(int Number, IReadOnlyList<ProseValue> Values, IReadOnlyList<ProseQuestion> Questions)
{
    /// <summary>There is a coupling on each side of its gearbox, and this is one of them.</summary>
    public bool IsOneOfTwo { get; init; }

    public string? TextOf(DutyField field) => Values.FirstOrDefault(value => value.Field == field)?.Text;
}

/// <summary>A number on which no value rests.</summary>
/// <param name="Excerpt">The number with its unit.</param>
/// <param name="Reason">What it was taken for; null where that is not known.</param>
public sealed record StrayNumber(Excerpt Excerpt, Phrase? Reason);

/// <summary>What a message says.</summary>
/// <param name="Drives">At least one, which may be no more than its questions.</param>
/// <param name="Unplaced">In their order.</param>
public sealed record ProseReading(IReadOnlyList<ProseDrive> Drives, IReadOnlyList<StrayNumber> Unplaced)
{
    /// <summary>How many it has beyond <see cref="ProseReader.MostDrives"/>.</summary>
    public int UnreadDrives { get; init; }

    /// <summary>Passages about prices, delivery and the like, of which one word was not understood.</summary>
    public IReadOnlyList<string> Asides { get; init; } = [];
}
