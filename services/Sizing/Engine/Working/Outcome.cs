namespace Coupling.Engine.Working;

/// <summary>How one comparison comes out. A figure that is not printed, or not given, is absent.</summary>
/// <param name="Status">Pass, open or fail.</param>
/// <param name="Required">What the duty asks.</param>
/// <param name="Permitted">What the catalogue allows.</param>
/// <param name="Reason">Why it does not pass.</param>
/// <param name="Unknowns">The missing inputs whose worst case leaves it open.</param>
internal readonly record struct Outcome(
    CheckStatus Status,
    MaybeFigure Required = default,
    MaybeFigure Permitted = default,
    Code Reason = Code.None,
    Unknowns Unknowns = Unknowns.None
)
{
    public static Outcome Pass => new(CheckStatus.Pass);

    public bool Passes => Status == CheckStatus.Pass;

    public bool Fails => Status == CheckStatus.Fail;

    /// <summary>It is open, but asks more than the coupling is known to give.</summary>
    public bool ExceedsALimit =>
        Status == CheckStatus.Open && (Required.Value > Permitted.Value || Reason == Code.ShortWithTableFactor);

    /// <summary>Required over permitted; 0 where either is missing.</summary>
    public double Ratio => (Required.Value, Permitted.Value) is ({ } asked, > 0 and { } limit) ? asked / limit : 0;

    public static Outcome Open(Code reason, MaybeFigure required = default, MaybeFigure permitted = default) =>
        new(CheckStatus.Open, required, permitted, reason);

    public static Outcome Fail(Code reason, MaybeFigure required = default, MaybeFigure permitted = default) =>
        new(CheckStatus.Fail, required, permitted, reason);

    /// <summary>Passes up to the limit, and fails above it.</summary>
    public static Outcome Of(double required, double atMost, Code ifAbove = Code.None) =>
        Holds(required, atMost) ? new(CheckStatus.Pass, required, atMost) : Fail(ifAbove, required, atMost);

    /// <summary>Open where either figure is missing.</summary>
    public static Outcome OfPrinted(double? required, double? atMost, Code ifMissing) =>
        required is { } asked && atMost is { } limit ? Of(asked, limit) : Open(ifMissing, required, atMost);

    /// <summary>Passes in the worst case, fails even in the best, and is open between the two.</summary>
    public static Outcome Of(Torque required, double atMost) =>
        Holds(required.Nm, atMost) || !Holds(required.LeastNm, atMost)
            ? Of(required.Nm, atMost)
            : new(CheckStatus.Open, required.Nm, atMost, Code.ShortOnlyInWorstCase, required.Unknowns);

    public static Outcome OfPrinted(Torque required, double? atMost, Code ifMissing) =>
        atMost is { } limit ? Of(required, limit) : Open(ifMissing, required.Nm);

    /// <summary>
    /// Equal passes, also where binary arithmetic has put the last digit of a product above its limit.
    /// </summary>
    public static bool Holds(double required, double atMost) => required <= HighestThatHolds(atMost);

    public static double HighestThatHolds(double atMost) => atMost + (Math.Abs(atMost) * 1e-12);

    /// <summary>How far apart two figures are: 0 when equal, nearing 1 when far, and 1 when one is missing.</summary>
    public static double Distance(MaybeFigure first, MaybeFigure second) =>
        (first.Value, second.Value) is not ({ } a, { } b) ? 1
        : a == b ? 0
        : Math.Abs(a - b) / (Math.Abs(a) + Math.Abs(b));

    /// <summary>
    /// For a limit that is only where the catalogue ends: beyond it nothing is forbidden, and nothing is known.
    /// </summary>
    public Outcome OrOpen(Code reason) => Passes ? this : Open(reason, Required, Permitted);

    /// <summary>A pass is open where it rests on something in doubt.</summary>
    public Outcome OpenIf(bool doubt, Code reason) => doubt && Passes ? Open(reason, Required, Permitted) : this;
}
