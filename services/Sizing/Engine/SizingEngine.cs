using Coupling.Engine.Advice;
using Coupling.Engine.Replacing;
using Coupling.Engine.Results;
using Coupling.Engine.Search;

namespace Coupling.Engine;

/// <summary>Sizes duties against one catalogue version. Immutable, and safe to share between threads.</summary>
public sealed class SizingEngine(Catalog catalog, string catalogVersion)
{
    /// <summary>Raised whenever the same duty and catalogue can give another evaluation.</summary>
    public const string RulesVersion = "2";

    /// <summary>The most entries in any list of a duty.</summary>
    public const int MostListed = 20;

    private readonly CatalogIndex index = new(catalog);

    /// <summary>The driven machines that a duty may name.</summary>
    public MachineNames Machines => index.Machines;

    public bool HasSeries(string id) => index.Catalog.Series.Any(series => series.Id == id);

    /// <summary>
    /// What to supply for a coupling or part that is asked for by name, or why that cannot be. It sizes nothing.
    /// </summary>
    public SpecifiedItem Specify(NamedItem item) => Items.Specification.Of(item, index);

    /// <summary>
    /// Everything that is wrong with the duty, and with the coupling asked about; empty if nothing is.
    /// </summary>
    public IReadOnlyList<DutyViolation> Validate(Duty duty, string? coupling = null) =>
        DutyRules.Violations(duty, coupling, index);

    /// <summary>
    /// The right size in every variant with its working, or the working of the one coupling asked about.
    /// </summary>
    /// <exception cref="InvalidDutyException"><see cref="Validate"/> finds a violation.</exception>
    public Evaluation Evaluate(Duty duty, string? coupling = null)
    {
        if (string.IsNullOrEmpty(coupling))
        {
            return EvaluateAmong(duty, admitsSeries: null);
        }

        var (drive, sheet) = (Resolve(duty, coupling), new Worksheet());
        var size = index.Couplings[coupling];
        var demand = new Demand(drive, size.Variant);
        var evaluation = Begin(drive);
        evaluation.Candidates.Add(Candidates.AskedAbout(demand, size, SizeSearch.Run(demand, sheet), sheet));
        SpacerDesigns.Name(evaluation, drive);
        MotorPicks.Fill(evaluation, drive, admitsSeries: null, sheet);
        return evaluation;
    }

    /// <summary>As <see cref="Evaluate"/>, as if the catalogue had only the admitted series.</summary>
    /// <exception cref="InvalidDutyException"><see cref="Validate"/> finds a violation.</exception>
    public Evaluation EvaluateAmong(Duty duty, Func<string, bool>? admitsSeries)
    {
        var (drive, variants, sheet) = (Resolve(duty, coupling: null), Admitted(admitsSeries), new Worksheet());
        var evaluation = Begin(drive);
        Advise(evaluation, drive, variants, Shortlist.Fill(evaluation, drive, variants, sheet), sheet);
        MotorPicks.Fill(evaluation, drive, admitsSeries, sheet);
        return evaluation;
    }

    /// <summary>
    /// As <see cref="Evaluate"/>, without the working: the view <see cref="EvaluationView.Summary"/>.
    /// </summary>
    /// <exception cref="InvalidDutyException"><see cref="Validate"/> finds a violation.</exception>
    public Evaluation Summarise(Duty duty, string? coupling = null) =>
        string.IsNullOrEmpty(coupling)
            ? SummariseAmong(duty, admitsSeries: null)
            : Summary.Of(Evaluate(duty, coupling));

    /// <summary>As <see cref="Summarise"/>, as if the catalogue had only the admitted series.</summary>
    /// <exception cref="InvalidDutyException"><see cref="Validate"/> finds a violation.</exception>
    public Evaluation SummariseAmong(Duty duty, Func<string, bool>? admitsSeries)
    {
        var (drive, variants, sheet) = (Resolve(duty, coupling: null), Admitted(admitsSeries), new Worksheet());
        var evaluation = Begin(drive);
        Advise(evaluation, drive, variants, Shortlist.FillInBrief(evaluation, drive, variants, sheet), sheet);
        MotorPicks.Fill(evaluation, drive, admitsSeries, sheet);
        return Summary.Of(evaluation);
    }

