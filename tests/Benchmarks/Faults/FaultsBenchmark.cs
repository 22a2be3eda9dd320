using System.Diagnostics;
using Coupling.EndToEnd.Tests.Faults;
using Coupling.EndToEnd.Tests.Faults.Rig;

namespace Coupling.Benchmarks.Faults;

/// <summary>
/// The long run: clerks work flat out while every fault strikes once, then the database is restored. docs/faults.md has
/// its settings. It ends with an error at the first finding.
/// </summary>
[Lengthy]
internal sealed class FaultsBenchmark(Drill drill)
{
    /// <summary>The last fault begins at this part of the writes, and makes some of the rest itself.</summary>
    private const double LastFaultAt = 0.9;

    private static readonly Act Restore = new("Database restored", Restoring.DatabaseIsRestoredAsync);

    private readonly Stopwatch running = Stopwatch.StartNew();

    private static string[] Only =>
        (Environment.GetEnvironmentVariable("FAULTS_ONLY") ?? "").Split(
            ',',
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );

    public static async Task RunAsync()
    {
        var obstacle = OwnMounts.AreInForce ? null : await OwnMounts.ObstacleAsync();
        if (obstacle is null && !OwnMounts.AreInForce)
        {
            await OwnMounts.RunAsync("Faults");
            return;
        }

        var seed = Setting.Number("FAULTS_SEED", 1, 0, int.MaxValue);
        var writes = Only.Length > 0 ? 0 : Setting.Number("FAULTS_WRITES", 100_000, 0, 1_000_000);
        var staff = new Staff(Setting.Number("FAULTS_CLERKS", 12, 1, 64), FlatOut: true);
        bool IsWanted(Act act) => IsNamed(act) && (obstacle is null || !act.NeedsMounts);
        Act[] opening = [.. Programme.Opening.Where(IsWanted)];
        Act[] rest = [.. Programme.Rest(new Random(seed)).Where(IsWanted)];
        Figures.Note($"Seed {seed}, {staff.Clerks} clerks, {opening.Length + rest.Length} faults, {writes} writes.");
        TellOf(obstacle);

        var disks = opening.Concat(rest).Any(act => act.NeedsMounts) ? await SmallDisks.MountAsync() : null;
        await using var drill = await Drill.StartAsync(
            await Site.StartWithoutPricingAsync(withSpares: true, disks),
            staff,
            seed
        );
        await new FaultsBenchmark(drill).GoThroughAsync(opening, rest, writes);
        TellOf(obstacle);
    }

    private static bool IsNamed(Act act) =>
        Only.Length == 0 || Only.Any(name => act.Name.Contains(name, StringComparison.OrdinalIgnoreCase));

    private static void TellOf(string? obstacle)
    {
        if (obstacle is not null)
        {
            Figures.Note(
                $"NOT TRIED: the two full disks. They need the right to mount, so run this as root ({obstacle})."
            );
        }
    }

    private async Task GoThroughAsync(Act[] opening, Act[] rest, int writes)
    {
        await SufferAsync(new("Pricing starts late", Outages.PricingStartsLateAsync));
        using var folder = new TemporaryFolder();
        var checkpoint = folder["checkpoint.json"];
        await AuditAsync("checkpoint", "--out", checkpoint);
        foreach (var act in opening)
        {
            await SufferAsync(act);
        }

        foreach (var (index, act) in rest.Index())
        {
            await SufferAsync(act, afterWrites: (int)(LastFaultAt * writes * (index + 1) / rest.Length));
        }

        if (drill.Erp.Receipts.Count < writes)
        {
            await SufferAsync(new("The remaining writes, without a fault", (_, _) => Task.CompletedTask), writes);
        }

        Figures.Note(
            $"{drill.Erp.Receipts.Count / running.Elapsed.TotalSeconds:0} writes a second, outages included. The client repeated {drill.Erp.Repeats} calls."
        );

        // The reconciliation walks the chains. Given one quote, the command leaves those out and still checks both
        // logs.
        var anyQuote = drill.Erp.Receipts.Values.First(receipt => receipt.Type == "quote-created").Stream;
        await Task.WhenAll(ReconcileAllAsync(), AuditAsync("check", anyQuote, "--checkpoint", checkpoint));
        Figures.AtLeast("Acknowledged writes, each stored once", drill.Erp.Receipts.Count, writes, "writes");

        if (IsNamed(Restore))
        {
            await SufferAsync(Restore);
        }
    }

    private async Task SufferAsync(Act act, int afterWrites = 0)
    {
        var suffering = drill.RunAsync(act.Fault, afterWrites);
        while (await Task.WhenAny(suffering, Task.Delay(TimeSpan.FromSeconds(30))) != suffering)
        {
            Tell($"... {act.Name}");
        }

        var outcome = await suffering;
        Drill.Expect(outcome.Books.Findings.Count == 0, outcome.Books);
        Tell($"{act.Name}: recovered in {outcome.Recovery.TotalSeconds:0.0} s");
        foreach (var (what, time, target) in outcome.Timings)
        {
            if (target is { } limit)
            {
                Figures.AtMost($"    {what}", time.TotalSeconds, limit.TotalSeconds, "s");
            }
            else
            {
                Figures.Note($"    {what}: {time.TotalSeconds:0.0} s");
            }
        }
    }

    private async Task ReconcileAllAsync()
    {
        var books = await drill.ReconcileAsync();
        Drill.Expect(books.Findings.Count == 0, books);
        Tell($"The whole run: {books}");
    }

    private async Task AuditAsync(params string[] arguments)
    {
        var (exitCode, output) = await drill.Site.CommandAsync(["audit", .. arguments]);
        Drill.Expect(exitCode == 0, output);
        Tell($"coupling audit {arguments[0]}: {output.Trim()}");
    }

    private void Tell(FormattableString line) =>
        Figures.Note(
            $"[{running.Elapsed:h\\:mm\\:ss}, {drill.Erp.Receipts.Count, 6} writes] {FormattableString.Invariant(line)}"
        );
}
