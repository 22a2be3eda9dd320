namespace Coupling.Engine;

/// <summary>What today's rules decide otherwise than earlier ones, whose results can no longer be worked out.</summary>
public static class RuleChanges
{
    /// <summary>
    /// Whether a check that is open today was certainly open too under those rules, with the same catalogue.
    /// </summary>
    public static bool WasOpenUnder(string rulesVersion, Check open, Duty duty) =>
        rulesVersion switch
        {
            SizingEngine.RulesVersion => true,
            "1" => !ChangedSinceVersion1(open, duty),
            _ => false,
        };

    /// <summary>
    /// Version 2 takes the driver's peak otherwise, on which grip rests, and tries a motor's usual shaft.
    /// </summary>
    private static bool ChangedSinceVersion1(Check open, Duty duty) =>
        open.Kind switch
        {
            "peak-torque" => open.Subject == "driver" && open.Formula != "T_Kmax ≥ T_AS" && !IsKtrs(open, duty),
            "grip" => open.Subject.Length == 0 && open.Reason.Code == "short-only-in-worst-case",
            "bore" => open.Subject == "usual-shaft",
            _ => false,
        };

    /// <summary>Without any of these, only KTR's method takes the formula, as it always did.</summary>
    private static bool IsKtrs(Check open, Duty duty) =>
        open.Factors.Any(factor => factor.Symbol == "M_A")
        && duty is { ShockClass: ShockClass.Unspecified, ShockWhileRunning: false, Reversing: false };
}
