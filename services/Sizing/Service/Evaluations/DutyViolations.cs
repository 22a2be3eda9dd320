using Coupling.Engine;
using Coupling.Wording;

namespace Coupling.Sizings.Evaluations;

internal static class DutyViolations
{
    /// <summary>
    /// Puts the engine's objections into words. The reason is the note's code in upper case, such as
    /// <c>UNKNOWN_MACHINE</c>.
    /// </summary>
    /// <param name="violations">The request's violations so far.</param>
    /// <param name="found">The engine's.</param>
    /// <param name="requestFields">The fields that stand on the request itself; all others are the duty's.</param>
    public static void AddAll(
        this Violations violations,
        IEnumerable<DutyViolation> found,
        params string[] requestFields
    )
    {
        foreach (var (field, reason) in found)
        {
            violations.Add(
                requestFields.Contains(field) ? field : $"duty.{field}",
                Phrasebook.Defer(book => book.Say(reason)),
                reason.AsReason(),
                // Released programs count on German here without asking for it.
                unasked: Language.Named("de")
            );
        }
    }
}
