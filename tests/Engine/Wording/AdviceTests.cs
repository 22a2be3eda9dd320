using System.Text.RegularExpressions;
using Coupling.Languages;
using Coupling.Wording;

namespace Coupling.Engine.Tests.Wording;

public partial class AdviceTests
{
    [Theory]
    [InlineData("Bore: The shaft is not given. To settle it, give it.", "Bore: The shaft is not given.")]
    [InlineData("Resonance: To settle it, give both inertias.", "Resonance")]
    [InlineData("Speed: 1.5 m/s is taken. Ask the maker.", "Speed: 1.5 m/s is taken.")]
    [InlineData("Nobody can Ask the maker here.", "Nobody can Ask the maker here.")]
    public void The_finding_stays_and_the_advice_goes(string note, string forCustomer) =>
        Assert.Equal(forCustomer, Phrasebook.English.WithoutAdvice(note));

    [Fact]
    public void Advice_that_is_known_in_English_is_known_in_German()
    {
        var german = Phrasebook.For("de");
        var codes = NoteCodes();

        Assert.Contains(codes, code => HasAdvice(german, code));
        Assert.Empty(codes.Where(code => HasAdvice(Phrasebook.English, code) && !HasAdvice(german, code)).ToList());
    }

    [Fact]
    public void What_follows_a_notes_finding_is_known_as_advice_or_was_let_through_on_purpose()
    {
        const string List = "notes-that-go-on.txt";
        var letThrough = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Fixtures", List));

        var doubtful = NoteCodes()
            .Except(letThrough)
            .Where(code => GoesOn(Phrasebook.English.Language.ForCode(code)!))
            .ToList();

        Assert.True(
            doubtful.Count == 0,
            $"A customer would read all of {string.Join(", ", doubtful)}. Open the advice with words of advice.openings, or add the code to {List}."
        );
    }

    [Theory]
    [InlineData("The shaft is unknown. Type it in.", true)]
    [InlineData("It is limited; have the maker confirm it.", true)]
    [InlineData("Give the shaft.", true)]
    [InlineData("The shaft is unknown. To settle it, give it.", false)]
    public void Advice_in_new_words_is_noticed(string sentence, bool isNoticed) =>
        Assert.Equal(isNoticed, GoesOn(sentence));

    private static List<string> NoteCodes() =>
        [
            .. File.ReadLines(Path.Combine(Language.Folder, "en.po"))
                .Where(line => line.StartsWith("msgctxt", StringComparison.Ordinal))
                .Select(line => line.Split('"')[1])
                .Where(code => !code.Contains('.', StringComparison.Ordinal)),
        ];

    private static bool GoesOn(string sentence)
    {
        var whole = sentence.Replace("[[", "", StringComparison.Ordinal).Replace("]]", "", StringComparison.Ordinal);
        return SecondClauseOrInstruction().IsMatch(Phrasebook.English.WithoutAdvice(whole));
    }

    [GeneratedRegex(@"[.;?] |(^|: )(give|ask|name|choose|write|enter|have|check|confirm)\b", RegexOptions.IgnoreCase)]
    private static partial Regex SecondClauseOrInstruction();

    private static bool HasAdvice(Phrasebook book, string code)
    {
        var sentence = book.Language.ForCode(code)!.Replace("[[", "", StringComparison.Ordinal);
        return book.WithoutAdvice(sentence) != sentence;
    }
}
