using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.Sizings.Catalogs;

namespace Coupling.Sizings.Evaluations;

/// <summary>The engine's answers to a caller. Nothing is recorded.</summary>
internal sealed class DutyEvaluator(CatalogVersions catalogs, SellerPreference preference)
{
    private const int MaxItems = 1000;

    /// <param name="violations">The request's so far. Any of them refuses it, together with the duty's own.</param>
    public static Evaluation Evaluate(
        SizingEngine engine,
        Duty? duty,
        string? coupling,
        Violations violations,
        EvaluationView view = EvaluationView.Full
    )
    {
        if (duty is null)
        {
            violations.Add("duty", $"is required, with a speed and a power or a torque", "REQUIRED");
            throw violations.ToRefusal();
        }

        try
        {
            var evaluation =
                view == EvaluationView.Summary ? engine.Summarise(duty, coupling) : engine.Evaluate(duty, coupling);
            violations.ThrowIfAny();
            return evaluation;
        }
        catch (InvalidDutyException invalid)
        {
            violations.AddAll(invalid.Violations, requestFields: "coupling");
            throw violations.ToRefusal();
        }
    }

    public async Task<Evaluation> EvaluateAsync(EvaluateDutyRequest request, CancellationToken cancellation)
    {
        var catalog = await CatalogAsync(request.CatalogVersion, cancellation);
        var violations = new Violations();
        violations.Check(
            Enum.IsDefined(request.View),
            "view",
            $"must be EVALUATION_VIEW_SUMMARY or EVALUATION_VIEW_FULL"
        );
        return Evaluate(
            catalog.Engine,
            preference.AppliedTo(request.Duty, catalog.Engine),
            request.Coupling.Length == 0 ? null : request.Coupling,
            violations,
            request.View
        );
    }

    public async Task<ReplaceCouplingResponse> ReplaceAsync(
        ReplaceCouplingRequest request,
        CancellationToken cancellation
    )
    {
        var violations = new Violations();
        violations.Text("coupling", request.Coupling, maxLength: 200, required: true);
        violations.Check(request.InstalledHubs.Count <= 2, "installed_hubs", $"must name at most two hubs");
        violations.ThrowIfAny();

        var catalog = await CatalogAsync(request.CatalogVersion, cancellation);
        try
        {
            return catalog.Engine.Replace(request.Coupling, request.Duty, request.InstalledHubs);
        }
        catch (InvalidDutyException invalid)
        {
            violations.AddAll(invalid.Violations, "coupling", "installed_hubs");
            throw violations.ToRefusal();
        }
    }

    public SpecifyItemsResponse Specify(SpecifyItemsRequest request)
    {
        if (request.Items.Count > MaxItems)
        {
            throw Refusal.Invalid("items", $"may have at most {MaxItems} entries");
        }

        var catalog = catalogs.Current;
        var specified = request.Items.Select(catalog.Engine.Specify);
        return new() { Items = { specified }, CatalogVersion = catalog.Version };
    }

    private ValueTask<LoadedCatalog> CatalogAsync(string version, CancellationToken cancellation) =>
        version.Length == 0 ? new(catalogs.Current) : catalogs.GetNamedAsync(version, "catalog_version", cancellation);
}
