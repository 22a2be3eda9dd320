using System.Collections.Frozen;

namespace Coupling.Contracts;

/// <summary>The currencies of ISO 4217 in which a price can be given.</summary>
public static class Currencies
{
    private const string WithoutDecimals = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF";

    private const string WithTwoDecimals =
        "AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CNY COP CRC CUP "
        + "CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GTQ GYD HKD HNL HTG HUF IDR ILS INR IRR JMD KES "
        + "KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK "
        + "NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB "
        + "TJS TMT TOP TRY TTD TWD TZS UAH USD UYU UZS VES WST XCD XCG YER ZAR ZMW ZWG";

    private const string WithThreeDecimals = "BHD IQD JOD KWD LYD OMR TND";

    private static readonly FrozenDictionary<string, int> MinorUnits = new (string Codes, int Decimals)[]
    {
        (WithoutDecimals, 0),
        (WithTwoDecimals, 2),
        (WithThreeDecimals, 3),
    }
        .SelectMany(group => group.Codes.Split(' ').Select(code => KeyValuePair.Create(code, group.Decimals)))
        .ToFrozenDictionary(StringComparer.Ordinal);

    /// <summary>
    /// The decimals of the currency's minor unit: 2 for EUR, 0 for JPY. Null for what is not a currency's code.
    /// </summary>
    public static int? MinorUnit(string code) => MinorUnits.TryGetValue(code, out var decimals) ? decimals : null;
}
