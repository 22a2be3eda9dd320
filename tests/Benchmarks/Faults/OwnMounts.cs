using System.ComponentModel;
using System.Diagnostics;

namespace Coupling.Benchmarks.Faults;

/// <summary>
/// Runs a benchmark again in a mount namespace of its own, where what it mounts is seen by nobody else.
/// </summary>
internal static class OwnMounts
{
    private const string LeftBehind = "COUPLING_OUTER_MOUNTS";

    public static bool AreInForce => Environment.GetEnvironmentVariable(LeftBehind) is { } outer && outer != Current;

    private static string? Current => new FileInfo("/proc/self/ns/mnt").LinkTarget;

    /// <summary>Why there can be none here; null if there can.</summary>
    public static async Task<string?> ObstacleAsync()
    {
        try
        {
            await using var trial = new ChildProcess("unshare", ["--mount", "true"]);
            return await trial.ExitAsync() == 0 ? null : trial.Errors;
        }
        catch (Win32Exception)
        {
            return "unshare, of Linux's util-linux, is not installed";
        }
    }

    public static async Task RunAsync(string benchmark)
    {
        string[] program =
            Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
                ? [Environment.ProcessPath!, typeof(OwnMounts).Assembly.Location]
                : [Environment.ProcessPath!];
        var start = new ProcessStartInfo("unshare", ["--mount", "--propagation", "private", .. program, benchmark])
        {
            Environment = { [LeftBehind] = Current },
        };
        using var inner = Process.Start(start)!;
        await inner.WaitForExitAsync();
        if (inner.ExitCode != 0)
        {
            // It has told why.
            Environment.Exit(1);
        }
    }
}
