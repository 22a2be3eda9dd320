using Coupling.Contracts.Sizing.V1;

namespace Coupling.Portal.Pages.Sheets;

/// <summary>An axis from zero with round ticks, between two coordinates of a picture.</summary>
public sealed class Axis
{
    private const int MostSteps = 6;
    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    private readonly int from;
    private readonly int to;

    public Axis(double highest, int from, int to)
    {
        (this.from, this.to) = (from, to);
        highest = highest > 0 ? highest : 1;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(highest / MostSteps)));
        var step = decade * RoundSteps.FirstOrDefault(round => round * decade * MostSteps >= highest, RoundSteps[^1]);
        Ticks = [.. Enumerable.Range(0, (int)Math.Ceiling(highest / step) + 1).Select(index => index * step)];
    }

    public IReadOnlyList<double> Ticks { get; }

    public double Exactly(double value) => from + ((to - from) * value / Ticks[^1]);

    public int At(double value) => (int)Math.Round(Exactly(value));
}

/// <summary>Where a vibration curve, its limit, its resonance and the duty's speeds lie in the picture.</summary>
public sealed class VibrationPlot(VibrationCurve curve, double lowestRpm, Duty duty)
{
    public const int Width = 720;
    public const int Height = 320;
    public const int Left = 64;
    public const int Right = 696;
    public const int Top = 28;
    public const int Bottom = 272;

    public VibrationCurve Curve => curve;

    public double LowestRpm => lowestRpm;

    public double HighestRpm => Math.Max(lowestRpm, duty.MaxSpeedRpm);

    public Axis Speed { get; } = new(curve.SpeedsRpm[^1], Left, Right);

    public Axis Torque => field ??= new(HighestShownNm() * 1.05, Bottom, Top);

    public string Points => Line(curve.TorquesNm);

    public string LimitPoints => Line(curve.LimitsNm);

    /// <summary>The lowest limit within the running speeds.</summary>
    public double LimitNm => AtRunningSpeeds(curve.LimitsNm).DefaultIfEmpty(curve.LimitNm).Min();

    public bool HeatGoverns => LimitNm < curve.LimitNm;

    public bool ShowsPassage =>
        curve.HasPassageLimitNm && Math.Max(curve.PassageLimitNm, curve.PassageTorqueNm) <= Torque.Ticks[^1];

    /// <summary>
    /// A resonance that is passed safely may run off the top, so that curve and limit can be told apart.
    /// </summary>
    private double HighestShownNm()
    {
        var steadyNm = Math.Max(AtRunningSpeeds(curve.TorquesNm).DefaultIfEmpty().Max(), LimitNm);
        var wholeNm = Math.Max(curve.TorquesNm.Max(), curve.LimitNm);
        var failsPassing = curve.HasPassageLimitNm && curve.PassageTorqueNm > curve.PassageLimitNm;
        return failsPassing ? Math.Max(wholeNm, curve.PassageTorqueNm)
            : curve.HasLimitNm ? Math.Min(wholeNm, 4 * steadyNm)
            : wholeNm;
    }

    private IEnumerable<double> AtRunningSpeeds(IEnumerable<double> torquesNm) =>
        curve
            .SpeedsRpm.Zip(torquesNm)
            .Where(point => point.First >= LowestRpm && point.First <= HighestRpm)
            .Select(point => point.Second);

    private string Line(IEnumerable<double> torquesNm) =>
        string.Join(
            ' ',
            curve.SpeedsRpm.Zip(torquesNm, (rpm, nm) =>
                FormattableString.Invariant($"{Speed.Exactly(rpm):0.#},{Torque.Exactly(nm):0.#}")
            )
        );
}
