using System.Globalization;

namespace Coupling.Contracts;

/// <summary>Inch sizes, which travel in millimetres like every other length.</summary>
internal static class Inches
{
    /// <summary>One inch in millimetres.</summary>
    public const double Mm = 25.4;

    /// <summary>A figure in millimetres with two decimals is this near its fraction.</summary>
    private const double ToleranceMm = 0.006;

    /// <summary>The exact size in millimetres, where this one is a whole number of such parts of an inch.</summary>
    public static double? Nearest(double mm, int parts)
    {
        var exactMm = Math.Round(Math.Round(mm / Mm * parts) * Mm / parts, 6);
        return exactMm > 0 && Math.Abs(mm - exactMm) <= ToleranceMm ? exactMm : null;
    }

    /// <summary>As a drawing has it, without the unit: <c>1 7/8</c>, or <c>1.3</c> where no fraction fits.</summary>
    public static string Text(double mm)
    {
        const int Finest = 64;
        if (Nearest(mm, Finest) is null)
        {
            return (mm / Mm).ToString("0.####", CultureInfo.InvariantCulture);
        }

        var (whole, rest) = Math.DivRem((long)Math.Round(mm / Mm * Finest), Finest);
        var common = rest & -rest;
        var fraction =
            rest == 0 ? "" : string.Create(CultureInfo.InvariantCulture, $"{rest / common}/{Finest / common}");
        return whole == 0 ? fraction : string.Create(CultureInfo.InvariantCulture, $"{whole} {fraction}").TrimEnd();
    }
}
