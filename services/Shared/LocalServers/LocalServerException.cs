namespace Coupling.LocalServers;

/// <summary>A private server cannot run. The message is one line that says what to do.</summary>
public sealed class LocalServerException(string message) : Exception(message);
