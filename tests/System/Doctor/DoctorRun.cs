using System.Text.Json;
using Coupling.Cli;
using Coupling.LocalServers;

namespace Coupling.EndToEnd.Tests.Doctor;

internal sealed record DoctorLine(string Check, string Status, string? Reason, string Message, string? Advice);

/// <summary>One run of <c>coupling doctor --json</c> in this process, with its settings in a file.</summary>
internal sealed record DoctorRun(int ExitCode, string Printed)
{
    public List<DoctorLine> Lines =>
        [
            .. Printed
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonSerializer.Deserialize<DoctorLine>(line, JsonSerializerOptions.Web)!),
        ];

    /// <summary>
    /// Each warning and problem as its check and reason, but for how full the test machine's disk is.
    /// </summary>
    public string[] Findings =>
        [.. Lines.Where(line => line.Reason is not (null or "DISK_LOW")).Select(line => $"{line.Check} {line.Reason}")];

    public static async Task<DoctorRun> OfAsync(
        IEnumerable<KeyValuePair<string, string?>> settings,
        params string[] args
    )
    {
        using var folder = new TemporaryFolder();
        var lines = settings.Select(setting =>
            $"{setting.Key.Replace(":", "__", StringComparison.Ordinal)}='{setting.Value}'"
        );
        await File.WriteAllLinesAsync(folder["settings.env"], lines);
        string[] up =
            args.Contains("--service") || args.Contains("--server") || args.Contains("--data")
                ? []
                : ["--data", folder["data"], "--port", $"{FreePorts.Next()}"];
        string[] patience = args.Contains("--timeout") ? [] : ["--timeout", "90"];
        var run = await RawAsync(["--json", "--env-file", folder["settings.env"], .. up, .. patience, .. args]);
        Assert.False(Directory.Exists(folder["data"]));
        return run;
    }

    public static async Task<DoctorRun> RawAsync(params string[] args)
    {
        using var output = new StringWriter();
        var exitCode = await CouplingCommand.RunAsync(
            ["doctor", .. args],
            output,
            output,
            TestContext.Current.CancellationToken
        );
        return new(exitCode, output.ToString());
    }
}
