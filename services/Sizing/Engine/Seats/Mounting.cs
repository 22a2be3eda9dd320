namespace Coupling.Engine.Seats;

/// <summary>A hub on a shaft, and how well it sits there.</summary>
internal readonly record struct Mounting(
    Shaft Shaft,
    HubEntry Hub,
    BoreFit Bore,
    KeyLoad Key,
    bool MissesUsualShaft = false
)
{
    /// <summary>Lower is better: failed checks weigh most, then open ones, then how far the bore is missed.</summary>
    public double Penalty { get; } =
        Weight(Bore.Status, failed: 100)
        + Weight(Key.Status, failed: 10)
        + (MissesUsualShaft ? 1 : 0)
        + (Bore.Status == CheckStatus.Pass ? 0 : Outcome.Distance(Shaft.Mm, Bore.LimitMm) / 4);

    public Outcome BoreOutcome => new(Bore.Status, Shaft.Mm, Bore.LimitMm, Bore.Reason);

    /// <summary>The best of the size's hubs for this shaft, and the first of them where several are as good.</summary>
    /// <param name="trial">The size and the drive.</param>
    /// <param name="shaft">The shaft.</param>
    /// <param name="half">Which half of the coupling goes on it; 0 where they are alike.</param>
    public static Mounting Best(in Trial trial, Shaft shaft, int half)
    {
        var onlyBushes = trial.Drive.NeedsTaperBushes && trial.Entry.HasTaperBushes;
        var best = default(Mounting);
        foreach (var hub in trial.Entry.Hubs)
        {
            var isOtherHalf = hub.Half != 0 && hub.Half != half;
            if (isOtherHalf || (onlyBushes && hub.Bush is null) || !hub.Is(shaft.HubChoice))
            {
                continue;
            }

            var mounting = Of(trial, hub, shaft);
            if (mounting.Penalty == 0)
            {
                return mounting;
            }

            if (best.Hub is null || mounting.Penalty < best.Penalty)
            {
                best = mounting;
            }
        }

        return best.Hub is not null
            ? best
            : new Mounting(shaft, trial.Entry.Hubs[0], new BoreFit(CheckStatus.Fail, default, Code.NoSuchHub), default);
    }

    private static Mounting Of(in Trial trial, HubEntry hub, Shaft shaft)
    {
        var bore = BoreFit.Of(trial, hub, shaft);
        if (bore.Status == CheckStatus.Fail)
        {
            return new(shaft, hub, bore, default);
        }

        var missesUsualShaft =
            shaft.UsualMm is { } mm && BoreFit.Of(trial, hub, mm, inch: false).Status != CheckStatus.Pass;
        return new(shaft, hub, bore, KeyLoad.Of(trial, hub, shaft), missesUsualShaft);
    }

    private static double Weight(CheckStatus status, double failed) =>
        status == CheckStatus.Fail ? failed
        : status == CheckStatus.Open ? 1
        : 0;
}
