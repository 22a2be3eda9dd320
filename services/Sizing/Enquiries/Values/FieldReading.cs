using Coupling.Contracts.Sizing.V1;

namespace Coupling.Enquiries.Values;

/// <summary>Reads a field's text: by its type and its dimension, unless people have further ways to spell it.</summary>
public static class FieldReading
{
    /// <summary>
    /// Reads <paramref name="text"/> into the duty. Whether the value is in range is for the engine to say.
    /// </summary>
    /// <returns>
    /// Null, or why the text cannot be read; the duty is then unchanged. An empty text changes nothing.
    /// </returns>
    public static Phrase? Apply(this DutyField field, Duty duty, string text, Notation notation)
    {
        var reading = string.IsNullOrWhiteSpace(text) ? FieldValue.Nothing : field.Read(text.Trim(), notation);
        foreach (var (each, value) in reading.Problem is null ? field.Values(reading) : [])
        {
            each.Set(duty, value);
        }

        return reading.Problem;
    }

    internal static FieldValue Read(this DutyField field, string text, Notation notation) =>
        field.Name switch
        {
            "speed_rpm" or "driver_speed_rpm" or "output_speed_rpm" => DriveSpellings.Speed(text, notation),
            "max_speed_rpm" => DriveSpellings.TopSpeed(text, notation),
            "synchronous_speed_rpm" => DriveSpellings.SynchronousSpeed(text, notation),
            "variable_speed" => DriveSpellings.VariableSpeed(text, notation),
            "poles" => DriveSpellings.Poles(text, notation),
            "frequency_hz" => DriveSpellings.Frequency(text, notation),
            "gear_ratio" => DriveSpellings.Ratio(text, notation),
            "driver" => DriveSpellings.DriverOf(text, notation),
            "starter" => DriveSpellings.Starter(text, notation),
            "driver_peak_torque_nm" => DriveSpellings.PeakTorque(text, notation),
            "driver_peak_factor" => DriveSpellings.PeakFactor(text, notation),
            "brake" => Brake(text, notation),
            "ex_zone" => Explosion(text),
            "driver_shaft_mm" or "driven_shaft_mm" => Spellings.Shaft(
                text,
                notation,
                field.Name.Replace("_mm", "_inch")
            ),
            "hollow_bore_mm" or "sleeve_diameter_mm" or "gearbox_input_shaft_mm" or "gearbox_output_shaft_mm" =>
                FieldValue.Of(Quantity.ParseShaft(text, notation)),
            "driver_hub" or "driven_hub" => Spellings.Hub(text),
            "load_cases" => Spellings.LoadCases(text, notation),
            "requires" => new(Spellings.Requirements(text)),
            "position" => Vocabulary.Positions.Read(text),
            "remarks" => new(text),
            _ when field.ValueType == typeof(int) || field == ListFields.Count => Spellings.WholeNumber(text, notation),
            _ when field.Dimension is { } dimension => FieldValue.Of(Quantity.Parse(text, dimension, notation)),
            _ when field.IsSwitch => Vocabulary.Switch.Read(text),
            _ when field.IsList => new(
                text.ToLowerInvariant().Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)
            ),
            _ when field.ValueType is { IsEnum: true } type => Vocabulary.Of(type).Read(text),
            _ => new(Spellings.OneLine(text)),
        };

    /// <summary>Each field that a reading of this one fills.</summary>
    internal static IEnumerable<(DutyField Field, object Value)> Values(this DutyField field, FieldValue reading)
    {
        var others = reading.Also.Select(other => (ListFields.Named(other.Field), other.Value));
        return reading.Value is null ? others : others.Prepend((field, reading.Value));
    }

    // Zone 0 is the worst of all, so only words can deny it. Whatever else the cell says may be a marking.
    private static FieldValue Explosion(string text) =>
        text != "0" && Mentions.IsDenial(text)
            ? FieldValue.Nothing
            : FieldValue.Nothing with
            {
                Also = [("requires", (string[])["atex"])],
            };

    /// <summary>
    /// No, a torque, or a side. Any other word says that there is a brake, and leaves its torque to be asked for.
    /// </summary>
    private static FieldValue Brake(string text, Notation notation) =>
        Mentions.IsDenial(text) ? FieldValue.Nothing
        : Quantity.Parse(text, Dimension.Torque, notation) is { Problem: null, WrittenUnit: not null } torque
            ? new(true) { Also = [("brake_torque_nm", torque.Value)] }
        : Vocabulary.BrakeSides.Read(text).Value is BrakeSide side ? new(true) { Also = [("brake_side", side)] }
        : new(true);
}
