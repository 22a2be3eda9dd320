using System.Globalization;
using Coupling.Contracts.Sizing.V1;
using Coupling.Duties;
using Coupling.Enquiries.Values;
using Coupling.Portal.Pages.Common;
using Coupling.Portal.Pages.Sheets;

namespace Coupling.Portal.Pages.Duties;

/// <summary>A duty as the query of an address, with a parameter for each field, named as in the contracts.</summary>
public static class DutyAddress
{
    /// <summary>
    /// Names the language in whose way the address has its numbers, unless that is English, so that it means the same
    /// to every reader.
    /// </summary>
    public const string Numbers = "numbers";

    /// <summary>
    /// Starts the name of the control in which a question is answered. Without the script, its text arrives here.
    /// </summary>
    public const string AnswerPrefix = "answer.";

    private static readonly string[] PageParameters =
    [
        Numbers,
        PageLocale.Parameter,
        "coupling",
        .. QuoteChoice.Carried,
        "sizing",
        .. CandidateList.Controls,
    ];

    public static bool IsGiven(Form form) => DutyFields.All.Any(field => form[field.Name].Length > 0);

    /// <summary>Rejects on the form what cannot be read. Ranges are for the Sizing service to check.</summary>
    public static Duty Read(Form form, PageLocale l)
    {
        var language = Language.Named(form[Numbers]) ?? Language.English;
        var duty = new Duty();
        List<DutyField> read = [];
        foreach (var field in DutyFields.All)
        {
            if (form[AnswerPrefix + field.Name] is [_, ..] answer)
            {
                form.Respell(field.Name, answer);
            }

            var text = form[field.Name];
            if (field.Apply(duty, text, Notation.Typed(text, language)) is { } problem)
            {
                form.Reject(field.Name, l.Say(problem));
            }
            else
            {
                read.Add(field);
            }
        }

        // One text may fill other fields than its own, as a range of speeds does: the form shows where it went.
        foreach (var field in read)
        {
            var (typed, understood) = (form[field.Name], field.TextIn(duty, l.Language.Culture));
            var hasMoved = (typed.Length == 0) != (understood.Length == 0);
            if (hasMoved || (typed.Length > 0 && (language != l.Language || field.IsSwitch || field.Choices.Any())))
            {
                form.Respell(field.Name, understood);
            }
        }

        return duty;
    }

    /// <summary>Parameters that mean nothing here: a misspelt temperature must not vanish.</summary>
    public static IEnumerable<string> Strays(HttpRequest request) =>
        request.Query.Keys.Except(
            [.. PageParameters, .. DutyFields.All.SelectMany(field => new[] { field.Name, AnswerPrefix + field.Name })],
            StringComparer.OrdinalIgnoreCase
        );

    public static QueryString Query(Duty duty) =>
        QueryString.Create(
            DutyFields
                .All.Select(field =>
                    KeyValuePair.Create(field.Name, (string?)field.TextIn(duty, CultureInfo.InvariantCulture))
                )
                .Where(pair => pair.Value!.Length > 0)
        );

    /// <summary>Keeps the draft that the person is adding to, and the row that they are quoting.</summary>
    public static QueryString For(this QueryString query, Form form) =>
        QuoteChoice
            .Carried.Where(name => form[name].Length > 0)
            .Aggregate(query, (all, name) => all.Add(name, form[name]));
}
