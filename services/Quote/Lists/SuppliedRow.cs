using System.Globalization;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Duties;
using Coupling.Quotes.Drafts;
using Coupling.Wording;

namespace Coupling.Quotes.Lists;

/// <summary>
/// One row of a list, with what Sizing says of it: from that follow its line, its result and what the draft keeps.
/// </summary>
/// <param name="Number">As the customer's list shows it.</param>
/// <param name="Faults">Those that the platform found.</param>
internal sealed record SuppliedRow(ListRow Asked, int Number, IReadOnlyList<ListRowFault> Faults)
{
    /// <summary>For a duty that was sent to Sizing.</summary>
    public DutyResult? Sized { get; private init; }

    /// <summary>For an item that was.</summary>
    public Specified? Specified { get; private init; }

    public bool IsFaulty => Faults.Count > 0 || Asked.Faults.Count > 0;

    public bool IsSetAside => !string.IsNullOrWhiteSpace(Asked.SetAsideReason);

    public ListRowState State =>
        this switch
        {
            { IsSetAside: true } => ListRowState.SetAside,
            { IsFaulty: true } => ListRowState.Faulty,
            { Sized: { Choice: null or { Verdict: Verdict.Unsuitable } } } => ListRowState.NoCoupling,
            { Sized.Choice.Verdict: Verdict.NeedsReview, AcceptsOpenChecks: false } => ListRowState.NeedsReview,
            { IsUnseen: true } => ListRowState.Unseen,
            _ => ListRowState.Quoted,
        };

    /// <summary>It says more than its line does.</summary>
    public bool IsWorthKeeping =>
        Asked.Remarks.Length > 0 || Causes().Any() || (KeptText.ReferenceOf(Tag) != Tag && Asked.Duty?.Tag != Tag);

    private bool AcceptsOpenChecks { get; init; }

    private bool IsUnseen => !Asked.Seen && (Asked.Holds.Count > 0 || Specified is { OpenChecks.Count: > 0 });

    private string Tag =>
        KeptText.OnOneLine(Asked.Tag.Length > 0 ? Asked.Tag : Asked.Duty?.Tag ?? "", KeptText.LongestTag);

    private IEnumerable<Check> Checks => Sized?.Choice?.Checks ?? Specified?.OpenChecks ?? [];

    public ListedDuty AsListedDuty()
    {
        var listed = new ListedDuty
        {
            Duty = Asked.Duty,
            Coupling = Asked.Coupling,
            Description = Asked.Description,
            Recording =
                IsSetAside ? Recording.None
                : IsUnseen ? Recording.Sizing
                : Recording.Selection,
        };
        if (Asked.HasMinAmbientC)
        {
            listed.MinAmbientC = Asked.MinAmbientC;
        }

        return listed;
    }

    public SuppliedRow With(DutyResult sized, bool acceptsOpenChecks) =>
        this with
        {
            Sized = sized,
            AcceptsOpenChecks = acceptsOpenChecks,
            Faults = [.. sized.Faults.Select(fault => FaultOf(fault.Field, fault.Reason))],
        };

    public SuppliedRow With(Specified specified) =>
        this with
        {
            Specified = specified,
            Faults = [.. specified.Faults.Select(fault => FaultOf($"item.{fault.Field}", fault.Reason))],
        };

    /// <summary>Only for a row that is quoted.</summary>
    public AddedLine AsLine() =>
        new(
            Position: 0,
            Sized is null ? LineKind.Item : LineKind.Coupling,
            Asked.Quantity,
            KeptText.ReferenceOf(Tag),
            Text: "",
            Sized is null ? Specified!.Goods : SelectedGoods.GoodsOf(Sized.Selection, LineKind.Coupling)
        );

