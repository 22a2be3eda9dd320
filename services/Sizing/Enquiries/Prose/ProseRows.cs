using System.Globalization;
using Coupling.Contracts.Sizing.V1;
using Coupling.TableFiles;

namespace Coupling.Enquiries.Prose;

/// <summary>
/// Makes a message's drive a row like a list's: its questions are faults or holds, until a person answers them.
/// </summary>
internal static class ProseRows
{
    private static readonly Notation WithPoint = new(DecimalMark.Point);

    public static GearboxSide? SideOf(ProseDrive drive) =>
        drive.TextOf(ListFields.Position) is { } side ? Enum.Parse<GearboxSide>(side, ignoreCase: true) : null;

    public static DriveRow RowOf(ProseDrive drive, Duty defaults, RowAnswers answers)
    {
        var duty = defaults.Clone();
        foreach (var value in drive.Values.Where(value => !answers.Texts.ContainsKey(value.Field)))
        {
            value.Field.Apply(duty, value.Text, WithPoint);
        }

        List<RowFault> faults = [];
        foreach (var (field, text) in answers.Texts)
        {
            if (field.Apply(duty, text, Notation.Typed(text, answers.Language)) is { } problem)
            {
                faults.Add(new DriveRow(drive.Number, duty).FaultOf(field.Name, problem));
            }
        }

        var open = drive
            .Questions.Where(question => !IsAnswered(question, drive, duty, answers))
            .ToLookup(question => question.Blocks, FaultOf);
        var count = TextOf(ListFields.Count);
        return new DriveRow(drive.Number, duty)
        {
            Quantity = count is null
                ? 1
                : (int)Quantity.Parse(count, Dimension.Number, Notation.Typed(count, answers.Language)).Value,
            QuantityFault = faults.Find(fault => fault.Field == ListFields.Count),
            NamedCoupling = TextOf(ListFields.NamedCoupling),
            Remarks = TextOf(ListFields.Remarks) ?? "",
            Faults = [.. faults.Where(fault => fault.Field != ListFields.Count), .. open[true]],
            Holds = [.. open[false]],
            Position = SideOf(drive),
            IsOneOfTwo = drive.IsOneOfTwo,
            MinAmbientC = drive.TextOf(ListFields.LowestAmbient) is { } coldest
                ? double.Parse(coldest, CultureInfo.InvariantCulture)
                : null,
        };

        string? TextOf(DutyField field) =>
            answers.Texts.GetValueOrDefault(field, drive.TextOf(field) ?? "") is [_, ..] text ? text : null;
    }

    public static RowFault FaultOf(ProseQuestion question) =>
        new("", question.Text) { Field = ListFields.Find(question.Field), Choices = question.Choices };

    private static bool IsAnswered(ProseQuestion question, ProseDrive drive, Duty duty, RowAnswers answers)
    {
        if (ListFields.Find(question.Field) is not { } field || field == ListFields.Position)
        {
            return false;
        }

        // A flag fills what a message lacks, as it fills a list's empty cells.
        var isFilled =
            drive.TextOf(field) is null
            && field.Name switch
            {
                "power_kw" => duty.HasPowerKw || duty.HasTorqueNm,
                "speed_rpm" => question.Blocks
                    && (
                        duty.HasSpeedRpm
                        || (duty is { HasGearRatio: true, HasDriverSpeedRpm: true })
                        || (duty.HasPoles && drive.TextOf(ListFields.Find("poles")!) is null)
                    ),
                _ => !field.IsList && field.ValueIn(duty) is not null,
            };
        return isFilled || answers.Texts.GetValueOrDefault(field, "").Length > 0;
    }
}
