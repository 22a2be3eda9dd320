namespace Coupling.Engine.Checks;

/// <summary>Each word that the duty requires. A variant meets one only where its catalogue says so.</summary>
internal static class FeatureCheck
{
    private const string Flange = "flange";

    public static void Run(Demand demand, Worksheet sheet)
    {
        var (variant, requires) = (demand.Variant.Variant, demand.Drive.Requires);
        var isUnwanted = demand.Variant.IsFlanged && !requires.Contains(Flange);
        if (isUnwanted && sheet.Add(CheckKind.Requirement, Outcome.Fail(Code.FlangeNotAskedFor)) is { } check)
        {
            check.About(Flange).From(variant.Source);
        }

        foreach (var word in requires)
        {
            // Taper bushes differ by size, and go with the bores.
            if (word != HubEntry.AnyTaperBush)
            {
                Run(variant, word, demand.Drive.AmbientC, sheet);
            }
        }
    }

    private static void Run(Variant variant, string word, double ambientC, Worksheet sheet)
    {
        var feature = variant.Features.FirstOrDefault(feature => feature.Word == word);
        var outcome = feature switch
        {
            null => Outcome.Fail(Code.NotStated),
            { HasUpToC: true } when ambientC > feature.UpToC => Outcome.Fail(
                Code.FeatureTooWarm,
                ambientC,
                feature.UpToC
            ),
            { Limited: true } => Outcome.Open(Code.LimitedFeature),
            _ => Outcome.Pass,
        };

        var isTooWarm = outcome.Reason == Code.FeatureTooWarm;
        if (sheet.Add(CheckKind.Requirement, outcome, isTooWarm ? "°C" : "") is { } check)
        {
            check.About(word).From(variant.Source).Citing(isTooWarm ? [check.Permitted] : []);
            if (outcome.Reason == Code.LimitedFeature)
            {
                check.Reason.Quoting(feature!.Scope);
            }
        }

        if (outcome.Passes && feature!.Scope is { } scope && sheet.Candidate is { } candidate)
        {
            candidate.Conditions.Add(Code.FeatureCondition.With().Naming(word).Quoting(scope));
        }
    }
}
