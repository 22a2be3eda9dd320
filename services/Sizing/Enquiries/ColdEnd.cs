using Coupling.Contracts.Sizing.V1;
using Coupling.Wording;

namespace Coupling.Enquiries;

/// <summary>
/// A duty has one temperature. A row with a range is sized at its warm end, and its coupling tried at the cold one.
/// </summary>
public static class ColdEnd
{
    public static Duty Of(Duty duty, double minAmbientC) => new(duty) { AmbientC = minAmbientC };

    /// <summary>Whether every check that passes when it is warm passes in the cold too.</summary>
    public static bool Holds(Candidate warm, Candidate cold) => NotPassed(cold).IsSubsetOf(NotPassed(warm));

    public static Note NoneHolds(double minAmbientC) =>
        new() { Code = "none-holds-when-cold", Numbers = { minAmbientC } };

    public static RowFault Fault(DriveRow row) =>
        row.FaultOf("ambient_c", Phrasebook.Defer(book => book.Say(NoneHolds(row.MinAmbientC!.Value))));

    private static HashSet<(string Kind, CheckStatus Status)> NotPassed(Candidate candidate) =>
        [
            .. candidate
                .Checks.Where(check => check.Status != CheckStatus.Pass)
                .Select(check => (check.Kind, check.Status)),
        ];
}
