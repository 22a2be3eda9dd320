using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;

namespace Coupling.Sizings.Selections;

/// <summary>Reads selections by their names.</summary>
internal sealed class SelectionReader(VerifiedStreams verified)
{
    public const int MaxAtOnce = 1000;
    public static readonly Phrase NameForm = $"must be the name of a selection: sizings/ID/selections/N";

    public async Task<Selection> GetAsync(string name, CancellationToken cancellation)
    {
        _ = SelectionName.Parse(name) ?? throw Refusal.Invalid("name", NameForm);
        return (await FindAsync([name], SelectionView.Full, cancellation)).GetValueOrDefault(name)
            ?? throw Refusal.NotFound("SELECTION_NOT_FOUND", $"There is no {name}.");
    }

    public async Task<BatchGetSelectionsResponse> BatchGetAsync(
        BatchGetSelectionsRequest request,
        CancellationToken cancellation
    )
    {
        if (request.Names.Count > MaxAtOnce)
        {
            throw Refusal.Invalid("names", $"may have at most {MaxAtOnce} entries");
        }

        var found = await FindAsync(request.Names, request.View, cancellation);
        var violations = new Violations();
        violations.Check(Enum.IsDefined(request.View), "view", $"must be SELECTION_VIEW_BASIC or SELECTION_VIEW_FULL");
        foreach (var (index, name) in request.Names.Index())
        {
            violations.Check(
                request.AllowMissing || found.ContainsKey(name),
                $"names[{index}]",
                $"must be the name of a selection that exists",
                "SELECTION_NOT_FOUND"
            );
        }

        violations.ThrowIfAny();
        return new BatchGetSelectionsResponse
        {
            Selections = { request.Names.Where(found.ContainsKey).Select(name => found[name]) },
        };
    }

    /// <returns>Those that exist, by name. Their sizings' other events are verified, and not kept.</returns>
    private async Task<Dictionary<string, Selection>> FindAsync(
        IEnumerable<string> names,
        SelectionView view,
        CancellationToken cancellation
    )
    {
        var wanted = names.Select(SelectionName.Parse).OfType<SelectionName>().Distinct();
        var (found, broken) = await verified.FindAsync(
            [.. wanted.Select(name => (name.Stream, name.Version))],
            cancellation
        );
        return broken.Count == 0
            ? found
                .Values.Select(recorded => SizingViews.Selection(recorded, view))
                .ToDictionary(selection => selection.Name)
            : throw broken.Values.First();
    }
}
