using System.Collections.Immutable;
using Coupling.Contracts.Quote.V1;
using Coupling.EventLog;
using Google.Protobuf.WellKnownTypes;

namespace Coupling.Quotes.Enquiries;

/// <summary>
/// The rows of its enquiry that a quote keeps, and what became of each. A row's number is its place, from 1.
/// </summary>
public sealed record EnquiryRows(ImmutableList<EnquiryRow> All)
{
    public const string Collection = "enquiryRows";

    public static EnquiryRows None { get; } = new([]);

    public int UnsettledCount => All.Count(row => row.State == EnquiryRowState.Unsettled);

    public EnquiryRow? Find(int number) => All.ElementAtOrDefault(number - 1);

    public EnquiryRows After(RecordedEvent recorded) =>
        recorded.Data switch
        {
            RowsNoted e => new(All.AddRange(e.Rows.Select((row, index) => Noted(row, index, recorded)))),
            RowQuoted e => With(e.Number, row => Quoted(row, e.Position, recorded)),
            RowSetAside e => With(e.Number, row => SetAside(row, e.Reason, recorded)),
            LineRemoved e => new(All.ConvertAll(row => row.Position == e.Position ? Unsettled(row) : row)),
            _ => this,
        };

    private EnquiryRows With(int number, Func<EnquiryRow, EnquiryRow> change) =>
        new(All.SetItem(number - 1, change(All[number - 1])));

    private EnquiryRow Noted(EnquiryRow row, int index, RecordedEvent recorded)
    {
        var named = new EnquiryRow(row) { Name = $"{recorded.Stream}/{Collection}/{All.Count + index + 1}" };
        return row.Position > 0 ? Quoted(named, row.Position, recorded) : Unsettled(named);
    }

    private static EnquiryRow Unsettled(EnquiryRow row) =>
        new(row)
        {
            State = EnquiryRowState.Unsettled,
            Position = 0,
            Actor = "",
            SettleTime = null,
        };

    private static EnquiryRow Quoted(EnquiryRow row, int position, RecordedEvent recorded) =>
        new(Signed(row, recorded))
        {
            State = EnquiryRowState.Quoted,
            Position = position,
            Reason = "",
        };

    private static EnquiryRow SetAside(EnquiryRow row, string reason, RecordedEvent recorded) =>
        new(Signed(row, recorded)) { State = EnquiryRowState.SetAside, Reason = reason };

    private static EnquiryRow Signed(EnquiryRow row, RecordedEvent recorded) =>
        new(row) { Actor = recorded.Actor, SettleTime = recorded.Time.ToTimestamp() };
}
