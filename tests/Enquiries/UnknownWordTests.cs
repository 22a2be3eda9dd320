using Coupling.Enquiries.Prose;

namespace Coupling.Enquiries.Tests;

/// <summary>Only what is known to be harmless is taken to be. The right readings are model-labelled.</summary>
public class UnknownWordTests
{
    private static readonly string[] TellingCues =
    [
        "Engine",
        "Atex",
        "Reversing",
        "Spacer",
        "Belt",
        "Special",
        "Brake",
    ];

    [Theory]
    [InlineData("Remarks", "driven by a Scania")]
    [InlineData("Remarks", "hangs upright in the sump")]
    [InlineData("Remarks", "no copper or brass")]
    [InlineData("Bemerkung", "fährt vor und zurück")]
    [InlineData("Aufstellung", "direkt am Drehrohrofen")]
    [InlineData("Uwagi", "silnik spalinowy")]
    [InlineData("Description", "Fire pump (Perkins 1104)")]
    public void Words_that_are_not_known_hold_their_row(string header, string cell) =>
        RowsOf($"Tag,kW,RPM,{header}\nA,15,1460,{cell}").ReadAs("held");

    [Theory]
    [InlineData("Remarks", "spare for stores")]
    [InlineData("Remarks", "ship to Houston by 12 March")]
    [InlineData("Remarks", "replaces P-101A; no ATEX")]
    [InlineData("Bemerkung", "Lieferung KW 12 an Werk Musterstadt")]
    [InlineData("Manufacturer", "Zxqv")]
    public void Words_of_trade_and_names_hold_nothing(string header, string cell) =>
        RowsOf($"Tag,kW,RPM,{header}\nA,15,1460,{cell}").ReadAs("clean");

    [Theory]
    [InlineData("Note: they hang upside down\nTag,kW,RPM\nA,15,1460", "held")]
    [InlineData("Tag,kW,RPM\nA,15,1460\n\nThe pit floods every spring", "held")]
    [InlineData("Riverside Quarry primary plant\nTag,kW,RPM\nA,15,1460\n\nPrepared by: Example Buyer", "clean")]
    public void A_note_is_there_to_be_read_and_a_title_may_be_any_name(string list, string reading) =>
        RowsOf(list).ReadAs(reading);

    [Fact]
    public void What_the_reader_of_messages_heeds_never_passes_in_a_remark()
    {
        using var file = new StreamReader(typeof(ProseReader).Assembly.GetManifestResourceStream("cues.txt")!);
        var phrases = file.ReadToEnd()
            .Split('\n')
            .Select(line => line.Split(':', '|'))
            .Where(parts => TellingCues.Contains(parts[0]))
            .SelectMany(parts => parts.Skip(1).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)))
            .ToList();

        var rows = RowsOf("Tag,kW,RPM,Remarks\n" + string.Join('\n', phrases.Select(phrase => $"A,15,1460,{phrase}")));

        Assert.NotEmpty(rows);
        Assert.Empty(rows.Where(row => row.Holds.Count + row.Faults.Count == 0).Select(row => row.Remarks));
    }
}
