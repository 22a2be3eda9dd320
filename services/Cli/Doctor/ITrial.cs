namespace Coupling.Cli.Doctor;

/// <summary>Tries one server. What it throws is taken for a failure on the way there.</summary>
internal interface ITrial
{
    RemoteServer RemoteServer { get; }

    /// <param name="report">
    /// Takes each finding as it is made, so that a later silence loses none. Null is no finding.
    /// </param>
    /// <param name="limit">The time for all of it.</param>
    /// <param name="cancellation">Comes when that time is up.</param>
    Task RunAsync(Action<Finding?> report, TimeSpan limit, CancellationToken cancellation);
}
