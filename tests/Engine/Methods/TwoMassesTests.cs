using Coupling.Engine.Methods;

namespace Coupling.Engine.Tests.Methods;

/// <summary>
/// The closed formulas against the equations of motion, integrated step by step until the start has died away.
/// </summary>
public class TwoMassesTests
{
    private const double Stiffness = 117_860,
        Damping = 0.8,
        DriverInertia = 2.9,
        LoadInertia = 6.8,
        ExcitationNm = 300;

    [Theory]
    [InlineData(0.3, true)]
    [InlineData(0.9, true)]
    [InlineData(1.0, true)]
    [InlineData(1.0, false)]
    [InlineData(1.4, false)]
    [InlineData(3.0, true)]
    public void Vibratory_torque_and_heat_match_a_numerical_integration(double eta, bool onDriver)
    {
        var massFactor = (onDriver ? LoadInertia : DriverInertia) / (DriverInertia + LoadInertia);
        var system = new TwoMasses(Stiffness, Damping, DriverInertia, LoadInertia, ExcitationNm * massFactor, Order: 2);
        var frequencyHz = eta * system.NaturalFrequencyHz;

        var (amplitudeNm, heatW) = Integrate(frequencyHz, onDriver);

        Assert.Equal(1, system.VibratoryTorqueNm(frequencyHz)!.Value / amplitudeNm, 0.001);

        // The formula counts the damper's share of the torque as if it strained the spring: 1 + d² on the safe side.
        Assert.InRange(system.DampingPowerW(frequencyHz)!.Value / heatW, 1, 1.02);
    }

    [Fact]
    public void No_frequency_is_hotter_than_the_hottest()
    {
        var system = new TwoMasses(Stiffness, Damping, DriverInertia, LoadInertia, ExcitationNm, Order: 1);

        var hottestScanned = Enumerable.Range(1, 20_000).Select(step => step * 0.005).MaxBy(system.DampingPowerW);

        Assert.Equal(hottestScanned, system.HottestFrequencyHz!.Value, 0.005);
    }

    [Theory]
    [InlineData(100, 69_860)]
    [InlineData(600, 69_860)]
    [InlineData(900, 93_860)]
    [InlineData(1200, 117_860)]
    [InlineData(2400, 190_090)]
    [InlineData(3000, 190_090)]
    public void Stiffness_is_linear_between_the_quarter_points_and_never_extrapolated(double torqueNm, double stiffness)
    {
        var size = BuiltIn
            .Series.Single(series => series.Id == "rotex")
            .Variants[0]
            .Sizes.Single(size => size.Id == "90");

        Assert.Equal(stiffness, TwoMasses.StiffnessAt(size, torqueNm), 1e-6);
    }

    /// <summary>
    /// Runge-Kutta on both angles and speeds, with the viscous damper that loses ψ of the strain energy in a cycle.
    /// </summary>
    private static (double AmplitudeNm, double HeatW) Integrate(double frequencyHz, bool onDriver)
    {
        const int Cycles = 400,
            Steps = 200;
        var omega = Math.Tau * frequencyHz;
        var damper = Damping * Stiffness / (Math.Tau * omega);
        var dt = 1 / (frequencyHz * Steps);
        double[] state = [0, 0, 0, 0];
        var (amplitudeNm, heatW) = (0.0, 0.0);

        for (var step = 0; step < Cycles * Steps; step++)
        {
            var t = step * dt;
            var k1 = Rates(t, state);
            var k2 = Rates(t + (dt / 2), Moved(state, k1, dt / 2));
            var k3 = Rates(t + (dt / 2), Moved(state, k2, dt / 2));
            var k4 = Rates(t + dt, Moved(state, k3, dt));
            state = Moved(Moved(Moved(Moved(state, k1, dt / 6), k2, dt / 3), k3, dt / 3), k4, dt / 6);
            if (step >= (Cycles - 1) * Steps)
            {
                amplitudeNm = Math.Max(amplitudeNm, Math.Abs(InCoupling(state)));
                heatW += damper * Math.Pow(state[2] - state[3], 2) / Steps;
            }
        }

        return (amplitudeNm, heatW);

        double InCoupling(double[] s) => (Stiffness * (s[0] - s[1])) + (damper * (s[2] - s[3]));

        double[] Rates(double t, double[] s)
        {
            var excitation = ExcitationNm * Math.Sin(omega * t);
            return
            [
                s[2],
                s[3],
                ((onDriver ? excitation : 0) - InCoupling(s)) / DriverInertia,
                ((onDriver ? 0 : excitation) + InCoupling(s)) / LoadInertia,
            ];
        }

        static double[] Moved(double[] s, double[] rates, double time) =>
            [.. s.Zip(rates, (value, rate) => value + (rate * time))];
    }
}
