using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Wording;
using Google.Protobuf;

namespace Coupling.ListQuoting;

public enum RowState
{
    /// <summary>Its coupling is suitable, or its open checks were expressly accepted: it goes on the quote.</summary>
    Ready,

    /// <summary>Held back: its best coupling has open checks.</summary>
    NeedsReview,

    /// <summary>Held back: no coupling carries it, or the one that it names does not.</summary>
    NoCoupling,

    /// <summary>Held back: it cannot be read, or the platform refuses it.</summary>
    Faulty,

    /// <summary>Held back: it has a coupling, but also holds that nobody has said they have seen.</summary>
    Unseen,

    /// <summary>Set aside: a person decided not to quote it.</summary>
    LeftOut,
}

/// <summary>A candidate, without its working.</summary>
public sealed record CouplingOption(string Coupling, string Title, Verdict Verdict);

/// <summary>What became of one row of a list.</summary>
/// <param name="Row">The row as it was read.</param>
/// <param name="State">Whether it goes on the quote.</param>
public sealed record RowOutcome(DriveRow Row, RowState State)
{
    /// <summary>The duty that was evaluated: the row's, or its heavy-load form.</summary>
    public Duty Duty { get; init; } = Row.Duty;

    /// <summary>The best candidate, or the named coupling whatever its verdict.</summary>
    public Candidate? Choice { get; init; }

    /// <summary>The first few candidates, best first.</summary>
    public IReadOnlyList<CouplingOption> Options { get; init; } = [];

    /// <summary>What Sizing would ask of the duty.</summary>
    public IReadOnlyList<Question> Questions { get; init; } = [];

    /// <summary>What a person changed in the review. It stays on the quote's record.</summary>
    public Phrase? Changes { get; init; }

    /// <summary>Why it is <see cref="RowState.Faulty"/>.</summary>
    public IReadOnlyList<RowFault> Faults { get; init; } = [];

    /// <summary>
    /// Where the machine is unknown and the row was sized as a heavy load: the platform's words, with suggestions.
    /// </summary>
    public Phrase? UnknownMachine { get; init; }

    /// <summary><c>sizings/ID</c>, once recorded. A held-back row has one too, for someone to review.</summary>
    public string? Sizing { get; init; }

    /// <summary><c>sizings/ID/selections/N</c>, once recorded.</summary>
    public string? Selection { get; init; }

    /// <summary><c>quotes/ID/enquiryRows/N</c>, where it was held back and a quote keeps it.</summary>
    public string? EnquiryRow { get; init; }

    /// <summary>The row's quantity; 0 where it is not one that a quote can have.</summary>
    public int Quantity =>
        Row is { QuantityFault: null, Quantity: >= 1 and <= ListQuoter.MostOfALine } ? Row.Quantity : 0;

    /// <summary>
    /// Changes with all that a reviewer is shown of the row, and with the catalogue and rules behind it.
    /// </summary>
    public string Fingerprint =>
        string.Join(
            '\n',
            Basis,
            Choice?.Coupling,
            Row.Duty.ToByteString().ToBase64(),
            AsListRow().ToByteString().ToBase64()
        );

    /// <summary>The catalogue and rules that it was evaluated by.</summary>
    internal (string Catalog, string Rules) Basis { get; init; } = ("", "");

    /// <summary>Before the platform has been asked: with the faults of its reading, if any.</summary>
    internal static RowOutcome AsRead(DriveRow row)
    {
        const int Most = ListQuoter.MostOfALine;
        var outOfRange = row.Quantity is >= 1 and <= Most
            ? null
            : row.FaultOf(ListFields.Count.Name, $"must be from 1 to {Most}");
        return new(row, RowState.Faulty)
        {
            Faults = (row.QuantityFault ?? outOfRange) is { } fault ? [.. row.Faults, fault] : row.Faults,
        };
    }

    internal ListedDuty AsListedDuty()
    {
        var listed = new ListedDuty
        {
            Duty = Row.Duty,
            Coupling = Row.NamedCoupling ?? "",
            Description = Row.Description,
        };
        if (Row.MinAmbientC is { } minAmbientC)
        {
            listed.MinAmbientC = minAmbientC;
        }

        return listed;
    }

