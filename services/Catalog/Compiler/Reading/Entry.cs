using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Coupling.TableFiles;

namespace Coupling.CatalogCompiler.Reading;

/// <summary>
/// Named values from a table's row or a descriptor's section. A value that cannot be read is reported where it stands
/// and comes back empty, so that one run shows every such fault.
/// </summary>
internal abstract partial class Entry(FindingList findings)
{
    private const int MaxTextLength = 1000;

    protected FindingList Findings { get; } = findings;

    /// <summary>The trimmed text; empty where there is none.</summary>
    public abstract string this[string key] { get; }

    public abstract FilePosition PlaceOf(string key);

    public abstract NumberText NumberTextOf(string key);

    public static string Spell(double value) => value.ToString("0.############", CultureInfo.InvariantCulture);

    public static bool IsId(string text) => LowerCaseId().IsMatch(text);

    public void Error(string key, Phrase cause) => Findings.Error(PlaceOf(key), key, cause);

    public void Warn(string key, Phrase cause) => Findings.Add(Severity.Warning, PlaceOf(key), key, cause);

    public bool Has(string key) => this[key].Length > 0;

    public string OptionalText(string key)
    {
        // Pasted text brings line breaks and no-break spaces, which nobody sees but which would make another version.
        var text = string.Join(' ', this[key].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (
            text.Length > MaxTextLength
            || text.EnumerateRunes().Any(c => Rune.IsControl(c) || c.Value is >= 0xFFFD and <= 0xFFFF)
        )
        {
            Error(key, $"must be up to {MaxTextLength} characters, without control characters or damaged ones");
            return "";
        }

        return text.Normalize();
    }

    public string Text(string key) => Demand(key) ? OptionalText(key) : "";

    /// <summary>A public id, which becomes part of routes and article ids.</summary>
    public string Id(string key) =>
        Matching(key, LowerCaseId(), $"lower-case letters, digits and single hyphens, up to 60");

    /// <summary>
    /// A name as printed, such as a size or a hub, which also becomes part of routes and article ids.
    /// </summary>
    public string Name(string key) =>
        Matching(key, PrintedName(), $"letters, digits, points and hyphens without spaces, up to 40");

    public double? OptionalNumber(string key, Bounds? bounds = null)
    {
        if (!Has(key))
        {
            return null;
        }

        bounds ??= Bounds.Positive;
        var number = NumberTextOf(key);
        if (number.Problem is not null)
        {
            Error(key, number.Problem);
            return null;
        }

        // Adding zero turns -0 into 0, which has other bytes and would be another version.
        var value = number.ToDouble() + 0.0;
        if (value < bounds.Min || value > bounds.Max)
        {
            Error(key, $"is {this[key]}, but must be {bounds.Description}");
            return null;
        }

        return value;
    }

    public double Number(string key, Bounds? bounds = null) => Demand(key) ? OptionalNumber(key, bounds) ?? 0 : 0;

    /// <summary>Sets a field only where the figure is given: what is not printed stays absent.</summary>
    public void Fill(string key, Action<double> set, Bounds? bounds = null)
    {
        if (OptionalNumber(key, bounds) is { } value)
        {
            set(value);
        }
    }

    /// <summary>A whole number from 0 to <paramref name="max"/>; 0 where there is none.</summary>
    public int Count(string key, int max)
    {
        var value = OptionalNumber(key, new Bounds(0, max, $"from 0 to {max}")) ?? 0;
        if (!double.IsInteger(value))
        {
            Error(key, $"is {this[key]}, but must be a whole number");
        }

        return (int)value;
    }

    /// <summary>
    /// A text, or a number respelled with a decimal point, so that the way in which a file was saved leaves no trace.
    /// </summary>
    public string Printed(string key)
    {
        var number = NumberTextOf(key);
        if (number.IsAmbiguous)
        {
            Error(key, number.Problem!);
        }

        return number.Problem is null ? Spell(number.ToDouble()) : OptionalText(key);
    }

    public bool Flag(string key)
    {
        switch (this[key].ToLowerInvariant())
        {
            case "yes" or "true" or "ja" or "wahr":
                return true;
            case "" or "no" or "false" or "nein" or "falsch":
                return false;
            default:
                Error(key, $"is {Phrase.Quote(this[key])}, but must be yes or no");
                return false;
        }
    }

    public T Choice<T>(string key)
        where T : struct, Enum => Demand(key) ? Choice<T>(key, this[key]) : default;

    public T Choice<T>(string key, string word)
        where T : struct, Enum
    {
        var value = Words.Parse<T>(word);
        if (value is null)
        {
            Error(key, $"{Phrase.Quote(word)} is not one of {string.Join(", ", Words.All<T>())}");
        }

        return value ?? default;
    }

    protected bool Demand(string key)
    {
        if (!Has(key))
        {
            Error(key, $"needs a value");
        }

        return Has(key);
    }

    private string Matching(string key, Regex pattern, Phrase allowed)
    {
        var text = Text(key);
        if (text.Length > 0 && !pattern.IsMatch(text))
        {
            Error(key, $"{Phrase.Quote(text)} is no valid id: use {allowed}");
        }

        return text;
    }

    [GeneratedRegex(@"^(?=.{1,60}\z)[a-z0-9]+(-[a-z0-9]+)*\z")]
    private static partial Regex LowerCaseId();

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9.-]{0,39}\z")]
    private static partial Regex PrintedName();
}
