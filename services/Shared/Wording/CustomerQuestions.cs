using System.Text;

namespace Coupling.Wording;

/// <summary>The open questions of a duty or a whole list, as a short text to send to the customer.</summary>
public static class CustomerQuestions
{
    /// <summary>
    /// A question that several drives share is asked once, with their names. Empty without a question.
    /// </summary>
    /// <param name="language">The customer's.</param>
    /// <param name="drives">Each with its tag or row. One drive alone needs no name.</param>
    public static string Text(Language language, IEnumerable<(string Name, IEnumerable<Question> Questions)> drives)
    {
        var book = Phrasebook.For(language);
        return Text(
            language,
            drives.Select(drive => (drive.Name, drive.Questions.Select(question => book.Ask(question))))
        );
    }

    /// <summary>The same for questions that are already in words.</summary>
    public static string Text(Language language, IEnumerable<(string Name, IEnumerable<string> Questions)> drives)
    {
        var asked = drives
            .SelectMany(drive => drive.Questions.Select(question => (drive.Name, Question: question)))
            .GroupBy(entry => entry.Question, entry => entry.Name)
            .ToList();
        if (asked.Count == 0)
        {
            return "";
        }

        var text = new StringBuilder(
            language[$"Thank you for your enquiry. To offer the right coupling, we need to know:"]
        ).Append("\n\n");
        foreach (var (index, question) in asked.Index())
        {
            var names = string.Join(", ", question.Where(name => name.Length > 0).Distinct());
            text.Append(index + 1)
                .Append(". ")
                .Append(names.Length > 0 ? $"{names}: " : "")
                .Append(question.Key)
                .Append('\n');
        }

        return text.ToString();
    }

    /// <summary>The question, with its ready answers.</summary>
    public static string Ask(this Phrasebook book, Question question)
    {
        var asked = book.Say(question.Text);
        var answers = string.Join("; ", question.Answers.Select(answer => book.Say(answer.Label)));
        return question.Answers.Count == 0 ? asked
            : question.Answers[0].Field == question.Field ? book.Language[$"{asked} For example: {answers}."]
            : book.Language[$"{asked} Or just say: {answers}."];
    }
}
