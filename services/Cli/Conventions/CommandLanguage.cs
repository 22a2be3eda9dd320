using System.CommandLine;
using Coupling.Wording;

namespace Coupling.Cli.Conventions;

/// <summary>
/// The language of this run of the command. Every file here can call <see cref="Say"/> and <see cref="Book"/>.
/// </summary>
public static class CommandLanguage
{
    private const string Name = "--language";
    private const string Alias = "--lang";

    public static Phrasebook Book => Phrasebook.For(Language.Current);

    public static string Say(Phrase phrase) => phrase.In(Language.Current);

    internal static Option<string> LanguageOption() =>
        new Option<string>(Name, Alias)
        {
            Description = Say($"{Phrase.Either(Language.All.Select(Titled))}."),
            Recursive = true,
        }.AcceptOnlyFromAmong([.. Language.All.Select(language => language.Tag)]);

    /// <summary>Read before the command line is parsed, since help and the parser's complaints need it too.</summary>
    internal static Language? LanguageNamedIn(IEnumerable<string> args)
    {
        var words = args.TakeWhile(arg => arg != "--").SelectMany(arg => arg.Split(['=', ':'], 2));
        return Language.Named(words.SkipWhile(word => word is not (Name or Alias)).ElementAtOrDefault(1));
    }

    /// <summary>The tag that was given, or nothing.</summary>
    internal static string LanguageGiven(ParseResult parse) => parse.GetValue<string>(Name) ?? "";

    private static string Titled(Language language)
    {
        var name = Language.Current.NameOf(language);
        return language == Language.English ? Say($"{name} (the default)") : name;
    }
}
