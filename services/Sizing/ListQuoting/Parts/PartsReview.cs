using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Enquiries.Parts;
using Coupling.Errors;
using Coupling.Wording;
using Grpc.Core;

namespace Coupling.ListQuoting.Parts;

/// <summary>
/// Finds each row of a parts list and checks its bores. Only a designation that names one thing, with every word
/// understood, is taken.
/// </summary>
public sealed class PartsReview(CatalogService.CatalogServiceClient catalog, SizingService.SizingServiceClient sizings)
{
    private const int CallsAtOnce = 4;
    private const int MostNamed = 4;

    public async Task<IReadOnlyList<PartOutcome>> ReviewAsync(
        IReadOnlyList<PartRow> rows,
        CancellationToken cancellation
    )
    {
        var found = new (PartOutcome Outcome, PartMatch? Match)[rows.Count];
        await Parallel.ForAsync(
            0,
            rows.Count,
            new ParallelOptions { MaxDegreeOfParallelism = CallsAtOnce, CancellationToken = cancellation },
            async (at, token) => found[at] = await FindAsync(rows[at], token)
        );

        var request = new SpecifyItemsRequest
        {
            Items = { found.Select(row => row.Match?.AsItem()).OfType<NamedItem>() },
        };
        var specified = new Queue<SpecifiedItem>(
            (await sizings.SpecifyItemsAsync(request, cancellationToken: cancellation)).Items
        );
        return
        [
            .. found.Select(row =>
                row.Match is null ? row.Outcome : Checked(row.Outcome, row.Match, specified.Dequeue())
            ),
        ];
    }

    private static PartOutcome Checked(PartOutcome outcome, PartMatch match, SpecifiedItem specified)
    {
        if (specified.Faults.Count > 0)
        {
            return Faulty(
                outcome,
                [.. specified.Faults.Select(fault => Phrasebook.Defer(book => book.Say(fault.Reason)))]
            );
        }

        if (match.Sides.Count(side => side.HasBoreMm) < outcome.Row.BoreCount)
        {
            return Faulty(outcome, $"One of its bores could not be read.");
        }

        if (!match.IsMetBy(specified))
        {
            return Faulty(outcome, $"Its hubs, bushes and tolerances do not go together.");
        }

        var namesOneSide = match.Sides is [{ HasBoreMm: true }] && specified.DrivenSeat is { HasBoreMm: false };
        return outcome with
        {
            Item = match.AsItem(),
            Specified = specified,
            Holds =
            [
                .. outcome.Holds,
                .. namesOneSide ? (Phrase[])[$"It gives one bore only, so the other hub would be left unbored."] : [],
                .. specified.OpenChecks.Select(check => Phrasebook.Defer(book => book.Explain(check))),
            ],
        };
    }

    private static PartOutcome Faulty(PartOutcome outcome, params Phrase[] faults) =>
        outcome with
        {
            Faults = [.. outcome.Faults, .. faults],
        };

    private static PartOutcome Counted(PartRow row, int? written)
    {
        var outcome = new PartOutcome(row);
        var quantity = row.Quantity ?? written ?? (row.Faults.Count > 0 ? 0 : 1);
        return quantity switch
        {
            _ when written is not null && written != quantity => Faulty(
                outcome,
                $"It gives two quantities, {quantity} and {written}."
            ),
            >= 1 and <= ListQuoter.MostOfALine => outcome with { Quantity = quantity },
            _ when row.Faults.Count > 0 => outcome,
            _ => Faulty(outcome, $"The quantity must be from 1 to {ListQuoter.MostOfALine}."),
        };
    }

    private async Task<(PartOutcome Outcome, PartMatch? Match)> FindAsync(PartRow row, CancellationToken cancellation)
    {
        FindCouplingsResponse found;
        try
        {
            found = await FindAsync(row, Language.English, cancellation);
        }
        catch (RpcException refusal) when (refusal.StatusCode == StatusCode.InvalidArgument)
        {
            var rules = refusal.FieldViolations().Select(violation => Phrase.Of($"Designation: {violation.Said()}"));
            return (Faulty(Counted(row, written: null), [.. rules]), null);
        }

        var named = found.Matches.Concat(found.Suggestions).ToList();
        var outcome = Counted(row, found.HasQuantity ? found.Quantity : null) with { IsRecognised = named.Count > 0 };
        if (found is { Matches: [var only], Unread: [] })
        {
            return (outcome, outcome.Faults.Count == 0 ? only : null);
        }

        var choices = Phrase.Join(
            "; ",
            named.Take(MostNamed).Select(match => Phrasebook.Defer(book => book.Say(match.Description)))
        );
        Phrase[] question = found switch
        {
            { Matches.Count: > 1 } => [$"It may be any of these: {choices}."],
            { Suggestions.Count: > 0 } => [$"Perhaps one of these is meant: {choices}."],
            { Notes.Count: 0 } => [$"The catalogue has nothing of this name."],
            _ => [],
        };
        var notes = found is { Matches.Count: > 1, Unread: [] } ? [] : await NotesAsync(row, cancellation);
        return (Faulty(outcome, [.. notes, .. question]), null);
    }

    /// <summary>
    /// Catalog words its notes in one language at a time, and a quote keeps a cause for whoever reads it later.
    /// </summary>
    private async Task<Phrase[]> NotesAsync(PartRow row, CancellationToken cancellation)
    {
        Dictionary<Language, string> notes = [];
        foreach (var language in Language.All)
        {
            notes[language] = string.Join(
                ' ',
                (await FindAsync(row, language, cancellation)).Notes.Select(note => note.Text)
            );
        }

        return notes[Language.English].Length == 0 ? [] : [Phrase.From(language => notes[language])];
    }

    private async Task<FindCouplingsResponse> FindAsync(
        PartRow row,
        Language language,
        CancellationToken cancellation
    ) =>
        await catalog.FindCouplingsAsync(
            new() { Query = row.Designation },
            [new("accept-language", language.Tag)],
            cancellationToken: cancellation
        );
}
