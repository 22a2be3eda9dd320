using Coupling.Contracts;
using Coupling.Contracts.Pricing.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Portal.Pages.Catalogs;
using Coupling.Portal.Pages.Common;
using Coupling.Wording;

namespace Coupling.Portal.Pages.Duties;

/// <summary>An evaluation with what its page needs.</summary>
/// <param name="Duty">What was evaluated.</param>
/// <param name="Evaluation">The candidates, best first.</param>
/// <param name="Catalog">The version that it rests on.</param>
/// <param name="Prices">Null if Pricing did not answer.</param>
/// <param name="Query">What a calculation sheet's address needs beside the coupling.</param>
public sealed record CandidateList(
    Duty Duty,
    Evaluation Evaluation,
    CatalogIndex Catalog,
    IReadOnlyDictionary<string, ListPrice>? Prices,
    QueryString Query
)
{
    /// <summary>The controls of the table of all candidates. While one is in use, the table stays unfolded.</summary>
    public static IReadOnlyList<string> Controls { get; } = ["maker", "kind", "verdict", "sort", "compare"];

    /// <summary>It stands in the duty's form, so answers can be typed and rows filtered and ticked.</summary>
    public bool IsInForm { get; init; }

    /// <summary>The evaluation is a summary, which lists its exclusions only where it has no candidate.</summary>
    public bool IsSummary { get; init; }

    /// <summary>
    /// How many variants have no candidate; null where only the catalogue could tell, and it is not at hand.
    /// </summary>
    public int? ExcludedCount =>
        !IsSummary || Evaluation.Exclusions.Count > 0 ? Evaluation.Exclusions.Count
        : Catalog.Content.Series.Count == 0 ? null
        : Catalog.Content.Series.Sum(series => series.Variants.Count) - Evaluation.Candidates.Count;

    public static bool HasOnlyChoices(Question question) => question.Field is "brake_side" or "frequency_hz";

    /// <summary>The address of the duty with this answer.</summary>
    public QueryString With(Answer answer)
    {
        var answered = Duty.Clone();
        answered.MergeFrom(answer.Change);
        return DutyAddress.Query(answered);
    }

    public string QuestionsIn(Language language) =>
        CustomerQuestions.Text(language, [(Duty.Tag, Evaluation.Questions)]);

    public string SheetOf(string coupling) => $"/sheet{Query.Add("coupling", coupling)}";

    public ListPrice? PriceOf(Candidate candidate) => Prices?.GetValueOrDefault(candidate.Coupling);

    /// <summary>
    /// The candidates that the form's filters leave, in its order. One without the figure to sort by comes last.
    /// </summary>
    public IReadOnlyList<Candidate> Shown(Form form)
    {
        bool Admits(string filter, string? value) =>
            form[filter].Length == 0 || form[filter].Equals(value, StringComparison.OrdinalIgnoreCase);
        return
        [
            .. Evaluation
                .Candidates.Where(candidate =>
                    Admits("verdict", candidate.Verdict.ToString())
                    && Admits("maker", Catalog.Series(candidate.Series)?.Maker)
                    && Admits("kind", Catalog.Series(candidate.Series)?.Kind.ToString())
                )
                .OrderBy(candidate => SortKey(candidate, form["sort"]) ?? double.MaxValue),
        ];
    }

    private double? SortKey(Candidate candidate, string sort) =>
        sort switch
        {
            "price" => (double?)PriceOf(candidate)?.UnitPrice?.ToDecimal(),
            "utilisation" => candidate.Utilisation,
            "diameter" when candidate.HasOuterDiameterMm => candidate.OuterDiameterMm,
            "length" when candidate.HasLengthMm => candidate.LengthMm,
            "mass" when candidate.HasMassKg => candidate.MassKg,
            _ => null,
        };
}
