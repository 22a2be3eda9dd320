namespace Coupling.Engine.Tests.Machines;

public class MachineNameTests
{
    private static Evaluation For(string machine, string more = "")
    {
        var duty = PlainDuty($"load_class= {more}");
        duty.Machine = machine;
        return Sizer.Evaluate(duty, "habix/92sha/42");
    }

    /// <summary>Each line is a name, and the lightest and heaviest class to accept. They are model-labelled.</summary>
    [Fact]
    public void Names_from_many_trades_get_a_class_within_their_range()
    {
        var lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Fixtures", "machine-names.txt"));

        Assert.NotEmpty(lines);
        Assert.All(lines.Select(line => line.Split(';')), cells =>
            Assert.InRange(
                Sizer.Machines.Read(cells[0])?.LoadClass ?? LoadClass.Unspecified,
                Enum.Parse<LoadClass>(cells[1], ignoreCase: true),
                Enum.Parse<LoadClass>(cells[2], ignoreCase: true)
            )
        );
    }

    [Theory]
    [InlineData("cooling water pump P-101 A", "cooling water pump", LoadClass.Uniform)]
    [InlineData("Hauptkühlwasserpumpe 2", "cooling water pump", LoadClass.Uniform)]
    [InlineData("Pumpe für Kühlwasser", "cooling water pump", LoadClass.Uniform)]
    [InlineData("ID fan", "flue gas fan", LoadClass.Moderate)]
    [InlineData("crusher discharge conveyor", "conveyor", LoadClass.Moderate)]
    [InlineData("conveyor to crusher", "conveyor", LoadClass.Moderate)]
    [InlineData("Brecher mit Förderband", "crusher", LoadClass.Heavy)]
    [InlineData("conveyor and crusher", "crusher", LoadClass.Heavy)]
    [InlineData("Ölpumpe Kugelmühle", "oil pump", LoadClass.Moderate)]
    [InlineData("COMPRESSOR, SCREW", "screw compressor", LoadClass.Moderate)]
    [InlineData("compressor, belt driven", "compressor", LoadClass.Heavy)]
    [InlineData("cooling water pump, 3 cyl", "reciprocating pump", LoadClass.Heavy)]
    [InlineData("Rührwerksantrieb", "agitator", LoadClass.Moderate)]
    [InlineData("non-centrifugal pump", "pump", LoadClass.Heavy)]
    [InlineData("pump (not centrifugal)", "pump", LoadClass.Heavy)]
    [InlineData("not a centrifugal pump", "pump", LoadClass.Heavy)]
    [InlineData("Pumpe, keine Kreiselpumpe", "pump", LoadClass.Heavy)]
    [InlineData("non-clog centrifugal pump", "sewage pump", LoadClass.Moderate)]
    [InlineData("Not-Kühlwasserpumpe", "cooling water pump", LoadClass.Uniform)]
    public void A_name_is_read_as_plants_write_it(string name, string title, LoadClass loadClass)
    {
        var reading = Sizer.Machines.Read(name);

        Assert.Equal((title, loadClass), (reading?.Title.En, reading?.LoadClass));
    }

    [Theory]
    [InlineData("Gewinde")]
    [InlineData("sieben")]
    [InlineData("not a fan")]
    [InlineData("chemischer Reaktor")]
    [InlineData("Schneckengetriebe")]
    [InlineData("conveyor belt vulcaniser")]
    [InlineData("spare motor, north hall")]
    [InlineData("P-101")]
    [InlineData(" - ")]
    public void Words_that_only_resemble_a_machine_name_none(string text) => Assert.False(Sizer.Machines.Knows(text));

    [Theory]
    [InlineData("pulsating cooling water pump", LoadClass.Moderate, "pulsating")]
    [InlineData("Vibrationsmischer", LoadClass.Heavy, "Vibrationsmischer")]
    [InlineData("piston blower", LoadClass.Heavy, "piston")]
    public void A_strange_word_raises_the_class_and_is_named(string name, LoadClass loadClass, string word)
    {
        var evaluation = For(name);

        Assert.Equal(loadClass, evaluation.LoadClass);
        Assert.Equal(word, evaluation.Assumptions.Single(note => note.Code == "unknown-machine-words").Terms[1]);
    }

