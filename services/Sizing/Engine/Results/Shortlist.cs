using Coupling.Engine.Checks;
using Coupling.Engine.Duties;
using Coupling.Engine.Methods;
using Coupling.Engine.Seats;
using Coupling.Engine.Tables;
using Coupling.Engine.Working;

namespace Coupling.Engine.Results;

/// <summary>Gives every variant its place in an evaluation: as a candidate in order, or as an exclusion.</summary>
internal static class Shortlist
{
    public static void Fill(Evaluation evaluation, Drive drive, CatalogIndex index, Sheet sheet)
    {
        var ranked = new List<(Rank Rank, Candidate Candidate)>(index.Variants.Length);
        foreach (var variant in index.Variants)
        {
            var demand = new Demand(drive, variant);
            var search = SizeSearch.Run(demand, sheet);
            if (search.Best is { } best)
            {
                var candidate = Candidates.Found(demand, best, search, sheet);
                var massKg = candidate.HasMassKg ? candidate.MassKg : double.PositiveInfinity;
                ranked.Add((new Rank(search.OpenChecks, Precedence(variant.Series.Kind, drive), massKg, ranked.Count), candidate));
            }
            else
            {
                evaluation.Exclusions.Add(Exclude(demand, search.Nearest, sheet));
            }
        }

        ranked.Sort((a, b) => Rank.Compare(a.Rank, b.Rank));
        evaluation.Candidates.AddRange(ranked.Select(entry => entry.Candidate));
    }

    /// <summary>General-purpose, gear, servo, rigid; servo series lead where no backlash is allowed.</summary>
    private static int Precedence(SeriesKind kind, Drive drive) => kind == SeriesKind.Servo && drive.NeedsNoBacklash ? 0 : (int)kind;

    private static Exclusion Exclude(Demand demand, SizeEntry? nearest, Sheet sheet)
    {
        sheet.StartWriting(CheckStatus.Fail);
        AllChecks.OfVariant(demand, sheet);
        if (nearest is not null)
        {
            AllChecks.OfSize(new Trial(demand, nearest), sheet);
        }

        return new Exclusion { Series = demand.Variant.Series.Id, Variant = demand.Variant.Variant.Id, Size = nearest?.Size.Id ?? "", Checks = { sheet.Checks() } };
    }

    private readonly record struct Rank(int OpenChecks, int Precedence, double MassKg, int CatalogOrder)
    {
        public static int Compare(Rank a, Rank b) =>
            (a.OpenChecks, a.Precedence, a.MassKg, a.CatalogOrder).CompareTo((b.OpenChecks, b.Precedence, b.MassKg, b.CatalogOrder));
    }
}
