using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Coupling.EndToEnd.Tests.Faults.Rig;

/// <summary>
/// Breaks something under load, checks how the platform behaves meanwhile, and brings the broken part back.
/// </summary>
internal delegate Task Fault(Drill drill, Load load);

/// <param name="Recovery">
/// From the broken part's return until a new quote was priced and every check of every replica was healthy.
/// </param>
/// <param name="Timings">What the fault measured on its way.</param>
/// <param name="Books">The reconciliation of what was written since the fault before.</param>
internal sealed record Outcome(TimeSpan Recovery, IReadOnlyList<Timing> Timings, Reconciliation Books);

/// <param name="What">What was waited for.</param>
/// <param name="Time">How long that took.</param>
/// <param name="Target">The longest that the manual promises, if it does.</param>
internal sealed record Timing(string What, TimeSpan Time, TimeSpan? Target);

/// <summary>
/// Runs faults on one site, one after another. Nothing is done for the services but to bring back what was broken.
/// </summary>
internal sealed class Drill : IAsyncDisposable
{
    private readonly Staff staff;
    private readonly Random random;
    private readonly ConcurrentQueue<Timing> timings = [];
    private Settled settled = Settled.Nothing;
    private bool wrecked;

    private Drill(Site site, Staff staff, int seed)
    {
        (Site, this.staff, random) = (site, staff, new Random(seed));
        Erp = new Erp(site.Portal.Channel);
        Subscriber = new Subscriber(site);
        Feed = new FeedReader(site.Portal.Http);
    }

    public Site Site { get; }

    public Erp Erp { get; }

    public Subscriber Subscriber { get; }

    public FeedReader Feed { get; }

    /// <summary>The first fault must be <see cref="Outages.PricingStartsLateAsync"/>.</summary>
    public static async Task<Drill> StartAsync(Site site, Staff staff, int seed)
    {
        var drill = new Drill(site, staff, seed);
        await drill.Subscriber.BindAsync();
        return drill;
    }

    /// <summary>An assertion that the long run can make too, which has no test framework.</summary>
    public static void Expect(
        bool holds,
        object? seen = null,
        [CallerArgumentExpression(nameof(holds))] string claim = ""
    )
    {
        if (!holds)
        {
            throw new InvalidOperationException($"Expected {claim}. Seen: {seen}");
        }
    }

    /// <param name="fault">What goes wrong.</param>
    /// <param name="afterWrites">
    /// It strikes once this many writes have been acknowledged since the site was new.
    /// </param>
    public async Task<Outcome> RunAsync(Fault fault, int afterWrites = 0)
    {
        if (wrecked)
        {
            throw new InvalidOperationException("The site has not recovered from an earlier fault.");
        }

        wrecked = true;
        timings.Clear();
        try
        {
            await using var load = new Load(Erp, staff, random);
            await load.GoesOnAsync();
            await load.ReachesAsync(afterWrites);
            await Task.Delay(random.Next(300));
            await fault(this, load);

            var recovery = Stopwatch.StartNew();
            await Erp.PricedAsync(await Erp.QuoteAsync());
            await Site.IsHealthyAsync();
            recovery.Stop();

            await load.StopAsync();
            var now = await Settled.NowAsync(Site, Erp);
            var books = await Wait.ForAsync(
                () => Reconciliation.SinceAsync(this, settled),
                books => !books.AwaitsMessages,
                "every message had arrived",
                Site.RecoveryTimeout
            );
            (wrecked, settled) = (false, now);
            return new(recovery.Elapsed, [.. timings], books);
        }
        catch (Exception failure)
        {
            throw new InvalidOperationException($"{failure.Message}\n{Site.LastWords()}", failure);
        }
    }

    public Task<Reconciliation> ReconcileAsync() => Reconciliation.OfAllAsync(this);

    /// <summary>After a restore the events' numbers are used again, so nothing is settled.</summary>
    public void NoteRestore()
    {
        settled = Settled.Nothing;
        Feed.ExpectRestore();
    }

    public async Task TimeAsync(string what, Func<Task> step, TimeSpan? target = null)
    {
        var started = Stopwatch.GetTimestamp();
        await step();
        timings.Enqueue(new(what, Stopwatch.GetElapsedTime(started), target));
    }

    public async ValueTask DisposeAsync()
    {
        await Feed.DisposeAsync();
        await Site.DisposeAsync();
    }
}
