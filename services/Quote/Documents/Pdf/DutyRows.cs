using System.Collections;
using Coupling.Contracts.Sizing.V1;
using Coupling.Duties;

namespace Coupling.Quotes.Documents.Pdf;

/// <summary>The fields of a duty in words.</summary>
internal static class DutyRows
{
    /// <summary>
    /// Those that were given, but for the tag, which heads the sheet, and the seller's preferred series.
    /// </summary>
    public static IEnumerable<(string Label, string Value)> Of(Duty duty, Words words) =>
        from field in DutyFields.All
        where field.Name is not ("tag" or "prefer")
        let given = field.ValueIn(duty)
        from value in given is IList list ? list.Cast<object?>() : [given]
        where value is not null
        select (words[field.PrintedLabel ?? field.Label], Say(value, field, words));

    private static string Say(object value, DutyField field, Words words) =>
        value switch
        {
            double number => $"{words.Exact(number)} {words.Phrases.Unit(field.Unit)}".TrimEnd(),
            true => words[$"yes"],
            Enum choice => words.Phrases.Say(choice),
            LoadCase loads =>
                $"{words.Exact(loads.TorqueNm)}\u00a0Nm; {words.Exact(loads.BendingMomentNm)}\u00a0Nm; {words.Exact(loads.AxialForceKn)}\u00a0kN",
            string word when field.IsList => words.Phrases.Term(word),
            _ => $"{value}",
        };
}
