using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Coupling.TestSupport;

/// <summary>Runs a command with one PostgreSQL and one RabbitMQ that all the tests under it share.</summary>
internal static class WithServers
{
    private static async Task<int> Main(string[] command)
    {
        if (command.Length == 0)
        {
            await Console.Error.WriteLineAsync("Usage: Coupling.TestSupport COMMAND [ARGUMENT...]");
            return 2;
        }

        var start = new ProcessStartInfo(command[0], command[1..]);
        foreach (var (variable, value) in (await TestServers.Shared).Variables)
        {
            start.Environment[variable] = value;
        }

        using var child = Process.Start(start)!;

        // Returning from Main, rather than dying of the signal, is what stops the servers and removes their folder.
        void EndChild(PosixSignalContext signal)
        {
            signal.Cancel = true;
            child.Kill(entireProcessTree: true);
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, EndChild);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, EndChild);
        await child.WaitForExitAsync();
        return child.ExitCode;
    }
}
