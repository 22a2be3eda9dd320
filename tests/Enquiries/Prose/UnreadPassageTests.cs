using Coupling.Enquiries.Prose;

namespace Coupling.Enquiries.Tests.Prose;

/// <summary>What the reader has no word for is put before a person. The right readings are model-labelled.</summary>
public class UnreadPassageTests
{
    private const string Fan = "Fan, 15 kW, 1460 rpm, motor shaft 42 mm, fan shaft 45 mm.";

    [Theory]
    [InlineData("The unit hangs upright and the coupling has to carry the weight")]
    [InlineData("We had bearing currents, so it must not conduct")]
    [InlineData("Im Aufstellbereich ist mit zündfähigem Mehlstaub zu rechnen")]
    [InlineData("Die Kupplung soll bei Blockade durchrutschen")]
    [InlineData("Operators jog it constantly to clear the chamber")]
    [InlineData("The fan shaft grows by three millimetres when it warms up")]
    [InlineData("It has to fit inside the existing bell housing")]
    [InlineData("Make that five instead of three, please")]
    [InlineData("We could take 5 instead of 3")]
    [InlineData("It runs in oil")]
    [InlineData("Der Axialdruck ist erheblich")]
    [InlineData("It is pressure washed")]
    [InlineData("Send us a price for a coupling that wobbles")]
    [InlineData("Please price it in bronze")]
    [InlineData("Send us a price, it wobbles")]
    [InlineData("The customer hoses it down")]
    [InlineData("The shafts are not in line, and it is on and off all day")]
    [InlineData("The motor will be a size up")]
    [InlineData("Something else drives it from the other end")]
    [InlineData("There is some misalignment")]
    [InlineData("It is beside the kiln")]
    [InlineData("This one is cancelled")]
    [InlineData("Silnik jest spalinowy")]
    public void A_sentence_that_was_not_understood_holds_the_drive_and_is_shown(string sentence)
    {
        string[] messages = [$"{Fan} {sentence}.", $"{sentence}.\n\n{Fan}", $"{Fan}\n\nRegards\nBuyer\n\n{sentence}."];

        Assert.All(messages, message => Assert.Contains(HoldsOf(message)[0], hold => Has(hold, sentence)));
    }

    [Theory]
    [InlineData(
        "Dear Sir or Madam,\n\nKindly send us your best price and delivery time for one flexible coupling.\n\n",
        "\n\nDelivery to our Leeds works, payment 30 days net. We look forward to hearing from you."
    )]
    [InlineData(
        "Sehr geehrter Herr Beispiel,\n\nvielen Dank für das nette Telefonat heute Morgen. Wie besprochen hier die Daten:\n",
        "\n\nKönnten Sie uns das Angebot bis Freitag schicken?\n\nViele Grüße\nMuster Maschinenbau GmbH\nMusterweg 12"
    )]
    [InlineData(
        "From: Example Buyer\nTo: Sales\nSubject: RFQ 4471\n\n",
        "\n\nRegards\nExample Buyer | Maintenance Planner\n\nThis e-mail is confidential. If it reached you in error, delete it."
    )]
    [InlineData(
        "",
        " Discharge pressure 4.5 bar, capacity 220 m3/h, head 42 m. 460 V three phase, rated current 21 A."
    )]
    [InlineData("", " Förderdruck 6 bar, Fördermenge 60 l/min, Netzspannung 400 V. Unsere Kundennummer ist 40711.")]
    [InlineData("We are an OEM, and are refurbishing a line.\n", " Call me on 555-0134 if you need anything else.")]
    [InlineData("", " No ATEX, no inverter, and there is no brake.")]
    public void Courtesy_trade_signatures_and_small_print_hold_nothing(string before, string after) =>
        Assert.Empty(HoldsOf(before + Fan + after)[0]);

    [Theory]
    [InlineData("sample-enquiry.en.txt")]
    [InlineData("sample-enquiry.de.txt")]
    public void The_Portals_sample_holds_nothing(string name)
    {
        var text = File.ReadAllText(Readers.PathOf(name));

        Assert.Equal(
            [
                [],
                [],
            ],
            HoldsOf(text)
        );
    }

    [Fact]
    public void A_passage_holds_the_drive_that_it_stands_with_and_one_before_them_holds_all()
    {
        var holds = HoldsOf($"The site floods.\n\n1) {Fan} It wobbles.\n2) Mixer, 4 kW, 960 rpm.");

        Assert.Equal([2, 1], holds.Select(each => each.Count));
        Assert.All(holds, each => Assert.Contains(each, hold => Has(hold, "The site floods")));
    }

    [Theory]
    [InlineData("Is the delivery tracked")]
    [InlineData("Wir brauchen das Angebot unterschrieben")]
    public void One_unknown_word_beside_a_matter_of_trade_is_shown_and_holds_nothing(string sentence)
    {
        var enquiry = new EnquiryReader(Readers.Machines).Read($"{Fan} {sentence}.");

        Assert.Empty(Assert.Single(enquiry.Drives).Row.Holds);
        Assert.Contains(sentence, Assert.Single(enquiry.Notes).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_passage_leaves_out_names_and_telephone_numbers()
    {
        var hold = Assert.Single(HoldsOf($"{Fan} It wobbles, says Mr Muster on 01632 960123 to Erika Beispiel.")[0]);

        Assert.Contains("\"It wobbles, says Mr … on … to … …\"", hold, StringComparison.Ordinal);
    }

    [Fact]
    public void A_covering_note_that_was_not_understood_holds_each_row_of_its_list() =>
        Assert.All(HoldsOf("Tag\tkW\trpm\nA\t15\t1460\nB\t22\t970\n\nThey all hang upside down."), holds =>
            Assert.Contains(holds, hold => Has(hold, "upside down"))
        );

    private static bool Has(string hold, string words) => hold.Contains(words, StringComparison.Ordinal);

    private static List<List<string>> HoldsOf(string text) =>
        [
            .. new EnquiryReader(Readers.Machines)
                .Read(text)
                .Drives.Select(drive => drive.Row.Holds.Select(hold => hold.Cause.ToString()).ToList()),
        ];
}
