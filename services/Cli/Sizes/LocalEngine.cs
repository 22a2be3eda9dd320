using Coupling.CatalogTables;
using Coupling.Contracts.Catalog.V1;
using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;

namespace Coupling.Cli.Sizes;

/// <summary>The engine over the catalogues inside the program.</summary>
internal static class LocalEngine
{
    private static readonly Lazy<CompiledCatalog> Compiled = new(BuiltInCatalog.Load);
    private static readonly Lazy<SizingEngine> Built = new(() =>
        new SizingEngine(Compiled.Value.Content, Compiled.Value.Version)
    );

    public static CompiledCatalog CompiledCatalog => Compiled.Value;

    public static Catalog Catalog => Compiled.Value.Content;

    public static SizingEngine Engine => Built.Value;

    /// <summary>The coupling that is named, or else a search among the series that the filter admits.</summary>
    public static Evaluation EvaluateIn(
        this SizingEngine engine,
        EvaluationView view,
        Duty duty,
        string? coupling,
        SeriesFilter filter
    ) =>
        (view, coupling) switch
        {
            (EvaluationView.Summary, null or "") => engine.SummariseAmong(duty, filter.Admits),
            (EvaluationView.Summary, _) => engine.Summarise(duty, coupling),
            (_, null or "") => engine.EvaluateAmong(duty, filter.Admits),
            _ => engine.Evaluate(duty, coupling),
        };

    /// <summary>
    /// Loads on another core while the command line is parsed. A failure is kept, and thrown where the engine is used.
    /// </summary>
    public static void StartLoading() => _ = Task.Run(() => Built.Value);
}
