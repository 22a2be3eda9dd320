using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.Json;

namespace Coupling.Duties;

/// <summary>
/// One field of a duty as people give and read it. A name that the contract lacks is a further column of a list.
/// </summary>
public sealed class DutyField
{
    // The contract's descriptors could do the same, but building them would slow every start of the command.
    private readonly PropertyInfo? property;
    private readonly Func<Duty, bool>? isGiven;

    /// <param name="name">The contract's, which is also the plain column: <c>power_kw</c>.</param>
    /// <param name="label">Beside its control.</param>
    /// <param name="meaning">One sentence of help.</param>
    /// <param name="dimension">Of a number.</param>
    /// <param name="bounds">Of a number.</param>
    public DutyField(
        string name,
        Phrase label,
        Phrase? meaning = null,
        Dimension? dimension = null,
        Bounds? bounds = null
    )
    {
        (Name, Label, Meaning, Dimension, Bounds) = (name, label, meaning, dimension, bounds);
        ShortName = (Unit.Length > 0 ? name[..name.LastIndexOf('_')] : name).Replace('_', '-');
        var member = string.Concat(name.Split('_').Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        property = typeof(Duty).GetProperty(member);
        isGiven = typeof(Duty).GetProperty($"Has{member}")?.GetMethod!.CreateDelegate<Func<Duty, bool>>();
        FieldNumber = (int?)typeof(Duty).GetField($"{member}FieldNumber")?.GetRawConstantValue();
    }

    public string Name { get; }

    public Phrase Label { get; }

    public Phrase? Meaning { get; }

    /// <summary>Absent for text, words and switches.</summary>
    public Dimension? Dimension { get; }

    public Bounds? Bounds { get; }

    /// <summary>The name without its unit, as in a flag: <c>power</c>, <c>driver-shaft</c>.</summary>
    public string ShortName { get; init; }

    /// <summary>On paper, where the label needs the form around it.</summary>
    public Phrase? PrintedLabel { get; init; }

    /// <summary>Shown while its control is empty.</summary>
    public Phrase? Example { get; init; }

    /// <summary>
    /// What else a list may call it, between commas and without units. A name after <c>?</c> has other meanings too,
    /// and counts only if the column's cells fit. So does one after <c>~</c>, which also loses to any other, whatever
    /// unit it has.
    /// </summary>
    public string Headers { get; init; } = "";

    /// <summary>The symbol of the contract's unit; empty if there is none.</summary>
    public string Unit => Dimension?.Standard.Symbol ?? "";

    public Type? ValueType => property?.PropertyType;

    /// <summary>It is yes or no.</summary>
    public bool IsSwitch => ValueType == typeof(bool);

    /// <summary>It holds several values; giving it again adds to them.</summary>
    public bool IsList => property is { CanWrite: false };

    /// <summary>Of a choice: its values but the unspecified one.</summary>
    public IEnumerable<Enum> Choices =>
        ValueType is { IsEnum: true } type ? Enum.GetValues(type).Cast<Enum>().Skip(1) : [];

    internal int? FieldNumber { get; }

    /// <summary>A choice as it is typed: <c>piston-engine</c>.</summary>
    public static string WordFor(Enum choice) => JsonNamingPolicy.KebabCaseLower.ConvertName(choice.ToString());

    /// <summary>Null where the duty does not give it.</summary>
    public object? ValueIn(Duty duty) =>
        (isGiven?.Invoke(duty) == false ? null : property?.GetValue(duty)) switch
        {
            "" or false or IList { Count: 0 } => null,
            Enum choice when Convert.ToInt32(choice, CultureInfo.InvariantCulture) == 0 => null,
            var value => value,
        };

    /// <summary>As it would be typed; empty where the duty does not give it.</summary>
    public string TextIn(Duty duty, CultureInfo culture)
    {
        string Number(double number) => number.ToString("G15", culture);
        string Case(LoadCase loads) =>
            $"{Number(loads.TorqueNm)}/{Number(loads.BendingMomentNm)}/{Number(loads.AxialForceKn)}";
        return ValueIn(duty) switch
        {
            double number => Number(number),
            int count => Number(count),
            true => "yes",
            Enum choice => WordFor(choice),
            IEnumerable<string> words => string.Join(',', words),
            IEnumerable<LoadCase> cases => string.Join("; ", cases.Select(Case)),
            var text => $"{text}",
        };
    }

    /// <summary>A list gains the values; a word that it has is not added twice.</summary>
    public void Set(Duty duty, object value)
    {
        if (!IsList)
        {
            property?.SetValue(duty, value);
            return;
        }

        var list = (IList)property!.GetValue(duty)!;
        foreach (var item in ((IEnumerable<object>)value).Where(item => item is not string || !list.Contains(item)))
        {
            list.Add(item);
        }
    }

    public override string ToString() => Name;
}
