using Coupling.Contracts.Sizing.V1;
using Coupling.EventLog;
using Google.Protobuf.WellKnownTypes;
using Marten;

namespace Coupling.Sizings.Audit;

/// <summary>The read model that finds selections by what they used.</summary>
/// <param name="Id">The selection's name.</param>
internal sealed record SelectionRow(
    string Id,
    string Series,
    string Variant,
    string Size,
    Verdict Verdict,
    string CatalogVersion,
    string RulesVersion,
    string Tag,
    string Actor,
    DateTimeOffset Time
)
{
    public static SelectionRow? Of(RecordedEvent recorded) =>
        recorded.Data is SelectionRecorded { Candidate: var candidate } selection
            ? new(
                SizingViews.NameOf(recorded),
                candidate.Series,
                candidate.Variant,
                candidate.Size,
                candidate.Verdict,
                selection.CatalogVersion,
                selection.RulesVersion,
                selection.Duty.Tag,
                recorded.Actor,
                recorded.Time
            )
            : null;

    public static void Index(StoreOptions options) =>
        options
            .Schema.For<SelectionRow>()
            .DocumentAlias("selection")
            .Index(row => new { row.Series, row.Size }, index => index.Name = "selection_by_size")
            .Index(row => row.CatalogVersion, index => index.Name = "selection_by_catalog");

    public SelectionUse ToUse() =>
        new()
        {
            Selection = Id,
            Coupling = $"{Series}/{Variant}/{Size}",
            Verdict = Verdict,
            CatalogVersion = CatalogVersion,
            RulesVersion = RulesVersion,
            Tag = Tag,
            Actor = Actor,
            CreateTime = Time.ToTimestamp(),
        };
}
