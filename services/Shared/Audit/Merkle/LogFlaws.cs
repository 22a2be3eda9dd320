using Coupling.Audit.Chains;
using Coupling.Contracts.Audit.V1;

namespace Coupling.Audit.Merkle;

/// <summary>
/// What a log can show, in the same words whether a service, the command or an export's check finds it.
/// </summary>
public static class LogFlaws
{
    public static Flaw Gone(string stream, int version) =>
        version == 1
            ? Chain.Flaw(FlawKind.Removed, stream, 1, $"It was in the log, and is gone.")
            : Chain.Flaw(FlawKind.CutOff, stream, version, $"Event {version} was in the log, and is gone.");

    public static Flaw Replaced(string stream, int version) =>
        Chain.Flaw(FlawKind.Spliced, stream, version, $"Event {version} is not the one that joined the log.");

    public static Flaw NotLogged(string stream, int version) =>
        Chain.Flaw(FlawKind.Checkpoint, stream, version, $"The log does not vouch for event {version}.");

    public static Flaw Of(LogBreak alarm)
    {
        var (head, noticed) = (alarm.LostHead, alarm.NoticeTime.ToDateTime());
        return OfLog(
            head.Log,
            $"The service raised an alarm at {noticed:yyyy-MM-dd HH:mm:ss} UTC: the log no longer grew from its head of {head.Size} entries."
        );
    }

    public static Flaw OfLog(string log, Phrase detail) =>
        Chain.Flaw(FlawKind.Checkpoint, LogProofs.NameOf(log), 0, detail);

    /// <summary>
    /// Adds a log's flaws, but none for an event that is known to be flawed, nor for what follows from that.
    /// </summary>
    public static IReadOnlyList<Flaw> With(this IEnumerable<Flaw> known, IEnumerable<Flaw> found)
    {
        List<Flaw> flaws = [.. known];
        var located = flaws.Where(flaw => flaw.Version > 0).ToLookup(flaw => flaw.Stream, flaw => flaw.Version);
        flaws.AddRange(found.Where(flaw => !located[flaw.Stream].Any(version => version <= flaw.Version)));
        return flaws;
    }
}
