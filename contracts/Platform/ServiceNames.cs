namespace Coupling.Contracts.Platform;

/// <summary>The names by which services appear in settings, telemetry and error messages.</summary>
internal static class ServiceNames
{
    /// <summary>Keeps the catalogue versions.</summary>
    public const string Catalog = "catalog";

    /// <summary>Records sizings and selections.</summary>
    public const string Sizing = "sizing";

    /// <summary>Keeps the quotes.</summary>
    public const string Quote = "quote";

    /// <summary>Keeps the price lists.</summary>
    public const string Pricing = "pricing";

    /// <summary>The front door, and the pages.</summary>
    public const string Portal = "portal";

    /// <summary>The services behind the Portal, each after those that it calls.</summary>
    public static IReadOnlyList<string> Backends { get; } = [Catalog, Sizing, Pricing, Quote];
}
