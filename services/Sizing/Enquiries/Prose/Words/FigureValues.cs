using System.Text.RegularExpressions;
using Coupling.TableFiles;

namespace Coupling.Enquiries.Prose.Words;

/// <summary>Ties figures that share a unit, as in "38 and 42 mm", and then gives each its value.</summary>
internal static partial class FigureValues
{
    private const int LongestJoint = 8;

    public static void Settle(string text, Sentence sentence, bool isGerman)
    {
        var figures = sentence.Figures.ToList();
        for (var i = figures.Count - 1; i > 0; i--)
        {
            Tie(text, figures[i - 1], figures[i]);
        }

        foreach (var figure in figures)
        {
            if (figure is { IsFraction: true, Measure: Measure.None })
            {
                (figure.Measure, figure.Unit) = (Measure.Length, Dimension.Inch);
            }

            figure.Value = ValueOf(figure, isGerman);
        }
    }

    private static void Tie(string text, Figure earlier, Figure later)
    {
        var isBy = earlier.Measure == Measure.Times;
        var between = text.AsSpan(earlier.Token.End..later.Token.Start);
        var joint = isBy && between.IsWhiteSpace() ? Joint.By : JointOf(between, earlier);
        if (joint == Joint.None)
        {
            return;
        }

        var lacksUnit =
            earlier.Measure is Measure.None or Measure.Times
            || (earlier.Measure, later.Measure) is (Measure.Degrees, Measure.Temperature);
        if (lacksUnit && SharesUnit(earlier, later, joint))
        {
            (earlier.Measure, earlier.Unit) = (later.Measure, later.Unit);
            earlier.Token.End = isBy ? earlier.Token.Start + earlier.Digits.Length : earlier.Token.End;
        }
        else if (later.Measure == Measure.None && earlier.Measure == Measure.Length && joint == Joint.By)
        {
            (later.Measure, later.Unit) = (earlier.Measure, earlier.Unit);
        }

        if (earlier.Measure == later.Measure)
        {
            (earlier.Later, later.Earlier, later.Joint) = (later, earlier, joint);
        }
    }

    // "Item 2 - 15 kW" is no range, and "2 x 15 kW" no pair of powers.
    private static bool SharesUnit(Figure earlier, Figure later, Joint joint) =>
        !earlier.Token.Previous.Has(Cues.Counts)
        && later.Measure switch
        {
            Measure.Length or Measure.None => joint != Joint.By
                || earlier.Digits.Length > 1
                || earlier.Token.Before(2).Any(token => token.Has(Cue.Part, Cue.Shaft, Cue.Diameter)),
            Measure.Power or Measure.Torque => joint is Joint.Slash or Joint.Or
                || (joint == Joint.Range && !earlier.Token.Previous.Has(Cue.Machine, Cue.Drive)),
            Measure.Code or Measure.Frame or Measure.Ratio => false,
            _ => joint != Joint.By && earlier.Measure != Measure.Times,
        };

    private static Joint JointOf(ReadOnlySpan<char> between, Figure earlier)
    {
        if (between.Length > LongestJoint)
        {
            return Joint.None;
        }

        var opensRange = earlier.Token.Previous.Has(Cue.Between) && earlier.Measure != Measure.Length;
        return between.Trim().TrimEnd('+').TrimEnd('Ø').Trim() switch
        {
            "-" or "–" or "…" or ".." or "..." or "to" or "bis" or "auf" => Joint.Range,
            "/" => Joint.Slash,
            "x" or "X" or "×" or "by" => Joint.By,
            "and" or "und" or "&" or "bzw." => opensRange ? Joint.Range : Joint.And,
            "or" or "oder" => Joint.Or,
            _ => Joint.None,
        };
    }

    private static double? ValueOf(Figure figure, bool isGerman)
    {
        if (figure.Measure is Measure.Code or Measure.Frame)
        {
            return null;
        }

        var isBelowZero =
            figure is { IsNegative: true, Measure: Measure.Temperature or Measure.Degrees or Measure.None };
        var digits = (isBelowZero ? "-" : "") + (figure.Digits is ['.', ..] ? "0" : "") + figure.Digits;
        var notation = new Notation(MarkOf(figure, isGerman), figure.Unit);
        var quantity = Quantity.Parse(digits, DimensionOf(figure.Measure), notation);

        // "2 110 kW" may be two motors.
        var mayBeTwo = figure is { IsFraction: false, Measure: not Measure.Speed } && digits.Contains(' ');
        return quantity.Problem is null && !mayBeTwo && quantity.Value < 1e9 ? quantity.Value : null;
    }

    /// <summary>
    /// Only "1.250" and "1,250" need one. No coupling turns at 1.25 rpm or has a bore of a metre and a quarter.
    /// </summary>
    private static DecimalMark MarkOf(Figure figure, bool isGerman)
    {
        if (!Thousands().IsMatch(figure.Digits))
        {
            return DecimalMark.Unknown;
        }

        var hasPoint = figure.Digits.Contains('.');
        var (asDecimal, asThousands) = hasPoint
            ? (DecimalMark.Point, DecimalMark.Comma)
            : (DecimalMark.Comma, DecimalMark.Point);
        return figure switch
        {
            { Measure: Measure.Speed } or { Unit.Symbol: "W" } => asThousands,
            { Measure: Measure.Length, Digits.Length: > 5 } or { Measure: Measure.Ratio } or { Unit.Symbol: "MW" } =>
                asDecimal,
            { Measure: Measure.Length } => DecimalMark.Unknown,
            _ when isGerman == hasPoint => asThousands,
            { Measure: Measure.Power or Measure.Torque } => DecimalMark.Unknown,
            _ => asDecimal,
        };
    }

    private static Dimension DimensionOf(Measure measure) =>
        measure switch
        {
            Measure.Power => Dimension.Power,
            Measure.Torque => Dimension.Torque,
            Measure.Temperature => Dimension.Temperature,
            Measure.Length => Dimension.Length,
            Measure.Inertia => Dimension.Inertia,
            _ => Dimension.Number,
        };

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Thousands();
}