    public EnquiryRow AsEnquiryRow()
    {
        var designation = Asked.Designation.Length > 0 ? Asked.Designation : Specified?.Goods?.Designation ?? "";
        return new()
        {
            Row = Number,
            Tag = Tag,
            Quantity = Asked.Quantity is >= 1 and <= RequestFields.MaxQuantity ? Asked.Quantity : 0,
            Remarks = KeptText.Fitted(Asked.Remarks, KeptText.LongestRemarks),
            Designation = KeptText.OnOneLine(designation, KeptText.LongestDesignation),
            Causes = { Causes().Select(KeptText.Cause).Distinct().Take(KeptText.MostCauses) },
            Sizing = Sized?.Sizing ?? "",
            Coupling = Sized?.Choice?.Coupling ?? "",
        };
    }

    /// <summary>Without its places on the draft.</summary>
    public ListRowResult AsResult() =>
        new()
        {
            Row = Number,
            State = State,
            Sizing = Sized?.Sizing ?? "",
            Selection = Sized?.Selection?.Name ?? "",
            Coupling = Sized?.Choice?.Coupling ?? Specified?.Goods?.Item?.Coupling ?? "",
            Verdict = Sized?.Choice?.Verdict ?? Verdict.Unspecified,
            Checks = { Checks },
            Faults = { Faults },
            Machine = Sized?.Machine ?? "",
            UnknownMachine = Sized?.UnknownMachine is { } note ? KeptText.Cause(Said(note)) : null,
        };

    private static Phrase Said(Note note) => Phrasebook.Defer(book => book.Say(note));

    private static ListRowFault FaultOf(string field, Note reason) =>
        new()
        {
            Field = field,
            Reason = reason.AsReason(),
            Description = KeptText.Cause(Said(reason)),
        };

    private static Phrase Said(ListRowFault fault)
    {
        var field = fault.Field.StartsWith("duty.", StringComparison.Ordinal) ? DutyFields.Find(fault.Field) : null;
        var name = field?.PrintedLabel ?? field?.Label ?? Phrase.Verbatim(fault.Field);
        return $"{name}: {Phrasebook.Defer(book => book.Say(fault.Description))}";
    }

    private IEnumerable<LocalText> Causes()
    {
        var given = Asked.Faults.Concat(Asked.Holds).Concat(Asked.Notes);
        return given
            .Select(cause => string.IsNullOrWhiteSpace(cause.En) ? new LocalText(cause) { En = cause.De } : cause)
            .Where(cause => !string.IsNullOrWhiteSpace(cause.En))
            .Concat(Findings().Select(Phrasebook.InBoth));
    }

    private IEnumerable<Phrase> Findings()
    {
        foreach (var fault in Faults)
        {
            yield return Said(fault);
        }

        // No sizing keeps what such a row asked for.
        if ((IsFaulty || IsSetAside) && Received() is { } received)
        {
            yield return $"As received: {received}";
        }

        if (Sized?.UnknownMachine is { } machine)
        {
            yield return $"Sized as a heavy load. {Said(machine)}";
        }

        if (Sized is { Choice: null } && !IsFaulty)
        {
            yield return $"No coupling carries it.";
        }

        // The line of a selection states its own open checks.
        foreach (var check in Sized?.Selection is null ? Checks : [])
        {
            yield return Phrasebook.Defer(book => book.Explain(check));
        }
    }

    private Phrase? Received()
    {
        if (Asked.Duty is not { } duty)
        {
            return Asked is { Item: { } item, Designation: "" } ? Phrase.Verbatim(item.ToString()) : null;
        }

        var values =
            from field in DutyFields.InFormOrder
            where field.ValueIn(duty) is not null
            select $"{field.Name} = {field.TextIn(duty, CultureInfo.InvariantCulture)}";
        string?[] others =
        [
            Asked.Coupling.Length > 0 ? $"coupling = {Asked.Coupling}" : null,
            Asked.Description.Length > 0 ? $"description = {Asked.Description}" : null,
            Asked.HasMinAmbientC ? FormattableString.Invariant($"min_ambient_c = {Asked.MinAmbientC}") : null,
        ];
        return Phrase.Verbatim(string.Join("; ", values.Concat(others.OfType<string>())));
    }
}
