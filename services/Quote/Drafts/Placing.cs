namespace Coupling.Quotes.Drafts;

/// <summary>
/// Where a line stands: in the total, beside it as an option, or as an alternative to a line that is none itself.
/// </summary>
public static class Placing
{
    private static Phrase Rule => $"must be the position of another line, which is no alternative itself";

    /// <summary>Null unless one of the new lines is an alternative to a line that cannot have one.</summary>
    public static Decision? Misplaced(IReadOnlyList<AddedLine> added, IEnumerable<QuoteLine> beside)
    {
        HashSet<int> mains =
        [
            .. beside.Where(line => line.AlternativeTo is null).Select(line => line.Position),
            .. added.Where(line => line.AlternativeTo is null).Select(line => line.Position),
        ];
        return added
            .Index()
            .Where(entry => entry.Item.AlternativeTo is { } main && !mains.Contains(main))
            .Select(entry => new BadField($"lines[{entry.Index}].alternative_to", Rule))
            .FirstOrDefault();
    }

    /// <summary>Becoming an alternative ends being an option, and the other way round.</summary>
    public static Decision Place(FoldedQuote quote, QuoteLine line, LineEdit edit)
    {
        var main = edit switch
        {
            { AlternativeTo: > 0 } => edit.AlternativeTo,
            { AlternativeTo: 0 } or { Optional: true } => null,
            _ => line.AlternativeTo,
        };
        var optional = main is null && (edit.Optional ?? line.Optional);
        if ((main, optional) == (line.AlternativeTo, line.Optional))
        {
            return Decision.Record();
        }

        return main switch
        {
            { } at when at == line.Position || quote.Lines.GetValueOrDefault(at) is not { AlternativeTo: null } =>
                new BadField("alternative_to", Rule),
            not null when quote.Lines.Values.Any(other => other.AlternativeTo == line.Position) => new BadField(
                "alternative_to",
                $"line {line.Position} has alternatives of its own, so it cannot become one"
            ),
            _ => Decision.Record(new LinePlaced(line.Position, main, optional, edit.Reason)),
        };
    }

    /// <summary>These lines come first; the others follow as they stood.</summary>
    public static Decision Reorder(FoldedQuote quote, IReadOnlyList<int> first, string? reason, DateOnly today)
    {
        var before = quote.LinesInOrder.Select(line => line.Position).ToList();
        var after = first.Union(before).ToList();
        return Drafting.NotADraft(quote, today)
            ?? quote.Lacks(first)
            ?? Decision.Record(after.SequenceEqual(before) ? null : new LinesReordered(after, reason));
    }
}
