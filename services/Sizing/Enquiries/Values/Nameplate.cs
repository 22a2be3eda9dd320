namespace Coupling.Enquiries.Values;

/// <summary>What the readers of lists and of messages both know of a motor's figures.</summary>
public static class Nameplate
{
    /// <summary>T = 9550 · P / n.</summary>
    public const double NmPerKwAtOneRpm = 9550;

    /// <summary>
    /// A motor has a service factor of its own, which is no more than this and says nothing of the load.
    /// </summary>
    public const double HighestServiceFactor = 1.4;
}
