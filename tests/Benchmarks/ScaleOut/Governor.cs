using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Coupling.Benchmarks.ScaleOut;

/// <summary>
/// Holds each of the benchmark's own processes to a share of a core, as a container's CPU limit would: one that has
/// used its allowance is stopped until it has earned more. Linux only, and it needs no privilege.
/// </summary>
internal sealed class Governor : IDisposable
{
    private const int SignalContinue = 18;
    private const int SignalStop = 19;
    private const int TickMs = 10;

    /// <summary>An idle process can save up the allowance of this long, and no more.</summary>
    private const double SavedSeconds = 0.25;

    private readonly double share;
    private readonly ConcurrentDictionary<int, Account> accounts = new();
    private readonly Lock gate = new();
    private readonly Thread thread;
    private volatile bool ended;

    public Governor(double share)
    {
        this.share = share;
        thread = new Thread(Govern) { IsBackground = true };
        thread.Start();
    }

    /// <summary>To the nanosecond, where /proc counts in hundredths of a second.</summary>
    public static double ProcessorSeconds(int processId) =>
        ClockOf(processId, out var clock) == 0 && Read(clock, out var time) == 0
            ? time.Seconds + (time.Nanoseconds / 1e9)
            : double.NaN;

    public void Hold(ServiceProcess replica) =>
        accounts[replica.Process.Id] = new() { Used = ProcessorSeconds(replica.Process.Id) };

    /// <summary>Call this before the process ends, since its id may then become another's.</summary>
    public void Free(ServiceProcess replica) => Free(replica.Process.Id);

    public void Dispose()
    {
        ended = true;
        thread.Join();
        accounts.Keys.ToList().ForEach(Free);
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int processId, int signal);

    [DllImport("libc", EntryPoint = "clock_getcpuclockid")]
    private static extern int ClockOf(int processId, out int clock);

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int Read(int clock, out TimeSpec time);

    private void Free(int processId)
    {
        lock (gate)
        {
            if (accounts.TryRemove(processId, out _))
            {
                _ = Signal(processId, SignalContinue);
            }
        }
    }

    private void Govern()
    {
        for (var last = Stopwatch.GetTimestamp(); !ended; Thread.Sleep(TickMs))
        {
            var now = Stopwatch.GetTimestamp();
            var earned = share * Stopwatch.GetElapsedTime(last, now).TotalSeconds;
            last = now;
            lock (gate)
            {
                foreach (var (processId, account) in accounts)
                {
                    Settle(processId, account, earned);
                }
            }
        }
    }

    private void Settle(int processId, Account account, double earned)
    {
        var used = ProcessorSeconds(processId);
        if (double.IsNaN(used))
        {
            accounts.TryRemove(processId, out _);
            return;
        }

        account.Allowance = Math.Min(account.Allowance + earned - (used - account.Used), share * SavedSeconds);
        account.Used = used;
        var isOverdrawn = account.Allowance < 0;
        if (isOverdrawn != account.IsStopped)
        {
            _ = Signal(processId, isOverdrawn ? SignalStop : SignalContinue);
            account.IsStopped = isOverdrawn;
        }
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct TimeSpec(long Seconds, long Nanoseconds);

    private sealed class Account
    {
        public double Used { get; set; }

        public double Allowance { get; set; }

        public bool IsStopped { get; set; }
    }
}