    internal ListRow AsListRow()
    {
        var row = new ListRow
        {
            Row = Row.Number,
            Tag = Row.Duty.Tag,
            Quantity = Quantity,
            Remarks = Row.Remarks,
        };
        if (Faults.Count == 0)
        {
            (row.Duty, row.Coupling, row.Description) = (Row.Duty, Row.NamedCoupling ?? "", Row.Description);
            if (Row.MinAmbientC is { } minAmbientC)
            {
                row.MinAmbientC = minAmbientC;
            }
        }

        var note = Changes is { } changes ? Phrase.Of($"Changed in the review: {changes}") : null;
        return row.Fitted(Faults.Select(fault => fault.Said), Row.Holds.Select(hold => hold.Said), note);
    }

    internal RowOutcome Reviewed(DutyResult result) =>
        SizedFor(result.Machine, result.UnknownMachine is { } note ? Said(note) : null) with
        {
            State = result.Choice?.Verdict switch
            {
                _ when result.Faults.Count > 0 => RowState.Faulty,
                Verdict.NeedsReview => RowState.NeedsReview,
                Verdict.Suitable => Row.Holds.Count > 0 ? RowState.Unseen : RowState.Ready,
                _ => RowState.NoCoupling,
            },
            Faults = [.. result.Faults.Select(fault => FaultOf(fault.Field, Said(fault.Reason)))],
            Choice = result.Choice,
            Options =
            [
                .. result.Candidates.Select(each => new CouplingOption(each.Coupling, each.Title, each.Verdict)),
            ],
            Questions = result.Questions,
        };

    /// <summary>What its review found stays, since that is in every language and has more of its coupling.</summary>
    internal RowOutcome Quoted(ListRowResult result)
    {
        var unknown = UnknownMachine ?? (result.UnknownMachine is { } text ? Said(text) : null);
        var found = new Candidate
        {
            Coupling = result.Coupling,
            Verdict = result.Verdict,
            Checks = { result.Checks },
        };
        return (Faults.Count > 0 ? this : SizedFor(result.Machine, unknown)) with
        {
            State = result.State switch
            {
                ListRowState.Quoted => RowState.Ready,
                ListRowState.NeedsReview => RowState.NeedsReview,
                ListRowState.NoCoupling => RowState.NoCoupling,
                ListRowState.Unseen => RowState.Unseen,
                ListRowState.SetAside => RowState.LeftOut,
                _ => RowState.Faulty,
            },
            Faults = [.. Faults, .. result.Faults.Select(fault => FaultOf(fault.Field, Said(fault.Description)))],
            Choice =
                result.Coupling.Length == 0 ? null
                : Choice?.Coupling == result.Coupling ? Choice
                : found,
            Sizing = Given(result.Sizing),
            Selection = Given(result.Selection),
            EnquiryRow = result.State == ListRowState.Quoted ? null : Given(result.EnquiryRow),
        };
    }

    private static string? Given(string name) => name.Length > 0 ? name : null;

    private static Phrase Said(Note note) => Phrasebook.Defer(book => book.Say(note));

    private static Phrase Said(LocalText text) => Phrasebook.Defer(book => book.Say(text));

    /// <summary>A list has one column for both ends of a range of temperatures.</summary>
    private RowFault FaultOf(string field, Phrase cause) =>
        Row.FaultOf(field == "min_ambient_c" ? "ambient_c" : field, cause);

    private RowOutcome SizedFor(string machine, Phrase? unknownMachine) =>
        this with
        {
            Duty = unknownMachine is null ? new(Row.Duty) { Machine = machine } : Row.AsHeavyLoad(),
            UnknownMachine = unknownMachine,
        };
}

/// <summary>A list after it was quoted.</summary>
/// <param name="Quote">Without its lines, and as it was when it was made; absent if none was.</param>
/// <param name="Rows">Every row, in the file's order.</param>
public sealed record QuotedList(Quote? Quote, IReadOnlyList<RowOutcome> Rows);
