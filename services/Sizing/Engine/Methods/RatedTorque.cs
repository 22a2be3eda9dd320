namespace Coupling.Engine.Methods;

/// <summary>What a maker's method requires of T_KN, before any size's own factor.</summary>
/// <param name="RunningNm">The T_N that the method starts from.</param>
/// <param name="Required">T_N with all the method's factors.</param>
/// <param name="WithTableFactorNm">
/// The same with the table's application factor, where the duty's own has replaced it; else 0.
/// </param>
/// <param name="Application">The application factor in it.</param>
/// <param name="Starts">The method's figure for the starts an hour.</param>
internal readonly record struct RatedTorque(
    double RunningNm,
    Torque Required,
    double WithTableFactorNm,
    ApplicationFactor Application,
    double Starts
)
{
    /// <summary>(application factor + addition) · other factors · T_N.</summary>
    public static RatedTorque Of(
        double runningNm,
        ApplicationFactor application,
        double addition,
        double otherFactors,
        double starts
    )
    {
        return new(
            runningNm,
            new Torque(With(application.Value), With(application.Least), application.Unknowns),
            application.Overridden > 0 ? With(application.Overridden) : 0,
            application,
            starts
        );

        double With(double factor) => (factor + addition) * otherFactors * runningNm;
    }
}
