using System.Text.Json;

namespace Coupling.Hosting;

/// <summary>What a caller may do. Each role includes <see cref="Read"/>.</summary>
public enum Role
{
    /// <summary>Read catalogues, sizings and quotes, and evaluate a duty without recording it.</summary>
    Read,

    /// <summary>Record sizings and selections, and write quotes.</summary>
    Quote,

    /// <summary>Select a coupling that needs review.</summary>
    AcceptOpenChecks,

    ManageCatalogs,

    ManagePrices,

    Audit,
}

public static class Roles
{
    /// <summary>The role as a token spells it: <c>accept-open-checks</c>.</summary>
    public static string TokenName(this Role role) => JsonNamingPolicy.KebabCaseLower.ConvertName(role.ToString());
}
