using Coupling.Contracts.Pricing.V1;

namespace Coupling.PriceFiles;

/// <summary>The columns of a price list's file, which are also the fields of a <see cref="PriceRow"/>.</summary>
public static class PriceColumns
{
    public const string Article = "article";
    public const string Description = "description";
    public const string MinQuantity = "min_quantity";
    public const string UnitPrice = "unit_price";
    public const string Currency = "currency";
    public const string ErpArticle = "erp_article";
    public const string LeadTimeDays = "lead_time_days";

    public static IReadOnlyList<string> All { get; } =
    [Article, Description, MinQuantity, UnitPrice, Currency, ErpArticle, LeadTimeDays];
}
