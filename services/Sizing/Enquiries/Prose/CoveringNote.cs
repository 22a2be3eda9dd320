using Coupling.TableFiles;

namespace Coupling.Enquiries.Prose;

/// <summary>
/// The message that comes with a list. What it says may hold for one row or for all, so a person sees it beside each.
/// </summary>
internal static class CoveringNote
{
    // What a note can say of every row of its list, without making any coupling smaller.
    private static readonly string[] SiteFields = ["requires", "reversing"];

    /// <summary>The message gives no drive of its own.</summary>
    public static bool Is(ProseReading reading) =>
        reading.Drives is [var only] && !only.Values.Any(value => value.Field.Name is "power_kw" or "torque_nm");

    public static EnquiredDrive Apply(ProseDrive note, EnquiredDrive drive)
    {
        var duty = drive.Row.Duty.Clone();
        var said = note
            .Values.Where(value => value.Field.Name is not ("machine" or "position") && value.Text != "electric-motor")
            .ToList();
        var applied = said.FindAll(value =>
            SiteFields.Contains(value.Field.Name) || (value.Field.Name == "ambient_c" && !duty.HasAmbientC)
        );
        applied.ForEach(value => value.Field.Apply(duty, value.Text, new Notation(DecimalMark.Point)));

        var holds = said.Select(value => HoldFor(value, isApplied: applied.Contains(value)));
        var questions = note
            .Questions.Where(question => !question.Blocks || question.Choices.Count > 0)
            .Where(question => question.Field != "machine")
            .Select(ProseRows.FaultOf);
        var row = drive.Row with { Duty = duty, Holds = [.. drive.Row.Holds, .. holds, .. questions] };
        return drive with { Values = applied, Row = row };
    }

    private static RowFault HoldFor(ProseValue value, bool isApplied)
    {
        var words = Phrase.Quote(value.Sources[0].Words);
        var question = isApplied
            ? Phrase.Of($"The message says {words}, which was applied to every row. Does it hold for this one?")
            : $"The message says {words}, which was not applied. Does it hold for this row?";
        return new RowFault("", question) { Field = value.Field, Choices = [value.Text] };
    }
}
