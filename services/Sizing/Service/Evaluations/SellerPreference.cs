using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.Settings;

namespace Coupling.Sizings.Evaluations;

/// <summary>The setting <c>Seller:Prefer</c>: the series to offer first where a duty names none.</summary>
internal sealed class SellerPreference(IConfiguration settings)
{
    private readonly string[] series = settings.List("Seller:Prefer");

    /// <summary>
    /// A series that this catalogue version lacks is passed over, so that withdrawing one stops no sizing.
    /// </summary>
    public Duty? AppliedTo(Duty? duty, SizingEngine engine)
    {
        if (duty is not { Prefer.Count: 0 } || series.Length == 0)
        {
            return duty;
        }

        var preferring = duty.Clone();
        preferring.Prefer.AddRange(series.Where(engine.HasSeries).Distinct().Take(SizingEngine.MostListed));
        return preferring;
    }
}
