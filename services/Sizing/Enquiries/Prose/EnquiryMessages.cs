using Coupling.Contracts.Sizing.V1;
using Coupling.Engine;
using Coupling.Wording;

namespace Coupling.Enquiries.Prose;

/// <summary>An enquiry as the contract has it.</summary>
public static class EnquiryMessages
{
    private const int MostUnplaced = 200;

    /// <summary>A duty that the engine would refuse has its reasons among its faults.</summary>
    public static EnquiryReading ToMessage(this Enquiry enquiry, SizingEngine engine) =>
        new()
        {
            Text = enquiry.Text,
            Drives = { enquiry.Drives.Select(drive => ToMessage(drive, engine)) },
            UnplacedNumbers = { enquiry.UnplacedNumbers() },
            UnplacedNumberCount = enquiry.Unplaced.Count,
            Notes = { enquiry.Notes.Select(Phrasebook.InBoth) },
        };

    public static EnquiryDrive ToMessage(this EnquiredDrive drive, SizingEngine engine)
    {
        var row = drive.Row;
        var duty = engine.Machines.Knows(row.Description) ? row.AsDescribed() : row.Duty;
        var refused = (row.Faults.Count > 0 ? [] : engine.Validate(duty, row.NamedCoupling))
            .Select(violation => row.FaultOf(violation.Field, Phrasebook.Defer(book => book.Say(violation.Reason))))
            .ToList();
        var holds = row.Holds.ToList();

        // As a list does, it goes on with the worst case, and says so.
        if (
            refused.Find(fault => fault.Field?.Name == "machine") is { } unknown
            && !engine.Machines.Knows(duty.Machine)
        )
        {
            refused.Remove(unknown);
            holds.Add(unknown with { Cause = $"{unknown.Cause} It was sized as a heavy load." });
            duty = row.AsHeavyLoad();
        }

        var message = new EnquiryDrive
        {
            Number = row.Number,
            Duty = duty,
            Quantity = row.QuantityFault is null ? row.Quantity : 0,
            Values = { CellsOf(row), drive.Values.Select(ToMessage) },
            Faults = { row.Faults.Concat(refused).Select(ToMessage) },
            Questions = { holds.Append(row.QuantityFault).OfType<RowFault>().Select(ToMessage) },
            Remarks = row.Remarks,
            Coupling = row.NamedCoupling ?? "",
            Position = row.Position?.ToString().ToLowerInvariant() ?? "",
            Attachment = drive.Attachment,
        };
        if (row.MinAmbientC is { } coldest)
        {
            message.MinAmbientC = coldest;
        }

        return message;
    }

    public static IEnumerable<UnplacedNumber> UnplacedNumbers(this Enquiry enquiry) =>
        enquiry.Unplaced.Take(MostUnplaced).Select(ToMessage);

    private static UnplacedNumber ToMessage(StrayNumber number) =>
        new()
        {
            Passage = ToMessage(number.Excerpt),
            Reason = number.Reason is null ? null : Phrasebook.InBoth(number.Reason),
        };

    private static IEnumerable<ReadValue> CellsOf(DriveRow row) =>
        row.Source is var (table, cells)
            ? from column in table.Columns
            where column.Field is not null && cells[column.Index].Length > 0
            select new ReadValue
            {
                Field = column.Field!.Name,
                Value = cells[column.Index],
                Column = column.Header,
            }
            : [];

    private static ReadValue ToMessage(ProseValue value) =>
        new()
        {
            Field = value.Field.Name,
            Value = value.Text,
            Passages = { value.Sources.Select(ToMessage) },
        };

    private static Passage ToMessage(Excerpt excerpt) =>
        new()
        {
            Words = excerpt.Words,
            Start = excerpt.Start,
            Length = excerpt.Length,
        };

    private static EnquiryQuestion ToMessage(RowFault fault) =>
        new()
        {
            Field = fault.Field?.Name ?? "",
            Text = Phrasebook.InBoth(fault.Said),
            Choices = { fault.Choices },
            Doubt = fault.IsDoubt,
        };
}