    /// <summary>
    /// For long lists: only the first candidate among the admitted series, or their exclusions if there is none.
    /// </summary>
    /// <exception cref="InvalidDutyException"><see cref="Validate"/> finds a violation.</exception>
    public Evaluation EvaluateBest(Duty duty, Func<string, bool>? admitsSeries = null)
    {
        var (drive, variants, sheet) = (Resolve(duty, coupling: null), Admitted(admitsSeries), new Worksheet());
        var evaluation = Begin(drive);
        Advise(evaluation, drive, variants, Shortlist.FillBest(evaluation, drive, variants, sheet), sheet);
        return evaluation;
    }

    /// <summary>
    /// The candidates' sizes and verdicts in catalogue order, by the same checks but without the working.
    /// </summary>
    /// <exception cref="InvalidDutyException"><see cref="Validate"/> finds a violation.</exception>
    public IReadOnlyList<(string Coupling, Verdict Verdict)> Verdicts(Duty duty)
    {
        var drive = Resolve(duty, coupling: null);
        var sheet = new Worksheet();
        var verdicts = new List<(string, Verdict)>(index.Variants.Length);
        foreach (var variant in index.Variants)
        {
            if (SizeSearch.Run(new Demand(drive, variant), sheet) is { Best: not null } found)
            {
                verdicts.Add(found.Result);
            }
        }

        return verdicts;
    }

    /// <summary>As <see cref="Verdicts"/>, in the order of an evaluation's candidates: the best first.</summary>
    /// <exception cref="InvalidDutyException"><see cref="Validate"/> finds a violation.</exception>
    public IReadOnlyList<(string Coupling, Verdict Verdict)> RankedVerdicts(Duty duty)
    {
        var contenders = Contender.All(Resolve(duty, coupling: null), index.Variants, new Worksheet());
        return Contender.Ranked(contenders).ConvertAll(contender => contender.Search.Result);
    }

    /// <summary>
    /// What can take the place of an installed coupling. The duty may be whole, only its shafts, or null.
    /// </summary>
    /// <exception cref="InvalidDutyException">The coupling is unknown, or the duty cannot be used.</exception>
    public ReplaceCouplingResponse Replace(
        string coupling,
        Duty? duty = null,
        IEnumerable<string>? installedHubs = null
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(coupling);
        duty ??= new Duty();
        var isWholeDuty = !duty.Equals(ReplacementSearch.ShaftsOf(duty));
        var given = Resolve(isWholeDuty ? duty : ReplacementSearch.AtRest(duty), coupling);
        var own = ReplacementSearch.WithHubs(given.Duty, [.. installedHubs ?? []]);
        if (Validate(own) is { Count: > 0 } violations)
        {
            throw new InvalidDutyException([.. violations.Select(fault => fault with { Field = "installed_hubs" })]);
        }

        var search = new ReplacementSearch(index.Couplings[coupling], given, new Drive(own, index), isWholeDuty);
        var response = search.Run();
        response.CatalogVersion = catalogVersion;
        return response;
    }

    private VariantEntry[] Admitted(Func<string, bool>? admitsSeries) =>
        admitsSeries is null
            ? index.Variants
            : Array.FindAll(index.Variants, variant => admitsSeries(variant.Series.Id));

    private static void Advise(
        Evaluation evaluation,
        Drive drive,
        VariantEntry[] variants,
        IReadOnlyList<Contender> ranked,
        Worksheet sheet
    )
    {
        SpacerDesigns.Name(evaluation, drive);
        var whatIf = new WhatIf(drive, ranked is [var first, ..] ? first : null, variants, sheet);
        evaluation.Questions.AddRange(Doubts.Of(drive));
        Questions.Add(evaluation, whatIf);
        if (ranked.Count > 0)
        {
            evaluation.Recommendation = Recommendations.Of(evaluation, ranked, whatIf);
        }
    }

    private Evaluation Begin(Drive drive) =>
        new()
        {
            Assumptions = { Assumptions.Of(drive) },
            TorqueNm = drive.DriverTorqueNm,
            SpeedRpm = drive.Speeds.RatedRpm,
            LoadClass = drive.HasLoadClass || drive.AssumesHeavyLoad ? drive.LoadClass : LoadClass.Unspecified,
            CatalogVersion = catalogVersion,
            RulesVersion = RulesVersion,
        };

    private Drive Resolve(Duty duty, string? coupling) =>
        Validate(duty, coupling) is { Count: > 0 } violations
            ? throw new InvalidDutyException(violations)
            : new Drive(duty, index);
}
