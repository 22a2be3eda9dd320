using Coupling.Contracts.Quote.V1;
using Coupling.Wording;

namespace Coupling.Quotes.Lists;

/// <summary>
/// Checks the rows of a list. What is wrong with one is that row's fault, and no refusal of the request.
/// </summary>
internal static class ListRowFields
{
    public const int LongestReason = 1000;

    public static IReadOnlyList<SuppliedRow> Read(IEnumerable<ListRow> rows) =>
        [.. rows.Select((row, index) => new SuppliedRow(row, row.Row > 0 ? row.Row : index + 1, FaultsOf(row)))];

    private static List<ListRowFault> FaultsOf(ListRow row)
    {
        const int Most = RequestFields.MaxQuantity;
        List<ListRowFault> faults = [];
        var causes = row.Faults.Concat(row.Holds).Concat(row.Notes).ToList();

        // A row that its caller could not read may lack anything.
        var isRead = row.Faults.Count == 0;
        Check(row.Row >= 0, "row", "OUT_OF_RANGE", $"must be 0 or more");
        Check(
            row.Quantity is >= 1 and <= Most || (!isRead && row.Quantity == 0),
            "quantity",
            "OUT_OF_RANGE",
            $"must be from 1 to {Most}"
        );
        Check(!isRead || row.Duty is not null || row.Item is not null, "duty", "REQUIRED", $"give either duty or item");
        OnlyWithDuty("coupling", row.Coupling.Length > 0);
        OnlyWithDuty("description", row.Description.Length > 0);
        OnlyWithDuty("min_ambient_c", row.HasMinAmbientC);
        Length("tag", row.Tag, KeptText.LongestTag);
        Length("designation", row.Designation, KeptText.LongestDesignation);
        Length("remarks", row.Remarks, KeptText.LongestRemarks);
        Length("set_aside_reason", row.SetAsideReason, LongestReason);
        Check(
            causes.Count <= KeptText.MostCauses
                && causes.TrueForAll(cause => Math.Max(cause.En.Length, cause.De.Length) <= KeptText.LongestCause),
            "notes",
            "TOO_LONG",
            $"may be at most {KeptText.MostCauses} with faults and holds, each of up to {KeptText.LongestCause} characters"
        );
        return faults;

        void Length(string field, string text, int longest) =>
            Check(text.Length <= longest, field, "TOO_LONG", $"may have at most {longest} characters");

        void OnlyWithDuty(string field, bool isGiven) =>
            Check(!isGiven || row.Duty is not null, field, "NEEDS_DUTY", $"can only be given with duty");

        void Check(bool ok, string field, string reason, Phrase description)
        {
            if (!ok)
            {
                faults.Add(
                    new()
                    {
                        Field = field,
                        Reason = reason,
                        Description = Phrasebook.InBoth(description),
                    }
                );
            }
        }
    }
}
