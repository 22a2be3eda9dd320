using Coupling.Contracts.Sizing.V1;

namespace Coupling.Enquiries.Rows;

/// <summary>A value, and where it stood.</summary>
/// <param name="Value">In the unit of the contracts.</param>
/// <param name="Column">Absent for a person's answer and for what free text says.</param>
/// <param name="Unit">The unit that was stated for it; absent where one is assumed.</param>
internal sealed record StatedValue(object Value, DriveColumn? Column, Unit? Unit = null);

/// <summary>A row while it is being read.</summary>
internal sealed class DraftRow(Duty defaults, RowAnswers answers)
{
    private readonly Dictionary<string, StatedValue> stated = [];

    public Duty Duty { get; } = defaults.Clone();

    public List<RowFault> Faults { get; } = [];

    public List<RowFault> Holds { get; } = [];

    public double? MinAmbientC { get; private set; }

    /// <summary>Motor, output or both, as the row or the user says.</summary>
    public GearboxSide? Position { get; set; }

    public RowAnswers Answers => answers;

    public StatedValue? this[string field] => stated.GetValueOrDefault(field);

    public double? Number(string field) => this[field]?.Value as double?;

    public string HeaderOf(string field) => this[field]?.Column?.Header ?? field;

    public bool IsAnswered(string field) =>
        answers.Texts.Count > 0 && answers.Texts.ContainsKey(ListFields.Named(field));

    /// <summary>Its column has the contract's own name, and so means exactly what the contract says.</summary>
    public bool IsNamedExactly(string field) =>
        this[field]?.Column is { } column
        && column.Header.Replace("_", "").Equals(field.Replace("_", ""), StringComparison.OrdinalIgnoreCase)
        && char.IsLower(column.Header[0]);

    /// <summary>At the driver's shaft; null while its power or its speed is not known.</summary>
    public double? RatedTorqueNm => Duty.HasTorqueNm ? Duty.TorqueNm : TorqueAt(DriverRpm);

    public double? DriverRpm =>
        Duty.HasDriverSpeedRpm ? Duty.DriverSpeedRpm
        : Duty.HasSpeedRpm ? Duty.SpeedRpm
        : Duty is { HasPoles: true, Poles: > 0 } ? 120 * (Duty.HasFrequencyHz ? Duty.FrequencyHz : 50) / Duty.Poles
        : null;

    public double? TorqueAt(double? speedRpm) =>
        Duty.HasPowerKw && speedRpm > 0 ? Nameplate.NmPerKwAtOneRpm * Duty.PowerKw / speedRpm : null;

    public void Set(DutyField field, StatedValue value)
    {
        stated[field.Name] = value;
        field.Set(Duty, value.Value);
        if (field == ListFields.LowestAmbient)
        {
            NoteCold((double)value.Value);
        }
    }

    public void Set(string field, object value) =>
        Set(ListFields.Named(field), new StatedValue(value, this[field]?.Column));

    public void NoteCold(double degrees) => MinAmbientC = Math.Min(degrees, MinAmbientC ?? degrees);

    /// <summary>The row is not sized until <paramref name="field"/> is settled.</summary>
    public void Stop(string column, string? field, Phrase cause) =>
        Faults.Add(new RowFault(column, cause) { Field = field is null ? null : ListFields.Named(field) });

    /// <summary>The same for a cause that a person may find to be harmless.</summary>
    public void Doubt(string column, string? field, Phrase cause) =>
        (answers.DismissesDoubts ? Holds : Faults).Add(
            new RowFault(column, cause) { Field = field is null ? null : ListFields.Named(field), IsDoubt = true }
        );

    /// <summary>The row is sized, but not quoted until someone has seen this.</summary>
    public void Hold(string column, Phrase cause) => Holds.Add(new RowFault(column, cause));
}