    [Theory]
    [InlineData("triplex pump", "piston pump", "piston-machine")]
    [InlineData("Kettenzug", "hoisting gear", "hoist")]
    public void A_machine_that_the_table_lacks_takes_its_relatives_check(string name, string relative, string subject)
    {
        var evaluation = For(name);
        var note = evaluation.Assumptions.Single(note => note.Code is "machine-relative" or "heavier-than-relative");

        Assert.StartsWith(relative, note.Texts[1].En, StringComparison.Ordinal);
        Assert.Equal(Open, evaluation.Candidates[0].Check("application", subject).Status);
    }

    [Theory]
    [InlineData("pump")]
    [InlineData("standby compressor K-2")]
    [InlineData("mill")]
    [InlineData("Zerkleinerungsmaschine")]
    public void A_bare_family_is_heavy_and_offers_kinds_that_settle_it(string name)
    {
        var evaluation = For(name);
        var kinds = evaluation.Assumptions.Single(note => note.Code == "machine-choices").Terms;

        Assert.Equal(LoadClass.Heavy, evaluation.LoadClass);
        Assert.True(Sizer.Machines.Read(name)!.IsBareFamily);
        Assert.Contains(kinds, kind => For(kind).LoadClass < LoadClass.Heavy);
    }

    [Fact]
    public void Every_choice_is_a_name_that_gives_its_class_and_asks_no_more() =>
        Assert.All(BuiltIn.MachineKinds.SelectMany(kind => Sizer.Machines.Read(kind.Title.En)!.Choices), choice =>
        {
            var reading = Sizer.Machines.Read(choice.Name);
            Assert.Equal((choice.LoadClass, false), (reading?.LoadClass, reading?.IsAmbiguous));
        });

    [Fact]
    public void Every_kind_is_known_in_both_languages_and_a_tag_never_makes_it_lighter() =>
        Assert.All(
            from kind in BuiltIn.MachineKinds
            from name in (string[])[kind.Title.En, kind.Title.De, $"{kind.Title.En} M-12", $"{kind.Title.De} 3"]
            select (name, kind.LoadClass),
            named => Assert.True(Sizer.Machines.Read(named.name)?.LoadClass >= named.LoadClass, named.name)
        );

    [Theory]
    [InlineData("load_class=uniform")]
    [InlineData("service_factor=1.5")]
    public void An_unknown_name_beside_a_class_or_factor_is_a_label(string given)
    {
        var labelled = For("Big Bertha", given);

        Assert.Equal(For("", given).Candidates, labelled.Candidates);
        Assert.Contains("machine-is-label", labelled.Assumptions.Codes());
    }

    [Fact]
    public void A_catalogue_without_a_vocabulary_knows_its_whole_names_only()
    {
        var bare = BuiltIn.Clone();
        bare.MachineKinds.Clear();
        bare.MachineWords.Clear();
        var names = new SizingEngine(bare, "bare").Machines;

        Assert.False(names.Knows("crusher for conveyor"));
        Assert.All(BuiltIn.Machines.SelectMany(machine => machine.Names), name =>
            Assert.InRange(names.Read(name)!.LoadClass, LoadClass.Uniform, Sizer.Machines.Read(name)!.LoadClass)
        );
    }

    [Fact]
    public void Any_jumble_of_words_is_read_without_a_failure()
    {
        string[] pieces =
        [
            .. BuiltIn.MachineKinds.SelectMany(kind => new[] { kind.Title.En, kind.Title.De }),
            .. BuiltIn.MachineWords.SelectMany(group => group.Words.De),
        ];
        string[] joints = ["", " ", " ", "-", ", ", ". ", " (", ") ", "\n", "7", "İ", "\u0308", "\ud83d", "ß"];
        var random = new Random(15);
        for (var i = 0; i < 3000; i++)
        {
            var text = string.Concat(random.GetItems(pieces, 1 + i % 7).Select(p => p + random.GetItems(joints, 1)[0]));

            Assert.NotEqual(LoadClass.Unspecified, Sizer.Machines.Read(text)?.LoadClass);
        }
    }
}
