namespace Coupling.Peers;

/// <summary>What a call showed of its replica, from best to worst.</summary>
internal enum ReplicaCondition
{
    Well,

    /// <summary>
    /// It answered that it cannot serve now. It may have lost its database, while the others have not.
    /// </summary>
    Unavailable,

    Unreachable,
}

/// <summary>
/// Chooses the replica with the fewest open calls, and among equals the one that has waited longest. Taken in turn, all
/// replicas would go at the pace of the slowest: the one that also relays, is still compiling its code, or is frozen.
/// </summary>
internal sealed class Balancer
{
    /// <summary>How long a replica that was not well is passed over, while another is better.</summary>
    private const long RestMs = 2_000;

    private readonly Lock gate = new();
    private readonly Dictionary<Replica, Standing> standings = [];
    private long turn;

    public Replica? Take(Replica[] replicas)
    {
        lock (gate)
        {
            var now = Environment.TickCount64;
            var best = replicas.MinBy(replica => StandingOf(replica).Rank(now));
            if (best is not null)
            {
                standings[best].OpenCalls++;
                standings[best].LastTurn = ++turn;
            }

            return best;
        }
    }

    public void Release(Replica replica, ReplicaCondition condition)
    {
        lock (gate)
        {
            var standing = standings[replica];
            standing.OpenCalls--;
            if (condition != ReplicaCondition.Well)
            {
                (standing.Condition, standing.RestsUntil) = (condition, Environment.TickCount64 + RestMs);
            }
        }
    }

    /// <summary>Forgets the replicas that are gone, once their calls have ended.</summary>
    public void KeepOnly(Replica[] replicas)
    {
        lock (gate)
        {
            foreach (var gone in standings.Keys.Except(replicas).Where(gone => standings[gone].OpenCalls == 0).ToList())
            {
                standings.Remove(gone);
            }
        }
    }

    private Standing StandingOf(Replica replica) =>
        standings.TryGetValue(replica, out var standing) ? standing : standings[replica] = new();

    private sealed class Standing
    {
        public int OpenCalls { get; set; }

        public long LastTurn { get; set; }

        public ReplicaCondition Condition { get; set; }

        public long RestsUntil { get; set; }

        /// <summary>
        /// A dead replica has no open calls, so those that could not be reached are tried strictly in turn.
        /// </summary>
        public (ReplicaCondition, int, long) Rank(long now)
        {
            var condition = now < RestsUntil ? Condition : ReplicaCondition.Well;
            return (condition, condition == ReplicaCondition.Unreachable ? 0 : OpenCalls, LastTurn);
        }
    }
}
