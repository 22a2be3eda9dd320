using System.Globalization;
using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.EventLog;
using Coupling.Sizings.Catalogs;

namespace Coupling.Sizings.History;

/// <summary>Reads a sizing: with its working computed again, or as its events.</summary>
internal sealed class SizingReader(
    CatalogVersions catalogs,
    EventStreams streams,
    StoredEvents stored,
    VerifiedStreams verified
)
{
    public async Task<Sizing> GetAsync(string name, CancellationToken cancellation)
    {
        var violations = new Violations();
        violations.SizingName("name", name);
        violations.ThrowIfAny();
        return await RecomputeAsync(await HistoryAsync(name, cancellation), cancellation);
    }

    public async Task<IReadOnlyList<RecordedEvent>> HistoryAsync(string name, CancellationToken cancellation) =>
        await streams.ReadAsync(name, cancellation) is [_, ..] history ? history : throw SizingNames.NotFound(name);

    public async Task<Sizing> RecomputeAsync(IReadOnlyList<RecordedEvent> history, CancellationToken cancellation)
    {
        var recorded = (SizingRecorded)history[0].Data;
        if (recorded.RulesVersion != SizingEngine.RulesVersion)
        {
            return SizingViews.Sizing(history, working: null);
        }

        var engine = (await catalogs.GetAsync(recorded.CatalogVersion, cancellation)).Engine;
        var isValid = engine.Validate(recorded.Duty).Count == 0;
        return SizingViews.Sizing(history, isValid ? engine.Evaluate(recorded.Duty) : null);
    }

    public async Task<ListSizingEventsResponse> ListEventsAsync(
        ListSizingEventsRequest request,
        CancellationToken cancellation
    )
    {
        var violations = new Violations();
        violations.SizingName("parent", request.Parent);
        var size = violations.PageSize(request.PageSize, defaultSize: 100, maxSize: 200);
        var position = violations.PagePosition(request.PageToken, request.Parent) ?? "0";
        violations.Check(
            int.TryParse(position, CultureInfo.InvariantCulture, out var after),
            "page_token",
            $"must be the next_page_token of the same request"
        );
        violations.ThrowIfAny();

        var events = await stored.ReadAsync(request.Parent, after, size + 1, cancellation);
        var flaw = await verified.FindFlawAsync(request.Parent, cancellation);
        if (events.Count == 0 && after == 0 && flaw is null)
        {
            throw SizingNames.NotFound(request.Parent);
        }

        var page = events.Take(size).ToList();
        var last = events.Count > size ? page[^1].Version.ToString(CultureInfo.InvariantCulture) : null;
        return new()
        {
            Flaw = flaw,
            Events = { page },
            Reasons = { page.Select(each => (stored.DataOf(each) as SelectionRecorded)?.Reason ?? "") },
            NextPageToken = last is null ? "" : PageToken.For(last, request.Parent),
        };
    }
}
