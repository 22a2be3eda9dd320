using Coupling.Contracts.Quote.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Wording;

namespace Coupling.Quotes.Drafts;

/// <summary>Fetches selections from Sizing, and copies from them what a line carries.</summary>
internal sealed class SelectedGoods(SizingService.SizingServiceClient sizing)
{
    /// <summary>By name, without those that Sizing does not know.</summary>
    public async Task<Dictionary<string, Selection>> FetchAsync(
        IEnumerable<string> names,
        SelectionView view,
        CancellationToken cancellation
    )
    {
        var request = new BatchGetSelectionsRequest
        {
            AllowMissing = true,
            View = view,
            Names = { names.Where(name => name.Length > 0).Distinct() },
        };
        return request.Names.Count == 0
            ? []
            : (await sizing.BatchGetSelectionsAsync(request, cancellationToken: cancellation))
                .Selections.DistinctBy(found => found.Name)
                .ToDictionary(found => found.Name);
    }

    /// <summary>The coupling's element; null where it has none.</summary>
    public static Goods? ElementOf(Selection selection) =>
        selection.Candidate.SpareElement is null ? null : GoodsOf(selection, LineKind.SpareElement);

    // The sentences are made now and stored, so that no later release rewords an offer.
    public static Goods GoodsOf(Selection selection, LineKind kind)
    {
        var candidate = selection.Candidate;
        var isWhole = kind == LineKind.Coupling;
        var coupling = new SelectedCoupling
        {
            Id = candidate.Coupling,
            Maker = candidate.Maker,
            Tag = selection.Duty?.Tag ?? "",
            Verdict = candidate.Verdict,
            DriverBore = isWhole ? BoreOf(candidate.DriverSeat) : null,
            DrivenBore = isWhole ? BoreOf(candidate.DrivenSeat) : null,
            Conditions = { candidate.Conditions.Select(RemarkOf) },
            Caveats = { candidate.Caveats.Select(RemarkOf) },
            OpenChecks = { selection.AcceptedOpenChecks.Select(RemarkOf) },
            Actor = selection.Actor,
            Reason = selection.Reason,
            CatalogVersion = selection.CatalogVersion,
        };
        var designation = isWhole ? candidate.Designation : candidate.SpareElement.Designation;
        List<Part> parts = isWhole ? [.. candidate.Parts.OrderBy(part => part.Kind)] : [candidate.SpareElement];
        return new(selection.Name, selection.EventHash, designation, coupling, parts);
    }

    public static Remark RemarkOf(Check check) =>
        new() { Code = check.Kind, Text = Phrasebook.SayInBoth(words => words.Explain(check)) };

    private static Remark RemarkOf(Note note) =>
        new() { Code = note.Code, Text = Phrasebook.SayInBoth(words => words.Say(note)) };

    public static Bore? BoreOf(Seat? seat)
    {
        if (seat is null)
        {
            return null;
        }

        var bore = new Bore
        {
            Hub = seat.Hub,
            Tolerance = seat.BoreTolerance,
            Bush = seat.Bush,
            Inch = seat.Inch,
            Text = Phrasebook.SayInBoth(words => words.Say(seat)),
        };
        if (seat.HasBoreMm)
        {
            bore.DiameterMm = seat.BoreMm;
        }

        return bore;
    }
}
