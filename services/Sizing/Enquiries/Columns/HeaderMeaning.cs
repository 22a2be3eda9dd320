using Coupling.TableFiles;

namespace Coupling.Enquiries.Columns;

/// <summary>What a header says about its column.</summary>
/// <param name="Field">The field that it names.</param>
/// <param name="Unit">The unit that it states, if any.</param>
/// <param name="Doubt">
/// 0 for a name that means nothing else; otherwise its place among the doubtful ones, likeliest first.
/// </param>
/// <param name="UnknownUnit">What stands in its brackets, where that is no unit of the field.</param>
internal sealed record HeaderMeaning(DutyField Field, Unit? Unit = null, int Doubt = 0, string? UnknownUnit = null)
{
    /// <summary>The user's word outranks every header.</summary>
    public const int Stated = -1;

    /// <summary>From here on a doubt outlasts a unit: "Shaft power (kW)" may still be what the pump absorbs.</summary>
    public const int Weak = 1_000;

    private const int LongestHeader = 80;

    private static readonly Dimension[] Usual =
    [
        Dimension.Power,
        Dimension.Speed,
        Dimension.Torque,
        Dimension.Length,
        Dimension.Temperature,
    ];

    private static readonly (string Word, Dimension Dimension)[] Implied =
    [
        ("power", Dimension.Power),
        ("speed", Dimension.Speed),
        ("torque", Dimension.Torque),
        ("temperature", Dimension.Temperature),
        ("frequency", Dimension.Frequency),
    ];

    public int DoubtWithUnit => Doubt >= Weak ? Doubt : Math.Min(Doubt, 0);

    /// <summary>Whether a cell holds a unit and nothing else.</summary>
    public static bool IsUnit(string text) =>
        text.Length is > 1 and < 12 && Array.Exists(Usual, dimension => UnitIn(text, dimension) is not null);

    /// <summary>
    /// Reads <c>power_kw</c>, <c>Leistung [PS]</c>, <c>Motor power in hp</c>, <c>RPM</c> and the like; null for any
    /// other header.
    /// </summary>
    public static HeaderMeaning? Of(string header)
    {
        header = header.Trim().TrimEnd('*', ':', '?').TrimEnd();
        if (header.Length is 0 or > LongestHeader)
        {
            return null;
        }

        if (ColumnName.Key(header) == "bhp")
        {
            return Synonyms.Find(header)! with { Unit = Dimension.Power.Find("hp") };
        }

        if (header is "driver_shaft_inch" or "driven_shaft_inch" or "driverShaftInch" or "drivenShaftInch")
        {
            return Synonyms.Find(header);
        }

        // The unit is looked for first, because a name is compared without the signs that may be one: Shaft 1 ["].
        for (var cut = header.Length - 1; cut >= 0; cut--)
        {
            if (StartsWord(header, cut) && WithUnit(header[..cut], header[cut..]) is { } meaning)
            {
                return meaning;
            }
        }

        if (Synonyms.Find(header) is { } whole)
        {
            return whole;
        }

        // "kW (60 Hz)" is a power, whichever supply it is for.
        var bracket = header.IndexOfAny(['(', '[']);
        if (bracket > 0 && ColumnName.Key(header.AsSpan(bracket)) is "50hz" or "60hz")
        {
            return Of(header[..bracket]);
        }

        return bracket <= 0
            ? null
            : Synonyms.Find(header[..bracket]) switch
            {
                null => null,
                { Field.Dimension: null } words => words,

                // "Power [kVA]" must not be read as kW. A name of a letter or two with another unit, as in "p [bar]",
                // is another quantity.
                { Doubt: 0 } number when ColumnName.Key(header.AsSpan(0, bracket)).Length > 3 => number with
                {
                    Unit = null,
                    UnknownUnit = header[bracket..],
                },
                _ => null,
            };
    }

    /// <summary>The unit in a header's tail or in a row of units: <c>[kW]</c>, <c>in kW</c>, <c>/ kW</c>.</summary>
    public static Unit? UnitIn(string text, Dimension dimension)
    {
        var bare = text.Trim(' ', '(', ')', '[', ']', ',');
        return dimension.Find(bare)
            ?? dimension.Find(bare.TrimStart('/'))
            ?? (
                bare.StartsWith("in ", StringComparison.OrdinalIgnoreCase)
                || bare.StartsWith("in_", StringComparison.OrdinalIgnoreCase)
                    ? dimension.Find(bare.AsSpan(3))
                    : null
            );
    }

    private static bool StartsWord(string header, int at) =>
        at == 0
        || !char.IsLetterOrDigit(header[at - 1])
        || !char.IsLetterOrDigit(header[at])
        || (char.IsLower(header[at - 1]) && char.IsUpper(header[at]));

    private static HeaderMeaning? WithUnit(string name, string tail)
    {
        if (Synonyms.Find(name) is { Field.Dimension: { } dimension } meaning)
        {
            if (UnitIn(tail, dimension) is { } unit)
            {
                return meaning with { Unit = unit, Doubt = meaning.DoubtWithUnit };
            }

            if (meaning.Field.Name == "driver_peak_torque_nm" && ShareIn(tail) is { } share)
            {
                return new HeaderMeaning(ListFields.Named("driver_peak_factor"), share);
            }
        }

        return ByUnitAlone(name, tail);
    }

    private static Unit? ShareIn(string tail) =>
        tail.Contains('%') ? Dimension.Share.Find("%")
        : ColumnName.Key(tail) is "xtn" or "xmn" or "tn" or "mn" or "xflt" or "xrated" ? Dimension.Share.Standard
        : UnitIn(tail, Dimension.Share);

    /// <summary>
    /// A unit stands for its quantity's name: "kW", "Installed HP", "Output RPM". A lone W or C is more often something
    /// else.
    /// </summary>
    private static HeaderMeaning? ByUnitAlone(string name, string tail)
    {
        foreach (var (word, dimension) in Implied)
        {
            if (
                tail.Trim(' ', '(', ')', '[', ']').Length > 1
                && UnitIn(tail, dimension) is { } unit
                && Synonyms.Find($"{name} {word}") is { } meaning
                && meaning.Field.Dimension == dimension
            )
            {
                return meaning with { Unit = unit, Doubt = meaning.DoubtWithUnit };
            }
        }

        return null;
    }
}
