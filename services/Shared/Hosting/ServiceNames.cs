namespace Coupling.Hosting;

/// <summary>The names by which services appear in settings, telemetry and error messages.</summary>
public static class ServiceNames
{
    public const string Catalog = "catalog";
    public const string Sizing = "sizing";
    public const string Quote = "quote";
    public const string Pricing = "pricing";
    public const string Portal = "portal";

    /// <summary>The services behind the Portal, each after those that it calls.</summary>
    public static IReadOnlyList<string> Backends { get; } = [Catalog, Sizing, Pricing, Quote];
}
