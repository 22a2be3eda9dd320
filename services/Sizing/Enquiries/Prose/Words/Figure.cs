namespace Coupling.Enquiries.Prose.Words;

/// <summary>What a figure's unit says that it measures.</summary>
internal enum Measure
{
    /// <summary>A bare number.</summary>
    None,
    Power,
    Torque,
    Speed,
    Temperature,

    /// <summary>An angle, or a temperature without its scale.</summary>
    Degrees,
    Length,
    Inertia,
    Force,
    Frequency,
    Percent,
    Times,
    Ratio,
    Poles,
    Cylinders,
    Hours,
    Shifts,
    Starts,
    Pieces,
    Frame,
    Pressure,
    Electrical,

    /// <summary>A flow, a mass, a price: nothing that a duty has.</summary>
    Other,

    /// <summary>A telephone number, a date or a type's name.</summary>
    Code,
}

/// <summary>How a figure is tied to the one before it.</summary>
internal enum Joint
{
    None,
    Range,
    Slash,
    By,
    And,
    Or,
}

/// <summary>A number in a message, with its unit.</summary>
internal sealed class Figure(string digits)
{
    /// <summary>The number as it was written.</summary>
    public string Digits { get; } = digits;

    public Token Token { get; set; } = Token.None;

    public Measure Measure { get; set; }

    public Unit? Unit { get; set; }

    /// <summary>In the unit of the contracts. Null where the digits are no number, or can be read as two.</summary>
    public double? Value { get; set; }

    public bool IsNegative { get; init; }

    public bool IsFraction { get; init; }

    public Joint Joint { get; set; }

    /// <summary>The figure to which <see cref="Joint"/> ties this one.</summary>
    public Figure? Earlier { get; set; }

    public Figure? Later { get; set; }

    public Label Label { get; set; } = Label.None;

    /// <summary>A value of some drive rests on it.</summary>
    public bool IsPlaced { get; set; }

    /// <summary>Some drive has placed it, set it aside, or asked about it.</summary>
    public bool IsSettled { get; set; }

    /// <summary>Why it is no figure of the duty; null where that is not known.</summary>
    public Phrase? SetAsideAs { get; set; }

    public bool Says(params ReadOnlySpan<Cue> any) => Label.Cues.Has(any);

    /// <summary>It has this measure; or no unit at all, straight after a word that names it.</summary>
    public bool Is(Measure measure, Cue name) => Measure == measure || IsBare(name);

    public bool IsBare(Cues name) => Measure == Measure.None && Label.Adjoining.Has(name);
}
