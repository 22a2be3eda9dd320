using Google.Type;

namespace Coupling.Contracts;

/// <summary>Converts between <see cref="Money"/> and <see cref="decimal"/> without loss.</summary>
public static class Amounts
{
    /// <summary>
    /// The highest price of one piece, in a price list or set by hand. It keeps any quote's total within
    /// <see cref="Money"/>.
    /// </summary>
    public const decimal MaxUnitPrice = 100_000_000m;

    /// <summary>The most decimals of a unit price or a percentage.</summary>
    public const int MaxDecimals = 4;

    private const decimal NanosPerUnit = 1_000_000_000m;

    /// <summary>The amount, whatever its currency.</summary>
    public static decimal ToDecimal(this Money money) => money.Units + (money.Nanos / NanosPerUnit);

    /// <summary>An amount with at most nine decimals, in a currency.</summary>
    public static Money ToMoney(this decimal amount, string currencyCode) =>
        new()
        {
            CurrencyCode = currencyCode,
            Units = (long)amount,
            Nanos = (int)((amount - decimal.Truncate(amount)) * NanosPerUnit),
        };

    /// <summary>Whether the nanos are less than one unit, and have the sign of the units.</summary>
    public static bool IsWellFormed(this Money money) =>
        money.Nanos is > -1_000_000_000 and < 1_000_000_000 && Math.Sign(money.Units) * Math.Sign(money.Nanos) >= 0;

    /// <summary>How many decimals it takes to write the number exactly.</summary>
    public static int Decimals(this decimal number)
    {
        var decimals = 0;
        while (decimal.Round(number, decimals) != number)
        {
            decimals++;
        }

        return decimals;
    }

    /// <summary>
    /// The amount with its currency's decimals, or more where it has more: <c>1,234.50</c>, <c>0.0125</c>.
    /// </summary>
    public static string Format(this Money money, IFormatProvider culture)
    {
        var amount = money.ToDecimal();
        return amount.ToString(
            $"N{Math.Max(amount.Decimals(), Currencies.MinorUnit(money.CurrencyCode) ?? 0)}",
            culture
        );
    }
}
