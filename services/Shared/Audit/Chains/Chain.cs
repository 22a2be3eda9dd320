using System.Text.Json;
using Coupling.Contracts.Audit.V1;

namespace Coupling.Audit.Chains;

/// <summary>Finds where a stream's events are not as they were written.</summary>
public static class Chain
{
    /// <param name="stream">The stream that the events are said to be.</param>
    /// <param name="events">The events, in the order in which they were found.</param>
    /// <param name="length">
    /// How many there should be, by a source other than the events. A chain alone cannot show a lost tail.
    /// </param>
    /// <param name="givesItsHash">
    /// For events whose data was hashed earlier and let go. Default: it is hashed here.
    /// </param>
    public static IReadOnlyList<Flaw> Check(
        string stream,
        IReadOnlyList<ChainedEvent> events,
        int length,
        Func<ChainedEvent, bool>? givesItsHash = null
    )
    {
        givesItsHash ??= GivesItsHash;
        List<Flaw> flaws = [];
        void Found(FlawKind kind, int version, Phrase detail) => flaws.Add(Flaw(kind, stream, version, detail));

        var sound = new Dictionary<int, ChainedEvent>();
        var present = new SortedSet<int>();
        var last = 0;
        foreach (var next in events)
        {
            if (!givesItsHash(next))
            {
                Found(
                    FlawKind.Edited,
                    next.Version,
                    $"Event {next.Version} does not give its hash: it was changed after it was written."
                );
            }
            else if (next.Stream != stream)
            {
                Found(FlawKind.Spliced, next.Version, $"Event {next.Version} was taken from {next.Stream}.");
            }
            else if (!sound.TryAdd(next.Version, next))
            {
                Found(FlawKind.Spliced, next.Version, $"There is a second event {next.Version}.");
            }
            else if (next.Version < last)
            {
                Found(FlawKind.Reordered, next.Version, $"Event {next.Version} stands after event {last}.");
            }

            present.Add(next.Version);
            last = sound.ContainsKey(next.Version) ? next.Version : last;
        }

        foreach (var (version, next) in sound)
        {
            if (version == 1 && next.PreviousHash.Length > 0)
            {
                Found(FlawKind.Spliced, 1, $"Event 1 follows an event, although it is the first.");
            }
            else if (sound.TryGetValue(version - 1, out var before) && before.Hash != next.PreviousHash)
            {
                Found(
                    FlawKind.Spliced,
                    version - 1,
                    $"Event {version - 1} is not the one that event {version} followed: one of the two was put in."
                );
            }
        }

        var reached = 0;
        foreach (var version in present.Where(version => version > 0))
        {
            if (version > reached + 1)
            {
                Found(
                    FlawKind.Removed,
                    reached + 1,
                    version == reached + 2
                        ? Phrase.Of($"Event {reached + 1} is missing.")
                        : $"Events {reached + 1} to {version - 1} are missing."
                );
            }

            reached = version;
        }

        if (reached < length)
        {
            Found(
                reached == 0 ? FlawKind.Removed : FlawKind.CutOff,
                reached + 1,
                length == reached + 1
                    ? Phrase.Of($"Event {length} is missing at the end.")
                    : $"Events {reached + 1} to {length} are missing at the end."
            );
        }
        else if (sound.ContainsKey(length + 1))
        {
            Found(FlawKind.Spliced, length + 1, $"The stream is known to end at event {length}, but goes on.");
        }

        return [.. flaws.OrderBy(flaw => flaw.Version)];
    }

    public static Flaw Flaw(FlawKind kind, string stream, int version, Phrase detail) =>
        new()
        {
            Kind = kind,
            Stream = stream,
            Version = version,
            Detail = detail.ToString(),
            LocalizedDetail = detail.Localized(),
        };

    public static Phrase Said(this Flaw flaw) => Phrase.Relayed(flaw.Detail, flaw.LocalizedDetail);

    public static ChainReport Report(int streams, int events, IReadOnlyCollection<Flaw> flaws) =>
        new()
        {
            Intact = flaws.Count == 0,
            StreamCount = streams,
            EventCount = events,
            Flaws = { flaws },
        };

    public static bool GivesItsHash(ChainedEvent chained)
    {
        try
        {
            return chained.ComputeHash() == chained.Hash;
        }
        catch (JsonException)
        {
            // It had a canonical form when it was written.
            return false;
        }
    }
}
