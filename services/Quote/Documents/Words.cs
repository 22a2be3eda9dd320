using System.Globalization;
using Coupling.Contracts;
using Coupling.Wording;
using Google.Type;

namespace Coupling.Quotes.Documents;

/// <summary>A document's language. Labels stand where they are used, English beside German.</summary>
internal sealed class Words(string language)
{
    public string Language => language;

    public Phrasebook Phrases { get; } = Phrasebook.For(language);

    public string this[string english, string german] => language == "de" ? german : english;

    private CultureInfo Culture => Phrases.Culture;

    public string Day(Date date) => date.ToDay()!.Value.ToString(this["d MMMM yyyy", "dd.MM.yyyy"], Culture);

    public string Amount(Money money) => money.Format(Culture);

    public string Count(int count) => count.ToString("N0", Culture);

    public string Percent(double percent) => $"{percent.ToString("0.####", Culture)}\u00a0%";

    /// <summary>A figure that someone gave, unrounded.</summary>
    public string Exact(double value) => value.ToString("0.#########", Culture);
}
